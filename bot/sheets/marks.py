"""What the 2024 books' sheets share: tracks drawn in marks or figures, and an entry's terms in brackets."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.notation import whole_number
from bot.rules.sheet import Item
from bot.sheets.entries import Entry, counted, items
from bot.sheets.outline import GUARD, Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.vocabulary import STORY, Vocabulary
from bot.sheets.writing import Pen, escaped

LUNG, HEART, BRAIN = "🫁", "♡", "🧠"
MOST = 100
"""Of a track's length, and of a bonus either way."""
MOST_DRAWN = 10
"""A longer track is written as a figure."""

SIGNED = r"[-+−–] ?[0-9]{1,9}"
HINDERS = r"hinders:? (?P<hinders>[^;]+)"
BONUS_TERMS = (
    rf"(?P<bonus>{SIGNED})(?: (?:on|to) (?P<helps>[^;]+)| (?P<when>(?:when|while|if) [^;]+))?",
    r"helps:? (?P<helps>[^;]+)",
    r"when: (?P<when>[^;]+)",
)

_MARKS = {
    # Each pattern's track, if it shows that, and whether it is spent.
    r"🫁|:lungs:": (LUNG, False),
    r"💨|:dash:": (LUNG, True),
    r"💔|:broken_heart:|</3": (HEART, True),
    r"[♡♥❤🤍🖤💙💚💛💜🧡]|<3|:(?:[a-z]{1,9}_)?hearts?:": (HEART, False),
    r"🧠|:brain:": (BRAIN, False),
    r"\[ ?\]|\( ?\)|[☐⬜□◻○⚪]": ("", False),
    r"\[[x✓✔]\]|\(x\)|[☑☒✅✔✓❌✗✘✖■⬛●]|:x:|(?<!\S)x(?!\S| \d)": ("", True),
    r"(?<![^\s,♡♥])[?\ufffd]+": ("", False),
}
_MARK = re.compile("(?:" + "|".join(f"({pattern})" for pattern in _MARKS) + ")\ufe0f?", re.IGNORECASE)
_FIGURE = re.compile(r"[x×]? ?([0-9]{1,9})(?: ?(?:/|(?:out )?of) ?([0-9]{1,9}))?(?:(?: ?[(:,]| [-–—]) ?(.*?)\)?)?")
_BRACKET = re.compile(r"(.*\S) ?\(([^()]+)\)")
_LAST_FIGURE = re.compile(rf"(.*[^\s,:]),? ({SIGNED.replace(' ?', '')})")
_RANKED = re.compile(r"[|\s]*(?:[★⭐*]+ [^:]*|\*+[^:*]+|[^:*]+[★⭐*][★⭐*☆\ufe0f|\s]*)")
"""Stars on one side only, so "* * History" is no title."""
_SKULL = re.compile(r"💀|☠\ufe0f?|:skull:")


@dataclass(frozen=True)
class Mark:
    """One mark or one figure of a track, with the words beside it. Words that stand alone have a `most` of 0."""

    block: Block
    track: str = ""
    left: int = 0
    most: int | None = 0
    """None for a number that stands alone."""
    is_figure: bool = False
    words: str = ""

    @property
    def is_drawn(self) -> bool:
        return self.most == 1 and not self.is_figure


@dataclass(frozen=True)
class Track:
    left: int
    most: int

    def __str__(self) -> str:
        return f"{self.left}/{self.most}"

    def drawn(self, full: str, spent: str) -> str:
        if not 0 < self.most <= MOST_DRAWN:
            return str(self)
        return " ".join([full] * self.left + [spent] * (self.most - self.left))


def has_marks(text: str) -> bool:
    return bool(_MARK.search(text) or _SKULL.search(text) or _FIGURE.fullmatch(text))


def marks(page: Page, key: str) -> list[Mark]:
    """Take all that the sheet gives for a track."""
    blocks = page.values(key)
    if any(re.match(r"[?\ufffd]+(?!\S)", block.text) and not block.exact for block in blocks):
        page.notes.append(f"The marks of {key.title()} came as question marks, so I counted each as a full one.")
    return [mark for block in blocks for mark in _marks_in(block)]


