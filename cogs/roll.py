"""/roll"""

from typing import Annotated

from bot.rules import notation
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views import dice as views
from bot.views.reply import Reply, seen_by, told
from cogs.common.options import Hidden, Note


@command(always=True)
def roll(
    table: Table,
    dice: Annotated[str, Option("Such as 2d6+1, d20, or 4d6kh3 to keep the highest three")],
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Roll plain dice. It needs no campaign."""
    thrown = notation.throw(notation.parse(dice), table.dice)
    return told(*views.thrown(table.actor.name, dice, thrown, note), audience=seen_by(hidden=hidden))
