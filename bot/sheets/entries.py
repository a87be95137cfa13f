"""A section's lines as named entries, whether they are headings, bullets, rows or bare lines."""

import re
from dataclasses import dataclass, field, replace

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item
from bot.rules.values import MAX_ENTRIES, MAX_LINE, MAX_TEXT, paragraphs
from bot.sheets.outline import NEW_LINE, Block, Shape, plain, unmarked
from bot.sheets.page import Page, date_note, is_a_date
from bot.sheets.vocabulary import ITEMS, OTHER

_BOLD_NAME = re.compile(r"\*\*([^*]+)\*\*((?: ?\([^()]{1,60}\)| [x×] ?\d{1,4}\b)?)[:\s–—-]*(.*)")
_SPLIT = re.compile(rf"([^:(]{{1,80}}?(?:\([^()]{{0,80}}\))?)(?::\s|\s[-–—]{{1,2}}\s|—|{NEW_LINE})\s*(.*)")
_TASK = re.compile(r"^(?:\[[ xX]?\]|[☐☑☒✓✔✅◻□]\ufe0f?)\s*|^[-•]\s+")
_COMMA = re.compile(r"[,;]\s+(?![^()]{0,80}\))")
_SENTENCE_END = re.compile(r"[.!?…][\"”’')]?$")
_PRONOUN = re.compile(r"(?:s?he|they|her|his|their|i|my|it|its)\b", re.IGNORECASE)
_NOTHING = re.compile(r"[-_.…–—]*|none|n/a|empty|nothing", re.IGNORECASE)
_COUNT = r"(?P<count>[1-9][0-9]{0,3})"
_EXPORTED_COUNT = re.compile(rf"(?P<name>.*\S) ×{_COUNT}")
_COUNTS = (
    re.compile(rf"(?P<name>.*[^\s,])(?:,? [xX*]|,? ?[×✕✖]) ?{_COUNT}(?P<rest> \([^()]*\))?"),
    re.compile(rf"(?P<name>.*\S) ?[(\[][xX×]? ?{_COUNT} ?[xX×]?[)\]]"),
    re.compile(rf"(?P<name>.*\S) {_COUNT}[xX×]"),
    re.compile(rf"{_COUNT} ?(?:[xX] |× ?)(?P<name>\D.*)"),
    re.compile(rf"[xX×]{_COUNT} (?P<name>.+)"),
)
_COUNT_ALONE = re.compile(rf"[xX×]? ?{_COUNT} ?[xX×]?")
_WRAPPED = 55
"""A line of at least this length that stops in mid-sentence was broken by an app."""


@dataclass
class Entry:
    name: str
    opened_by: Block
    lines: list[str] = field(default_factory=list)
    cells: dict[str, str] = field(default_factory=dict)
    """Of a row: what stood in its other columns, by `Vocabulary.columns`. One who takes a cell pops it."""

    @property
    def description(self) -> str:
        return "\n".join([*self.lines, *self.cells.values()])


def entries(page: Page, section: str, *, prose: list[str] | None = None) -> list[Entry]:
    """Take a section as entries. With `prose`, no sentence is a name, and those above the first entry go there."""
    reader = _Reader(page, section, prose)
    for block in page.lines(section):
        reader.read(block)
    found = reader.found
    bare = [entry for entry in found if entry.opened_by.shape is not Shape.HEADING]
    listed = [each for entry in found for each in _listed(entry, alone=len(bare) == 1)]
    if len(listed) > MAX_ENTRIES:
        raise too_many(section)
    return listed


def too_many(section: str) -> Refusal:
    return Refusal(f"That sheet has too many entries under {section.title()}: {MAX_ENTRIES} is the most.")


def distinct(found: list[Entry], page: Page) -> list[Entry]:
    """The first entry of each name. The others are reported."""
    first: dict[str, Entry] = {}
    for entry in found:
        key = names.identity(plain(entry.name))
        if key and key not in first:
            first[key] = entry
        else:
            page.unplaced.append(entry.opened_by)
    return list(first.values())


