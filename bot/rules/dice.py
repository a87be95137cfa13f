"""The dice that rules are handed."""

import random
from collections.abc import Callable

MAX_DICE = 100

_SYSTEM = random.SystemRandom()


def fair_die(sides: int) -> int:
    return _SYSTEM.randint(1, sides)


class Dice:
    """Rolls one die at a time, and remembers each as (sides, face) for the journal."""

    def __init__(self, die: Callable[[int], int] = fair_die) -> None:
        self._die = die
        self.rolled: list[tuple[int, int]] = []

    def roll(self, sides: int = 6) -> int:
        face = self._die(sides)
        self.rolled.append((sides, face))
        return face

    def pool(self, count: int, sides: int = 6) -> tuple[int, ...]:
        return tuple(self.roll(sides) for _ in range(count))
