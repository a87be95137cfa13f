"""The book's tables and worked examples, and the odds."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest

from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import casting, fate, gear, morale, powers, units
from bot.rules.simple_d6.character import Character, Effect, Gear, Troop
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.odds import chance, chance_of_dos
from bot.rules.simple_d6.powers import Currency, Power, Trick, read_effects
from bot.rules.simple_d6.roll import MAX_CHAIN, Hand, Roll, Thrown, answer, degree, fated, throw, verdict
from bot.rules.simple_d6.tables import TOUGHNESS, Grade, Weapon, standing

WREN, TOR = Character(id="#000000000a", name="Wren"), Character(id="#000000000b", name="Tor")
FIELD = Campaign("field", KEY).having(WREN, TOR)


def power(effects, level=1, **more):
    return Power(name="Trial", level=level, effects=read_effects(effects), aspect="Combat", **more)


def unit(sheet, size, skills=0, **troop):
    return units.muster(FIELD, sheet, size, 1, skills, Troop(**troop))


@pytest.mark.parametrize(
    ("result", "words", "dos", "name"),
    [
        (1, "No, and", 0, "Critical Failure"),
        (2, "No", 0, "Failure"),
        (3, "Yes, but", 1, "Partial Success"),
        (4, "Yes", 2, "Success"),
        (5, "Yes", 3, "Success"),
        (6, "Yes, and", 4, "Critical Success"),
        (7, "Yes, and, and", 5, "Critical Success"),
        (8, "Yes, and, and, and", 6, "Critical Success"),
        (40, "Yes, and ×35", 38, "Critical Success"),
    ],
)
def test_the_task_resolution_chart(result, words, dos, name):
    assert (answer(result), degree(result), verdict(result)) == (words, dos, name)


@pytest.mark.parametrize(
    ("hand", "faces", "result"),
    [
        (Hand(3), (2, 5, 5), 5),
        (Hand(3), (6, 6, 6), 8),
        (Hand(3, six=2), (6, 6, 6), 10),
        (Hand(1, modifier=-4), (3,), 1),
        (Hand(1, team=3), (2, 6, 5, 6), 4),
        (Hand(2, explodes=True), (6, 1, 6, 3), 11),
    ],
)
def test_a_result_is_the_best_die_and_what_the_sixes_add(loaded, hand, faces, result):
    assert throw(hand, loaded(*faces)).result == result


def test_an_exploding_six_stops_at_its_cap():
    assert len(throw(Hand(2, explodes=True), Dice(lambda _: 6)).faces.bursts) == 2 * MAX_CHAIN


def test_fate_changes_the_die_that_gains_most():
    rolls = [Roll(Hand(1), Thrown((5,))), Roll(Hand(2), Thrown((1, 2)))]
    assert [roll.result for roll in fated(rolls)] == [5, 6]
    assert fated([Roll(Hand(2), Thrown((6, 6)))]) is None


def every_throw(hand, faces=()):
    """Each way that the real roller can end, with its chance."""
    left = list(faces)
    try:
        yield throw(hand, Dice(lambda _: left.pop(0))), Fraction(1, 6 ** len(faces))
    except IndexError:
        for face in range(1, 7):
            yield from every_throw(hand, (*faces, face))


@pytest.mark.parametrize(
    "hand",
    [
        *(Hand(dice, modifier) for dice in (1, 2, 4) for modifier in (-7, -2, 0, 3)),
        Hand(4, six=2),
        Hand(2, -1, team=2),
        Hand(1, -9, explodes=True),
        Hand(2, 1, six=2, team=1, explodes=True),
    ],
    ids=repr,
)
def test_odds_agree_with_brute_force(hand):
    seen = Counter()
    for roll, weight in every_throw(hand):
        seen[roll.result] += weight
    for wanted in range(1, max(seen) + 2):
        assert chance(hand, wanted) == sum(weight for result, weight in seen.items() if result >= wanted)


def test_the_odds_of_a_power_agree_with_brute_force():
    hands = [Hand(2, -1), Hand(1, -1)]
    totals = [(a.dos + b.dos, p * q) for (a, p), (b, q) in product(*(list(every_throw(hand)) for hand in hands))]
    for wanted in range(1, 10):
        assert chance_of_dos(hands, wanted) == sum(weight for dos, weight in totals if dos >= wanted)


def test_the_weapon_and_quality_tables():
    assert [(w.hit, w.damage) for w in Weapon] == [(0, -1), (0, 0), (0, 1), (-1, 3), (-2, 5), (0, 0), (0, 1)]
    assert [grade.damage for grade in Grade] == [-1, 0, 1, 2]


def test_the_difficulty_table():
    rows = [(row.hp, row.defense) for row in TOUGHNESS]
    assert rows == [("2-5", 0), ("5-6", 1), ("5-8", 2), ("6-8", 3), ("8-12", 4), ("10+", 4)]


def test_the_grades_of_wealth():
    grades = ["Poverty", "Low class", "Lower-middle class", "Middle class", "Upper class", "Top 1%"]
    assert [standing(wealth) for wealth in (0, 2, 6, 24, 99, 100)] == grades


@pytest.mark.parametrize(
    "effects",
    [
        "Damage, Inflict, Ranged",
        "Damage, Stun, Boost",
        "Heal x3, Ranged",
        "Empower, Empower, Empower, Ranged",
        "Damage, Area, Ranged",
        "Stun x2, Ranged",
        "Guard for 2 turns, Boost",
        "Damage, Mental, Ranged",
        "Damage, Dispel, Boost",
        "Damage, Pierce, Inflict",
        "Damage, Heal x2, Sixes",
        "Damage, Boost x2, Sixes",
        "Damage, Bleed x2, Sixes",
        "Shield x3, Ranged",
    ],
)
def test_each_example_power_costs_a_level_exactly(effects):
    assert powers.check(power(effects)).pp == 8


@pytest.mark.parametrize(
    ("effects", "more", "reason"),
    [
        ("Damage, Sunder for 2 turns, Sixes", {}, "10 PP"),
        ("Damage x2", {}, "once a level"),
        ("Ranged x2", {}, "Take it once"),
        ("Area", {}, "Add Damage"),
        ("Guard", {"source": "Combat", "pay": Currency.DEF}, "paid for in HP"),
        ("Heal", {"source": "Combat", "pay": Currency.HP}, "another Aspect"),
        ("Heal for 2 turns", {}, "no duration"),
        ("Heal x0", {}, "0 times"),
        ("Teleport", {}, "no effect called"),
    ],
)
def test_a_power_is_held_to_the_restrictions(effects, more, reason):
    with pytest.raises(Refusal, match=reason):
        powers.check(power(effects, **more))


def test_the_special_items_fit_one_level():
    stored = [gear.stocked(FIELD, ware.name).power for ware in gear.WARES if ware.effects]
    assert [powers.check(each).pp for each in stored] == [6, 6, 5, 6, 6, 8]


def test_repeated_effects_climb_the_ladder():
    assert [powers.climb(times, 5) for times in range(1, 6)] == [1, 2, 4, 5, 6]


def test_a_triple_heal_gives_one_less_than_dos_and_three_at_most():
    assert [power("Heal x3").size(Trick.HEAL, dos) for dos in range(7)] == [0, 0, 1, 2, 3, 3, 3]


def test_a_level_adds_each_effect_again_and_for_certain():
    raised = powers.raised(power("Damage, Boost, Slow"))
    assert (raised.pp, raised.size(Trick.BOOST, 1), raised.size(Trick.SLOW, 1)) == (16, 2, 2)


def test_a_power_raised_to_the_top_stays_within_its_pp():
    each = power("Guard for 2 turns, Boost")
    while each.level < powers.MAX_LEVEL:
        each = powers.check(powers.raised(each))
    with pytest.raises(Refusal, match="highest"):
        powers.raised(each)


def test_level_two_with_two_skills_rolls_three_and_one_or_two_and_two():
    def dice(split):
        return [hand.dice for hand in casting.share_out(Hand(3), power("Damage", 2), split)]

    assert (dice("3, 1"), dice(None)) == ([3, 1], [2, 2])
    for wrong in ("4, 0", "3, 2", "4", "a, b"):
        with pytest.raises(Refusal, match="4 in all"):
            dice(wrong)


def test_ten_soldiers_take_twelve_from_three_attacks_and_lose_one():
    soldiers = unit(TOR, 10)
    blow = units.take_hits(FIELD, soldiers, soldiers.tracks[0], [4, 4, 4])
    assert (soldiers.tracks[0].hp, blow.taken, blow.track.hp, blow.sheet.standing) == (50, 9, 41, 9)


@pytest.mark.parametrize(
    ("skills", "kept"), [(0, [1, 2, 3, 4]), (1, [5, 2, 3, 4]), (2, [5, 2, 3, 4]), (5, [5, 2, 6, 4])]
)
def test_a_massed_reroll_happens_once_and_keeps_the_better_die(loaded, skills, kept):
    dice = loaded(1, 2, 3, 4, 5, 1, 6)
    assert units.volley(4, skills, dice).kept == kept
    assert len(dice.rolled) == 4 + min(skills, 3)


def test_four_skills_add_a_dos_to_each_massed_die(loaded):
    made = units.massed_attack(FIELD, unit(WREN, 2, skills=4), unit(TOR, 5), None, loaded(4, 5))
    assert (made.hits, made.damage, made.blow.taken) == (2, 7, 5)


def test_coming_off_worse_costs_more_each_turn_in_a_row():
    ours, theirs, seen = unit(WREN, 100, each=1, morale=9, max_morale=9), unit(TOR, 100), []
    for fallen in (1, 1, 0, 1):
        ours = replace(ours, tracks=(replace(ours.tracks[0], hp=ours.tracks[0].hp - fallen),))
        [(ours, _)] = morale.reckon([ours], [theirs])
        seen.append(ours.troop.morale)
    assert seen == [8, 6, 6, 5]


def test_a_unit_is_defeated_at_minus_its_maximum_morale():
    assert [morale.shift(unit(TOR, 10), -loss).in_play for loss in (9, 10)] == [True, False]


def test_fields_added_since_a_fate_button_was_posted_leave_its_fingerprint_alone():
    ember = Power(name="Ember", effects=read_effects("Damage"))
    wand = Gear(name="Wand", power=ember)
    sheet = replace(WREN, powers=(ember,), gear=(wand,), effects=(Effect(name="Wet"),), troop=Troop())
    posted = "e7b38840da4589b670df62014fce9ee2524a703564c8c85d188766feedb49f28"
    assert fate.fingerprint(FIELD.having(sheet), [sheet.id]) == posted
