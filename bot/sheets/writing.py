"""The pieces of a written sheet, escaped so that nobody's words read as structure."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bot.rules.sheet import Item
from bot.sheets.entries import counted
from bot.sheets.outline import GUARD
from bot.sheets.pairs import labelled
from bot.sheets.vocabulary import Vocabulary

_MARKUP = re.compile(r"[\\*_`|<>#{}~]|&(?=#)|^[-+=:?]|(?<=\s)-(?=\s)|(?<=^\d)[.)]|(?<=^\d\d)[.)]|(?<=^\d{3})[.)]")
_BULLET = re.compile(r"[•◦▪·–—]")


def escaped(text: str, *, last: bool = False) -> str:
    """For a value or a cell. `last` marks a name whose brackets could pass for a figure."""
    safe = _MARKUP.sub(r"\\\g<0>", text)
    return safe[:-1] + "\\)" if last and safe.endswith(")") else safe


def underlined(title: str, rule: str = "-") -> list[str]:
    return [title, rule * 40, ""]


def table(rows: list[list[str]]) -> list[str]:
    widths = [min(max(len(cell) for cell in column), 40) for column in zip(*rows, strict=True)]
    head, *body = ("| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows)
    return [head, "|" + "|".join(":" + "-" * (width + 1) for width in widths) + "|", *body, ""]


@dataclass(frozen=True)
class Pen:
    """Writes what needs a game's vocabulary to be made safe."""

    words: Vocabulary

    def safe(self, text: str, *, last: bool = False) -> str:
        """For the start of a line or a heading. What could pass for a title or a label is guarded."""
        words = self.words
        is_structure = words.section(text) or words.section(text.partition(":")[0]) or words.field_of(text)
        guard = GUARD if is_structure or labelled(text, words) or _BULLET.match(text) else ""
        return guard + escaped(text, last=last)

    def line(self, text: str, *, last: bool = False) -> str:
        """For an entry on a bare line or a bullet, where a colon, a dash, a comma or a full stop would also count."""
        safe = self.safe(text, last=last)
        could_split = re.search(r"[:,;—–]|\s-|[.!?…][\"”’')]?$|^[^\w(]|^(none|n/a|empty|nothing)$", text, re.IGNORECASE)
        return GUARD + safe if (could_split or len(text) > 50) and not safe.startswith(GUARD) else safe

    def prose(self, text: str, indent: str = "") -> list[str]:
        lines = (f"- {self.safe(line[2:])}" if line.startswith("- ") else self.safe(line) for line in text.splitlines())
        return [indent + line if line else "" for line in lines]

    def headed(self, level: int, entries: Iterable[tuple[str, str]]) -> Iterator[str]:
        """Each (heading, description). The headings are safe already."""
        for heading, description in entries:
            yield from (f"{'#' * level} {heading}", *self.prose(description), "")

    def listed(self, entries: Iterable[tuple[str, str]], marker: str = "") -> Iterator[str]:
        """Each (line, description), with the description indented. The lines are safe already."""
        for line, description in entries:
            yield from (marker + line, *self.prose(description, "    "))
        yield ""

    def item(self, item: Item, *, heading: bool = False) -> str:
        """A name that holds a × or could pass for a count is guarded, and given a count of its own."""
        name = self.safe(item.name) if heading else self.line(item.name)
        if "×" in item.name or counted(item.name)[0] != item.name:
            return f"{GUARD}{name.removeprefix(GUARD)} ×{item.count}"
        return f"{name} ×{item.count}" if item.count > 1 else name
