"""Throwing a pool: Feat Dice, pips and the Atomic D6."""

from dataclasses import dataclass
from enum import StrEnum

from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.house import BIG_POOLS
from bot.rules.campaign import Campaign
from bot.rules.dice import MAX_DICE, Dice
from bot.rules.refusal import Refusal

MOST_ROLLED = 10
SUCCESSES = {1: 0, 2: 0, 3: 0, 4: 1, 5: 1, 6: 2}


class Twist(StrEnum):
    BANE = "Bane"
    BOON = "Boon"


def twist(atomic: int) -> Twist | None:
    if atomic <= 2:
        return Twist.BANE
    return Twist.BOON if atomic >= 5 else None


@dataclass(frozen=True, slots=True)
class Hand:
    """What a pool comes to on the table."""

    dice: int
    pips: int = 0
    flat: int = 0


def hand_for(total: Bonus, campaign: Campaign | None) -> Hand:
    dice = max(total.dice, 1)
    if dice <= MOST_ROLLED or campaign is None or campaign.rule(BIG_POOLS) == "flat":
        return Hand(min(dice, MOST_ROLLED), total.pips, max(dice - MOST_ROLLED, 0))
    if dice > MAX_DICE:
        raise Refusal(f"That comes to {dice} dice, and one roll has {MAX_DICE} at most. Use a smaller bonus.")
    return Hand(dice, total.pips)


@dataclass(frozen=True, slots=True)
class Roll:
    hand: Hand
    natural: tuple[int, ...]
    faces: tuple[int, ...]
    """After pips."""
    atomic: int

    @property
    def successes(self) -> int:
        return sum(map(SUCCESSES.__getitem__, self.faces)) + self.hand.flat

    @property
    def twist(self) -> Twist | None:
        return twist(self.atomic)


def turning_faces(pips: int) -> tuple[tuple[int, int], tuple[int, ...]]:
    """The faces whose successes one pip changes, and those that it takes two pips to change."""
    return ((3, 5), (2, 4)) if pips > 0 else ((4, 6), (5,))


def spend_pips(faces: tuple[int, ...], pips: int) -> tuple[int, ...]:
    """Pips go where they change the most successes. No face gains or loses two, so single steps come first."""
    if not pips:
        return faces
    one, two = turning_faces(pips)
    chosen = [at for at, face in enumerate(faces) if face in one][: abs(pips)]
    step = 1 if pips > 0 else -1
    if not chosen and abs(pips) == 2:
        chosen = [at for at, face in enumerate(faces) if face in two][:1]
        step = pips
    return tuple(face + step if at in chosen else face for at, face in enumerate(faces))


def throw(hand: Hand, dice: Dice) -> Roll:
    natural = dice.pool(hand.dice)
    return Roll(hand, natural, spend_pips(natural, hand.pips), dice.roll())
