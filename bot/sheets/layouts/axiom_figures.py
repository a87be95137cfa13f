"""The figures of a written Axiom sheet: Attributes, Strain, Scars and Wealth."""

import re
from dataclasses import dataclass, field

from bot.rules.axiom.attributes import SPREAD, AttributeNames
from bot.rules.axiom.character import MAX_SCARS, MAX_SLOTS, PLAYER_SLOTS, NpcType
from bot.rules.axiom.npc import SLOTS
from bot.rules.axiom.tables import MAX_MODIFIER, WEALTH, signed
from bot.rules.values import Json
from bot.sheets.outline import Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.terms import pieces
from bot.sheets.vocabulary import bare

ATTRIBUTES = AttributeNames().called
USUAL_WEALTH = 2
STARTING = "starting"
NOT_CHOSEN = "not chosen yet"
INCAPACITATED = "incapacitated"
REMOVED = "removed from play"

_MODIFIER = re.compile(r"(?:([^\W\d_]+(?: [^\W\d_]+)?)[:=( ]{0,3})?([-+−–]?[0-9]{1,2})\)?[,;/·| ]*")
_NAMED_MODIFIERS = re.compile(r"(?:[^\W\d_]+:? [-+−–]?[0-4][,; ]{0,2}){1,4}")
_TALLY = re.compile(r"(?i)([0-9]{1,3})(?: ?(?:/|of|out of) ?([0-9]{1,3}))?(?: slots?)?(?: marked)?(?: ?\(\D*\))?")
_MARKED = r"[\[(] ?[xX✓✔*] ?[\])]|[●■◼⬛☑☒✓✔✅❌✗✘xX]"
_CLEAR = r"[\[(] ?[\])]|[○◯□◻⬜☐oO_]"
_BOXES = re.compile(rf"(?:{_MARKED}|{_CLEAR}|[ ,\ufe0f])+")
_NONE = ("none", "no", "n a", "nothing")


def attributes(page: Page) -> tuple[int, ...] | None:
    """None if the sheet gives none. Those under a campaign's own names take the free places, in order."""
    labelled = [page.number(name.lower(), -MAX_MODIFIER, MAX_MODIFIER) for name in ATTRIBUTES]
    given = {at: figure for at, figure in enumerate(labelled) if figure is not None}
    if "attributes" not in page.sections:
        page.sections["attributes"] = _untitled(page, len(ATTRIBUTES) - len(given))
    others = []
    for block, name, figure in _listed_attributes(page):
        at = ATTRIBUTES.index(name.title()) if name.title() in ATTRIBUTES else None
        if at is None:
            others.append((block, name, figure))
        elif given.setdefault(at, figure) != figure:
            page.unplaced.append(block)
    free = [at for at in range(len(ATTRIBUTES)) if at not in given]
    page.unplaced += [block for block, _, _ in others[len(free) :]]
    taken = []
    for at, (_, name, figure) in zip(free, others, strict=False):
        given[at] = figure
        taken.append(f"{name} {signed(figure)} for {ATTRIBUTES[at]}".strip())
    if taken:
        page.notes.append(f"I read the Attributes in order: {', '.join(taken)}. /axiom attributes rearranges them.")
    return _completed(page, given) if given else None


def _untitled(page: Page, missing: int) -> list[Block]:
    """Take lines such as `Might +2` from the top of the sheet, if they give just as many Attributes as are missing."""
    lines = [block for block in page.head if _NAMED_MODIFIERS.fullmatch(plain(" ".join(block.filled))[:200])]
    if sum(len(re.findall(r"[0-9]", block.text)) for block in lines) != missing:
        return []
    page.head = [block for block in page.head if block not in lines]
    return lines


def _listed_attributes(page: Page) -> list[tuple[Block, str, int]]:
    found = []
    heads: list[str] = []
    for block in page.lines("attributes"):
        if not block.text or page.words.is_header(block.cells):
            continue
        text = plain(" ".join(block.filled))
        if block.shape is Shape.ROW and len(block.filled) == len(ATTRIBUTES) and not re.search(r"\d", text):
            heads = [plain(cell) for cell in block.filled]
            continue
        modifiers = list(_MODIFIER.finditer(text[:200]))
        figures = [int(re.sub("[−–]", "-", each[2])) for each in modifiers]
        if "".join(each[0] for each in modifiers) != text or any(abs(each) > MAX_MODIFIER for each in figures):
            page.unplaced.append(block)
            continue
        for each, figure in zip(modifiers, figures, strict=True):
            found.append((block, each[1] or (heads.pop(0) if heads else ""), figure))
    if heads:
        page.notes.append(f"I found no figure for {', '.join(heads)}.")
    return found


