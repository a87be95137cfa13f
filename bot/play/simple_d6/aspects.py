"""The campaign's Aspects, and a sheet's figures in them."""

from dataclasses import replace

from bot.play import edits, shared
from bot.play.simple_d6.choices import one_track
from bot.rules import names
from bot.rules.notation import whole_number
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import aspects
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import MOST, Character
from bot.table.table import Table
from bot.views.reply import Reply, told
from bot.views.simple_d6 import phrases
from bot.views.text import bold, small


def move(table: Table, sheet: Character, source: str, to: str) -> Reply:
    sheet = aspects.move_hp(sheet, source, to)
    table.save(sheet)
    return table.about(sheet, [f"{bold(sheet.name)} moves one HP.", phrases.tracks(sheet)])


def add(table: Table, name: str, *, regenerates: bool) -> Reply:
    table.require_gm("choose the Aspects")
    before = table.record(Aspects)
    after = aspects.declare(before, name, regenerates=regenerates)
    table.save(after)
    fresh = "Everyone starts the new one at 5 HP and 1 Def." if len(after.used) > len(before.used) else ""
    return told(phrases.aspect_list(after), small(fresh))


def remove(table: Table, name: str) -> Reply:
    table.require_gm("choose the Aspects")
    gone = names.find(name, table.record(Aspects).used, "Aspect")
    after = aspects.retire(table.record(Aspects), gone)
    table.save(after)
    return told(f"{bold(gone.name)} leaves every sheet. `/undo` brings it back.", phrases.aspect_list(after))


def with_figures(
    sheet: Character, aspect: str | None, hp: int | None, most: int | None = None, defense: int | None = None
) -> Character:
    return aspects.set_track(sheet, one_track(sheet, aspect, sheet.tracks), hp, most, defense)


def set_each(
    table: Table, typed: str | None, aspect: str, hp: int | None, most: int | None, defense: int | None
) -> Reply:
    return edits.adjust(table, typed, Character, lambda sheet: with_figures(sheet, aspect, hp, most, defense))


def adjusted(sheet: Character, figures: shared.Figures) -> Character:
    if figures.hp is not None:
        sheet = with_figures(sheet, figures.aspect, figures.hp)
    elif figures.aspect:
        raise Refusal("The aspect option says which HP to set, so add hp. For a maximum or Def, use /sd6 aspect set.")
    if figures.wealth is None:
        return sheet
    wealth = whole_number(figures.wealth)
    if wealth is None or not 0 <= wealth <= MOST:
        raise Refusal(f"In Simple D6, Wealth is a whole number from 0 to {MOST:,}.")
    return replace(sheet, wealth=wealth)
