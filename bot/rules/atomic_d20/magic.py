"""Spells: maneuvers that burn the caster when they fail."""

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import ClassVar, TypeVar

from bot.rules import names
from bot.rules.atomic_d20 import harm
from bot.rules.atomic_d20.character import Character, Paradox
from bot.rules.atomic_d20.maneuver import Attempt, Plan, attempt, full_name
from bot.rules.campaign import Campaign, Record
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal
from bot.rules.values import Entries, value

MAX_SIXES = 20
"""After so many 6s in a row on the critical table, a five-sided die settles it. The odds stay one in five."""


class Critical(IntEnum):
    INVERT_TARGET = 1
    INVERT_EFFECT = 2
    RANDOM_EFFECT = 3
    RANDOM_TARGET = 4
    MIRACULOUS_RECOVERY = 5


@value
class Universe(Record):
    """The Paradox that every caster meets."""

    key: ClassVar[str] = "universe"

    paradoxes: Entries[Paradox] = ()


Holder = TypeVar("Holder", Character, Universe)


@dataclass(frozen=True)
class Casting:
    attempt: Attempt
    """Its difficulty includes the Paradox."""
    paradox: int
    table: tuple[int, ...] = ()
    """The dice rolled on the critical table."""
    burn: tuple[int, ...] = ()
    hit: harm.Hit | None = None

    @property
    def critical(self) -> Critical | None:
        return Critical(self.table[-1]) if self.table else None

    @property
    def works(self) -> bool:
        return self.critical is Critical.MIRACULOUS_RECOVERY if self.table else self.attempt.meets

    @property
    def sheet(self) -> Character:
        return self.hit.sheet if self.hit else self.attempt.sheet


def paradoxes(campaign: Campaign, sheet: Character | None) -> list[Paradox]:
    """A caster's own Paradox on a spell takes the place of the one that everyone meets."""
    own = sheet.paradoxes if sheet else ()
    return [*own, *(each for each in campaign.record(Universe).paradoxes if not names.same(each.name, own))]


def paradox_on(campaign: Campaign, sheet: Character | None, spell: str) -> int:
    found = names.same(spell, paradoxes(campaign, sheet))
    return found.amount if found else 0


def with_paradox(holder: Holder, spell: str, amount: int) -> Holder:
    if amount:
        return replace(holder, paradoxes=names.put(holder.paradoxes, Paradox(name=spell, amount=amount)))
    return replace(
        holder, paradoxes=tuple(p for p in holder.paradoxes if names.identity(p.name) != names.identity(spell))
    )


def known_spells(campaign: Campaign, sheet: Character | None) -> list[names.Named]:
    """The names that a typed spell may be short for: one caster's, or the party's."""
    casters = [sheet] if sheet else campaign.party(Character)
    return [*(each for caster in casters for each in caster.practiced), *paradoxes(campaign, sheet)]


def set_paradox(
    campaign: Campaign, sheet: Character | None, typed: str, amount: int, *, spontaneous: bool = False
) -> tuple[Character | Universe, str]:
    """For one caster, or with no sheet for all. Returns what now holds it, and the spell's whole name."""
    spell = full_name(typed, known_spells(campaign, sheet), spontaneous=spontaneous)
    if sheet:
        if not amount and not names.same(spell, sheet.paradoxes):
            raise Refusal(
                f"No Paradox on {spell} was set for {sheet.name}. Leave out character to lift the one that "
                "everyone meets."
            )
        return with_paradox(sheet, spell, amount), spell
    universe = campaign.record(Universe)
    if not amount and not names.same(spell, universe.paradoxes):
        raise Refusal(f"No Paradox on {spell} was set for every caster. Add character for one's own.")
    return with_paradox(universe, spell, amount), spell


def _roll_critical(dice: Dice) -> tuple[int, ...]:
    faces: list[int] = []
    while not faces or faces[-1] > len(Critical):
        faces.append(dice.roll(6 if len(faces) < MAX_SIXES else len(Critical)))
    return tuple(faces)


def cast(sheet: Character, planned: Plan, difficulty: int, paradox: int, dice: Dice) -> Casting:
    rolled = attempt(sheet, planned, difficulty + paradox, dice)
    casting = Casting(rolled, paradox, _roll_critical(dice) if rolled.face == 1 else ())
    if casting.works:
        return casting
    burn = dice.pool(2)
    return replace(casting, burn=burn, hit=harm.damage(rolled.sheet, harm.Blow(sum(burn)), dice))
