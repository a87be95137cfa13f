"""A sheet attempting a Feat: what it rolls, and what the attempt uses up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Generic, cast

from bot.rules.atomic_d6 import modifiers
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.pool import Pool, Situation, pool_for, with_ruling
from bot.rules.atomic_d6.roll import Roll, hand_for, throw
from bot.rules.atomic_d6.traits import Feat, R
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.modifiers import weigh
from bot.rules.refusal import Refusal


@dataclass(frozen=True, slots=True)
class Attempt(Generic[R]):
    sheet: R
    """As the attempt left it."""
    pool: Pool
    roll: Roll
    difficulty: int | None = None
    implant: str = ""
    """The implant that was paid for."""

    @property
    def succeeded(self) -> bool:
        return self.difficulty is not None and self.roll.successes >= self.difficulty


def prepare(sheet: R, feat: Feat, situation: Situation) -> tuple[R, Pool, str]:
    """The sheet once it has paid, the pool, and the implant that was paid for."""
    if not isinstance(sheet, Character):
        return sheet, pool_for(sheet, feat, situation), ""
    return cast("tuple[R, Pool, str]", _prepare_character(sheet, feat, situation))


def held_bonuses(sheet: Character, situation: Situation) -> tuple[Character, Situation]:
    """Spend Adrenaline's +1, and with `inspired` the soonest to fade of those from last words."""
    if situation.inspired:
        if not sheet.inspirations:
            raise Refusal(f"{sheet.name} holds no bonus from last words. Roll again without inspired.")
        first, *kept = sorted(sheet.inspirations, key=lambda held: held.sequences)
        situation = replace(situation, extras=(*situation.extras, (Bonus(1), f"last words of {first.name}")))
        sheet = replace(sheet, inspirations=tuple(kept))
    if sheet.surge:
        situation = replace(situation, extras=(*situation.extras, (Bonus(1), "Adrenaline")))
        sheet = replace(sheet, surge=False)
    return sheet, situation


def _prepare_character(sheet: Character, feat: Feat, situation: Situation) -> tuple[Character, Pool, str]:
    sheet, situation = held_bonuses(sheet, situation)
    pool = pool_for(sheet, feat, situation)
    aspect = sheet.aspect(pool.aspect) if pool.aspect and not pool.lapse else None
    if aspect and aspect.implant and aspect.implant.costs_stamina:
        return replace(sheet, stamina=sheet.stamina - 1), pool, aspect.name
    return sheet, pool, ""


def attempt(
    campaign: Campaign, sheet: R, feat: Feat, situation: Situation, dice: Dice, difficulty: int | None = None
) -> Attempt[R]:
    require_able(sheet)
    return strive(campaign, sheet, feat, situation, dice, difficulty)


def strive(
    campaign: Campaign, sheet: R, feat: Feat, situation: Situation, dice: Dice, difficulty: int | None = None
) -> Attempt[R]:
    """As `attempt`, even for one who cannot otherwise act."""
    sheet, pool, implant = prepare(sheet, feat, situation)
    return Attempt(with_ruling(sheet, pool), pool, throw(hand_for(pool.total, campaign), dice), difficulty, implant)


def without_share(sheet: Character, what: Sequence[str], situation: Situation) -> tuple[Character, Pool]:
    """For a roll that takes no Concept Bonus, and so no Malus: one die and its bonuses. `what` holds its names."""
    sheet, situation = held_bonuses(sheet, situation)
    weighed = weigh(modifiers.bonuses(sheet, Feat(name=what[0]), what), situation.using)
    from_sheet = [(each.effect.bonus, each.name) for each in weighed.counted]
    bonuses = [*from_sheet, *situation.extras, (situation.bonus, "bonus")]
    extras = tuple((bonus, source) for bonus, source in bonuses if bonus)
    total = sum((bonus for bonus, _ in extras), Bonus(1))
    return sheet, Pool(what[0], total, extras=extras, not_counted=tuple(weighed.not_counted))
