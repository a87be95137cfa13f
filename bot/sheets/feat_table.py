"""Reading Feats: each number becomes a share of the Concept Bonus, so that it rolls what the sheet says."""

import re
from dataclasses import dataclass, field, replace

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.magic import is_casting
from bot.rules.atomic_d6.pool import share_for
from bot.rules.atomic_d6.traits import Aspect, Feat, Relation, Roller
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_ENTRIES, MAX_LINE
from bot.sheets.outline import Block, Shape, plain
from bot.sheets.sections import bracketed

_LISTED = re.compile(r"(\D{1,200}?)[\s:=(]+([-+−]?\s?\d[\d.,]{0,9}?)(?:[dD]6?)?[),:]?(?:\s+(?:[-–—]\s*(?=\w))?(.*))?")
_COMMA = re.compile(r"[,;]\s+(?![^()]{0,80}\))")
_ASPECT_FIRST = re.compile(r"([^\d(]{1,200})\(([^()]{1,200})\)[\s:=–—-]{1,9}?([-+−]?\d[\d.,]{0,9})")
_SHARE_NOTE = re.compile(r"1/[23]|[½⅓]|half|third|tangen|unrelated|direct|full", re.IGNORECASE)
_NO_TEXT = re.compile(r"[-:–—\s]*")


def standing(sheet: Roller, feat: Feat) -> Bonus:
    """The number that a sheet shows for a Feat: before Wounds, Conditions and the state of implants."""
    aspect = sheet.aspect(feat.aspect) if feat.aspect else None
    relation = Relation.UNRELATED if feat.aspect and not aspect else feat.relation
    return share_for(relation, malus=feat.malus, broad=bool(aspect and aspect.broad)).of(sheet.bonus) + feat.bonus


