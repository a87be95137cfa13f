"""/character create, import and export."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names, upkeep
from bot.rules.game import Draft
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import MAX_NAME, Json, dump, load, new_id
from bot.sheets import json_sheet
from bot.table.actions import Option, Then, action
from bot.table.table import Table
from bot.views.campaign import confirmation, kind_name
from bot.views.game import show_sheet, view_of
from bot.views.reply import Box, Form, Reply, private
from bot.views.text import bold, dots, escape, lines, listed, mention, small
from cogs.character import group
from cogs.common import transfer
from cogs.common.options import Who

SheetKind = Annotated[Kind | None, Option("What it is (default: your player character). An npc is the GM's")]


def _owner(table: Table, kind: Kind, *, hidden: bool = False) -> int | None:
    if kind not in table.game.kinds:
        raise Refusal(f"{table.game.title} has no sheet for a {kind}. Choose from {', '.join(table.game.kinds)}.")
    if kind is Kind.NPC or hidden:
        table.require_gm("make NPCs and hidden sheets")
        if kind is Kind.PLAYER:
            raise Refusal("A player character cannot be hidden. Choose the kind npc.")
        return None
    return table.actor.id


def _seat(table: Table, sheet: Sheet) -> None:
    upkeep.check_room(table.campaign, sheet)
    table.save(sheet)
    if sheet.kind is Kind.PLAYER and sheet.owner == table.actor.id:
        table.activate(sheet, table.actor.id)


def _summary(table: Table, sheet: Sheet) -> str:
    return dots(kind_name(sheet), escape(sheet.concept), view_of(table.game.key).status(table.campaign, sheet))


@group.command()
def create(
    table: Table,
    name: Annotated[str | None, Option("Their name (leave out for a form)", most=MAX_NAME)] = None,
    concept: Annotated[str | None, Option("Who they are in a few words, such as Disgraced knight")] = None,
    bonus: Annotated[str | None, Option("Concept Bonus (default: the game's usual, 2 in Atomic D6)")] = None,
    kind: SheetKind = None,
    count: Annotated[int, Option("Make several NPCs at once, numbered (GM)", least=1, most=25)] = 1,
    stamina: Annotated[int | None, Option("A Stamina track of another length (GM)", most=100)] = None,
    wounds: Annotated[int | None, Option("How many Wounds it can take, if not the usual (GM)", most=100)] = None,
    hidden: Annotated[bool, Option("Keep a mount or a vehicle secret, like an NPC (GM)")] = False,
) -> Reply | Form:
    """Make a character: your own, an NPC, a mount or a vehicle."""
    campaign, game, kind = table.campaign, table.game, kind or Kind.PLAYER
    owner, given = _owner(table, kind, hidden=hidden), {"bonus": bonus, "stamina": stamina, "wounds": wounds}
    if unused := [option for option, typed in given.items() if typed is not None and option not in game.draft_options]:
        raise Refusal(f"{game.title} does not use {listed(unused)} here. Leave that out, and see /help.")
    if stamina is not None or wounds is not None:
        table.require_gm("change the length of a track")
    if count > 1 and owner is not None:
        raise Refusal("Only NPCs come several at a time. Add kind npc, or leave out count.")
    if not name:
        boxes = [
            Box("name", "Name", limit=MAX_NAME),
            Box("concept", "Concept", concept or "", required=False, hint="Who they are, in a few words"),
            *[Box("bonus", "Starting bonus", bonus or "", required=False, hint="Leave empty for the usual")]
            * ("bonus" in game.draft_options),
        ]
        args = {"kind": kind, "count": count, "stamina": stamina, "wounds": wounds, "hidden": hidden}
        return Form("Create a character", "character create", boxes, args)
    made = []
    for called in names.numbered(name, count, campaign.all(Sheet)):
        made.append(
            game.new_sheet(Draft(new_id(), called, kind, owner, concept or "", bonus, stamina, wounds), campaign)
        )
        _seat(table, made[-1])
    sheet = made[0]
    whose = f", played by {mention(owner)}" if owner else ", known only to the GM for now"
    text = lines(f"{listed(bold(each.name) for each in made)} {'join' if made[1:] else 'joins'} the story{whose}.")
    steps = [] if made[1:] else view_of(game.key).first_steps(table.campaign, sheet)
    return table.about(sheet, lines(text, _summary(table, sheet)), [*steps, show_sheet(sheet)])


@group.command(reads=True)
async def import_(
    table: Table,
    file: transfer.SheetFile = None,
    kind: SheetKind = None,
    *,
    text: str | None = None,
    rest: str | None = None,
) -> Then | Form:
    """Bring in a character sheet, from a file or by pasting it."""
    _ = table.campaign, _owner(table, kind or Kind.PLAYER)
    if not (file or text):
        return Form("Import a character", "character import", transfer.PASTE, {"kind": kind})
    reading = await transfer.read(table, Sheet.shelf, file, text, rest)
    return Then("character.adopt", {"data": dump(reading.sheet), "notes": reading.notes, "kind": kind})


@action("character.adopt")
def adopt(table: Table, data: Json, notes: list[str], kind: Kind | None = None, over: str | None = None) -> Reply:
    sheet = load(table.game.character, data)
    twin = transfer.namesake(table, sheet.name, Sheet)
    if twin and table.game.fate_is_sealed(twin):
        table.require_gm(f"replace {twin.name} at or past death's door")
    if twin and twin.id != over:
        args = {"data": data, "notes": notes, "kind": kind, "over": twin.id}
        question = f"{bold(twin.name)} is already here. Put this sheet in its place? `/undo` brings the old one back."
        return private(question, confirmation("character.adopt", args, "Replace"))
    if twin and kind in (None, twin.kind):
        kind, owner = twin.kind, twin.owner
    else:
        kind = kind or (Kind.PLAYER if sheet.kind is Kind.NPC and not table.is_gm else sheet.kind)
        owner = _owner(table, kind)
    sheet = replace(json_sheet.with_id(sheet, twin.id if twin else new_id()), kind=kind, owner=owner)
    sheet, changed = table.game.arrive(sheet, table.campaign)
    _seat(table, sheet)
    view = view_of(table.game.key)
    text = lines(
        f"{bold(sheet.name)} {'is replaced' if twin else 'joins the story'}"
        + (f", played by {mention(owner)}." if owner else "."),
        _summary(table, sheet),
        small(view.contents(sheet)),
        transfer.remarks([*notes, *changed]),
    )
    return table.about(sheet, text, [show_sheet(sheet)])


@group.command(reads=True)
async def export(table: Table, character: Who = None, format: transfer.AsFormat = None) -> Reply:  # noqa: A002
    """Download a character's sheet."""
    return await transfer.export(table, table.controlled(character, Sheet), format)
