"""Traits and Practiced Maneuvers."""

from typing import Literal

from bot.play import edits, items, party
from bot.play.options import listed_or_none
from bot.play.shared import Trait
from bot.rules import names
from bot.rules.classic import aspects as rules
from bot.rules.classic.character import Aspect, Character
from bot.table.table import Table
from bot.views.classic.sheet import gained
from bot.views.reply import Reply, Telling
from bot.views.text import quote

Listing = Literal["traits", "maneuvers"]
_KINDS: dict[Listing, str] = {"traits": "Trait", "maneuvers": "Maneuver"}


def rolls_listed(table: Table, sheet: Character, typed: str | None) -> tuple[str, ...]:
    """A typed `hinders`, in the sheet's own spelling."""
    return listed_or_none(typed, (name for name, _ in table.game.rollable(table.campaign, sheet)))


def add(table: Table, telling: Telling, sheet: Character, listing: Listing, name: str, trait: Trait) -> None:
    """Adding one again changes whatever options are given, and keeps the rest."""
    changes = items.figures(table, sheet, trait.bonus, trait.helps, trait.when)
    if "bonus" in changes:
        changes["bonus"] = int(changes["bonus"])
    if trait.description:
        changes["description"] = trait.description
    if trait.hinders:
        changes["hinders"] = rolls_listed(table, sheet, trait.hinders)
    old = names.same(name, getattr(sheet, listing))
    aspect = rules.edited(old or Aspect(name=name), name=name, **changes)
    line = gained(_KINDS[listing], aspect)
    if old and changes:
        edits.change(table, telling, sheet, listing, old, aspect, line)
    else:
        edits.gain(table, telling, sheet, listing, aspect, f"a {_KINDS[listing]}", line)
    telling.detail(sheet, quote(aspect.description))


def remove(table: Table, telling: Telling, sheet: Character, listing: Listing, name: str) -> None:
    edits.lose(table, telling, sheet, listing, name, _KINDS[listing])


def add_to_each(table: Table, character: str | None, listing: Listing, name: str, trait: Trait) -> Reply:
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: add(table, telling, sheet, listing, name, trait))


def remove_from_each(table: Table, character: str | None, listing: Listing, name: str) -> Reply:
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: remove(table, telling, sheet, listing, name))
