"""The Action Roll: which two dice count, what they come to, and how likely each result is."""

from collections import Counter
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from functools import lru_cache
from itertools import product

from bot.rules.dice import Dice

MOST_EXTRA_DICE = 2


class Result(Enum):
    PAIR_OF_SIXES = auto()
    SUCCESS = auto()
    COMPLICATED_SUCCESS = auto()
    FAILURE = auto()
    PAIR_OF_ONES = auto()

    @property
    def succeeds(self) -> bool:
        return self not in (Result.FAILURE, Result.PAIR_OF_ONES)


def balance(favorable: int, unfavorable: int) -> int:
    """The extra dice: Favorable above 0, Unfavorable below. Each side is capped before they cancel."""
    return min(favorable, MOST_EXTRA_DICE) - min(unfavorable, MOST_EXTRA_DICE)


@dataclass(frozen=True)
class Roll:
    kept: tuple[int, ...]
    dropped: tuple[int, ...]
    modifier: int

    @property
    def total(self) -> int:
        return sum(self.kept) + self.modifier

    @property
    def result(self) -> Result:
        if self.kept == (6, 6):
            return Result.PAIR_OF_SIXES
        if self.kept == (1, 1):
            return Result.PAIR_OF_ONES
        if self.total >= 10:
            return Result.SUCCESS
        return Result.COMPLICATED_SUCCESS if self.total >= 7 else Result.FAILURE


def read(faces: tuple[int, ...], extra: int, modifier: int) -> Roll:
    ranked = tuple(sorted(faces, reverse=extra >= 0))
    return Roll(ranked[:2], ranked[2:], modifier)


def throw(extra: int, modifier: int, dice: Dice) -> Roll:
    return read(dice.pool(2 + abs(extra)), extra, modifier)


@lru_cache(maxsize=256)
def chances(extra: int, modifier: int) -> dict[Result, Fraction]:
    throws = product(range(1, 7), repeat=2 + abs(extra))
    counts = Counter(read(faces, extra, modifier).result for faces in throws)
    return {result: Fraction(counts[result], counts.total()) for result in Result}


def chance_to_succeed(extra: int, modifier: int) -> Fraction:
    return sum((chance for result, chance in chances(extra, modifier).items() if result.succeeds), Fraction())
