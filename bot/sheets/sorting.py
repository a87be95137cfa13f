"""Sorting an outline into a game's fields and sections."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from bot.sheets.outline import NEW_LINE, Block, Shape, plain, with_cells
from bot.sheets.page import Page, is_a_date
from bot.sheets.vocabulary import DETAILS, FIGURE_START, ITEMS, STORY, Vocabulary, bare, gathers_figures

_UNKNOWN = "?"
_STRUCK = re.compile(r"~~[^~]+~~")


def sort(blocks: list[Block], words: Vocabulary) -> Page:
    """`blocks` have been through `bot.sheets.pairs.paired`."""
    sorter = _Sorter(Page(words), has_concept=any(block.label == "concept" and block.text for block in blocks))
    lines = [block for block in blocks if block.text]
    above_a_list = {id(above) for above, below in pairwise(lines) if below.shape is Shape.BULLET and not below.depth}
    for block in blocks:
        sorter.place(block, above_a_list=id(block) in above_a_list)
    sorter.page.notes += _titles_in_a_row(blocks, words)
    return sorter.page


def _titles_in_a_row(blocks: list[Block], words: Vocabulary) -> Iterator[str]:
    """Saved as text, a table with lists side by side has all its titles first, and nothing to tell the lists apart."""
    for are_titles, run in groupby(blocks, lambda b: b.shape is Shape.TEXT and bool(words.section(b.source))):
        *empty, last = (plain(block.source) for block in run)
        if are_titles and empty and not last.endswith(":"):
            yield (
                f"Nothing stands under {' or '.join(empty[:5])}, so all that follows went to {last}. If those were "
                "columns, send the document itself, or put each list under its title."
            )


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
    inline: str = ""
    """What stood on the line of the section's title, as in "Gear: rope, lamp"."""

    def place(self, block: Block, *, above_a_list: bool) -> None:
        if self._is_struck_out(block):
            self.page.unplaced.append(block)
        elif block.shape is Shape.PAIR:
            self._pair(block)
        elif block.shape is Shape.RULE:
            self.closed = self.section not in ("", STORY, *self.page.words.rows_only) and self._has_lines()
            self._end_entry(block)
        elif self._opens(block):
            return
        elif block.shape is Shape.HEADING:
            self._heading(block)
        elif block.shape is Shape.TEXT and (self.closed or self._is_unlike_its_list(block)):
            self.page.unplaced.append(block)
        elif above_a_list and self._begins_another_list(block):
            self._another_list(block)
        else:
            self._add(block)

    def _is_struck_out(self, block: Block) -> bool:
        first = block.filled[:1] if block.shape is Shape.ROW else [block.words]
        return self.section != STORY and not block.exact and any(map(_STRUCK.fullmatch, first))

    def _is_unlike_its_list(self, block: Block) -> bool:
        """Under "Gear: rope, lamp" a sentence is chat, and under "Wounds: Cut" a figure is something else."""
        if not self.inline or self.inline.endswith(",") or block.depth or block.exact or "," in block.words:
            return False
        if "," in self.inline and len(block.words.split()) > 3:
            return True
        return not re.search(r"\d", self.inline) and bool(re.fullmatch(r"\w+:? [-+]?\d+", block.words))

    def _begins_another_list(self, block: Block) -> bool:
        """Whether a line that stands between two runs of bullets is a title that the game does not know."""
        if block.shape is not Shape.TEXT or block.depth or block.exact or self.section in ("", STORY, _UNKNOWN):
            return False
        lines = self.page.sections[self.section]
        first = next((line for line in lines if line.text), None)
        if first is None or first.shape is not Shape.BULLET or len(block.words.split()) > 3:
            return False
        return block.words.endswith(":") or (not lines[-1].text and block.words[-1:].isalpha())

    def _another_list(self, title: Block) -> None:
        """Among things carried, it is likelier a bag."""
        if self.section == ITEMS:
            self.page.notes.append(f"I took “{plain(title.words)[:80]}” and the list under it as more things carried.")
        else:
            self._open(_UNKNOWN, title)
        self._add(title)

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
        if words.is_figure(block.label) and is_a_date(block.text):
            self.page.unplaced.append(block)
            return
        self.page.pairs.setdefault(block.label, []).append(block)
        self._end_entry(block)
        self.closed |= bool(self.inline)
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
            if section != STORY and len(rest) == 1 and block.shape is not Shape.ROW:
                self.inline = rest[0].text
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
        self.inline = ""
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
        elif gathers_figures(block) and self.first is None:
            self._open(_UNKNOWN, block)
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
