"""Bringing a sheet in and taking it out, for characters and Domains alike."""

import asyncio
from dataclasses import replace
from enum import StrEnum
from typing import Annotated

from pydantic import ValidationError

from bot.rules import names
from bot.rules.game import Draft
from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.rules.values import MAX_TEXT
from bot.sheets import files
from bot.sheets.reading import NO_ID, Reading
from bot.table.actions import Option, Upload
from bot.table.table import Table
from bot.views.differences import differences
from bot.views.reply import Box, Button, File, Reply, private
from bot.views.text import bold, escape, lines, mention, small


class Format(StrEnum):
    MARKDOWN = "markdown"
    JSON = "json"


SheetFile = Annotated[
    Upload | None,
    Option("The sheet: text, Word, a spreadsheet or JSON (leave out to paste it)", most=files.MAX_UPLOAD_BYTES),
]
AsFormat = Annotated[Format | None, Option("markdown is for people to read and edit, json is for programs")]

PASTE = (
    Box("text", "Paste the sheet", required=False, long=True, limit=MAX_TEXT),
    Box("rest", "The rest, if it did not fit", required=False, long=True, limit=MAX_TEXT),
    Box("file", "Or attach its file", required=False, kind="file"),
)


async def read(table: Table, shelf: str, file: Upload | None, text: str | None, rest: str | None) -> Reading:
    game = table.game
    content = file.content if file else lines(text, rest).encode()
    reading = await table.read_sheet(content)
    if reading.game is not game:
        raise Refusal(f"That is a sheet for {reading.game.title}, and {table.campaign.name} plays {game.title}.")
    found = reading.sheet.shelf
    if found != shelf:
        raise Refusal(f"{reading.sheet.name} is a {found.replace('domain', 'Domain')} sheet. Use /{found} import.")
    usual = game.new_sheet(Draft(NO_ID, reading.sheet.name), table.campaign)
    return replace(reading, sheet=replace(reading.sheet, **{name: getattr(usual, name) for name in reading.unstated}))


def namesake(table: Table, name: str, cls: type[S]) -> S | None:
    """The sheet that an import of this name would replace. One that the caller does not play is refused."""
    twin = names.same(name, table.campaign.all(cls))
    if twin and not table.controls(twin):
        raise Refusal(f"The name {name} is taken in this campaign. Change it on the sheet, and import again.")
    return twin and table.require_owner(twin)


def question(table: Table, old: Sheet, new: Sheet) -> str:
    """What is asked before an import takes a sheet's place."""
    player = table.campaign.player_of(old)
    if player is None:
        whose = "the GM's"
    else:
        whose = "yours" if player == table.actor.id else f"played by {mention(player)}"
    return lines(
        f"{bold(old.name)} is already here, and is {whose}. Put this sheet in its place?",
        differences("That would change", old, new) or "The two are the same.",
        small("`/undo` brings the old one back."),
    )


def what_changed(table: Table, old: Sheet | None, new: Sheet) -> str:
    """Nothing for a sheet that was a secret, since the list would show it as it was."""
    if old is None or table.campaign.is_secret(old):
        return ""
    return differences("What changed", old, new)


def remarks(notes: list[str]) -> str:
    return lines("**Check these:**", *(f"- {escape(note)}" for note in notes)) if notes else ""


def undo_button(table: Table, old: Sheet | None, new: Sheet) -> list[Button]:
    return [] if old == new else [Button("Undo", "undo.this", {"moment": table.moment})]


async def export(table: Table, sheet: Sheet, wanted: Format | None) -> Reply:
    if wanted is Format.MARKDOWN and not files.has_layout(sheet):
        raise Refusal(f"{table.game.title} has no layout for a written sheet. Export it with format json.")
    picture = await table.portraits.of(sheet)
    advice = f"`/{sheet.shelf} import` brings it back whole."
    content = None
    if wanted is not Format.JSON and files.has_layout(sheet):
        content = await asyncio.to_thread(_written, table, sheet)
        if content is None:
            advice += " It is too long for a written sheet, so this is JSON."
        elif picture:
            advice += " Only the format json holds the portrait too."
    extension = "md" if content else "json"
    content = content or await asyncio.to_thread(files.write_sheet, table.game, sheet, as_json=True, picture=picture)
    if len(content) > files.MAX_UPLOAD_BYTES:
        raise Refusal(f"The sheet of {sheet.name} is too large for Discord. A GM's /campaign export can pack it.")
    file = File(files.file_name(sheet.name, extension), content)
    return private(lines(f"Here is {bold(sheet.name)}.", small(advice)), file=file)


def _written(table: Table, sheet: Sheet) -> bytes | None:
    """The sheet in its game's layout, unless that would be past the limits of an import."""
    try:
        content = files.write_sheet(table.game, sheet, as_json=False)
        files.read_sheet(content)
    except (Refusal, ValidationError):
        return None
    return content
