"""/turn"""

from dataclasses import replace
from itertools import pairwise
from typing import Annotated

from bot.rules import names, upkeep
from bot.rules import order as turns
from bot.rules.clock import Unit
from bot.rules.order import Fighter, Order, Zone
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Sheet
from bot.rules.values import new_id
from bot.table.actions import Group, Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views import clock
from bot.views import order as views
from bot.views.game import view_of
from bot.views.reply import Reply
from bot.views.text import bold, escape, lines, listed, small
from cogs.common.options import MAX_LIST, Several, Who, known_characters, plain

group = Group("turn", "Run a turn order, with Zones")


def _fighters(table: Table, _: Typed) -> Suggestions:
    return plain(table.campaign.sheets[fighter.sheet] for fighter in table.record(Order).fighters)


def _rollable(table: Table, _: Typed) -> Suggestions:
    sheets: list[Sheet | None] = [*table.campaign.party(Sheet)] or [None]
    return [(name, "") for sheet in sheets for name, _ in table.game.rollable(table.campaign, sheet)]


ZoneName = Annotated[str | None, Option("A Zone", lambda table, _: plain(table.record(Order).zones))]
Zones = Annotated[str | None, Option("Zones in a row, with commas: Gate, Yard, Tower", most=MAX_LIST)]


def _running(table: Table, turn: str | None = None) -> Order:
    order = table.record(Order)
    if not order.fighters:
        raise Refusal("No turn order is running. A GM begins one with /turn start.")
    if turn is not None and turn != order.turn:
        raise Refusal("That is out of date: play has moved on since.", Way("Show the order", action="turn show"))
    return order


def _fighter(order: Order, sheet: Sheet) -> Fighter:
    if fighter := order.fighter(sheet.id):
        return fighter
    raise Refusal(f"{sheet.name} is not in the turn order. Join it with /turn add.")


def _board(table: Table, *news: str, call: bool = False, after: str = "") -> Reply:
    telling, (text, own) = table.telling(), views.board(table.campaign)
    telling.say(*news, text, after, controls=own)
    if call:
        views.tell_turn(telling, table.actor.id)
    return telling.reply()


@group.command()
def start(
    table: Table,
    characters: Several = None,
    feat: Annotated[
        str | None, Option("What everyone rolls for the order (default: the game's own way)", _rollable)
    ] = None,
    zones: Zones = None,
) -> Reply:
    """Begin a turn order (GM)."""
    table.require_gm("start a turn order")
    game, sheets = table.game, table.several(characters, Sheet)
    if gone := [sheet.name for sheet in sheets if not sheet.in_play]:
        raise Refusal(f"{listed(gone)} can take no turns. Leave them out.")
    row = tuple(Zone(name=name) for name in names.split(zones) or game.default_zones)
    rolls = sorted(game.initiative(table.campaign, names.in_order(sheets), feat, table.dice), key=lambda r: -r.score)
    tied = {b.sheet.id for a, b in pairwise(rolls) if game.ties_act_together and a.score == b.score}
    table.save(*(roll.sheet for roll in rolls))
    fighters = tuple(Fighter(sheet=s.id, tied=s.id in tied) for s in [roll.sheet for roll in rolls] or sheets)
    table.save(turns.hand_on(Order(fighters=fighters, zones=row), table.campaign, new_id()))
    details = (small(f"{escape(roll.sheet.name)}: {escape(roll.detail)}") for roll in rolls)
    return _board(table, call=True, after=lines(*details))


@group.command("next")
def next_(
    table: Table,
    to: Annotated[str | None, Option("Who goes next (default: the next in order)", _fighters)] = None,
    *,
    turn: str | None = None,
) -> Reply:
    """End the present turn. A full round is a Beat."""
    order = _running(table, turn)
    up = [table.campaign.sheets[fighter.sheet] for fighter in order.acting]
    if not table.is_gm and not any(
        table.controls(table.campaign.sheets[f.sheet]) for f in order.acting or order.fighters
    ):
        raise Refusal("It is not your turn. Whoever is up, or a GM, passes it on.")
    if to and not table.game.actor_picks_next:
        table.require_gm("change who goes next")
    if not turns.able(order, table.campaign):
        raise Refusal("Nobody in the order is left standing. A GM closes it with /turn end.")
    ended = [table.game.end_turn(sheet) for sheet in up]
    table.save(*(sheet for sheet, _ in ended))
    campaign = table.campaign
    chosen, passing = table.target(to, Sheet).id if to else None, None
    if turns.waiting(order, campaign):
        table.save(turns.hand_on(order, campaign, new_id(), chosen))
    else:
        passing = upkeep.pass_time(campaign, Unit.BEAT, new_id(), chosen)
        table.campaign = passing.campaign
    telling, (text, controls) = table.telling(), views.board(table.campaign)
    if turn is None:
        telling.say(text, controls=controls)
    clock.tell_news(telling, [*ended, *(passing.news if passing else ())])
    views.tell_turn(telling, table.actor.id)
    news = telling.reply()
    if turn is None:
        return news
    # The board is edited in place. An edit notifies nobody, so anything that needs attention follows it, with a
    # button that brings the board down to where play has scrolled.
    notable = news.ping or news.controls or "\n" in news.text
    after = (
        replace(news, aside=None, controls=[*news.controls, views.next_button(table.record(Order))])
        if notable
        else None
    )
    return Reply(text, controls, aside=news.aside, after=after, update=True, log=news.text)


