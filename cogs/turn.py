"""/turn"""

from dataclasses import replace
from typing import Annotated

from bot.play import turns as play
from bot.play.options import MAX_LIST, Several, Who, known_characters, party_rollable, plain
from bot.rules import names, turns
from bot.rules.order import MAX_ZONES, Order, Zone
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.rules.values import new_id
from bot.table.actions import Group, Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views import order as views
from bot.views.campaign import confirmation
from bot.views.clock import tell_news
from bot.views.game import view_of
from bot.views.reply import Reply, private
from bot.views.text import bold, escape, listed, small

group = Group("turn", "Run a turn order, with Zones")


def _fighters(table: Table, _: Typed) -> Suggestions:
    return plain(table.campaign.sheets[fighter.sheet] for fighter in table.record(Order).fighters)


def _zones(table: Table, _: Typed) -> Suggestions:
    return plain(table.record(Order).zones)


def _zone(order: Order, typed: str) -> int:
    if not order.zones:
        raise Refusal("This order has no Zones. A GM lays them out with /turn zones.")
    return order.zones.index(names.find(typed, order.zones, "Zone"))


@group.command()
def start(
    table: Table,
    characters: Several = None,
    feat: Annotated[
        str | None, Option("What everyone rolls for the order (default: the game's own way)", party_rollable)
    ] = None,
    zones: Annotated[str | None, Option("Zones in a row, with commas: Gate, Yard, Tower", most=MAX_LIST)] = None,
    *,
    replacing: bool = False,
) -> Reply:
    """Begin a turn order (GM)."""
    table.require_gm("start a turn order")
    table.require_company("start a turn order")
    sheets = table.several(characters, Sheet)
    if table.record(Order).fighters and not replacing:
        fighting = listed(escape(name) for name, _ in _fighters(table, {}))
        args = {"characters": characters, "feat": feat, "zones": zones, "replacing": True}
        question = f"A turn order is already running, with {fighting}. Replace it? `/turn add` would join it instead."
        return private(question, confirmation("turn start", args, "Replace"))
    progress, rolls = turns.start(table.campaign, sheets, feat, names.split(zones), table.dice, new_id())
    table.campaign = progress.campaign
    telling = play.board(table)
    views.tell_initiative(telling, rolls)
    play.tell_progress(table, telling, progress.news)
    return telling.reply()


@group.command("next")
def next_(
    table: Table,
    to: Annotated[str | None, Option("Who goes next (default: the next in order)", _fighters)] = None,
    *,
    turn: str | None = None,
) -> Reply:
    """End the present turn. A full round is a Beat."""
    return play.pass_on(table, to, turn)


@group.command()
def add(
    table: Table,
    character: Annotated[
        str | None, Option("Who joins, with commas (default: you)", known_characters, many=True, most=MAX_LIST)
    ] = None,
    after: Annotated[str | None, Option("Whom they follow (GM; default: everyone)", _fighters)] = None,
    zone: Annotated[str | None, Option("A Zone", _zones)] = None,
) -> Reply:
    """Bring characters into the running order."""
    order = play.running(table)
    sheets = table.controlled_each(character, Sheet)
    table.require_company("change the turn order")
    if after:
        table.require_gm("choose a place in the order")
    leader = table.target(after, Sheet) if after else None
    table.save(turns.join(order, sheets, leader, _zone(order, zone) if zone else None))
    return play.board(table, f"Joining: {listed(bold(sheet.name) for sheet in sheets)}").reply()


@group.command()
def place(
    table: Table,
    character: Annotated[str, Option("Who changes place", _fighters)],
    after: Annotated[str | None, Option("Whom they follow (default: they go first)", _fighters)] = None,
) -> Reply:
    """Move a fighter within the order (GM)."""
    table.require_gm("change a place in the order")
    sheet = table.target(character, Sheet)
    table.save(turns.place(play.running(table), sheet, table.target(after, Sheet) if after else None))
    return play.board(table, f"{bold(sheet.name)} changes place.").reply()


@group.command()
def remove(
    table: Table, character: Annotated[str | None, Option("Who leaves (default: you)", _fighters)] = None
) -> Reply:
    """Take a character out of the order."""
    play.running(table)
    sheet = table.controlled(character, Sheet)
    table.campaign = turns.leave(table.campaign, sheet)
    news = f"{bold(sheet.name)} leaves the order."
    return play.board(table, news).reply() if table.record(Order).fighters else Reply(f"{news} That ends it.")


@group.command()
def move(table: Table, zone: Annotated[str, Option("Where to", _zones)], character: Who = None) -> Reply:
    """Move to another Zone."""
    order = play.running(table)
    up = [fighter.sheet for fighter in order.acting if table.controls(table.campaign.sheets[fighter.sheet])]
    sheet = table.controlled(character or next(iter(up), None), Sheet)
    moved = turns.move(table.campaign, sheet, _zone(order, zone), freely=table.is_gm)
    table.save(order.having(moved))
    news = f"{bold(sheet.name)} moves to {bold(order.zones[moved.zone].name)}"
    if moved.moved > moved.speed and not table.is_gm:
        news += ", and does nothing else this Beat"
    telling = play.board(table, f"{news}.")
    telling.detail(sheet, controls=view_of(table.game.key).after_move(table.campaign, sheet))
    return telling.reply()


@action("turn.walk")
def walk(table: Table, zone: str) -> Reply:
    return replace(move(table, zone), update=True)


@group.command()
def speed(
    table: Table,
    character: Annotated[str, Option("Whose speed", _fighters)],
    zones: Annotated[int, Option("Zones in one move (usually 1)", most=MAX_ZONES)],
) -> Reply:
    """Make someone faster or slower for this turn order (GM)."""
    table.require_gm("set a speed")
    sheet = table.target(character, Sheet)
    table.save(turns.with_speed(play.running(table), sheet, zones))
    return table.about(sheet, f"{bold(sheet.name)} now has a speed of {zones}.")


@group.command("zones")
def zones_(table: Table, zones: Annotated[str, Option("Zones in a row, with commas", most=MAX_LIST)]) -> Reply:
    """Lay out the Zones anew (GM). Those whose Zone is gone stand in the first."""
    table.require_gm("lay out Zones")
    table.save(play.running(table).with_zones([Zone(name=name) for name in names.split(zones)]))
    return play.board(table, "The Zones have changed.").reply()


@group.command(reads=True)
def show(table: Table) -> Reply:
    """Post the turn order again, with its buttons."""
    play.running(table)
    return play.board(table).reply()


@group.command()
def end(table: Table, *, turn: str | None = None) -> Reply:
    """End the turn order (GM)."""
    table.require_gm("end the turn order")
    play.running(table, turn)
    progress = turns.finish(table.campaign)
    table.campaign = progress.campaign
    telling = table.telling()
    telling.say("**The turn order is over.**")
    tell_news(telling, progress.news)
    telling.say(small("`/undo` brings it back."))
    return replace(telling.reply(), update=True)
