"""The nine rungs, and the one roll that settles everything."""

from collections.abc import Sequence
from enum import StrEnum
from fractions import Fraction
from typing import Annotated, Self

from pydantic import Field, model_validator

from bot.rules import names
from bot.rules.dice import Dice
from bot.rules.names import Word
from bot.rules.values import value

Face = Annotated[int, Field(ge=1, le=6)]


class Chance(StrEnum):
    SUPERB = "Superb"
    EXCELLENT = "Excellent"
    GREAT = "Great"
    GOOD = "Good"
    MIDDLING = "Middling"
    POOR = "Poor"
    BAD = "Bad"
    AWFUL = "Awful"
    TERRIBLE = "Terrible"

    @property
    def rung(self) -> int:
        """Above Middling, or below it if negative."""
        return _LADDER.index(self) - _LADDER.index(Chance.MIDDLING)

    @property
    def dice(self) -> int:
        return abs(self.rung) + 1

    @property
    def in_dice(self) -> str:
        if not self.rung:
            return "1D6"
        kept = "highest" if self.rung > 0 else "lowest"
        return f"{self.dice}D6 keep {kept}"

    @property
    def odds(self) -> Fraction:
        """Half a die's faces succeed. Keeping the highest fails only if all do, and the lowest is its mirror."""
        all_alike = Fraction(1, 2**self.dice)
        return 1 - all_alike if self.rung > 0 else all_alike

    def shifted(self, rungs: int) -> "Chance":
        """It stops at either end of the ladder."""
        return _LADDER[min(max(_LADDER.index(self) + rungs, 0), len(_LADDER) - 1)]


_LADDER = tuple(reversed(Chance))


class Twist(StrEnum):
    BOON = "Boon"
    BANE = "Bane"


CHANCES = tuple(Word(chance.value) for chance in Chance)


def chance_called(typed: str) -> Chance | None:
    """Only by its whole name. The book's battle example calls two dice Fair."""
    if names.key(typed) == "fair":
        return Chance.GOOD
    found = names.exact(typed, CHANCES)
    return Chance(found.name) if found else None


def read_chance(typed: str) -> Chance:
    return chance_called(typed) or Chance(names.find(typed, CHANCES, "chance").name)


def in_percent(chance: Chance) -> str:
    """Exact, since every chance is a whole number of thirty-seconds."""
    return f"{float(chance.odds * 100):g}%"


def chance_figures() -> list[tuple[str, str]]:
    return [(chance.value, f"{chance.in_dice}, {in_percent(chance)}") for chance in Chance]


def outcome_name(succeeded: bool, twist: Twist | None) -> str:
    result = "Success" if succeeded else "Failure"
    return f"{result} with a {twist}" if twist else result


@value
class Roll:
    chance: Chance
    faces: Annotated[tuple[Face, ...], Field(max_length=5)]
    atomic: Face

    @model_validator(mode="after")
    def _dice_fit_the_chance(self) -> Self:
        if len(self.faces) != self.chance.dice:
            raise ValueError(f"{self.chance} is rolled on {self.chance.in_dice}")
        return self

    @property
    def ranked(self) -> Sequence[int]:
        """The kept die first."""
        return sorted(self.faces, reverse=self.chance.rung > 0)

    @property
    def succeeded(self) -> bool:
        return self.ranked[0] >= 4

    @property
    def twist(self) -> Twist | None:
        if self.atomic >= 5:
            return Twist.BOON
        return Twist.BANE if self.atomic <= 2 else None

    @property
    def outcome(self) -> str:
        return outcome_name(self.succeeded, self.twist)


def throw(chance: Chance, dice: Dice) -> Roll:
    return Roll(chance=chance, faces=dice.pool(chance.dice), atomic=dice.roll())
