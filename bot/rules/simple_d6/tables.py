"""The GM's tables: weapons, gear quality, opponents and grades of Wealth."""

from dataclasses import dataclass
from enum import StrEnum


class Weapon(StrEnum):
    UNARMED = "Unarmed"
    SMALL = "Small weapon"
    HAND = "Hand weapon"
    HEAVY = "Heavy weapon"
    MASSIVE = "Massive weapon"
    ARROWS = "Arrows/Wand"
    CLAWS = "Claws/teeth"

    @property
    def hit(self) -> int:
        return {Weapon.HEAVY: -1, Weapon.MASSIVE: -2}.get(self, 0)

    @property
    def damage(self) -> int:
        return {Weapon.UNARMED: -1, Weapon.HAND: 1, Weapon.HEAVY: 3, Weapon.MASSIVE: 5, Weapon.CLAWS: 1}.get(self, 0)


class Grade(StrEnum):
    POOR = "Poor"
    ORDINARY = "Ordinary"
    EXTRAORDINARY = "Extraordinary"
    DIVINE = "Divine"

    @property
    def damage(self) -> int:
        return list(Grade).index(self) - 1


@dataclass(frozen=True)
class Toughness:
    name: str
    least: int
    most: int | None
    defense: int

    @property
    def hp(self) -> str:
        return f"{self.least}-{self.most}" if self.most else f"{self.least}+"


@dataclass(frozen=True)
class Rank:
    name: str
    number: int


TOUGHNESS = (
    Toughness("Easy", 2, 5, 0),
    Toughness("Medium", 5, 6, 1),
    Toughness("Difficult", 5, 8, 2),
    Toughness("Hard", 6, 8, 3),
    Toughness("Epic", 8, 12, 4),
    Toughness("Legendary", 10, None, 4),
)
TRAINING = tuple(Rank(name, at) for at, name in enumerate(("Unskilled", "Trained", "Skilled", "Veteran", "Master")))
POWER_LEVELS = tuple(Rank(name, at) for at, name in enumerate(("Mortal", "Earth", "Sky", "Heaven"), 1))

_CLASSES = ((100, "Top 1%"), (25, "Upper class"), (7, "Middle class"), (3, "Lower-middle class"), (1, "Low class"))


def standing(wealth: int) -> str:
    """Where two of the book's grades share a figure, it counts as the higher."""
    return next((name for least, name in _CLASSES if wealth >= least), "Poverty")
