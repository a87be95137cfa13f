"""/axiom action, power and hazard, and the buttons on a roll."""

from dataclasses import replace
from typing import Annotated

from bot.play.axiom import actions, powers, rolling
from bot.play.axiom.rolling import roller
from bot.play.options import known_characters
from bot.rules.axiom.attempt import Effect
from bot.rules.axiom.character import MAX_POWER, MAX_SLOTS
from bot.rules.axiom.game import KEY
from bot.rules.axiom.refund import Refund
from bot.rules.axiom.reroll import Standing
from bot.rules.axiom.setup import Defence
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.axiom import group
from cogs.axiom import options as o


@group.command()
def action_(
    table: Table,
    attribute: o.AttributeName,
    terms: o.Terms,
    against: o.Against = None,
    against_attribute: o.TheirAttribute = None,
    against_using: o.TheirEdges = None,
    against_item: o.TheirItems = None,
    wealth: Annotated[bool, Option("Add your Wealth modifier")] = False,
    character: o.Who = None,
) -> Reply:
    """Make an Action Roll: two dice and an Attribute."""
    extras = replace(terms.extras, wealth=wealth)
    defence = Defence(against_attribute, against_using, against_item)
    return actions.action(table, roller(table, character), terms.ask(table, attribute), extras, against, defence)


@group.command()
def power(
    table: Table,
    magnitude: Annotated[int, Option("1: this scene, 2: beyond it, 3: the world", least=1, most=MAX_POWER)],
    attribute: o.AttributeName,
    cost: Annotated[int, Option("The Strain that the GM asks", most=MAX_SLOTS)],
    terms: o.Terms,
    refund: Annotated[bool, Option("The cost comes back if it works")] = False,
    target: Annotated[str | None, Option("Whom it is aimed at", known_characters)] = None,
    effect: Annotated[Effect | None, Option("Deal or heal 1 Strain, or help")] = None,
    condition: o.Inflicts = None,
    against_attribute: o.TheirAttribute = None,
    against_using: o.TheirEdges = None,
    character: o.Who = None,
) -> Reply:
    """Use an Extraordinary Power, at a cost in Strain."""
    sheet = roller(table, character)
    ask = terms.ask(table, attribute)
    used = powers.Power(magnitude, cost, refund, effect, actions.inflicted(condition, ask))
    return powers.use(table, sheet, ask, terms.extras, used, target, Defence(against_attribute, against_using))


@group.command()
def hazard(
    table: Table,
    attribute: o.AttributeName,
    strain: Annotated[int | None, Option("Strain at risk (default: 1)", least=1, most=MAX_SLOTS)] = None,
    condition: Annotated[str | None, Option("A Condition at risk", most=MAX_NAME)] = None,
    character: o.Who = None,
    *,
    terms: o.Terms,
) -> Reply:
    """Roll to avoid harm from your surroundings."""
    return actions.hazard(table, roller(table, character), terms.ask(table, attribute), terms.extras, strain, condition)


@action("axiom.reroll", game=KEY)
def reroll(table: Table, stood: Standing) -> Reply:
    return rolling.reroll(table, stood)


@action("axiom.reward", game=KEY)
def reward(table: Table, sheet: str, point: bool, hidden: bool = False) -> Reply:
    return rolling.reward(table, sheet, point=point, hidden=hidden)


@action("axiom.refund", game=KEY)
def refund_cost(
    table: Table, sheet: str, strain: int, scars: int, strain_paid: int, scars_paid: int, hidden: bool = False
) -> Reply:
    return powers.refund(table, sheet, Refund(strain, scars, strain_paid, scars_paid), hidden=hidden)
