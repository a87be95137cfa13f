"""The fields that several of Axiom's forms share."""

from collections.abc import Iterable

from bot.play import fields
from bot.play.fields import MOST_CHOICES, Fields
from bot.rules.axiom.attributes import attributes
from bot.rules.axiom.character import Character
from bot.rules.axiom.game import GAME
from bot.rules.values import MAX_NAME
from bot.table.table import Table
from bot.views.reply import Box

USUAL_DIFFICULTY = "Normal"


def name(option: str = "name", now: str = "", hint: str = "") -> list[Box]:
    return [Box(option, "Name", now, hint=hint, limit=max(MAX_NAME, len(now)))]


def number(option: str, label: str, among: Iterable[int], now: int | None = None) -> list[Box]:
    """With no `now`, it can be left alone."""
    picked = [] if now is None else [now]
    choices = [(str(each), str(each)) for each in sorted({*among, *picked})]
    return [fields.pick(option, label, choices, *map(str, picked), required=bool(picked))]


def best_attribute(table: Table, sheet: Character) -> str:
    return max(attributes(table.campaign), key=lambda each: sheet.attributes[each.at]).name


def attribute(table: Table, sheet: Character, label: str = "Attribute", at: int | None = None) -> list[Box]:
    """It opens on the Attribute in the place `at`, or else on the sheet's best."""
    usual = best_attribute(table, sheet) if at is None else attributes(table.campaign)[at].name
    return [fields.pick("attribute", label, fields.labelled(GAME.rollable(table.campaign, sheet)), usual)]


def who(
    option: str, label: str, sheets: Iterable[Character], *, many: bool = False, required: bool = True
) -> list[Box]:
    return [fields.pick(option, label, fields.people(sheets)[:MOST_CHOICES], many=many, required=required)]


def using(form: Fields) -> list[Box]:
    return form.box("using", "What counts: Talents, Conditions, gear")


def difficulty(form: Fields) -> list[Box]:
    return form.box("difficulty", "Difficulty", USUAL_DIFFICULTY)


def condition(form: Fields) -> list[Box]:
    """A new Condition."""
    return [
        *name(hint="Such as Burning"),
        *form.box("positive", "It helps"),
        *form.box("lasts", "It lasts, if not until removed"),
        *number("beats", "Or so many Beats", range(1, 7)),
    ]
