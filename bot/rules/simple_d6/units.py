"""Massed units: pooled HP, a die for each member, and the simplified clash."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules.campaign import Campaign
from bot.rules.dice import MAX_DICE, Dice
from bot.rules.modifiers import Applies, Modifier
from bot.rules.order import Fighter
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import attack, exchange, harm, task
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import COMBAT, Character, Track, Troop, require_able, require_in_play
from bot.rules.simple_d6.harm import Blow
from bot.rules.simple_d6.modifiers import TRAINING, Arena, Edge, bearing_on
from bot.rules.simple_d6.roll import Roll, degree, throw
from bot.rules.simple_d6.task import Factor, Setup, Situation

_MOST_REROLLED, _MASTERY = 3, 4
_PER_OUTNUMBERING = 10


@dataclass(frozen=True)
class Volley:
    first: tuple[int, ...]
    again: tuple[int | None, ...]
    """The re-roll of each die that had one."""

    @property
    def kept(self) -> list[int]:
        return [max(face, second or 0) for face, second in zip(self.first, self.again, strict=True)]


@dataclass(frozen=True)
class Massed:
    unit: Character
    volley: Volley
    hits: int
    damage: int
    blow: Blow
    setup: Setup | None = None


@dataclass(frozen=True)
class Clash:
    setup: Setup
    roll: Roll
    bonuses: Sequence[Factor]
    damage: int | None
    blow: Blow


def muster(campaign: Campaign, sheet: Character, size: int, defense: int, skills: int, troop: Troop) -> Character:
    pool = size * troop.each
    track = Track(name=campaign.record(Aspects).physical, hp=pool, most=pool, defense=defense)
    return replace(sheet, tracks=(track,), training=skills, troop=replace(troop, counted=size, mark=size))


def troop_of(sheet: Character) -> Troop:
    if sheet.troop is None:
        raise Refusal(f"{sheet.name} is not a massed unit. A GM raises one with /sd6 unit create.")
    return sheet.troop


def volley(count: int, skills: int, dice: Dice) -> Volley:
    """A die each, then one re-roll for each die no higher than the number of Skills, up to 3."""
    first = dice.pool(count)
    return Volley(first, tuple(dice.roll() if face <= min(skills, _MOST_REROLLED) else None for face in first))


def _ready(unit: Character, target: Character) -> Troop:
    troop = troop_of(unit)
    require_able(unit)
    attack.require_target(unit, target)
    if troop.morale <= 0:
        raise Refusal(f"{unit.name} has no Morale left, and has to fall back: /sd6 unit retreat.")
    return troop


def take_hits(campaign: Campaign, target: Character, track: Track, hits: Sequence[int]) -> Blow:
    """A unit's Def comes off the total once for each hit. One character's comes off each hit by itself."""
    defense = target.defense(track)
    if target.troop:
        return harm.lose(campaign, target, track, max(sum(hits) - len(hits) * defense, 0), defense)
    karma = harm.bad_karma(campaign, target)
    return harm.lose(campaign, target, track, sum(max(hit + karma - defense, 0) for hit in hits), defense)


def _set_up(campaign: Campaign, unit: Character, target: Character, situation: Situation) -> Setup:
    weapon = troop_of(unit).weapon
    shifts = [Factor(weapon.value, weapon.hit)] if weapon else []
    setup = task.gather(campaign, unit, situation, unit.tracks[0].name, [target], shifts, ["Attack"])
    return replace(setup, sheet=exchange.strike(campaign, setup.sheet))


def massed_attack(
    campaign: Campaign,
    unit: Character,
    target: Character,
    attackers: int | None,
    dice: Dice,
    situation: Situation | None = None,
) -> Massed:
    """Each member has one die, so only what shifts the result can count."""
    troop = _ready(unit, target)
    standing = unit.owed or unit.standing
    count = attackers or standing
    if count > standing:
        raise Refusal(f"{unit.name} has only {standing} standing.")
    if count > MAX_DICE:
        raise Refusal(f"A roll has {MAX_DICE} dice at most. Send fewer with attackers, or use /sd6 unit clash.")
    setup = _set_up(campaign, unit, target, replace(situation or Situation(), forced=True))
    unused = [each for each in (*setup.named, *setup.extras) if each.name != TRAINING]
    left = [Modifier(each.name, "one die a member", Applies.MAYBE, Edge(), secret=each.secret) for each in unused]
    setup = replace(setup, not_counted=[*left, *setup.not_counted])
    rolled = volley(count, unit.training, dice)
    bonus = troop.weapon.damage if troop.weapon else 0
    mastery = 1 if unit.training >= _MASTERY else 0
    scores = [degree(face + setup.hand.modifier) + mastery for face in rolled.kept]
    hits = [max(dos + bonus, 0) for dos in scores if dos]
    track = target.track(unit.tracks[0].name) or target.track(COMBAT) or target.tracks[0]
    return Massed(setup.sheet, rolled, len(hits), sum(hits), take_hits(campaign, target, track, hits), setup)


def clash(
    campaign: Campaign,
    unit: Character,
    target: Character,
    dice: Dice,
    *,
    flanking: bool = False,
    situation: Situation | None = None,
) -> Clash:
    """The simplified resolution: one attack for the whole unit, and each point of damage fells a member."""
    troop = _ready(unit, target)
    theirs = troop_of(target)
    track = target.tracks[0]
    setup = _set_up(campaign, unit, target, situation or Situation())
    bonuses = [Factor(troop.weapon.value, troop.weapon.damage)] if troop.weapon else []
    lead = (unit.owed or unit.standing) - target.standing
    bonuses.append(Factor("numbers", max(lead, 0) // _PER_OUTNUMBERING))
    if flanking:
        bonuses.append(Factor("flanking"))
    roll = throw(setup.hand, dice)
    defense = target.defense(track)
    damage = max(roll.dos + task.total(bonuses), 0) if roll.dos else None
    fallen = 0 if damage is None else max(damage - defense, 0)
    blow = harm.lose(campaign, target, track, fallen * theirs.each, defense)
    return Clash(setup, roll, task.effective(bonuses), damage, blow)


def sixes_for(side: Sequence[Character], using: str | None, dice: Dice) -> int:
    """Unified initiative: a die for each combatant, though no more than a roll's limit for one unit."""
    rolled = (volley(min(s.standing, MAX_DICE), s.training + len(task.shared(s, using)), dice) for s in side)
    return sum(each.kept.count(6) for each in rolled)


@dataclass(frozen=True)
class Side:
    sheets: Sequence[Character]
    sixes: int


def unified(sides: Sequence[Sequence[Character]], using: str | None, dice: Dice) -> list[Side]:
    """The sides, the one with more 6s first."""
    everyone = [sheet for side in sides for sheet in side]
    for sheet in everyone:
        require_in_play(sheet)
    task.require_shared(everyone, using)
    return sorted((Side(side, sixes_for(side, using, dice)) for side in sides), key=lambda side: -side.sixes)


def line_up(sides: Sequence[Side]) -> tuple[Fighter, ...]:
    """A side acts together, and so do two that rolled alike."""
    fighters = []
    above = None
    for side in sides:
        for sheet in side.sheets:
            fighters.append(Fighter(sheet=sheet.id, tied=side.sixes == above))
            above = side.sixes
    return tuple(fighters)


def beside_the_point(campaign: Campaign, sheet: Character) -> list[Modifier[Edge]]:
    """What would count in an ordinary roll for Initiative, where a unified one counts only 6s and Skills."""
    every = bearing_on(campaign, sheet, Arena(goes_by=["Initiative"]))
    return [each for each in every if each.applies is Applies.ALWAYS and each.name != TRAINING]
