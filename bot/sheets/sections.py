"""The parts of an Atomic D6 sheet, where the name and the Concept are headings with a bonus in brackets."""

import re
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from itertools import pairwise

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.game import GAME
from bot.sheets import sorting
from bot.sheets.entries import Entry as Entry  # noqa: PLC0414
from bot.sheets.entries import entries
from bot.sheets.layout import BANNER, no_sheet
from bot.sheets.marks import as_on_a_card
from bot.sheets.outline import Block, Shape, plain, unmarked
from bot.sheets.page import Page
from bot.sheets.pairs import paired
from bot.sheets.vocabulary import DETAILS, ITEMS, Vocabulary, gathers_figures, meaning


class Part(Enum):
    HEAD = auto()
    FEATS = auto()
    ASPECTS = auto()
    INVENTORY = auto()
    HOLDINGS = auto()
    MEMBERS = auto()
    GRIMOIRE = auto()
    DETAILS = auto()
    UNKNOWN = auto()


TITLES = {
    **dict.fromkeys(("feats", "feat", "feat list"), Part.FEATS),
    **dict.fromkeys(("aspects",), Part.ASPECTS),
    **dict.fromkeys(("inventory", "equipment", "items", "gear"), Part.INVENTORY),
    **dict.fromkeys(("holdings",), Part.HOLDINGS),
    **dict.fromkeys(("prominent members", "members"), Part.MEMBERS),
    **dict.fromkeys(("grimoire", "spells"), Part.GRIMOIRE),
    **dict.fromkeys(("details",), Part.DETAILS),
}
FIGURE = re.compile(r"(wealth|tech)\.?(?: level)?\s*[:=]?\s*t?([-+]?\s?[\d.,]+|$)\s*(?:\(.*\))?", re.IGNORECASE)
_CONCEPT = "concept"
_TRACKS = ("stamina", "fuel", "mana", "wounds")
_LISTS = {Part.INVENTORY: ITEMS, Part.HOLDINGS: "holdings", Part.MEMBERS: "members", Part.GRIMOIRE: "grimoire"}

WORDS = Vocabulary(
    titles={title: _LISTS.get(part, part.name.lower()) for title, part in TITLES.items()}
    | meaning("feats", "skills", "feats and skills")
    | meaning("aspects", "character aspects")
    | meaning("grimoire", "spellbook", "spell list"),
    figures={track: track for track in _TRACKS}
    | meaning("wounds", "wound", "injuries")
    | meaning("wealth", "wealth", "wealth level")
    | meaning("tech", "tech", "tech level")
    | meaning("bonus", "concept bonus", "bonus"),
    listed=("wounds",),
    columns=meaning("aspect", "aspects", "relevant aspect", "relevant aspects", "related aspect")
    | meaning("role", "role", "title")
    | meaning("figure", "difficulty"),
    tables=meaning("feats", "feat", "feats", "feat name", "skill")
    | {"aspect": "aspects", "item": ITEMS, "holding": "holdings", "member": "members", "spell": "grimoire"},
    rows_only=("feats",),
    first_other=_CONCEPT,
)
ADVICE = "One begins with a name and a Concept Bonus, such as “Tamsin Reed (4)”, above its Feats and Aspects."


@dataclass
class Sections:
    title: str = ""
    concept: str | None = None
    about: list[str] = field(default_factory=list)
    figures: dict[str, str] = field(default_factory=dict)
    tracks: list[Block] = field(default_factory=list)
    feats: list[Block] = field(default_factory=list)
    details: list[Block] = field(default_factory=list)
    lists: dict[Part, list[Entry]] = field(default_factory=dict)
    unplaced: list[Block] = field(default_factory=list)
    page: Page = field(default_factory=lambda: Page(WORDS))
    """Holds the notes, and the story that is still to be taken."""


def bracketed(text: str) -> tuple[str, str]:
    """ "Name (more)" as its two parts."""
    name, bracket, inner = text.removesuffix(")").rpartition("(")
    return (name.strip(), inner.strip()) if bracket and text.endswith(")") and ")" not in inner else (text, "")


def titled(text: str) -> tuple[str, Bonus | None]:
    """A heading, and the Concept Bonus in brackets after it."""
    name, inner = bracketed(text)
    bonus = Bonus.parse(inner) if inner else None
    return (text, None) if bonus is None else (name, bonus)


def part_called(text: str) -> Part | None:
    return TITLES.get(" ".join(unmarked(text).lower().rstrip(":").split()))


def sort(blocks: list[Block]) -> Sections:
    """`blocks` may have their pairs found already."""
    if not any(block.shape is Shape.PAIR for block in blocks):
        blocks = paired(blocks, WORDS)
    title, blocks = _without_title(blocks)
    page = sorting.sort(_with_concept(blocks, titled(title)[1]), WORDS)
    found = Sections(title=title, unplaced=page.unplaced, page=page)
    if concept := page.value("concept"):
        found.concept = concept.text
    for key in ("wealth", "tech", "bonus"):
        if figure := page.value(key):
            if number := FIGURE.fullmatch(f"wealth {plain(figure.text)}"):
                found.figures[key] = number[2]
            else:
                page.unplaced.append(figure)
    drawn = {track: as_on_a_card(page.pairs.pop(track, []), track, page) for track in _TRACKS}
    marks = [replace(block, text=f"{track}: {block.text}") for track in _TRACKS for block in drawn[track]]
    rows = [block for block in page.head if block.shape is Shape.ROW and not re.search(r"[^\W\d_]{2}", block.cells[0])]
    found.tracks = sorted(marks + rows, key=lambda block: block.number)
    page.head = [block for block in page.head if block not in rows[:100]]
    found.feats = [block for block in page.lines("feats") if block.text]
    found.details = [block for block in page.lines(DETAILS) if block.text]
    _take_aspects(found, page)
    found.lists |= {part: entries(page, section) for part, section in _LISTS.items() if section in page.sections}
    return found


