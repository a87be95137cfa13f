"""What the journal keeps of a roll, so that a panel can offer to make it again."""

from dataclasses import dataclass
from typing import Any

from pydantic_core import from_json, to_json

from bot.table.request import Request
from bot.views.card import first_title
from bot.views.reply import Reply
from bot.views.text import dots


@dataclass(frozen=True)
class Roll:
    entry: int
    sheet: str
    label: str
    action: str
    args: dict[str, Any]


def recipe(request: Request, reply: Reply) -> str | None:
    """A note belongs to its moment, and is left out."""
    title = first_title(reply.parts)
    if title is None or isinstance(title.who, str):
        return None
    args = {"character": title.who.id, **request.args}
    args.pop("note", None)
    label = dots(title.what, args.get("difficulty"))
    if args.get("hidden"):
        label = f"Hidden: {label}"
    return to_json([title.who.id, label, request.action, args]).decode()


def read(entry: int, stored: str) -> Roll:
    return Roll(entry, *from_json(stored))
