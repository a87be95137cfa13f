from dataclasses import replace
from fractions import Fraction
from itertools import product

import icepool
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.rules.axiom import goods, harm
from bot.rules.axiom.attempt import Attempt, Effect, resolve
from bot.rules.axiom.attributes import SPREAD, Attribute, arranged
from bot.rules.axiom.character import Character, Condition, Gear, Health, Immunity, NpcType, Special, Trait, TraitKind
from bot.rules.axiom.harm import Blow
from bot.rules.axiom.npc import cast_as
from bot.rules.axiom.pool import Pool, Side, opposed, pool_for, with_power, with_wealth
from bot.rules.axiom.reroll import Latest, reroll, standing
from bot.rules.axiom.roll import Result, balance, chance_to_succeed, chances, read
from bot.rules.axiom.tables import Price, Quality, read_difficulty
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind

HERO = Character(id="#0000000001", name="Isolde", owner=1)
FOE = Character(id="#0000000002", name="Troll", kind=Kind.NPC, slots=6)
BODY, MIND = Attribute("Body", 0), Attribute("Mind", 2)
FACES = range(1, 7)


def loaded(*faces):
    queue = list(faces)
    return Dice(lambda _: queue.pop(0))


def no_scar():
    raise AssertionError("no Scar roll was due")


@pytest.mark.parametrize(("name", "modifier"), [("Easy", 1), ("normal", 0), ("Hard", -2), ("very", -4), ("−3", -3)])
def test_the_difficulty_table(name, modifier):
    assert read_difficulty(name).modifier == modifier


@pytest.mark.parametrize("typed", ["2", "-21", "Impossible", "1.5"])
def test_a_difficulty_that_could_be_misread_is_refused(typed):
    with pytest.raises(Refusal):
        read_difficulty(typed)


@pytest.mark.parametrize(
    ("faces", "modifier", "result"),
    [
        ((6, 6), -9, Result.PAIR_OF_SIXES),
        ((6, 4), 0, Result.SUCCESS),
        ((6, 4), -1, Result.COMPLICATED_SUCCESS),
        ((3, 2), 2, Result.COMPLICATED_SUCCESS),
        ((3, 3), 0, Result.FAILURE),
        ((1, 1), 9, Result.PAIR_OF_ONES),
    ],
)
def test_the_result_table(faces, modifier, result):
    assert read(faces, 0, modifier).result is result


def test_pairs_are_read_on_the_kept_dice():
    assert read((1, 1, 6), 1, 0).result is Result.COMPLICATED_SUCCESS
    assert read((1, 1, 6), -1, 0).result is Result.PAIR_OF_ONES
    assert read((6, 6, 4, 2), -2, 0).result is Result.FAILURE
    assert read((6, 6, 4, 2), 2, 0).result is Result.PAIR_OF_SIXES


@pytest.mark.parametrize(("favorable", "unfavorable", "extra"), [(1, 2, -1), (5, 2, 0), (3, 1, 1), (0, 9, -2)])
def test_each_side_is_capped_before_they_cancel(favorable, unfavorable, extra):
    assert balance(favorable, unfavorable) == extra


@pytest.mark.parametrize(("extra", "modifier"), list(product(range(-2, 3), (-8, -4, -1, 0, 2, 5, 9))))
def test_odds_agree_with_an_independent_count(extra, modifier):
    pool = icepool.d6.pool(2 + abs(extra))
    kept = (pool.highest(2) if extra >= 0 else pool.lowest(2)).sum()

    def share(low, high):
        return sum(kept.probability(dice) for dice in range(3, 12) if low <= dice + modifier <= high)

    assert chances(extra, modifier) == {
        Result.PAIR_OF_SIXES: kept.probability(12),
        Result.SUCCESS: share(10, 99),
        Result.COMPLICATED_SUCCESS: share(7, 9),
        Result.FAILURE: share(-99, 6),
        Result.PAIR_OF_ONES: kept.probability(2),
    }
    assert chance_to_succeed(extra, modifier) == share(7, 99) + kept.probability(12)


def test_an_opponent_subtracts_attribute_and_item_and_turns_circumstances_round():
    using = [Trait(name="Brawling", kind=TraitKind.TALENT), Condition(name="Blind"), Condition(name="Prone")]
    pool = opposed(Pool(), Side(FOE, BODY, using, [Gear(name="Hide", quality=Quality.FINE)]))
    assert (pool.modifier, pool.favorable, pool.unfavorable) == (-3, 2, 1)


def test_power_level_three_at_magnitude_one_is_two_favorable_dice_within_the_cap():
    mage = replace(HERO, power=3)
    assert with_power(Pool(), mage, 1).extra == 2
    assert with_power(pool_for(Side(mage, MIND), favorable=1, unfavorable=1), mage, 1).extra == 1


@pytest.mark.parametrize(("quality", "modifier", "highest"), [("Masterwork", 2, 1), ("Fine", 1, 2), ("Average", 0, 3)])
def test_the_quality_table(quality, modifier, highest):
    arrows = Gear(name="Arrows", quality=quality)
    assert pool_for(Side(HERO, MIND, gear=[arrows])).modifier == modifier
    assert [f for f in FACES if goods.use(HERO, arrows, loaded(f))[1].gear.depleted] == list(range(1, highest + 1))


