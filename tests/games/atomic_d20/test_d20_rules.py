from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from bot.rules.atomic_d20 import bonuses, death, harm, magic, maneuver, odds, recovery
from bot.rules.atomic_d20.character import Aspect, Character, Gear, Life, Save, Severity
from bot.rules.atomic_d20.harm import Blow
from bot.rules.atomic_d20.maneuver import Plan
from bot.rules.atomic_d20.numbers import read_bonus, read_difficulty
from bot.rules.atomic_d20.recovery import Pause, Setting
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal, UnknownName
from bot.rules.sheet import Item
from bot.rules.values import dump, load


def tracks(sheet):
    return sheet.stamina, sheet.hearts, sheet.brains


def after(sheet, *blows):
    for blow in blows:
        sheet = harm.damage(sheet, blow, Dice(lambda _: 20)).sheet
    return sheet


def counted(sheet, using):
    return sum(source.bonus for source in bonuses.named(sheet, using))


def test_a_new_sheet_has_one_stamina_three_hearts_three_brains_and_only_a_concept_bonus(hero):
    assert tracks(hero()) == (1, 3, 3)
    assert [(s.name, s.bonus) for s in bonuses.sources(hero()) if s.bonus] == [("Concept", 1)]


def test_the_figures_of_the_books_example_sheet_add_up_when_named(hero):
    sheet = hero(
        concept="Oathbreaker",
        lineage="Elf",
        saves=dict(zip(Save, (3, 0, 2, 1, -3, 3), strict=True)),
        aspects=(Aspect(name="Armorer"),),
        items=(Item(name="Plate and Mail"), Item(name="Kite Shield"), Item(name="War Axe")),
        gear=(Gear(name="Plate and Mail", bonus=2), Gear(name="Kite Shield", bonus=1)),
    )
    assert counted(sheet, None) == 0
    assert counted(sheet, "armor, plate, shield") == 6
    assert counted(sheet, "Stealth, Elf, War Axe, Armorer") == -3
    assert counted(sheet, "Concept, High Concept, Oathbreaker") == 1


def test_things_that_share_a_name_can_each_be_named(hero):
    sheet = hero(saves={Save.ARMOR: 1}, items=(Item(name="Armor"),), gear=(Gear(name="Armor", bonus=2),))
    assert (counted(sheet, "Armor"), counted(sheet, "Armor (gear)")) == (1, 2)


def test_a_word_that_fits_two_things_is_not_guessed(hero):
    with pytest.raises(UnknownName) as doubt:
        bonuses.named(hero(concept="Lantern Warden", items=(Item(name="Lantern Oil"),)), "Lantern")
    assert doubt.value.near == ["Concept", "Lantern Oil"]


def test_a_name_with_a_comma_stays_whole(hero):
    assert (
        counted(hero(concept="Old, tired", aspects=(Aspect(name="Tall, thin", bonus=2),)), "old, tired, Tall, thin")
        == 3
    )


@pytest.mark.parametrize(("typed", "number"), [("+1", 1), ("-1", -1), ("−2", -2), ("+ 2", 2), ("100", 100), (None, 0)])
def test_a_bonus_is_read_as_people_type_it(typed, number):
    assert read_bonus(typed) == number


@pytest.mark.parametrize(
    ("read", "typed"),
    [(read_bonus, t) for t in ("101", "1.1", "1d6", "lots")]
    + [(read_difficulty, t) for t in ("-1", "1001", "hard", "")],
)
def test_other_numbers_are_refused(read, typed):
    with pytest.raises(Refusal):
        read(typed)


@pytest.mark.parametrize(
    ("name", "modified", "bonus"), [("feint", False, 2), ("Feint", True, 1), ("Trip", False, 0), ("Trip", True, 0)]
)
def test_practice_gives_a_large_boon_or_a_small_one_when_modified(hero, name, modified, bonus):
    assert maneuver.plan(maneuver.practice(hero(), "Feint"), name, modified=modified).bonus == bonus


def test_a_day_has_one_practice_of_five_which_replaces_the_last(hero):
    with pytest.raises(Refusal, match="five at most"):
        maneuver.practice(hero(), "a, b, c, d, e, f")
    sheet = maneuver.practice(hero(), "a, b, c, d, e, A")
    with pytest.raises(Refusal, match="already practiced"):
        maneuver.practice(recovery.rest(sheet, Pause.HALF_HOUR).sheet, "f")
    rested = recovery.rest(sheet, Pause.DAY).sheet
    assert len(rested.practiced) == 5
    assert [each.name for each in maneuver.practice(rested, "f").practiced] == ["f"]


def test_only_a_spell_fails_on_a_natural_one_whatever_the_bonus(hero, loaded):
    assert maneuver.attempt(hero(), Plan("Leap", extra=9), 10, loaded(1)).meets
    assert not magic.cast(hero(), Plan("Spark", extra=9), 10, 0, loaded(1, 1, 1, 1)).works


