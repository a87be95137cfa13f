"""Maneuvers: a d20 and bonuses against the GM's number, and the practice that sharpens them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.bonuses import Origin, Source
from bot.rules.atomic_d20.character import (
    LARGE_BOON,
    MAX_PRACTICED,
    OPEN_THE_PANEL,
    SMALL_BOON,
    Character,
    Maneuver,
    Save,
    require_able,
    require_not_dying,
)
from bot.rules.atomic_d20.death import SURGE
from bot.rules.dice import Dice
from bot.rules.modifiers import Modifier
from bot.rules.refusal import Refusal, UnknownName, Way


@dataclass(frozen=True)
class Plan:
    """All that counts towards a roll, before the die."""

    name: str
    practiced: bool = False
    modified: bool = False
    sources: tuple[Source, ...] = ()
    extra: int = 0
    malus: bool = False
    """Something in the scene hinders it, which is a small bane."""
    not_counted: tuple[Modifier[Source], ...] = ()
    spell: bool = False
    care: int = 0
    """For a Miraculous Recovery."""

    @property
    def practice(self) -> int:
        if not self.practiced:
            return 0
        return SMALL_BOON if self.modified else LARGE_BOON

    @property
    def bonus(self) -> int:
        bane = SMALL_BOON if self.malus else 0
        return self.practice + sum(source.bonus for source in self.sources) + self.extra + self.care - bane

    @property
    def terms(self) -> list[str]:
        """Where the bonus comes from, in plain text."""
        terms = []
        if self.practiced:
            terms.append(f"{self.practice:+} practiced{' but modified' if self.modified else ''}")
        elif self.modified:
            terms.append("not practiced")
        for source in self.sources:
            held = " (held boon)" if source.origin is Origin.BOON else ""
            terms.append(f"{source.bonus:+} {source.full_name}{held}")
        if self.extra:
            terms.append(f"{self.extra:+} bonus")
        if self.care:
            terms.append(f"{self.care:+} care")
        if self.malus:
            terms.append(f"{-SMALL_BOON} malus")
        return terms


@dataclass(frozen=True)
class Attempt:
    sheet: Character
    """Less the boons that the roll spent."""
    plan: Plan
    face: int
    difficulty: int

    @property
    def total(self) -> int:
        return self.face + self.plan.bonus

    @property
    def meets(self) -> bool:
        return self.total >= self.difficulty


def full_name(typed: str, known: Sequence[names.Named], *, spontaneous: bool = False) -> str:
    """Anything may be attempted, so a name that fits none of `known` stands as typed."""
    distinct = list({names.identity(each.name): each for each in reversed(known)}.values())[::-1]
    try:
        found = None if spontaneous else names.match(typed, distinct)
    except UnknownName as doubt:
        raise UnknownName(str(doubt), typed, doubt.near, Way("As typed", {"spontaneous": True})) from None
    return Maneuver(name=found.name if found else typed).name


def plan(
    sheet: Character,
    name: str,
    using: Sequence[Source] = (),
    extra: int = 0,
    *,
    modified: bool = False,
    spontaneous: bool = False,
) -> Plan:
    """Counts only `using` and Adrenaline's boon. `planning.plan` also counts what the sheet says always helps."""
    surge = [s for s in bonuses.sources(sheet) if s.origin is Origin.BOON and s.entry == SURGE] if sheet.boons else []
    practiced = not spontaneous and names.same(name, sheet.practiced) is not None
    return Plan(name, practiced, modified, tuple(dict.fromkeys([*using, *surge])), extra)


def spend_boons(sheet: Character, planned: Plan) -> Character:
    spent = {source.entry for source in planned.sources if source.origin is Origin.BOON}
    if not spent:
        return sheet
    return replace(sheet, boons=tuple(boon for boon in sheet.boons if boon.name not in spent))


def attempt(sheet: Character, planned: Plan, difficulty: int, dice: Dice) -> Attempt:
    require_able(sheet)
    return Attempt(spend_boons(sheet, planned), planned, dice.roll(20), difficulty)


def require_time_to_practice(sheet: Character) -> None:
    require_not_dying(sheet)
    require_able(sheet)
    if sheet.practiced_today:
        raise Refusal(
            f"{sheet.name} has already practiced today. A day's /rest sleep allows it again, and /undo mends a slip.",
            OPEN_THE_PANEL,
        )


def practice(sheet: Character, typed: str, spells: str | None = None) -> Character:
    """With no list of `spells`, a name that was marked as a spell stays one."""
    require_time_to_practice(sheet)
    chosen: dict[str, Maneuver] = {}
    for part in names.split(typed):
        chosen.setdefault(names.identity(part), Maneuver(name=part, spell=spells is None and sheet.has_spell(part)))
    for part in names.split(spells):
        chosen[names.identity(part)] = _as_spell(part)
    if not chosen:
        raise Refusal("Name the maneuvers to practice, with commas between: Feint, Disarm.")
    if len(chosen) > MAX_PRACTICED:
        raise Refusal(f"That is {len(chosen)} maneuvers, and a day's practice covers five at most. Leave some out.")
    return replace(sheet, practiced=tuple(chosen.values()), practiced_today=True)


def is_a_save(name: str) -> bool:
    return names.key(name) in map(names.key, Save)


def _as_spell(name: str) -> Maneuver:
    if is_a_save(name):
        raise Refusal(f"{name} is a save, and a call for it must not burn. Give the spell a name of its own.")
    return Maneuver(name=name, spell=True)


def mark(sheet: Character, typed: str, *, spell: bool) -> tuple[Character, Maneuver]:
    """Say whether a practiced maneuver is a spell. It takes no time, so it is no part of the day's practice."""
    old = names.find(typed, sheet.practiced, "practiced maneuver")
    if old.spell == spell:
        raise Refusal(f"{old.name} is already {'a spell' if spell else 'an ordinary maneuver'} for {sheet.name}.")
    new = _as_spell(old.name) if spell else Maneuver(name=old.name)
    return replace(sheet, practiced=names.swap(sheet.practiced, old, new)), new
