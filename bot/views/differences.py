"""How two versions of a sheet differ, in any game."""

from collections.abc import Iterator
from typing import Any

from bot.rules.sheet import Sheet
from bot.rules.values import dump
from bot.views.text import clip, escape, listed, section

_MOST_NAMES = 8
_LONGEST_FIGURE = 40


def differences(title: str, old: Sheet, new: Sheet) -> str:
    """A list under `title`, or nothing if they are the same."""
    before = dump(old)
    after = dump(new)
    unshown = ("id", "owner", "portrait", *new.bookkeeping)
    changed = (field for field in after if field not in unshown and before[field] != after[field])
    return section(title, (f"{_label(field)}: {_change(before[field], after[field])}" for field in changed))


def _label(field: str) -> str:
    return field.replace("_", " ").capitalize()


def _change(before: Any, after: Any) -> str:
    if isinstance(before, list) and isinstance(after, list):
        if all(isinstance(entry, int) for entry in (*before, *after)):
            return f"{', '.join(map(str, before))} → **{', '.join(map(str, after))}**"
        return "; ".join(_entry_changes(_by_name(before), _by_name(after))) or "in a new order"
    if isinstance(before, dict) and isinstance(after, dict):
        keys = (key for key in {**before, **after} if before.get(key) != after.get(key))
        return "; ".join(f"{escape(_label(key))} {_change(before.get(key), after.get(key))}" for key in keys)
    return f"{_figure(before)} → **{_figure(after)}**"


def _figure(figure: Any) -> str:
    if isinstance(figure, dict | list):
        return "set"
    if isinstance(figure, bool):
        return "yes" if figure else "no"
    if figure in (None, ""):
        return "none"
    return escape(clip(" ".join(str(figure).split()), _LONGEST_FIGURE))


def _by_name(entries: list[Any]) -> dict[str, Any]:
    return {str(entry.get("name", "one") if isinstance(entry, dict) else entry): entry for entry in entries}


def _entry_changes(before: dict[str, Any], after: dict[str, Any]) -> Iterator[str]:
    gained = [name for name in after if name not in before]
    lost = [name for name in before if name not in after]
    changed = [name for name in after if name in before and before[name] != after[name]]
    for verb, names in (("gains", gained), ("loses", lost), ("changes", changed)):
        shown = [escape(name) for name in names[:_MOST_NAMES]]
        if len(names) > _MOST_NAMES:
            shown.append(f"{len(names) - _MOST_NAMES} more")
        if shown:
            yield f"{verb} {listed(shown)}"
