"""Exact chances."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import comb

from bot.rules.simple_d6.roll import MAX_CHAIN, Hand, degree

Spread = Mapping[int, Fraction]
_SIXTH = Fraction(1, 6)


def _spread(weighted: Iterable[tuple[int, Fraction]], ceiling: int) -> Spread:
    """Everything over `ceiling` counts as it, which keeps the sums for a large pool small."""
    found: dict[int, Fraction] = defaultdict(Fraction)
    for total, weight in weighted:
        found[min(total, ceiling)] += weight
    return found


def _sum(first: Spread, second: Spread, ceiling: int) -> Spread:
    return _spread(((a + b, p * q) for a, p in first.items() for b, q in second.items()), ceiling)


def _sixes(dice: int, sixes: int) -> Fraction:
    return Fraction(comb(dice, sixes) * 5 ** (dice - sixes), 6**dice)


def _chain(ceiling: int) -> Spread:
    """What one exploding 6 adds."""
    ended = ((4 * run + degree(face), _SIXTH ** (run + 1)) for run in range(MAX_CHAIN) for face in range(1, 6))
    return _spread([*ended, (4 * MAX_CHAIN, _SIXTH**MAX_CHAIN)], ceiling)


@lru_cache(maxsize=256)
def results(hand: Hand, ceiling: int) -> Spread:
    """The chance of each result. The last, `ceiling`, stands for itself and all above."""
    top = max(ceiling - hand.modifier, 1)
    own = [(best, Fraction(best**hand.dice - (best - 1) ** hand.dice, 6**hand.dice)) for best in range(1, 6)]
    bursts: Spread = {0: Fraction(1)}
    for sixes in range(1, hand.dice + 1):
        base = 6 + (sixes - 1) * hand.six
        weight = _sixes(hand.dice, sixes)
        if base >= top:
            own.append((top, weight))
            continue
        bursts = _sum(bursts, _chain(top), top) if hand.explodes else bursts
        own += [(base + added, weight * share) for added, share in bursts.items()]
    team = _spread(((sixes, _sixes(hand.team, sixes)) for sixes in range(hand.team + 1)), top)
    totals = _sum(_spread(own, top), team, top)
    return _spread(((max(total + hand.modifier, 1), weight) for total, weight in totals.items()), ceiling)


def chance(hand: Hand, result: int) -> Fraction:
    """Of that result or better."""
    return results(hand, result).get(result, Fraction(0))


def chance_of_dos(hands: Iterable[Hand], dos: int) -> Fraction:
    """That several rolls add up to that DoS or more."""
    total: Spread = {0: Fraction(1)}
    for hand in hands:
        total = _sum(total, _spread(((degree(r), p) for r, p in results(hand, dos + 2).items()), dos), dos)
    return total.get(dos, Fraction(0))
