"""Advancements, for characters and Domains alike."""

from collections.abc import Sequence

from bot.rules.atomic_d6 import advancement
from bot.rules.atomic_d6.advancement import Figure, Size
from bot.rules.atomic_d6.traits import Roller
from bot.rules.names import in_order
from bot.table.table import Table
from bot.views.atomic_d6.progress import tell_advancement
from bot.views.reply import Reply


def advance(table: Table, sheets: Sequence[Roller], size: Size, what: Figure, *, lose: bool) -> Reply:
    outcome = advancement.advance(in_order(sheets), size, what, table.dice, lose=lose)
    table.save(*(after for _, after in outcome.sheets))
    telling = table.telling()
    tell_advancement(telling, outcome)
    return telling.reply()
