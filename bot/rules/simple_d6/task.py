"""From a sheet and its circumstances to a hand of dice. Every roll's hand is made here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.dice import MAX_DICE
from bot.rules.modifiers import Modifier, Weighed, nameable, weigh
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import house, naming
from bot.rules.simple_d6.character import Character, Gear, Sway, TraitKind, require_able
from bot.rules.simple_d6.modifiers import CROWD_LEAD as CROWD_LEAD  # noqa: PLC0414
from bot.rules.simple_d6.modifiers import Arena, Edge, bearing_on, standing_by
from bot.rules.simple_d6.modifiers import crowd_favor as crowd_favor  # noqa: PLC0414
from bot.rules.simple_d6.modifiers import fatigue as fatigue  # noqa: PLC0414
from bot.rules.simple_d6.roll import Hand
from bot.rules.simple_d6.situation import Situation as Situation  # noqa: PLC0414

KARMA = "Karma"


@dataclass(frozen=True)
class Factor:
    """Something that changes the dice, the result or the damage."""

    name: str
    amount: int = 1
    secret: bool = False
    """Its name is for the GM alone."""


@dataclass(frozen=True)
class Setup:
    sheet: Character
    """With any Karma spent."""
    hand: Hand
    named: Sequence[Factor]
    """The dice from what was named."""
    extras: Sequence[Factor]
    """The other dice, after the first."""
    shifts: Sequence[Factor]
    """What changes the result."""
    situation: Situation = Situation()  # noqa: RUF009
    labels: Sequence[str] = ()
    """What the task was called, where that is nothing on the sheet."""
    not_counted: Sequence[Modifier[Edge]] = ()
    weapon: Gear | None = None


def total(factors: Sequence[Factor]) -> int:
    return sum(factor.amount for factor in factors)


def effective(factors: Sequence[Factor]) -> list[Factor]:
    return [factor for factor in factors if factor.amount]


def strengths(sheet: Character) -> list[Factor]:
    """The Skills and Qualities that a sheet can use."""
    own = [Factor(trait.name) for trait in sheet.traits if trait.kind is not TraitKind.NEGATIVE]
    return own + [Factor(effect.name, effect.amount) for effect in sheet.swayed(Sway.QUALITY)]


def weaknesses(sheet: Character, *, secret: bool = False) -> list[Factor]:
    """Its Negative Qualities. Of a `secret` sheet's, only those that the players saw it get."""
    own = [Factor(trait.name) for trait in sheet.traits if trait.kind is TraitKind.NEGATIVE and not secret]
    return own + [Factor(e.name, e.amount) for e in sheet.swayed(Sway.NEGATIVE) if e.seen or not secret]


def usable(campaign: Campaign, sheet: Character, foes: Sequence[Character]) -> list[Factor]:
    """The Skills and Qualities, of either side, that can be offered to whoever plays `sheet`."""
    offered = nameable(bearing_on(campaign, sheet, Arena(foes=foes)), secrets=campaign.is_secret(sheet))
    return [Factor(each.name, each.effect.dice) for each in offered if each.effect.trait]


def shared(sheet: Character, using: str | None) -> list[Factor]:
    """The Skills and Qualities of a list, named for a whole group, that this sheet has."""
    own = strengths(sheet)
    return list(dict.fromkeys(filter(None, (names.match(typed, own) for typed in names.split(using, own)))))


def require_shared(sheets: Sequence[Character], using: str | None) -> None:
    """Refuse a name that nobody in the group has."""
    every = list({each.name: each for sheet in sheets for each in strengths(sheet)}.values())
    for typed in names.split(using, every):
        if not any(shared(sheet, typed) for sheet in sheets):
            names.find(typed, every, "Skill or Quality on their sheets")


def settled_feat(campaign: Campaign, sheets: Sequence[Character], feat: str) -> list[str]:
    """What a GM calls for, spelt as the sheets spell it. What nobody has is a label, unless it looks like a slip."""
    every = list({each.name: each for sheet in sheets for each in bearing_on(campaign, sheet, Arena())}.values())
    settled = []
    for typed in names.split(feat, every):
        if naming.is_quoted(typed):
            settled.append(typed[1:-1])
            continue
        found = naming.pick(typed, every, secrets=True)
        if not found:
            naming.require_no_slip(feat, typed, [each for each in every if each.effect.trait])
        settled.append(found.name if found else typed)
    return settled


def bare_hand(campaign: Campaign, dice: int, modifier: int = 0, team: int = 0) -> Hand:
    if dice < 1:
        raise Refusal("That leaves no dice, so the task is impossible. Name a Skill or Quality, if one helps.")
    if dice + team > MAX_DICE:
        raise Refusal(f"That is {dice + team} dice, and a roll has {MAX_DICE} at most.")
    six = 2 if house.on(campaign, house.CRITICALS) else 1
    return Hand(dice, modifier, six, team, house.on(campaign, house.EXPLODING))


