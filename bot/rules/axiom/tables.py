"""The book's tables: Difficulty, Quality, Wealth and range."""

from dataclasses import dataclass
from enum import StrEnum

from bot.rules import names
from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal

MAX_MODIFIER = 20


@dataclass(frozen=True)
class Difficulty:
    name: str
    modifier: int


DIFFICULTIES = (Difficulty("Easy", 1), Difficulty("Normal", 0), Difficulty("Hard", -2), Difficulty("Very Hard", -4))


def signed(number: int) -> str:
    return f"{number:+}" if number else "0"


def read_modifier(typed: str) -> int | None:
    """The whole number that was typed, if it is one."""
    number = whole_number(typed)
    if number is not None and abs(number) > MAX_MODIFIER:
        raise Refusal(f"A modifier is {MAX_MODIFIER} at most, either way.")
    return number


def read_bonus(typed: str | None) -> int:
    bonus = read_modifier(typed or "0")
    if bonus is None:
        raise Refusal("In Axiom a bonus is a whole number, such as +1 or -2.")
    return bonus


def read_difficulty(typed: str) -> Difficulty:
    """A named Difficulty, or the GM's own modifier."""
    modifier = read_modifier(typed)
    if modifier is None:
        return names.find(typed, DIFFICULTIES, "Difficulty")
    if modifier > 0 and "+" not in typed:
        raise Refusal(f"A Difficulty is added to the roll: type -{modifier} for harder, or +{modifier} for easier.")
    return Difficulty("Difficulty", modifier)


class Quality(StrEnum):
    AVERAGE = "Average"
    FINE = "Fine"
    MASTERWORK = "Masterwork"

    @property
    def modifier(self) -> int:
        return list(Quality).index(self)

    @property
    def depletion(self) -> int:
        """The highest face on which a consumable runs out."""
        return 3 - self.modifier


class Price(StrEnum):
    INEXPENSIVE = "Inexpensive"
    MODERATE = "Moderate"
    EXPENSIVE = "Expensive"
    PRICELESS = "Priceless"

    def within(self, limit: "Price | None") -> bool:
        return limit is not None and list(Price).index(self) <= list(Price).index(limit)


QUALITY_AT = dict(zip(Price, Quality, strict=False))


@dataclass(frozen=True)
class Means:
    """One row of the Wealth table."""

    modifier: int
    depletion: int
    """The highest face on which a purchase costs a level."""
    buys: Price | None


WEALTH = {
    1: Means(1, 0, None),
    2: Means(1, 1, Price.INEXPENSIVE),
    3: Means(2, 3, Price.MODERATE),
    4: Means(3, 5, Price.EXPENSIVE),
}


def read_wealth(typed: str) -> int:
    level = whole_number(typed)
    if level is None or level not in WEALTH:
        raise Refusal(f"In Axiom, Wealth is a level from {min(WEALTH)} to {max(WEALTH)}.")
    return level


class Band(StrEnum):
    IMMEDIATE = "Immediate"
    SHORT = "Short"
    FAR = "Far"


def band_across(zones: int) -> Band:
    """The distance between two places that are so many Zones apart."""
    return list(Band)[min(abs(zones), 2)]
