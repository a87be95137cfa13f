"""Eating and sleeping."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Literal

from bot.rules.atomic_d6.attempt import without_share
from bot.rules.atomic_d6.character import Character, Life, Severity, Wound, require_able
from bot.rules.atomic_d6.harm import reseated
from bot.rules.atomic_d6.pool import PLAIN, Pool, Situation
from bot.rules.atomic_d6.roll import SUCCESSES, Roll, hand_for, spend_pips
from bot.rules.atomic_d6.traits import Aspect, with_aspect
from bot.rules.dice import MAX_DICE, Dice
from bot.rules.refusal import Refusal, Way

SLEEP_DIFFICULTY = 2

_Kind = Literal["meal", "sleep"]
_NAMES = {"meal": ("Meal", "Eat", "Rest", "Recovery"), "sleep": ("Sleep", "Rest", "Recovery", "Healing")}
"""What an item's `helps` can call each."""
_TOO_SOON = {
    "meal": "has already eaten in this Scene. Meals are five hours apart.",
    "sleep": "has already slept in this Scene. Sleep takes eight hours.",
}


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

    pool: Pool | None = None
    rolls: tuple[Roll, ...] = ()
    """One for each point or Wound. They share the Atomic D6."""

    @property
    def recovered(self) -> int:
        if self.rolls:
            return sum(roll.successes >= self.difficulty for roll in self.rolls)
        return sum(SUCCESSES[face] >= self.difficulty for face in self.faces)


def eat(
    sheet: Character,
    rations: Rations,
    dice: Dice,
    *,
    time_has_passed: bool = False,
    situation: Situation = PLAIN,
    difficulty: int | None = None,
) -> Rest:
    missing = sheet.max_stamina - sheet.stamina
    _require_time(sheet, "meal", needed=missing > 0 and not time_has_passed)
    rest = _rest(sheet, "meal", missing, rations.difficulty if difficulty is None else difficulty, situation, dice)
    fed = replace(rest.sheet, stamina=sheet.stamina + rest.recovered)
    implants = tuple(
        replace(aspect, implant=replace(aspect.implant, powered=aspect.implant.supplied))
        for aspect in sheet.aspects
        if aspect.implant and aspect.implant.powered != aspect.implant.supplied
    )
    for aspect in implants:
        fed = with_aspect(fed, aspect)
    return replace(rest, sheet=fed, implants=implants)


def sleep(
    sheet: Character,
    dice: Dice,
    *,
    time_has_passed: bool = False,
    situation: Situation = PLAIN,
    difficulty: int | None = None,
) -> Rest:
    minor = [wound for wound in sheet.wounds if wound.severity is Severity.MINOR]
    _require_time(sheet, "sleep", needed=bool(minor) and not time_has_passed)
    rest = _rest(sheet, "sleep", len(minor), SLEEP_DIFFICULTY if difficulty is None else difficulty, situation, dice)
    healed = tuple(wound for wound, roll in zip(minor, rest.rolls, strict=True) if roll.successes >= rest.difficulty)
    woken = replace(rest.sheet, wounds=tuple(wound for wound in sheet.wounds if wound not in healed))
    return replace(rest, sheet=reseated(woken), healed=healed)


def _rest(sheet: Character, kind: _Kind, count: int, difficulty: int, situation: Situation, dice: Dice) -> Rest:
    """Each point or Wound is a Feat of its own: one die, and whatever bonus there is."""
    if not count:
        return Rest(sheet, difficulty)
    sheet, pool = without_share(sheet, _NAMES[kind], situation)
    hand = hand_for(pool.total, None)
    if hand.dice * count > MAX_DICE:
        raise Refusal(
            f"That comes to {hand.dice * count} dice, and one roll has {MAX_DICE} at most. Use a smaller bonus."
        )
    thrown = [dice.pool(hand.dice) for _ in range(count)]
    atomic = dice.roll()
    rolls = tuple(Roll(hand, natural, spend_pips(natural, hand.pips), atomic) for natural in thrown)
    rested = replace(sheet, rested=tuple(sorted({*sheet.rested, kind})))
    return Rest(rested, difficulty, tuple(max(roll.faces) for roll in rolls), atomic, pool=pool, rolls=rolls)


def _require_time(sheet: Character, kind: _Kind, *, needed: bool) -> None:
    _require_ease(sheet)
    if needed and kind in sheet.rested:
        raise Refusal(f"{sheet.name} {_TOO_SOON[kind]}", Way("Time has passed", {"later": True}))


def _require_ease(sheet: Character) -> None:
    if sheet.is_vehicle:
        raise Refusal(f"{sheet.name} is a vehicle, and does not rest. Use /vehicle refuel or /vehicle repair.")
    require_able(sheet)
    if sheet.life is Life.ADRENALINE:
        raise Refusal(f"{sheet.name} has one last turn, and no time to rest.")
    if sheet.sustaining:
        way = Way("Release the spell", {"character": sheet.id}, "spell release")
        raise Refusal(f"{sheet.name} cannot rest while sustaining {sheet.sustaining.spell}. Use /spell release.", way)
