"""Bonuses and difficulties, as people type them."""

from bot.rules.atomic_d20.character import MAX_BONUS
from bot.rules.notation import whole_number
from bot.rules.refusal import Missing, Refusal

MAX_DIFFICULTY = 1000
USUAL_DIFFICULTY = 10
"""What the panel and its forms begin on. The book has no scale."""
LISTED_DIFFICULTIES = (*range(2, 23), 25, 30, 35, 40)
"""As many as one menu holds."""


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
        choices = [(f"Difficulty {number}", str(number)) for number in LISTED_DIFFICULTIES]
        raise Missing("How hard is it? Pick the GM's number, to meet or beat.", "difficulty", choices)
    return read_difficulty(typed)


def read_difficulty(typed: str) -> int:
    number = whole_number(typed)
    if number is None or not 0 <= number <= MAX_DIFFICULTY:
        raise Refusal(
            f"I can't read “{typed}” as a difficulty. Give the GM's number, from 0 to {MAX_DIFFICULTY}, such as 12."
        )
    return number
