"""/classic skill"""

from typing import Annotated

from bot.play.classic import skills
from bot.play.options import Who, Whom, from_sheet
from bot.rules import names
from bot.rules.classic import skills as rules
from bot.rules.classic.character import MAX_STARS, Character
from bot.rules.classic.game import KEY
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.reply import Form, Reply
from cogs.classic import group

skill = group.group("skill", "Keep a character's Skills")


def _own(sheet: Character) -> Suggestions:
    return [(each.name, rules.in_stars(each.stars)) for each in sheet.skills]


def _own_and_usual(sheet: Character) -> Suggestions:
    return [*_own(sheet), *((name, "") for name in rules.DEFAULT_SKILLS if not names.same(name, sheet.skills))]


AnySkill = Annotated[str, Option("Any Skill, such as Notice or Lore / Tides", from_sheet(Character, _own_and_usual))]
StarCount = Annotated[int, Option("Stars, 0 to 3", most=MAX_STARS)]
Speciality = Annotated[str | None, Option("A speciality within it")]


@skill.command("set")
def set_(table: Table, name: AnySkill, stars: StarCount, speciality: Speciality = None, character: Who = None) -> Reply:
    """Add a Skill or change its stars, within a creation spread."""
    return skills.set_stars(table, character, name, speciality, stars)


@skill.command()
def award(
    table: Table, name: AnySkill, stars: StarCount, speciality: Speciality = None, character: Whom = None
) -> Reply:
    """Set a Skill's stars outside the spread, as when Wealth rises or falls (GM)."""
    return skills.award(table, character, name, speciality, stars)


@skill.command()
def remove(
    table: Table, name: Annotated[str, Option("Which Skill", from_sheet(Character, _own))], character: Who = None
) -> Reply:
    """Take a Skill off the sheet."""
    return skills.remove(table, character, name)


@skill.command(reads=True)
def pick(table: Table, character: Who = None) -> Form:
    """Pick all your Skills in one form."""
    return skills.form(table, character)


@action("classic.skills", game=KEY)
def picked(
    table: Table, character: str, three: str = "", two: str = "", one: str = "", unstarred: str = "", others: str = ""
) -> Reply:
    return skills.pick_all(table, character, {3: three, 2: two, 1: one, 0: unstarred}, others)
