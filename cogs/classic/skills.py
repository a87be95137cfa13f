"""/classic skill"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.classic import skills as rules
from bot.rules.classic.character import MAX_STARS, Character, Skill
from bot.rules.classic.game import KEY
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.values import MAX_TEXT
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.classic import sheet as views
from bot.views.reply import Box, Form, Reply
from bot.views.text import bold, escape, lines
from cogs.classic import group
from cogs.common.options import Who, from_sheet

skills = group.group("skill", "Keep a character's Skills")

_BOXES = (
    ("three", 3, "Three stars", "One Skill, or none"),
    ("two", 2, "Two stars", "Two Skills with commas, or four if none has three stars"),
    ("one", 1, "One star", "Four Skills, such as Notice, Lore / Tides, Stealth, Will"),
    ("unstarred", 0, "No stars", "Any others that you want on the sheet"),
)


def _own(sheet: Character) -> Suggestions:
    return [(skill.name, rules.in_stars(skill.stars)) for skill in sheet.skills]


def _own_and_usual(sheet: Character) -> Suggestions:
    return [*_own(sheet), *((name, "") for name in rules.DEFAULT_SKILLS if not names.same(name, sheet.skills))]


AnySkill = Annotated[str, Option("Any Skill, such as Notice or Lore / Tides", from_sheet(Character, _own_and_usual))]
StarCount = Annotated[int, Option("Stars, 0 to 3", most=MAX_STARS)]
Speciality = Annotated[str | None, Option("A speciality within it")]


def _require_own_pick(table: Table, skill: Skill | None) -> None:
    if skill and skill.awarded:
        table.require_gm(f"change {skill.name}, since a GM set its stars")


def _announce(table: Table, sheet: Character, name: str) -> Reply:
    table.save(sheet)
    line = views.skill_line(names.find(name, sheet.skills, "Skill"))
    return table.about(sheet, lines(f"{bold(sheet.name)} now has {line}", views.picks_left(sheet)))


@skills.command("set")
def set_(table: Table, name: AnySkill, stars: StarCount, speciality: Speciality = None, character: Who = None) -> Reply:
    """Add a Skill or change its stars, within a creation spread."""
    sheet, name = table.controlled(character, Character), rules.full_name(name, speciality)
    _require_own_pick(table, names.same(name, sheet.skills))
    return _announce(table, rules.pick(sheet, name, stars), name)


@skills.command()
def award(
    table: Table, name: AnySkill, stars: StarCount, speciality: Speciality = None, character: Who = None
) -> Reply:
    """Set a Skill's stars outside the spread, as when Wealth rises or falls (GM)."""
    table.require_gm("award stars")
    sheet, name = table.controlled(character, Character), rules.full_name(name, speciality)
    change = rules.award if sheet.kind is Kind.PLAYER else rules.pick
    return _announce(table, change(sheet, name, stars), name)


@skills.command()
def remove(
    table: Table, name: Annotated[str, Option("Which Skill", from_sheet(Character, _own))], character: Who = None
) -> Reply:
    """Take a Skill off the sheet."""
    sheet = table.controlled(character, Character)
    skill = names.find(name, sheet.skills, "Skill")
    _require_own_pick(table, skill)
    table.save(sheet := replace(sheet, skills=names.without(sheet.skills, skill)))
    return table.about(sheet, lines(f"{bold(sheet.name)} gives up {escape(skill.name)}.", views.picks_left(sheet)))


@skills.command(reads=True)
def pick(table: Table, character: Who = None) -> Form:
    """Pick all your Skills in one form."""
    sheet, boxes = table.controlled(character, Character), []
    for option, stars, title, hint in _BOXES:
        now = ", ".join(skill.name for skill in sheet.skills if skill.stars == stars and not skill.awarded)
        if len(now) > MAX_TEXT:
            raise Refusal(f"{sheet.name} has more Skills than a form can hold. Use /classic skill set.")
        boxes.append(Box(option, title, now, required=False, hint=hint, limit=MAX_TEXT))
    return Form("Pick Skills", "classic.skills", boxes, {"character": sheet.id})


@action("classic.skills", game=KEY)
def picked(table: Table, character: str, three: str = "", two: str = "", one: str = "", unstarred: str = "") -> Reply:
    sheet = table.controlled(character, Character)
    typed = {3: three, 2: two, 1: one, 0: unstarred}
    picks = [(rules.full_name(n), stars) for stars, text in typed.items() for n in names.split(text, sheet.skills)]
    table.save(sheet := rules.pick_all(sheet, picks))
    listing = views.skill_list(sheet, f"Skills of {escape(sheet.name)}") or f"{bold(sheet.name)} has no Skills."
    return table.about(sheet, lines(listing, views.picks_left(sheet)))
