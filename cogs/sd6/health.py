"""/sd6 harm, heal, concentrate, grit, fate and karma."""

from typing import Annotated

from bot.play.simple_d6 import awards, health
from bot.rules.simple_d6.character import (
    Character,
)
from bot.rules.simple_d6.situation import Situation
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import Hidden, Note, OwnAspect, Party, Using, Who, Whom

fate = group.group("fate", "Fate points")

Points = Annotated[int, Option("Points each", least=-100, most=100)]


@group.command()
def harm(
    table: Table,
    amount: Annotated[int, Option("HP to lose", least=1, most=10_000)],
    aspect: OwnAspect = None,
    character: Whom = None,
    hidden: Hidden = False,
) -> Reply:
    """Take damage that ignores Def."""
    return health.hurt_each(table, character, amount, aspect, hidden=hidden)


@group.command()
def heal(
    table: Table,
    aspect: OwnAspect = None,
    amount: Annotated[int | None, Option("HP (default: all)", least=1, most=10_000)] = None,
    character: Whom = None,
) -> Reply:
    """Regain HP, in one Aspect or in all."""
    return health.heal_each(table, character, aspect, amount)


@group.command()
def concentrate(table: Table, aspect: OwnAspect = None, character: Who = None) -> Reply:
    """Spend a turn to regain your Def in HP."""
    return health.concentrate(table, table.controlled(character, Character), aspect)


@group.command()
def grit(
    table: Table,
    aspect: OwnAspect = None,
    character: Who = None,
    hidden: Hidden = False,
    bonus: Annotated[int, Option("Added to the Def to roll under", least=-100, most=100)] = 0,
    using: Using = None,
    note: Note = None,
) -> Reply:
    """Roll True Grit at 0 HP."""
    telling = table.telling()
    situation = Situation(using, bonus, note=note)
    health.true_grit(table, telling, table.controlled(character, Character), aspect, situation)
    return telling.reply(hidden=hidden)


@fate.command()
def recover(table: Table, aspect: OwnAspect = None, character: Who = None) -> Reply:
    """Spend Fate to regain 2 HP."""
    return health.recover_by_fate(table, table.controlled(character, Character), aspect)


@fate.command()
def award(table: Table, amount: Points = 1, character: Party = None) -> Reply:
    """Give Fate points (GM)."""
    return awards.fate(table, character, amount)


@group.command()
def karma(table: Table, amount: Points, character: Party = None) -> Reply:
    """Give or take Karma (GM)."""
    return awards.karma(table, character, amount)
