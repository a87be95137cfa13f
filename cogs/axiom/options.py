"""The options that Axiom's commands share. Their words are few, since the whole group has 8,000 characters."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from bot.play import options as shared
from bot.play.options import MAX_LIST, MAX_NOTE, from_sheet, known_characters, my_characters
from bot.rules.ask import Ask
from bot.rules.axiom.character import Character
from bot.rules.axiom.game import attribute_figures
from bot.rules.axiom.modifiers import edge_kind
from bot.rules.axiom.pool import Edge, edges, is_evident
from bot.rules.axiom.setup import Extras
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Options, Suggestions, Typed
from bot.table.table import Table
from bot.views.axiom.sheet import gear_figures

MAX_CIRCUMSTANCES = 1_000_000


def attribute_names(table: Table, _: Typed) -> Suggestions:
    return attribute_figures(table.campaign, None)


def edge_figures(found: Iterable[Edge]) -> Suggestions:
    return [(edge.name, edge_kind(edge)) for edge in found]


def kit(sheet: Character) -> Suggestions:
    return [(gear.name, gear_figures(gear)) for gear in sheet.kit]


def _usable(table: Table, typed: Typed) -> Suggestions:
    figures = dict(shared.usable(table, {**typed, "feat": typed.get("attribute")}))
    for edge in edges(table.controlled(typed.get("character"), Character)):
        figures[edge.name] = f"{edge_kind(edge)}, {figures[edge.name]}" if edge.name in figures else edge_kind(edge)
    return figures.items()


def _their_edges(table: Table, typed: Typed) -> Suggestions:
    sheet = shared.opponent(table, typed)
    if not isinstance(sheet, Character):
        return ()
    return edge_figures(edge for edge in edges(sheet) if table.reads(sheet) or is_evident(edge))


def _their_kit(table: Table, typed: Typed) -> Suggestions:
    sheet = shared.opponent(table, typed)
    return kit(sheet) if isinstance(sheet, Character) and table.reads(sheet) else ()


own_attributes = shared.rollable
own_traits = from_sheet(Character, lambda sheet: edge_figures(sheet.traits))
own_conditions = from_sheet(Character, lambda sheet: edge_figures(sheet.health.conditions))
own_kit = from_sheet(Character, kit)

Who = Annotated[str | None, Option("Who (default: you)", my_characters)]
Whom = Annotated[str | None, Option("Who, with commas (default: you)", my_characters, many=True, most=MAX_LIST)]
Hidden = Annotated[bool, Option("Only you and the GM see it")]
AttributeName = Annotated[str, Option("Which Attribute", own_attributes)]
Against = Annotated[str | None, Option("Who opposes you", known_characters)]
TheirAttribute = Annotated[str | None, Option("Their Attribute (default: the same)", attribute_names)]
TheirEdges = Annotated[
    str | None, Option("Their Talents, Skillsets, Conditions", _their_edges, many=True, most=MAX_LIST)
]
TheirItems = Annotated[str | None, Option("Their items (default: their guard)", _their_kit, many=True, most=MAX_LIST)]
Inflicts = Annotated[str | None, Option("A Condition to inflict instead of Strain", most=MAX_NAME)]


@dataclass(frozen=True)
class Terms(Options):
    """What every Action Roll takes. `unfavorable` is this game's malus."""

    difficulty: Annotated[str | None, Option("Default: Normal", shared.difficulties)] = None
    using: Annotated[str | None, Option("Talents, Skillsets, Conditions, gear", _usable, many=True, most=MAX_LIST)] = (
        None
    )
    item: Annotated[str | None, Option("Your items, or a Quality", own_kit, many=True, most=MAX_LIST)] = None
    favorable: Annotated[int, Option("Other things that help", most=MAX_CIRCUMSTANCES)] = 0
    unfavorable: Annotated[int, Option("Other things that hinder", most=MAX_CIRCUMSTANCES)] = 0
    bonus: Annotated[str | None, Option("Added to the total, such as +1")] = None
    note: Annotated[str | None, Option("What you are doing", most=MAX_NOTE)] = None
    hidden: Hidden = False

    def ask(self, table: Table, attribute: str | None) -> Ask:
        return shared.asked(table, attribute, self.difficulty, self)

    @property
    def extras(self) -> Extras:
        return Extras(self.favorable, self.unfavorable, self.item, option="attribute")


def given(**typed: Any) -> dict[str, Any]:
    """The options that were filled in."""
    return {field: figure for field, figure in typed.items() if figure is not None}
