"""The forms that end in a roll."""

from bot.play import fields
from bot.play.fields import Choices
from bot.play.simple_d6 import picks
from bot.rules.simple_d6 import house
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.attack import weapons
from bot.rules.simple_d6.character import SPEED, Character
from bot.rules.simple_d6.gear import stored_power
from bot.rules.simple_d6.powers import Trick
from bot.table.table import Table
from bot.views.reply import Box, Form
from bot.views.simple_d6 import phrases
from bot.views.text import dots


def _sheets(table: Table, targets: Choices) -> list[Character]:
    return [table.sheet(key, Character) for _, key in targets]


def task(table: Table, sheet: Character) -> Form:
    boxes = [
        picks.helps(table, "What helps", sheet),
        picks.penalty(),
        fields.tick("advanced", "It needs a specialist: one die fewer"),
    ]
    if house.on(table.campaign, house.TEAMWORK):
        boxes.append(picks.number("team", "Helpers' dice", range(11), 0))
    if house.on(table.campaign, house.KARMA) and sheet.karma > 0:
        boxes.append(fields.tick("karma", "Spend Karma for a die"))
    return Form("Combine traits", "sd6 task", boxes, {"character": sheet.id})


def attack(table: Table, sheet: Character, targets: Choices) -> Form:
    foes = _sheets(table, targets)
    physical = table.record(Aspects).physical
    aspects = picks.aspect_names(table)
    if any(foe.is_transport for foe in foes) and SPEED not in aspects:
        aspects.append(SPEED)
    boxes = [
        picks.helps(table, "Feat", sheet, foes),
        fields.pick("target", "Target", targets),
        picks.named("aspect", "Aspect to strike at", aspects, physical),
        _weapon(sheet),
        picks.penalty(),
    ]
    return Form("Attack", "sd6.strike", boxes, {"character": sheet.id})


def _weapon(sheet: Character) -> Box:
    """It opens on the first one carried."""
    carried = [(dots(each.name, phrases.gear_figures(each)), each.name) for each in weapons(sheet)]
    choices = [*carried, ("No modifier", ""), *picks.weapon_types()][: fields.MOST_CHOICES]
    return fields.pick("weapon", "Weapon, if it is physical", choices, choices[0][1])


def massed_attack(table: Table, unit: Character, targets: Choices) -> Form:
    return Form("Attack", "sd6 unit attack", _unit_fields(table, unit, targets), {"unit": unit.id})


def clash(table: Table, unit: Character, targets: Choices) -> Form:
    boxes = [*_unit_fields(table, unit, targets), fields.tick("flanking", "From the flank: +1 damage")]
    return Form("Clash", "sd6 unit clash", boxes, {"unit": unit.id})


def _unit_fields(table: Table, unit: Character, targets: Choices) -> list[Box]:
    return [picks.helps(table, "Feat", unit), fields.pick("target", "Target", targets), picks.penalty()]


def cast(table: Table, sheet: Character, targets: Choices) -> Form:
    held = [(dots(each.name, phrases.gear_figures(each)), each.name) for each in sheet.gear if each.power]
    own = [(dots(each.name, phrases.cost(table.campaign, sheet, each)), each.name) for each in sheet.powers]
    known = [*own, *held]
    powers = [*sheet.powers, *filter(None, map(stored_power, sheet.gear))]
    several = any(power.times(Trick.AREA) for power in powers)
    foes = [each for each in _sheets(table, targets) if each.id != sheet.id]
    boxes = [
        fields.pick("spell", "Power", known, known[0][1]),
        fields.pick("target", "Target", targets, many=several, required=False),
        picks.helps(table, "What helps", sheet, foes),
        picks.penalty("difficulty"),
    ]
    return Form("Cast", "cast", boxes, {"character": sheet.id})
