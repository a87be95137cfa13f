"""Posting a turn order, and passing the turn on."""

from collections.abc import Sequence
from dataclasses import replace

from bot.rules import turns
from bot.rules.order import Order
from bot.rules.refusal import NotAllowed, Refusal, Way
from bot.rules.sheet import Sheet
from bot.rules.values import new_id
from bot.table.table import Table
from bot.views import clock
from bot.views import order as views
from bot.views.reply import Reply, Telling


def running(table: Table, turn: str | None = None) -> Order:
    """`turn` is the one that a button was posted for."""
    order = table.record(Order)
    if not order.fighters:
        raise Refusal("No turn order is running. A GM begins one with /turn start.")
    if turn is not None and turn != order.turn:
        raise Refusal("That is out of date: play has moved on since.", Way("Show the order", action="turn show"))
    return order


def board(table: Table, *news: str) -> Telling:
    telling = table.telling()
    telling.say(*news)
    views.tell_board(telling)
    return telling


def tell_progress(table: Table, telling: Telling, news: Sequence[turns.News]) -> None:
    clock.tell_news(telling, news)
    views.tell_turn(telling, table.actor.id)


def pass_on(table: Table, to: str | None, turn: str | None) -> Reply:
    order = running(table, turn)
    sheets = [table.campaign.sheets[fighter.sheet] for fighter in order.acting or order.fighters]
    if not any(map(table.controls, sheets)):
        raise NotAllowed("It is not your turn. Whoever is up, or a GM, passes it on.")
    if to and not table.game.actor_picks_next:
        table.require_gm("change who goes next")
    table.require_company("pass the turn on")
    progress = turns.advance(table.campaign, new_id(), table.target(to, Sheet).id if to else None)
    table.campaign = progress.campaign
    telling = board(table) if turn is None else table.telling()
    tell_progress(table, telling, progress.news)
    return telling.reply() if turn is None else _in_place(table, telling.reply())


def _in_place(table: Table, news: Reply) -> Reply:
    """A pressed board is edited. An edit notifies nobody, so whatever needs attention follows it.

    That has a button too, which brings the board down to where play has scrolled.
    """
    after = None
    if news.ping or news.controls or "\n" in news.text:
        after = replace(news, aside=None).plus(controls=[views.next_button(table.record(Order))])
    return replace(board(table).reply(log=news.text), aside=news.aside, after=after, update=True)
