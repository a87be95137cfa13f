"""The options that Axiom's commands share. Their words are few, since the whole group has 8,000 characters."""

from typing import Annotated

from bot.rules.axiom.character import Character, Condition
from bot.rules.axiom.game import GAME, attribute_figures
from bot.rules.axiom.pool import Edge, edges
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.axiom.sheet import gear_figures
from cogs.common.options import MAX_LIST, MAX_NOTE, from_sheet, known_characters, my_characters

MAX_CIRCUMSTANCES = 1_000_000


def own_attributes(table: Table, typed: Typed) -> Suggestions:
    named = typed.get("character")
    return attribute_figures(table.campaign, table.controlled(named, Character) if named else table.active(Character))


def attribute_names(table: Table, _: Typed) -> Suggestions:
    return attribute_figures(table.campaign, None)


def _edge_figures(found: list[Edge]) -> Suggestions:
    return [
        (e.name, f"{'positive' if e.positive else 'negative'} Condition" if isinstance(e, Condition) else e.kind)
        for e in found
    ]


def kit(sheet: Character) -> Suggestions:
    return [(gear.name, gear_figures(gear)) for gear in sheet.kit]


def visible_edges(table: Table, sheet: Character) -> list[Edge]:
    """What the caller may name on someone else's sheet."""
    return edges(sheet) if table.reads(sheet) else [c for c in sheet.health.conditions if c.evident]


def _opponent(table: Table, typed: Typed) -> Character:
    return table.target(typed.get("against") or typed.get("target") or "", Character)


def _their_edges(table: Table, typed: Typed) -> Suggestions:
    return _edge_figures(visible_edges(table, _opponent(table, typed)))


def _their_kit(table: Table, typed: Typed) -> Suggestions:
    sheet = _opponent(table, typed)
    return kit(sheet) if table.reads(sheet) else []


own_traits = from_sheet(Character, lambda sheet: _edge_figures([*sheet.traits]))
own_conditions = from_sheet(Character, lambda sheet: _edge_figures([*sheet.health.conditions]))
_own_edges = from_sheet(Character, lambda sheet: _edge_figures(edges(sheet)))
own_kit = from_sheet(Character, kit)

Who = Annotated[str | None, Option("Who (default: you)", my_characters)]
Hidden = Annotated[bool, Option("Only you and the GM see it")]
Note = Annotated[str | None, Option("What you are doing", most=MAX_NOTE)]
AttributeName = Annotated[str, Option("Which Attribute", own_attributes)]
Difficulty = Annotated[str | None, Option("Default: Normal", lambda *_: GAME.difficulties())]
Favorable = Annotated[int, Option("Other things that help", most=MAX_CIRCUMSTANCES)]
Unfavorable = Annotated[int, Option("Other things that hinder", most=MAX_CIRCUMSTANCES)]
Using = Annotated[str | None, Option("Your Talents, Skillsets, Conditions", _own_edges, many=True, most=MAX_LIST)]
Items = Annotated[str | None, Option("Your items, or a Quality", own_kit, many=True, most=MAX_LIST)]
Against = Annotated[str | None, Option("Who opposes you", known_characters)]
TheirAttribute = Annotated[str | None, Option("Their Attribute (default: the same)", attribute_names)]
TheirEdges = Annotated[
    str | None, Option("Their Talents, Skillsets, Conditions", _their_edges, many=True, most=MAX_LIST)
]
TheirItems = Annotated[str | None, Option("Their items (default: their guard)", _their_kit, many=True, most=MAX_LIST)]
Inflicts = Annotated[str | None, Option("A Condition to inflict instead of Strain", most=MAX_NAME)]
