"""Casting a spell, and its strain."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d6.attempt import Attempt, attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Harm, Life, Spell, require_able
from bot.rules.atomic_d6.contest import COUNTERSPELL, Side, Stance, exposed, resist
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


def is_casting(feat: names.Named) -> bool:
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
class Aim:
    """How a casting fared against one target."""

    target: Character
    """As the casting left it."""
    defence: Side[Character] | None
    resistance: int | None
    succeeded: bool
    strain: tuple[Hit, ...] = ()
    """From a Counterspell."""


@dataclass(frozen=True)
class Casting:
    working: Working
    attempt: Attempt[Character]
    """Its difficulty is the Spell Resistance, or with several targets the lowest."""
    defence: Side[Character] | None
    caster: Character
    """After any strain."""
    strain: tuple[Hit, ...] = ()
    aims: tuple[Aim, ...] = ()


def _mana_cost(aspect: Aspect) -> int:
    return int(bool(aspect.implant and aspect.implant.costs_mana))


def require_school(sheet: Character) -> None:
    if not sheet.is_caster:
        way = Way("Add a spellcasting Aspect", {"character": sheet.id}, "aspect.school")
        raise Refusal(f"{sheet.name} needs an Aspect with a school of magic to cast. Add one with /aspect add.", way)


def schools_called(sheet: Character, typed: str | None) -> list[Aspect]:
    """The spellcasting Aspects of that school, or the one of that name. With nothing typed, all of them."""
    every = [aspect for aspect in sheet.aspects if aspect.school]
    if not typed:
        return every
    by_school = [aspect for aspect in every if names.key(aspect.school) == names.key(typed)]
    return by_school or [names.find(typed, every, "school or spellcasting Aspect")]


def casting_aspect(sheet: Character, typed: str | None = None) -> Aspect:
    """The one named, else the first that works. One that costs nothing comes before an implant."""
    require_school(sheet)
    schools = schools_called(sheet, typed)
    working = [aspect for aspect in schools if not sheet.lapse(aspect) and sheet.mana >= _mana_cost(aspect)]
    if not working:
        state = sheet.lapse(schools[0]) or "out of Mana"
        raise Refusal(f"{sheet.name} casts through {schools[0].name}, which is {state}. See /rules implants.")
    return min(working, key=lambda aspect: (aspect.implant is not None, aspect.broad))


def casting_feat(sheet: Character, aspect: Aspect, name: str) -> Feat:
    """A direct Feat of the Aspect, with any standing Malus and fixed bonus of its Spellcraft row."""
    rows = (feat for feat in sheet.feats if is_casting(feat) and feat.aspect in ("", aspect.name))
    return replace(next(rows, Feat(name=name)), name=name, relation=Relation.DIRECT, aspect=aspect.name, also=())


def as_casting(situation: Situation, aspect: Aspect) -> Situation:
    return replace(situation, aliases=(*CASTING_FEATS, aspect.school))


def passive_casting(sheet: Character, aspect: Aspect) -> int:
    return pool_for(sheet, casting_feat(sheet, aspect, CASTING_FEATS[0]), as_casting(Situation(), aspect)).passive


def require_clear(sheet: Character, spell: str, base: int | None, through: str | None, *, improvised: bool) -> None:
    """Ask, where it is not clear which spell is meant, or which school casts it."""
    require_able(sheet)
    require_school(sheet)
    written = _written(sheet, spell, improvised=improvised)
    if written and base is not None and not names.exact(spell, [written]):
        ways: tuple[Way, ...] = (
            Way(written.name, {"spell": written.name}),
            Way(f"A new spell: {spell}", {"improvised": True}),
        )
        raise Refusal(f"Is “{spell}” short for {written.name}, or a new spell?", *ways)
    schools = {names.key(aspect.school): aspect.school for aspect in sheet.aspects if aspect.school}
    if len(schools) > 1 and not (through or (written and names.key(written.school) in schools)):
        ways = tuple(Way(school, {"aspect": school}) for school in schools.values())
        raise Refusal(f"Which school casts {written.name if written else spell}?", *ways)


def _written(sheet: Character, spell: str, *, improvised: bool) -> Spell | None:
    return names.exact(spell, sheet.spells) if improvised else names.match(spell, sheet.spells)


def begin(
    campaign: Campaign, sheet: Character, spell: str, base: int | None, through: str | None, *, improvised: bool = False
) -> Working:
    """Check that a spell can be cast, and find what the sheet says of it."""
    require_able(sheet)
    written = _written(sheet, spell, improvised=improvised)
    if (
        written
        and written.school
        and not through
        and any(names.key(a.school) == names.key(written.school) for a in sheet.aspects)
    ):
        through = written.school
    aspect = casting_aspect(sheet, through)
    if not sheet.mana and campaign.rule(NO_MANA) == "forbid":
        raise Refusal(f"{sheet.name} has no Mana, and this campaign forbids casting then. A new Sequence restores it.")
    name = written.name if written else spell
    paradox = names.same(name, sheet.paradoxes)
    base = written.difficulty if written and base is None else base
    return Working(name, aspect, base, paradox.amount if paradox else 0, written is not None)


def footing(campaign: Campaign, sheet: Character, working: Working, situation: Situation) -> tuple[Feat, Situation]:
    """A casting as the Feat that it is rolled as."""
    if working.prepared:
        situation = replace(situation, extras=(*situation.extras, (Bonus.read(campaign.rule(PREPARED)), "grimoire")))
    return casting_feat(sheet, working.aspect, working.name), as_casting(
        replace(situation, attack=False), working.aspect
    )


def cast(
    campaign: Campaign,
    sheet: Character,
    working: Working,
    situation: Situation,
    target: Stance[Character] | None,
    dice: Dice,
) -> Casting:
    return cast_at(campaign, sheet, working, situation, [target] if target else [], dice)


def cast_at(
    campaign: Campaign,
    sheet: Character,
    working: Working,
    situation: Situation,
    targets: Sequence[Stance[Character] | Character],
    dice: Dice,
) -> Casting:
    """One roll and one risk of strain, against each target's own Resistance. A bare sheet does not resist."""
    feat, situation = footing(campaign, sheet, working, situation)
    rolled = _paid(attempt(campaign, _remembering(sheet, working), feat, situation, dice), working.aspect)
    aims = tuple(_aim(campaign, rolled, working, target, dice) for target in targets)
    if working.base is not None:
        resistances = [aim.resistance for aim in aims if aim.resistance is not None]
        rolled = replace(rolled, difficulty=min(resistances, default=working.base + working.paradox))
    caster, strain = _strained(rolled)
    return Casting(working, rolled, aims[0].defence if aims else None, caster, strain, aims)


