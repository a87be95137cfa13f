"""The options that several of the commands take."""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.rules.classic import skills
from bot.rules.classic.chance import chance_figures
from bot.rules.classic.character import Character
from bot.table.actions import Option, Options, Suggestions, Typed
from bot.table.table import Table


def _labels(table: Table, typed: Typed) -> Suggestions:
    if name := typed.get("character"):
        return skills.label_figures(table.controlled(name, Character))
    return skills.label_figures(table.active(Character) if table.has_campaign else None)


ChanceName = Annotated[str, Option("The chance that the GM gives, Terrible to Superb", lambda *_: chance_figures())]
SkillName = Annotated[str | None, Option("The Skill used. It labels the roll", _labels)]


@dataclass(frozen=True)
class RollOptions(Options):
    """Those of the shared roll options that mean something in this game."""

    hidden: o.Hidden = False
    note: o.Note = None
    bonus: Annotated[str | None, Option("Rungs up or down, such as +1 or -2")] = None
    malus: Annotated[bool, Option("Something hinders it: one rung down")] = False
    using: o.Using = None
