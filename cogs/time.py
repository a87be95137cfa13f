"""/time"""

from typing import Annotated

from bot.rules import upkeep
from bot.rules.clock import Clock, Unit
from bot.rules.order import Order
from bot.rules.values import new_id
from bot.table.actions import Group, Option
from bot.table.table import Table
from bot.views import clock, order
from bot.views.reply import Reply
from bot.views.text import small

group = Group("time", "Move the story's clock")


@group.command("next")
def next_(table: Table, unit: Annotated[Unit, Option("What begins. Each also begins the smaller ones")]) -> Reply:
    """Begin a new Beat, Scene, Sequence or Act, and end what lasted that long (GM)."""
    table.require_gm("move the clock")
    passing = upkeep.pass_time(table.campaign, unit, new_id())
    table.campaign = passing.campaign
    telling = table.telling()
    telling.say(f"**A new {unit} begins.**", small(clock.reading(table.record(Clock))))
    clock.tell_news(telling, passing.news)
    if table.record(Order).fighters:
        order.tell_board(telling)
        order.tell_turn(telling, table.actor.id)
    return telling.reply()


@group.command(reads=True)
def show(table: Table) -> Reply:
    """Show the Act, Sequence, Scene and Beat."""
    return Reply(clock.reading(table.record(Clock)))
