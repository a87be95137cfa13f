"""The Aspects of a written Simple D6 sheet. A campaign names its own, so they are known by their HP and Def."""

import re
from dataclasses import dataclass, field

from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6.aspects import MAX_ASPECTS
from bot.rules.simple_d6.character import COMBAT, MOST, Track
from bot.rules.values import MAX_NAME
from bot.sheets.outline import NEW_LINE, Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.vocabulary import DETAILS, ITEMS, bare, meaning

ASPECTS = "aspects"
COLUMNS = {
    **meaning("hp", "hp", "hit points", "current hp", "current"),
    **meaning("max", "max", "max hp", "hp max", "maximum", "full hp"),
    **meaning("def", "def", "defense", "defence", "acceleration"),
}

_NEW = Track(name=COMBAT)
_MOST_DEF = 100
_COMMON = ("combat", "social", "magic", "sanity", "physical", "spirit", "mental", "mana", "willpower")
_LABEL = "|".join(sorted(COLUMNS, key=len, reverse=True))
_NUMBER = r"([-−]?[0-9]{1,7})(?: ?(?:/|of) ?([0-9]{1,7}))?"
_GAP = r"[\s,;:=/|·()\-–—.]"
_FIGURE = re.compile(rf"(?i)(?:({_LABEL})[:= ]{{0,3}}{_NUMBER}|{_NUMBER}(?: ?({_LABEL})\b(?![:=]| [-−]?\d))?)")
_TRAILING = re.compile(rf"(?i){_NUMBER} ?({_LABEL})\b")
_START = re.compile(rf"(?i)(?<![^\W_])(?:(?:{_LABEL})(?![^\W\d_])|[-−]?[0-9])")
_BETWEEN = re.compile(rf"(?i)[,;·] (?!(?:{_LABEL})\b)(?=[^\W\d_])")
_BOOK_LABEL = re.compile(r"(?i)\(?hp ?/ ?def\)?")

_Figures = dict[str, int]


@dataclass
class _Reader:
    found: dict[str, _Figures] = field(default_factory=dict)
    current: str = ""
    """The Aspect that a line such as `Def: 1` belongs to."""
    header: list[str] = field(default_factory=list)

    def takes(self, block: Block, below: Block | None, *, sure: bool) -> bool:
        """`sure` is for a line under the title Aspects."""
        if block.shape is Shape.ROW and not block.words and self._takes_row(block, sure=sure):
            return True
        text = " ".join(block.filled if block.shape is Shape.ROW else [block.words]).replace(NEW_LINE, " ")
        several = [_parted(part) for part in _BETWEEN.split(text[:1000])]
        if len(several) > 1 and all(figures and (sure or bare(name) in _COMMON) for name, figures in several):
            return all(figures and self._keep(name, figures) for name, figures in several)
        name, figures = _parted(text)
        is_likely = sure or bare(name) in _COMMON
        if figures is None:
            heads = is_likely and below is not None and _is_nameless(below)
            self.current = name if heads else ""
            return heads
        if not name and not (sure or self.current or not self.found):
            return False
        if name and not (is_likely or {"hp", "def"} <= figures.keys()):
            return False
        return self._keep(name or self.current or COMBAT, figures)

    def _takes_row(self, block: Block, *, sure: bool) -> bool:
        first, *cells = (plain(cell) for cell in block.cells)
        labels = [COLUMNS.get(bare(cell), "") for cell in cells]
        is_across = all(bare(cell) in _COMMON for cell in cells if cell) and bare(first) in ("", "aspect")
        if ("hp" in labels and (sure or not first)) or is_across:
            self.header = cells
            return True
        if len(cells) != len(self.header):
            return False
        filled = [(head, cell) for head, cell in zip(self.header, cells, strict=True) if cell]
        if bare(first) in COLUMNS:
            lines = [(head, _figures(f"{first} {cell}")) for head, cell in filled]
        else:
            lines = [(first, _figures(", ".join(f"{head} {cell}" for head, cell in filled)))]
        return bool(lines) and all(figures and self._keep(name, figures) for name, figures in lines)

    def _keep(self, name: str, figures: _Figures) -> bool:
        if not names.key(name) or len(name) > MAX_NAME or _TRAILING.search(name):
            return False
        name = next((each for each in self.found if names.identity(each) == names.identity(name)), name)
        known = self.found.setdefault(name, {})
        if len(self.found) > MAX_ASPECTS:
            raise Refusal(f"That sheet has too many Aspects: {MAX_ASPECTS} is the most.")
        if any(known.get(key, figure) != figure for key, figure in figures.items()):
            return False
        known.update(figures)
        self.current = name
        return True


