"""Axiom on the panel."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.axiom import boxes, deeds, entries, gm_forms
from bot.play.fields import Choices, Fields
from bot.play.taps import ITEM, Taps
from bot.rules import names
from bot.rules.axiom import creation, npc
from bot.rules.axiom.attributes import attribute_called
from bot.rules.axiom.character import PLAYER_SLOTS, Character, Gear, NpcType, Special
from bot.table.table import Table
from bot.views.axiom.game import arrange_menu, edit_button, upgrade_menu
from bot.views.axiom.goods import wealth_menu
from bot.views.axiom.harm import downtime_button
from bot.views.reply import Box, Control, Form, Menu
from bot.views.text import count

_STEPS_SHOWN = 2
"""The next one, and a way past it."""


class AxiomTaps(Taps[Character]):
    def usual_difficulty(self) -> str:
        return boxes.USUAL_DIFFICULTY

    def urgent(self, table: Table, sheet: Character) -> Sequence[Control]:
        if sheet.incapacity and not sheet.health.removed:
            return [replace(downtime_button(sheet), style="primary", repeat=True)]
        return []

    def extras(self, table: Table, sheet: Character) -> Sequence[Control]:
        return [deeds.menu(table, sheet)]

    def to_choose(self, table: Table, sheet: Character) -> tuple[Sequence[str], Sequence[Control]]:
        steps = _npc_steps(sheet) if sheet.is_npc else _steps(table, sheet)
        return [left for left, _ in steps], [control for _, control in steps[:_STEPS_SHOWN]]

    def attack(self, table: Table, sheet: Character, targets: Choices) -> Form:
        return deeds.attack(table, sheet, targets)

    def can_cast(self, table: Table, sheet: Character) -> bool:
        return sheet.power > 0

    def cast(self, table: Table, sheet: Character, targets: Choices) -> Form:
        return deeds.cast(table, sheet, targets)

    def harm(self, table: Table, form: Fields) -> list[Box]:
        return [*boxes.number("amount", "Strain", range(1, 7), 1), *form.box("hidden", "Hide it from the table")]

    def advance(self, table: Table) -> Form:
        return gm_forms.advance(table)

    def for_the_gm(self, table: Table) -> Sequence[Control]:
        return gm_forms.controls(table)

    def foe_fields(self, table: Table) -> list[Box]:
        ranks = [(f"{rank.name} · {count(rank.slots, 'Strain slot')}", rank.name) for rank in npc.RANKS]
        every = gm_forms.attribute_names(table)
        return [
            fields.pick("strength", "Type", ranks, npc.USUAL_RANK),
            fields.pick("good_at", "Best Attribute (a Shadow has none)", every, every[0][1]),
        ]

    def foe(self, table: Table, sheet: Character, strength: str | None, good_at: str | None) -> Character:
        rank = names.find(strength or npc.USUAL_RANK, npc.RANKS, "type")
        return npc.ready(sheet, rank, attribute_called(table.campaign, good_at))

    def rested(self, sheet: Character) -> Character:
        return npc.fresh(sheet)

    def entries(self, table: Table, sheet: Character) -> dict[str, Sequence[str]]:
        return {entries.KIND: list(entries.listed(table, sheet))}

    def entry(self, table: Table, sheet: Character, kind: str, name: str) -> Sequence[Control]:
        chosen = entries.listed(table, sheet)[name]
        if isinstance(chosen, Gear):
            return [*entries.for_gear(table, sheet, chosen), *super().entry(table, sheet, ITEM, chosen.name)]
        if isinstance(chosen, Special):
            return entries.for_special(table, sheet, chosen)
        return entries.for_edge(table, sheet, chosen)

    def additions(self, table: Table, sheet: Character) -> Sequence[Control]:
        return entries.additions(table, sheet)


def _steps(table: Table, sheet: Character) -> list[tuple[str, Control]]:
    """An upgrade that is waiting, then the steps of creation in the book's order."""
    steps: list[tuple[str, Control]] = []
    if sheet.upgrades:
        steps.append((count(sheet.upgrades, "upgrade"), upgrade_menu(sheet)))
    if sheet.attributes_unpicked:
        steps.append(("Attributes", replace(arrange_menu(table.campaign, sheet), label="Choose your Attributes")))
    if left := creation.traits_left(sheet):
        steps.append((", ".join(count(number, kind) for kind, number in left.items()), edit_button(sheet)))
    if creation.needs_items(sheet):
        steps.append(("any items", entries.add_item(table, sheet)))
    if creation.needs_wealth(sheet):
        steps.append(("Wealth", wealth_menu(sheet)))
    return steps


def _npc_steps(sheet: Character) -> list[tuple[str, Control]]:
    if sheet.npc_type or sheet.slots != PLAYER_SLOTS:
        return []
    kinds = [(kind.value, kind.value) for kind in NpcType]
    return [("its type", Menu("Choose its type", "axiom.cast", "kind", kinds, {"sheet": sheet.id}, repeat=True))]


TAPS = AxiomTaps()
