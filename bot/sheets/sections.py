"""Sorting an outline into the parts of the book's layout. Every line is placed, or reported."""

import re
from dataclasses import dataclass, field
from enum import Enum, auto

from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_ENTRIES
from bot.sheets.outline import Block, Shape, plain, unmarked


class Part(Enum):
    HEAD = auto()
    FEATS = auto()
    ASPECTS = auto()
    INVENTORY = auto()
    HOLDINGS = auto()
    MEMBERS = auto()
    GRIMOIRE = auto()
    DETAILS = auto()
    UNKNOWN = auto()


TITLES = {
    **dict.fromkeys(("feats", "feat", "feat list"), Part.FEATS),
    **dict.fromkeys(("aspects",), Part.ASPECTS),
    **dict.fromkeys(("inventory", "equipment", "items", "gear"), Part.INVENTORY),
    **dict.fromkeys(("holdings",), Part.HOLDINGS),
    **dict.fromkeys(("prominent members", "members"), Part.MEMBERS),
    **dict.fromkeys(("grimoire", "spells"), Part.GRIMOIRE),
    **dict.fromkeys(("details",), Part.DETAILS),
}
FIGURE = re.compile(r"(wealth|tech)\.?(?: level)?\s*[:=]?\s*t?([-+]?\s?[\d.,]+|$)\s*(?:\(.*\))?", re.IGNORECASE)
_TRACK = re.compile(r"(stamina|fuel|mana|wounds)\b", re.IGNORECASE)
_LABELLED = re.compile(r"(?:character )?(name|concept)\s*:\s*(\S.*)", re.IGNORECASE)
_ASIDE = re.compile(r"(back ?story|background|history|notes?|description|appearance|bio(graphy)?):?", re.IGNORECASE)
_LISTS = (Part.ASPECTS, Part.INVENTORY, Part.HOLDINGS, Part.MEMBERS, Part.GRIMOIRE)


@dataclass
class Entry:
    name: str
    opened_by: Block
    lines: list[str] = field(default_factory=list)

    @property
    def description(self) -> str:
        return "\n".join(self.lines)


@dataclass
class Sections:
    title: str = ""
    concept: str | None = None
    about: list[str] = field(default_factory=list)
    figures: dict[str, str] = field(default_factory=dict)
    tracks: list[Block] = field(default_factory=list)
    feats: list[Block] = field(default_factory=list)
    details: list[Block] = field(default_factory=list)
    lists: dict[Part, list[Entry]] = field(default_factory=dict)
    unplaced: list[Block] = field(default_factory=list)


def bracketed(text: str) -> tuple[str, str]:
    """ "Name (more)" as its two parts."""
    name, bracket, inner = text.removesuffix(")").rpartition("(")
    return (name.strip(), inner.strip()) if bracket and text.endswith(")") and ")" not in inner else (text, "")


def titled(text: str) -> tuple[str, Bonus | None]:
    """A heading, and the Concept Bonus in brackets after it."""
    name, inner = bracketed(text)
    bonus = Bonus.parse(inner) if inner else None
    return (text, None) if bonus is None else (name, bonus)


def part_called(text: str) -> Part | None:
    return TITLES.get(" ".join(unmarked(text).lower().rstrip(":").split()))


def sort(blocks: list[Block]) -> Sections:
    start = _title_at(blocks)
    sorter = _Sorter(Sections(title=unmarked(blocks[start].text), unplaced=[b for b in blocks[:start] if b.text]))
    if labelled := _LABELLED.fullmatch(sorter.found.title):
        sorter.found.title = labelled[2]
    level = titled(sorter.found.title)[1]
    marked = (
        b for b in blocks[start + 1 :] if b.shape is Shape.HEADING and level is not None and titled(b.text)[1] == level
    )
    sorter.concept = next((block for block in marked if block.depth <= 2), None)
    for block in blocks[start + 1 :]:
        sorter.place(block)
    return sorter.found


def _title_at(blocks: list[Block]) -> int:
    """Above the first table or section: a heading with a bonus, else any line with one, else any heading."""
    head = []
    for at, block in enumerate(blocks):
        if part_called(block.text) or (block.shape is Shape.ROW and _TRACK.search(block.text)):
            break
        if block.shape in (Shape.HEADING, Shape.TEXT):
            head.append((titled(unmarked(block.text))[1] is None, block.shape is not Shape.HEADING, at))
    named = [each for each in head if not all(each[:2]) or _LABELLED.match(blocks[each[2]].text)]
    if not named:
        raise Refusal(
            "I can't find a sheet in that. One begins with a name and a Concept Bonus, such as “Tamsin Reed (4)”, "
            "above its Feats and Aspects. /character export shows the layout."
        )
    first = min(named, key=lambda each: each[2])
    return first[2] if blocks[first[2]].depth == 1 and blocks[first[2]].source[:1] != "#" else min(named)[2]


