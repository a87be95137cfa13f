from fractions import Fraction
from itertools import combinations_with_replacement, product

import icepool
import pytest

from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.odds import chance
from bot.rules.atomic_d6.roll import Hand, hand_for, spend_pips, throw, twist
from tests.support.tables import loaded

PIPS = (-2, -1, 0, 1, 2)


def score(faces):
    return sum(2 if face >= 6 else face >= 4 for face in faces)


def best(faces, pips):
    """Try the pips on every die and every pair of dice."""
    step, ways = 1 if pips > 0 else -1, combinations_with_replacement(range(len(faces)), abs(pips))
    scores = [score([face + places.count(at) * step for at, face in enumerate(faces)]) for places in ways]
    return max(scores) if pips > 0 else min(scores)


@pytest.mark.parametrize("pips", PIPS)
@pytest.mark.parametrize("dice", [1, 2, 3, 4])
def test_pips_and_odds_agree_with_brute_force(dice, pips):
    rolls = list(product(range(1, 7), repeat=dice))
    scores = [best(faces, pips) for faces in rolls]
    assert [score(spend_pips(faces, pips)) for faces in rolls] == scores
    for difficulty in range(2 * dice + 2):
        assert chance(Hand(dice, pips), difficulty) == Fraction(sum(s >= difficulty for s in scores), len(rolls))


@pytest.mark.parametrize("pips", PIPS)
def test_odds_of_a_full_hand_agree_with_icepool(pips):
    outcomes = icepool.d6.pool(10).expand().map(lambda faces: score(spend_pips(tuple(faces), pips)) + 3, star=False)
    for difficulty in range(25):
        assert chance(Hand(10, pips, flat=3), difficulty) == outcomes.probability(">=", difficulty)


def test_odds_of_the_largest_pool_agree_with_icepool():
    assert chance(Hand(100), 70) == (100 @ icepool.Die([0, 0, 0, 1, 1, 2])).probability(">=", 70)


def test_the_books_pip_examples():
    assert spend_pips((3,), 1) == spend_pips((2,), 2) == (4,)


def test_a_bonus_of_13_is_ten_dice_and_three_flat():
    assert hand_for(Bonus(13), None) == Hand(10, flat=3)


def test_there_is_always_one_die():
    assert hand_for(Bonus(-5, 1), None) == Hand(1, 1)


def test_the_atomic_d6_comes_last_and_takes_no_pip():
    roll = throw(Hand(2, 2), loaded(1, 1, 4))
    assert (roll.faces, roll.atomic, roll.twist) == ((1, 1), 4, None)
    assert [twist(face) for face in range(1, 7)] == ["Bane", "Bane", None, None, "Boon", "Boon"]
