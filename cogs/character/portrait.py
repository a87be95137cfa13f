"""/character portrait"""

from dataclasses import replace
from typing import Annotated

from bot.play.options import Who
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.sheets.portrait import MAX_PICTURE_BYTES
from bot.table.actions import Option, Then, Upload, action
from bot.table.table import Table
from bot.views.card import Title
from bot.views.reply import Reply
from bot.views.text import bold, small
from cogs.character import group

Picture = Annotated[Upload | None, Option("A picture, as your phone saves it", most=MAX_PICTURE_BYTES)]


@group.command(reads=True)
async def portrait(
    table: Table,
    file: Picture = None,
    character: Who = None,
    remove: Annotated[bool, Option("Take the portrait off")] = False,
) -> Then:
    """Give a character a portrait, which shows on their rolls and their sheet."""
    sheet = table.owned(character, Sheet)
    if bool(file) == remove:
        raise Refusal("Attach a picture as the file option, or set remove to take the portrait off.")
    picture = await table.portraits.shrink(file.content) if file else None
    return Then("character.picture", {"character": sheet.id, "picture": picture})


@action("character.picture")
def set_portrait(table: Table, character: str, picture: bytes | None = None) -> Reply:
    sheet = table.owned(character, Sheet)
    if picture is None:
        if not sheet.portrait:
            raise Refusal(f"{sheet.name} has no portrait to take off.")
        table.save(replace(sheet, portrait=""))
        return table.about(sheet, f"{bold(sheet.name)} has no portrait now.")
    sheet = table.portraits.give(sheet, picture)
    table.save(sheet)
    return table.about(sheet, [Title(sheet, "New portrait"), small("It shows on each of their cards.")])