def _completed(page: Page, given: dict[int, int]) -> tuple[int, ...]:
    """Any that are missing take what is left of a new character's figures."""
    fits = len(set(given.values())) == len(given) and set(given.values()) <= set(SPREAD)
    spare = [figure for figure in SPREAD if figure not in given.values()] if fits else [0] * len(SPREAD)
    missing = dict(zip((at for at in range(len(SPREAD)) if at not in given), spare, strict=False))
    if missing:
        filled = ", ".join(f"{ATTRIBUTES[at]} {signed(figure)}" for at, figure in missing.items())
        page.notes.append(f"Some Attributes are missing, so I filled in {filled}.")
    every = given | missing
    return tuple(every[at] for at in range(len(SPREAD)))


@dataclass
class _Tally:
    marked: int = 0
    clear: int = 0
    slots: int | None = None
    """As a figure stated it."""
    named: list[str] = field(default_factory=list)


def _tally(page: Page, key: str) -> _Tally:
    """Take a track that is given as 2, 2/4, boxes, or a list of what marked it."""
    tally = _Tally()
    stated = False
    for block in page.values(key):
        text = plain(block.text)
        figure = _TALLY.fullmatch(text)
        if figure and not stated:
            stated = True
            tally.marked = int(figure[1])
            tally.slots = int(figure[2]) if figure[2] else None
            tally.named += re.findall(r"\((\D+)\)", text)
        elif _BOXES.fullmatch(text[:200]) and not stated:
            tally.marked += len(re.findall(_MARKED, text))
            tally.clear += len(re.findall(_CLEAR, re.sub(_MARKED, "", text)))
        elif re.fullmatch(r"[-–—]+", text) or bare(text) in _NONE:
            continue
        elif text[:1].isalpha() and ":" not in text and not stated:
            tally.named += pieces(text)
            tally.marked += len(pieces(text))
            page.notes.append(f"I counted “{text[:80]}” as {key.title()} {len(pieces(text))}.")
        else:
            page.unplaced.append(block)
    return tally


def health(page: Page, npc_type: NpcType | None, *, is_npc: bool) -> tuple[int, Json, list[str]]:
    """The Strain slots, the fields of Health but for Conditions, and a line for harm that the sheet names."""
    strain = _tally(page, "strain")
    scars = _tally(page, "scars")
    slots = _slots(page, strain, SLOTS[npc_type][0] if npc_type else PLAYER_SLOTS, is_npc=is_npc)
    states = _states(page)
    down = INCAPACITATED in states or strain.marked > slots or (is_npc and strain.marked == slots)
    if down and strain.marked != slots:
        page.notes.append(f"I read Strain {strain.marked} as {slots}/{slots}, and incapacitated.")
    if scars.marked > MAX_SCARS:
        page.notes.append(f"Scars are {MAX_SCARS} at most, so I marked {MAX_SCARS}.")
    fields = {
        "strain": slots if down else strain.marked,
        "scars": min(scars.marked, MAX_SCARS),
        "incapacitated": down,
        "removed": REMOVED in states,
    }
    named = {"Strain": strain.named, "Scars": scars.named}
    return slots, fields, [f"{label} from {', '.join(each)}" for label, each in named.items() if each]


def _slots(page: Page, strain: _Tally, usual: int, *, is_npc: bool) -> int:
    """Boxes that are all marked may be only the harm taken, so they never shorten the track."""
    drawn = strain.marked + strain.clear if strain.clear else usual
    slots = strain.slots if strain.slots is not None else drawn
    if not is_npc and slots < PLAYER_SLOTS:
        page.notes.append(f"A player character has {PLAYER_SLOTS} Strain slots.")
        return PLAYER_SLOTS
    if not 1 <= slots <= MAX_SLOTS:
        page.notes.append(f"Strain has 1 to {MAX_SLOTS} slots, so I gave it {usual}.")
        return usual
    return slots


def _states(page: Page) -> set[str]:
    meanings = {INCAPACITATED: INCAPACITATED, REMOVED: REMOVED, "removed": REMOVED, "dead": REMOVED}
    meanings |= dict.fromkeys(("alive", "fine", "ok", "healthy"), "")
    states = set()
    for block in page.values("status"):
        said = [bare(piece) for piece in pieces(block.text)]
        states |= {meanings[each] for each in said if each in meanings}
        if not all(each in meanings for each in said):
            page.unplaced.append(block)
    return states


def wealth(page: Page, guesses: list[str], *, is_npc: bool) -> Json:
    remark = " ".join(block.text.lower() for block in page.pairs.get("wealth", [])[:1])
    level = page.number("wealth", 0, max(WEALTH))
    if level is None:
        guesses.append(f"Wealth Level {USUAL_WEALTH}")
        return {"wealth": USUAL_WEALTH, "choosing_wealth": not is_npc, "wealth_unpicked": not is_npc}
    if level == 0:
        page.notes.append("Wealth Levels run from 1 to 4 here, as in the book's table, so I read 0 as 1.")
    return {
        "wealth": max(level, 1),
        "choosing_wealth": STARTING in remark,
        "wealth_unpicked": NOT_CHOSEN in remark and level == USUAL_WEALTH,
    }
