"""Doing one thing for several characters."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from bot.rules import modifiers, names
from bot.rules.ask import Ask
from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.table.table import Table
from bot.views.card import Part
from bot.views.reply import Reply, Telling
from bot.views.text import escape, listed, small


def for_each(table: Table, sheets: Sequence[S], do: Callable[[Telling, S], object], *, hidden: bool = False) -> Reply:
    """One reply and one change for all of them. If one is refused, so is the whole."""
    telling = table.telling()
    for sheet in sheets:
        do(telling, table.sheet(sheet.id, type(sheet)))
    return telling.reply(hidden=hidden, log=bool(table.dice.rolled))


def award(table: Table, typed: str | None, cls: type[S], to: str, give: Callable[[S], tuple[S, Part]]) -> Reply:
    """A GM's award to a list of characters, or to the party. `give` returns the sheet and the line that tells of it."""
    table.require_gm(to)

    def awarded(telling: Telling, sheet: S) -> None:
        changed, line = give(sheet)
        table.save(changed)
        telling.detail(changed, line)

    return for_each(table, table.several(typed, cls), awarded)


def able(table: Table, typed: str | None, cls: type[S]) -> tuple[list[S], list[S]]:
    """Those who can roll, by name, and those of the party who cannot. Naming one who cannot is refused."""
    game = table.game
    sheets = names.in_order(table.several(typed, cls))
    unable = [sheet for sheet in sheets if game.incapacity(sheet)]
    if unable and (typed or len(unable) == len(sheets)):
        game.require_able(unable[0])
        raise Refusal(f"{unable[0].name} is {game.incapacity(unable[0])}, and cannot roll.")
    return [sheet for sheet in sheets if not game.incapacity(sheet)], unable


def left_out(table: Table, sheets: Sequence[Sheet]) -> str:
    who = listed(f"{escape(sheet.name)} ({table.game.incapacity(sheet)})" for sheet in sheets)
    return small(f"Left out: {who}") if sheets else ""


def require_somebody_has(table: Table, sheets: Sequence[Sheet], ask: Ask) -> None:
    """What a GM names in `using` counts for whoever has it, so it must be on one of their sheets."""
    if ask.using:
        every = {each.name: each for sheet in sheets for each in table.game.modifiers(table.campaign, sheet, ask)}
        modifiers.weigh(every.values(), ask.using, secrets=True)


def own_using(table: Table, sheet: Sheet, ask: Ask) -> Ask:
    """The ask, with its `using` cut down to what this sheet has."""
    if not ask.using:
        return ask
    own = modifiers.nameable(table.game.modifiers(table.campaign, sheet, ask), secrets=True)
    return replace(ask, using=", ".join(part for part in names.split(ask.using, own) if names.match(part, own)) or None)
