"""All on the sheets that can bear on a roll."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bot.rules import gear, names
from bot.rules.campaign import Campaign
from bot.rules.modifiers import Applies, Modifier, applies_to
from bot.rules.notation import whole_number
from bot.rules.sheet import Item
from bot.rules.simple_d6 import house
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Gear, Sway, Track, TraitKind
from bot.rules.simple_d6.tables import Weapon

CROWD_LEAD = 2
TRAINING = "training"
ARMORY = tuple(Gear(name=weapon.value, weapon=weapon) for weapon in Weapon)


@dataclass(frozen=True)
class Edge:
    """What a modifier does."""

    dice: int = 0
    result: int = 0
    weapon: Gear | None = None
    """What an attack is made with, once this counts."""
    trait: bool = False
    """It is a Skill or a Quality, of either side."""


@dataclass(frozen=True)
class Arena:
    """What a roll is, as far as that decides what bears on it."""

    aspect: str = ""
    foes: Sequence[Character] = ()
    goes_by: Sequence[str] = ()
    """Names for an item's `helps` to fit, beside the Aspect."""
    attack: bool = False
    weapon: Gear | None = None


def in_dice(count: int) -> str:
    return f"{count} {'die' if abs(count) == 1 else 'dice'}"


def figure(edge: Edge) -> str:
    does = []
    if edge.dice:
        does.append(f"+{in_dice(edge.dice)}" if edge.dice > 0 else in_dice(edge.dice))
    if edge.result:
        does.append(f"{edge.result:+} to the result")
    if edge.weapon and edge.weapon.weapon:
        does.append(f"{edge.weapon.weapon.damage + edge.weapon.grade.damage:+} damage")
    return ", ".join(does)


def _modifier(name: str, applies: Applies, edge: Edge, when: str = "") -> Modifier[Edge]:
    return Modifier(name, figure(edge), applies, edge, when)


def crowd_favor(campaign: Campaign, sheet: Character) -> tuple[bool, bool]:
    """Whether the crowd gives +1 Initiative, and whether it gives +1 to rolls."""
    rival = campaign.get(sheet.crowd.rival, Character) if sheet.crowd else None
    if not (sheet.crowd and rival):
        return False, False
    own = sheet.track(sheet.crowd.aspect)
    other = rival.track(sheet.crowd.aspect)
    if not (own and other) or own.hp <= 0:
        return False, False
    return own.hp - other.hp >= CROWD_LEAD, own.hp >= 2 * other.hp


def fatigue(campaign: Campaign, sheet: Character, track: Track | None) -> int:
    if not (track and house.on(campaign, house.FATIGUE)) or sheet.troop or track.hp >= track.most:
        return 0
    if track.hp <= 1:
        return -2
    return -1 if track.hp <= track.most // 2 else 0


def worst_fatigue(campaign: Campaign, sheet: Character) -> int:
    return min(fatigue(campaign, sheet, track) for track in sheet.tracks)


def bearing_on(campaign: Campaign, sheet: Character, arena: Arena) -> list[Modifier[Edge]]:
    found = [*_traits(sheet), *standing_by(campaign, sheet, arena)]
    for foe in arena.foes:
        found += _openings(campaign, foe)
        found += _wards(campaign, foe, arena)
    found += _against_a_driver(campaign, arena)
    if arena.attack:
        found += _armory(sheet, arena)
    return found


def _traits(sheet: Character) -> Iterator[Modifier[Edge]]:
    for trait in sheet.traits:
        if trait.kind is not TraitKind.NEGATIVE:
            yield _modifier(trait.name, applies_to((), (), trait.when), Edge(dice=1, trait=True), trait.when)
    for effect in sheet.swayed(Sway.QUALITY):
        yield _modifier(effect.name, Applies.MAYBE, Edge(dice=effect.amount, trait=True))


def standing_by(campaign: Campaign, sheet: Character, arena: Arena) -> Iterator[Modifier[Edge]]:
    """All on the roller's sheet that can count without being named."""
    if sheet.training:
        yield _modifier(TRAINING, Applies.ALWAYS, Edge(dice=sheet.training))
    yield from carried(campaign, sheet, arena)
    yield from _condition(campaign, sheet, arena.aspect)


def _openings(campaign: Campaign, foe: Character) -> Iterator[Modifier[Edge]]:
    """An opponent's Negative Qualities."""
    secret = campaign.is_secret(foe)
    for trait in foe.traits:
        if trait.kind is TraitKind.NEGATIVE:
            opening = _modifier(trait.name, Applies.MAYBE, Edge(dice=1, trait=True), trait.when)
            yield replace(opening, bearer=foe.name, secret=secret)
    for effect in foe.swayed(Sway.NEGATIVE):
        opening = _modifier(effect.name, Applies.MAYBE, Edge(dice=effect.amount, trait=True))
        yield replace(opening, bearer=foe.name, secret=secret and not effect.seen)


