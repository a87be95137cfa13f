"""Some plain dice of one size, and what is done to them: re-rolls, explosions, limits, keeping and counting."""

from dataclasses import dataclass, replace

from bot.rules.dice import Dice
from bot.rules.refusal import Refusal

MAX_THROWN = 1000
"""In one command, with every re-roll and explosion."""
FATE_SIDES = 3


@dataclass(frozen=True)
class Cut:
    """Keep or drop some of the highest or lowest dice."""

    keep: bool
    highest: bool
    count: int

    def leaves(self, dice: int) -> int:
        return self.count if self.keep else dice - self.count


@dataclass(frozen=True)
class Pool:
    """Each range is of the faces that it applies to. The steps are taken in the order of these fields."""

    count: int
    sides: int
    fate: bool = False
    reroll: range | None = None
    once: bool = False
    explode: range | None = None
    compound: bool = False
    """An explosion adds to its die, and is not another."""
    least: int | None = None
    most: int | None = None
    cuts: tuple[Cut, ...] = ()
    succeed: range | None = None
    fail: range | None = None
    """Each takes a success away."""

    @property
    def expected_throws(self) -> float:
        """Infinite if it could never end."""
        rerolled = self._faces(self.reroll)
        standing = self._faces(range(1, self.sides + 1)) - (set() if self.once else rerolled)
        ending = standing - self._faces(self.explode)
        if not ending:
            return float("inf")
        return self.count * (self.sides + (len(rerolled) if self.once else 0)) / len(ending)

    def _faces(self, among: range | None) -> set[int]:
        return {face for face in range(1, self.sides + 1) if among and face in among}


@dataclass(frozen=True)
class Fallen:
    value: int
    face: int
    """As it fell, before any limit."""
    kept: bool = True


def throw(pool: Pool, dice: Dice) -> tuple[list[Fallen], int]:
    """Every die, those that were re-rolled or dropped included, and the total or the successes."""
    fallen = _fall(pool, dice)
    for cut in pool.cuts:
        standing = [at for at, die in enumerate(fallen) if die.kept]
        standing.sort(key=lambda at: fallen[at].value, reverse=cut.highest == cut.keep)
        for at in standing[cut.leaves(len(standing)) :]:
            fallen[at] = replace(fallen[at], kept=False)
    values = [die.value for die in fallen if die.kept]
    if pool.succeed is None:
        return fallen, sum(values)
    return fallen, sum((value in pool.succeed) - (value in (pool.fail or ())) for value in values)


def _fall(pool: Pool, dice: Dice) -> list[Fallen]:
    fallen: list[Fallen] = []
    for first in dice.pool(pool.count, pool.sides):
        chain = [_rerolled(first, pool, dice, fallen)]
        while pool.explode and chain[-1] in pool.explode:
            chain.append(_rerolled(_another(pool, dice), pool, dice, fallen))
        fallen += [Fallen(_value(face, pool), face) for face in ([sum(chain)] if pool.compound else chain)]
    return fallen


def _rerolled(face: int, pool: Pool, dice: Dice, fallen: list[Fallen]) -> int:
    while pool.reroll and face in pool.reroll:
        fallen.append(Fallen(face, face, kept=False))
        face = _another(pool, dice)
        if pool.once:
            break
    return face


def _another(pool: Pool, dice: Dice) -> int:
    if len(dice.rolled) >= MAX_THROWN:
        raise Refusal(f"That ran past {MAX_THROWN:,} dice, so I stopped. Explode or re-roll on fewer faces.")
    return dice.roll(pool.sides)


def _value(face: int, pool: Pool) -> int:
    if pool.fate:
        return face - 2
    raised = face if pool.least is None else max(face, pool.least)
    return raised if pool.most is None else min(raised, pool.most)
