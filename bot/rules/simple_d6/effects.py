"""Timed effects. A turn is a Beat."""

from dataclasses import replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.clock import Unit
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6.character import Character, Effect, Sway, find_track, with_track

MAX_TURNS = 6
"""Anything longer lasts for the rest of the Scene."""
UNTIMED = (Sway.NEGATIVE, Sway.MENTAL)
"""Unless given turns, these outlast the Scene: one is shaken off, and the other ends when HP comes back."""
_GUARDS = (Sway.DEF, Sway.COST, Sway.SHIELD)
_SIGNED = (Sway.DEF, Sway.INITIATIVE, Sway.DAMAGE, Sway.RESULT)
_HARMFUL = (Sway.NEGATIVE, Sway.STUN, Sway.BLEED, Sway.MENTAL)


def debuffs(sheet: Character) -> list[Effect]:
    return [e for e in sheet.effects if e.kind is not Sway.COST and (e.kind in _HARMFUL or e.amount < 0)]


def buffs(sheet: Character) -> list[Effect]:
    return [effect for effect in sheet.effects if effect.kind not in _HARMFUL and effect.amount > 0]


def shakeable(sheet: Character) -> list[Effect]:
    return [effect for effect in sheet.effects if effect.kind is Sway.NEGATIVE]


def without(sheet: Character, *gone: Effect) -> Character:
    return replace(sheet, effects=tuple(effect for effect in sheet.effects if effect not in gone)) if gone else sheet


def lay(campaign: Campaign, sheet: Character, effect: Effect) -> tuple[Character, Effect]:
    """Put an effect on a sheet. Negative Qualities and costs stack, and anything else of one name is renewed."""
    effect = _timed(campaign, sheet, effect)
    twin = names.same(effect.name, sheet.effects)
    if twin and (effect.kind is Sway.COST or (twin.kind, twin.aspect) != (effect.kind, effect.aspect)):
        effect = replace(effect, name=names.unused(effect.name, sheet.effects))
    elif twin and effect.kind is Sway.NEGATIVE:
        effect = replace(effect, amount=min(twin.amount + effect.amount, 100))
    return replace(sheet, effects=names.put(sheet.effects, effect)), effect


def _timed(campaign: Campaign, sheet: Character, effect: Effect) -> Effect:
    """Make a turn worth a whole turn to a bearer whose own has already come in this Beat."""
    if effect.turns is None or effect.turns > MAX_TURNS:
        return replace(effect, turns=None)
    fighter = campaign.record(Order).fighter(sheet.id)
    if fighter is None or effect.kind is Sway.BLEED:
        return effect
    had_turn = fighter.acted or fighter.acting
    if effect.kind in _GUARDS:
        return replace(effect, lingers=had_turn)
    if had_turn or effect.kind is Sway.INITIATIVE:
        return replace(effect, turns=effect.turns + 1)
    return effect


def age(sheet: Character, unit: Unit) -> tuple[Character, list[str]]:
    news = []
    kept = []
    for effect in sheet.effects:
        track = sheet.track(effect.aspect) or sheet.tracks[0]
        if effect.kind is Sway.BLEED and unit is Unit.BEAT and track.hp > 0:
            track = replace(track, hp=max(track.hp - abs(effect.amount), 0))
            sheet = with_track(sheet, track)
            lost = " and that contest is lost" if track.hp == 0 else ""
            news.append(f"{effect.name} leaves {track.name} HP {track.hp}/{track.most}{lost}")
        outlasts_scenes = effect.kind in UNTIMED and not effect.passing
        if effect.turns is None and (unit is Unit.BEAT or outlasts_scenes):
            kept.append(effect)
        elif unit is Unit.BEAT and effect.turns and (effect.turns > 1 or effect.lingers):
            kept.append(replace(effect, turns=effect.turns - 1))
            if effect.turns == 1:
                news.append(f"{effect.name} ends as their turn begins")
        else:
            news.append(f"{effect.name} ends")
    return (replace(sheet, effects=tuple(kept)) if sheet.effects else sheet), news


def lapsed(campaign: Campaign, sheet: Character) -> list[Effect]:
    """The effects that something other than the clock has ended."""
    fighter = campaign.record(Order).fighter(sheet.id)
    waiting = fighter is not None and not (fighter.acted or fighter.acting)
    return [
        effect
        for effect in sheet.effects
        if (effect.turns == 0 and not waiting)
        or (effect.kind is Sway.MENTAL and (sheet.track(effect.aspect) or sheet.tracks[0]).hp > 0)
    ]


def impose(campaign: Campaign, sheet: Character, effect: Effect) -> tuple[Character, Effect]:
    """Lay an effect by the GM's say. The players do not see one put on a secret sheet."""
    if effect.amount == 0 or (effect.amount < 0 and effect.kind not in _SIGNED):
        raise Refusal(f"An amount of {effect.amount} means nothing for {effect.kind}. Give 1 or more.")
    if effect.kind is Sway.MENTAL and find_track(sheet, effect.aspect).hp > 0:
        raise Refusal(f"A Mental effect holds only at 0 HP, and {sheet.name} has more. Use the kind Other.")
    return lay(campaign, sheet, replace(effect, seen=not campaign.is_secret(sheet)))


def shake(sheet: Character, held: Effect, dos: int) -> Character:
    """Any success ends it."""
    return without(sheet, held) if dos else sheet
