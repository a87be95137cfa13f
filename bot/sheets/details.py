"""The Details section: whatever the rest of a written sheet would not bring back, a line for each.

A line is `- field: JSON`, or `- field "entry": JSON` for some fields of one named entry.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

from bot.rules import names
from bot.rules.values import Json

_LINE = re.compile(r'\S\s*(\w+)(?: ("(?:[^"\\]|\\.)*"))?: (.+)')
_PRIVATE = ("id", "owner")


def _entries(field: Any) -> list[str] | None:
    named = isinstance(field, list) and all(isinstance(entry, dict) and "name" in entry for entry in field)
    return [entry["name"] for entry in field] if named else None


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def write(wanted: Json, read: Json) -> Iterator[str]:
    for field, value in wanted.items():
        if field in _PRIVATE or value == read[field]:
            continue
        if _entries(value) is None or _entries(value) != _entries(read[field]):
            yield f"- {field}: {_json(value)}"
            continue
        for entry, guess in zip(value, read[field], strict=True):
            if differs := {name: each for name, each in entry.items() if each != guess[name]}:
                yield f"- {field} {_json(entry['name'])}: {_json(differs)}"


def apply(data: Json, line: str) -> bool:
    """Returns whether the line fitted."""
    found = _LINE.fullmatch(line)
    if not found or found[1] not in data or found[1] in _PRIVATE:
        return False
    try:
        name = json.loads(found[2] or "null")
        value = json.loads(found[3])
    except (ValueError, RecursionError):
        return False
    if name is None:
        data[found[1]] = value
        return True
    entries = data[found[1]] if _entries(data[found[1]]) else []
    entry = next((each for each in entries if names.identity(str(each["name"])) == names.identity(name)), None)
    if entry is None or not isinstance(value, dict):
        return False
    entry.update(value)
    return True
