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
from bot.rules.game import games
from bot.rules.sheet import Item, S, Sheet
from bot.views.reply import Button, Control
from bot.views.text import count, escape, inline, lines


class GameView(ABC, Generic[S]):
    @abstractmethod
    def sheet(self, campaign: Campaign, sheet: S) -> str:
        """The whole sheet."""

    @abstractmethod
    def status(self, campaign: Campaign, sheet: S) -> str:
        """Its tracks on one line, without its name."""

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
    return "bot.views." + type(games()[game]).__module__.split(".")[2]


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


def inventory(sheet: Sheet, heading: str = "**Inventory**") -> str:
    rows = [f"- {item_name(i)}" + (f": {inline(i.description)}" if i.description else "") for i in sheet.items]
    return lines(heading, *rows) if rows else ""


def show_sheet(sheet: Sheet) -> Button:
    return Button("Show sheet", "sheet", {"character": sheet.id}, repeat=True)
