"""An Action Roll with all that hangs on it: a power's cost, a hit, a healing, a hazard, a dash."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules.axiom import goods, harm
from bot.rules.axiom.character import Character, Condition, Gear, require_able
from bot.rules.axiom.goods import Use
from bot.rules.axiom.harm import Blow, Healing, Hurt, ScarRoll
from bot.rules.axiom.pool import Pool
from bot.rules.axiom.roll import Result, Roll, throw
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.values import Count, Id, value

Scars = Mapping[str, tuple[int, ...]]
"""The Scar rolls that an attempt has caused, by sheet."""


class Effect(StrEnum):
    ATTACK = "Attack"
    HEAL = "Heal"
    HELP = "Help"


@value
class Dash:
    """A Far move within a turn order."""

    start: Count
    end: Count
    turn: str

    def is_current(self, order: Order, sheet_id: str) -> bool:
        """Whether it is still the same turn, with the mover at one end of a way that still exists."""
        fighter = order.fighter(sheet_id)
        ends = (self.start, self.end)
        return order.turn == self.turn and fighter is not None and fighter.zone in ends and max(ends) < len(order.zones)


@value
class Omission:
    """A modifier that may have applied and was not counted, in a form that a Reroll button can keep."""

    name: str
    figure: str
    when: str = ""
    bearer: str = ""
    secret: bool = False


@value
class Attempt:
    """All that was declared before the dice fell. A Reroll button keeps it, so its fields are a promise."""

    sheet: Id
    title: str
    pool: Pool
    note: str = ""
    hidden: bool = False
    cost: Count | None = None
    """A power's price in Strain."""
    refund: bool = False
    effect: Effect | None = None
    target: Id | None = None
    condition: Condition | None = None
    """What an attack inflicts in place of Strain."""
    risk: Blow | None = None
    """What the roller suffers without a success."""
    dash: Dash | None = None
    opponent: Id | None = None
    secret: bool = False
    """The total and the verdict go to the GM alone."""
    unseen: bool = False
    """Its player never learns of it."""
    not_counted: tuple[Omission, ...] = ()
    group: Id | None = None
    """The call whose count it goes towards."""
    refund_open: bool = False
    """The GM has not said whether success refunds the cost."""


@dataclass(frozen=True)
class Outcome:
    attempt: Attempt
    roll: Roll
    before: Campaign
    campaign: Campaign
    scars: Scars
    paid: Hurt | None = None
    """A power's cost or a hazard's harm, on the roller."""
    dealt: Hurt | Healing | Blow | None = None
    """The effect on the target. An attack with no target has only its blow."""
    uses: tuple[Use, ...] = ()

    @property
    def sheet(self) -> Character:
        return character(self.campaign, self.attempt.sheet)

    @property
    def earns_reward(self) -> bool:
        """Whether its player chooses between a Story Advantage and an Axiom Point."""
        if self.sheet.is_npc or self.sheet.health.removed or self.attempt.unseen:
            return False
        return self.roll.result is Result.PAIR_OF_SIXES


def character(campaign: Campaign, sheet_id: str) -> Character:
    if sheet := campaign.get(sheet_id, Character):
        return sheet
    raise Refusal("That is out of date: a character in that roll is no longer in the campaign.")


def resolve(campaign: Campaign, attempt: Attempt, dice: Dice, earlier: Scars | None = None) -> Outcome:
    """Roll, and apply what follows. A Scar roll made `earlier` for this attempt stands, and is not made again."""
    before = campaign
    scars = dict(earlier or {})

    def scar_roll(sheet_id: str) -> ScarRoll:
        return lambda: scars.get(sheet_id) or scars.setdefault(sheet_id, dice.pool(2))

    sheet = character(campaign, attempt.sheet)
    require_able(sheet)
    roll = throw(attempt.pool.extra, attempt.pool.modifier, dice)
    won = roll.result.succeeds
    paid = None
    dealt = None
    if price := _price(attempt, won=won):
        paid = harm.suffer(sheet, price, scar_roll(sheet.id))
        campaign = campaign.having(paid.sheet)
    if won and attempt.effect:
        dealt = _take_effect(campaign, attempt, roll, scar_roll(attempt.target or ""))
    if isinstance(dealt, Hurt | Healing):
        campaign = campaign.having(dealt.sheet)
    order = campaign.record(Order)
    fighter = order.fighter(sheet.id)
    if attempt.dash and fighter:
        zone = attempt.dash.end if won else attempt.dash.start
        campaign = campaign.having(order.having(replace(fighter, zone=zone, moved=max(fighter.moved, fighter.speed))))
    return Outcome(attempt, roll, before, campaign, scars, paid, dealt)


def _price(attempt: Attempt, *, won: bool) -> Blow | None:
    # The cost is marked only once the dice have ruled out a refund, so that a refunded power leaves no Scar.
    if attempt.cost and not (won and attempt.refund):
        return Blow(strain=attempt.cost)
    return None if won else attempt.risk


def _take_effect(campaign: Campaign, attempt: Attempt, roll: Roll, roll_scar: ScarRoll) -> Hurt | Healing | Blow | None:
    sheet = character(campaign, attempt.sheet)
    critical = roll.result is Result.PAIR_OF_SIXES
    if attempt.target is None:
        return harm.blow_of(sheet, attempt.condition, critical=critical)[0]
    target = character(campaign, attempt.target)
    if attempt.effect is Effect.ATTACK:
        return harm.strike(sheet, target, attempt.condition, roll_scar, critical=critical)
    # One who aims a power at themself may have been removed from play by its cost.
    if target.health.removed:
        return None
    if attempt.effect is Effect.HELP:
        return harm.suffer(target, Blow(condition=attempt.condition), roll_scar)
    return harm.heal(target, 1)


def had_it_been_free(outcome: Outcome) -> Character:
    """The user of a power that worked, without its cost but with whatever it did for them."""
    attempt = outcome.attempt
    if attempt.target == attempt.sheet:
        # Nobody attacks themself, so no Scar is rolled.
        dealt = _take_effect(outcome.before, attempt, outcome.roll, tuple)
        if isinstance(dealt, Hurt | Healing):
            return dealt.sheet
    return character(outcome.before, attempt.sheet)


def wear_out(outcome: Outcome, gear: list[Gear], dice: Dice) -> Outcome:
    """Roll for depletion on each consumable that the attempt used."""
    sheet, uses = goods.use_each(outcome.sheet, gear, dice)
    return replace(outcome, campaign=outcome.campaign.having(sheet), uses=uses)
