"""Bonuses and difficulties, as people type them."""

from bot.rules.atomic_d20.character import MAX_BONUS
from bot.rules.notation import whole_number
from bot.rules.refusal import Missing, Refusal

MAX_DIFFICULTY = 1000


def read_bonus(typed: str | None) -> int:
    number = whole_number(typed) if typed else 0
    if number is None or abs(number) > MAX_BONUS:
        raise Refusal(
            f"I can't read “{typed}” as a bonus. Give a whole number such as +2 or -1, at most {MAX_BONUS} either way."
        )
    return number


def needed_difficulty(typed: str | None) -> int:
    """The book has no scale of difficulties, so there is no default."""
    if not typed:
        raise Missing("Difficulty", "difficulty", hint="The GM's number, to meet or beat")
    return read_difficulty(typed)


def read_difficulty(typed: str) -> int:
    number = whole_number(typed)
    if number is None or not 0 <= number <= MAX_DIFFICULTY:
        raise Refusal(
            f"I can't read “{typed}” as a difficulty. Give the GM's number, from 0 to {MAX_DIFFICULTY}, such as 12."
        )
    return number
