"""/axiom attack and move."""

from dataclasses import replace
from typing import Annotated

from bot.play.axiom import actions
from bot.play.axiom.rolling import roller
from bot.play.options import known_characters, plain
from bot.rules.axiom.movement import BANDS
from bot.rules.axiom.setup import Defence
from bot.rules.axiom.tables import Band
from bot.rules.order import Order
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.axiom import group
from cogs.axiom import options as o


@group.command(repeats=True)
def attack(
    table: Table,
    target: Annotated[str | None, Option("Whom (leave out for a foe with no sheet)", known_characters)] = None,
    attribute: Annotated[str | None, Option("Your Attribute (default: the first)", o.own_attributes)] = None,
    condition: o.Inflicts = None,
    against_attribute: o.TheirAttribute = None,
    against_using: o.TheirEdges = None,
    against_item: o.TheirItems = None,
    distance: Annotated[Band | None, Option("Default: as in the turn order")] = None,
    character: o.Who = None,
    *,
    terms: o.Terms,
) -> Reply:
    """Attack, to inflict Strain or a Condition."""
    sheet = roller(table, character)
    extras = replace(terms.extras, distance=distance)
    defence = Defence(against_attribute, against_using, against_item)
    return actions.attack(table, sheet, terms.ask(table, attribute), extras, target, defence, condition)


def _places(table: Table, _: Typed) -> Suggestions:
    return plain(table.record(Order).zones or BANDS)


@group.command()
def move(
    table: Table,
    to: Annotated[str, Option("A range band or Zone", _places)],
    attribute: Annotated[str | None, Option("For a Far move (default: the second)", o.own_attributes)] = None,
    character: o.Who = None,
    *,
    terms: o.Terms,
) -> Reply:
    """Move. A Short way takes your turn, and a Far one takes a roll."""
    return actions.move(table, roller(table, character), terms.ask(table, attribute), terms.extras, to)
