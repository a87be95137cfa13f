"""A sheet's lines by field and section, for a layout to take. Whatever it leaves is reported."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from bot.rules.values import MAX_LINE, MAX_TEXT, paragraphs
from bot.sheets.outline import NEW_LINE, Block, Shape, plain
from bot.sheets.vocabulary import STORY, Vocabulary

MAX_NAMED = 60
"""Of the lines that could not be placed. The rest are counted."""

_MONTH = r"(?:jan|feb|f[eé]v|m[aä]r|mrz|a[pbv]r|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|ene)[a-zé]{0,7}\.?"
_DATE = re.compile(
    rf"(?:\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}|\d\d?[-/. ]{{1,2}}{_MONTH}|{_MONTH}[-/ ]\d\d?|4[4-9]\d{{3}})"
    r"(?:[-/,. T]{1,2}[\d:]{2,8}){0,2}(?: [ap]m)?",
    re.IGNORECASE,
)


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
        found = block and re.fullmatch(r"([-+−–]?) ?([0-9]{1,9}(?:,[0-9]{3})?)(?: ?\([^\d]*\))?", plain(block.text))
        number = int(found[2].replace(",", "")) * (1 if found[1] in ("", "+") else -1) if found else None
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
    return date_note(block.source, block.number) if any(map(is_a_date, cells)) else ""


def is_a_date(cell: str) -> bool:
    return bool(_DATE.fullmatch(cell))


def date_note(source: str, line: int) -> str:
    return (
        f"“{source[:MAX_LINE]}” on line {line} holds a date, so I left it out. A spreadsheet turns figures such as "
        "2/3 into dates: put an apostrophe before the figure, and import again."
    )