def _remembering(sheet: Character, working: Working) -> Character:
    """The grimoire keeps the school that a caster of several chose for a spell."""
    written = names.same(working.name, sheet.spells)
    several = len({names.key(aspect.school) for aspect in sheet.aspects if aspect.school}) > 1
    if not (written and several) or written.school == working.aspect.school:
        return sheet
    return replace(sheet, spells=names.put(sheet.spells, replace(written, school=working.aspect.school)))


def _paid(rolled: Attempt[Character], aspect: Aspect) -> Attempt[Character]:
    if not _mana_cost(aspect):
        return rolled
    return replace(rolled, sheet=replace(rolled.sheet, mana=rolled.sheet.mana - 1), implant=aspect.name)


def _strained(rolled: Attempt[Character]) -> tuple[Character, tuple[Hit, ...]]:
    return _strain(rolled.sheet) if rolled.roll.twist is Twist.BANE else (rolled.sheet, ())


def _aim(
    campaign: Campaign, rolled: Attempt[Character], working: Working, target: Stance[Character] | Character, dice: Dice
) -> Aim:
    defence = None
    strain: tuple[Hit, ...] = ()
    if isinstance(target, Character):
        sheet = target
    elif is_counterspell(target.feat.name):
        defence, strain = _counter(campaign, exposed(target, rolled.pool), dice)
        sheet = defence.sheet
    else:
        defence = resist(campaign, exposed(target, rolled.pool), dice)
        sheet = defence.sheet
    if working.base is None:
        return Aim(sheet, defence, None, succeeded=False, strain=strain)
    resistance = working.base + working.paradox + (defence.score if defence else 0)
    return Aim(sheet, defence, resistance, rolled.roll.successes >= resistance, strain)


def is_counterspell(name: str) -> bool:
    return names.key(name) == names.key(COUNTERSPELL)


def countering(campaign: Campaign, sheet: Character, situation: Situation) -> tuple[Working, Feat, Situation]:
    """A Counterspell is a casting of its own. This refuses one who cannot cast."""
    working = begin(campaign, sheet, COUNTERSPELL, None, None, improvised=True)
    return working, *footing(campaign, sheet, working, replace(situation, resisting=True, keep=False))


def _counter(campaign: Campaign, stance: Stance[Character], dice: Dice) -> tuple[Side[Character], tuple[Hit, ...]]:
    working, feat, situation = countering(campaign, stance.sheet, stance.situation)
    rolled = _paid(attempt(campaign, stance.sheet, feat, situation, dice), working.aspect)
    sheet, strain = _strained(rolled)
    return Side(sheet, rolled.pool, rolled), strain


def _strain(caster: Character) -> tuple[Character, tuple[Hit, ...]]:
    """One Mana and one hit. With no Mana to lose, a second hit."""
    blows = 1 if caster.mana else 2
    hits = []
    caster = replace(caster, mana=max(caster.mana - 1, 0))
    for _ in range(blows):
        if caster.life is Life.ALIVE:
            hits.append(hit(caster, Blow(Harm.STRAIN)))
            caster = hits[-1].sheet
    return caster, tuple(hits)
