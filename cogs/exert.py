"""/exert"""

from bot.rules.atomic_d6 import harm
from bot.rules.atomic_d6.character import Character
from bot.table.actions import command
from bot.table.table import Table
from bot.views.atomic_d6.harm import tell_tracks
from bot.views.reply import Reply
from bot.views.text import bold, quote
from cogs.common.atomic_d6 import GAME
from cogs.common.options import Note, Who


@command(game=GAME)
def exert(table: Table, character: Who = None, note: Note = None) -> Reply:
    """Spend a Stamina on something taxing, such as a sprint."""
    sheet = harm.exert(table.controlled(character, Character))
    table.save(sheet)
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} pushes hard.", quote(note))
    tell_tracks(telling, sheet)
    return telling.reply()