@pytest.mark.parametrize(
    ("level", "modifier", "highest", "reach"), [(4, 3, 5, 3), (3, 2, 3, 2), (2, 1, 1, 1), (1, 1, 0, 0)]
)
def test_the_wealth_table(level, modifier, highest, reach):
    buyer = replace(HERO, wealth=level)
    assert with_wealth(Pool(), buyer).modifier == modifier
    for price in list(Price)[:reach]:
        after = [goods.buy(buyer, price, loaded(face)).sheet.wealth for face in FACES]
        assert after == [level - 1] * highest + [level] * (6 - highest)
    for price in list(Price)[reach:]:
        with pytest.raises(Refusal):
            goods.buy(buyer, price, loaded())


@pytest.mark.parametrize("scars", range(1, 7))
def test_a_scar_removes_when_the_higher_die_is_no_more_than_the_scars(scars):
    worn = replace(HERO, health=Health(strain=4, scars=scars - 1))
    stays = [
        faces
        for faces in product(FACES, repeat=2)
        if harm.suffer(worn, Blow(strain=1), harm.scar_roll(loaded(*faces))).sheet.in_play
    ]
    assert stays == [faces for faces in product(FACES, repeat=2) if max(faces) > scars]
    assert harm.chance_to_stay(scars) == Fraction(len(stays), 36)


def test_one_hit_gives_one_scar_however_large():
    hurt = harm.suffer(HERO, Blow(strain=50), harm.scar_roll(loaded(6, 1)))
    assert hurt.sheet.health == Health(strain=4, scars=1, incapacitated=True)


def test_an_npc_drops_on_its_last_slot_with_no_scar():
    assert harm.suffer(FOE, Blow(strain=5), no_scar).sheet.in_play
    assert harm.suffer(FOE, Blow(strain=6), no_scar).sheet.health == Health(strain=6, incapacitated=True)


@pytest.mark.parametrize(
    ("offence", "defence", "condition", "critical", "blow"),
    [
        ({}, {}, None, False, (1, False)),
        ({}, {}, None, True, (2, False)),
        ({}, {}, "Prone", False, (0, True)),
        ({}, {}, "Prone", True, (1, True)),
        ({"deals": 3}, {}, None, False, (3, False)),
        ({"deals": 3}, {"absorbs": 1}, None, True, (3, False)),
        ({"deals": 3, "negated": True}, {}, None, False, (1, False)),
        ({}, {"immune": Immunity.STRAIN}, "Prone", True, (0, True)),
        ({}, {"immune": Immunity.CONDITIONS}, "Prone", True, (1, False)),
        ({}, {"immune": Immunity.BOTH}, "Prone", True, (0, False)),
        ({}, {"immune": Immunity.BOTH, "negated": True}, None, False, (1, False)),
    ],
)
def test_what_a_hit_inflicts(offence, defence, condition, critical, blow):
    attacker, target = (replace(FOE, specials=(Special(name="Trait", **trait),)) for trait in (offence, defence))
    inflicted = Condition(name=condition) if condition else None
    health = harm.strike(attacker, target, inflicted, no_scar, critical=critical).sheet.health
    assert (health.strain, bool(health.conditions)) == blow


@pytest.mark.parametrize(
    ("kind", "tough", "slots", "figures"),
    [
        (NpcType.SHADOW, True, 1, (0, 0, 0, 0)),
        (NpcType.SUPPORTING, False, 2, (0, 0, 1, 0)),
        (NpcType.SUPPORTING, True, 3, (0, 0, 2, 0)),
        (NpcType.ANTAGONIST, False, 5, (1, 0, 2, -1)),
        (NpcType.ANTAGONIST, True, 6, (1, 0, 2, -1)),
    ],
)
def test_the_npc_table(kind, tough, slots, figures):
    made = cast_as(FOE, kind, MIND, tough=tough)
    assert (made.slots, made.attributes) == (slots, figures)


@given(st.lists(st.integers(0, 3), unique=True))
def test_rearranging_keeps_the_figures_and_gives_the_best_first(order):
    figures = arranged(SPREAD, [Attribute("", at) for at in order])
    assert sorted(figures) == sorted(SPREAD)
    assert tuple(figures[at] for at in order) == SPREAD[: len(order)]


two_dice = st.tuples(st.integers(1, 6), st.integers(1, 6))


@given(two_dice, two_dice, st.integers(0, 4), st.integers(0, 5), st.integers(0, 3), st.booleans())
def test_a_reroll_leaves_what_the_second_roll_alone_would_less_a_point(first, second, own, theirs, cost, refund):
    campaign = Campaign("", "axiom").having(
        replace(HERO, health=Health(strain=own)), replace(FOE, health=Health(strain=theirs))
    )
    attempt = Attempt(
        sheet=HERO.id, title="", pool=Pool(), cost=cost, refund=refund, effect=Effect.ATTACK, target=FOE.id
    )
    outcome = resolve(campaign, attempt, loaded(*first, 5, 2))
    again = reroll(outcome.campaign, standing(outcome, Latest()), loaded(*second, 5, 2))
    alone = resolve(campaign, attempt, loaded(*second, 5, 2))
    assert again.campaign == alone.campaign.having(replace(alone.sheet, points=2))
