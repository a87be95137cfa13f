"""Finding the Aspect that was meant, or asking for it."""

from collections.abc import Iterable, Sequence

from bot.rules import names
from bot.rules.refusal import Missing
from bot.rules.simple_d6 import aspects
from bot.rules.simple_d6.character import Character, Track, find_track
from bot.table.table import Table


def _which(option: str, entries: Iterable[names.Named]) -> Missing:
    return Missing("In which Aspect?", option, [(each.name, each.name) for each in entries])


def one_track(sheet: Character, typed: str | None, likely: Sequence[Track], option: str = "aspect") -> Track:
    """The Aspect named, else the only likely one. With none likely, the first, for the rule to refuse."""
    if typed:
        return find_track(sheet, typed)
    if len(likely) > 1:
        raise _which(option, likely)
    return (likely or sheet.tracks)[0]


def their_track(table: Table, target: Character, typed: str | None, option: str = "aspect") -> Track:
    """An Aspect of someone else's. Neither the question nor a refusal lists those of a secret sheet."""
    if table.reads(target):
        return one_track(target, typed, target.tracks, option)
    expected = aspects.apparent(table.campaign, target)
    if not typed and len(expected) > 1:
        raise _which(option, expected)
    return aspects.find_unseen(table.campaign, target, typed or expected[0].name)
