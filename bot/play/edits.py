"""Edits that every game's sheets have: named traits, Wounds' names, and figures set by hand."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from bot.play import party
from bot.rules import names, wounds
from bot.rules.names import N, Named
from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.table.table import Table
from bot.views.card import row
from bot.views.differences import differences
from bot.views.game import view_of
from bot.views.reply import Box, Form, Reply, Telling
from bot.views.text import bold


def _with(sheet: S, field: str, entries: Sequence[Named]) -> S:
    changes: dict[str, Any] = {field: tuple(entries)}
    return replace(sheet, **changes)


def gain(table: Table, telling: Telling, sheet: S, field: str, entry: Named, what: str, line: str) -> S:
    """Add an entry to a list on a sheet. `what` is "a Trait", and `line` is the entry in Markdown."""
    sheet = _with(sheet, field, names.add(getattr(sheet, field), entry, what))
    table.save(sheet)
    telling.detail(sheet, f"{bold(sheet.name)} gains {line}")
    return sheet


def change(table: Table, telling: Telling, sheet: S, field: str, old: N, new: N, line: str) -> S:
    sheet = _with(sheet, field, names.swap(getattr(sheet, field), old, new))
    table.save(sheet)
    telling.detail(sheet, f"{bold(sheet.name)} now has {line}")
    return sheet


def lose(table: Table, telling: Telling, sheet: S, field: str, typed: str, what: str) -> S:
    """Take an entry off a list on a sheet. `what` is "Trait"."""
    entries = getattr(sheet, field)
    entry = names.find(typed, entries, what)
    sheet = _with(sheet, field, names.without(entries, entry))
    table.save(sheet)
    telling.detail(sheet, f"{bold(sheet.name)} loses {bold(entry.name)}.")
    return sheet


def wound_form(action: str, option: str, wound: Named, args: Mapping[str, object], *more: Box) -> Form:
    """Asks for a Wound's name, which is passed to `action` as `option`."""
    name = Box(option, "Name of the Wound", "" if wounds.is_unnamed(wound) else wound.name, hint="Such as Slashed arm")
    return Form("Describe the Wound", action, [name, *more], args)


def adjust(table: Table, typed: str | None, cls: type[S], setting: Callable[[S], S]) -> Reply:
    """A GM sets figures by hand, for one character or a list. `setting` returns the sheet with them set."""
    table.require_gm("set figures by hand")
    sheets = table.controlled_each(typed, cls)
    if all(setting(sheet) == sheet for sheet in sheets):
        raise Refusal(f"That changes nothing for {sheets[0].name}. Add an option with a new figure.")
    return party.for_each(table, sheets, lambda telling, sheet: _adjusted(table, telling, sheet, setting(sheet)))


def _adjusted(table: Table, telling: Telling, before: Sheet, after: Sheet) -> None:
    view = view_of(table.game.key)
    table.save(after)
    heading = f"The GM adjusts {bold(after.name)}."
    tracks = row(view.tracks(table.campaign, after))
    telling.detail(after, heading, differences("", before, after), tracks, controls=view.unfinished(after))
