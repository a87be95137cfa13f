"""/campaign board"""

from dataclasses import replace

from bot.table.actions import action
from bot.table.table import Table
from bot.views import board as views
from bot.views.reply import Reply
from cogs.campaign import group


@group.command(reads=True)
def board(table: Table) -> Reply:
    """Post the party at a glance, in a message that keeps itself up to date."""
    table.require_company("post its board")
    live = table.place.can_post
    return replace(views.board(table.campaign, live=live), live=live)


@action("board.refresh", reads=True)
def refresh(table: Table) -> Reply:
    """The board that is pressed becomes the live one again, if it can."""
    return replace(board(table), update=True)
