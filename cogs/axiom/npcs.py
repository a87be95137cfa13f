"""/axiom npc and special."""

from typing import Annotated

from bot.play.axiom import npcs
from bot.play.options import from_sheet, plain
from bot.rules.axiom.character import MAX_SLOTS, Character, Immunity, NpcType
from bot.rules.axiom.game import KEY
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.axiom import group
from cogs.axiom import options as o

specials = group.group("special", "Special Traits")


def _npcs(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.npc_type or "") for sheet in table.mine(Character) if sheet.is_npc]


Npc = Annotated[str, Option("Which NPC", _npcs)]
SpecialName = Annotated[str, Option("Its name", from_sheet(Character, lambda s: plain(s.specials)), most=MAX_NAME)]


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
    return npcs.make(table, name, type, best, count, tough=tough)


@action("axiom.cast", game=KEY)
def cast(table: Table, sheet: str, kind: NpcType) -> Reply:
    return npcs.give_type(table, sheet, kind)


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
    figures = o.given(description=description, deals=deals, actions=actions, absorbs=absorbs)
    figures |= o.given(immune=immune, concealed=concealed, negated=negated)
    return npcs.set_special(table, character, name, figures)


@specials.command()
def remove(table: Table, character: Npc, name: SpecialName) -> Reply:
    """Remove a Special Trait (GM)."""
    return npcs.remove_special(table, character, name)