@pytest.mark.parametrize(
    ("face", "line"),
    list(enumerate(["INVERT_TARGET", "INVERT_EFFECT", "RANDOM_EFFECT", "RANDOM_TARGET", "MIRACULOUS_RECOVERY"], 1)),
)
def test_the_critical_table_burns_on_every_line_but_the_fifth(hero, loaded, face, line):
    casting = magic.cast(hero(), Plan("Spark"), 30, 0, loaded(1, 6, face, 2, 2))
    assert (casting.critical.name, casting.works) == (line, face == 5)
    assert casting.sheet.stamina == (face == 5)


def test_a_cast_rolls_the_d20_then_the_table_then_the_burn_then_the_location(hero, loaded):
    dice = loaded(1, 6, 2, 6, 4, 19)
    casting = magic.cast(hero(), Plan("Spark"), 5, 0, dice)
    assert [sides for sides, _ in dice.rolled] == [20, 6, 6, 6, 6, 20]
    assert (tracks(casting.sheet), casting.hit.wound.location) == ((1, 1, 3), "Neck")


def test_endless_sixes_are_settled_by_a_five_sided_die(hero):
    casting = magic.cast(hero(), Plan("Spark"), 5, 0, Dice(lambda sides: 1 if sides == 20 else sides))
    assert casting.table == (6,) * magic.MAX_SIXES + (5,)


def test_odds_agree_with_every_way_the_dice_can_fall(hero, loaded):
    sheet = hero()
    for bonus, difficulty in product((-4, 0, 3, 25), (0, 1, 2, 10, 20, 21, 24)):
        plan = Plan("Spark", extra=bonus)
        met = sum(maneuver.attempt(sheet, plan, difficulty, loaded(face)).meets for face in range(1, 21))
        falls = product(range(1, 21), range(1, 6))
        worked = sum(magic.cast(sheet, plan, difficulty, 0, loaded(*faces, 1, 1)).works for faces in falls)
        assert odds.maneuver_chance(bonus, difficulty) == Fraction(met, 20)
        assert odds.spell_chance(bonus, difficulty) == Fraction(worked, 100)


def test_the_location_table_is_the_books():
    places = ["Left Shoulder"] * 2 + ["Right Shoulder"] * 2 + ["Left Foot", "Right Foot", "Left Leg", "Right Leg"]
    places += ["Left Hand", "Right Hand"] + ["Left Arm"] * 2 + ["Right Arm"] * 2 + ["Groin"] * 2
    places += ["Lower Torso", "Upper Torso", "Neck", "Head"]
    assert [harm.location(face) for face in range(1, 21)] == places


@pytest.mark.parametrize(
    ("stamina", "blow", "left", "dice"),
    [
        (1, Blow(9), (0, 3, 3), 0),
        (1, Blow(9, mental=True), (0, 3, 3), 0),
        (0, Blow(9), (0, 2, 3), 1),
        (0, Blow(1, mental=True), (0, 3, 2), 0),
        (1, Blow(10), (1, 1, 3), 1),
        (1, Blow(99, location=4), (1, 1, 3), 0),
        (1, Blow(10, mental=True), (1, 3, 1), 0),
    ],
)
def test_damage_takes_stamina_one_unit_or_two_and_only_hearts_roll_a_location(hero, loaded, stamina, blow, left, dice):
    rolled = loaded(7)
    assert tracks(harm.damage(hero(stamina=stamina), blow, rolled).sheet) == left
    assert len(rolled.rolled) == dice


@pytest.mark.parametrize(
    ("mental", "nonlethal", "state"),
    [(False, False, "dying"), (True, False, "catatonic"), (False, True, "unconscious"), (True, True, "unconscious")],
)
def test_an_empty_track_fells_a_character(hero, mental, nonlethal, state):
    sheet = after(hero(), Blow(10, mental), Blow(10, mental, nonlethal))
    assert sheet.state == state
    with pytest.raises(Refusal, match=state):
        maneuver.attempt(sheet, Plan("Crawl"), 5, Dice())


def test_lethal_damage_finishes_what_nonlethal_began_and_nonlethal_saves_nobody(hero, loaded):
    out = after(hero(stamina=0, hearts=1), Blow(1, nonlethal=True))
    dying = harm.damage(out, Blow(1), loaded()).sheet
    assert (out.state, dying.state, after(dying, Blow(10, nonlethal=True)).state) == ("unconscious", "dying", "dying")


def test_the_catatonic_die_with_their_last_heart(hero):
    assert after(hero(brains=0, life=Life.CATATONIC), Blow(10), Blow(10)).life is Life.DEAD


