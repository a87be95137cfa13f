"""Loose Markdown as a list of headings, table rows, bullets and text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from bot.rules.refusal import Refusal
from bot.rules.values import one_line, printable

MAX_LINES = 20_000
BOLD_LEVEL = 3

# An escaped character is held as a lone surrogate, which no real text has, until the structure has been read.
_HELD = 0xD800
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])|&#(\d\d|1[01]\d|12[0-6]);")
_RESTORE = {_HELD + code: code for code in range(128)}
_SPACES = str.maketrans(dict.fromkeys("\xa0\u2007\u2009\u202f\u3000", " "))

_FENCE = re.compile(r"\s*(```|~~~)")
_HEADING = re.compile(r"(#{1,6})(?!#)\s*(\S.*)")
_BOLD = re.compile(r"(\*\*|__)([^*_]+)\1:?")
_BULLET = re.compile(r"(?:[-*+–]\s|[•◦▪·]|\d{1,3}[.)]\s)\s*(\S.*)")
_RULE = re.compile(r"[-=_*—–]{3,}|—+")
_EMPHASIS = re.compile(r"\*\*|__|`|(?<![\w*])\*(?=\S)|(?<=\S)\*(?![\w*])")


class Shape(Enum):
    HEADING = auto()
    ROW = auto()
    BULLET = auto()
    TEXT = auto()
    RULE = auto()
    BLANK = auto()


@dataclass(frozen=True)
class Block:
    shape: Shape
    text: str
    """Without its marker. Escaped characters are still held: `plain` lets them go."""
    source: str
    number: int
    depth: int = 0
    """A heading's level, or another line's indent."""

    @property
    def cells(self) -> list[str]:
        inner = self.text.removeprefix("|").removesuffix("|")
        return [unmarked(cell) for cell in inner.split("|" if "|" in self.text else "\t")]


def unmarked(text: str) -> str:
    return _EMPHASIS.sub("", text).strip()


def plain(text: str) -> str:
    return one_line(text.translate(_RESTORE))


def outline(text: str) -> tuple[list[Block], list[Block]]:
    """The sheet's lines, and the chat outside its code fences."""
    lines = printable(text).translate(_SPACES).split("\n")
    if len(lines) > MAX_LINES:
        raise Refusal(
            f"That file has over {MAX_LINES:,} lines, which is too many for a sheet. Check that it is the right one."
        )
    if all(line.lstrip().startswith(">") for line in lines if line.strip()):
        lines = [re.sub(r"^\s*> ?", "", line) for line in lines]
    inside: list[Block] = []
    outside: list[Block] = []
    fenced = False
    for number, line in enumerate(lines, 1):
        if _FENCE.match(line):
            fenced = not fenced
        elif fenced:
            inside.append(_block(line, number))
        else:
            outside.append(_block(line, number))
    if _weight(inside) <= _weight(outside):
        inside = sorted(inside + outside, key=lambda block: block.number)
        outside = []
    return list(_underlined(inside)), [block for block in outside if block.shape is not Shape.BLANK]


def _weight(blocks: list[Block]) -> int:
    return sum(block.shape not in (Shape.TEXT, Shape.BLANK) for block in blocks)


def _block(line: str, number: int) -> Block:
    held = _ESCAPE.sub(lambda found: chr(_HELD + (ord(found[1]) if found[1] else int(found[2]))), line)
    text = held.strip()
    source = line.strip()
    indent = len(line.expandtabs(4)) - len(line.expandtabs(4).lstrip())
    if not text or (text.startswith("<!--") and text.endswith("-->")):
        return Block(Shape.BLANK, "", source, number)
    if _RULE.fullmatch(text):
        return Block(Shape.RULE, text, source, number)
    if found := _HEADING.fullmatch(text):
        return Block(Shape.HEADING, unmarked(found[2].rstrip("#")), source, number, len(found[1]))
    if found := _BOLD.fullmatch(text):
        return Block(Shape.HEADING, found[2].strip(), source, number, BOLD_LEVEL)
    if found := _BULLET.fullmatch(text):
        return Block(Shape.BULLET, found[1], source, number, indent)
    return Block(Shape.ROW if "|" in text or "\t" in text else Shape.TEXT, text, source, number, indent)


def _underlined(blocks: list[Block]) -> Iterator[Block]:
    """Join each line to its underline. A short rule under a sentence is only a rule."""
    used = -1
    for at, block in enumerate(blocks):
        if at <= used:
            continue
        below = next((n for n in range(at + 1, min(at + 3, len(blocks))) if blocks[n].shape is not Shape.BLANK), at)
        rule = blocks[below]
        if block.shape in (Shape.TEXT, Shape.HEADING) and not block.source.startswith("#") and rule.shape is Shape.RULE:
            sure = len(rule.text) > 5 or rule.text[0] == "="
            if sure or (below == at + 1 and rule.text[0] == "-" and not block.text.endswith((".", "!", "?"))):
                used = below
                level = 1 if rule.text[0] == "=" else 2
                yield replace(block, shape=Shape.HEADING, text=unmarked(block.text), depth=level)
                continue
        yield block
