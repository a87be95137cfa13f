"""The fields that this game's forms share."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.fields import Choices
from bot.rules.classic import skills
from bot.rules.classic.chance import Chance, chance_figures
from bot.rules.classic.character import MAX_STARS, Character
from bot.rules.classic.purpose import Purpose
from bot.views.reply import Box

STARS = [(skills.in_stars(stars) or "No stars", str(stars)) for stars in range(MAX_STARS + 1)]
_RUNGS = ("+3", "+2", "+1", "-1", "-2", "-3")
_LONGEST_TRACK = 12


def named(names: Iterable[str]) -> Choices:
    return [(name, name) for name in dict.fromkeys(names)]


def chance(option: str, label: str) -> Box:
    return fields.pick(option, label, fields.labelled(chance_figures()), Chance.MIDDLING.value)


def stars() -> Box:
    return fields.pick("stars", "Stars", STARS, "1")


def bonus(now: str = "") -> Box:
    figures = [now, *_RUNGS] if now and now not in _RUNGS else _RUNGS
    choices = [("No bonus", "none"), *named(figures)] if now else named(figures)
    box = fields.pick("bonus", "Bonus, in rungs", choices, *filter(None, [now]), required=False)
    return replace(box, empty="none" if now else "")


def rolls(option: str, label: str, sheet: Character | None, now: Sequence[str] = ()) -> Box:
    """For `helps` or `hinders`. The likeliest are listed, as far as there is room."""
    purposes = [purpose.noun for purpose in Purpose if purpose.noun]
    likely = named([*now, "all", *purposes, *(name for name, _ in skills.label_figures(sheet))])
    choices = likely[: max(len(now), fields.MOST_CHOICES)]
    box = fields.pick(option, label, choices, *now, many=True, required=False)
    return replace(box, empty="none" if now else "")


def track(option: str, label: str, now: int) -> Box:
    figures = sorted({*range(_LONGEST_TRACK + 1), now})
    return fields.pick(option, label, named(map(str, figures)), str(now))