def _marks_in(block: Block) -> Iterator[Mark]:
    if block.exact and HEART in block.text:
        yield Mark(block, HEART, 1, 1, words=block.text.partition(HEART)[2].strip())
        return
    text = _SKULL.sub("", block.text).strip()
    if re.fullmatch(r"[?\ufffd]{3,}", text):
        # Some apps leave two for each emoji.
        text = "? " * (len(text) // 2 if len(text) >= 6 else len(text))
    found = list(_MARK.finditer(text))
    ends = [each.start() for each in found] + [len(text)]
    if before := text[: ends[0]].strip(" ,;/-–—" if found else " "):
        yield _with_words(Mark(block), before)
    meanings = list(_MARKS.values())
    for each, end in zip(found, ends[1:], strict=True):
        track, spent = meanings[(each.lastindex or 1) - 1]
        yield _with_words(Mark(block, track, int(not spent), 1), text[each.end() : end].strip(" ,;/"))


def _with_words(mark: Mark, words: str) -> Mark:
    figure = _FIGURE.fullmatch(words)
    if not figure:
        return replace(mark, words=words if names.key(plain(words)).strip("-_.…") else "")
    most = figure[2] or (figure[1] if words[0] in "x×" else None)
    return replace(mark, left=int(figure[1]), most=int(most) if most else None, is_figure=True, words=figure[3] or "")


def tally(page: Page, title: str, found: Sequence[Mark], usual: int, *, least: int = 0) -> Track:
    """A figure outranks the marks beside it. A track that cannot be is the usual one, with a note."""
    figures = [mark for mark in found if mark.is_figure]
    drawn = [mark for mark in found if mark.is_drawn]
    if figures:
        first = figures[0]
        track = Track(first.left, max(first.left, usual) if first.most is None else first.most)
        page.unplaced += [mark.block for mark in figures if (mark.left, mark.most) != (first.left, first.most)]
        if first.most is None and track.left < track.most:
            page.notes.append(f"I took “{title} {track.left}” to be {track.left} left of the usual {usual}.")
    elif drawn:
        track = Track(sum(mark.left for mark in drawn), len(drawn))
    else:
        return Track(usual, usual)
    if track.left <= track.most and least <= track.most <= MOST:
        return track
    page.notes.append(
        f"{title} cannot be {track}, so I made it {usual}/{usual}. Write what is left, then a maximum from {least} "
        f"to {MOST}."
    )
    return Track(usual, usual)


def read_track(page: Page, key: str, usual: int, *more: Mark) -> Track:
    """Take a track that has no use for words."""
    found = [*marks(page, key), *more]
    page.unplaced += [mark.block for mark in found if mark.words]
    return tally(page, key.title(), found, usual)


def under_titles(blocks: Iterable[Block], words: Vocabulary) -> Iterator[tuple[str, Block]]:
    """Each line with the section of the last title, before any sorting. A title that stands alone is in none."""
    section = ""
    for block in blocks:
        could_be_one = not block.exact and block.depth < 4 and (block.shape is not Shape.BULLET or not section)
        title = words.section(block.words.partition(":")[0]) or words.section(block.words)
        is_ranked = title == STORY and block.shape is not Shape.HEADING and _RANKED.fullmatch(block.text)
        if title and (could_be_one or block.words.endswith(":")) and not is_ranked:
            section = title
            yield (section if block.words.partition(":")[2].strip() else ""), block
        else:
            yield section, block


def as_an_entry(block: Block) -> Block:
    """The line behind a held tab, which keeps it from being a title or a label. `plain` takes that off."""
    return replace(block, text=chr(0xD800 + ord("\t")) + block.text)


def split_terms(text: str, patterns: Sequence[str]) -> tuple[str, dict[str, str]]:
    """A name, and the groups of the `patterns` in its last bracket. A bracket with other words is part of the name."""
    bracket = _BRACKET.fullmatch(text)
    if not bracket or not names.key(plain(bracket[1])):
        return text, {}
    terms: dict[str, str] = {}
    rest = bracket[2].strip()
    while rest:
        tried = (re.match(rf"(?:{pattern})(?:[,;] ?|$)", rest, re.IGNORECASE) for pattern in patterns)
        found = next(filter(None, tried), None)
        if not found:
            return text, {}
        terms |= {key: words for key, words in found.groupdict().items() if words}
        rest = rest[found.end() :]
    return bracket[1], terms


def take_terms(entry: Entry, patterns: Sequence[str]) -> dict[str, str]:
    """Take them from the entry's name, or from a first line that holds nothing else. A Bonus column gives one too."""
    entry.name, terms = split_terms(entry.name, patterns)
    if not terms and entry.lines and not entry.opened_by.exact:
        _, terms = split_terms(f"it ({entry.lines[0]})", patterns)
        del entry.lines[: bool(terms)]
    if BONUS_TERMS[0] in patterns and re.fullmatch(rf"{SIGNED}|[0-9]{{1,9}}", entry.cells.get("figure", "")):
        terms.setdefault("bonus", entry.cells.pop("figure"))
    return terms


def take_bonus(entry: Entry, terms: Mapping[str, str], page: Page) -> int | None:
    """That of the terms, else a figure that ends the name, else one anywhere in the entry's words."""
    written = terms.get("bonus")
    if not written and entry.cells.get("count", "").isdecimal():
        # A spreadsheet drops the sign of +1.
        written = entry.cells.pop("count")
    if not written and (last := _LAST_FIGURE.fullmatch(entry.name)) and names.key(plain(last[1])):
        entry.name, written = last.groups()
    return bonus_of(written or _written_bonus(plain(f"{entry.name} {entry.description}")), entry.name, page)


def _written_bonus(words: str) -> str:
    figure = Item(name="it", description=words[:1000]).written_bonus
    return "" if "." in figure else figure


def bonus_of(written: str, name: str, page: Page) -> int | None:
    number = whole_number(re.sub("[−–]", "-", written).replace(" ", "")) if written else None
    if written and (number is None or abs(number) > MOST):
        page.notes.append(f"A bonus is {MOST} at most either way, so I left out the {written} of {plain(name)[:80]}.")
        return None
    return number


def roll_names(terms: Mapping[str, str], key: str) -> tuple[str, ...]:
    """The list of `helps` or `hinders`."""
    listed = (plain(part) for part in terms.get(key, "").split(","))
    return tuple(name for name in listed if names.key(name))


def item_key(entry: Entry) -> str:
    """What tells the item that an entry makes from any other."""
    return names.identity(plain(counted(entry.name, exact=entry.opened_by.exact)[0]))


def read_items(found: list[Entry], page: Page) -> tuple[Item, ...]:
    """A figure in a name, as in "Mail +2", stays there: the item reads it for itself."""
    stated: dict[str, dict[str, str]] = {}
    for entry in found:
        terms = take_terms(entry, BONUS_TERMS)
        stated.setdefault(item_key(entry), {}).update(terms)
    return tuple(_with_terms(item, stated.get(names.identity(item.name), {}), page) for item in items(found, page))


def _with_terms(item: Item, terms: Mapping[str, str], page: Page) -> Item:
    bonus = bonus_of(terms.get("bonus", ""), item.name, page)
    figure = "" if bonus is None else f"{bonus:+}"
    return replace(item, bonus=figure, helps=roll_names(terms, "helps"), when=plain(terms.get("when", "")))


def _in_brackets(text: str) -> str:
    return re.sub(r"[();]", r"\\\g<0>", escaped(text))


def list_term(verb: str, rolls: Iterable[str]) -> str:
    listed = ", ".join(_in_brackets(name).replace(",", "\\,") for name in rolls)
    return listed and f"{verb} {listed}"


def bonus_terms(figure: str, helps: Sequence[str], when: str) -> list[str]:
    counts = list_term(f"{figure} on" if figure else "helps", helps) or figure
    return [counts, when and f"when: {_in_brackets(when)}"]


def stated_bonus(name: str, description: str, bonus: int, *, needed: bool = False) -> str:
    """A bonus of 0 is written only where `take_bonus` would find another, or the game would give one."""
    implied = _LAST_FIGURE.fullmatch(name) or _written_bonus(f"{name} {description}")
    return f"{bonus:+}" if bonus or implied or needed else ""


def with_terms(safe_name: str, terms: Iterable[str], patterns: Sequence[str]) -> str:
    """The line that `split_terms` reads as this name and these terms."""
    listed = "; ".join(filter(None, terms))
    if not listed:
        return safe_name[:-1] + "\\)" if split_terms(safe_name, patterns)[1] else safe_name
    line = f"{safe_name} ({listed})"
    return guarded(line) if len(listed) > 70 else line


def guarded(line: str) -> str:
    return GUARD + line.removeprefix(GUARD)


def item_line(pen: Pen, item: Item) -> tuple[str, str]:
    """With its description."""
    figure = item.bonus if re.fullmatch(SIGNED, item.bonus) else ""
    return with_terms(pen.item(item), bonus_terms(figure, item.helps, item.when), BONUS_TERMS), item.description


def needs_a_bullet(line: str) -> bool:
    """Whether a bare line could pass for a description of the entry above it."""
    return line.startswith(GUARD) or line[0].islower() or len(line.split()) > 12 or line.endswith((".)", "!)", "?)"))


def leave_description(entry: Entry, what: str, page: Page) -> None:
    """For an entry that has no room for one."""
    if words := plain(entry.description):
        page.notes.append(f"{what} has no description, so I left “{words[:200]}” off {plain(entry.name)[:80]}.")