@dataclass
class _Sorter:
    found: Sections
    part: Part = Part.HEAD
    level: int = 1
    """Of the heading that opened this part."""
    concept: Block | None = None
    """The heading that repeats the Concept Bonus, if one does."""
    entry: Entry | None = None
    closed: bool = False
    """A rule has been passed, so plain text is chat until the next heading."""

    def place(self, block: Block) -> None:
        named = part_called(block.text) if block.shape in (Shape.HEADING, Shape.TEXT) else None
        if block.shape is Shape.BLANK:
            self._describe("")
        elif block.shape is Shape.RULE:
            self.closed = self.part in _LISTS or self.part is Part.DETAILS
            self.entry = None
        elif named and (block.shape is Shape.HEADING or not block.depth):
            self._open(named, block)
        elif self.part is Part.DETAILS and block.shape is Shape.BULLET:
            self.found.details.append(block)
        elif figure := FIGURE.fullmatch(unmarked(block.text)):
            self._figure(figure, block)
        elif block.shape is Shape.HEADING:
            self._heading(block)
        elif self.closed:
            self.found.unplaced.append(block)
        else:
            self._line(block)

    def _open(self, part: Part, block: Block) -> None:
        self.part = part
        self.entry = None
        self.closed = False
        if block.source[0] == "#":
            self.level = block.depth
        elif block.shape is Shape.HEADING:
            self.level = min(block.depth, 2)
        else:
            self.level = 2
        if part in _LISTS:
            self.found.lists.setdefault(part, [])

    def _figure(self, figure: re.Match[str], block: Block) -> None:
        self.entry = None
        if self.found.figures.setdefault(figure[1].lower(), figure[2]) != figure[2]:
            self.found.unplaced.append(block)

    def _heading(self, block: Block) -> None:
        self.closed = False
        if self.part in _LISTS and block.depth > self.level:
            self._begin(block.text, block)
        elif self.found.concept is None and (
            block is self.concept or not (self.concept or _ASIDE.fullmatch(block.text))
        ):
            self._concept(block.text, block)
        elif self.part is Part.ASPECTS and self._level_with_aspects(block):
            self._begin(block.text, block)
        else:
            self._open(Part.UNKNOWN, block)
            self.found.unplaced.append(block)

    def _level_with_aspects(self, block: Block) -> bool:
        """On a sheet whose headings are all of one level, those after the Concept are Aspects."""
        openers = (entry.opened_by for entry in self.found.lists[Part.ASPECTS][:1])
        return all(first.shape is Shape.HEADING and first.depth <= block.depth for first in openers)

    def _concept(self, text: str, block: Block) -> None:
        labelled = _LABELLED.fullmatch(text)
        self.found.concept = labelled[2] if labelled else text
        self._open(Part.ASPECTS, block)

    def _line(self, block: Block) -> None:
        text = unmarked(block.text)
        found = self.found
        is_concept = block.shape is Shape.TEXT and found.concept is None and self.part in (Part.HEAD, Part.FEATS)
        if is_concept and (
            _LABELLED.fullmatch(text) or (titled(text)[1] is not None and titled(text)[1] == titled(found.title)[1])
        ):
            self._concept(text, block)
        elif self.part is Part.HEAD and block.shape is Shape.ROW and part_called(block.cells[0]) is Part.FEATS:
            self.part = Part.FEATS
        elif self.part is Part.HEAD and (block.shape is Shape.ROW or _TRACK.match(text)):
            found.tracks.append(block)
        elif self.part is Part.FEATS:
            found.feats.append(block)
        elif self.part in _LISTS:
            self._list_line(block, text)
        else:
            found.unplaced.append(block)

    def _list_line(self, block: Block, text: str) -> None:
        opener = self.entry.opened_by if self.entry else None
        bullet = block.shape is Shape.BULLET
        if opener is None:
            starts = bullet or self.part is not Part.ASPECTS
        else:
            starts = (
                opener.shape is not Shape.HEADING
                and block.depth <= opener.depth
                and (bullet or opener.shape is Shape.TEXT)
            )
        if not starts:
            self._describe(f"- {plain(text)}" if bullet else plain(text))
            return
        split = re.match(r"\*\*([^*]+)\*\*[:\s–—-]*(.*)", block.text)
        if not split and self.part is Part.ASPECTS:
            split = re.match(r"([^:]+): (.*)", text)
        self._begin(split[1].rstrip(": ") if split else text, block)
        self._describe(plain(unmarked(split[2])) if split else "")

    def _begin(self, name: str, block: Block) -> None:
        entries = self.found.lists[self.part]
        if len(entries) >= MAX_ENTRIES:
            raise Refusal(f"That sheet has too many entries under {self.part.name.title()}: {MAX_ENTRIES} is the most.")
        self.entry = Entry(name, block) if plain(name) else None
        if self.entry:
            entries.append(self.entry)

    def _describe(self, line: str) -> None:
        if self.entry:
            self.entry.lines.append(line)
        elif self.part is Part.ASPECTS and not self.closed and not self.found.lists[Part.ASPECTS]:
            self.found.about.append(line)