def test_a_major_wound_is_minus_two_by_any_of_its_names_and_a_minor_one_nothing(hero):
    sheet = after(hero(stamina=0, hearts=9, max_hearts=9), Blow(1), Blow(10, name="Split brow"))
    assert [counted(sheet, name) for name in ("split", "Head", "Major Wound", "Minor Wound", None)] == [
        -2,
        -2,
        -2,
        0,
        0,
    ]


def test_a_day_heals_one_minor_wound_and_no_major_one(hero):
    sheet = after(hero(stamina=0), Blow(10), Blow(1, mental=True), Blow(1, mental=True))
    days = [recovery.rest(sheet, Pause.HALF_HOUR).sheet]
    for _ in range(3):
        days.append(recovery.rest(days[-1], Pause.DAY).sheet)
    assert list(map(tracks, days)) == [(1, 1, 1), (1, 1, 2), (1, 1, 3), (1, 1, 3)]
    assert [wound.severity for wound in days[-1].wounds] == [Severity.MAJOR]
    assert tracks(recovery.heal(days[-1], "Head").sheet) == (1, 3, 3)


def test_the_death_table_is_the_books_and_two_in_eleven_wake(hero, loaded):
    dying = hero(hearts=0, life=Life.DYING)
    ends = [death.struggle(dying, loaded(face)).sheet for face in range(1, 21)]
    lives = [sheet.life for sheet in ends]
    assert lives == [Life.DEAD] * 9 + [Life.CLINGING] * 9 + [Life.CONSCIOUS] * 2
    assert ends[-1].hearts == 1
    assert Fraction(lives.count(Life.CONSCIOUS), 20 - lives.count(Life.CLINGING)) == odds.WAKING


def test_healing_stops_the_dying_but_not_adrenaline(hero):
    dying = after(hero(), Blow(10), Blow(10, name="Gash"))
    assert recovery.heal(dying, "Gash").sheet.life is Life.CONSCIOUS
    assert recovery.heal(death.adrenaline(dying), "Gash").sheet.life is Life.ADRENALINE


@pytest.mark.parametrize(
    ("start", "hearts", "brains", "life", "end"),
    [
        ({}, Setting(0), Setting(), None, ("dying", 0, 3)),
        ({}, Setting(), Setting(0), None, ("catatonic", 3, 0)),
        ({"hearts": 2}, Setting(most=5), Setting(most=1), None, ("conscious", 4, 1)),
        ({"hearts": 0, "life": Life.CLINGING}, Setting(2), Setting(), None, ("conscious", 2, 3)),
        ({"hearts": 0, "life": Life.DEAD}, Setting(2), Setting(), None, ("dead", 2, 3)),
        ({"hearts": 0, "life": Life.DEAD}, Setting(), Setting(), Life.CONSCIOUS, ("conscious", 1, 3)),
        ({"life": Life.UNCONSCIOUS}, Setting(2), Setting(), None, ("unconscious", 2, 3)),
    ],
)
def test_an_adjusted_track_has_its_usual_effect_but_raises_no_dead(hero, start, hearts, brains, life, end):
    sheet = recovery.adjust(hero(**start), Setting(), hearts, brains, life)
    assert (sheet.state, sheet.hearts, sheet.brains) == end


@pytest.mark.parametrize("fields", [{"hearts": 4}, {"hearts": 0}, {"stamina": 2}, {"saves": {"Luck": 1}}])
def test_a_sheet_that_play_could_not_reach_is_invalid(hero, fields):
    with pytest.raises(ValidationError):
        replace(hero(), **fields)


BLOWS = st.builds(Blow, st.integers(1, 14), st.booleans(), st.booleans())


@given(st.lists(BLOWS | st.sampled_from([*Pause, "heal", "struggle"]), max_size=14), st.randoms(use_true_random=False))
def test_any_run_of_harm_and_healing_leaves_a_sheet_that_a_gm_can_heal_in_full(steps, random):
    sheet, dice = Character(id="#00000000aa", name="Isolde"), Dice(lambda sides: random.randint(1, sides))
    for step in steps:
        if not sheet.in_play:
            break
        if isinstance(step, Blow):
            sheet = harm.damage(sheet, step, dice).sheet
        elif isinstance(step, Pause) and not sheet.is_dying:
            sheet = recovery.rest(sheet, step).sheet
        elif step == "heal" and sheet.wounds:
            sheet = recovery.heal(sheet, sheet.wounds[0].name).sheet
        elif step == "struggle" and sheet.is_dying:
            sheet = death.struggle(sheet, dice).sheet
        assert sheet.hearts + sum(w.holds for w in sheet.wounds if not w.mental) >= sheet.max_hearts
        assert sheet.brains + sum(w.holds for w in sheet.wounds if w.mental) >= sheet.max_brains
        assert sheet.hearts <= max(sheet.max_hearts - sum(w.holds for w in sheet.wounds if not w.mental), 1)
    assert load(Character, dump(sheet)) == sheet
