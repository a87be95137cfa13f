"""Task resolution: keep the best die, and add one for each other 6."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules.dice import Dice

MAX_CHAIN = 5
"""The most dice that one exploding 6 sets off."""
SUCCESS = 3
"""The lowest result that succeeds."""
_MOST_ANDS = 8


@dataclass(frozen=True)
class Hand:
    """All that decides a roll's chances."""

    dice: int
    modifier: int = 0
    six: int = 1
    """What each 6 after the first adds."""
    team: int = 0
    explodes: bool = False


@dataclass(frozen=True)
class Thrown:
    own: tuple[int, ...]
    team: tuple[int, ...] = ()
    bursts: tuple[int, ...] = ()
    """The dice that exploding 6s set off."""


@dataclass(frozen=True)
class Roll:
    hand: Hand
    faces: Thrown

    @property
    def result(self) -> int:
        own = self.faces.own
        extra = max(own.count(6) - 1, 0) * self.hand.six + self.faces.team.count(6)
        return max(max(own) + extra + sum(map(degree, self.faces.bursts)) + self.hand.modifier, 1)

    @property
    def dos(self) -> int:
        return degree(self.result)


def degree(result: int) -> int:
    """The Degree of Success."""
    return max(result - 2, 0)


def answer(result: int) -> str:
    """The chart's words. Each point over 6 is one more good thing."""
    ands = result - 5
    if ands > _MOST_ANDS:
        return f"Yes, and ×{ands}"
    return {1: "No, and", 2: "No", 3: "Yes, but"}.get(result, "Yes" + ", and" * ands)


def verdict(result: int) -> str:
    named = {1: "Critical Failure", 2: "Failure", 3: "Partial Success", 4: "Success", 5: "Success"}
    return named.get(result, "Critical Success")


def throw(hand: Hand, dice: Dice) -> Roll:
    own = dice.pool(hand.dice)
    team = dice.pool(hand.team)
    exploding = own.count(6) if hand.explodes else 0
    bursts = []
    for _ in range(exploding):
        for _ in range(MAX_CHAIN):
            bursts.append(dice.roll())
            if bursts[-1] != 6:
                break
    return Roll(hand, Thrown(own, team, tuple(bursts)))


def fated(rolls: Sequence[Roll]) -> list[Roll] | None:
    """The rolls with one die made a 6, where that gains most. It does not explode. None if all are 6s already."""
    options = []
    for at, roll in enumerate(rolls):
        *rest, lowest = sorted(roll.faces.own, reverse=True)
        if lowest < 6:
            options.append([*rolls[:at], Roll(roll.hand, replace(roll.faces, own=(6, *rest))), *rolls[at + 1 :]])
    return max(options, key=lambda option: sum(roll.dos for roll in option), default=None)
