"""/help"""

from typing import Annotated

from bot.table.actions import Option, Suggestions, Typed, command
from bot.table.table import Table
from bot.views.campaign import JOIN
from bot.views.game import Topic, topics
from bot.views.reply import PLAY, Button, Control, Reply
from bot.views.topics import look_up, page
from cogs.common.options import plain


def _topics(table: Table) -> list[Topic]:
    return [*topics(table.game.key, "help"), *topics(None, "help")]


def _suggest(table: Table, _: Typed) -> Suggestions:
    return plain(_topics(table))


@command(reads=True, always=True, newcomers=True)
def help_(
    table: Table,
    topic: Annotated[str | None, Option("An area (default: a first game)", _suggest)] = None,
    *,
    turning: bool = False,
    part: int = 0,
) -> Reply:
    """Learn the bot: a first game in a few steps, then each area."""
    pages = _topics(table)
    if not table.has_campaign:
        steps: list[Control] = [Button("Start a campaign", "campaign.form", style="primary", repeat=True)]
    else:
        steps = [PLAY] if table.mine(table.game.character) else [PLAY, *JOIN]
    return page("help", look_up(topic, pages) if topic else pages[0], pages, steps, turning=turning)
