"""Advancements, up and down."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.roll import SUCCESSES
from bot.rules.atomic_d6.traits import R, Roller
from bot.rules.dice import Dice


class Size(StrEnum):
    SMALL = "small"
    LARGE = "large"


class Figure(StrEnum):
    CONCEPT = "concept"
    WEALTH = "wealth"

    def of(self, sheet: Roller) -> Bonus:
        return sheet.bonus if self is Figure.CONCEPT else sheet.wealth


@dataclass(frozen=True)
class Advancement:
    size: Size
    figure: Figure
    face: int
    step: Bonus
    sheets: Sequence[tuple[Roller, Roller]]
    """Each before and after."""


def with_concept_bonus(sheet: R, level: Bonus) -> R:
    """A Domain's Wealth Level moves with its Concept Bonus, keeping any difference."""
    if not isinstance(sheet, Domain):
        return replace(sheet, bonus=level)
    return replace(sheet, bonus=level, wealth=sheet.wealth.shifted(level + -sheet.bonus))


def advance(sheets: Sequence[Roller], size: Size, figure: Figure, dice: Dice, *, lose: bool) -> Advancement:
    """One die for everyone."""
    face = dice.roll()
    gain = Bonus(0, SUCCESSES[face]) if size is Size.SMALL else Bonus(SUCCESSES[face])
    step = -gain if lose else gain

    def moved(sheet: Roller) -> Roller:
        level = figure.of(sheet).shifted(step)
        return with_concept_bonus(sheet, level) if figure is Figure.CONCEPT else replace(sheet, wealth=level)

    return Advancement(size, figure, face, step, [(sheet, moved(sheet)) for sheet in sheets])
