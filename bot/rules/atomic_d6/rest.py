"""Eating and sleeping."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Literal

from bot.rules.atomic_d6.character import Character, Life, Severity, Wound, require_able
from bot.rules.atomic_d6.roll import SUCCESSES
from bot.rules.atomic_d6.traits import Aspect, with_aspect
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal, Way

SLEEP_DIFFICULTY = 2


class Rations(StrEnum):
    NORMAL = "normal"
    POOR = "poor"

    @property
    def difficulty(self) -> int:
        return 1 if self is Rations.NORMAL else 2


@dataclass(frozen=True)
class Rest:
    sheet: Character
    difficulty: int
    faces: tuple[int, ...] = ()
    atomic: int | None = None
    healed: tuple[Wound, ...] = ()
    implants: tuple[Aspect, ...] = ()
    """Those that the meal recharged or left without power."""

    @property
    def recovered(self) -> int:
        return sum(SUCCESSES[face] >= self.difficulty for face in self.faces)


def eat(sheet: Character, rations: Rations, dice: Dice, *, time_has_passed: bool = False) -> Rest:
    rest = _rest(sheet, "meal", sheet.max_stamina - sheet.stamina, rations.difficulty, dice, time_has_passed)
    fed = replace(rest.sheet, stamina=sheet.stamina + rest.recovered)
    implants = tuple(
        replace(aspect, implant=replace(aspect.implant, powered=aspect.implant.supplied))
        for aspect in sheet.aspects
        if aspect.implant and aspect.implant.powered != aspect.implant.supplied
    )
    for aspect in implants:
        fed = with_aspect(fed, aspect)
    return replace(rest, sheet=fed, implants=implants)


def sleep(sheet: Character, dice: Dice, *, time_has_passed: bool = False) -> Rest:
    minor = [wound for wound in sheet.wounds if wound.severity is Severity.MINOR]
    rest = _rest(sheet, "sleep", len(minor), SLEEP_DIFFICULTY, dice, time_has_passed)
    healed = tuple(w for w, face in zip(minor, rest.faces, strict=True) if SUCCESSES[face] >= SLEEP_DIFFICULTY)
    woken = replace(rest.sheet, wounds=tuple(wound for wound in sheet.wounds if wound not in healed))
    return replace(rest, sheet=woken, healed=healed)


def _rest(
    sheet: Character, kind: Literal["meal", "sleep"], count: int, difficulty: int, dice: Dice, later: bool
) -> Rest:
    _require_ease(sheet)
    if not count:
        return Rest(sheet, difficulty)
    if kind in sheet.rested and not later:
        done, wait = (
            ("eaten", "Meals are five hours apart.") if kind == "meal" else ("slept", "Sleep takes eight hours.")
        )
        raise Refusal(f"{sheet.name} has already {done} in this Scene. {wait}", Way("Time has passed", {"later": True}))
    rested = replace(sheet, rested=tuple(sorted({*sheet.rested, kind})))
    return Rest(rested, difficulty, dice.pool(count), dice.roll())


def _require_ease(sheet: Character) -> None:
    if sheet.is_vehicle:
        raise Refusal(f"{sheet.name} is a vehicle, and does not rest. Use /vehicle refuel or /vehicle repair.")
    require_able(sheet)
    if sheet.life is Life.ADRENALINE:
        raise Refusal(f"{sheet.name} has one last turn, and no time to rest.")
    if sheet.sustaining:
        way = Way("Release the spell", {"character": sheet.id}, "spell release")
        raise Refusal(f"{sheet.name} cannot rest while sustaining {sheet.sustaining.spell}. Use /spell release.", way)
