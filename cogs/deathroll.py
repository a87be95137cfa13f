"""/deathroll"""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.play.shared import LastBreath
from bot.play.verbs import verbs_of
from bot.rules.sheet import Sheet
from bot.table.actions import Option, Options, command
from bot.table.table import Table
from bot.views.reply import Reply


@dataclass(frozen=True)
class Care(Options):
    bonus: Annotated[str | None, Option("Medical care or other help with the roll, such as +1")] = None
    using: o.Using = None
    inspired: o.Inspired = False
    note: o.Note = None
    hidden: o.Hidden = False


@command(shared=True)
def deathroll(table: Table, breath: LastBreath, care: Care, character: o.Who = None) -> Reply:
    """At death's door: choose how to go, or roll to hold on."""
    sheet = table.controlled(character, Sheet)
    telling = table.telling()
    verbs_of(table.game.key).deathroll(table, telling, sheet, breath, o.asked(table, None, None, care))
    return telling.reply(hidden=care.hidden)
