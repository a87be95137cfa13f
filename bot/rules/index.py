"""A campaign's sheets, grouped by what is true of each, so that finding a few never reads them all."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping

from bot.rules.sheet import Sheet

Trait = Callable[[Sheet], Hashable]
"""Something true of one sheet, whatever the others hold. The function is its index's key, so make it only once."""
Groups = Mapping[Hashable, Mapping[str, Sheet]]
"""Sheets by trait, and then by id. No group is empty."""


def grouped(sheets: Iterable[Sheet], trait: Trait) -> Groups:
    groups: dict[Hashable, dict[str, Sheet]] = defaultdict(dict)
    for sheet in sheets:
        groups[trait(sheet)][sheet.id] = sheet
    return dict(groups)


def regrouped(groups: Groups, trait: Trait, leaving: Iterable[Sheet], arriving: Iterable[Sheet]) -> Groups:
    """Only the sheets that leave or arrive are looked at."""
    gone = grouped(leaving, trait)
    new = grouped(arriving, trait)
    changed = dict(groups)
    for key in {**gone, **new}:
        group = dict(groups.get(key, {}))
        for sheet_id in gone.get(key, ()):
            del group[sheet_id]
        group.update(new.get(key, {}))
        changed[key] = group
        if not group:
            del changed[key]
    return changed
