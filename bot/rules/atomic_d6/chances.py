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
        working = _working(campaign, sheet, ask, wanted)
        pool = _pool(campaign, sheet, ask, working)
        if working and working.base is not None:
            wanted = working.base + working.paradox
        title = f"{sheet.name} · {pool.feat} · {in_dice(pool.total)}"
    elif ask.bonus:
        pool = bare("", Bonus.read(ask.bonus), Situation(malus=ask.malus, relation=asking.relation(ask)))
        title = in_dice(pool.total)
    else:
        raise Refusal("With no character, give the pool as the bonus, as in /odds bonus:4.")
    hand = hand_for(pool.total, campaign)
    numbers = sorted({*_worth_showing(hand), *([] if wanted is None else [wanted])})
    note = "The chance to meet each difficulty."
    if pool.lapse:
        note += f" {pool.aspect} is {pool.lapse}, and gives nothing."
    if pool.counted:
        note += f" Counted: {', '.join(pool.counted)}."
    return Odds(title, [(_label(number, wanted), chance(hand, number)) for number in numbers], note, pool.not_counted)


def _working(campaign: Campaign, sheet: Roller, ask: Ask, base: int | None) -> magic.Working | None:
    """The casting meant, if any: a spell from the grimoire, or a caster's Spellcraft that is not on the sheet."""
    if not isinstance(sheet, Character) or names.match(ask.feat, sheet.feats):
        return None
    spellcraft = sheet.is_caster and not ask.relation and magic.is_casting(names.Word(ask.feat))
    if spellcraft or names.match(ask.feat, sheet.spells):
        return magic.begin(campaign, sheet, ask.feat, base, None)
    return None


def _pool(campaign: Campaign, sheet: Roller, ask: Ask, working: magic.Working | None) -> Pool:
    """The Feat as `/feat` reads it, or a casting as `/cast` does."""
    if working and isinstance(sheet, Character):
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
