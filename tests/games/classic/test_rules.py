from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError

from bot.rules.campaign import Campaign
from bot.rules.classic import battle, combat, harm, odds, skills
from bot.rules.classic.chance import Chance, Roll, read_chance, throw
from bot.rules.classic.character import Character, Skill, State
from bot.rules.classic.game import GAME, KEY
from bot.rules.classic.offers import MAX_OFFERS, Offer, Offers
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.values import new_id

WREN = Character(id="#0000000001", name="Wren", owner=1)
LADDER = [
    ("Superb", 5, max),
    ("Excellent", 4, max),
    ("Great", 3, max),
    ("Good", 2, max),
    ("Middling", 1, max),
    ("Poor", 2, min),
    ("Bad", 3, min),
    ("Awful", 4, min),
    ("Terrible", 5, min),
]


def loaded(*faces):
    left = iter(faces)
    return Dice(lambda _: next(left))


def picks(*stars):
    return [(f"Skill {number}", each) for number, each in enumerate(stars)]


@pytest.mark.parametrize(("name", "dice", "keep"), LADDER)
def test_each_rung_keeps_the_books_die_and_its_odds_agree_with_brute_force(name, dice, keep):
    chance, seen = Chance(name), Counter()
    for *faces, atomic in product(range(1, 7), repeat=dice + 1):
        roll = throw(chance, loaded(*faces, atomic))
        assert roll.succeeded == (keep(faces) >= 4)
        seen[roll.outcome] += 1
    counted = {outcome: Fraction(times, seen.total()) for outcome, times in seen.items()}
    assert counted == dict(odds.outcomes(chance))
    assert chance.odds == sum(share for outcome, share in counted.items() if outcome.startswith("Success"))
    assert Fraction(odds.in_percent(chance).removesuffix("%")) == 100 * chance.odds


def test_the_atomic_d6_gives_a_bane_low_and_a_boon_high():
    twists = [throw(Chance.MIDDLING, loaded(4, face)).twist for face in range(1, 7)]
    assert twists == ["Bane", "Bane", None, None, "Boon", "Boon"]


def test_a_stored_roll_must_have_its_rungs_dice():
    with pytest.raises(ValidationError):
        Roll(chance=Chance.GOOD, faces=(), atomic=1)


def test_each_earlier_defence_drops_a_rung_to_terrible_at_worst():
    sheet, rolled = WREN, []
    for _ in range(combat.MAX_DEFENCES + 2):
        defence = combat.defend(sheet, Chance.SUPERB, Dice(lambda _: 6))
        sheet = defence.sheet
        rolled.append(defence.roll.chance)
    assert rolled[:9] == [name for name, *_ in LADDER]
    assert set(rolled[9:]) == {Chance.TERRIBLE}


@pytest.mark.parametrize("stars", [(3, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0), (2, 2, 2, 2, 1, 1, 1, 1, 0, 0, 0, 0)])
def test_both_spreads_can_be_filled_and_then_take_no_more(stars):
    full = skills.pick_all(WREN, picks(*stars))
    assert skills.picks_left(full.skills) == [{3: 0, 2: 0, 1: 0}]
    for more in (1, 2, 3):
        with pytest.raises(Refusal, match="neither spread"):
            skills.pick(full, "Another", more)


def test_the_books_example_with_five_two_star_skills_is_refused():
    with pytest.raises(Refusal, match="5 × ★★,"):
        skills.pick_all(WREN, picks(2, 2, 2, 2, 2, 1, 1, 1, 1))


def test_an_award_neither_frees_a_pick_nor_spends_one():
    sheet = skills.award(skills.award(skills.pick(WREN, "Wealth", 3), "Wealth", 1), "Will", 3)
    assert [skill.stars for skill in sheet.skills] == [1, 3]
    assert skills.picks_left(sheet.skills) == [{3: 0, 2: 2, 1: 4}]


def test_an_imported_sheet_is_held_to_the_spread_and_its_awards_are_told():
    greedy = replace(WREN, skills=tuple(Skill(name=name, stars=3, picked=3) for name in "AB"))
    with pytest.raises(Refusal, match="neither spread"):
        GAME.arrive(greedy, Campaign("", KEY))
    _, notes = GAME.arrive(skills.award(WREN, "Will", 3), Campaign("", KEY))
    assert notes == ["Set outside the creation spread: Will ★★★."]


@pytest.mark.parametrize(
    ("typed", "name", "shown"),
    [
        ("axe", "Armizare / Axes", 1),
        ("Armizare / Axes · ★★", "Armizare / Axes", 1),
        ("Armizare", "Armizare", 2),
        ("Armizare / Swords", "Armizare / Swords", 2),
        ("will", "Will", 0),
        ("Juggling", "Juggling", 0),
    ],
)
def test_a_label_is_completed_only_when_one_skill_fits(typed, name, shown):
    sheet = skills.pick_all(WREN, [("Armizare / Axes", 2), ("Armizare / Shields", 2), ("Willow craft", 1)])
    label = skills.label(sheet, typed)
    assert (label.name, len(label.skills)) == (name, shown)


def test_hits_take_three_stamina_then_three_wounds_then_the_character():
    struck = [harm.hit(WREN, count).sheet for count in range(1, 8)]
    assert [(s.stamina, len(s.wounds)) for s in struck] == [(2, 0), (1, 0), (0, 0), (0, 1), (0, 2), (0, 3), (0, 3)]
    assert [s.state for s in struck] == [State.STANDING] * 6 + [State.OUT]


@given(st.integers(0, 5), st.integers(0, 5), st.integers(1, 12))
def test_several_hits_at_once_are_the_same_as_one_by_one(stamina, slots, count):
    sheet = start = replace(WREN, stamina=stamina, max_stamina=stamina, wound_slots=slots)
    for _ in range(count):
        sheet = harm.hit(sheet).sheet if sheet.standing else sheet
    assert harm.hit(start, count).sheet == sheet


def test_the_oldest_offered_hit_lapses_at_the_cap():
    made, offers = [Offer(name=new_id(), sheet=WREN.id) for _ in range(MAX_OFFERS + 1)], Offers()
    for offer in made:
        offers = offers.having(offer)
    assert offers.open == tuple(made[1:])


def test_the_books_invasion_plays_out_with_fair_read_as_good():
    fought, outcomes = battle.begin(battle.Battle(), "Invasion"), []
    for chance, faces in [("Fair", (2, 5, 1)), ("Good", (4, 1, 3)), ("Good", (3, 2, 6))]:
        fought, roll = battle.fight(battle.declare(fought, new_id(), read_chance(chance)), "Wren", loaded(*faces))
        outcomes.append(roll.outcome)
    assert outcomes == ["Success with a Bane", "Success", "Failure with a Boon"]


def test_a_battle_has_a_last_stage():
    fought = battle.Battle(name="Siege")
    for _ in range(battle.MAX_STAGES):
        fought, _ = battle.fight(battle.declare(fought, new_id(), Chance.MIDDLING), "Wren", loaded(4, 4))
    with pytest.raises(Refusal, match="25 stages"):
        battle.declare(fought, new_id(), Chance.MIDDLING)
