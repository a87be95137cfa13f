"""Gaining Skills, Qualities and Powers: free at the start, and for XP afterwards."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal, Way
from bot.rules.simple_d6 import powers
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character, Trait, TraitKind, find_track, require_in_play, with_track
from bot.rules.simple_d6.powers import Currency, Power, Trick

FREE_QUALITIES, FREE_SKILLS = 1, 5


class Gain(StrEnum):
    SKILL = "Skill"
    POWER = "Power"
    HP = "HP"
    DEF = "Def"


PRICES = {Gain.SKILL: 2, Gain.POWER: 2, Gain.HP: 3, Gain.DEF: 5}
"""A Power's is for each level that it will then have."""


@dataclass(frozen=True)
class Bought:
    sheet: Character
    what: str
    cost: int
    power: Power | None = None


def free_qualities(sheet: Character) -> int:
    return max(FREE_QUALITIES - sum(t.free for t in sheet.traits if t.kind is TraitKind.QUALITY), 0)


def free_skills(sheet: Character) -> int:
    """Starting places left, which Skills and Powers share."""
    skills = sum(trait.free for trait in sheet.traits if trait.kind is TraitKind.SKILL)
    return max(FREE_SKILLS - skills - sum(power.free for power in sheet.powers), 0)


def _require_new(sheet: Character, name: str) -> None:
    if twin := names.same(name, sheet.traits) or names.same(name, sheet.powers):
        raise Refusal(f"{sheet.name} already has {twin.name}. Choose another name.")


def _no_places(sheet: Character, what: str) -> Refusal:
    ways = [Way("Buy it for 2 XP", {"buy": True})] if sheet.xp >= PRICES[Gain.SKILL] else []
    return Refusal(
        f"{sheet.name} has all five starting Skills and Powers. A new {what} costs 2 XP with /sd6 xp spend, "
        f"and {sheet.name} has {sheet.xp}.",
        *ways,
    )


def add_trait(sheet: Character, name: str, kind: TraitKind, *, granted: bool = False) -> Character:
    """Fill a starting place. When none is left, only a GM's grant will do."""
    _require_new(sheet, name)
    places = {TraitKind.QUALITY: free_qualities(sheet), TraitKind.SKILL: free_skills(sheet)}.get(kind, 0)
    if not (places or granted) and kind is TraitKind.SKILL:
        raise _no_places(sheet, "Skill")
    if not (places or granted) and kind is TraitKind.QUALITY:
        raise Refusal(
            f"{sheet.name} has the one starting Quality. Only a GM can add another. For a Skill, use /sd6 trait add."
        )
    return replace(sheet, traits=(*sheet.traits, Trait(name=name, kind=kind, free=bool(places))))


def add_power(sheet: Character, power: Power, *, granted: bool = False) -> Character:
    _require_new(sheet, power.name)
    if not (free_skills(sheet) or granted):
        raise _no_places(sheet, "Power")
    return replace(sheet, powers=(*sheet.powers, replace(power, free=bool(free_skills(sheet)))))


def reworded(sheet: Character, old: Trait, new: Trait) -> Character:
    """It keeps its place on the sheet."""
    _require_new(replace(sheet, traits=names.without(sheet.traits, old)), new.name)
    return replace(sheet, traits=names.swap(sheet.traits, old, new))


def next_level_price(power: Power) -> int:
    return PRICES[Gain.POWER] * (power.level + 1)


def funded(campaign: Campaign, power: Power, source: str | None = None, pay: Currency | None = None) -> Power:
    """Fill in what a Power acts on and how it is paid for, choosing a way that the restrictions allow."""
    aspects = campaign.record(Aspects)
    aspect = power.aspect or aspects.physical
    needs_hp = bool(power.times(Trick.GUARD)) or pay is Currency.HP
    others = [each.name for each in aspects.used if each.name != aspect]
    source = source or aspects.spirit or (others[0] if needs_hp and powers.grants_hp(power) and others else aspect)
    pay = pay or (Currency.HP if needs_hp or source != aspect else Currency.DEF)
    return replace(power, aspect=aspect, source=source, pay=pay)


