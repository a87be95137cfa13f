"""/cast"""

from typing import Annotated

from bot.play import options as o
from bot.play.shared import Spell
from bot.play.verbs import verbs_of
from bot.rules.sheet import Sheet
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.reply import Reply

_castable = o.from_game(lambda table, sheet: table.game.castable(table.campaign, sheet))


@command(shared=True, repeats=True)
def cast(
    table: Table,
    spell: Annotated[
        str, Option("A spell or Power of yours, or any that you describe", _castable, otherwise="new spell")
    ],
    difficulty: o.Difficulty = None,
    character: o.Who = None,
    *,
    working: Spell,
    options: o.RollOptions,
) -> Reply:
    """Cast a spell, or use a Power."""
    sheet = table.controlled(character, Sheet)
    return verbs_of(table.game.key).cast(table, sheet, o.asked(table, spell, difficulty, options), working)
