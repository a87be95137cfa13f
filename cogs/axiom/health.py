"""/axiom strain, downtime, heal and condition."""

from typing import Annotated

from bot.play import shared
from bot.play.axiom import actions, health, traits
from bot.play.axiom.rolling import roller
from bot.play.options import known_characters
from bot.play.party import for_each
from bot.rules.axiom.character import Character, Condition
from bot.rules.axiom.game import KEY
from bot.rules.axiom.harm import MAX_BLOW, lasting
from bot.rules.clock import Span, Unit
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.reply import Reply, Telling
from cogs.axiom import group
from cogs.axiom import options as o

conditions = group.group("condition", "Passing states")


@group.command()
def strain(
    table: Table,
    amount: Annotated[int, Option("From one hit (default: 1)", least=1, most=MAX_BLOW)] = 1,
    character: o.Whom = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Mark Strain. Going past the last slot brings a Scar."""
    sheets = table.controlled_each(character, Character)
    return for_each(table, sheets, lambda telling, sheet: health.strain(table, telling, sheet, amount), hidden=hidden)


def _healing_traits(table: Table, typed: Typed) -> Suggestions:
    healer = typed.get("healer")
    return o.edge_figures(table.readable(healer, Character).traits) if healer else o.own_traits(table, typed)


@group.command()
def downtime(
    table: Table,
    using: Annotated[str | None, Option("A Talent or Skillset that makes it 2", _healing_traits)] = None,
    healer: Annotated[str | None, Option("Whose it is, if not yours", known_characters)] = None,
    party: Annotated[bool, Option("Everyone rests (GM)")] = False,
    character: o.Whom = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Rest, and recover 1 Strain."""
    return health.downtime(table, character, using, healer, everyone=party, hidden=hidden)


@action("axiom.recover", game=KEY)
def recover(table: Table, character: str, strain: int) -> Reply:
    return health.recover(table, character, strain)


@group.command()
def heal(
    table: Table,
    target: Annotated[str | None, Option("The patient (default: you)", known_characters)] = None,
    attribute: Annotated[str | None, Option("Your Attribute (default: the third)", o.own_attributes)] = None,
    character: o.Who = None,
    *,
    terms: o.Terms,
) -> Reply:
    """Roll a healing Talent or Skillset to clear 1 Strain."""
    return actions.heal(table, roller(table, character), terms.ask(table, attribute), terms.extras, target)


@conditions.command()
def add(
    table: Table,
    name: Annotated[str, Option("Such as Burning", most=MAX_NAME)],
    positive: Annotated[bool, Option("It helps")] = False,
    lasts: Annotated[Unit | None, Option("Default: until removed")] = None,
    character: o.Whom = None,
    beats: Annotated[int | None, Option("How many Beats", least=1, most=100)] = None,
) -> Reply:
    """Gain a Condition."""
    sheets = table.controlled_each(character, Character)
    span = shared.span(Span(lasts) if lasts else None, beats)
    condition = lasting(Condition(name=name, positive=positive), span, beats)
    return for_each(table, sheets, lambda telling, sheet: traits.gain(table, telling, sheet, condition))


@action("axiom.duration", game=KEY)
def duration(table: Table, sheet: str, name: str, lasts: str, hidden: bool = False) -> Reply:
    return traits.set_duration(table, sheet, name, lasts, hidden=hidden)


@conditions.command()
def remove(table: Table, name: Annotated[str, Option("Which", o.own_conditions)], character: o.Whom = None) -> Reply:
    """End a Condition."""

    def end(telling: Telling, sheet: Character) -> None:
        traits.lose(table, telling, sheet, name, sheet.health.conditions, "Condition")

    return for_each(table, table.controlled_each(character, Character), end)