def named(entry: Entry, page: Page) -> tuple[str, str]:
    """An entry's name and description. A name too long to be one is cut, and kept whole in the description."""
    name = plain(entry.name)
    description = entry.description
    if len(name) > MAX_LINE:
        description = f"{name}\n{description}"
        name = name[: MAX_LINE // 2].rsplit(" ", 1)[0] + "…"
        page.notes.append(f"“{name}” is too long for a name, so the whole of it is in its description.")
    return name, page.cut(paragraphs(description), MAX_TEXT, f"description of {name}")


def counted(name: str, *, exact: bool = False) -> tuple[str, int]:
    """A name without its count, as in "Candle x3" or "3x Candle", and the count."""
    for pattern in (_EXPORTED_COUNT,) if exact else _COUNTS:
        if len(name) <= 2 * MAX_LINE + 200 and (found := pattern.fullmatch(name)):
            return found["name"] + (found.groupdict().get("rest") or ""), int(found["count"])
    return name, 1


def item(entry: Entry, page: Page) -> Item:
    exact = entry.opened_by.exact
    name, count = counted(entry.name, exact=exact)
    cells = dict(entry.cells)
    lines = list(entry.lines)
    if found := _COUNT_ALONE.fullmatch(cells.get("count", "")):
        del cells["count"]
    elif entry.opened_by.shape is not Shape.HEADING and lines and (found := _COUNT_ALONE.fullmatch(lines[0])):
        del lines[0]
    name, description = named(Entry(name, entry.opened_by, lines, cells), page)
    return Item(name=name, description=description, count=int(found["count"]) if found else count)


def items(found: list[Entry], page: Page) -> tuple[Item, ...]:
    """One that is listed again is counted again."""
    carried: dict[str, Item] = {}
    for entry in found:
        new = item(entry, page)
        if twin := carried.get(names.identity(new.name)):
            described = "\n".join(dict.fromkeys((twin.description, new.description)))
            new = replace(twin, count=twin.count + new.count, description=described)
            page.notes.append(f"{new.name} is listed again, so I counted {new.count}.")
        carried[names.identity(new.name)] = new
    return tuple(carried.values())


def _listed(entry: Entry, *, alone: bool) -> list[Entry]:
    """ "Crowbar, Candle, Rope" is three entries. Among other lines, "Longsword, Moonshade" is one."""
    block = entry.opened_by
    if block.exact or block.shape is Shape.HEADING or entry.description.strip():
        return [entry]
    pieces = _COMMA.split(entry.name.removesuffix("."))
    is_a_list = len(pieces) > 2 or (len(pieces) == 2 and alone and block.shape is not Shape.BULLET)
    if not is_a_list or any(len(piece.split("(")[0].split()) > 6 for piece in pieces):
        return [entry]
    return [Entry(piece.removeprefix("and "), block) for piece in pieces if names.key(plain(piece))]


def _is_a_sentence(text: str) -> bool:
    return len(text.split()) > 12 or (bool(_SENTENCE_END.search(text)) and text.count(",") * 2 < text.count(" "))


@dataclass
class _Reader:
    page: Page
    section: str
    prose: list[str] | None
    found: list[Entry] = field(default_factory=list)
    open: Entry | None = None
    titles: list[str] = field(default_factory=list)
    """Of the table's columns."""
    above: str = ""
    """The line before this one."""

    def read(self, block: Block) -> None:
        if block.shape is Shape.RULE:
            self.open = None
        elif block.shape is Shape.HEADING:
            self._begin(block.text, block)
        elif block.shape is Shape.ROW and not block.words and not block.exact:
            self._row(block)
        elif not block.text or self._describes(block):
            self._describe(block)
        else:
            self._line(block)
        self.above = block.words

    def _begin(self, name: str, block: Block) -> Entry:
        if len(self.found) >= MAX_ENTRIES:
            raise too_many(self.section)
        entry = Entry(name, block)
        is_empty = not names.key(plain(name)) or (not block.exact and _NOTHING.fullmatch(name))
        self.open = None if is_empty else entry
        if self.open:
            self.found.append(entry)
        return entry

    def _describe(self, block: Block) -> None:
        text = unmarked(block.text) if block.exact else block.words
        line = f"- {plain(text)}" if block.shape is Shape.BULLET else plain(text)
        if self.open:
            self.open.lines.append(line)
        elif self.prose is not None:
            self.prose.append(line)

    def _describes(self, block: Block) -> bool:
        """Whether a line belongs to what stands above it."""
        text = block.words
        if self.open is None:
            leads = self.prose is not None and not self.found and block.shape is not Shape.BULLET
            return leads and (block.exact or (not _SPLIT.match(text) and (_is_a_sentence(text) or self._runs_on())))
        opener = self.open.opened_by
        if (
            opener.shape is Shape.HEADING
            or block.depth > opener.depth
            or (
                block.shape is Shape.ROW
                and block.cells[0] == ""
                and opener.shape is Shape.ROW
                and opener.cells[0] != ""
            )
        ):
            return True
        if block.shape is Shape.BULLET:
            return False
        if _SPLIT.match(text) and len(_SPLIT.split(text)[1].split()) <= 6 and not self._runs_on():
            return False
        is_bare = not self.open.description.strip()
        if self.prose is not None:
            return (
                _is_a_sentence(text)
                or self._runs_on()
                or (is_bare and bool(_PRONOUN.match(text)) and len(text.split()) > 4)
            )
        if self._runs_on() and text[:1].islower():
            return True
        return _is_a_sentence(text) and is_bare and not _is_a_sentence(self.open.name)

    def _runs_on(self) -> bool:
        return (
            _WRAPPED <= len(self.above) <= 2 * _WRAPPED
            and not _SENTENCE_END.search(self.above)
            and not _SPLIT.match(self.above)
        )

    def _line(self, block: Block) -> None:
        if block.exact:
            self._begin(block.words, block)
            return
        text = _TASK.sub("", block.words)
        if bold := _BOLD_NAME.match(_TASK.sub("", block.text)):
            name, rest = bold[1].rstrip(": ") + bold[2], unmarked(bold[3])
        elif split := _SPLIT.fullmatch(text):
            name, rest = split[1].strip(), split[2]
        else:
            name, rest = text.removesuffix(":"), ""
        self._begin(name, block).lines += [plain(line) for line in rest.split(NEW_LINE) if line]

    def _row(self, block: Block) -> None:
        words = self.page.words
        cells = block.cells
        if not any(cells):
            return
        if words.is_header(cells):
            self.titles = cells
            self.open = None
            return
        titles = self.titles if len(self.titles) == len(cells) else [""] * len(cells)
        columns = [words.column(title) or (OTHER if title else "") for title in titles]
        worded = (
            at for at, cell in enumerate(cells) if re.search(r"[^\W\d_]", cell) and not _COUNT_ALONE.fullmatch(cell)
        )
        first = columns.index("name") if "name" in columns else next(worded, None)
        if first is None or not cells[first]:
            self.page.unplaced.append(block)
            return
        if self.section == ITEMS and ("count", "0") in zip(columns, cells, strict=True):
            self.page.notes.append(f"The count of {plain(cells[first])[:MAX_LINE]} is 0, so I left it out.")
            return
        entry = self._begin(_TASK.sub("", cells[first]), block)
        for at, cell in enumerate(cells):
            if at == first or _NOTHING.fullmatch(_TASK.sub("", cell)):
                continue
            column = columns[at] or ("count" if _COUNT_ALONE.fullmatch(cell) else "description")
            if column in ("count", "figure") and is_a_date(cell):
                self.page.notes.append(date_note(f"{plain(entry.name)[:80]}: {plain(cell)}", block.number))
            elif column == OTHER:
                entry.lines.append(f"{plain(titles[at]).rstrip(':')}: {plain(cell)}")
            elif column == "description" or column in entry.cells:
                entry.lines += map(plain, cell.split(NEW_LINE))
            else:
                entry.cells[column] = plain(cell)
