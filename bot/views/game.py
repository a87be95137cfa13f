"""What the shared commands ask of a game's views. Each game's package has a `VIEW` in its `game` module."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.resources import files
from typing import Any, Generic

from bot.rules.campaign import Campaign
from bot.rules.game import package_of
from bot.rules.sheet import Item, S, Sheet
from bot.views.card import Part, Row, row
from bot.views.plain import plain
from bot.views.reply import Button, Control
from bot.views.text import count, escape, inline, lines, listed


class GameView(ABC, Generic[S]):
    def sheet(self, campaign: Campaign, sheet: S) -> str:
        """The whole sheet as text. A game writes either this or `sheet_card`."""
        return plain(*self.sheet_card(campaign, sheet))

    def sheet_card(self, campaign: Campaign, sheet: S) -> Sequence[Part]:
        """The whole sheet: a title, its tracks and what it rolls, then a `Fold` and the rest."""
        return [self.sheet(campaign, sheet)]

    def status(self, campaign: Campaign, sheet: S) -> str:
        """Its tracks on one line, without its name. A game writes either this or `tracks`."""
        return plain(self.tracks(campaign, sheet))

    def tracks(self, campaign: Campaign, sheet: S) -> Row:
        return row(self.status(campaign, sheet))

    @abstractmethod
    def sheet_controls(self, campaign: Campaign, sheet: S) -> Sequence[Control]:
        """What a sheet offers to whoever plays it."""

    def contents(self, sheet: S) -> str:
        """What an import read, in one line."""
        return f"Read: {count(len(sheet.items), 'item')}"

    def first_steps(self, campaign: Campaign, sheet: S) -> Sequence[Control]:
        """What to offer when a character has just been made."""
        return ()

    def unfinished(self, sheet: S) -> Sequence[Control]:
        """A choice that the sheet is waiting on, to offer again after an undo."""
        return ()

    def for_the_gm(self, before: Campaign, after: Campaign) -> tuple[str, Sequence[Control]]:
        """A choice that a change leaves to the GM, whichever command made it."""
        return "", ()

    def turn_prompt(self, campaign: Campaign, sheet: S) -> tuple[str, Sequence[Control]]:
        """A reminder for the start of its turn."""
        return "", ()

    def after_move(self, campaign: Campaign, sheet: S) -> Sequence[Control]:
        return ()


@dataclass(frozen=True)
class Topic:
    name: str
    text: str


def _package(game: str) -> str:
    return f"bot.views.{package_of(game)}"


@cache
def view_of(game: str) -> GameView[Any]:
    view: GameView[Any] = import_module(f"{_package(game)}.game").VIEW
    return view


@cache
def topics(game: str | None, page: str) -> list[Topic]:
    """The `## ` sections of a game's `help.md` or `rules.md`, or with no game of the page that all share."""
    text = (files(_package(game) if game else "bot.views") / f"{page}.md").read_text(encoding="utf-8")
    _, *parts = re.split(r"^## (.+)\n", text, flags=re.MULTILINE)
    return [Topic(name, body.strip()) for name, body in zip(parts[::2], parts[1::2], strict=True)]


def item_name(item: Item) -> str:
    return escape(item.name) + (f" ×{item.count}" if item.count > 1 else "")


def bonus_terms(figure: str, helps: Sequence[str], when: str) -> str:
    """A bonus and what it counts for, as in "+2 on Conceal, at dusk"."""
    if not figure:
        return ""
    terms = figure.replace("-", "−")
    if helps:
        terms += f" on {listed(map(escape, helps))}"
    return f"{terms}, {escape(when)}" if when else terms


def item_line(item: Item, *tags: str) -> str:
    """An item with its figures and its description. `tags` are a game's own figures, in Markdown."""
    set_by_hand = item.bonus or item.helps or item.when
    terms = "; ".join(filter(None, [bonus_terms(item.figure, item.helps, item.when) if set_by_hand else "", *tags]))
    line = f"{item_name(item)} ({terms})" if terms else item_name(item)
    return f"{line}: {inline(item.description)}" if item.description else line


def inventory(sheet: Sheet, heading: str = "**Inventory**") -> str:
    return lines(heading, *(f"- {item_line(item)}" for item in sheet.items)) if sheet.items else ""


def bonuses_read(items: Sequence[Item]) -> str:
    """Says which items' bonuses were read from their wording."""
    read = [f"{escape(i.name)} as {i.figure.replace('-', '−')}" for i in items if i.figure and not i.bonus]
    return f"I read {listed(read)}. Name it in `using` to count it, or set `helps` with `/item edit`." if read else ""


def show_sheet(sheet: Sheet) -> Button:
    return Button("Show sheet", "sheet", {"character": sheet.id}, repeat=True)
