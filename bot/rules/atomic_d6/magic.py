"""Casting a spell, and its strain."""

import re
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d6.attempt import Attempt, attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Harm, Life, require_able
from bot.rules.atomic_d6.contest import Side, Stance, resist
from bot.rules.atomic_d6.harm import Blow, Hit, hit
from bot.rules.atomic_d6.house import NO_MANA, PREPARED
from bot.rules.atomic_d6.pool import Situation, pool_for
from bot.rules.atomic_d6.roll import Twist
from bot.rules.atomic_d6.traits import Aspect, Feat, Relation
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.refusal import Refusal, Way

CASTING_FEATS = ("Spellcraft", "Spellcasting", "Casting", "Cast", "Magic", "Sorcery", "Spells", "Spell", "Wizardry")
_LIKE_CASTING = re.compile(
    r"(?i)\b(spell(s|craft|casting)?|cast(ing)?|magi[ck]+s?|sorcery|wizardry|witchcraft|\w+mancy)\b"
)
_ABOUT_MAGIC = re.compile(r"(?i)resist|counter|detect|sense|lore|know|defen|item|identif|theory")


def is_casting(feat: Feat) -> bool:
    """Spellcraft, or a Feat like it. One that is about magic without working any is not."""
    return bool(_LIKE_CASTING.search(feat.name)) and not _ABOUT_MAGIC.search(feat.name)


@dataclass(frozen=True)
class Working:
    """A spell as it is about to be cast."""

    name: str
    aspect: Aspect
    base: int | None
    paradox: int = 0
    prepared: bool = False


@dataclass(frozen=True)
class Casting:
    working: Working
    attempt: Attempt[Character]
    """Its difficulty is the Spell Resistance."""
    defence: Side[Character] | None
    caster: Character
    """After any strain."""
    strain: tuple[Hit, ...] = ()


def _mana_cost(aspect: Aspect) -> int:
    return int(bool(aspect.implant and aspect.implant.costs_mana))


def require_school(sheet: Character) -> None:
    if not sheet.is_caster:
        way = Way("Add a spellcasting Aspect", {"character": sheet.id}, "aspect.school")
        raise Refusal(f"{sheet.name} needs an Aspect with a school of magic to cast. Add one with /aspect add.", way)


def casting_aspect(sheet: Character, typed: str | None = None) -> Aspect:
    """The one named, else the first that works. One that costs nothing comes before an implant."""
    require_school(sheet)
    schools = [aspect for aspect in sheet.aspects if aspect.school]
    if typed:
        by_school = [aspect for aspect in schools if names.identity(aspect.school) == names.identity(typed)]
        schools = by_school or [names.find(typed, schools, "spellcasting Aspect")]
    working = [aspect for aspect in schools if not sheet.lapse(aspect) and sheet.mana >= _mana_cost(aspect)]
    if not working:
        state = sheet.lapse(schools[0]) or "out of Mana"
        raise Refusal(f"{sheet.name} casts through {schools[0].name}, which is {state}. See /rules implants.")
    return min(working, key=lambda aspect: (aspect.implant is not None, aspect.broad))


def casting_feat(sheet: Character, aspect: Aspect, name: str) -> Feat:
    """A direct Feat of the Aspect, with any standing Malus and fixed bonus of its Spellcraft row."""
    rows = (feat for feat in sheet.feats if is_casting(feat) and feat.aspect in ("", aspect.name))
    return replace(next(rows, Feat(name=name)), name=name, relation=Relation.DIRECT, aspect=aspect.name)


def _as_casting(situation: Situation, aspect: Aspect) -> Situation:
    return replace(situation, aliases=(*CASTING_FEATS, aspect.school))


def passive_casting(sheet: Character, aspect: Aspect) -> int:
    return pool_for(sheet, casting_feat(sheet, aspect, CASTING_FEATS[0]), _as_casting(Situation(), aspect)).passive


def begin(campaign: Campaign, sheet: Character, spell: str, base: int | None, through: str | None) -> Working:
    """Check that a spell can be cast, and find what the sheet says of it."""
    require_able(sheet)
    aspect = casting_aspect(sheet, through)
    if not sheet.mana and campaign.rule(NO_MANA) == "forbid":
        raise Refusal(f"{sheet.name} has no Mana, and this campaign forbids casting then. A new Sequence restores it.")
    written = names.match(spell, sheet.spells)
    name = written.name if written else spell
    paradox = names.same(name, sheet.paradoxes)
    base = written.difficulty if written and base is None else base
    return Working(name, aspect, base, paradox.amount if paradox else 0, written is not None)


def cast(
    campaign: Campaign,
    sheet: Character,
    working: Working,
    situation: Situation,
    target: Stance[Character] | None,
    dice: Dice,
) -> Casting:
    if working.prepared:
        situation = replace(situation, extras=((Bonus.read(campaign.rule(PREPARED)), "grimoire"),))
    feat = casting_feat(sheet, working.aspect, working.name)
    rolled = attempt(campaign, sheet, feat, _as_casting(situation, working.aspect), dice)
    defence = resist(campaign, target, dice) if target else None
    caster = rolled.sheet
    if _mana_cost(working.aspect):
        caster = replace(caster, mana=caster.mana - 1)
        rolled = replace(rolled, sheet=caster, implant=working.aspect.name)
    if working.base is not None:
        rolled = replace(rolled, difficulty=working.base + working.paradox + (defence.score if defence else 0))
    if rolled.roll.twist is not Twist.BANE:
        return Casting(working, rolled, defence, caster)
    return Casting(working, rolled, defence, *_strain(caster))


def _strain(caster: Character) -> tuple[Character, tuple[Hit, ...]]:
    """One Mana and one hit. With no Mana to lose, a second hit."""
    blows, hits = 1 if caster.mana else 2, []
    caster = replace(caster, mana=max(caster.mana - 1, 0))
    for _ in range(blows):
        if caster.life is Life.ALIVE:
            hits.append(hit(caster, Blow(Harm.STRAIN)))
            caster = hits[-1].sheet
    return caster, tuple(hits)
