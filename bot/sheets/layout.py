"""A game's written sheet. Each is the `LAYOUT` of a module in `bot.sheets.layouts`, named as the game's package is."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, ClassVar, Generic

from bot.rules import names
from bot.rules.game import DEFAULT_GAME, Game, games, package_of
from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.rules.values import MAX_NAME, Json, dump, load
from bot.sheets import details
from bot.sheets.outline import EXPORTED, Block, Shape, outline, plain
from bot.sheets.page import Page, reported
from bot.sheets.pairs import paired
from bot.sheets.reading import NO_ID, Reading
from bot.sheets.sorting import sort
from bot.sheets.tables import straightened
from bot.sheets.vocabulary import DETAILS, Vocabulary, bare
from bot.sheets.writing import underlined

VERSION = 2
NO_NAME = "Unnamed"
BANNER = re.compile(r"(?i)(?:^(?:example|my|atomic d\w+|simple d6|axiom) |[-–—:'’s]{1,3} |^)character sheet:?$")
"""What a document is called, where that is not the character's name."""


@dataclass(frozen=True)
class Outline:
    blocks: list[Block]
    chat: list[Block]
    """What stood outside the code fence that holds the sheet."""
    title: str = ""
    """The game's, if the bot exported this."""
    version: int = 0

    @classmethod
    def of(cls, text: str) -> "Outline":
        blocks, chat = outline(text)
        mark = EXPORTED.search(text)
        return cls(blocks, chat, mark[1], int(mark[2])) if mark else cls(blocks, chat)

    def in_terms_of(self, words: Vocabulary) -> list[Block]:
        return paired(self.blocks if self.version else straightened(self.blocks, words), words)


class Layout(ABC, Generic[S]):
    game: ClassVar[Game[Any]]
    words: ClassVar[Vocabulary]
    signs: ClassVar[Collection[str]]
    """The titles and labels that tell this game's sheets from another's."""

    @property
    def mark(self) -> str:
        """An export's last line. While its heart is whole, the file has not been garbled."""
        return f"<!-- {self.game.title} sheet, layout {VERSION} ♡ -->"

    @abstractmethod
    def read(self, found: Outline) -> Reading: ...

    @abstractmethod
    def lines(self, sheet: S) -> Iterable[str]:
        """The sheet as text. Whatever this leaves out is added under Details."""

    def write(self, sheet: S) -> str:
        """The text is read straight back, and whatever differs goes under Details. So it always comes back equal."""
        text = "\n".join(self.lines(sheet))
        mark = f"{self.mark}\n"
        read = self.read(Outline.of(f"{text}\n{mark}")).sheet
        extra = list(details.write(dump(sheet), dump(read)))
        return "\n".join([text, *([*underlined("Details"), *extra, ""] if extra else []), mark])


class LabelledLayout(Layout[S]):
    """A sheet of `Name:` lines and titled sections."""

    advice: ClassVar[str]
    """What a sheet has in this game, for someone whose text held none."""

    @abstractmethod
    def fields(self, page: Page) -> Json:
        """Take from the page all but the name, the Concept and the Details."""

    def read(self, found: Outline) -> Reading:
        page = sort(found.in_terms_of(self.words), self.words)
        if not (page.sections.keys() | page.pairs.keys()) - {"name", "story"}:
            raise no_sheet(self.game, self.advice)
        name = page.cut(page.text("name") or _title(page), MAX_NAME, "name")
        data = {"id": NO_ID, "name": name or NO_NAME, "concept": page.text("concept")}
        sheet = load(self.game.character, data | self.fields(page))
        if lines := [block for block in page.lines(DETAILS) if block.text]:
            data = dump(sheet)
            page.unplaced += [block for block in lines if not details.apply(data, block.source)]
            sheet = load(self.game.character, data)
        return Reading(self.game, sheet, page.notes + reported([*found.chat, *page.left()]), nameless=not name)


def no_sheet(game: Game[Any], advice: str) -> Refusal:
    return Refusal(f"I can't find a sheet for {game.title} in that. {advice} /character export shows the layout.")


def _title(page: Page) -> str:
    """Take the name from the top of a sheet that has no `Name:` line."""
    page.head = [block for block in page.head if BANNER.sub("", block.words)]
    short = [
        b for b in page.head if len(b.words) <= MAX_NAME and names.key(plain(b.words)) and b.shape is not Shape.BULLET
    ]
    headings = [block for block in short if block.shape is Shape.HEADING]
    title = next(iter(headings or [block for block in short if not re.search(r":|[.!?]$", block.words)]), None)
    if title is None:
        return ""
    page.head.remove(title)
    return plain(BANNER.sub("", title.words))


@cache
def layouts() -> dict[str, Layout[Any]]:
    """By game. A game need not have one, and its sheets then travel as JSON."""
    modules = {key: f"bot.sheets.layouts.{package_of(key)}" for key in games()}
    return {key: import_module(module).LAYOUT for key, module in modules.items() if find_spec(module)}


def layout_for(sheet: Sheet) -> Layout[Any] | None:
    return next((each for each in layouts().values() if type(sheet) in each.game.shelves.values()), None)


def likeliest(found: Outline, game: Game[Any] | None) -> Layout[Any]:
    """The layout that a text is in. The campaign's `game` is believed, unless the text is clearly another's."""
    if found.version > VERSION:
        raise Refusal("That file was exported by a newer release of the bot. Ask this bot's host to upgrade it.")
    if marked := [each for each in layouts().values() if each.game.title == found.title]:
        return marked[0]
    openings = {bare(re.split(r"[:(\d]", cell[:60])[0]) for block in found.blocks for cell in block.cells[:20]}
    scores = {key: len(openings.intersection(each.signs)) for key, each in layouts().items()}
    expected = game.key if game else DEFAULT_GAME
    best = max(scores, key=scores.__getitem__)
    lead = scores[best] - scores.get(expected, 0)
    if lead >= (2 if game else 1) and scores[best] >= 2:
        return layouts()[best]
    if game and expected not in layouts():
        raise Refusal(f"{game.title} has no written sheet. Import the JSON that /character export gives.")
    return layouts()[expected]
