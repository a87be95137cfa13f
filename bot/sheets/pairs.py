"""Finding an outline's labels and their values: on one line, in a row, or with the values below."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from bot.sheets.outline import NEW_LINE, Block, Shape, plain, unmarked
from bot.sheets.vocabulary import DETAILS, FIGURE_START, Vocabulary

SKULL = "💀"

_LABELLED = re.compile(r"((?::[a-z_]{2,30}: ?)?[^:=]{1,40}?)\s?(?:::?(?!\w+:)|=|\s[-–—]\s)\s*(.*)")
_FIGURED = re.compile(r"(.{0,3}?[^\W\d_]{2,}(?: [^\W\d_]{2,}){0,2})\.?(?:\s+|(?=[-+]?\d))((?![^\W\d_]{2}).+)")
_BETWEEN = re.compile(
    rf"(?<=\S)(?:[,;]? {{1,40}}(?:[·•/|] {{1,40}})?|{NEW_LINE})(?=(\W{{0,3}}[^\W\d_][^:\d]{{0,24}})[:\d])"
)
_DASHES = re.compile(r"[-:–—\s]+")
_DETAIL = re.compile(r'- [a-z_]+(?: ".*")?: ')
_LONGEST = 1000


def paired(blocks: list[Block], words: Vocabulary) -> list[Block]:
    """The outline, with a block of the shape PAIR for each value. A track has one for each of its cells or lines."""
    return list(_Pairing(blocks, words).run())


def labelled(text: str, words: Vocabulary) -> tuple[str, str] | None:
    """The field and the value, if the text is a label and its value."""
    found = _LABELLED.fullmatch(text)
    if found and (key := words.field_of(found[1])):
        value = found[2].strip()
        if not value or key in words.listed or not words.is_figure(key) or FIGURE_START.match(value):
            return key, value
    found = _FIGURED.fullmatch(text) if len(text) < _LONGEST else None
    if found and words.is_figure(key := words.field_of(found[1])) and FIGURE_START.match(found[2]):
        return key, found[2].strip()
    return None


def _several(text: str, words: Vocabulary) -> list[tuple[str, str]]:
    """The pairs on a line such as "Stamina 2/3, Mana 3/3". Nothing, unless the line begins with one."""
    if len(text) > _LONGEST or not labelled(text, words):
        return list(filter(None, [labelled(text, words)]))
    pairs = []
    start = 0
    for gap in _BETWEEN.finditer(text):
        before = labelled(text[start : gap.start()], words)
        after = labelled(text[gap.end() :], words)
        if before and before[1] and after and (words.is_figure(before[0]) or gap[0] != " "):
            pairs.append(before)
            start = gap.end()
    return [*pairs, *filter(None, [labelled(text[start:], words)])]


def _pair(block: Block, key: str, value: str, source: str = "") -> Block:
    return replace(block, shape=Shape.PAIR, label=key, text=value, source=source or block.source)


@dataclass
class _Pairing:
    blocks: list[Block]
    words: Vocabulary
    at: int = 0
    section: str = ""
    seen: set[str] = field(default_factory=set)

    def run(self) -> Iterator[Block]:
        while self.at < len(self.blocks):
            block = self.blocks[self.at]
            self.at += 1
            if block.exact or not block.text or (self.section == DETAILS and _DETAIL.match(block.source)):
                yield block
                continue
            self.section = self.words.section(block.words) or self.section
            found = self._read(block)
            self.seen.update(each.label for each in found)
            yield from found

    def _read(self, block: Block) -> list[Block]:
        if block.shape is Shape.ROW and self.words.is_labels(block.cells):
            return self._columns(block)
        if block.shape is Shape.ROW and not block.words:
            return self._row(block)
        pairs = _several(block.words, self.words)
        key = pairs[0][0] if pairs else self.words.field_of(block.words)
        if not key or not self._stands(block, key):
            return [block]
        if not pairs or not pairs[0][1]:
            below = self._below(block, key)
            is_label = pairs or block.shape is Shape.HEADING or not self.section
            return below or [_pair(block, key, "") if is_label else block]
        if len(pairs) == 1:
            return [_pair(block, *pairs[0]), *self._more_marks(key, pairs[0][1])]
        return [_pair(block, key, value, f"{key.capitalize()}: {plain(value)}") for key, value in pairs]

    def _stands(self, block: Block, key: str) -> bool:
        """Whether a label is meant as one. In a section it could as well be an entry, or describe one."""
        if not self.section:
            return True
        if self.words.is_figure(key):
            return key not in self.seen or block.shape is Shape.HEADING or bool(re.search(r":\s*\S+$", block.words))
        return key not in self.seen and (block.shape is Shape.HEADING or not block.depth)

    def _row(self, block: Block) -> list[Block]:
        """Labels with their values beside them, or whole pairs in cells."""
        cells = block.filled
        if not cells or self.words.is_header(cells):
            return [block]
        groups: list[tuple[str, list[str]]] = []
        for cell in cells:
            whole = labelled(cell, self.words) or labelled(cell.replace(NEW_LINE, ": ", 1), self.words)
            if key := self.words.field_of(cell):
                groups.append((key, []))
            elif whole:
                groups.append((whole[0], [whole[1]]))
            elif (groups and self._continues(*groups[-1], cell)) or (groups and not groups[-1][0]):
                groups[-1][1].append(cell)
            else:
                groups.append(("", [cell]))
        keys = [key for key, values in groups if key and values]
        in_a_list = self.section and (len(keys) < len(groups) or self.seen.intersection(keys))
        if not keys or in_a_list:
            return [block]
        found = []
        for key, values in groups:
            if key:
                found += self._values(block, key, values)
            else:
                text = ": ".join(values)
                found.append(replace(block, shape=Shape.TEXT, text=text, source=plain(text)))
        return found

    def _continues(self, key: str, values: list[str], cell: str) -> bool:
        if key in self.words.listed:
            return True
        return bool(FIGURE_START.match(cell)) if self.words.is_figure(key) else bool(key and not values)

    def _values(self, block: Block, key: str, cells: list[str]) -> list[Block]:
        if len(cells) in (2, 3) and cells[0].isdecimal() and cells[-1].isdecimal():
            # What is left, and the most that there can be.
            cells = [f"{cells[0]}/{cells[-1]}"]
        if self.words.is_figure(key):
            cells = [line.strip() for cell in cells for line in cell.split(NEW_LINE)]
        return [_pair(block, key, cell, f"{key.capitalize()}: {plain(cell)}") for cell in cells or [""]]

    def _columns(self, top: Block) -> list[Block]:
        """A row of labels, each with its values down its column."""
        titles = top.cells
        keys = [self.words.field_of(title) for title in titles]
        found = [_pair(top, key, "", title) for key, title in zip(keys, titles, strict=True) if key]
        while self.at < len(self.blocks) and (block := self.blocks[self.at]).shape is Shape.ROW:
            cells = block.cells
            if self.words.begins_something(block) or self.words.is_labels(cells) or self._is_a_title(block, keys):
                break
            self.at += 1
            name = dict(zip(keys, cells, strict=False)).get("name")
            if name and any(each.label == "name" and each.text for each in found):
                # Another character's row. Only the first name is taken, so the whole row is reported.
                found.append(_pair(block, "name", name))
                continue
            if _DASHES.fullmatch(cells[0]):
                # A narrow encoding turns the skull under the hearts into a question mark.
                cells = [
                    SKULL if cell and not cell.strip("?\ufffd") else _DASHES.sub("", cell) and cell for cell in cells
                ]
            for key, title, cell in zip(keys + [""] * len(cells), titles + [""] * len(cells), cells, strict=False):
                if key and cell:
                    found += self._values(block, key, [cell])
                elif cell:
                    text = f"{title}: {cell}".removeprefix(": ")
                    found.append(replace(block, shape=Shape.TEXT, text=text, source=plain(text)))
        return found

    def _is_a_title(self, row: Block, keys: list[str]) -> bool:
        """Words stand where a figure should, so the table has ended."""
        first = row.cells[0]
        return (
            self.words.is_figure(keys[0])
            and keys[0] not in self.words.listed
            and bool(re.match(r"[^\W\d_]{4}.*[\s\w]{3}", first))
        )

    def _below(self, label: Block, key: str) -> list[Block]:
        """The values under a label that stands alone."""
        start = self.at
        while start < len(self.blocks) and not self.blocks[start].text:
            start += 1
        end = start
        while end < len(self.blocks) and self._is_value(
            self.blocks[end], key, after_a_gap=start > self.at, under=label
        ):
            end += 1
            if not self.words.is_figure(key):
                break
        if end == start:
            return []
        self.at = end
        lines = self.blocks[start:end]
        values = [each for line in lines for each in self._values(line, key, _cells(line))]
        return [_pair(label, key, ""), *values]

    def _is_value(self, block: Block, key: str, *, after_a_gap: bool, under: Block) -> bool:
        if not block.text or self.words.begins_something(block):
            return False
        if self.words.is_figure(key) and FIGURE_START.match(_cells(block)[0]):
            return True
        if after_a_gap and under.shape is not Shape.HEADING and block.shape is not Shape.BULLET:
            return False
        if key in self.words.listed:
            return not re.search(r"\([-+]?[\d.,]+\)$", block.words)
        return not self.words.is_figure(key) and bool(block.words)

    def _more_marks(self, key: str, value: str) -> list[Block]:
        """A track that began beside its label may go on below it, a mark to a line."""
        found = []
        while self.words.is_figure(key) and self.at < len(self.blocks):
            block = self.blocks[self.at]
            if block.shape is not Shape.TEXT or value[0].isalnum() or block.words[:1] != value[0]:
                break
            if self.words.begins_something(block):
                break
            found += self._values(block, key, [block.words])
            self.at += 1
        return found


def _cells(block: Block) -> list[str]:
    return (block.filled if block.shape is Shape.ROW else []) or [unmarked(block.text)]
