"""Gaining and losing Talents, Skillsets and Conditions."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import edits
from bot.rules import names
from bot.rules.axiom import growth, harm
from bot.rules.axiom.character import Character, Trait
from bot.rules.axiom.pool import Edge
from bot.table.table import Table
from bot.views.axiom.sheet import edge_gained
from bot.views.reply import Telling
from bot.views.text import bold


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
