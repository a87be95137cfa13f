"""What the shared commands ask of a game at the table. Its package here has a `VERBS` in its `verbs` module."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, Generic

from bot.play import party, shared
from bot.rules.ask import Ask
from bot.rules.game import package_of
from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.table.table import Table
from bot.views.card import Fold, Part, Verdict, row
from bot.views.reply import Reply, Telling


@dataclass(frozen=True)
class HiddenCheck:
    feat: str
    report: Sequence[Part]
    results: Sequence[tuple[Sheet, bool | None]]
    """Whether each passes, or None where there was nothing to pass."""


@dataclass(frozen=True)
class Opposition:
    """What `/passive` checks against, where that is a roll and not a difficulty."""

    against: str | None = None
    against_feat: str | None = None


class Verbs(Generic[S]):
    """A game overrides the method behind each command in its `Game.plays`. The runner lets no other be reached.

    A method that is handed a sheet and a `Telling` saves what it changes, and may be called for several in turn.
    Permission for that sheet has been checked.
    """

    def roll(self, table: Table, telling: Telling, sheet: S, ask: Ask) -> bool | None:
        """One ordinary roll, for `/feat`, `/call` and `/passive`. Returns whether it succeeded, if it could."""
        raise _no_such_rule(table)

    def roll_without_sheet(self, table: Table, telling: Telling, ask: Ask) -> bool:
        """`/feat` from someone who has no character. Returns whether the game can roll that, and has."""
        return False

    def call(self, table: Table, sheets: Sequence[S], ask: Ask) -> tuple[Ask, str]:
        """Refuse now whatever would make a called roll fail later, such as a difficulty that is missing.

        Returns the ask as each will roll it, and its terms in Markdown: "roll **Notice** against difficulty 2".
        """
        raise _no_such_rule(table)

    def passive(self, table: Table, sheets: Sequence[S], ask: Ask, opposition: Opposition) -> HiddenCheck:
        """In a game with no passive scores, each rolls unseen, and whatever that would change is thrown away."""
        ask, _ = self.call(table, sheets, ask)
        campaign = table.campaign
        report: list[Part] = []
        results = []
        for sheet in sheets:
            telling = table.telling()
            passes = self.roll(table, telling, sheet, party.own_using(table, sheet, ask))
            table.campaign = campaign
            report += _unseen_roll(telling.everything(), passes)
            results.append((sheet, passes))
        return HiddenCheck(ask.feat, report, results)

    def contest(self, table: Table, character: str | None, against: str, ask: Ask, defender: shared.Defender) -> Reply:
        raise _no_such_rule(table)

    def cast(self, table: Table, sheet: S, ask: Ask, spell: shared.Spell) -> Reply:
        """`ask.feat` is the spell."""
        raise _no_such_rule(table)

    def hit(self, table: Table, telling: Telling, sheet: S, blow: shared.Blow) -> None:
        raise _no_such_rule(table)

    def rest(self, table: Table, telling: Telling, sheet: S, rest: shared.Rest, ask: Ask) -> None:
        raise _no_such_rule(table)

    def deathroll(self, table: Table, telling: Telling, sheet: S, breath: shared.LastBreath, ask: Ask) -> None:
        raise _no_such_rule(table)

    def add_aspect(self, table: Table, telling: Telling, sheet: S, name: str, trait: shared.Trait) -> None:
        raise _no_such_rule(table)

    def remove_aspect(self, table: Table, telling: Telling, sheet: S, name: str) -> None:
        raise _no_such_rule(table)

    def adjust(self, table: Table, sheet: S, figures: shared.Figures) -> S:
        """The sheet with the figures set. `bot.play.edits.adjust` saves and announces it."""
        raise _no_such_rule(table)


def _unseen_roll(parts: Sequence[Part], passes: bool | None) -> list[Part]:
    """One roll of a hidden check, with the word for how it went beside its title."""
    title, *rest = parts
    if passes is None or isinstance(title, Verdict | Fold):
        return [*parts]
    return [row(title, "**passes**" if passes else "misses"), *rest]


def _no_such_rule(table: Table) -> Refusal:
    return Refusal(f"{table.game.title} has no rule for that. The nearest is {table.game.roll_command}.")


@cache
def verbs_of(game: str) -> Verbs[Any]:
    """A game with no package here plays none of the shared commands."""
    package = f"bot.play.{package_of(game)}"
    if find_spec(package) is None:
        return Verbs()
    verbs: Verbs[Any] = import_module(f"{package}.verbs").VERBS
    return verbs
