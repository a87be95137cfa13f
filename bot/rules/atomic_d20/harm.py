"""Damage, Wounds and where they land."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d20.character import (
    LARGE_BOON,
    SMALL_BOON,
    Character,
    Life,
    Severity,
    Wound,
    require_able,
    require_in_play,
)
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal, Way

MAJOR_DAMAGE = 10
MAX_DAMAGE = 9999

LOCATIONS = {
    20: "Head",
    19: "Neck",
    18: "Upper Torso",
    17: "Lower Torso",
    15: "Groin",
    13: "Right Arm",
    11: "Left Arm",
    10: "Right Hand",
    9: "Left Hand",
    8: "Right Leg",
    7: "Left Leg",
    6: "Right Foot",
    5: "Left Foot",
    3: "Right Shoulder",
    1: "Left Shoulder",
}
"""By the lowest d20 that lands there."""


@dataclass(frozen=True)
class Blow:
    amount: int
    mental: bool = False
    nonlethal: bool = False
    location: int | None = None
    """The d20 of the attack."""
    name: str = ""
    hinders: tuple[str, ...] = ()
    outright: bool = False
    """Stamina cannot take it."""

    @property
    def severity(self) -> Severity:
        return Severity.MAJOR if self.amount >= MAJOR_DAMAGE else Severity.MINOR


@dataclass(frozen=True)
class Hit:
    before: Character
    sheet: Character
    blow: Blow
    wound: Wound | None = None
    face: int | None = None
    """The d20 that placed the Wound."""

    @property
    def absorbed(self) -> bool:
        return self.sheet.stamina < self.before.stamina

    @property
    def felled(self) -> bool:
        return self.sheet.life is not self.before.life


def wounding(severity: Severity) -> Blow:
    """A Wound that the GM deals with no figure for damage."""
    return Blow(MAJOR_DAMAGE if severity is Severity.MAJOR else 1, outright=True)


def hindering(wound: Wound, hinders: tuple[str, ...]) -> Wound:
    """A Wound that is in the way of something is at least a small bane."""
    if hinders and not wound.bonus:
        return replace(wound, hinders=hinders, bonus=-SMALL_BOON)
    return replace(wound, hinders=hinders)


def location(face: int) -> str:
    return next(place for lowest, place in LOCATIONS.items() if face >= lowest)


def _check(sheet: Character, blow: Blow) -> None:
    # A catatonic character still has a body to harm.
    if sheet.life is not Life.CATATONIC or blow.mental:
        require_in_play(sheet)
    if not 1 <= blow.amount <= MAX_DAMAGE:
        raise Refusal(f"Damage is a whole number from 1 to {MAX_DAMAGE}. With none, there is nothing to take.")
    if blow.location is not None and not 1 <= blow.location <= 20:
        raise Refusal("The location is the attack's d20, from 1 to 20. Leave it out, and I roll one.")


def _fall(sheet: Character, blow: Blow) -> Life:
    """What becomes of a character once this blow has found a track empty, or left it so."""
    if blow.nonlethal:
        return Life.UNCONSCIOUS if sheet.life is Life.CONSCIOUS else sheet.life
    if blow.mental:
        return Life.CATATONIC
    if sheet.life is Life.CATATONIC:
        return Life.DEAD
    return sheet.life if sheet.is_dying else Life.DYING


def _wound(sheet: Character, blow: Blow, units: int, face: int | None) -> Wound:
    place = location(face) if face else ""
    wound = Wound(
        name=names.unused(blow.name or f"{blow.severity} Wound ({place or 'mind'})", sheet.wounds),
        severity=blow.severity,
        mental=blow.mental,
        location=place,
        units=units,
        bonus=-LARGE_BOON if blow.severity is Severity.MAJOR else 0,
    )
    return hindering(wound, blow.hinders)


def damage(sheet: Character, blow: Blow, dice: Dice) -> Hit:
    _check(sheet, blow)
    major = blow.severity is Severity.MAJOR
    if sheet.stamina and not major and not blow.outright:
        return Hit(sheet, replace(sheet, stamina=sheet.stamina - 1), blow)
    left = sheet.brains if blow.mental else sheet.hearts
    units = min(2 if major else 1, left)
    face = None
    if units and not blow.mental:
        face = blow.location or dice.roll(20)
    wound = _wound(sheet, blow, units, face) if units else None
    life = sheet.life if left > units else _fall(sheet, blow)
    hurt = replace(
        sheet,
        hearts=sheet.hearts if blow.mental else left - units,
        brains=left - units if blow.mental else sheet.brains,
        wounds=(*sheet.wounds, wound) if wound else sheet.wounds,
        life=life,
        breath=sheet.breath if life is sheet.life else sheet.breath + 1,
    )
    return Hit(sheet, hurt, blow, wound, face)


def exert(sheet: Character) -> Character:
    require_able(sheet)
    if not sheet.stamina:
        raise Refusal(
            f"{sheet.name} has no Stamina left to spend. Half an hour's rest brings it back.",
            Way("Rest half an hour", {"character": sheet.id}, "d20 rest"),
        )
    return replace(sheet, stamina=sheet.stamina - 1)