def _wards(campaign: Campaign, foe: Character, arena: Arena) -> Iterator[Modifier[Edge]]:
    for effect in foe.swayed(Sway.WARD, aspect=arena.aspect):
        applies = Applies.MAYBE if effect.narrow or len(arena.foes) > 1 else Applies.ALWAYS
        ward = _modifier(effect.name, applies, Edge(dice=-effect.amount))
        yield replace(ward, bearer=foe.name, secret=campaign.is_secret(foe) and not effect.seen)


def _against_a_driver(campaign: Campaign, arena: Arena) -> Iterator[Modifier[Edge]]:
    drivers = [foe for foe in arena.foes if foe.seat and foe.seat.driving]
    if drivers and arena.aspect == campaign.record(Aspects).physical:
        applies = Applies.ALWAYS if len(drivers) == len(arena.foes) else Applies.MAYBE
        cover = _modifier("against a driver", applies, Edge(result=-1))
        yield replace(cover, secret=all(map(campaign.is_secret, drivers)))


def _condition(campaign: Campaign, sheet: Character, aspect: str) -> Iterator[Modifier[Edge]]:
    """What holds in one Aspect may apply to a roll that names none."""
    tired = sheet.owed_fatigue if sheet.owed else worst_fatigue(campaign, sheet)
    if tired:
        yield _modifier("Fatigue", Applies.ALWAYS, Edge(result=tired))
    if crowd_favor(campaign, sheet)[1]:
        yield _modifier("crowd", Applies.ALWAYS, Edge(result=1))
    for effect in sheet.effects:
        if effect.kind is Sway.RESULT and effect.aspect in ("", aspect):
            yield _modifier(effect.name, Applies.ALWAYS, Edge(result=effect.amount))
        elif effect.kind is Sway.RESULT and not aspect:
            yield _modifier(effect.name, Applies.MAYBE, Edge(result=effect.amount), f"in {effect.aspect}")


def carried(campaign: Campaign, sheet: Character, arena: Arena) -> Iterator[Modifier[Edge]]:
    """An item's bonus is dice. A weapon's type and a tool's quality count when it is taken in hand."""
    fighting = arena.attack and any(_is_physical(campaign, foe, arena.aspect) for foe in arena.foes)
    for item in sheet.items:
        dice = whole_number(item.figure) or 0
        held = _in_hand(names.same(item.name, sheet.gear), arena)
        if held and not (item.helps or item.when):
            yield _modifier(item.name, _taken_up(held, arena, fighting=fighting), replace(held, dice=dice))
            continue
        if held:
            yield _modifier(item.name, _taken_up(held, arena, fighting=fighting), held)
        if dice:
            yield _modifier(item.name, _helps(item, arena, fighting=fighting), Edge(dice=dice), item.when)


def _is_physical(campaign: Campaign, foe: Character, aspect: str) -> bool:
    return foe.is_transport or aspect == campaign.record(Aspects).physical


def _helps(item: Item, arena: Arena, *, fighting: bool) -> Applies:
    return gear.applies(item, [arena.aspect, *arena.goes_by], weapon=fighting and gear.is_weapon(item))


def _in_hand(figures: Gear | None, arena: Arena) -> Edge | None:
    if figures is None:
        return None
    if figures.weapon:
        return Edge(result=figures.weapon.hit, weapon=figures) if arena.attack else None
    if figures.is_armor or not figures.grade.damage:
        return None
    return Edge(result=figures.grade.damage)


def _taken_up(held: Edge, arena: Arena, *, fighting: bool) -> Applies:
    if held.weapon and held.weapon == arena.weapon:
        return Applies.ALWAYS
    if held.weapon and fighting:
        return Applies.MAYBE
    return Applies.IF_NAMED


def _armory(sheet: Character, arena: Arena) -> Iterator[Modifier[Edge]]:
    """The table's types of weapon, and whatever else the attack is made with that is not carried."""
    borrowed = [arena.weapon] if arena.weapon and arena.weapon not in ARMORY else []
    for each in [*borrowed, *ARMORY]:
        held = _in_hand(each, arena)
        if held and not (each in sheet.gear and names.same(each.name, sheet.items)):
            yield _modifier(each.name, _taken_up(held, arena, fighting=False), held)
