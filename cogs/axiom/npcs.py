"""/axiom npc and special."""

from dataclasses import replace
from typing import Annotated, Any

from bot.rules import names
from bot.rules.axiom.attributes import attribute_called
from bot.rules.axiom.character import MAX_SLOTS, Character, Immunity, NpcType, Special
from bot.rules.axiom.game import KEY
from bot.rules.axiom.npc import cast_as
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.values import MAX_NAME, new_id
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.axiom import sheet as views
from bot.views.axiom.game import edit_button
from bot.views.game import show_sheet
from bot.views.reply import Reply, private
from bot.views.text import bold, dots, lines, listed, small
from cogs.axiom import group
from cogs.axiom import options as o
from cogs.common.options import from_sheet, plain

specials = group.group("special", "Special Traits")


def _npcs(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.npc_type or "") for sheet in table.mine(Character) if sheet.is_npc]


Npc = Annotated[str, Option("Which NPC", _npcs)]
SpecialName = Annotated[str, Option("Its name", from_sheet(Character, lambda s: plain(s.specials)), most=MAX_NAME)]


def _introduce(table: Table, sheets: list[Character], kind: NpcType) -> Reply:
    table.save(*sheets)
    first = sheets[0]
    text = lines(
        dots(listed(bold(sheet.name) for sheet in sheets), f"{kind} NPC{'s' * len(sheets[1:2])}"),
        dots(views.attribute_line(table.campaign, first), views.strain(first)),
        small(views.USUALLY[kind]),
    )
    return private(text, [] if sheets[1:] else [edit_button(first), show_sheet(first)])


@group.command()
def npc(
    table: Table,
    name: Annotated[str, Option("A new NPC, or one to recast", _npcs, most=MAX_NAME)],
    type: Annotated[NpcType, Option("1, 2 or 5 Strain slots")],  # noqa: A002
    best: Annotated[str | None, Option("Its best Attribute", o.attribute_names)] = None,
    tough: Annotated[bool, Option("Use the book's higher figures")] = False,
    count: Annotated[int, Option("Make several, numbered", least=1, most=25)] = 1,
) -> Reply:
    """Make an NPC of one of the three types (GM)."""
    table.require_gm("make NPCs")
    everyone, attribute = table.campaign.all(Character), attribute_called(table.campaign, best)
    twin = names.same(name, everyone)
    if count == 1:
        sheets = [twin or Character(id=new_id(), name=name, kind=Kind.NPC)]
    else:
        sheets = [Character(id=new_id(), name=each, kind=Kind.NPC) for each in names.numbered(name, count, everyone)]
    return _introduce(table, [cast_as(sheet, type, attribute, tough=tough) for sheet in sheets], type)


@action("axiom.cast", game=KEY)
def cast(table: Table, sheet: str, kind: NpcType) -> Reply:
    table.require_gm("make NPCs")
    return _introduce(
        table, [cast_as(table.sheet(sheet, Character), kind, attribute_called(table.campaign, None))], kind
    )


@specials.command("set")
def set_(
    table: Table,
    character: Npc,
    name: SpecialName,
    description: Annotated[str | None, Option("What it does")] = None,
    deals: Annotated[int | None, Option("Strain on a hit", least=1, most=MAX_SLOTS)] = None,
    actions: Annotated[int | None, Option("Actions a turn", least=1, most=10)] = None,
    absorbs: Annotated[int | None, Option("Strain taken off each hit", most=MAX_SLOTS)] = None,
    immune: Annotated[Immunity | None, Option("What attacks cannot inflict")] = None,
    concealed: Annotated[bool | None, Option("Never name it to players")] = None,
    negated: Annotated[bool | None, Option("The players have got round it")] = None,
) -> Reply:
    """Give an NPC a Special Trait, or change one (GM)."""
    table.require_gm("set a Special Trait")
    sheet = table.controlled(character, Character)
    if not sheet.is_npc:
        raise Refusal(f"Special Traits are for NPCs. Give {sheet.name} a Talent with /axiom trait add.")
    typed: dict[str, Any] = {"description": description, "deals": deals, "actions": actions, "absorbs": absorbs}
    typed |= {"immune": immune, "concealed": concealed, "negated": negated}
    given = {field: each for field, each in typed.items() if each is not None}
    special = replace(names.same(name, sheet.specials) or Special(name=name), **given)
    table.save(replace(sheet, specials=names.put(sheet.specials, special)))
    return table.about(sheet, f"{bold(sheet.name)} has the Special Trait {views.special_line(special)}")


@specials.command()
def remove(table: Table, character: Npc, name: SpecialName) -> Reply:
    """Remove a Special Trait (GM)."""
    table.require_gm("remove a Special Trait")
    sheet = table.controlled(character, Character)
    special = names.find(name, sheet.specials, "Special Trait")
    table.save(replace(sheet, specials=names.without(sheet.specials, special)))
    return table.about(sheet, f"{bold(sheet.name)} loses the Special Trait {bold(special.name)}.")
