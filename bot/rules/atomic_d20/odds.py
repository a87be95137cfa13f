"""Exact chances."""

from fractions import Fraction

from bot.rules.atomic_d20.death import SURVIVES, WAKES
from bot.rules.atomic_d20.magic import Critical

WAKING = Fraction(21 - WAKES, 21 - WAKES + SURVIVES - 1)
"""That a Miraculous Recovery ends well, however many turns it takes."""


def _faces_meeting(bonus: int, difficulty: int, lowest: int) -> int:
    return max(21 - max(difficulty - bonus, lowest), 0)


def maneuver_chance(bonus: int, difficulty: int) -> Fraction:
    return Fraction(_faces_meeting(bonus, difficulty, 1), 20)


def waking_chance(bonus: int) -> Fraction:
    """As `WAKING`, if every roll has this bonus."""
    wakes = maneuver_chance(bonus, WAKES)
    dies = 1 - maneuver_chance(bonus, SURVIVES)
    return wakes / (wakes + dies)


def spell_chance(bonus: int, difficulty: int) -> Fraction:
    """A natural 1 works only by the last line of the critical table."""
    return (_faces_meeting(bonus, difficulty, 2) + Fraction(1, len(Critical))) / 20
