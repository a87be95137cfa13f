"""Reading the table of Stamina, Mana and Wounds."""

import re
from dataclasses import dataclass, field

from bot.rules import names
from bot.rules.atomic_d6.character import Severity, Wound
from bot.rules.values import Json, dump
from bot.sheets.outline import Block, Shape, plain, unmarked

TREATED = "(in treatment)"

_BOX = re.compile(r"\[\s*([^\]\s]{0,2})\s*\]|[☐⬜]\ufe0f?|([☑☒✅✔❌])\ufe0f?")
_RING = re.compile(r"\(\s*([^)\s]{0,2})\s*\)")
_HEART = re.compile(r"(?:[♡♥❤🤍\ufffd?]|<3|:heart:)[\ufe0f\ufffd?]*\s*")
_FILLER = re.compile(r"[-:–—\s]*(?:💀|☠\ufe0f?|:skull:)?")
_NO_WOUND = re.compile(r"[-_.…]*|none|n/a|empty")
_HEADER = re.compile(r"(stamina|fuel|mana|wounds?)\b[:\s-]*(?:(\d{1,3})\s?/\s?(\d{1,3}))?", re.IGNORECASE)


@dataclass
class Tracks:
    """A ticked box is a spent point, and text beside a heart is a Wound."""

    boxes: dict[str, list[bool]] = field(default_factory=lambda: {"stamina": [], "mana": []})
    hearts: list[str] = field(default_factory=list)
    fuel: bool = False
    _columns: list[str] = field(default_factory=list)
    """The track that each column is headed with."""

    def read(self, block: Block) -> bool:
        """Returns whether all of the line was placed."""
        if block.shape is not Shape.ROW:
            return self._labelled(unmarked(block.text))
        cells = block.cells
        # The last row holds only dashes and a skull, which a narrow encoding turns into a question mark.
        if cells[0].startswith(("-", "—", ":")) and all(_FILLER.fullmatch(cell.strip("?\ufffd")) for cell in cells):
            return True
        if _HEADER.fullmatch(cells[0]):
            self._columns = [cell.lower()[:4] for cell in cells]
        # In a row with cells missing, only a mark's shape says whose it is.
        columns = self._columns if len(cells) == len(self._columns) else [""] * len(cells)
        # Every cell is read, even after one that cannot be placed.
        placed = [self._cell(column, cell) for column, cell in zip(columns, cells, strict=True)]
        return all(placed)

    def _cell(self, column: str, cell: str) -> bool:
        if _HEADER.fullmatch(cell):
            return self._labelled(cell)
        mark = _BOX.fullmatch(cell) or _RING.fullmatch(cell)
        if mark and column != "woun":
            mana = column == "mana" or (column not in ("stam", "fuel") and mark.re is _RING)
            self.boxes["mana" if mana else "stamina"].append(any(mark.groups()))
        elif heart := _HEART.match(cell):
            self.hearts.append(plain(cell[heart.end() :]))
        elif column == "woun" and cell[:1].isalnum():
            self.hearts.append(plain(cell))
        else:
            return bool(_FILLER.fullmatch(cell))
        return True

    def _labelled(self, text: str) -> bool:
        """A line such as "Stamina: 2/3" or "Mana: (x) ( ) ( )"."""
        header = _HEADER.match(text)
        if not header:
            return False
        track = header[1].lower()
        rest = text[header.end() :]
        if track == "fuel":
            self.fuel = True
        if track.startswith("wound"):
            before, *hearts = _HEART.split(rest)
            self.hearts += map(plain, hearts)
            return not before.strip() and not int(header[2] or 0)
        boxes = self.boxes["mana" if track == "mana" else "stamina"]
        if header[2] and int(header[2]) <= int(header[3]):
            boxes += [at >= int(header[2]) for at in range(int(header[3]))]
        elif header[2]:
            return False
        boxes += [bool(box[1] or box[2]) for box in _BOX.finditer(rest)] + [bool(r[1]) for r in _RING.finditer(rest)]
        return not _RING.sub("", _BOX.sub("", rest)).strip()

    def fields(self) -> Json:
        found: Json = {"kind": "vehicle"} if self.fuel else {}
        for track, boxes in self.boxes.items():
            if boxes:
                found |= {track: boxes.count(False), f"max_{track}": len(boxes)}
        wounds: list[Wound] = []
        for at, text in enumerate(self.hearts):
            treated = text.lower().endswith(TREATED)
            name = text[: -len(TREATED)] if treated else text
            if not _NO_WOUND.fullmatch(names.key(name)):
                slot = Severity.MAJOR if 2 <= at == len(self.hearts) - 1 else Severity.MINOR
                wounds.append(Wound(name=names.unused(name.strip(), wounds), slot=slot, severity=slot, treated=treated))
        slots = {"wound_slots": len(self.hearts)} if self.hearts else {}
        return found | slots | {"wounds": [dump(wound) for wound in wounds]}