def _parted(text: str) -> tuple[str, _Figures | None]:
    """A line as an Aspect's name and its figures, if that is all there is to it."""
    text = _BOOK_LABEL.sub("", text[:300])
    colon = text.find(":") + 1
    for start in _START.finditer(text):
        is_in_the_name = start.start() < colon and start[0][-1].isdecimal()
        if not is_in_the_name and (figures := _figures(text[start.start() :])):
            return _name(text[: start.start()]), figures
    return _name(text), None


def _name(text: str) -> str:
    name = plain(text.rstrip(" :=(-–—"))
    name = re.sub(r"(?i) aspect$", "", name)
    return bare(name).title() if bare(name) in _COMMON else name


def _is_nameless(block: Block) -> bool:
    name, figures = _parted(" ".join(block.filled))
    return bool(figures) and not name


def _figures(text: str) -> _Figures | None:
    """From such as `4/5 HP, 1 Def` or `HP 5, Def 1`."""
    label_last = _TRAILING.match(text) and not re.search(r"\d\W*$", text)
    figures: _Figures = {}
    for found in (_TRAILING if label_last else _FIGURE).finditer(text):
        label = "".join(each for each in found.groups() if each and each[0].isalpha())
        first, *second = (int(each.replace("−", "-")) for each in found.groups() if each and not each[0].isalpha())
        key = COLUMNS[bare(label)] if label else "def" if "hp" in figures else "hp"
        if key in figures or (second and key != "hp"):
            return None
        figures[key] = first
        if second:
            figures["max"] = second[0]
    rest = (_TRAILING if label_last else _FIGURE).sub("", text)
    return figures if re.fullmatch(rf"{_GAP}*", rest) else None


def gives_hp(block: Block) -> bool:
    return "hp" in bare(block.text).split() and _parted(" ".join(block.filled))[1] is not None


def tracks(page: Page) -> list[Track]:
    """Take the Aspects, from under their title and from wherever else a line is plainly one."""
    reader = _Reader()
    places = [page.head, page.unplaced, *(lines for key, lines in page.sections.items() if key != DETAILS)]
    titled = {id(block) for block in page.sections.get(ASPECTS, [])}
    carried = {id(block) for block in page.sections.get(ITEMS, []) if bare(_parted(block.text)[0]) not in _COMMON}
    blocks = sorted((block for lines in places for block in lines if block.text), key=lambda block: block.number)
    taken = set()
    for block, below in zip(blocks, [*blocks[1:], None], strict=False):
        sure = id(block) in titled
        is_a_description = block.depth and block.shape is Shape.TEXT and not reader.current
        is_an_item = id(block) in carried and not re.search(rf"(?i)\b(?:{_LABEL})\b", block.text)
        if (sure or not (block.exact or is_a_description or is_an_item)) and reader.takes(block, below, sure=sure):
            taken.add(id(block))
    for lines in places:
        lines[:] = [block for block in lines if id(block) not in taken]
    return [_track(page, name, figures) for name, figures in reader.found.items()]


def _track(page: Page, name: str, figures: _Figures) -> Track:
    hp, most, defense = figures.get("hp"), figures.get("max"), figures.get("def")
    if hp is not None and most is not None and defense is None and hp > most:
        page.notes.append(f"I read {name} {hp}/{most} as {hp} HP and {most} Def.")
        most, defense = None, most
    if most is None:
        most = _full_hp(page, name, hp)
    if not 1 <= most <= MOST:
        page.notes.append(f"{name} cannot have {most} HP at full, so I gave it {_NEW.most}.")
        most = _NEW.most
    if hp is not None and not -MOST <= hp <= most:
        page.notes.append(f"{name} HP {hp} does not fit its maximum, so I made it {most}/{most}.")
        hp = most
    if defense is None or not 0 <= defense <= _MOST_DEF:
        page.notes.append(f"I found no Def from 0 to {_MOST_DEF} for {name}, so it has {_NEW.defense}.")
        defense = _NEW.defense
    return Track(name=name, hp=most if hp is None else hp, most=most, defense=defense)


def _full_hp(page: Page, name: str, hp: int | None) -> int:
    """No new character has under 4 HP, so a lower figure alone is what is left after harm."""
    if hp is None:
        page.notes.append(f"I found no HP for {name}, so it has {_NEW.most}.")
        return _NEW.most
    if hp < _NEW.most - 1:
        page.notes.append(f"I read {name} HP {hp} as {hp}/{_NEW.most}. Write both figures if its maximum differs.")
        return _NEW.most
    return hp
