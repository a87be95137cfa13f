"""Reading `/aspect add` as a Talent or a Condition."""

from bot.rules.axiom.attributes import places
from bot.rules.axiom.character import Condition, Trait, TraitKind
from bot.rules.axiom.harm import lasting
from bot.rules.axiom.pool import Edge
from bot.rules.axiom.tables import read_bonus
from bot.rules.campaign import Campaign
from bot.rules.clock import Span
from bot.rules.refusal import Refusal


def described(
    campaign: Campaign,
    name: str,
    *,
    lasts: Span | None = None,
    helps: str | None = None,
    hinders: str | None = None,
    bonus: str | None = None,
    when: str = "",
    description: str = "",
    beats: int | None = None,
) -> Edge:
    """A Talent, unless it lasts or hinders. A Condition is negative unless it is said to help."""
    die = read_bonus(bonus)
    if abs(die) > 1:
        raise Refusal("A Talent or Condition is worth one die: give +1 if it helps, or -1 if it hinders.")
    helped = places(campaign, helps)
    hindered = places(campaign, hinders)
    if hindered and (helped or die > 0):
        raise Refusal("A Condition either helps or hinders. Add one of each if it does both.")
    bears_on = helped or hindered
    if not (lasts or hindered or die < 0):
        return Trait(name=name, kind=TraitKind.TALENT, bears_on=bears_on, when=when, description=description)
    positive = die > 0 if die else bool(helped)
    condition = Condition(name=name, positive=positive, bears_on=bears_on, when=when, description=description)
    return lasting(condition, lasts, beats)
