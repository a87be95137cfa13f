"""NPCs of the three types, and their Special Traits."""

from dataclasses import replace
from typing import Any

from bot.play import edits
from bot.rules import names
from bot.rules.axiom.attributes import attribute_called
from bot.rules.axiom.character import Character, NpcType, Special
from bot.rules.axiom.npc import cast_as
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.values import new_id
from bot.table.table import Table
from bot.views.axiom import sheet as views
from bot.views.axiom.game import edit_button
from bot.views.card import row
from bot.views.game import show_sheet
from bot.views.reply import Audience, Reply, told
from bot.views.text import bold, dots, listed, small


def make(table: Table, name: str, kind: NpcType, best: str | None, count: int, *, tough: bool) -> Reply:
    table.require_gm("make NPCs")
    everyone = table.campaign.all(Character)
    attribute = attribute_called(table.campaign, best)
    twin = names.same(name, everyone)
    if twin and count == 1:
        sheets = [twin]
    else:
        sheets = [Character(id=new_id(), name=each, kind=Kind.NPC) for each in names.numbered(name, count, everyone)]
    return _introduce(table, [cast_as(sheet, kind, attribute, tough=tough) for sheet in sheets], kind)


def give_type(table: Table, sheet_id: str, kind: NpcType) -> Reply:
    table.require_gm("make NPCs")
    sheet = cast_as(table.sheet(sheet_id, Character), kind, attribute_called(table.campaign, None))
    return _introduce(table, [sheet], kind)


def _introduce(table: Table, sheets: list[Character], kind: NpcType) -> Reply:
    table.save(*sheets)
    first, *others = sheets
    return told(
        dots(listed(bold(sheet.name) for sheet in sheets), f"{kind} NPCs" if others else f"{kind} NPC"),
        row(views.attribute_line(table.campaign, first), views.strain(first)),
        small(views.USUALLY[kind]),
        controls=[] if others else [edit_button(first), show_sheet(first)],
        audience=Audience.PRIVATE,
    )


def set_special(table: Table, character: str, name: str, figures: dict[str, Any]) -> Reply:
    """`figures` are the fields of `Special` to set."""
    table.require_gm("set a Special Trait")
    sheet = table.controlled(character, Character)
    if not sheet.is_npc:
        raise Refusal(f"Special Traits are for NPCs. Give {sheet.name} a Talent with /aspect add.")
    special = replace(names.same(name, sheet.specials) or Special(name=name), **figures)
    table.save(replace(sheet, specials=names.put(sheet.specials, special)))
    return table.about(sheet, f"{bold(sheet.name)} has the Special Trait {views.special_line(special)}")


def remove_special(table: Table, character: str, name: str) -> Reply:
    table.require_gm("remove a Special Trait")
    sheet = table.controlled(character, Character)
    telling = table.telling()
    edits.lose(table, telling, sheet, "specials", name, "Special Trait")
    return telling.reply()
