"""The log, on screen and as a file."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

from bot.views.text import as_file, dots, escape, length, lines, small

_PAGE = 1800


def _marks(entry: Any) -> str:
    return dots(escape(entry.actor_name), "secret" if entry.secret else "", "undone" if entry.undone else "")


def _body(entry: Any) -> str:
    """A player's rows have no `aside` at all."""
    aside = getattr(entry, "aside", "")
    return lines(entry.text, aside and small("For the GM:"), aside)


def page(entries: Sequence[Any]) -> tuple[str, int]:
    """As many of `entries` (newest first) as fit one message, oldest on top. Also returns how many that is."""
    blocks: list[str] = []
    for entry in entries:
        block = lines(small(dots(f"<t:{int(entry.at)}:f>", _marks(entry))), _body(entry))
        if blocks and length("\n\n".join([block, *blocks])) > _PAGE:
            break
        blocks.insert(0, block)
    return "\n\n".join(blocks) or "The log is empty.", len(blocks)


def section(entry: Any) -> str:
    when = datetime.fromtimestamp(entry.at, UTC).strftime("%Y-%m-%d %H:%M UTC")
    return f"### {dots(when, _marks(entry))}\n\n" + as_file(_body(entry)).replace("\n", "  \n") + "\n\n"
