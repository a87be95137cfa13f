"""The words that give a game's sheets their structure."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from bot.sheets.outline import Block, Shape, unmarked

STORY = "story"
DETAILS = "details"
ITEMS = "items"
OTHER = "other"
"""A column that the bot has no field for."""


def meaning(key: str, *words: str) -> dict[str, str]:
    """Several words for one section or field."""
    return dict.fromkeys(words, key)


_TITLES = {
    **meaning(STORY, "backstory", "back story", "background", "history", "story", "bio", "biography", "about"),
    **meaning(STORY, "notes", "note", "session notes", "description", "appearance", "personality"),
    **meaning(ITEMS, "inventory", "equipment", "items", "gear", "possessions", "belongings", "stuff", "loot"),
    **meaning(DETAILS, "details"),
}
_LABELS = meaning("name", "name", "character name", "character") | meaning(
    "concept", "concept", "character concept", "high concept"
)
_COLUMNS = {
    **meaning("name", "name", "item", "item name", "thing"),
    **meaning("count", "count", "qty", "quantity", "amount", "number", "no", "how many"),
    **meaning("description", "description", "desc", "notes", "note", "details", "effect", "what it does"),
    **meaning(OTHER, "cost", "price", "weight", "wt", "bulk", "location"),
    **meaning("figure", "bonus", "dice", "value", "rank", "modifier"),
}
_SHORTCODE = re.compile(r":[a-z_]{2,30}:")
_COUNTED = re.compile(r"\(\d{1,3}(/\d{1,3})?\):?$")
_LONGEST = 80

FIGURE_START = re.compile(r"[-+−–]?\s?\.?\d|[tT]\d|[\[(]\s?[^\s\])]{0,2}\s?[\])]|:\w+:|<3|[^\w\s(\[\"'“‘]")
"""How a number or a track's marks begin."""


def bare(text: str) -> str:
    """A title or a label without its case, emoji, numbering or punctuation."""
    return _bare(text) if len(text) <= _LONGEST else ""


@lru_cache(maxsize=512)
def _bare(text: str) -> str:
    letters = re.findall(r"[^\W_]+|[\ud800-\udfff]", _SHORTCODE.sub(" ", unmarked(text)).lower().replace("&", " and "))
    return " ".join(letters)


def gathers_figures(block: Block) -> bool:
    """Whether it is a heading that only stands over some labels, and so names nothing."""
    is_a_heading = block.shape is Shape.HEADING and not block.exact
    return is_a_heading and bare(block.text) in ("tracks", "stats", "status", "vitals", "resources")


@dataclass(frozen=True)
class Vocabulary:
    """Words are in lower case, without punctuation. What every game has is known already: see this module's top."""

    titles: Mapping[str, str] = field(default_factory=dict)
    """The section that each title opens."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """The field that each label gives in words, as in `Lineage: Elf`."""
    figures: Mapping[str, str] = field(default_factory=dict)
    """The field that each label gives as a number or in marks, as in `Wealth 3` or `Stamina: [x] [ ]`."""
    listed: Collection[str] = ()
    """The fields among `figures` that can also be a list of words, as Wounds can."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """What each word at the top of a table's column says it holds: name, count, description, figure, or other."""
    tables: Mapping[str, str] = field(default_factory=dict)
    """The section that a table opens by itself, by the word at the top of its first column."""
    rows_only: Collection[str] = ()
    """The sections in which a heading is never an entry."""
    first_other: str = ""
    """The section that the first unknown heading opens, if its words are the Concept."""

    @cached_property
    def _titles(self) -> dict[str, str]:
        shared = {word: key for word, key in _TITLES.items() if word not in self._fields}
        return shared | dict(self.titles)

    @cached_property
    def _fields(self) -> dict[str, str]:
        return _LABELS | dict(self.labels) | dict(self.figures)

    @cached_property
    def _columns(self) -> dict[str, str]:
        return _COLUMNS | dict.fromkeys(self.tables, "name") | dict(self.columns)

    def section(self, text: str) -> str:
        """The section that these words are the title of. A number in brackets may follow them."""
        return self._titles.get(bare(_COUNTED.sub("", text)), "")

    def field_of(self, text: str) -> str:
        """The field that these words are the label of. With marks after its colon, a label has its value too."""
        # The rulebook widens its column of Wounds with dashes.
        label = text.rstrip(" -–—")
        marks = _SHORTCODE.sub("♡", label[:_LONGEST]).partition(":")[2].strip(" *_:")
        return "" if marks else self._fields.get(bare(label), "")

    def column(self, text: str) -> str:
        return "count" if text == "#" else self._columns.get(bare(text), "")

    def is_figure(self, key: str) -> bool:
        return key in self.figures.values()

    def is_header(self, cells: list[str]) -> bool:
        """Whether these cells name the columns of a list. One word in three may be unknown."""
        filled = [cell for cell in cells if cell]
        known = [cell for cell in filled if self.column(cell) or self.section(cell)]
        if (
            len(known) < 2
            or 3 * len(known) < 2 * len(filled)
            or any(FIGURE_START.match(c[:1]) for c in filled[1:2] if c != "#")
        ):
            return False
        return any(self.column(cell) for cell in filled[1:])

    def is_labels(self, cells: list[str]) -> bool:
        """Whether these cells are labels, each with its value below it."""
        filled = [cell for cell in cells if cell]
        known = [cell for cell in filled if self.field_of(cell)]
        if len(known) < 2 or all(map(self.column, known)):
            return False
        side_by_side = self.field_of(filled[0]) and self.field_of(filled[1])
        return bool(side_by_side or (len(known) == len(filled) - 1 and not self.field_of(filled[0])))

    def begins_something(self, block: Block) -> bool:
        """Whether the line is a heading, a title or a label, and so ends whatever ran above it."""
        if block.shape in (Shape.HEADING, Shape.RULE):
            return True
        first = next(iter(block.filled), "") if block.shape is Shape.ROW else block.words
        first = re.split(r":|\s(?=[-+]?\d)", first[:_LONGEST])[0]
        return not block.exact and bool(self.section(first) or self.field_of(first) or self.is_header(block.cells))
