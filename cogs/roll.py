"""/roll"""

from typing import Annotated

from bot.rules import plain_sum, plain_syntax
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views import plain_dice
from bot.views.reply import Reply, seen_by, told
from cogs.common.options import Hidden, Note


@command(always=True)
def roll(
    table: Table,
    dice: Annotated[
        str,
        Option("Such as 2d6+1, 4d6kh3, 2d6!, 6d10>=7, 4dF, 3 1d20 or d20+5; 2d6 fire", most=plain_syntax.MAX_LENGTH),
    ],
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Roll plain dice. It needs no campaign."""
    rolls = [plain_sum.work(expression, table.dice) for expression in plain_syntax.parse(dice)]
    return told(*plain_dice.rolled(table.actor.name, rolls, note), audience=seen_by(hidden=hidden))
