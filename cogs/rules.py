"""/rules"""

from typing import Annotated

from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.game import topics
from bot.views.reply import Reply
from bot.views.topics import look_up, page
from cogs.common.options import plain

Topic = Annotated[str, Option("A rule or a table", lambda table, _: plain(topics(table.game.key, "rules")))]


@command(reads=True, always=True, newcomers=True)
def rules(table: Table, topic: Topic, *, turning: bool = False, part: int = 0) -> Reply:
    """Look up a rule or a table of this campaign's game."""
    pages = topics(table.game.key, "rules")
    return page("rules", look_up(topic, pages), pages, [], turning=turning)
