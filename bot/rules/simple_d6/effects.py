"""Timed effects. In an order they count their bearer's turns, and outside one they count Beats."""

from collections.abc import Iterable
from dataclasses import replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.clock import Unit
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import exchange
from bot.rules.simple_d6.character import Character, Effect, Sway, find_track, with_track

MAX_TURNS = 6
"""Anything longer lasts for the rest of the Scene."""
UNTIMED = (Sway.NEGATIVE, Sway.BLIGHT, Sway.MENTAL)
"""Unless given turns, these outlast the Scene: two are shaken off, and the last ends when HP comes back."""
_GUARDS = (Sway.DEF, Sway.SHIELD, Sway.WARD)
_SIGNED = (Sway.DEF, Sway.INITIATIVE, Sway.DAMAGE, Sway.ATTACKS, Sway.RESULT)
_HARMFUL = (Sway.NEGATIVE, Sway.STUN, Sway.BLEED, Sway.MENTAL, Sway.BLIGHT)


def debuffs(sheet: Character) -> list[Effect]:
    return [e for e in sheet.effects if e.kind is not Sway.COST and (e.kind in _HARMFUL or e.amount < 0)]


def buffs(sheet: Character) -> list[Effect]:
    return [effect for effect in sheet.effects if effect.kind not in _HARMFUL and effect.amount > 0]


def shakeable(sheet: Character) -> list[Effect]:
    return [effect for effect in sheet.effects if effect.kind in (Sway.NEGATIVE, Sway.BLIGHT)]


def without(sheet: Character, *gone: Effect) -> Character:
    return replace(sheet, effects=tuple(effect for effect in sheet.effects if effect not in gone)) if gone else sheet


def lay(campaign: Campaign, sheet: Character, effect: Effect) -> tuple[Character, Effect]:
    """Put an effect on a sheet. Negative Qualities and costs stack, and anything else of one name is renewed."""
    if effect.turns and effect.turns > MAX_TURNS:
        effect = replace(effect, turns=None)
    if effect.kind is Sway.STUN:
        sheet = exchange.caught(campaign, sheet)
    twin = names.same(effect.name, sheet.effects)
    if twin and (effect.kind is Sway.COST or (twin.kind, twin.aspect) != (effect.kind, effect.aspect)):
        effect = replace(effect, name=names.unused(effect.name, sheet.effects))
    elif twin and effect.kind is Sway.NEGATIVE:
        effect = replace(effect, amount=min(twin.amount + effect.amount, 100))
    return replace(sheet, effects=names.put(sheet.effects, effect)), effect


def given(campaign: Campaign, effect: Effect, giver: Character, bearer: Character) -> Effect:
    """A guard matters on other people's turns, so one put on someone else holds until its giver is up again."""
    order = campaign.record(Order)
    theirs = order.fighter(bearer.id)
    if effect.kind in _GUARDS and giver.id != bearer.id and order.fighter(giver.id) and theirs and not theirs.acting:
        return replace(effect, giver=giver.id)
    return effect


def without_costs(sheet: Character) -> Character:
    return without(sheet, *(effect for effect in sheet.effects if effect.kind is Sway.COST))


def _having(sheet: Character, effects: Iterable[Effect]) -> Character:
    kept = tuple(effects)
    return sheet if kept == sheet.effects else replace(sheet, effects=kept)


def begin_turn(sheet: Character) -> Character:
    sheet = without_costs(sheet)
    return _having(sheet, (replace(e, counting=bool(e.turns) or e.kind is Sway.BLEED) for e in sheet.effects))


def end_turn(sheet: Character) -> tuple[Character, list[str]]:
    sheet, news = _bleed(sheet, [effect for effect in sheet.effects if effect.counting])
    kept = []
    for effect in sheet.effects:
        if not (effect.counting and effect.turns):
            kept.append(effect)
        elif effect.turns > 1 or effect.giver:
            kept.append(replace(effect, turns=effect.turns - 1, counting=False))
        else:
            news.append(f"{effect.name} ends")
    return _having(sheet, kept), news


def between_orders(sheet: Character) -> Character:
    sheet = without_costs(sheet)
    return _having(sheet, (replace(e, counting=False, giver=None) for e in sheet.effects if e.turns != 0))


def _bleed(sheet: Character, due: Iterable[Effect]) -> tuple[Character, list[str]]:
    news = []
    for effect in due:
        track = sheet.track(effect.aspect) or sheet.tracks[0]
        if effect.kind is Sway.BLEED and track.hp > 0:
            track = replace(track, hp=max(track.hp - abs(effect.amount), 0))
            sheet = with_track(sheet, track)
            lost = " and that contest is lost" if track.hp == 0 else ""
            news.append(f"{effect.name} leaves {track.name} HP {track.hp}/{track.most}{lost}")
    return sheet, news


def age(sheet: Character, unit: Unit) -> tuple[Character, list[str]]:
    sheet, news = _bleed(sheet, sheet.effects if unit is Unit.BEAT else ())
    kept = []
    for effect in sheet.effects:
        outlasts_scenes = effect.kind in UNTIMED and not effect.passing
        if effect.turns is None and (unit is Unit.BEAT or outlasts_scenes):
            kept.append(effect)
        elif unit is Unit.BEAT and effect.turns and effect.turns > 1:
            kept.append(replace(effect, turns=effect.turns - 1, counting=False))
        else:
            news.append(f"{effect.name} ends")
    return _having(sheet, kept), news


def has_a_turn(sheet: Character) -> bool:
    return sheet.in_play and not (sheet.beaten_in or sheet.swayed(Sway.STUN))


def _is_awaited(campaign: Campaign, key: str) -> bool:
    """Whether that sheet has a turn to come in the running order."""
    fighter = campaign.record(Order).fighter(key)
    sheet = campaign.get(key, Character)
    return bool(fighter and sheet and not fighter.acting and has_a_turn(sheet))


def lapsed(campaign: Campaign, sheet: Character) -> list[Effect]:
    """The effects that something other than the clock has ended."""
    return [
        effect
        for effect in sheet.effects
        if (effect.turns == 0 and not _is_awaited(campaign, effect.giver or sheet.id))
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
