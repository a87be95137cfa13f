"""From a sheet and its circumstances to a hand of dice."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.dice import MAX_DICE
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import effects, house
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Sway, Track, TraitKind, require_able
from bot.rules.simple_d6.roll import Hand

CROWD_LEAD = 2


@dataclass(frozen=True)
class Factor:
    """Something that changes the dice, the result or the damage."""

    name: str
    amount: int = 1


@dataclass(frozen=True)
class Situation:
    using: str | None = None
    dice: int = 0
    penalty: int = 0
    advanced: bool = False
    team: int = 0
    karma: bool = False


@dataclass(frozen=True)
class Setup:
    sheet: Character
    """With any Karma spent."""
    hand: Hand
    named: Sequence[Factor]
    """The dice from `using`."""
    extras: Sequence[Factor]
    """The other dice, after the first."""
    shifts: Sequence[Factor]
    """What changes the result."""


def total(factors: Sequence[Factor]) -> int:
    return sum(factor.amount for factor in factors)


def strengths(sheet: Character) -> list[Factor]:
    """The Skills and Qualities that a sheet can use."""
    own = [Factor(trait.name) for trait in sheet.traits if trait.kind is not TraitKind.NEGATIVE]
    return own + [Factor(effect.name, effect.amount) for effect in sheet.swayed(Sway.QUALITY)]


def weaknesses(sheet: Character, *, secret: bool = False) -> list[Factor]:
    """Its Negative Qualities. Of a `secret` sheet's, only those that the players saw it get."""
    own = [Factor(trait.name) for trait in sheet.traits if trait.kind is TraitKind.NEGATIVE and not secret]
    return own + [Factor(e.name, e.amount) for e in effects.shakeable(sheet) if e.seen or not secret]


def usable(campaign: Campaign, sheet: Character, foes: Sequence[Character]) -> list[Factor]:
    """What can be offered for `using` to whoever plays `sheet`."""
    kept = not campaign.is_secret(sheet)
    known = (each for foe in foes for each in weaknesses(foe, secret=kept and campaign.is_secret(foe)))
    return list({names.identity(each.name): each for each in (*known, *strengths(sheet))}.values())


def _named(campaign: Campaign, sheet: Character, foes: Sequence[Character], using: str | None) -> list[Factor]:
    offered, every = usable(campaign, sheet, foes), [each for foe in foes for each in weaknesses(foe)]
    found = {}
    for typed in names.split(using, [*offered, *every]):
        factor = names.exact(typed, [*offered, *every]) or names.match(typed, offered)
        if not factor and (own := names.match(typed, weaknesses(sheet))):
            raise Refusal(f"{own.name} is a Negative Quality: its die goes to whoever rolls against {sheet.name}.")
        if not factor and (power := names.match(typed, sheet.powers)):
            raise Refusal(f"{power.name} is a Power, which has a roll of its own: /sd6 power use.")
        if not (factor or offered):
            raise Refusal(f"{sheet.name} has no Skills or Qualities yet. Add them with /sd6 trait add.")
        factor = factor or names.find(typed, offered, "Skill or Quality")
        found[factor.name] = factor
    return list(found.values())


def shared(sheet: Character, using: str | None) -> list[Factor]:
    """Those of a list, named for a whole group, that this sheet has."""
    own = strengths(sheet)
    return list(dict.fromkeys(filter(None, (names.match(typed, own) for typed in names.split(using, own)))))


def require_shared(sheets: Sequence[Character], using: str | None) -> None:
    """Refuse a name that nobody in the group has."""
    every = list({each.name: each for sheet in sheets for each in strengths(sheet)}.values())
    for typed in names.split(using, every):
        if not any(shared(sheet, typed) for sheet in sheets):
            names.find(typed, every, "Skill or Quality on their sheets")


def crowd_favor(campaign: Campaign, sheet: Character) -> tuple[bool, bool]:
    """Whether the crowd gives +1 Initiative, and whether it gives +1 to rolls."""
    rival = campaign.get(sheet.crowd.rival, Character) if sheet.crowd else None
    if not (sheet.crowd and rival):
        return False, False
    own, other = sheet.track(sheet.crowd.aspect), rival.track(sheet.crowd.aspect)
    if not (own and other) or own.hp <= 0:
        return False, False
    return own.hp - other.hp >= CROWD_LEAD, own.hp >= 2 * other.hp


def fatigue(campaign: Campaign, sheet: Character, track: Track | None) -> int:
    if not (track and house.on(campaign, house.FATIGUE)) or sheet.troop or track.hp >= track.most:
        return 0
    return -2 if track.hp <= 1 else -int(track.hp <= track.most // 2)


def bare_hand(campaign: Campaign, dice: int, modifier: int = 0, team: int = 0) -> Hand:
    if dice < 1:
        raise Refusal(
            "That leaves no dice, so the task is impossible. Add the using option if a Skill or Quality helps."
        )
    if dice + team > MAX_DICE:
        raise Refusal(f"That is {dice + team} dice, and a roll has {MAX_DICE} at most.")
    return Hand(dice, modifier, 1 + house.on(campaign, house.CRITICALS), team, house.on(campaign, house.EXPLODING))


def gather(
    campaign: Campaign,
    sheet: Character,
    situation: Situation,
    aspect: str = "",
    foes: Sequence[Character] = (),
    shifts: Sequence[Factor] = (),
) -> Setup:
    """The hand for a roll in `aspect`, whether or not the sheet is fit to make it."""
    named = _named(campaign, sheet, foes, situation.using)
    if situation.team:
        house.require(campaign, house.TEAMWORK)
    if situation.karma:
        house.require(campaign, house.KARMA)
        if sheet.karma < 1:
            raise Refusal(f"{sheet.name} has no Karma to spend. A GM gives it with /sd6 karma.")
        sheet = replace(sheet, karma=sheet.karma - 1)
    extras = [
        Factor("training", sheet.training),
        Factor("extra" if situation.dice > 0 else "withheld", situation.dice),
        Factor("Karma", int(situation.karma)),
        Factor("advanced", -situation.advanced),
    ]
    driven = aspect == campaign.record(Aspects).physical and any(foe.seat and foe.seat.driving for foe in foes)
    shifts = [
        Factor("penalty" if situation.penalty > 0 else "bonus", -situation.penalty),
        *shifts,
        Factor("against a driver", -driven),
        Factor("Fatigue", fatigue(campaign, sheet, sheet.track(aspect))),
        Factor("crowd", int(crowd_favor(campaign, sheet)[1])),
        *(Factor(effect.name, effect.amount) for effect in sheet.swayed(Sway.RESULT, aspect=aspect)),
    ]
    hand = bare_hand(campaign, 1 + total(named) + total(extras), total(shifts), situation.team)
    return Setup(sheet, hand, named, [each for each in extras if each.amount], [each for each in shifts if each.amount])


def prepare(
    campaign: Campaign,
    sheet: Character,
    situation: Situation,
    aspect: str = "",
    foes: Sequence[Character] = (),
    shifts: Sequence[Factor] = (),
) -> Setup:
    require_able(sheet)
    return gather(campaign, sheet, situation, aspect, foes, shifts)
