"""Sorting an outline into a game's fields and sections. Every line is placed, or reported."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from bot.rules.values import MAX_LINE, MAX_TEXT, paragraphs
from bot.sheets.outline import NEW_LINE, Block, Shape, plain, with_cells
from bot.sheets.vocabulary import DETAILS, FIGURE_START, STORY, Vocabulary, bare

MAX_NAMED = 60
"""Of the lines that could not be placed. The rest are counted."""

_MONTH = r"(?:jan|feb|f[eé]v|m[aä]r|mrz|a[pbv]r|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|ene)[a-zé]{0,7}\.?"
_DATE = re.compile(
    rf"(?:\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}|\d\d?[-/. ]{{1,2}}{_MONTH}|{_MONTH}[-/ ]\d\d?|4[4-9]\d{{3}})"
    r"(?:[-/,. T]{1,2}[\d:]{2,8}){0,2}(?: [ap]m)?",
    re.IGNORECASE,
)
_UNKNOWN = "?"


@dataclass
class Page:
    words: Vocabulary
    head: list[Block] = field(default_factory=list)
    """The lines above the first section, but for pairs."""
    pairs: dict[str, list[Block]] = field(default_factory=dict)
    """Each field's values, by its key. A label that stands alone gives an empty one."""
    sections: dict[str, list[Block]] = field(default_factory=dict)
    unplaced: list[Block] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def values(self, key: str) -> list[Block]:
        """Take all that the sheet gives for a field. Whatever nobody takes is reported."""
        return [block for block in self.pairs.pop(key, []) if block.text]

    def value(self, key: str) -> Block | None:
        """Take a field's first value. Any other that differs is reported."""
        values = self.values(key)
        self.unplaced += [block for block in values[1:] if block.text != values[0].text]
        return values[0] if values else None

    def text(self, key: str) -> str:
        """Take a field of one line."""
        block = self.value(key)
        return self.cut(plain(block.text), MAX_LINE, key) if block else ""

    def number(self, key: str, least: int, most: int) -> int | None:
        """Take a whole number, which a remark in brackets may follow. Anything else is reported."""
        block = self.value(key)
        found = block and re.fullmatch(r"([-+−–]?) ?([0-9]{1,9})(?: ?\([^\d]*\))?", plain(block.text))
        number = int(found[2]) * (1 if found[1] in ("", "+") else -1) if found else None
        if number is not None and least <= number <= most:
            return number
        self.unplaced += [block] if block else []
        return None

    def lines(self, section: str) -> list[Block]:
        """Take a section's lines."""
        return self.sections.pop(section, [])

    def story(self, *opening: str) -> str:
        """Take the Backstory, the Notes and their like, as one description."""
        lines = [
            f"- {b.words}" if b.shape is Shape.BULLET else b.words or ": ".join(b.filled) for b in self.lines(STORY)
        ]
        told = [*opening, "", *(plain(part) for line in lines for part in line.split(NEW_LINE))]
        return self.cut(paragraphs("\n".join(told)), MAX_TEXT, "description")

    def cut(self, text: str, most: int, what: str) -> str:
        if len(text) <= most:
            return text
        self.notes.append(
            f"The {what} has room for {most:,} characters, so I left out all from “{text[most - 1 :][:40]}” on."
        )
        return text[: most - 1] + "…"

    def left(self) -> list[Block]:
        """Every line that has not been taken."""
        untaken = [block for blocks in (*self.pairs.values(), *self.sections.values()) for block in blocks]
        return [*self.head, *self.unplaced, *(block for block in untaken if block.text)]


def reported(blocks: Iterable[Block]) -> list[str]:
    """A note for each line that could not be placed."""
    worded = {(block.number, block.source): block for block in blocks if re.search(r"\w", block.source)}
    ordered = sorted(worded.values(), key=lambda block: block.number)
    notes = [
        _as_a_date(b) or f"I could not place line {b.number}: “{b.source[:MAX_LINE]}”" for b in ordered[:MAX_NAMED]
    ]
    if rest := ordered[MAX_NAMED:]:
        notes.append(f"Nor could I place {len(rest):,} more, from line {rest[0].number} to line {rest[-1].number}.")
    return notes


def _as_a_date(block: Block) -> str:
    cells = {Shape.PAIR: [block.text], Shape.ROW: block.cells}.get(block.shape, [])
    if not any(_DATE.fullmatch(cell) for cell in cells):
        return ""
    return (
        f"“{block.source[:MAX_LINE]}” on line {block.number} holds a date, so I left it out. A spreadsheet turns "
        "figures such as 2/3 into dates: put an apostrophe before the figure, and import again."
    )


def sort(blocks: list[Block], words: Vocabulary) -> Page:
    """`blocks` have been through `bot.sheets.pairs.paired`."""
    sorter = _Sorter(Page(words), has_concept=any(block.label == "concept" and block.text for block in blocks))
    for block in blocks:
        sorter.place(block)
    return sorter.page


