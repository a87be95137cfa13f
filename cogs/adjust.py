"""/adjust"""

from bot.play import edits
from bot.play.options import Whom
from bot.play.shared import Figures
from bot.play.verbs import verbs_of
from bot.rules.sheet import Sheet
from bot.table.actions import command
from bot.table.table import Table
from bot.views.reply import Reply


@command(shared=True)
def adjust(table: Table, character: Whom = None, *, figures: Figures) -> Reply:
    """Set any figure on a character's sheet (GM)."""
    verbs = verbs_of(table.game.key)
    return edits.adjust(table, character, Sheet, lambda sheet: verbs.adjust(table, sheet, figures))
