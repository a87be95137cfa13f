"""/sd6 aspect"""

from typing import Annotated

from bot.play.simple_d6 import aspects
from bot.rules.simple_d6.character import (
    MOST,
    Character,
)
from bot.rules.values import MAX_NAME
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import Who, Whom, campaign_aspects, own_aspects

aspect = group.group("aspect", "HP and Def")


@aspect.command()
def move(
    table: Table,
    source: Annotated[str, Option("The Aspect that gives 1 HP", own_aspects)],
    to: Annotated[str, Option("The Aspect that gains it", own_aspects)],
    character: Who = None,
) -> Reply:
    """Move one HP between Aspects, once."""
    return aspects.move(table, table.controlled(character, Character), source, to)


@aspect.command()
def add(
    table: Table,
    name: Annotated[str, Option("A new Aspect, or one to change", campaign_aspects, most=MAX_NAME)],
    regenerates: Annotated[bool, Option("Concentrating restores it")] = False,
) -> Reply:
    """Add or change a campaign Aspect (GM)."""
    return aspects.add(table, name, regenerates=regenerates)


@aspect.command()
def remove(table: Table, name: Annotated[str, Option("Which Aspect", campaign_aspects)]) -> Reply:
    """Drop a campaign Aspect (GM)."""
    return aspects.remove(table, name)


@aspect.command("set")
def set_(
    table: Table,
    aspect: Annotated[str, Option("Which Aspect", own_aspects)],
    character: Whom = None,
    hp: Annotated[int | None, Option("HP now", least=-MOST, most=MOST)] = None,
    maximum: Annotated[int | None, Option("Full HP", least=1, most=MOST)] = None,
    defense: Annotated[int | None, Option("Its Def", most=100)] = None,
) -> Reply:
    """Set someone's HP or Def (GM)."""
    return aspects.set_each(table, character, aspect, hp, maximum, defense)
