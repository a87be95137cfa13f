"""A roll from its terms to its result."""

from dataclasses import dataclass

from bot.rules.classic import combat
from bot.rules.classic.chance import Chance, Roll, throw
from bot.rules.classic.character import Character
from bot.rules.classic.purpose import Purpose
from bot.rules.classic.terms import Terms
from bot.rules.dice import Dice


@dataclass(frozen=True)
class Rolled:
    sheet: Character | None
    """As the roll left it. A GM can roll with none."""
    asked: Chance
    """Before anything moved it."""
    terms: Terms
    roll: Roll

    @property
    def roller_is_hit(self) -> bool:
        return self.terms.purpose in (Purpose.DEFEND, Purpose.SKIRMISH) and not self.roll.succeeded


def make(sheet: Character | None, asked: Chance, terms: Terms, dice: Dice) -> Rolled:
    if sheet and terms.purpose is Purpose.DEFEND:
        defence = combat.defend(sheet, asked, dice, terms.rungs)
        return Rolled(defence.sheet, asked, terms, defence.roll)
    return Rolled(sheet, asked, terms, throw(terms.moved(asked), dice))
