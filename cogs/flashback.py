"""/flashback"""

from dataclasses import replace

from bot.rules.atomic_d6.character import Character, require_living
from bot.rules.refusal import Refusal
from bot.table.actions import Group
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import bold, count, lines, quote, small
from cogs.common.atomic_d6 import GAME
from cogs.common.options import Note, Several, Who

group = Group("flashback", "Remember a scene that already happened", GAME)


@group.command()
def grant(table: Table, characters: Several = None) -> Reply:
    """Give each character a Flashback to spend later (GM)."""
    table.require_gm("grant Flashbacks")
    telling = table.telling()
    for sheet in table.several(characters, Character):
        table.save(replace(sheet, flashbacks=sheet.flashbacks + 1))
        telling.detail(sheet, f"{bold(sheet.name)} now holds {count(sheet.flashbacks + 1, 'Flashback')}.")
    return telling.reply()


@group.command()
def spend(table: Table, note: Note = None, character: Who = None) -> Reply:
    """Spend a Flashback to play out something that you did earlier."""
    sheet = table.controlled(character, Character)
    require_living(sheet)
    if not sheet.flashbacks:
        raise Refusal(f"{sheet.name} holds no Flashback. The GM gives them out with /flashback grant.")
    table.save(replace(sheet, flashbacks=sheet.flashbacks - 1))
    left = small(f"{count(sheet.flashbacks - 1, 'Flashback')} left. It can add to the past, never undo it.")
    return table.about(sheet, lines(f"{bold(sheet.name)} spends a **Flashback**.", quote(note), left))
