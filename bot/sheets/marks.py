"""Tracks on labelled lines, drawn in marks or given in figures."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.sheets.outline import Block, plain
from bot.sheets.page import Page

LUNG, HEART, BRAIN = "🫁", "♡", "🧠"
MOST = 100
"""Of a track's length, and of a bonus either way."""
MOST_DRAWN = 10
"""A longer track is written as a figure."""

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
    blocks = as_on_a_card(page.values(key), key, page)
    if any(re.match(r"[?\ufffd]+(?!\S)", block.text) and not block.exact for block in blocks):
        page.notes.append(f"The marks of {key.title()} came as question marks, so I counted each as a full one.")
    return [mark for block in blocks for mark in _marks_in(block)]


def as_on_a_card(blocks: list[Block], key: str, page: Page) -> list[Block]:
    """A track's lines, with solid and hollow marks read as `/sheet` draws them: solid for what one has."""
    drawn = "".join(block.text for block in blocks if not block.exact)
    has_both_hearts = "♥" in drawn and "♡" in drawn and not re.search(r"\w", drawn)
    if key == "wounds":
        meant = {"♥": "💔"} if has_both_hearts else {}
    elif "●" in drawn:
        meant = {"●": "☐", "○": "☒"}
        page.notes.append(f"I took each ● of {key.title()} to be a point that is left.")
    else:
        meant = {"♡": "💔"} if has_both_hearts else {}
    return [replace(block, text=block.text.translate(str.maketrans(meant))) for block in blocks]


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
