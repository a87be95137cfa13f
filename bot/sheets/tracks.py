"""Reading the table of Stamina, Mana and Wounds."""

import re
from dataclasses import dataclass, field

from bot.rules import names
from bot.rules.atomic_d6.character import Severity, Wound
from bot.rules.values import MAX_ENTRIES, Json, dump
from bot.sheets.entries import too_many
from bot.sheets.outline import Block, Shape, plain, unmarked

TREATED = "(in treatment)"

_BOX = re.compile(r"\[\s*([^\]\s]{0,2})\s*\]|[☐⬜□◻○⚪]\ufe0f?|([☑☒✅✔✓❌✗■⬛●])\ufe0f?")
_RING = re.compile(r"\(\s*([^)\s]{0,2})\s*\)")
_MARK = re.compile(f"{_RING.pattern}|{_BOX.pattern}")
_HEART = re.compile(r"(?:[♡♥❤🤍🖤💔\ufffd?]|<3|:(?:\w{1,9}_)?hearts?:)[\ufe0f\ufffd?]*\s*")
_FILLER = re.compile(r"[-:–—\s]*(?:💀|☠\ufe0f?|:skull:)?")
_NO_WOUND = re.compile(r"[-_.…]*|none|n/a|empty")
_HEADER = re.compile(
    r"(stamina|fuel|mana|wounds?)\b[:\s-]*(?:(\d{1,3})(?:\s?(?:/|(?:out )?of)\s?(\d{1,3}))?(?!\d))?", re.IGNORECASE
)
_SKULL = re.compile(r"💀|☠\ufe0f?|:skull:")
_SEVERITY = re.compile(r"(.+?) ?\((minor|major)\)|(?:(minor|major)(?: wound)?:) (.+)", re.IGNORECASE)
_USUAL = 3


@dataclass
class Tracks:
    """A ticked box is a spent point, and text beside a heart is a Wound."""

    boxes: dict[str, list[bool]] = field(default_factory=lambda: {"stamina": [], "mana": []})
    hearts: list[str] = field(default_factory=list)
    fuel: bool = False
    closed: bool = False
    """A skull ends the hearts, so they are the whole track."""
    notes: list[str] = field(default_factory=list)
    _slots: int = 0
    """As in "Wounds: 1/4"."""
    _counted: int = 0
    _exact: bool = False
    _columns: list[str] = field(default_factory=list)
    """The track that each column is headed with."""

    def read(self, block: Block) -> bool:
        """Returns whether all of the line was placed."""
        self._exact |= block.exact
        self.closed |= bool(_SKULL.search(block.text[-12:]))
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
            return self._wounds(header, text)
        boxes = self.boxes["mana" if track == "mana" else "stamina"]
        if header[2]:
            left = int(header[2])
            most = int(header[3]) if header[3] else max(left, _USUAL)
            if left > most or (boxes and not rest.strip()):
                return False
            if not header[3] and left < most:
                self.notes.append(f"I took “{header[1].title()} {left}” to be {left} left of the usual {most}.")
            boxes += [at >= left for at in range(most)]
            return not _MARK.sub("", rest).strip()
        boxes += [any(mark.groups()) for mark in _MARK.finditer(rest)]
        # A checklist numbers its boxes.
        left_over = _MARK.sub("", rest).strip()
        return bool(_FILLER.fullmatch(left_over)) or (bool(_MARK.match(rest)) and left_over == str(len(boxes)))

    def _wounds(self, header: re.Match[str], text: str) -> bool:
        rest = text[header.end(1) :].removeprefix(":").strip()
        if header[2] and (header[3] or not text[header.end() :].strip()):
            self._counted = int(header[2])
            self._slots = int(header[3] or 0)
            rest = text[header.end() :].strip(" :-–—").removeprefix("(").removesuffix(")")
        if self._exact:
            heart = _HEART.match(rest)
            self.hearts += [plain(rest[heart.end() :])] if heart else []
            return bool(heart or _FILLER.fullmatch(rest))
        self._counted += rest.count("💔")
        # A question mark after a word is no lost heart.
        before, *hearts = _HEART.split(re.sub(r"(?<=\w)\?", "\ud83f", _SKULL.sub("", rest)))
        if not hearts and (ticks := _BOX.split(before)[::3]) and len(ticks) > 1:
            self._counted += sum(any(box.groups()) for box in _BOX.finditer(before))
            before, *hearts = ticks
        listed = [plain(each) for each in re.split(r"[,;](?![^()]{0,40}\))", before)]
        self.hearts += [name for name in listed if not _NO_WOUND.fullmatch(names.key(name))]
        self.hearts += [plain(heart).strip(" ,;/") for heart in hearts]
        return True

    def fields(self) -> Json:
        if len(self.hearts) > MAX_ENTRIES:
            raise too_many("Wounds")
        found: Json = {"kind": "vehicle"} if self.fuel else {}
        for track, boxes in self.boxes.items():
            if boxes:
                found |= {track: boxes.count(False), f"max_{track}": len(boxes)}
        taken = {at: text for at, text in enumerate(self.hearts) if not _NO_WOUND.fullmatch(names.key(text))}
        if self._counted > len(taken):
            self.notes.append(
                f"The sheet counts {self._counted} under Wounds and names {len(taken)}. I kept those with names."
            )
        whole = self.hearts and (self.closed or not taken)
        slots = max(len(self.hearts), self._slots or (0 if whole else _USUAL))
        wounds: list[Wound] = []
        for at, text in taken.items():
            wounds.append(self._wound(text, wounds, last=2 <= at == slots - 1, slots=slots))
        return found | {"wound_slots": slots, "wounds": [dump(wound) for wound in wounds]}

    def _wound(self, text: str, before: list[Wound], *, last: bool, slots: int) -> Wound:
        treated = text.lower().endswith(TREATED)
        name = (text[: -len(TREATED)] if treated else text).strip() or text
        said = None if self._exact else _SEVERITY.fullmatch(name)
        written = Severity((said[2] or said[3]).lower()) if said else None
        is_free = slots >= _USUAL and all(wound.slot is Severity.MINOR for wound in before)
        slot = Severity.MAJOR if is_free and (last or written is Severity.MAJOR) else Severity.MINOR
        name = names.unused((said[1] or said[4]) if said else name, before)
        return Wound(name=name, slot=slot, severity=written or slot, treated=treated)
