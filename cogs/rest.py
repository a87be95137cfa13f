"""/rest"""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.play import party
from bot.play.shared import Pause, Rest
from bot.play.verbs import verbs_of
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import Group, Option, Options
from bot.table.refusals import worded
from bot.table.table import Table
from bot.views.reply import Reply, Telling
from bot.views.text import small

group = Group("rest", "Eat and sleep")

Rations = Annotated[
    str, Option("Poor rations restore Stamina only on a 6 (Atomic D6)", choices={"normal": "normal", "poor": "poor"})
]


@dataclass(frozen=True)
class Recovery(Options):
    difficulty: o.Difficulty = None
    bonus: o.Extra = None
    using: o.Using = None
    inspired: o.Inspired = False
    note: o.Note = None
    hidden: o.Hidden = False


def _rest(table: Table, character: str | None, rest: Rest, recovery: Recovery) -> Reply:
    sheets = table.controlled_each(character, Sheet)
    verbs = verbs_of(table.game.key)
    ask = o.asked(table, None, recovery.difficulty, recovery)
    if len(sheets) == 1:
        return party.for_each(table, sheets, lambda t, sheet: verbs.rest(table, t, sheet, rest, ask), hidden=ask.hidden)
    party.require_somebody_has(table, sheets, ask)

    def rest_or_not(telling: Telling, sheet: Sheet) -> None:
        """One who cannot rest does not keep the others from it."""
        try:
            verbs.rest(table, telling, sheet, rest, party.own_using(table, sheet, ask))
        except Refusal as refusal:
            telling.detail(sheet, small(worded(refusal)))

    return party.for_each(table, sheets, rest_or_not, hidden=ask.hidden)


@group.command(shared=True)
def eat(
    table: Table, rations: Rations = "normal", character: o.Whom = None, *, recovery: Recovery, later: bool = False
) -> Reply:
    """Take a short rest, and eat and drink."""
    return _rest(table, character, Rest(Pause.MEAL, rations == "poor", later), recovery)


@group.command(shared=True)
def sleep(table: Table, character: o.Whom = None, *, recovery: Recovery, later: bool = False) -> Reply:
    """Take a long rest, which can heal."""
    return _rest(table, character, Rest(Pause.SLEEP, later=later), recovery)