@dataclass
class FeatTable:
    level: Bonus
    concept: str
    aspects: dict[str, Aspect]
    """By `names.key`. Reading adds those that only a Feat names, and gives a Spellcraft row's Aspect its school."""
    notes: list[str]
    feats: dict[str, Feat] = field(default_factory=dict)
    numbers: dict[str, Bonus] = field(default_factory=dict)
    """What the sheet said each Feat rolls."""
    _columns: tuple[int, int, int] = (0, 1, 2)

    def read(self, block: Block) -> bool:
        """Returns whether the line was placed."""
        pieces = _COMMA.split(block.words)
        if block.shape is not Shape.ROW and len(pieces) > 1 and all(map(_LISTED.fullmatch, pieces)):
            placed = [self.read(replace(block, text=piece)) for piece in pieces]
            return all(placed)
        cells = self._cells(block)
        if cells is None:
            return False
        if all(_NO_TEXT.fullmatch(cell) for cell in cells) or self._header(cells):
            return True
        name, typed, source = (cells[at] if at < len(cells) else "" for at in self._columns)
        if typed and not source and not re.search(r"\d", typed) and not _NO_TEXT.fullmatch(typed):
            source = typed
            typed = ""
        number = None if _NO_TEXT.fullmatch(typed) else Bonus.parse(typed)
        key = names.identity(plain(name))
        if not key or key in self.feats or (number is None and not _NO_TEXT.fullmatch(typed)):
            return False
        if len(self.feats) >= MAX_ENTRIES:
            raise Refusal(f"That sheet has too many Feats: {MAX_ENTRIES} is the most.")
        self.feats[key] = self._feat(plain(name), number, "" if _NO_TEXT.fullmatch(source) else source)
        if extra := [plain(cell) for at, cell in enumerate(cells) if cell and at not in self._columns]:
            self.notes.append(f"{plain(name)}: I could not place “{', '.join(extra)[:MAX_LINE]}”.")
        return True

    def _cells(self, block: Block) -> list[str] | None:
        text = block.words
        is_one_cell = block.shape is Shape.ROW and not block.exact and _LISTED.fullmatch(text)
        if (block.shape is Shape.ROW or "|" in block.text) and not is_one_cell:
            return block.cells
        columns = re.split(r"\s{2,}", text)
        if len(columns) > 1:
            return columns
        if (found := _ASPECT_FIRST.fullmatch(text)) and names.identity(plain(self._split(found[2])[0])) in self.aspects:
            return [found[1].strip(), found[3], found[2]]
        if found := _LISTED.fullmatch(text):
            source = found[3] or ""
            if source.startswith("(") and source.endswith(")"):
                source = source[1:-1]
            return [found[1].strip(" -–—"), found[2], source]
        is_a_name = block.shape is Shape.TEXT and len(text.split()) <= 3 and not re.search(r"[\d.:!?]", text)
        return [text] if block.shape is Shape.BULLET or is_a_name else None

    def _header(self, cells: list[str]) -> bool:
        words = [cell.lower() for cell in cells]
        found = [next((at for at, word in enumerate(words) if re.match(title, word)), None) for title in _TITLES]
        if found[0] is None or found[1] is None:
            return False
        self._columns = (found[0], found[1], len(cells) if found[2] is None else found[2])
        return True

    def _feat(self, name: str, number: Bonus | None, source: str) -> Feat:
        source, hint = self._without_hint(name, source)
        helper, hindrance = self._split(source)
        feat = Feat(
            name=name, aspect=self._aspect(helper, name), malus=bool(hindrance), malus_from=self._known(hindrance)
        )
        if feat.aspect and is_casting(feat):
            if "spell" not in name.lower():
                self.notes.append(f"I took {name} to be spellcasting, so {feat.aspect} casts.")
            key = names.identity(feat.aspect)
            self.aspects[key] = replace(self.aspects[key], school=feat.aspect)
        if number is None or (not number and not helper):
            if helper:
                self.notes.append(f"{name} has no number, so it is unrelated.")
            return feat
        likeliest = list(Relation) if helper else list(reversed(Relation))
        if re.search("tangen", hint, re.IGNORECASE) or (re.search("1/2|½|half", hint, re.IGNORECASE) and not hindrance):
            likeliest.insert(0, Relation.TANGENTIAL)
        shares = {relation: share_for(relation, malus=feat.malus).of(self.level) for relation in likeliest}
        relation = min(shares, key=lambda each: abs(shares[each].in_pips - number.in_pips))
        fixed = number + -shares[relation]
        if fixed:
            self.notes.append(
                f"{name} {number} is no share of {self.level}, so I read it as {relation} with a fixed {fixed.signed}, "
                f"which rolls {number}."
            )
        self.numbers[names.identity(name)] = number
        return replace(feat, relation=relation, bonus=fixed)

    def _without_hint(self, name: str, source: str) -> tuple[str, str]:
        if names.identity(plain(source)) in self.aspects:
            return source, ""
        source, hint = bracketed(source)
        if hint and not _SHARE_NOTE.search(hint):
            self.notes.append(f"{name}: I could not place the remark “{plain(hint)[:MAX_LINE]}”.")
        return source, hint

    def _split(self, source: str) -> tuple[str, str]:
        """ "Swordsman - Elf" is helped by the one and hindered by the other."""
        if names.identity(plain(source)) in self.aspects:
            return plain(source), ""
        helper, *hindrances = re.split(r"(?:^|\s)[-–—−]\s", source, maxsplit=1)
        return plain(helper), plain("".join(hindrances))

    def _known(self, typed: str) -> str:
        known = self.aspects.get(names.identity(typed))
        return known.name if known else typed

    def _aspect(self, typed: str, feat: str) -> str:
        key = names.identity(typed)
        if key in self.aspects:
            return self.aspects[key].name
        if not key or key == names.identity(self.concept):
            return ""
        like = [
            a.name
            for a in self.aspects.values()
            if names.starts_a_word(typed, a.name) or names.starts_a_word(a.name, typed)
        ]
        if len(like) == 1:
            self.notes.append(f"{feat} names “{typed}”, which I took to be {like[0]}.")
            return like[0]
        self.notes.append(f"{feat} names “{typed}”, which is not among the Aspects, so I added it.")
        self.aspects[key] = Aspect(name=typed)
        return typed


_TITLES = (r"(feats?|skills?|(feat )?name):?$", r"bonus|dice|value|rank", r"(relevant |related )?aspect")
