"""Rest, healing, and the GM's hand on the tracks."""

from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import names, tracks
from bot.rules.atomic_d20 import aspects
from bot.rules.atomic_d20.bonuses import find_wound
from bot.rules.atomic_d20.character import (
    DAYS_TO_MEND,
    Character,
    Life,
    Severity,
    Wound,
    require_in_play,
    require_not_dying,
)
from bot.rules.atomic_d20.death import adrenaline, die, wake
from bot.rules.clock import Span
from bot.rules.refusal import Refusal, Way


class Pause(StrEnum):
    HALF_HOUR = "half-hour"
    DAY = "day"

    @property
    def label(self) -> str:
        return "a day" if self is Pause.DAY else "half an hour"


@dataclass(frozen=True)
class Recovery:
    before: Character
    sheet: Character
    healed: Wound | None = None

    @property
    def woke(self) -> bool:
        return self.sheet.life is not self.before.life

    @property
    def regained(self) -> int:
        """Hearts and Brains together."""
        return self.sheet.hearts + self.sheet.brains - self.before.hearts - self.before.brains

    @property
    def ended(self) -> list[str]:
        """The Aspects that ran out meanwhile."""
        return [aspect.name for aspect in self.before.aspects if aspect not in self.sheet.aspects]


def minor_wounds(sheet: Character) -> list[Wound]:
    return [wound for wound in sheet.wounds if wound.severity is Severity.MINOR]


def major_wounds(sheet: Character) -> list[Wound]:
    return [wound for wound in sheet.wounds if wound.severity is Severity.MAJOR]


def _close(sheet: Character, wound: Wound) -> Character:
    still_open = names.without(sheet.wounds, wound)
    held = sum(each.holds for each in still_open if each.mental == wound.mental)
    if wound.mental:
        return replace(sheet, wounds=still_open, brains=_refilled(sheet.brains, wound, sheet.max_brains - held))
    return replace(sheet, wounds=still_open, hearts=_refilled(sheet.hearts, wound, sheet.max_hearts - held))


def _refilled(left: int, healed: Wound, free: int) -> int:
    """Only units that no open Wound holds are `free` to come back, but healing never leaves a track empty."""
    return max(min(left + healed.holds, free), left, 1)


def _a_day_older(wound: Wound) -> Wound:
    if wound.severity is Severity.MINOR:
        return wound
    return replace(wound, days=min(wound.days + 1, DAYS_TO_MEND))


def _to_heal(sheet: Character, pause: Pause, typed: str | None) -> Wound | None:
    minor = minor_wounds(sheet)
    if not typed:
        return minor[0] if minor and pause is Pause.DAY else None
    if pause is not Pause.DAY:
        raise Refusal("Half an hour heals no Wound. Choose a day as the length.")
    wound = find_wound(typed, sheet.wounds)
    if wound.severity is Severity.MAJOR:
        raise Refusal(f"{wound.name} is beyond a day's rest. A GM heals it with /d20 heal, after a week or more.")
    return wound


def rest(sheet: Character, pause: Pause, wound: str | None = None) -> Recovery:
    """Any rest outlasts the ten minutes of a held boon, and brings round the unconscious."""
    require_not_dying(sheet)
    healed = _to_heal(sheet, pause, wound)
    kept, _ = aspects.outlasted(sheet, Span.SCENE if pause is Pause.DAY else Span.BEAT)
    rested = replace(sheet, stamina=sheet.max_stamina, boons=(), aspects=tuple(kept))
    if healed:
        rested = _close(rested, healed)
    if pause is Pause.DAY:
        rested = replace(rested, practiced_today=False, wounds=tuple(map(_a_day_older, rested.wounds)))
    return Recovery(sheet, wake(rested), healed)


def heal(sheet: Character, wound: str | None) -> Recovery:
    """Whoever has a Heart and a Brain again comes round, but nothing stops Adrenaline."""
    require_in_play(sheet)
    if not sheet.wounds:
        raise Refusal(f"{sheet.name} has no Wound to heal. /adjust sets a track directly.")
    if not wound and len(sheet.wounds) > 1:
        ways = (Way(each.name, {"wound": each.name}) for each in sheet.wounds[:10])
        raise Refusal(f"Which Wound of {sheet.name}? Pick one here, or add the wound option.", *ways)
    healed = find_wound(wound, sheet.wounds) if wound else sheet.wounds[0]
    mended = _close(sheet, healed)
    if mended.hearts and sheet.life is not Life.ADRENALINE:
        mended = replace(mended, life=Life.CONSCIOUS if mended.brains else Life.UNCONSCIOUS, care=0)
    return Recovery(sheet, mended, healed)


@dataclass(frozen=True)
class Setting:
    """New figures for one track. What is left out stays."""

    now: int | None = None
    most: int | None = None

    def apply(self, what: str, now: int, most: int) -> tuple[int, int]:
        """A new length keeps the units that are spent, but never takes the last by itself."""
        left, length = tracks.adjusted(now, most, self.now, self.most)
        if left > length:
            raise Refusal(
                f"The most that {what} can be is {length}. Raise that with max_{what.lower()} in /d20 adjust."
            )
        if self.now is None and now and length:
            left = max(left, 1)
        return left, length


def _life_after(sheet: Character, hearts: int, brains: int) -> Life:
    if sheet.life in (Life.DEAD, Life.ADRENALINE):
        return sheet.life
    if sheet.brains and not brains:
        return Life.CATATONIC
    if sheet.hearts and not hearts:
        return Life.DYING if sheet.in_play else Life.DEAD
    refilled = hearts and brains and not (sheet.hearts and sheet.brains)
    return Life.CONSCIOUS if refilled else sheet.life


def adjust(sheet: Character, stamina: Setting, hearts: Setting, brains: Setting, life: Life | None) -> Character:
    """With no `life` given, a track that is emptied or refilled has its usual effect, but the dead stay dead."""
    wind, most_wind = stamina.apply("Stamina", sheet.stamina, sheet.max_stamina)
    body, most_body = hearts.apply("Hearts", sheet.hearts, sheet.max_hearts)
    mind, most_mind = brains.apply("Brains", sheet.brains, sheet.max_brains)
    life = life or _life_after(sheet, body, mind)
    least = 1 if life is Life.CONSCIOUS else 0
    adjusted = replace(
        sheet,
        stamina=wind,
        max_stamina=most_wind,
        hearts=max(body, least),
        max_hearts=most_body,
        brains=max(mind, least),
        max_brains=most_mind,
        life=life,
        breath=sheet.breath if life is sheet.life else sheet.breath + 1,
        care=sheet.care if life is sheet.life else 0,
        boons=() if sheet.life is Life.ADRENALINE and life is not sheet.life else sheet.boons,
    )
    if life is Life.ADRENALINE and sheet.life is not life:
        return adrenaline(adjusted)
    return die(adjusted) if life is Life.DEAD else adjusted
