"""The options that several of the commands take."""

from typing import Annotated

from bot.rules.classic import skills
from bot.rules.classic.character import Character
from bot.rules.classic.odds import chance_figures
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table


def _labels(table: Table, typed: Typed) -> Suggestions:
    if name := typed.get("character"):
        return skills.label_figures(table.controlled(name, Character))
    return skills.label_figures(table.active(Character) if table.has_campaign else None)


ChanceName = Annotated[str, Option("The chance that the GM gives, Terrible to Superb", lambda *_: chance_figures())]
SkillName = Annotated[str | None, Option("The Skill used. It labels the roll", _labels)]
