"""Bonuses: dice and pips, never a float."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import AfterValidator
from pydantic_core import CoreSchema, core_schema

from bot.rules.refusal import Refusal

MAX_BONUS = 100
PIPS_IN_A_DIE = 3

_BONUS = re.compile(r"([+-]?)(?:(\d{1,12})(?:d6?)?)?(?:([+-]?)0?\.(\d))?", re.ASCII)
_PLAIN = str.maketrans("−–—,＋", "---.+")


def half(number: int) -> int:
    """Halves round up, which Python's `round` does not do."""
    return (number + 1) // 2


def third(number: int) -> int:
    return (number + 1) // 3


@dataclass(frozen=True, slots=True, order=True)
class Bonus:
    """Dice and pips carry their own signs, since a minus pip never borrows from a die."""

    dice: int = 0
    pips: int = 0

    @classmethod
    def of(cls, dice: int, pips: int) -> Self:
        carried = abs(pips) // PIPS_IN_A_DIE * (1 if pips > 0 else -1)
        return cls(dice + carried, pips - carried * PIPS_IN_A_DIE)

    @classmethod
    def parse(cls, text: str) -> Self | None:
        found = _BONUS.fullmatch("".join(text.lower().translate(_PLAIN).split()))
        if not found or not (found[2] or found[4]) or re.search(r"\d\s+\d", text):
            return None
        sign, dice, pip_sign, pips = found.groups()
        return cls.of(int(sign + (dice or "0")), int((pip_sign or sign) + (pips or "0")))

    @classmethod
    def read(cls, text: str | None) -> Self:
        """A bonus as typed. None is no bonus."""
        bonus = cls.parse(text) if text else cls()
        if bonus is None:
            raise Refusal(f"I can't read “{text}” as a bonus. Try +1 for a die, -1, .2 for two pips, or 1.1 for both.")
        if not bonus.in_range:
            raise Refusal(f"A bonus is {MAX_BONUS} at most, either way.")
        return bonus

    @property
    def in_pips(self) -> int:
        return self.dice * PIPS_IN_A_DIE + self.pips

    @property
    def in_range(self) -> bool:
        return abs(self.in_pips) <= MAX_BONUS * PIPS_IN_A_DIE

    def __add__(self, other: "Bonus") -> "Bonus":
        return Bonus.of(self.dice + other.dice, self.pips + other.pips)

    def __neg__(self) -> "Bonus":
        return Bonus(-self.dice, -self.pips)

    def __bool__(self) -> bool:
        return bool(self.dice or self.pips)

    def __str__(self) -> str:
        if self.dice * self.pips < 0:
            return f"{self.dice}{'-' if self.pips < 0 else '+'}.{abs(self.pips)}"
        sign = "-" if self.in_pips < 0 else ""
        return f"{sign}{abs(self.dice)}" + (f".{abs(self.pips)}" if self.pips else "")

    @property
    def signed(self) -> str:
        text = str(self)
        return re.sub(r"^(.)0\.", r"\1.", text if text.startswith("-") else f"+{text}")

    def shifted(self, step: "Bonus") -> "Bonus":
        """A level after a rise or a fall. Unlike a roll's bonus, it borrows."""
        return Bonus.of(0, min(max(self.in_pips + step.in_pips, 0), MAX_BONUS * PIPS_IN_A_DIE))

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(str)
        return core_schema.no_info_plain_validator_function(_stored, serialization=as_text)


def _stored(given: object) -> Bonus:
    bonus = given if isinstance(given, Bonus) else None
    if isinstance(given, str | int | float):
        bonus = Bonus.parse(str(given))
    if bonus is None or not bonus.in_range:
        raise ValueError(f'a bonus looks like "4" or "4.1", and is {MAX_BONUS} at most')
    return bonus


def _level(bonus: Bonus) -> Bonus:
    if bonus.in_pips < 0:
        raise ValueError("it cannot be below 0")
    return Bonus.of(0, bonus.in_pips)


Level = Annotated[Bonus, AfterValidator(_level)]
"""A Concept Bonus or a Wealth Level."""
