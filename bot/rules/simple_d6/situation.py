"""What is asked of a roll, in this game's terms."""

from dataclasses import dataclass

from bot.rules.ask import Ask
from bot.rules.notation import dice_count
from bot.rules.refusal import Refusal


@dataclass(frozen=True)
class Situation:
    """It is stored with posted buttons, so a new field needs a default. Those named as on `Ask` mean the same."""

    using: str | None = None
    dice: int = 0
    penalty: int = 0
    advanced: bool = False
    team: int = 0
    karma: bool = False
    feat: str = ""
    """As `using`, except that what is on no sheet is a label for the task."""
    malus: bool = False
    note: str | None = None
    hidden: bool = False
    called: bool = False
    secret: bool = False
    unseen: bool = False
    forced: bool = False
    """The roll cannot be declined, so it keeps one die whatever hinders it."""


def read_number(typed: str | None, what: str) -> int:
    number = dice_count(typed or "0")
    if number is None or abs(number) > 100:
        raise Refusal(f"In Simple D6, {what}: a whole number up to 100, such as 2.")
    return number


def situation_of(ask: Ask) -> Situation:
    """A difficulty of 2 and one of -2 both take 2 off the result, since people write it either way."""
    return Situation(
        using=ask.using,
        dice=read_number(ask.bonus, "bonus is dice"),
        penalty=abs(read_number(ask.difficulty, "difficulty is the Point Penalty")),
        feat=ask.feat,
        malus=ask.malus,
        note=ask.note,
        hidden=ask.hidden,
        called=ask.called,
        secret=ask.secret,
        unseen=ask.unseen,
    )
