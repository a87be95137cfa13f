"""The options that the rolls of /d20 share."""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.game import source_figures
from bot.table.actions import Option, Options, Suggestions


def _usable(sheet: Character) -> Suggestions:
    return source_figures(sorted(bonuses.sources(sheet), key=lambda source: not source.bonus))


Using = Annotated[
    str | None,
    Option(
        "What on the sheet counts, with commas: Concept, a save, an Aspect, gear, a Wound",
        o.from_sheet(Character, _usable),
        many=True,
        most=o.MAX_LIST,
    ),
]


@dataclass(frozen=True)
class Terms(Options):
    bonus: Annotated[str | None, Option("Any other boon or bane, such as +1 or -2", most=20)] = None
    using: Using = None
    malus: Annotated[bool, Option("Something hinders this roll: -1")] = False
    inspired: o.Inspired = False
    note: o.Note = None
    hidden: o.Hidden = False
