"""A character's sheet. Mounts and vehicles have the same one."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.traits import Aspect, Difficulty, Roller
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Kind
from bot.rules.values import Count, Entries, Id, Line, Many, Name, Text, value

UNCONSCIOUS = "Unconscious"
BLANK_FEATS = ("Notice", "Resolve", "Endure", "Parry", "Block", "Conceal", "Dodge", "Interrogate", "Shoot", "Melee")


class Severity(StrEnum):
    MINOR = "minor"
    MAJOR = "major"


class Life(StrEnum):
    ALIVE = "alive"
    DYING = "dying"
    """The choice of deaths is still to be made."""
    CRITICAL = "critical"
    ADRENALINE = "adrenaline"
    DEAD = "dead"


class Harm(StrEnum):
    BODY = "body"
    MIND = "mind"
    STRAIN = "strain"


@value
class Wound:
    name: Name
    slot: Severity = Severity.MINOR
    severity: Severity = Severity.MINOR
    """A Minor Wound can lie in the Major slot."""
    treated: bool = False
    mental: bool = False
    hinders: Many[Name] = ()
    was_major: bool = False
    """It has been downgraded, and may yet leave a scar."""


@value
class Spell:
    name: Name
    difficulty: Difficulty
    description: Text = ""
    school: Line = ""


@value
class Paradox:
    """Kept apart from the grimoire, so that tearing out a page does not shed it."""

    name: Name
    amount: Count


@value
class Sustained:
    spell: Name
    target: Id | None = None
    """Who bears its Aspect, if it made one."""
    also: Many[Id] = ()

    @property
    def bearers(self) -> tuple[str, ...]:
        return (self.target, *self.also) if self.target else ()


@value
class Inspiration:
    """A +1 held from someone's last words."""

    name: Name
    sequences: Annotated[int, Field(ge=1, le=2)] = 2
    """How many more Sequences may end, the last of which ends it."""


@value
class Character(Roller):
    bookkeeping: ClassVar[tuple[str, ...]] = ("cause", "surge", "rested", "struggled", "rolls_due", "crew")

    stamina: Count = 3
    max_stamina: Count = 3
    mana: Count = 3
    max_mana: Count = 3
    wound_slots: Count = 3
    wounds: Entries[Wound] = ()
    life: Life = Life.ALIVE
    cause: Harm = Harm.BODY
    spells: Entries[Spell] = ()
    paradoxes: Entries[Paradox] = ()
    sustaining: Sustained | None = None
    inspirations: Entries[Inspiration] = ()
    surge: bool = False
    """Adrenaline's +1 is still to be used."""
    flashbacks: Count = 0
    rested: Many[Literal["meal", "sleep"]] = ()
    """In this Scene."""
    care: Bonus = Bonus()
    """Medical care, while in Critical Condition."""
    struggled: Line = ""
    """The turn of an order in which the last roll to survive was made."""
    rolls_due: Count = 0
    """The rolls to survive that turns have called for, and that are still to be made."""
    crew: Many[Id] | None = None
    """Of a vehicle. Until someone boards or leaves, it is the owner's characters."""

    @model_validator(mode="after")
    def _tracks_in_range(self) -> Self:
        if self.stamina > self.max_stamina:
            raise ValueError(f"{self.stamina_name} cannot be above its maximum of {self.max_stamina}")
        if self.mana > self.max_mana:
            raise ValueError(f"Mana cannot be above its maximum of {self.max_mana}")
        if any(self.free(slot) < 0 for slot in Severity):
            raise ValueError("there are more Wounds than slots to hold them")
        return self

    def free(self, slot: Severity) -> int:
        """A track of three or more ends in the Major slot. A shorter one has none."""
        major = int(self.wound_slots >= 3)
        slots = major if slot is Severity.MAJOR else self.wound_slots - major
        return slots - sum(wound.slot is slot for wound in self.wounds)

    def reslotted(self, slots: int) -> tuple[Wound, ...]:
        """The Wounds as they lie on a track of another length: the worst in its Major slot, if it needs that."""
        worst_last = sorted(
            self.wounds, key=lambda wound: (wound.severity is Severity.MAJOR, wound.slot is Severity.MAJOR)
        )
        last = worst_last[-1] if worst_last and slots >= 3 else None
        if last and last.slot is Severity.MINOR and last.severity is Severity.MINOR and len(self.wounds) < slots:
            last = None
        return tuple(replace(w, slot=Severity.MAJOR if w is last else Severity.MINOR) for w in self.wounds)

    @property
    def in_play(self) -> bool:
        return self.life is not Life.DEAD

    @property
    def stewards(self) -> tuple[str, ...]:
        return self.crew or ()

    @property
    def is_vehicle(self) -> bool:
        return self.kind is Kind.VEHICLE

    @property
    def stamina_name(self) -> str:
        return "Fuel" if self.is_vehicle else "Stamina"

    @property
    def is_caster(self) -> bool:
        return any(aspect.school for aspect in self.aspects)

    @property
    def incapacity(self) -> str:
        """Why it can attempt nothing, if so."""
        if self.life is Life.DEAD:
            return "wrecked" if self.is_vehicle else "dead"
        if self.life in (Life.DYING, Life.CRITICAL):
            return "dying" if self.life is Life.DYING else "in Critical Condition"
        return "unconscious" if names.same(UNCONSCIOUS, self.aspects) else ""

    def hindrances(self) -> list[tuple[str, tuple[str, ...]]]:
        return [*((w.name, w.hinders) for w in self.wounds if w.hinders), *Roller.hindrances(self)]

    def lapse(self, aspect: Aspect) -> str:
        drained = aspect.implant and aspect.implant.costs_stamina and not self.stamina
        return Roller.lapse(self, aspect) or ("unpowered" if drained else "")


def require_able(sheet: Roller) -> None:
    if isinstance(sheet, Character) and (state := sheet.incapacity):
        advice = {
            Life.DEAD: "Only a GM can change that, with /adjust or /undo.",
            Life.ALIVE: "When they come round, take the Condition off with /aspect remove.",
        }.get(sheet.life, "Use /deathroll.")
        if sheet.is_vehicle and not sheet.in_play:
            advice = "Get it running with /vehicle repair."
        sleep = sheet.aspect(UNCONSCIOUS)
        if sheet.life is Life.ALIVE and sleep and sleep.binding:
            advice = "A spell did that, so they can fight it with /spell escape."
        raise Refusal(f"{sheet.name} is {state}, and can attempt nothing. {advice}", *_ways_back(sheet))


def _ways_back(sheet: Character) -> list[Way]:
    args = {"character": sheet.id}
    if sheet.life in (Life.DYING, Life.CRITICAL):
        return [Way("Face death", args, "deathroll")]
    sleep = sheet.aspect(UNCONSCIOUS)
    if sheet.life is not Life.ALIVE or sleep is None:
        return []
    if sleep.binding:
        return [Way("Fight the spell", args | {"aspect": sleep.name}, "spell.struggle")]
    return [Way("Come round", args | {"name": sleep.name}, "aspect remove")]


def require_living(sheet: Character) -> None:
    if not sheet.in_play:
        require_able(sheet)
