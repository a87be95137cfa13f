"""Picking, awarding and removing Skills."""

from collections.abc import Mapping
from dataclasses import replace

from bot.play import fields, party
from bot.play.classic.boxes import named
from bot.rules import names
from bot.rules.classic import skills as rules
from bot.rules.classic.character import Character, Skill
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_TEXT
from bot.table.table import Table
from bot.views.classic import sheet as views
from bot.views.reply import Box, Form, Reply, Telling
from bot.views.text import bold, escape, lines

_BOXES = (
    ("three", 3, "Three stars: one Skill, or none"),
    ("two", 2, "Two stars: two Skills, or four with no ★★★"),
    ("one", 1, "One star: four Skills"),
    ("unstarred", 0, "No stars: any number"),
)
_OTHERS = Box(
    "others", "Not listed: type each, with its stars", required=False, hint="Swimming 2, Lore / Tides 1", limit=MAX_TEXT
)


def set_stars(table: Table, character: str | None, typed: str, speciality: str | None, stars: int) -> Reply:
    sheet = table.controlled(character, Character)
    name = rules.full_name(typed, speciality)
    _require_own_pick(table, names.same(name, sheet.skills))
    sheet = rules.pick(sheet, name, stars)
    table.save(sheet)
    return table.about(sheet, _now_has(sheet, name))


def award(table: Table, character: str | None, typed: str, speciality: str | None, stars: int) -> Reply:
    """With nobody named it is for the GM's active character, where `party.award` would give it to everyone."""
    table.require_gm("award stars")
    name = rules.full_name(typed, speciality)

    def award_one(telling: Telling, sheet: Character) -> None:
        awarded = rules.grant(sheet, name, stars)
        table.save(awarded)
        telling.detail(awarded, _now_has(awarded, name))

    return party.for_each(table, table.controlled_each(character, Character), award_one)


def remove(table: Table, character: str | None, name: str) -> Reply:
    sheet = table.controlled(character, Character)
    skill = names.find(name, sheet.skills, "Skill")
    _require_own_pick(table, skill)
    sheet = replace(sheet, skills=names.without(sheet.skills, skill))
    table.save(sheet)
    return table.about(sheet, lines(f"{bold(sheet.name)} gives up {escape(skill.name)}.", views.picks_left(sheet)))


def form(table: Table, character: str | None) -> Form:
    sheet = table.controlled(character, Character)
    own = [skill for skill in sheet.skills if not skill.awarded]
    suggested = [name for name in rules.SUGGESTED if not names.same(name, sheet.skills)]
    boxes = []
    for option, stars, title in _BOXES:
        now = [skill.name for skill in own if skill.stars == stars]
        if len(now) > fields.MOST_CHOICES:
            raise Refusal(f"{sheet.name} has more Skills than a form can hold. Change them under Edit, in /play.")
        choices = named([*now, *(skill.name for skill in own), *suggested])[: fields.MOST_CHOICES]
        boxes.append(fields.pick(option, title, choices, *now, many=True, required=False))
    return Form("Pick Skills", "classic.skills", [*boxes, _OTHERS], {"character": sheet.id})


def pick_all(table: Table, character: str, typed: Mapping[int, str], others: str = "") -> Reply:
    """`typed` holds a list of Skills for each number of stars. In `others` each is followed by its own."""
    sheet = table.controlled(character, Character)
    picks = []
    for stars, text in typed.items():
        picks += [(rules.full_name(name), stars) for name in names.split(text, sheet.skills)]
    picks += map(rules.read_pick, names.split(others))
    sheet = rules.pick_all(sheet, picks)
    table.save(sheet)
    listing = views.skill_list(sheet, f"Skills of {escape(sheet.name)}") or f"{bold(sheet.name)} has no Skills."
    return table.about(sheet, lines(listing, views.picks_left(sheet)))


def _require_own_pick(table: Table, skill: Skill | None) -> None:
    if skill and skill.awarded:
        table.require_gm(f"change {skill.name}, since a GM set its stars")


def _now_has(sheet: Character, name: str) -> str:
    line = views.skill_line(sheet, names.find(name, sheet.skills, "Skill"))
    return lines(f"{bold(sheet.name)} now has {line}", views.picks_left(sheet))
