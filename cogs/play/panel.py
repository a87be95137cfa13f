"""Which page of the panel someone sees."""

from dataclasses import replace

from bot.rules.sheet import Kind, Sheet
from bot.table.actions import action, command
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import small
from cogs.play import editing, gm, newcomer, player
from cogs.play.setup import Setup


@command(reads=True, newcomers=True)
async def play(table: Table) -> Reply:
    """Open your private panel, and play by tapping."""
    return replace(await _first_page(table), update=False)


@action(SHOW_PANEL, reads=True, newcomers=True)
async def show(
    table: Table,
    character: str | None = None,
    view: str | None = None,
    entry: str | None = None,
    setup: Setup | None = None,
    change: str | None = None,
    level: str | None = None,
) -> Reply:
    """`entry` is a kind and a name, for `Edit`. `change` is one to the `setup` of the next roll, and so is `level`,
    which gives the menu of difficulties an id of its own.
    """
    if view == newcomer.NEW and table.has_campaign:
        return newcomer.no_character(table)
    if character is None or not table.has_campaign:
        return await _first_page(table)
    sheet = table.campaign.get(character, Sheet)
    if sheet is None or not table.controls(sheet):
        return (await _first_page(table)).plus(small("That character is gone, or is not yours now."))
    if view == editing.EDIT:
        return editing.sheet_page(table, sheet, entry)
    if view == player.REST:
        return player.rest_page(table, sheet)
    return await player.home(table, sheet, (setup or Setup()).changed(change or level))


async def _first_page(table: Table) -> Reply:
    if not table.has_campaign:
        return newcomer.no_campaign()
    if table.is_gm:
        return gm.home(table)
    mine = sorted(table.mine(Sheet), key=lambda sheet: (not sheet.in_play, sheet.kind is not Kind.PLAYER))
    sheet = table.active(Sheet) or next(iter(mine), None)
    return await player.home(table, sheet, Setup()) if sheet else newcomer.no_character(table)
