"""Writing a character or a Domain in the layout of the Atomic D6 rulebook."""

from bot.rules.atomic_d6.traits import Roller
from bot.sheets.layouts.atomic_d6 import LAYOUT

MARK = LAYOUT.mark


def write(sheet: Roller) -> str:
    return LAYOUT.write(sheet)
