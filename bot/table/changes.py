"""Changes as data. The journal keeps what differed in each document, so any command can be taken back."""

from collections.abc import Iterator, Mapping
from typing import Any

from bot.rules.campaign import Campaign, Spotlight
from bot.rules.values import Json, dump

RECORD, CHANNEL = "record", "channel"

Change = tuple[str, str, Json | None, Json | None]
"""(a shelf, RECORD or CHANNEL; the key; before; after). An edit keeps only the fields that differ, and the owner."""


class Overtaken(Exception):
    """A later change touched the same thing."""


def between(before: Campaign, after: Campaign) -> list[Change]:
    if before is after:
        return []
    found: list[Change] = []
    for key in {**before.sheets, **after.sheets}:
        old, new = before.sheets.get(key), after.sheets.get(key)
        if old is not new and old != new and (sheet := new or old):
            found.append((sheet.shelf, key, *_trimmed(dump(old) if old else None, dump(new) if new else None)))
    for key, record in after.records.items():
        if key != Spotlight.key and record != (earlier := before.record(type(record))):
            found.append((RECORD, key, *_trimmed(dump(earlier), dump(record))))
    return found


def of_channels(before: Mapping[int, str], bindings: Mapping[int, str | None]) -> list[Change]:
    return [
        (CHANNEL, str(channel), {"campaign": before.get(channel)}, {"campaign": target})
        for channel, target in bindings.items()
        if before.get(channel) != target
    ]


def _trimmed(before: Json | None, after: Json | None) -> tuple[Json | None, Json | None]:
    if before is None or after is None:
        return before, after
    fields = [name for name in after if before[name] != after[name] or name == "owner"]
    return {name: before[name] for name in fields}, {name: after[name] for name in fields}


def builds_on(later: Change, earlier: Change) -> bool:
    """Whether `later` touched anything that `earlier` did, or refers to a sheet that `earlier` made."""
    if earlier[2] is None and earlier[1] in repr(later):
        return True
    if (later[0], later[1]) != (earlier[0], earlier[1]):
        return False
    theirs = list(_paths(later[2], later[3]))
    return any(ours[: len(other)] == other[: len(ours)] for ours in _paths(earlier[2], earlier[3]) for other in theirs)


def _paths(before: Any, after: Any) -> Iterator[tuple[str, ...]]:
    """Where two values differ."""
    if before == after:
        return
    if isinstance(before, list) and isinstance(after, list):
        before, after = _by_identity(before), _by_identity(after)
    if isinstance(before, dict) and isinstance(after, dict):
        yield from ((key, *path) for key in {**before, **after} for path in _paths(before.get(key), after.get(key)))
    else:
        yield ()


def revert(before: Any, after: Any, now: Any) -> Any:
    """`now`, without the step from `before` to `after` and with everything done since."""
    if before == after:
        return now
    if now == after:
        return before
    if all(isinstance(each, dict) for each in (before, after, now)):
        merged = {key: revert(before.get(key), after.get(key), now.get(key)) for key in {**now, **before, **after}}
        return {key: each for key, each in merged.items() if each is not None or key in before or key not in after}
    if all(isinstance(each, list) for each in (before, after, now)):
        return _revert_list(*map(_by_identity, (before, after, now)))
    raise Overtaken


def _by_identity(entries: list[Any]) -> dict[str, Any]:
    keyed = {str(e.get("name", e.get("sheet", e)) if isinstance(e, dict) else e): e for e in entries}
    if len(keyed) != len(entries):
        raise Overtaken
    return keyed


def _revert_list(before: dict[str, Any], after: dict[str, Any], now: dict[str, Any]) -> list[Any]:
    if [key for key in before if key in after] != [key for key in after if key in before]:
        raise Overtaken
    merged = revert(before, after, now)
    order = [key for key in now if merged.get(key) is not None]
    for at, key in enumerate(before):
        if key not in now and merged.get(key) is not None:
            order.insert(at, key)
    return [merged[key] for key in order]
