"""/hit"""

from bot.play import party
from bot.play.options import Whom
from bot.play.shared import Blow
from bot.play.verbs import verbs_of
from bot.rules.sheet import Sheet
from bot.table.actions import command
from bot.table.table import Table
from bot.views.reply import Reply


@command(shared=True)
def hit(table: Table, character: Whom = None, *, blow: Blow) -> Reply:
    """Take harm: hits, damage or Strain, as your game counts it."""
    sheets = table.controlled_each(character, Sheet)
    verbs = verbs_of(table.game.key)
    return party.for_each(
        table, sheets, lambda telling, sheet: verbs.hit(table, telling, sheet, blow), hidden=blow.hidden
    )
