"""Text as a list of headings, table rows, bullets and plain lines. Every kind of file is brought to this.

No Markdown parser does it, since on a sheet each line counts, and Markdown joins lines into paragraphs.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

from bot.rules.refusal import Refusal
from bot.rules.values import one_line, printable
from bot.sheets import html_tables
from bot.sheets.markup import loosened

MAX_LINES = 20_000
BOLD_LEVEL = 3
GUARD = "&#32;"
"""Before a line of an export, it says that the words are only words."""
EXPORTED = re.compile(r"<!-- ([^<>\n]{1,60}) sheet, layout (\d{1,3}) [^<>\n]{0,9}-->")
"""The last line of an export, with its game's title and the number of its layout."""

# An escaped character is held as a lone surrogate, which no real text has, until the structure has been read.
_HELD = 0xD800
_ESCAPE = re.compile(r"\\([!-/:-@\[-`{-~])|&#(\d\d|1[01]\d|12[0-6]);")
_RESTORE = {_HELD + code: code for code in range(128)}
NEW_LINE = chr(_HELD + ord("\n"))
"""Between the lines of one cell."""
_SPACES = str.maketrans(dict.fromkeys("\xa0\u2007\u2009\u202f\u3000", " "))

_FENCE = re.compile(r"\s*(```|~~~)")
_HEADING = re.compile(r"(#{1,6})(?!#)\s*(\S.*)")
_BOLD = re.compile(r"(\*\*|__)([^*_]+)\1:?")
_BULLET = re.compile(
    r"(?:[-*+–—o](?=\t)|[-*+–—]\s|[-–](?=[^\W\d_])|[•◦▪·●○■‣⁃∙➢➤►▸→\uf0a7\uf0b7]|\d{1,3}[.)]\s)\s*(\S.*)"
)
_RULE = re.compile(r"[-=_*—–]{3,}|—+")
_EXPORTED_BULLET = re.compile(r"(?:[-*+–]\s|[•◦▪·]|\d{1,3}[.)]\s)\s*(\S.*)")
_MARKS_ONLY = re.compile(r"[●○■□◦•\s]+")
_EMPHASIS = re.compile(r"\*\*|__|`|(?<![\w*])\*(?=\S)|(?<=\S)\*(?![\w*])")


class Shape(Enum):
    HEADING = auto()
    ROW = auto()
    BULLET = auto()
    TEXT = auto()
    RULE = auto()
    BLANK = auto()
    PAIR = auto()


@dataclass(frozen=True)
class Block:
    shape: Shape
    text: str
    """Without its marker. Escaped characters are still held: `plain` lets them go."""
    source: str
    number: int
    depth: int = 0
    """A heading's level, or another line's indent."""
    exact: bool = False
    """The bot wrote it as words. It is no title or label, and holds no list."""
    label: str = ""
    """The field that a pair gives. Its `text` is the value."""

    @cached_property
    def words(self) -> str:
        """The line without its marks. Of a row, that is its only filled cell, or else nothing."""
        if self.shape is not Shape.ROW:
            return unmarked(self.text)
        filled = self.filled
        return filled[0] if len(filled) == 1 else ""

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @cached_property
    def cells(self) -> list[str]:
        inner = self.text.removeprefix("|").removesuffix("|")
        return [unmarked(cell) for cell in inner.split("|" if "|" in self.text else "\t")]


def unmarked(text: str) -> str:
    has_marks = "*" in text or "_" in text or "`" in text
    return (_EMPHASIS.sub("", text) if has_marks else text).strip()


def as_row(cells: Iterable[str]) -> str:
    """The line that `outline` reads as those cells."""
    held = (re.sub(r"[\r\n]+", "&#10;", cell.strip().replace("|", "\\|")) for cell in cells)
    return f"| {' | '.join(held)} |"


def with_cells(block: Block, cells: list[str]) -> Block:
    source = " | ".join(plain(cell) for cell in cells if cell)
    return replace(block, shape=Shape.ROW, text=f"|{'|'.join(cells)}|", source=source, depth=0)


def plain(text: str) -> str:
    return one_line(text.translate(_RESTORE))


def outline(text: str) -> tuple[list[Block], list[Block]]:
    """The sheet's lines, and the chat outside its code fences."""
    exported = EXPORTED.search(text)
    lines = printable(text if exported else html_tables.as_rows(text)).translate(_SPACES).split("\n")
    if len(lines) > MAX_LINES:
        raise Refusal(
            f"That file has over {MAX_LINES:,} lines, which is too many for a sheet. Check that it is the right one."
        )
    if all(line.lstrip().startswith(">") for line in lines if line.strip()):
        lines = [re.sub(r"^\s*> ?", "", line) for line in lines]
    bullet = _EXPORTED_BULLET if exported else _BULLET
    inside: list[Block] = []
    outside: list[Block] = []
    fenced = False
    for number, line in enumerate(lines if exported else loosened(lines), 1):
        if line is None:
            continue
        if _FENCE.match(line):
            fenced = not fenced
        else:
            blocks = inside if fenced else outside
            blocks.append(_block(_tabbed(line, blocks), number, bullet))
    if _weight(inside) <= _weight(outside) or len(inside) < len(outside):
        inside = sorted(inside + outside, key=lambda block: block.number)
        outside = []
    return list(_underlined(inside)), [block for block in outside if block.shape is not Shape.BLANK]


def _weight(blocks: list[Block]) -> int:
    return sum(block.shape not in (Shape.TEXT, Shape.BLANK) for block in blocks)


def _tabbed(line: str, above: list[Block]) -> str:
    """A line that begins with tabs is a row with empty cells, if it is as wide as the row above."""
    if line.startswith("\t") and above and above[-1].shape is Shape.ROW and "|" not in line:
        cells = line.split("\t")
        if len(cells) == len(above[-1].cells) > 2:
            return as_row(cells)
    return line


def _block(line: str, number: int, bullet: re.Pattern[str]) -> Block:
    block = _shaped(line, number, bullet)
    return replace(block, exact=True) if block.text.startswith(chr(_HELD + ord(" "))) else block


def _shaped(line: str, number: int, bullet: re.Pattern[str]) -> Block:
    held = _ESCAPE.sub(lambda found: chr(_HELD + (ord(found[1]) if found[1] else int(found[2]))), line)
    text = held.strip()
    source = line.strip()
    indent = len(line.expandtabs(4)) - len(line.expandtabs(4).lstrip())
    if not text or (text.startswith("<!--") and text.endswith("-->")):
        return Block(Shape.BLANK, "", source, number, indent)
    if _RULE.fullmatch(text):
        return Block(Shape.RULE, text, source, number)
    if found := _HEADING.fullmatch(text):
        return Block(Shape.HEADING, unmarked(found[2].rstrip("#")), source, number, len(found[1]))
    if found := _BOLD.fullmatch(text):
        return Block(Shape.HEADING, found[2].strip(), source, number, BOLD_LEVEL)
    if (found := bullet.fullmatch(text)) and not (bullet is _BULLET and _MARKS_ONLY.fullmatch(text)):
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
