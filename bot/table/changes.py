"""Changes as data. The journal keeps what differed in each document, so any command can be taken back."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from bot.rules.campaign import Campaign
from bot.rules.values import Json, dump

RECORD, CHANNEL = "record", "channel"


class Change(NamedTuple):
    """What one command did to one document. The journal stores it as a JSON list."""

    space: str
    """A shelf, RECORD or CHANNEL."""
    key: str
    before: Json | None
    """None for a new sheet. An edit keeps only the fields that differ, and the owner."""
    after: Json | None
    """None for a deleted sheet."""

    def refers_to(self, key: str) -> bool:
        return key == self.key or key in _strings([self.before, self.after])


def _strings(data: object) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict):
        yield from _strings([*data, *data.values()])
    elif isinstance(data, list):
        for part in data:
            yield from _strings(part)


def read(stored: list[list[Any]]) -> list[Change]:
    return [Change(*each) for each in stored]


class Overtaken(Exception):
    """A later change touched the same thing."""


def between(before: Campaign, after: Campaign) -> list[Change]:
    if before is after:
        return []
    found = []
    for key, sheet in {**before.sheets, **after.sheets}.items():
        old = before.sheets.get(key)
        new = after.sheets.get(key)
        if old is not new and old != new:
            found.append(Change(sheet.shelf, key, *_trimmed(dump(old) if old else None, dump(new) if new else None)))
    for key, record in after.records.items():
        earlier = before.record(type(record))
        if record.undoable and record != earlier:
            found.append(Change(RECORD, key, *_trimmed(dump(earlier), dump(record))))
    return found


def of_channels(before: Mapping[int, str], bindings: Mapping[int, str | None]) -> list[Change]:
    return [
        Change(CHANNEL, str(channel), {"campaign": before.get(channel)}, {"campaign": target})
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
    if earlier.before is None and later.refers_to(earlier.key):
        return True
    if (later.space, later.key) != (earlier.space, earlier.key):
        return False
    theirs = list(_paths(later.before, later.after))
    ours = _paths(earlier.before, earlier.after)
    return any(path[: len(other)] == other[: len(path)] for path in ours for other in theirs)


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
