"""/axiom attack and move."""

from typing import Annotated

from bot.rules import names
from bot.rules import order as turns
from bot.rules.axiom.attempt import Attempt, Dash, Effect
from bot.rules.axiom.attributes import AGILITY
from bot.rules.axiom.character import Character, Condition
from bot.rules.axiom.game import GAME
from bot.rules.axiom.pool import at_distance
from bot.rules.axiom.tables import Band, band_across
from bot.rules.order import Order, Zone
from bot.rules.refusal import Refusal
from bot.table.actions import Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import bold, small
from cogs.axiom import group
from cogs.axiom import options as o
from cogs.axiom.rolling import Opposition, oppose, own_pool, own_side, perform, roller, titled
from cogs.common.options import known_characters, plain

_BANDS = tuple(Zone(name=band) for band in Band)


def _apart(order: Order, sheet: Character, foe: Character | None) -> Band | None:
    here, there = order.fighter(sheet.id), order.fighter(foe.id) if foe else None
    return band_across(here.zone - there.zone) if here and there else None


@group.command()
def attack(
    table: Table,
    target: Annotated[str | None, Option("Whom (leave out for a foe with no sheet)", known_characters)] = None,
    attribute: Annotated[str | None, Option("Your Attribute (default: the first)", o.own_attributes)] = None,
    condition: o.Inflicts = None,
    using: o.Using = None,
    item: o.Items = None,
    difficulty: o.Difficulty = None,
    favorable: o.Favorable = 0,
    unfavorable: o.Unfavorable = 0,
    against_attribute: o.TheirAttribute = None,
    against_using: o.TheirEdges = None,
    against_item: o.TheirItems = None,
    distance: Annotated[Band | None, Option("Default: as in the turn order")] = None,
    note: o.Note = None,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Attack, to inflict Strain or a Condition."""
    sheet = roller(table, character)
    side = own_side(table, sheet, attribute, using, item)
    opposition = Opposition(target, against_attribute, against_using, against_item)
    pool, foe = oppose(table, side, own_pool(side, difficulty, favorable, unfavorable), opposition)
    distance = distance or _apart(table.record(Order), sheet, foe)
    attempt = Attempt(
        sheet=sheet.id,
        title=titled(side, "Attack", foe),
        pool=at_distance(pool, side.gear, distance) if distance else pool,
        note=note or "",
        hidden=hidden,
        effect=Effect.ATTACK,
        target=foe.id if foe else None,
        condition=Condition(name=condition, evident=not hidden) if condition else None,
    )
    return perform(table, side, attempt)


def _places(table: Table, _: Typed) -> Suggestions:
    return plain(table.record(Order).zones or _BANDS)


@group.command()
def move(
    table: Table,
    to: Annotated[str, Option("A range band or Zone", _places)],
    attribute: Annotated[str | None, Option("For a Far move (default: the second)", o.own_attributes)] = None,
    difficulty: o.Difficulty = None,
    favorable: o.Favorable = 0,
    unfavorable: o.Unfavorable = 0,
    using: o.Using = None,
    character: o.Who = None,
    hidden: o.Hidden = False,
) -> Reply:
    """Move. A Short way takes your turn, and a Far one takes a roll."""
    sheet, order = roller(table, character), table.record(Order)
    fighter = order.fighter(sheet.id) if order.zones else None
    places = order.zones if fighter else _BANDS
    start, end = fighter.zone if fighter else 0, places.index(names.find(to, places, "range band or Zone"))
    distance = band_across(end - start)
    if distance is Band.FAR:
        side = own_side(table, sheet, attribute, using, None, AGILITY)
        pool = own_pool(side, difficulty, favorable, unfavorable)
        dash = Dash(start=start, end=end, turn=order.turn) if fighter else None
        attempt = Attempt(sheet=sheet.id, title=titled(side, "Far move"), pool=pool, hidden=hidden, dash=dash)
        return perform(table, side, attempt)
    if hidden and fighter and end != start:
        raise Refusal("That move needs no roll, and everyone sees the turn order. Leave out hidden.")
    telling = table.telling()
    if distance is Band.IMMEDIATE:
        telling.event(sheet, f"{bold(sheet.name)} moves within Immediate distance, and can still act.")
    else:
        where = f" to {bold(places[end].name)}" * bool(fighter)
        telling.event(sheet, f"{bold(sheet.name)} moves{where}.", small("A Short distance takes the whole turn."))
        if fighter:
            table.save(order.having(turns.move(fighter, end, sheet.name, GAME.moves_in_a_beat, freely=table.is_gm)))
    return telling.reply(hidden=hidden, log=True)
