"""From what is asked to the situation of a roll. Every Atomic D6 roll begins here."""

from bot.rules.ask import Ask
from bot.rules.atomic_d6 import modifiers, vehicles
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.pool import PLAIN, Situation
from bot.rules.atomic_d6.traits import Feat, Relation, Roller, feat_called, ruled
from bot.rules.campaign import Campaign


def relation(ask: Ask) -> Relation | None:
    return Relation(ask.relation) if ask.relation else None


def feat(sheet: Roller, ask: Ask) -> Feat:
    """The Feat that was typed. One that is not on the sheet needs a ruling, unless nobody can be asked for one."""
    return feat_called(sheet, ask.feat) if ask.unseen else ruled(sheet, ask.feat, relation(ask))


def situation(
    campaign: Campaign, sheet: Roller, ask: Ask, opponent: Roller | None = None, *, secrets: bool = False
) -> Situation:
    """`ask.feat` must be the Feat's whole name. A ruling is kept on the sheet only if the table sees it made."""
    others = tuple(vehicles.damage(campaign, sheet, [ask.feat]))
    if opponent:
        others += tuple(modifiers.of_opponent(opponent, secret=campaign.is_secret(opponent)))
    if not (others or opponent or ask.bonus or ask.malus or ask.relation or ask.using or ask.inspired or ask.financial):
        return PLAIN
    return Situation(
        Bonus.read(ask.bonus),
        ask.malus,
        relation(ask),
        ask.inspired,
        keep=not (ask.hidden or ask.unseen),
        financial=ask.financial,
        using=ask.using,
        attack=opponent is not None,
        others=others,
        secrets=secrets,
    )
