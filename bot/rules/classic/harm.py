"""Hits, exertion and recovery."""

from dataclasses import dataclass, replace

from bot.rules import names, tracks
from bot.rules.classic.character import Aspect, Character, State, Wound, require_living, require_standing
from bot.rules.refusal import Refusal, Way
from bot.rules.wounds import UNNAMED


@dataclass(frozen=True)
class Hits:
    sheet: Character
    count: int
    wounds: tuple[Wound, ...]
    """Those that they made."""


def hit(sheet: Character, count: int = 1, wound: str | None = None, hinders: tuple[str, ...] = ()) -> Hits:
    """Each takes a Stamina, else a Wound slot. One that finds neither takes the character out."""
    require_standing(sheet)
    absorbed = min(count, sheet.stamina)
    wounds = sheet.wounds
    room = sheet.wound_slots - len(wounds)
    for _ in range(min(count - absorbed, room)):
        wounds = (*wounds, Wound(name=names.unused(wound or UNNAMED, wounds), hinders=hinders))
    state = State.OUT if count > absorbed + room else State.STANDING
    struck = replace(sheet, stamina=sheet.stamina - absorbed, wounds=wounds, state=state)
    return Hits(struck, count, wounds[len(sheet.wounds) :])


def exert(sheet: Character, amount: int = 1) -> Character:
    require_standing(sheet)
    if sheet.stamina < amount:
        raise Refusal(
            f"{sheet.name} has {sheet.stamina or 'no'} Stamina left to spend. Recover with /rest eat, or "
            "push on with /hit.",
            Way("Recover", {"character": sheet.id}, "classic rest"),
            Way("Push on, and take a hit", {"character": sheet.id}, "classic hit"),
        )
    return replace(sheet, stamina=sheet.stamina - amount)


def rest(sheet: Character) -> Character:
    require_living(sheet)
    return replace(sheet, stamina=sheet.max_stamina, state=State.STANDING)


def settle_fate(sheet: Character, state: State) -> Character:
    """What the GM makes of one who is taken out. Getting back up restores nothing."""
    if sheet.state is not State.OUT:
        raise Refusal(f"That is out of date: {sheet.name} is no longer taken out. See /adjust.")
    return replace(sheet, state=state)


def heal(sheet: Character, wound: Wound, scar: str | None = None) -> Character:
    require_living(sheet)
    traits = names.add(sheet.traits, Aspect(name=scar), "a Trait") if scar else sheet.traits
    return replace(sheet, wounds=names.without(sheet.wounds, wound), traits=traits)


def adjust(
    sheet: Character, stamina: int | None, max_stamina: int | None, wound_slots: int | None, state: State | None
) -> Character:
    """Whatever is None stays as it is."""
    left, length = tracks.adjusted(sheet.stamina, sheet.max_stamina, stamina, max_stamina)
    slots = sheet.wound_slots if wound_slots is None else wound_slots
    return replace(sheet, stamina=left, max_stamina=length, wound_slots=slots, state=state or sheet.state)
