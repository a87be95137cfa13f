"""The state of cybernetic implants."""

from dataclasses import replace

from bot.rules import names
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.traits import Aspect, Implant, with_aspect


def implants(sheet: Character) -> list[Aspect]:
    return [aspect for aspect in sheet.aspects if aspect.implant]


def altered(sheet: Character, name: str, **state: bool) -> tuple[Character, Aspect]:
    aspect = names.find(name, implants(sheet), "implant")
    aspect = replace(aspect, implant=replace(aspect.implant or Implant(), **state))
    return with_aspect(sheet, aspect), aspect
