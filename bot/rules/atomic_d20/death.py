"""The three ways to spend a last breath."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import names
from bot.rules.atomic_d20.character import Boon, Character, Life, require_in_play
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal, Way

SURGE = "Adrenaline"
"""The name of the boon that Adrenaline gives."""
WAKES = 19
SURVIVES = 10


class Choice(StrEnum):
    LAST_WORDS = "Last words"
    ADRENALINE = "Adrenaline"
    RECOVERY = "Miraculous Recovery"

    @property
    def label(self) -> str:
        return "Inspiring last words" if self is Choice.LAST_WORDS else self.value


@dataclass(frozen=True)
class Struggle:
    """One roll for a Miraculous Recovery."""

    sheet: Character
    face: int


def require_moment(sheet: Character, breath: int | None) -> None:
    """A button is for the step of dying that it was posted at."""
    if breath is not None and (breath != sheet.breath or not sheet.is_dying):
        raise Refusal(f"That is out of date: things have moved on for {sheet.name}. See /sheet.")


def check_choice(sheet: Character, choice: Choice | None) -> Choice:
    """What `/d20 death` means for this character now. The dying choose once."""
    require_in_play(sheet)
    if not sheet.is_dying:
        raise Refusal(f"{sheet.name} is not at death's door. That takes lethal /d20 damage to the last Heart.")
    if sheet.life is Life.ADRENALINE:
        way = Way("End turn", {"character": sheet.id, "breath": sheet.breath}, "d20.end")
        raise Refusal(f"{sheet.name} chose Adrenaline, and has this one turn left.", way)
    if sheet.life is Life.CLINGING:
        if choice not in (None, Choice.RECOVERY):
            raise Refusal(f"{sheet.name} has already chosen Miraculous Recovery. Roll on with /d20 death.")
        return Choice.RECOVERY
    if choice is None:
        ways = (Way(each.label, {"choice": each, "breath": sheet.breath}) for each in Choice)
        raise Refusal(f"How does {sheet.name} spend these last breaths?", *ways)
    return choice


def die(sheet: Character) -> Character:
    return replace(sheet, life=Life.DEAD, boons=())


def wake(sheet: Character) -> Character:
    """Come round with one unit in each track that was empty. The Wounds stay."""
    return replace(sheet, life=Life.CONSCIOUS, hearts=max(sheet.hearts, 1), brains=max(sheet.brains, 1))


def last_words(sheet: Character, allies: Sequence[Character]) -> tuple[Character, list[Character]]:
    boon = Boon(name=f"Last words of {sheet.name}")
    listeners = (ally for ally in allies if ally.id != sheet.id and ally.in_play)
    return die(sheet), [replace(ally, boons=names.put(ally.boons, boon)) for ally in listeners]


def adrenaline(sheet: Character) -> Character:
    return replace(sheet, life=Life.ADRENALINE, boons=names.put(sheet.boons, Boon(name=SURGE)), breath=sheet.breath + 1)


def struggle(sheet: Character, dice: Dice) -> Struggle:
    face, sheet = dice.roll(20), replace(sheet, life=Life.CLINGING, breath=sheet.breath + 1)
    return Struggle(wake(sheet) if face >= WAKES else sheet if face >= SURVIVES else die(sheet), face)
