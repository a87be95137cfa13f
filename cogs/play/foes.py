"""Making opponents from the GM's panel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from bot.play import fields
from bot.play.taps import taps_of
from bot.rules import names, upkeep
from bot.rules.game import Draft
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import MAX_NAME, new_id
from bot.sheets import json_sheet
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.game import show_sheet, view_of
from bot.views.reply import Box, Form, Reply, private
from bot.views.text import bold, dots, escape, lines, listed

HowMany = Annotated[int, Option("How many", least=1, most=25)]
_HOW_MANY = fields.pick("count", "How many", [(str(n), str(n)) for n in (1, 2, 3, 4, 5, 6, 8, 10, 12)], "1")


@action("panel.foe_form", reads=True)
def foe_form(table: Table) -> Form:
    table.require_gm("make NPCs")
    boxes = [
        Box("name", "Name", limit=MAX_NAME - 4),
        Box("concept", "Concept", required=False, hint="Who they are, in a few words"),
        _HOW_MANY,
        *taps_of(table.game.key).foe_fields(table),
    ]
    return Form("New foe", "panel.foe", boxes)


@action("panel.foe")
def foe(
    table: Table,
    name: str,
    concept: str = "",
    count: HowMany = 1,
    strength: str | None = None,
    good_at: str | None = None,
) -> Reply:
    table.require_gm("make NPCs")
    game = table.game
    called = names.numbered(name, count, table.campaign.all(Sheet))
    blanks = [game.new_sheet(Draft(new_id(), each, Kind.NPC, None, concept), table.campaign) for each in called]
    return _bring_on(table, [taps_of(game.key).foe(table, sheet, strength, good_at) for sheet in blanks])


def _original(table: Table, character: str) -> Sheet:
    table.require_gm("make NPCs")
    sheet = table.sheet(character, Sheet)
    if not table.campaign.is_secret(sheet):
        raise Refusal(f"{sheet.name} is a player's. Only your own sheets can be copied.")
    return sheet


@action("panel.copy_form", reads=True)
def copy_form(table: Table, character: str) -> Form:
    sheet = _original(table, character)
    name = Box("name", "Name", sheet.name.rstrip("0123456789 ")[: MAX_NAME - 4] or "Foe", limit=MAX_NAME - 4)
    return Form("Copy a foe", "panel.copy", [name, _HOW_MANY], {"character": sheet.id})


@action("panel.copy")
def copy(table: Table, character: str, name: str, count: HowMany = 1) -> Reply:
    fresh = taps_of(table.game.key).rested(_original(table, character))
    taken = table.campaign.all(Sheet)
    called = (
        names.numbered(name, count + 1, taken)[:count]
        if names.same(name, taken)
        else names.numbered(name, count, taken)
    )
    return _bring_on(table, [replace(json_sheet.with_id(fresh, new_id()), name=each) for each in called])


def _bring_on(table: Table, sheets: Sequence[Sheet]) -> Reply:
    for sheet in sheets:
        upkeep.check_room(table.campaign, sheet)
        table.save(sheet)
    first = sheets[0]
    ready = f"{listed(bold(sheet.name) for sheet in sheets)} {'is' if len(sheets) == 1 else 'are'} ready"
    status = dots(escape(first.concept), view_of(table.game.key).status(table.campaign, first))
    return private(lines(f"{ready}, and known only to you for now.", status), [show_sheet(first)])
