"""What the journal keeps of a roll, so that a panel can offer to make it again."""

from dataclasses import dataclass
from typing import Any

from pydantic_core import from_json, to_json

from bot.table.request import Request
from bot.views.card import titles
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
    if reply.face is None or not titles(reply.parts):
        return None
    args = {"character": reply.face.id, **request.args}
    args.pop("note", None)
    label = dots(titles(reply.parts)[0].what, args.get("difficulty"))
    if args.get("hidden"):
        label = f"Hidden: {label}"
    return to_json([reply.face.id, label, request.action, args]).decode()


def read(entry: int, stored: str) -> Roll:
    return Roll(entry, *from_json(stored))