def asked_shifts(situation: Situation) -> list[Factor]:
    """What the options, and not the sheets, do to the result."""
    shifts = [Factor("penalty" if situation.penalty > 0 else "bonus", -situation.penalty, situation.secret)]
    if situation.malus:
        shifts.append(Factor("Malus", -1))
    return shifts


def _asked_dice(situation: Situation) -> list[Factor]:
    extras = [Factor("extra" if situation.dice > 0 else "withheld", situation.dice)]
    if situation.karma:
        extras.append(Factor(KARMA))
    if situation.advanced:
        extras.append(Factor("advanced", -1))
    return extras


def _weighed(
    campaign: Campaign, sheet: Character, situation: Situation, arena: Arena
) -> tuple[naming.Reading, Weighed[Edge]]:
    """The sheets are read twice, since which items help depends on the traits that were named."""
    every = nameable(bearing_on(campaign, sheet, arena), secrets=True)
    reading = naming.read(sheet, every, situation, secrets=campaign.is_secret(sheet))
    named = [each.name for each in reading.named]
    arena = replace(arena, goes_by=[*arena.goes_by, *named, *reading.labels])
    return reading, weigh(bearing_on(campaign, sheet, arena), ", ".join(named), secrets=True)


def _one_weapon(counted: Sequence[Modifier[Edge]]) -> Gear | None:
    weapons = [each.effect.weapon for each in counted if each.effect.weapon]
    if len(weapons) > 1:
        raise Refusal(f"An attack takes one weapon. Choose {' or '.join(each.name for each in weapons)}.")
    return weapons[0] if weapons else None


def set_up(
    campaign: Campaign, sheet: Character, situation: Situation, arena: Arena, shifts: Sequence[Factor] = ()
) -> Setup:
    """The hand for a roll, whether or not the sheet is fit to make it."""
    reading, weighed = _weighed(campaign, sheet, situation, arena)
    weapon = _one_weapon(weighed.counted)
    if situation.team:
        house.require(campaign, house.TEAMWORK)
    if situation.karma:
        sheet = house.spend_karma(campaign, sheet)
    helping = [each for each in reading.named if each.effect.dice > 0]
    named = [Factor(each.name, each.effect.dice, each.secret) for each in helping]
    others = [each for each in weighed.counted if not names.same(each.name, helping)]
    extras = [Factor(each.name, each.effect.dice, each.secret) for each in others] + _asked_dice(situation)
    from_sheets = [Factor(each.name, each.effect.result, each.secret) for each in weighed.counted]
    shifts = [*asked_shifts(situation), *shifts, *from_sheets]
    dice = 1 + total(named) + total(extras)
    if situation.forced:
        dice = max(dice, 1)
    hindrances = [each.name for each in others if each.effect.dice < 0 and not each.secret]
    if dice < 1 and hindrances:
        raise Refusal(
            f"With {' and '.join(hindrances)}, that leaves no dice, so it is impossible. "
            "Name a Skill or Quality, if one helps."
        )
    hand = bare_hand(campaign, dice, total(shifts), situation.team)
    left = [each for each in weighed.not_counted if not (weapon and each.effect.weapon)]
    return Setup(sheet, hand, named, effective(extras), effective(shifts), situation, reading.labels, left, weapon)


def gather(
    campaign: Campaign,
    sheet: Character,
    situation: Situation,
    aspect: str = "",
    foes: Sequence[Character] = (),
    shifts: Sequence[Factor] = (),
    goes_by: Sequence[str] = (),
) -> Setup:
    """As `set_up`, for a roll in `aspect` that takes no carried weapon."""
    return set_up(campaign, sheet, situation, Arena(aspect, foes, goes_by), shifts)


def prepare(
    campaign: Campaign,
    sheet: Character,
    situation: Situation,
    aspect: str = "",
    foes: Sequence[Character] = (),
    shifts: Sequence[Factor] = (),
    goes_by: Sequence[str] = (),
) -> Setup:
    require_able(sheet)
    return gather(campaign, sheet, situation, aspect, foes, shifts, goes_by)


def at_a_glance(campaign: Campaign, sheet: Character, trait: Factor | None = None) -> Setup:
    """What a task would count with one trait or none, for a sheet to show. It never refuses."""
    named = [trait] if trait else []
    always = weigh(standing_by(campaign, sheet, Arena(goes_by=[each.name for each in named])), None).counted
    extras = effective([Factor(each.name, each.effect.dice) for each in always])
    shifts = effective([Factor(each.name, each.effect.result) for each in always])
    return Setup(sheet, Hand(max(1 + total(named) + total(extras), 0), total(shifts)), named, extras, shifts)