def _take_aspects(found: Sections, page: Page) -> None:
    """They stand under the Concept, under a title of their own, or both."""
    if not {_CONCEPT, "aspects"} & page.sections.keys():
        return
    lines = page.lines(_CONCEPT)
    listed = [at for at, block in enumerate(lines) if block.shape in (Shape.HEADING, Shape.BULLET)]
    if "aspects" in page.sections or any(lines[at].shape is Shape.HEADING for at in listed):
        first = next((at for at in listed if lines[at].shape is Shape.HEADING), listed[0] if listed else len(lines))
        found.about = [_told(block) for block in lines[:first]]
        lines = lines[first:]
    page.sections["aspects"] = [*lines, Block(Shape.RULE, "", "", 0), *page.lines("aspects")]
    found.lists[Part.ASPECTS] = entries(page, "aspects", prose=found.about)


def _told(block: Block) -> str:
    text = plain(block.words or ": ".join(block.filled))
    return f"- {text}" if block.shape is Shape.BULLET else text


def _without_title(blocks: list[Block]) -> tuple[str, list[Block]]:
    """The name, with the bonus after it if there is one, and the rest of the sheet."""
    labelled = next((block for block in blocks if block.label == "name" and block.text), None)
    head = []
    for block in blocks:
        if block.label in _TRACKS or (not block.exact and (WORDS.section(block.words) or WORDS.is_header(block.cells))):
            break
        if block.shape in (Shape.HEADING, Shape.TEXT, Shape.ROW) and _title_in(block) and not gathers_figures(block):
            head.append(block)
    if labelled:
        name = names.identity(plain(titled(labelled.text)[0]))
        head = [block for block in head if names.identity(plain(titled(_title_in(block))[0])) == name]
    line = _likeliest_title(head)
    if not (line or labelled):
        raise no_sheet(GAME, ADVICE)
    titles = [_title_in(line) if line else "", labelled.text if labelled else ""]
    title = next((each for each in titles if titled(each)[1] is not None), titles[1] or titles[0])
    rest = [b for b in blocks if b is not line and b is not labelled and (b.exact or not BANNER.fullmatch(b.words))]
    start = line.number if line and not labelled else 0
    # A heading above the name is neither a section nor the Concept.
    return title, [replace(b, shape=Shape.TEXT) if b.number < start and b.shape is Shape.HEADING else b for b in rest]


def _title_in(block: Block) -> str:
    cells = block.filled
    if block.shape is Shape.ROW and len(cells) == 2 and Bonus.parse(cells[1]) is not None:
        return f"{cells[0]} ({cells[1]})"
    return block.words if block.exact else BANNER.sub("", block.words).strip()


def _likeliest_title(head: list[Block]) -> Block | None:
    """A heading with a bonus, else any line with one, else any heading, else the first short line."""
    with_bonus = [block for block in head if titled(_title_in(block))[1] is not None]
    headings = [block for block in head if block.shape is Shape.HEADING]
    first = min(with_bonus[:1] + headings[:1], key=lambda block: block.number, default=None)
    short = [block for block in head if len(block.words) <= 40 and not re.search(r":|[.!?]$", block.words)]
    is_top = first and first.shape is Shape.HEADING and first.depth == 1
    if first and is_top and (first.source[:1] != "#" or all(block.depth != 1 for block in with_bonus)):
        return first
    best = [block for block in with_bonus if block.shape is Shape.HEADING]
    if first and first in with_bonus and (not best or titled(_title_in(first))[1] == titled(best[0].words)[1]):
        return first
    return next(iter(best or with_bonus or headings or short), None)


def _with_concept(blocks: list[Block], level: Bonus | None) -> list[Block]:
    """Make a pair of the line that repeats the Concept Bonus, if no `Concept:` line gives one."""
    if any(block.label == "concept" and block.text for block in blocks):
        return blocks
    lines = [block for block in blocks if block.text]
    bonuses = [titled(block.words)[1] if block.shape is not Shape.PAIR else None for block in lines]
    after_a_gap = {below.number for above, below in pairwise(blocks) if not above.text}
    ranked: list[tuple[int, int]] = []
    section = ""
    for at, block in enumerate(lines):
        if not block.exact and WORDS.section(block.words):
            section = WORDS.section(block.words)
        elif bonuses[at] is None or level not in (None, bonuses[at]) or block.shape is Shape.BULLET:
            continue
        elif block.shape is Shape.HEADING and block.depth <= 2:
            ranked.append((0, at))
        elif not section or (
            block.number in after_a_gap
            and not WORDS.section(lines[at - 1].words)
            and not block.source.startswith("###")
        ):
            ranked.append((1, at))
        elif section == "feats" and all(bonus is None for bonus in bonuses[at - 1 : at] + bonuses[at + 1 : at + 2]):
            ranked.append((2, at))
    if not ranked:
        return blocks
    concept = lines[min(ranked)[1]]
    pair = replace(concept, shape=Shape.PAIR, label="concept", text=concept.words)
    return [pair if block is concept else block for block in blocks]
