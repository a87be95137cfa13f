"""Gaining and losing Talents, Skillsets and Conditions."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from bot.play import edits
from bot.rules import names
from bot.rules.axiom import growth, harm
from bot.rules.axiom.attributes import places
from bot.rules.axiom.character import Character, Trait
from bot.rules.axiom.pool import Edge
from bot.rules.clock import Span
from bot.rules.refusal import Refusal
from bot.table.table import Table
from bot.views.axiom.sheet import edge_gained, edge_name
from bot.views.reply import Reply, Telling
from bot.views.text import bold


@dataclass(frozen=True)
class Revision:
    """All that is written about a Talent, Skillset or Condition."""

    name: str
    bears_on: str | None
    when: str
    description: str


def gain(table: Table, telling: Telling, sheet: Character, edge: Edge) -> None:
    line = edge_gained(table.campaign, edge)
    if isinstance(edge, Trait):
        growth.learn(sheet, edge, freely=table.is_gm)  # It refuses a player who has no room.
        edits.gain(table, telling, sheet, "traits", edge, "a Talent or Skillset", line)
        return
    table.save(harm.with_conditions(sheet, names.add(sheet.health.conditions, edge, "a Condition")))
    telling.detail(sheet, f"{bold(sheet.name)} gains {line}")


def lose(table: Table, telling: Telling, sheet: Character, name: str, among: Sequence[Edge], what: str) -> None:
    edge = names.find(name, among, what)
    if isinstance(edge, Trait):
        kind = edge.kind.value
        table.save(replace(sheet, traits=names.without(sheet.traits, edge)))
    else:
        kind = "Condition"
        table.save(harm.with_conditions(sheet, names.without(sheet.health.conditions, edge)))
    telling.detail(sheet, f"{bold(sheet.name)} loses the {kind} {bold(edge.name)}.")


def revise(table: Table, character: str, name: str, revision: Revision, *, condition: bool) -> Reply:
    sheet = table.controlled(character, Character)
    written: dict[str, Any] = asdict(revision) | {"bears_on": places(table.campaign, revision.bears_on)}
    edge: Edge
    if condition:
        held = names.find(name, sheet.health.conditions, "Condition")
        edge = replace(held, **written)
        sheet = harm.with_conditions(sheet, names.swap(sheet.health.conditions, held, edge))
    else:
        known = names.find(name, sheet.traits, "Talent or Skillset")
        edge = replace(known, **written)
        sheet = replace(sheet, traits=names.swap(sheet.traits, known, edge))
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)} now has {edge_gained(table.campaign, edge)}")


def set_duration(table: Table, sheet_id: str, name: str, lasts: str, *, hidden: bool) -> Reply:
    """The GM's ruling on a Condition that a roll left. `lasts` is a number of Beats, or a longer span."""
    table.require_gm("say how long a Condition lasts")
    sheet = table.sheet(sheet_id, Character)
    held = names.same(name, sheet.health.conditions)
    if held is None:
        raise Refusal(f"That is out of date: {sheet.name} no longer has that Condition.")
    if lasts.isdecimal():
        condition = harm.lasting(held, Span.BEAT, int(lasts))
    else:
        condition = harm.lasting(held, Span(lasts))
    table.save(harm.with_conditions(sheet, names.put(sheet.health.conditions, condition)))
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} has the Condition {edge_name(table.campaign, condition, bold)}.")
    return telling.reply(hidden=hidden)
