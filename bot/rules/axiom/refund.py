"""The GM's refund of a power's cost, once the power has worked."""

from dataclasses import dataclass, replace

from bot.rules.axiom.attempt import Outcome, had_it_been_free
from bot.rules.axiom.character import Character
from bot.rules.refusal import Refusal


@dataclass(frozen=True)
class Refund:
    """The user's Strain and Scars without the cost, and with it paid."""

    strain: int
    scars: int
    strain_paid: int
    scars_paid: int


def on_offer(outcome: Outcome) -> Refund | None:
    if not (outcome.attempt.refund_open and outcome.roll.result.succeeds and outcome.paid):
        return None
    free = had_it_been_free(outcome).health
    paid = outcome.sheet.health
    return Refund(free.strain, free.scars, paid.strain, paid.scars)


def refunded(sheet: Character, refund: Refund) -> Character:
    """Whoever used a power was able to act, and so is again."""
    if (sheet.health.strain, sheet.health.scars) != (refund.strain_paid, refund.scars_paid):
        raise Refusal(f"That is out of date: the Strain of {sheet.name} has changed since. Set it with /adjust.")
    health = replace(sheet.health, strain=refund.strain, scars=refund.scars, incapacitated=False, removed=False)
    return replace(sheet, health=health)