def with_powers_funded(campaign: Campaign, sheet: Character) -> tuple[Character, list[str]]:
    """An imported sheet whose Powers all act on and draw on Aspects that it has, and a line on each that changed."""
    notes = []
    for power in sheet.powers:
        aspect = sheet.track(power.aspect)
        source = sheet.track(power.source)
        if source and (aspect or sheet.is_transport):
            continue
        draft = replace(power, aspect=aspect.name if aspect else "")
        try:
            fitted = powers.check(
                funded(campaign, draft, source.name, power.pay) if source else funded(campaign, draft)
            )
        except Refusal:
            fitted = funded(campaign, draft)
        sheet = replace(sheet, powers=names.put(sheet.powers, fitted))
        notes.append(f"{power.name} acts on {fitted.aspect} and costs {fitted.source} {fitted.pay}.")
    if notes:
        notes[-1] += " Change that with /sd6 power build."
    return sheet, notes


def _charge(sheet: Character, cost: int, what: str) -> Character:
    if sheet.xp < cost:
        raise Refusal(f"{what} costs {cost} XP, and {sheet.name} has {sheet.xp}. A GM gives more with /sd6 xp award.")
    return replace(sheet, xp=sheet.xp - cost)


def spend(campaign: Campaign, sheet: Character, on: Gain, name: str | None, aspect: str | None) -> Bought:
    require_in_play(sheet)
    if on in (Gain.HP, Gain.DEF):
        return _toughen(sheet, on, aspect)
    if not name:
        raise Refusal(f"Which {on}? Add the name option.")
    if on is Gain.POWER and (known := names.same(name, sheet.powers)):
        power = powers.raised(known)
        what = f"Level {power.level} of {power.name}"
        cost = next_level_price(known)
        return Bought(replace(_charge(sheet, cost, what), powers=names.put(sheet.powers, power)), what, cost, power)
    _require_new(sheet, name)
    paid = _charge(sheet, PRICES[on], f"A new {on}")
    if on is Gain.SKILL:
        return Bought(replace(paid, traits=(*sheet.traits, Trait(name=name))), f"the Skill {name}", PRICES[on])
    power = funded(campaign, Power(name=name, aspect=find_track(sheet, aspect).name if aspect else ""))
    return Bought(replace(paid, powers=(*sheet.powers, power)), f"the Power {name}", PRICES[on], power)


def _toughen(sheet: Character, on: Gain, aspect: str | None) -> Bought:
    if not aspect:
        ways = (Way(track.name, {"aspect": track.name}) for track in sheet.tracks)
        raise Refusal(f"Which Aspect gains the {on}? Pick one here, or add the aspect option.", *ways)
    track = find_track(sheet, aspect)
    paid = _charge(sheet, PRICES[on], f"Extra {on}")
    if on is Gain.HP:
        track = replace(track, hp=track.hp + 1, most=track.most + 1)
    else:
        track = replace(track, defense=track.defense + 1)
    return Bought(with_track(paid, track), f"+1 {track.name} {on}", PRICES[on])


def choose_start(sheet: Character, quality: str, skills: Sequence[str]) -> Character:
    if not (quality or skills):
        raise Refusal("Write a Quality, some Skills, or both.")
    if len(skills) > free_skills(sheet):
        raise Refusal(f"That is too many Skills: {sheet.name} has room for {free_skills(sheet)}.")
    if quality:
        sheet = add_trait(sheet, quality, TraitKind.QUALITY)
    for name in skills:
        sheet = add_trait(sheet, name, TraitKind.SKILL)
    return sheet


@dataclass(frozen=True)
class Design:
    """What to change about a Power. None leaves that as it is."""

    effects: str | None = None
    aspect: str | None = None
    source: str | None = None
    pay: Currency | None = None
    label: str | None = None
    level: int | None = None


def designed(campaign: Campaign, sheet: Character, draft: Power, design: Design) -> Power:
    """Once a Power has effects, it keeps its way of paying until that is changed."""
    source = find_track(sheet, design.source).name if design.source else None
    pay = design.pay
    if draft.effects and sheet.track(draft.source):
        source = source or draft.source
        pay = pay or draft.pay
    draft = replace(
        draft,
        level=design.level or draft.level,
        effects=powers.read_effects(design.effects) if design.effects else draft.effects,
        aspect=find_track(sheet, design.aspect).name if design.aspect else draft.aspect,
        label=design.label or draft.label,
    )
    return powers.check(funded(campaign, draft, source, pay))


def learn(campaign: Campaign, sheet: Character, power: Power, *, buy: bool, granted: bool) -> Character:
    """Rework a known Power. A new one is bought with XP, or else takes a starting place."""
    if not names.same(power.name, sheet.powers):
        if not buy:
            return add_power(sheet, power, granted=granted)
        sheet = spend(campaign, sheet, Gain.POWER, power.name, None).sheet
    return replace(sheet, powers=names.put(sheet.powers, power))
