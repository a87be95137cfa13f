"""/axiom points, advance and upgrade."""

from typing import Annotated

from bot.play.axiom import growth
from bot.play.options import MAX_LIST, known_characters
from bot.rules.axiom.character import MAX_POINTS
from bot.rules.axiom.game import KEY
from bot.rules.axiom.growth import Upgrade
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Form, Reply
from cogs.axiom import group
from cogs.axiom import options as o


@group.command()
def points(
    table: Table,
    amount: Annotated[
        int | None, Option("-1 spends one, 1 awards one (GM)", least=-MAX_POINTS, most=MAX_POINTS)
    ] = None,
    reason: Annotated[str | None, Option("What for")] = None,
    reset: Annotated[bool, Option("A new adventure: everyone has 3 (GM)")] = False,
    character: o.Whom = None,
) -> Reply:
    """See, spend or award Axiom Points."""
    return growth.points(table, character, amount, reason, reset=reset)


@group.command()
def advance(
    table: Table,
    characters: Annotated[str | None, Option("Default: the party", known_characters, many=True, most=MAX_LIST)] = None,
) -> Reply:
    """Declare a key moment: one upgrade each (GM)."""
    return growth.advance(table, characters)


@group.command()
def upgrade(
    table: Table,
    upgrade: Annotated[Upgrade, Option("What you gain")],
    name: Annotated[str | None, Option("The new Talent or Skillset", most=MAX_NAME)] = None,
    character: o.Who = None,
) -> Reply | Form:
    """Choose what a key moment earned you."""
    return growth.upgrade(table, character, upgrade, name)


@action("axiom.empower", game=KEY)
def empower(table: Table, sheet: str) -> Reply:
    return growth.empower(table, sheet)
