"""The options that every game uses."""

from collections.abc import Callable, Iterable
from typing import Annotated

from bot.rules.names import Named
from bot.rules.sheet import S, Sheet
from bot.rules.values import MAX_TEXT
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table

Suggest = Callable[[Table, Typed], Suggestions]
MAX_LIST = 2000
MAX_NOTE = 1000


def my_characters(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.concept) for sheet in table.mine(Sheet)]


def known_characters(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.concept if table.reads(sheet) else "") for sheet in table.known(Sheet)]


def readable_characters(table: Table, _: Typed) -> Suggestions:
    return [(sheet.name, sheet.concept) for sheet in table.campaign.all(Sheet) if table.reads(sheet)]


def from_sheet(cls: type[S], listing: Callable[[S], Suggestions], option: str = "character") -> Suggest:
    """Suggest from the sheet that `option` names so far, or from the caller's active one."""
    return lambda table, typed: listing(table.controlled(typed.get(option), cls))


def plain(entries: Iterable[Named]) -> Suggestions:
    return [(entry.name, "") for entry in entries]


Who = Annotated[str | None, Option("Which character (default: your active one)", my_characters)]
Several = Annotated[
    str | None, Option("Who, with commas between (default: the party)", known_characters, many=True, most=MAX_LIST)
]
Hidden = Annotated[bool, Option("Show the roll only to you and the GM")]
Note = Annotated[str | None, Option("A few words to show with the roll", most=MAX_NOTE)]
Description = Annotated[str | None, Option("A few words about it", most=MAX_TEXT)]
NewName = Annotated[str | None, Option("A new name for it")]
