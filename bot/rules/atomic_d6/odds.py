"""Exact chances, pips included.

A list of counts is a polynomial: its nth entry is the number of ways to roll n successes.
"""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate

from bot.rules.atomic_d6.roll import SUCCESSES, Hand, turning_faces


def chance(hand: Hand, difficulty: int) -> Fraction:
    at_least = _at_least(hand.dice, hand.pips)
    needed = max(difficulty - hand.flat, 0)
    return at_least[needed] if needed < len(at_least) else Fraction(0)


def _with_die(ways: list[int], faces: Iterable[int]) -> list[int]:
    more = [0] * (len(ways) + 2)
    for face in faces:
        for successes, count in enumerate(ways, SUCCESSES[face]):
            more[successes] += count
    return more


def _ways(dice: int, faces: set[int]) -> list[int]:
    ways = [1]
    for _ in range(dice):
        ways = _with_die(ways, faces)
    return ways


@lru_cache(maxsize=128)
def _at_least(dice: int, pips: int) -> tuple[Fraction, ...]:
    """Rolls are sorted by how many of their faces a pip can turn, which is all that the pips' effect depends on."""
    one, two = turning_faces(pips)
    others = SUCCESSES.keys() - set(one)
    every = _ways(dice, set(SUCCESSES))
    no_single = _ways(dice, others)
    untouched = _ways(dice, others - set(two)) if abs(pips) == 2 else no_single
    one_single = [dice * count for count in _with_die(_ways(dice - 1, others), one)]
    one_pip = min(max(pips, -1), 1)
    ways = [0] * len(every)
    for successes, total in enumerate(every):
        by_one = no_single[successes] - untouched[successes] + one_single[successes]
        by_all = total - untouched[successes] - by_one
        for change, count in ((0, untouched[successes]), (one_pip, by_one), (pips, by_all)):
            if count:
                ways[successes + change] += count
    return tuple(Fraction(count, 6**dice) for count in reversed(list(accumulate(reversed(ways)))))
