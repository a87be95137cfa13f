"""/group"""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.play.atomic_d6 import checks
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.common.atomic_d6 import GAME, Difficulty


@dataclass(frozen=True)
class GroupOptions(o.FeatOptions):
    bonus: Annotated[str | None, Option("A bonus for the group's size, such as +2 or -2")] = None
    using: o.PartyUsing = None
    inspired: Annotated[bool, Option("Those who hold a +1 from last words spend it")] = False


@command(game=GAME)
def group(
    table: Table,
    feat: o.PartyFeat,
    difficulty: Difficulty,
    characters: o.Several = None,
    passive: Annotated[bool, Option("Use the group's passive score, and roll nothing")] = False,
    *,
    options: GroupOptions,
) -> Reply:
    """Attempt a Feat together. The group succeeds when more than half its members do."""
    return checks.group(table, characters, o.asked(table, feat, difficulty, options), passive=passive)
