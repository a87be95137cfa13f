"""Hits, exertion and Wounds."""

from dataclasses import dataclass, replace

from bot.rules import names, wounds
from bot.rules.atomic_d6.adjusting import knocked_out
from bot.rules.atomic_d6.character import (
    Character,
    Harm,
    Life,
    Severity,
    Wound,
    require_able,
    require_living,
)
from bot.rules.refusal import Refusal

UNNAMED = wounds.UNNAMED


@dataclass(frozen=True)
class Blow:
    harm: Harm = Harm.BODY
    severity: Severity | None = None
    """A GM's override, which skips Stamina."""
    name: str = ""
    hinders: tuple[str, ...] = ()


@dataclass(frozen=True)
class Hit:
    sheet: Character
    blow: Blow
    wound: Wound | None = None
    fatal: bool = False
    released: str = ""
    """The sustained spell that the dying let go."""


def hit(sheet: Character, blow: Blow) -> Hit:
    if sheet.life is not Life.ALIVE:
        state = sheet.incapacity or "on their last turn"
        advice = "Use /deathroll." if sheet.in_play else "A GM can change that with /adjust or /undo."
        if sheet.is_vehicle:
            advice = "Get it running with /vehicle repair."
        raise Refusal(f"{sheet.name} is already {state}, so a hit has nothing left to take. {advice}")
    sheet = reseated(sheet)
    if sheet.stamina and not blow.severity and not sheet.is_vehicle:
        return Hit(replace(sheet, stamina=sheet.stamina - 1), blow)
    slots = [Severity.MAJOR] if blow.severity is Severity.MAJOR else list(Severity)
    if slot := next((slot for slot in slots if sheet.free(slot)), None):
        name = names.unused(blow.name or UNNAMED, sheet.wounds)
        mental = blow.harm is Harm.MIND
        wound = Wound(name=name, slot=slot, severity=blow.severity or slot, mental=mental, hinders=blow.hinders)
        return Hit(replace(sheet, wounds=(*sheet.wounds, wound)), blow, wound)
    life = Life.DEAD if sheet.owner is None or sheet.is_vehicle else Life.DYING
    fallen = replace(sheet, life=life, cause=blow.harm, sustaining=None)
    return Hit(fallen, blow, fatal=True, released=sheet.sustaining.spell if sheet.sustaining else "")


def hits(sheet: Character, blow: Blow, count: int) -> list[Hit]:
    """Several in a row. They stop once one has been fatal."""
    taken = [hit(sheet, blow)]
    while len(taken) < count and not taken[-1].fatal:
        taken.append(hit(taken[-1].sheet, blow))
    return taken


def spare(sheet: Character) -> Character:
    """An NPC that has dropped is left Unconscious instead."""
    if sheet.in_play:
        raise Refusal(f"That is out of date: {sheet.name} is no longer down.")
    return knocked_out(sheet)


def reseated(sheet: Character) -> Character:
    """A Minor Wound in the Major slot moves to a Minor slot as soon as one is free."""
    misplaced = [w for w in sheet.wounds if w.slot is Severity.MAJOR and w.severity is Severity.MINOR]
    if not (misplaced and sheet.free(Severity.MINOR)):
        return sheet
    return with_wound(sheet, misplaced[0], replace(misplaced[0], slot=Severity.MINOR))


def exert(sheet: Character, amount: int = 1) -> Character:
    """Spend Stamina, or a vehicle's Fuel."""
    require_able(sheet)
    if sheet.stamina < amount:
        advice = "Use /vehicle refuel." if sheet.is_vehicle else "Recover some with /rest eat, or push on with /hit."
        raise Refusal(f"{sheet.name} has {sheet.stamina or 'no'} {sheet.stamina_name} left to spend. {advice}")
    return replace(sheet, stamina=sheet.stamina - amount)


def with_wound(sheet: Character, old: Wound, new: Wound) -> Character:
    return replace(sheet, wounds=names.swap(sheet.wounds, old, new))


def treat(sheet: Character, wound: Wound) -> Character:
    _require_patient(sheet)
    if wound.treated:
        raise Refusal(f"{wound.name} is already in treatment. When that has run its course, use /wound downgrade.")
    return with_wound(sheet, wound, replace(wound, treated=True))


def downgrade(sheet: Character, wound: Wound) -> Character:
    _require_patient(sheet)
    if wound.severity is Severity.MINOR:
        raise Refusal(f"{wound.name} can already heal by itself, with /rest sleep.")
    if not wound.treated:
        raise Refusal(f"{wound.name} needs treatment first. Use /wound treat.")
    return reseated(with_wound(sheet, wound, replace(wound, severity=Severity.MINOR, treated=False, was_major=True)))


def heal(sheet: Character, wound: Wound) -> Character:
    require_living(sheet)
    return reseated(replace(sheet, wounds=names.without(sheet.wounds, wound)))


def _require_patient(sheet: Character) -> None:
    require_living(sheet)
    if sheet.is_vehicle:
        raise Refusal(f"{sheet.name} is a vehicle, and needs a mechanic. Use /vehicle repair.")
