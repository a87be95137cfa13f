"""The book's ladders: difficulties, levels of power and wealth, and Tech Levels."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.refusal import Refusal, UnknownName

MAX_DIFFICULTY = 200


@dataclass(frozen=True)
class Tier:
    name: str
    number: int


Ladder = Sequence[Tier]

_SUCCESSES = (0, 1, 2, 3, 5, 7, 10, 13)
_LEVELS = (0, 2, 4, 6, 9, 14, 20, 26)
_SKILL = ("Untrained", "Apprentice", "Journeyman", "Master", "Olympian", "Demigod", "Lesser Deity", "Elder Deity")
_SCOPE = ("Powerless", "Village", "Province", "Kingdom", "Empire", "Planet", "Interstellar", "Galactic")
_RICHES = (
    *("Penniless", "Working-Class", "Professional", "Noble", "Magnate"),
    *("Planetary Tycoon", "Interstellar Mogul", "Galactic Financier"),
)

FEATS = tuple(map(Tier, _SKILL, _SUCCESSES))
DOMAIN_FEATS = tuple(map(Tier, _SCOPE, _SUCCESSES))
POWER = tuple(map(Tier, _SKILL, _LEVELS))
SCOPE = tuple(map(Tier, _SCOPE, _LEVELS))
WEALTH = tuple(map(Tier, _RICHES, _LEVELS))

TECH_LEVELS = (
    *("Stone Age", "Bronze Age", "Classical Age", "Early Industrial Age", "Late Industrial Age", "Atomic Age"),
    *("Information Age", "Planetary Space Age", "Interstellar Age", "Cosmic Engineering Age", "Universal Age"),
)
MAX_TECH = len(TECH_LEVELS) - 1


def reached(ladder: Ladder, number: int) -> str:
    return next(tier.name for tier in reversed(ladder) if tier.number <= number)


def difficulty(typed: str) -> int:
    """A number of successes, or the name of a tier."""
    text = typed.strip().removeprefix("+")
    if text.isascii() and text.isdigit():
        if len(text) > 9 or int(text) > MAX_DIFFICULTY:
            raise Refusal(f"A difficulty is {MAX_DIFFICULTY} at most.")
        return int(text)
    if tier := names.match(text, FEATS + DOMAIN_FEATS):
        return tier.number
    advice = f"I can't read “{typed}” as a difficulty. Give a number of successes such as 2, or a tier such as Master."
    raise UnknownName(advice, typed, names.near(typed, _SKILL + _SCOPE))


def any_difficulty(typed: str | None) -> int | None:
    return difficulty(typed) if typed else None


def level(typed: str, ladder: Ladder) -> Bonus:
    """A Concept Bonus, a Wealth Level or a price: a number, or the name of a tier."""
    tier = names.match(typed, ladder) if typed[:1].isalpha() else None
    bonus = Bonus(tier.number) if tier else Bonus.read(typed)
    if bonus.in_pips < 0:
        raise Refusal("A level cannot be below 0.")
    return Bonus().shifted(bonus)
