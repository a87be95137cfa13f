"""The three ways to spend a last breath."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import dying, names
from bot.rules.atomic_d20.character import OPEN_THE_PANEL, Boon, Character, Life, require_in_play
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way

SURGE = "Adrenaline"
"""The name of the boon that Adrenaline gives."""
WAKES = 19
SURVIVES = 10

_STAGES = {
    Life.DYING: dying.Stage.CHOOSING,
    Life.CLINGING: dying.Stage.FIGHTING_FOR_LIFE,
    Life.ADRENALINE: dying.Stage.LAST_TURN,
}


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
    bonus: int = 0

    @property
    def total(self) -> int:
        return self.face + self.bonus


def read_choice(typed: str | None) -> Choice | None:
    """Critical Condition is Atomic D6's name for the fight for life."""
    if typed == "Critical Condition":
        return Choice.RECOVERY
    return Choice(typed) if typed else None


def require_moment(sheet: Character, breath: int | None) -> None:
    """A button is for the step of dying that it was posted at."""
    if breath is not None and (breath != sheet.breath or not sheet.is_dying):
        raise Refusal(f"That is out of date: things have moved on for {sheet.name}.", OPEN_THE_PANEL)


def check_choice(sheet: Character, choice: Choice | None, *, dated: bool = True) -> Choice:
    """What a death roll means for this character now. The choices offered are `dated` with this step of dying."""
    require_in_play(sheet)
    if not sheet.is_dying:
        raise Refusal(f"{sheet.name} is not at death's door. That takes a lethal /hit to the last Heart.")
    moment = {"breath": sheet.breath} if dated else {}
    ways = [Way(each.label, {"choice": each.value, **moment}) for each in Choice]
    end = Way("End turn", {"character": sheet.id, "breath": sheet.breath}, "d20.end")
    return dying.check_choice(sheet.name, _STAGES[sheet.life], choice, fight=Choice.RECOVERY, ways=ways, end_turn=end)


def end_last_turn(sheet: Character) -> Character:
    if sheet.life is not Life.ADRENALINE:
        raise Refusal(f"That is out of date: {sheet.name} is not on a last turn.")
    return die(sheet)


def die(sheet: Character) -> Character:
    return replace(sheet, life=Life.DEAD, boons=(), care=0)


def wake(sheet: Character) -> Character:
    """Come round with one unit in each track that was empty. The Wounds stay."""
    return replace(sheet, life=Life.CONSCIOUS, hearts=max(sheet.hearts, 1), brains=max(sheet.brains, 1), care=0)


def last_words(sheet: Character, allies: Sequence[Character]) -> tuple[Character, list[Character]]:
    boon = Boon(name=f"Last words of {sheet.name}")
    listeners = dying.listeners(sheet, allies)
    return die(sheet), [replace(ally, boons=names.put(ally.boons, boon)) for ally in listeners]


def adrenaline(sheet: Character) -> Character:
    return replace(sheet, life=Life.ADRENALINE, boons=names.put(sheet.boons, Boon(name=SURGE)), breath=sheet.breath + 1)


def inspirations(sheet: Character) -> list[Boon]:
    """The held boons that wait to be spent. Adrenaline's counts by itself."""
    return [boon for boon in sheet.boons if boon.name != SURGE]


def must_wait(campaign: Campaign, sheet: Character) -> bool:
    """The first roll for a Miraculous Recovery comes at once. In a turn order, the others come one a turn."""
    return sheet.life is Life.CLINGING and not dying.may_roll(campaign, sheet, sheet.struggled)


def fight_for_life(campaign: Campaign, sheet: Character, dice: Dice, bonus: int) -> Struggle:
    if sheet.life is Life.CLINGING:
        dying.require_turn_to_roll(campaign, sheet, sheet.struggled)
    return struggle(replace(sheet, struggled=campaign.record(Order).turn), dice, bonus)


def struggle(sheet: Character, dice: Dice, bonus: int = 0) -> Struggle:
    face = dice.roll(20)
    sheet = replace(sheet, life=Life.CLINGING, breath=sheet.breath + 1)
    if face + bonus >= WAKES:
        sheet = wake(sheet)
    elif face + bonus < SURVIVES:
        sheet = die(sheet)
    return Struggle(sheet, face, bonus)
