"""The fields that several of the game's forms have."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.fields import MOST_CHOICES, Choices
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.character import Character, Save
from bot.rules.atomic_d20.game import source_figures
from bot.rules.atomic_d20.numbers import LISTED_DIFFICULTIES, USUAL_DIFFICULTY
from bot.views.reply import Box

_FIGURES = range(6, -7, -1)


def numbers(option: str, label: str, listed: Sequence[int], *picked: int, required: bool = False) -> Box:
    choices = [(str(number), str(number)) for number in listed]
    return fields.pick(option, label, choices, *map(str, picked), required=required)


def figures(*also: int) -> list[tuple[str, str]]:
    """The usual bonuses, best first."""
    return [(f"{each:+}" if each else "0", f"{each:+}") for each in sorted({*_FIGURES, *also}, reverse=True)]


def figure(option: str, label: str, now: int | None = None, hint: str = "") -> Box:
    held = [] if now is None else [now]
    box = fields.pick(option, label, figures(*held), *(f"{each:+}" for each in held), required=False)
    return replace(box, hint=hint)


def difficulty() -> Box:
    box = numbers("difficulty", "Difficulty", LISTED_DIFFICULTIES, USUAL_DIFFICULTY, required=True)
    return replace(box, hint="The GM's number, to meet or beat")


def damage(label: str, *, required: bool) -> Box:
    picked = [1] if required else []
    box = numbers("amount", label, range(1, 21), *picked, required=required)
    return replace(box, hint="Up to 9 takes a Stamina, or else a Heart. 10 or more is a Major Wound")


def using(sheet: Character, *picked: str) -> list[Box]:
    """There is none for a sheet that has no figure to count."""
    choices = fields.labelled(source_figures(each for each in bonuses.sources(sheet) if each.bonus))[:MOST_CHOICES]
    if not choices:
        return []
    listed = [name for _, name in choices if name in picked]
    return [fields.pick("using", "Using", choices, *listed, many=True, required=False)]


def _rolls(sheet: Character, now: Sequence[str]) -> Choices:
    named = [*now, *(each.name for each in sheet.practiced), *(save.value for save in Save), "Spells", "all"]
    return [("Every roll" if name == "all" else name, name) for name in dict.fromkeys(named)]


def rolls(option: str, label: str, sheet: Character, now: Sequence[str] = ()) -> list[Box]:
    """What a figure always counts for: a menu, then a field for other maneuvers. Emptying both clears the list."""
    choices = _rolls(sheet, now)
    if len(now) > MOST_CHOICES:
        boxes = [fields.pick(option, label, choices, *now, many=True, required=False)]
    else:
        boxes = fields.pick_or_type(option, label, choices, *now, many=True)
    return fields.clearable(boxes) if now else boxes