@group.command()
def add(
    table: Table,
    character: Annotated[
        str | None, Option("Who joins, with commas (default: you)", known_characters, many=True, most=MAX_LIST)
    ] = None,
    after: Annotated[str | None, Option("Whom they follow (GM; default: everyone)", _fighters)] = None,
    zone: ZoneName = None,
) -> Reply:
    """Bring characters into the running order."""
    order = _running(table)
    sheets = table.several(character, Sheet) if character else [table.controlled(None, Sheet)]
    for sheet in map(table.require_control, sheets):
        if order.fighter(sheet.id) or not sheet.in_play:
            raise Refusal(f"{sheet.name} {'is already in the order' if sheet.in_play else 'can take no turns'}.")
    fighters = list(order.fighters)
    if after:
        table.require_gm("choose a place in the order")
    at = fighters.index(_fighter(order, table.target(after, Sheet))) + 1 if after else len(fighters)
    while at < len(fighters) and fighters[at].tied:
        at += 1
    where = order.zones.index(names.find(zone, order.zones, "Zone")) if zone else 0
    fighters[at:at] = [Fighter(sheet=sheet.id, zone=where) for sheet in sheets]
    table.save(replace(order, fighters=tuple(fighters)))
    return _board(table, f"Joining: {listed(bold(sheet.name) for sheet in sheets)}")


@group.command()
def remove(
    table: Table, character: Annotated[str | None, Option("Who leaves (default: you)", _fighters)] = None
) -> Reply:
    """Take a character out of the order."""
    order, sheet = _running(table), table.controlled(character, Sheet)
    table.save(order.lacking(_fighter(order, sheet).sheet))
    news = f"{bold(sheet.name)} leaves the order."
    return _board(table, news) if table.record(Order).fighters else Reply(f"{news} That ends it.")


@group.command()
def move(
    table: Table,
    zone: Annotated[str, Option("Where to", lambda table, _: plain(table.record(Order).zones))],
    character: Who = None,
) -> Reply:
    """Move to another Zone."""
    order = _running(table)
    up = [fighter.sheet for fighter in order.acting if table.controls(table.campaign.sheets[fighter.sheet])]
    sheet = table.controlled(character or next(iter(up), None), Sheet)
    if not order.zones:
        raise Refusal("This order has no Zones. A GM lays them out with /turn zones.")
    if not table.is_gm:
        table.game.require_able(sheet)
    place = names.find(zone, order.zones, "Zone")
    moved = turns.move(
        _fighter(order, sheet),
        order.zones.index(place),
        sheet.name,
        table.game.moves_in_a_beat,
        freely=table.is_gm,
        advice=table.game.to_go_further,
    )
    table.save(order.having(moved))
    busy = ", and does nothing else this Beat" * (moved.moved > moved.speed and not table.is_gm)
    telling, (text, controls) = table.telling(), views.board(table.campaign)
    telling.say(f"{bold(sheet.name)} moves to {bold(place.name)}{busy}.", text, controls=controls)
    telling.detail(sheet, controls=view_of(table.game.key).after_move(table.campaign, sheet))
    return telling.reply()


@action("turn.walk")
def walk(table: Table, zone: str) -> Reply:
    return replace(move(table, zone), update=True)


@group.command()
def speed(
    table: Table,
    character: Annotated[str, Option("Whose speed", _fighters)],
    zones: Annotated[int, Option("Zones in one move (usually 1)", most=turns.MAX_ZONES)],
) -> Reply:
    """Make someone faster or slower for this turn order (GM)."""
    table.require_gm("set a speed")
    order, sheet = _running(table), table.target(character, Sheet)
    table.save(order.having(replace(_fighter(order, sheet), speed=zones)))
    return table.about(sheet, f"{bold(sheet.name)} now has a speed of {zones}.")


@group.command("zones")
def zones_(table: Table, zones: Annotated[str, Option("Zones in a row, with commas", most=MAX_LIST)]) -> Reply:
    """Lay out the Zones anew (GM). Those whose Zone is gone stand in the first."""
    table.require_gm("lay out Zones")
    order, row = _running(table), tuple(Zone(name=name) for name in names.split(zones))
    places = {names.identity(zone.name): at for at, zone in enumerate(row)}
    moved = {at: places.get(names.identity(zone.name), 0) for at, zone in enumerate(order.zones)}
    table.save(replace(order, zones=row, fighters=tuple(replace(f, zone=moved.get(f.zone, 0)) for f in order.fighters)))
    return _board(table, "The Zones have changed.")


@group.command(reads=True)
def show(table: Table) -> Reply:
    """Post the turn order again, with its buttons."""
    _running(table)
    return _board(table)


@group.command()
def end(table: Table, *, turn: str | None = None) -> Reply:
    """End the turn order (GM)."""
    table.require_gm("end the turn order")
    _running(table, turn)
    table.save(Order())
    return Reply(lines("**The turn order is over.**", small("`/undo` brings it back.")), update=True)
