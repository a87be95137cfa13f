"""/character create, import and export."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from bot.rules import names, upkeep
from bot.rules.game import Draft
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet
from bot.rules.values import MAX_NAME, Json, dump, load, new_id
from bot.sheets import json_sheet, portrait
from bot.table.actions import Option, Then, action
from bot.table.table import Table
from bot.views.campaign import confirmation, kind_name
from bot.views.game import bonuses_read, show_sheet, view_of
from bot.views.reply import PLAY, Box, Form, Reply, private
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


@group.command(newcomers=True)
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
    kind = kind or Kind.PLAYER
    table.require_campaign()
    owner = _owner(table, kind, hidden=hidden)
    _check_figures(table, bonus, stamina, wounds)
    if count > 1 and owner is not None:
        raise Refusal("Only NPCs come several at a time. Add kind npc, or leave out count.")
    if not name:
        args = {"kind": kind, "count": count, "stamina": stamina, "wounds": wounds, "hidden": hidden}
        return Form("Create a character", "character create", _boxes(table, concept, bonus), args)
    called = names.numbered(name, count, table.campaign.all(Sheet))
    drafts = [Draft(new_id(), each, kind, owner, concept or "", bonus, stamina, wounds) for each in called]
    made = [table.game.new_sheet(draft, table.campaign) for draft in drafts]
    for sheet in made:
        _seat(table, sheet)
    first = made[0]
    joins = "joins" if count == 1 else "join"
    whose = f"played by {mention(owner)}" if owner else "known only to the GM for now"
    text = f"{listed(bold(sheet.name) for sheet in made)} {joins} {_story(table)}, {whose}."
    steps = view_of(table.game.key).first_steps(table.campaign, first) if count == 1 else []
    return table.about(first, lines(text, _summary(table, first)), [*steps, show_sheet(first), PLAY])


def _check_figures(table: Table, bonus: str | None, stamina: int | None, wounds: int | None) -> None:
    given = {"bonus": bonus, "stamina": stamina, "wounds": wounds}
    unused = [option for option, typed in given.items() if typed is not None and option not in table.game.draft_options]
    if unused:
        raise Refusal(f"{table.game.title} does not use {listed(unused)} here. Leave that out, and see /help.")
    if stamina is not None or wounds is not None:
        table.require_gm("change the length of a track")


def _boxes(table: Table, concept: str | None, bonus: str | None) -> list[Box]:
    boxes = [
        Box("name", "Name", limit=MAX_NAME),
        Box("concept", "Concept", concept or "", required=False, hint="Who they are, in a few words"),
    ]
    if "bonus" in table.game.draft_options:
        boxes.append(Box("bonus", "Starting bonus", bonus or "", required=False, hint="Leave empty for the usual"))
    return boxes


def _story(table: Table) -> str:
    """Outside the campaign's own channels, nobody can take for granted which one a character joins."""
    return "the story" if table.in_own_channel else f"the campaign {bold(table.campaign.name)}"


@group.command(reads=True, newcomers=True)
async def import_(
    table: Table,
    file: transfer.SheetFile = None,
    kind: SheetKind = None,
    *,
    text: str | None = None,
    rest: str | None = None,
) -> Then | Form:
    """Bring in a character sheet, from a file or by pasting it."""
    table.require_campaign()
    _owner(table, kind or Kind.PLAYER)
    if not (file or text):
        return Form("Import a character", "character import", transfer.PASTE, {"kind": kind})
    reading = await transfer.read(table, Sheet.shelf, file, text, rest)
    picture = portrait.as_text(reading.portrait) if reading.portrait else None
    args = {"data": dump(reading.sheet), "notes": reading.notes, "kind": kind, "picture": picture}
    return Then("character.name" if reading.nameless else "character.adopt", args)


@action("character.name", reads=True, newcomers=True)
def give_name(
    _: Table, data: Json, notes: list[str], kind: Kind | None = None, picture: str | None = None, name: str = ""
) -> Then | Form:
    """For a sheet that gives none."""
    args = {"data": data, "notes": notes, "kind": kind, "picture": picture}
    if not name:
        box = Box("name", "Name", limit=MAX_NAME, hint="The sheet gives none")
        return Form("What is this character called?", "character.name", [box], args)
    return Then("character.adopt", args | {"data": data | {"name": name}})


@action("character.adopt", newcomers=True)
def adopt(
    table: Table,
    data: Json,
    notes: list[str],
    kind: Kind | None = None,
    over: str | None = None,
    picture: str | None = None,
) -> Reply:
    sheet = load(table.game.character, data)
    twin = transfer.namesake(table, sheet.name, Sheet)
    if twin and table.game.fate_is_sealed(twin):
        table.require_gm(f"replace {twin.name} at or past death's door")
    sheet, fitted = _fitted(table, sheet, kind, twin)
    if twin and twin.id != over:
        args = {"data": data, "notes": notes, "kind": kind, "over": twin.id, "picture": picture}
        return private(transfer.question(table, twin, sheet), confirmation("character.adopt", args, "Replace"))
    if picture:
        sheet = table.portraits.give(sheet, portrait.from_text(picture))
    _seat(table, sheet)
    arrival = "is replaced" if twin else f"joins {_story(table)}"
    whose = f", played by {mention(sheet.owner)}" if sheet.owner else ""
    text = lines(
        f"{bold(sheet.name)} {arrival}{whose}.",
        _summary(table, sheet),
        transfer.what_changed(table, twin, sheet),
        small(view_of(table.game.key).contents(sheet)),
        small(bonuses_read(sheet.items)),
        transfer.remarks([*notes, *fitted]),
    )
    return table.about(sheet, text, [show_sheet(sheet), PLAY, *transfer.undo_button(table, twin, sheet)])


def _fitted(table: Table, sheet: Sheet, kind: Kind | None, twin: Sheet | None) -> tuple[Sheet, list[str]]:
    """An imported sheet as it would stand in this campaign, and what that changed."""
    if twin and kind in (None, twin.kind):
        kind = twin.kind
        owner = twin.owner
    else:
        kind = kind or (Kind.PLAYER if sheet.kind is Kind.NPC and not table.is_gm else sheet.kind)
        owner = _owner(table, kind)
    sheet = replace(json_sheet.with_id(sheet, twin.id if twin else new_id()), kind=kind, owner=owner)
    sheet = replace(sheet, portrait=twin.portrait if twin else "")
    kept: Sequence[str] = ()
    if twin and not table.is_gm:
        sheet, kept = table.game.carry_over(twin, sheet)
    sheet, changed = table.game.arrive(sheet, table.campaign)
    return sheet, [*kept, *changed]


@group.command(reads=True)
async def export(table: Table, character: Who = None, format: transfer.AsFormat = None) -> Reply:  # noqa: A002
    """Download a character's sheet."""
    return await transfer.export(table, table.controlled(character, Sheet), format)
