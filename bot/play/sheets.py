"""Who is shown a sheet."""

from typing import Annotated

from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Audience

Public = Annotated[bool, Option("Show it to the whole channel")]


def audience(table: Table, shown: Sheet, *, public: bool) -> Audience:
    if public and table.campaign.is_secret(shown):
        raise Refusal(f"The sheet of {shown.name} is the GM's secret, so I show it only in private. Leave out public.")
    return Audience.PUBLIC if public else Audience.PRIVATE