@dataclass
class _Sorter:
    page: Page
    has_concept: bool
    section: str = ""
    level: int = 1
    """Of the heading that opened this section."""
    first: Block | None = None
    """The section's first heading or bullet."""
    closed: bool = False
    """A rule has been passed, so plain text is chat until the next heading."""

    def place(self, block: Block) -> None:
        if block.shape is Shape.PAIR:
            self._pair(block)
        elif block.shape is Shape.RULE:
            self.closed = self.section not in ("", STORY, *self.page.words.rows_only) and self._has_lines()
            self._end_entry(block)
        elif self._opens(block):
            return
        elif block.shape is Shape.HEADING:
            self._heading(block)
        elif self.closed and block.shape is Shape.TEXT:
            self.page.unplaced.append(block)
        else:
            self._add(block)

    def _has_lines(self) -> bool:
        return any(block.text for block in self.page.sections.get(self.section, [])[-20:])

    def _add(self, block: Block) -> None:
        if self.section == _UNKNOWN:
            self.page.unplaced.append(block)
        elif self.section:
            self.page.sections[self.section].append(block)
            if self.first is None and block.shape in (Shape.HEADING, Shape.BULLET, Shape.ROW):
                self.first = block
        elif block.text:
            self.page.head.append(block)

    def _end_entry(self, block: Block) -> None:
        if self.section not in ("", STORY, _UNKNOWN):
            self._add(replace(block, shape=Shape.RULE, text="", source=""))

    def _pair(self, block: Block) -> None:
        words = self.page.words
        if words.is_figure(block.label) and _DATE.fullmatch(block.text):
            self.page.unplaced.append(block)
            return
        self.page.pairs.setdefault(block.label, []).append(block)
        self._end_entry(block)
        if block.label == "concept" and words.first_other:
            self._open(words.first_other, block)

    def _opens(self, block: Block) -> bool:
        """Open the section that this line is the title of, if it is one."""
        words = self.page.words
        if block.exact or not block.text or not self._could_be_a_title(block):
            return False
        if block.shape is Shape.ROW and words.is_header(block.cells):
            first = block.filled[0]
            if section := words.tables.get(bare(first)) or words.section(first):
                self._open(section, block)
                self._add(block)
            return bool(section)
        title, rest = _title_and_rest(block)
        section = words.section(block.words) or words.section(title)
        if not section or self._is_an_entry(block, section, rest):
            return False
        if section == STORY and any(line.text for line in self.page.sections.get(STORY, [])):
            self.page.sections[STORY] += [_line(block, ""), _line(block, f"{title}:")]
        self._open(section, block)
        if not words.section(block.words):
            for line in rest:
                self._add(line)
        return True

    def _could_be_a_title(self, block: Block) -> bool:
        if block.shape is Shape.BULLET:
            return (
                not self.section
                or (not block.depth and block.text.rstrip("*").endswith(":"))
                or self.level == 0 == block.depth
            )
        return block.shape is not Shape.TEXT or not block.depth or not self.section or block.depth < 4

    def _is_an_entry(self, block: Block, section: str, rest: list[Block]) -> bool:
        """Words such as History and Notes also name entries, and describe them."""
        if section not in (STORY, DETAILS) or self.section in ("", STORY, _UNKNOWN):
            return False
        if block.shape is Shape.HEADING:
            return (
                section == STORY
                and block.source.startswith("#")
                and block.depth > self.level > 1
                and self.section not in self.page.words.rows_only
            )
        if section == DETAILS or (rest and FIGURE_START.match(rest[0].words or rest[0].filled[0])):
            return bool(rest)
        lines = self.page.sections[self.section]
        return bool(rest and lines and lines[-1].shape is Shape.HEADING)

    def _open(self, section: str, block: Block) -> None:
        self._end_entry(block)
        self.section = section
        self.first = None
        self.closed = False
        if block.source.startswith("#") and block.shape in (Shape.HEADING, Shape.PAIR):
            self.level = block.depth
        elif block.shape is Shape.HEADING:
            self.level = min(block.depth, 2)
        else:
            self.level = 0 if block.shape is Shape.BULLET else 2
        if section != _UNKNOWN:
            self.page.sections.setdefault(section, [])

    def _heading(self, block: Block) -> None:
        words = self.page.words
        self.closed = False
        holds_headings = self.section not in ("", _UNKNOWN, DETAILS, *words.rows_only)
        if holds_headings and block.depth > self.level:
            self._add(block)
        elif words.first_other and not self.has_concept:
            self.has_concept = True
            self._pair(replace(block, shape=Shape.PAIR, label="concept"))
        elif holds_headings and self.section != STORY and self._is_level_with_entries(block):
            self._add(block)
        elif self.section:
            self._open(_UNKNOWN, block)
            self._add(block)
        else:
            self._add(block)

    def _is_level_with_entries(self, block: Block) -> bool:
        """On a sheet whose headings are all of one level, those after a title are its entries."""
        if self.first is None:
            return self.section == self.page.words.first_other or not self._has_lines()
        return self.first.shape is Shape.HEADING and self.first.depth <= block.depth


def _line(block: Block, text: str) -> Block:
    return replace(block, shape=Shape.TEXT if text else Shape.BLANK, text=text, depth=0)


def _title_and_rest(block: Block) -> tuple[str, list[Block]]:
    """A line such as "Inventory: rope, lamp" as its title, and the lines that would stand under that."""
    if block.shape is Shape.ROW and len(cells := block.filled) > 1:
        if len(cells) > 2 and any(FIGURE_START.match(cell) for cell in cells[1:]):
            return cells[0], [with_cells(block, cells[1:])]
        return cells[0], [_line(block, line) for cell in cells[1:] for line in cell.split(NEW_LINE) if line]
    title, *rest = re.split(rf"::? |:?{NEW_LINE}", block.words, maxsplit=1)
    return title.rstrip(":"), [_line(block, line.strip()) for line in "".join(rest).split(NEW_LINE) if line.strip()]
