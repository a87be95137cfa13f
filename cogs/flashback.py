"""/flashback"""

from bot.play import party
from bot.play.options import Note, Several, Who
from bot.rules.atomic_d6 import flashbacks
from bot.rules.atomic_d6.character import Character
from bot.table.actions import Group
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import bold, count, lines, quote, small
from cogs.common.atomic_d6 import GAME

group = Group("flashback", "Remember a scene that already happened", GAME)


def _granted(sheet: Character) -> tuple[Character, str]:
    sheet = flashbacks.grant(sheet)
    return sheet, f"{bold(sheet.name)} now holds {count(sheet.flashbacks, 'Flashback')}."


@group.command()
def grant(table: Table, characters: Several = None) -> Reply:
    """Give each character a Flashback to spend later (GM)."""
    return party.award(table, characters, Character, "grant Flashbacks", _granted)


@group.command()
def spend(table: Table, note: Note = None, character: Who = None) -> Reply:
    """Spend a Flashback to play out something that you did earlier."""
    sheet = flashbacks.spend(table.controlled(character, Character))
    table.save(sheet)
    left = small(f"{count(sheet.flashbacks, 'Flashback')} left. It can add to the past, never undo it.")
    return table.about(sheet, lines(f"{bold(sheet.name)} spends a **Flashback**.", quote(note), left))
