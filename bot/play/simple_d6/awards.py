"""A GM's gifts, to a list of characters or to the party."""

from bot.play import party
from bot.rules.simple_d6 import awards
from bot.rules.simple_d6.character import Character
from bot.table.table import Table
from bot.views.card import Part
from bot.views.reply import Reply
from bot.views.simple_d6 import phrases
from bot.views.simple_d6.roll import signed
from bot.views.text import bold, dots


def xp(table: Table, typed: str | None, amount: int) -> Reply:
    def give(sheet: Character) -> tuple[Character, Part]:
        after = awards.xp(sheet, amount)
        verb = "earns" if amount > 0 else "gives back"
        return after, f"{bold(sheet.name)} {verb} {abs(after.xp - sheet.xp)} XP · XP {after.xp}"

    return party.award(table, typed, Character, "award XP", give)


def fate(table: Table, typed: str | None, amount: int) -> Reply:
    def give(sheet: Character) -> tuple[Character, Part]:
        after = awards.fate(table.campaign, sheet, amount)
        return after, f"{bold(sheet.name)} {signed(after.fate - sheet.fate)} · Fate {after.fate}"

    return party.award(table, typed, Character, "give Fate points", give)


def karma(table: Table, typed: str | None, amount: int) -> Reply:
    def give(sheet: Character) -> tuple[Character, Part]:
        after = awards.karma(table.campaign, sheet, amount)
        return after, f"{bold(sheet.name)} {signed(amount)} · Karma {after.karma}"

    return party.award(table, typed, Character, "give or take Karma", give)


def wealth(table: Table, typed: str | None, amount: int, income: int | None) -> Reply:
    def give(sheet: Character) -> tuple[Character, Part]:
        after = awards.wealth(sheet, amount, income)
        who = bold(sheet.name)
        if amount:
            who += f" {signed(after.wealth - sheet.wealth)}"
        return after, dots(who, phrases.purse(after))

    return party.award(table, typed, Character, "give Wealth or set an Income", give)


def month(table: Table) -> Reply:
    table.require_gm("pay Income")
    telling = table.telling()
    telling.say("**A month's work is paid.**")
    for sheet in awards.month(table.campaign):
        table.save(sheet)
        telling.detail(sheet, dots(bold(sheet.name), phrases.purse(sheet)))
    return telling.reply()
