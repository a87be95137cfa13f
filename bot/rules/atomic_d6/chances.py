"""What `/odds` shows."""

from dataclasses import replace
from fractions import Fraction

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import asking, magic, tiers
from bot.rules.atomic_d6.attempt import prepare
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.odds import chance
from bot.rules.atomic_d6.pool import Pool, Situation, bare, in_dice
from bot.rules.atomic_d6.roll import Hand, hand_for
from bot.rules.atomic_d6.traits import Feat, Relation, Roller
from bot.rules.campaign import Campaign
from bot.rules.game import Odds
from bot.rules.refusal import Refusal

_MOST_BARS = 12
_FAINT = Fraction(1, 1000)
_TIERS = {tier.number: tier.name for tier in tiers.FEATS}


def chances(campaign: Campaign, sheet: Roller | None, ask: Ask) -> Odds:
    wanted = tiers.any_difficulty(ask.difficulty)
    if sheet and (ask.feat or ask.using or not ask.bonus):
        pool = _pool(campaign, sheet, ask)
        title = f"{sheet.name} · {pool.feat} · {in_dice(pool.total)}"
    elif ask.bonus:
        pool = bare("", Bonus.read(ask.bonus), Situation(malus=ask.malus, relation=asking.relation(ask)))
        title = in_dice(pool.total)
    else:
        raise Refusal("With no character, give the pool as the bonus, as in /odds bonus:4.")
    hand = hand_for(pool.total, campaign)
    numbers = sorted({*_worth_showing(hand), *([] if wanted is None else [wanted])})
    note = "The chance to meet each difficulty."
    if pool.counted:
        note += f" Counted: {', '.join(pool.counted)}."
    return Odds(title, [(_label(number, wanted), chance(hand, number)) for number in numbers], note, pool.not_counted)


def _pool(campaign: Campaign, sheet: Roller, ask: Ask) -> Pool:
    """The Feat as `/feat` reads it, or a spell from the grimoire as `/cast` does."""
    if isinstance(sheet, Character) and not names.match(ask.feat, sheet.feats) and names.match(ask.feat, sheet.spells):
        working = magic.begin(campaign, sheet, ask.feat, None, None)
        return prepare(sheet, *magic.footing(campaign, sheet, working, asking.situation(campaign, sheet, ask)))[1]
    feat = asking.feat(sheet, ask) if ask.feat else Feat(name="full bonus", relation=Relation.DIRECT)
    return prepare(sheet, feat, asking.situation(campaign, sheet, replace(ask, feat=feat.name)))[1]


def _worth_showing(hand: Hand) -> list[int]:
    reach = range(hand.flat + 1, hand.flat + 2 * hand.dice + 1)
    if len(reach) <= _MOST_BARS:
        return list(reach)
    return [number for number in reach if _FAINT <= chance(hand, number) <= 1 - _FAINT]


def _label(number: int, wanted: int | None) -> str:
    label = f"{number} {_TIERS.get(number, '')}".strip()
    return f"{label} ◀" if number == wanted else label
