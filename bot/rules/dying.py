"""The choice of deaths, in the games that offer one: last words, one more turn, or a fight for life."""

from collections.abc import Iterable, Sequence
from enum import Enum, StrEnum, auto
from typing import TypeVar

from bot.rules.campaign import Campaign
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import S, Sheet

C = TypeVar("C", bound=StrEnum)


class Stage(Enum):
    CHOOSING = auto()
    FIGHTING_FOR_LIFE = auto()
    LAST_TURN = auto()


def check_choice(name: str, stage: Stage, choice: C | None, *, fight: C, ways: Sequence[Way], end_turn: Way) -> C:
    """What a death roll means now, since the dying choose once. `ways` offer the three choices, `fight` among them."""
    if stage is Stage.LAST_TURN:
        raise Refusal(f"{name} chose Adrenaline, and has this one turn left.", end_turn)
    if stage is Stage.FIGHTING_FOR_LIFE:
        if choice not in (None, fight):
            raise Refusal(f"{name} has already chosen {fight}. Roll on with /deathroll.")
        return fight
    if choice is None:
        raise Refusal(f"How does {name} spend these last breaths?", *ways)
    return choice


def listeners(speaker: S, allies: Iterable[S]) -> list[S]:
    """Those whom last words inspire."""
    return [ally for ally in allies if ally.id != speaker.id and ally.in_play]


def require_turn_to_roll(campaign: Campaign, sheet: Sheet, last_rolled: str) -> None:
    """In a turn order, the fight for life is rolled once a turn. `last_rolled` is the `Order.turn` of the last roll."""
    if not may_roll(campaign, sheet, last_rolled):
        raise Refusal(f"{sheet.name} rolls to survive once a turn, at its start. Wait until they are up.")


def may_roll(campaign: Campaign, sheet: Sheet, last_rolled: str) -> bool:
    order = campaign.record(Order)
    fighter = order.fighter(sheet.id)
    return fighter is None or (fighter.acting and last_rolled != order.turn)
