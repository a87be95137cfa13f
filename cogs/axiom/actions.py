"""/axiom action, power and hazard."""

from typing import Annotated

from bot.rules.axiom.attempt import Attempt, Effect
from bot.rules.axiom.character import MAX_POWER, MAX_SLOTS, Character, Condition, require_present
from bot.rules.axiom.harm import Blow
from bot.rules.axiom.pool import with_power, with_wealth
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.axiom import group
from cogs.axiom import options as o
from cogs.axiom.rolling import Opposition, oppose, own_pool, own_side, perform, roller, titled
from cogs.common.options import known_characters


@group.command()
def action(
    table: Table,
    attribute: o.AttributeName,
    difficulty: o.Difficulty = None,
    favorable: o.Favorable = 0,
    unfavorable: o.Unfavorable = 0,
    using: o.Using = None,
    item: o.Items = None,
    against: o.Against = None,
    against_attribute: o.TheirAttribute = None,
    against_using: o.TheirEdges = None,
    against_item: o.TheirItems = None,
    wealth: Annotated[bool, Option("Add your Wealth modifier")] = False,
    note: o.Note = None,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Make an Action Roll: two dice and an Attribute."""
    sheet = roller(table, character)
    side = own_side(table, sheet, attribute, using, item)
    pool = own_pool(side, difficulty, favorable, unfavorable)
    opposition = Opposition(against, against_attribute, against_using, against_item)
    pool, foe = oppose(table, side, with_wealth(pool, sheet) if wealth else pool, opposition)
    attempt = Attempt(sheet=sheet.id, title=titled(side, foe=foe), pool=pool, note=note or "", hidden=hidden)
    return perform(table, side, attempt)


@group.command()
def power(
    table: Table,
    magnitude: Annotated[int, Option("1: this scene, 2: beyond it, 3: the world", least=1, most=MAX_POWER)],
    attribute: o.AttributeName,
    cost: Annotated[int, Option("The Strain that the GM asks", most=MAX_SLOTS)],
    refund: Annotated[bool, Option("The cost comes back if it works")] = False,
    difficulty: o.Difficulty = None,
    favorable: o.Favorable = 0,
    unfavorable: o.Unfavorable = 0,
    using: o.Using = None,
    item: o.Items = None,
    target: Annotated[str | None, Option("Whom it is aimed at", known_characters)] = None,
    effect: Annotated[Effect | None, Option("Deal or heal 1 Strain")] = None,
    condition: o.Inflicts = None,
    against_attribute: o.TheirAttribute = None,
    against_using: o.TheirEdges = None,
    note: o.Note = None,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Use an Extraordinary Power, at a cost in Strain."""
    sheet = roller(table, character)
    side = own_side(table, sheet, attribute, using, item)
    pool = with_power(own_pool(side, difficulty, favorable, unfavorable), sheet, magnitude)
    what = f"Magnitude {magnitude} power"
    if effect is Effect.HEAL:
        if condition or against_attribute or against_using:
            raise Refusal("A healing power has no opponent and inflicts nothing. Leave those options out.")
        patient = table.target(target, Character) if target else sheet
        require_present(patient)
        aimed: Character | None = patient
        title = titled(side, f"{what} on {patient.name}")
    else:
        pool, aimed = oppose(table, side, pool, Opposition(target, against_attribute, against_using))
        title, effect = titled(side, what, aimed), Effect.ATTACK if condition else effect
    attempt = Attempt(
        sheet=sheet.id,
        title=title,
        pool=pool,
        note=note or "",
        hidden=hidden,
        cost=cost,
        refund=refund,
        effect=effect,
        target=aimed.id if aimed and effect else None,
        condition=Condition(name=condition, evident=not hidden) if condition else None,
    )
    return perform(table, side, attempt)


@group.command()
def hazard(
    table: Table,
    attribute: o.AttributeName,
    strain: Annotated[int | None, Option("Strain at risk (default: 1)", least=1, most=MAX_SLOTS)] = None,
    condition: Annotated[str | None, Option("A Condition at risk", most=MAX_NAME)] = None,
    difficulty: o.Difficulty = None,
    favorable: o.Favorable = 0,
    unfavorable: o.Unfavorable = 0,
    using: o.Using = None,
    item: o.Items = None,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Roll to avoid harm from your surroundings."""
    sheet = roller(table, character)
    side = own_side(table, sheet, attribute, using, item)
    risked = Condition(name=condition, evident=not hidden) if condition else None
    risk = Blow(strain=strain or (0 if risked else 1), condition=risked)
    pool = own_pool(side, difficulty, favorable, unfavorable)
    return perform(
        table, side, Attempt(sheet=sheet.id, title=titled(side, "Hazard"), pool=pool, hidden=hidden, risk=risk)
    )
