"""/advance"""

from collections.abc import Sequence
from typing import Annotated

from bot.rules.atomic_d6 import advancement
from bot.rules.atomic_d6.advancement import Figure, Size
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.traits import Roller
from bot.rules.names import in_order
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6.progress import tell_advancement
from bot.views.reply import Reply
from cogs.common.atomic_d6 import GAME
from cogs.common.options import Several

HowLarge = Annotated[Size, Option("small moves it by pips, large by whole dice")]
What = Annotated[Figure, Option("The figure that moves (default: concept)")]
Lose = Annotated[bool, Option("Lower it instead")]


def move(table: Table, sheets: Sequence[Roller], size: Size, what: Figure, *, lose: bool) -> Reply:
    outcome, telling = advancement.advance(in_order(sheets), size, what, table.dice, lose=lose), table.telling()
    table.save(*(after for _, after in outcome.sheets))
    tell_advancement(telling, outcome)
    return telling.reply()


@command(game=GAME)
def advance(
    table: Table, size: HowLarge, what: What = Figure.CONCEPT, characters: Several = None, lose: Lose = False
) -> Reply:
    """Roll one Advancement for the party's Concept Bonus or Wealth (GM)."""
    table.require_gm("award an Advancement")
    return move(table, table.several(characters, Character), size, what, lose=lose)
