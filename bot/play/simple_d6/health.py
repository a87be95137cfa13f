"""Losing HP without an attack, and getting it back."""

from bot.play import party
from bot.play.simple_d6.choices import one_track
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import grit, harm, house
from bot.rules.simple_d6.character import Character, find_track, require_in_play
from bot.rules.simple_d6.situation import Situation
from bot.table.table import Table
from bot.views.card import row
from bot.views.reply import Reply, Telling
from bot.views.simple_d6.harm import regained, tell_blow, tell_grit
from bot.views.text import escape, small


def hurt(table: Table, telling: Telling, sheet: Character, amount: int, aspect: str | None, *, hidden: bool) -> None:
    require_in_play(sheet)
    blow = harm.lose(table.campaign, sheet, one_track(sheet, aspect, sheet.tracks), amount)
    table.save(blow.sheet)
    tell_blow(telling, blow, hidden=hidden)


def hurt_each(table: Table, typed: str | None, amount: int, aspect: str | None, *, hidden: bool) -> Reply:
    sheets = table.controlled_each(typed, Character)
    return party.for_each(
        table, sheets, lambda telling, sheet: hurt(table, telling, sheet, amount, aspect, hidden=hidden), hidden=hidden
    )


def heal(
    table: Table, telling: Telling, sheet: Character, how: str, aspect: str | None = None, amount: int | None = None
) -> None:
    healed = harm.heal(sheet, find_track(sheet, aspect) if aspect else None, amount)
    table.save(healed)
    telling.detail(sheet, regained(sheet, healed, how))


def heal_each(table: Table, typed: str | None, aspect: str | None, amount: int | None) -> Reply:
    """In a list, one who cannot be healed does not keep the others from it."""
    sheets = table.controlled_each(typed, Character)

    def heal_or_not(telling: Telling, sheet: Character) -> None:
        try:
            heal(table, telling, sheet, "regains", aspect, amount)
        except Refusal as refusal:
            if len(sheets) == 1:
                raise
            telling.detail(sheet, small(escape(str(refusal))))

    return party.for_each(table, sheets, heal_or_not)


def concentrate(table: Table, sheet: Character, aspect: str | None) -> Reply:
    likely = harm.restful(table.campaign, sheet) or harm.regenerating(table.campaign, sheet)[:1]
    rested = harm.concentrate(table.campaign, sheet, one_track(sheet, aspect, likely))
    table.save(rested)
    return table.about(sheet, regained(sheet, rested, "concentrates, and regains"))


def recover_by_fate(table: Table, sheet: Character, aspect: str | None) -> Reply:
    house.require(table.campaign, house.FATE)
    after = harm.recover_by_fate(table.campaign, sheet, one_track(sheet, aspect, harm.hurt(sheet)))
    table.save(after)
    return table.about(sheet, row(regained(sheet, after, "calls on Fate, and regains"), f"Fate {after.fate}"))


def true_grit(table: Table, telling: Telling, sheet: Character, aspect: str | None, situation: Situation) -> None:
    track = one_track(sheet, aspect, harm.gritty(table.campaign, sheet))
    made = grit.attempt(table.campaign, sheet, track, situation, table.dice)
    table.save(made.sheet)
    tell_grit(telling, made, situation.note)
