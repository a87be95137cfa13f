"""Reading the table of Stamina, Mana and Wounds."""

import re
from dataclasses import dataclass, field

from bot.rules import names
from bot.rules.atomic_d6.character import Severity, Wound
from bot.rules.values import Json, dump
from bot.sheets.outline import Block, Shape, plain, unmarked

TREATED = "(in treatment)"

_BOX = re.compile(r"\[\s?([^\]\s]?)\s?\]|[☐]|([☑☒✅])")
_RING = re.compile(r"\(\s?([^)\s]?)\s?\)")
_HEART = re.compile(r"(?:[♡♥❤🤍\ufffd?]|<3|:heart:)[\ufe0f\ufffd?]*\s*")
_FILLER = re.compile(r"[-:–—\s]*(?:💀|☠\ufe0f?|:skull:)?")
_HEADER = re.compile(r"(stamina|fuel|mana|wounds?)\b[:\s-]*(?:(\d{1,3})\s?/\s?(\d{1,3}))?", re.IGNORECASE)


@dataclass
class Tracks:
    """A ticked box is a spent point, and text beside a heart is a Wound."""

    boxes: dict[str, list[bool]] = field(default_factory=lambda: {"stamina": [], "mana": []})
    hearts: list[str] = field(default_factory=list)
    fuel: bool = False
    _wound_column: int | None = None

    def read(self, block: Block) -> bool:
        """Returns whether all of the line was placed."""
        if block.shape is not Shape.ROW:
            return self._labelled(unmarked(block.text))
        cells = block.cells
        # The last row holds only dashes and a skull, which a narrow encoding turns into a question mark.
        if cells[0].startswith(("-", "—", ":")) and all(_FILLER.fullmatch(cell.strip("?\ufffd")) for cell in cells):
            return True
        return False not in [self._cell(at, cell) for at, cell in enumerate(cells)]

    def _cell(self, at: int, cell: str) -> bool:
        if header := _HEADER.fullmatch(cell):
            self._wound_column = at if header[1].lower().startswith("wound") else self._wound_column
            return self._labelled(cell)
        if box := _BOX.fullmatch(cell):
            self.boxes["stamina"].append(bool(box[1] or box[2]))
        elif ring := _RING.fullmatch(cell):
            self.boxes["mana"].append(bool(ring[1]))
        elif heart := _HEART.match(cell):
            self.hearts.append(plain(cell[heart.end() :]))
        elif at == self._wound_column and cell[:1].isalnum():
            self.hearts.append(plain(cell))
        else:
            return bool(_FILLER.fullmatch(cell))
        return True

    def _labelled(self, text: str) -> bool:
        """A line such as "Stamina: 2/3" or "Mana: (x) ( ) ( )"."""
        header = _HEADER.match(text)
        if not header:
            return False
        track, rest = header[1].lower(), text[header.end() :]
        self.fuel |= track == "fuel"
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
            found |= {track: boxes.count(False), f"max_{track}": len(boxes)} if boxes else {}
        wounds: list[Wound] = []
        for at, text in enumerate(self.hearts):
            treated = text.lower().endswith(TREATED)
            if names.key(name := text[: -len(TREATED)] if treated else text):
                slot = Severity.MAJOR if 2 <= at == len(self.hearts) - 1 else Severity.MINOR
                wounds.append(Wound(name=names.unused(name.strip(), wounds), slot=slot, severity=slot, treated=treated))
        slots = {"wound_slots": len(self.hearts)} if self.hearts else {}
        return found | slots | {"wounds": [dump(wound) for wound in wounds]}
