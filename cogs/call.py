"""/call"""

from dataclasses import dataclass
from typing import Annotated

from bot.play import calls
from bot.play import options as o
from bot.table.actions import Option, Options, command
from bot.table.table import Table
from bot.views.reply import Reply


@dataclass(frozen=True)
class Terms(Options):
    secret: Annotated[bool, Option("Keep the difficulty and the verdicts for yourself")] = False
    bonus: o.Extra = None
    malus: o.Malus = False
    relation: o.Ruling = None
    using: o.PartyUsing = None
    note: o.Note = None
    hidden: Annotated[bool, Option("Show each roll only to its player and the GM")] = False


@command(shared=True)
def call(
    table: Table, feat: o.PartyFeat, difficulty: o.Difficulty = None, characters: o.Several = None, *, terms: Terms
) -> Reply:
    """Ask players for a roll, which each makes with one tap (GM)."""
    return calls.call(table, characters, o.asked(table, feat, difficulty, terms))
