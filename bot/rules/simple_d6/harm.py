"""Losing HP and getting it back."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import effects, exchange, house
from bot.rules.simple_d6.aspects import regenerates
from bot.rules.simple_d6.character import (
    COMBAT,
    SPEED,
    Character,
    Sway,
    Track,
    require_able,
    require_in_play,
    with_track,
)

FATE_HP = 2


@dataclass(frozen=True)
class Blow:
    before: Character
    sheet: Character
    track: Track
    """As the blow left it."""
    defense: int
    shielded: int
    taken: int
    karma: int = 0

    @property
    def felled(self) -> bool:
        return self.track.hp <= 0 < (self.before.track(self.track.name) or self.track).hp


def lose(campaign: Campaign, sheet: Character, track: Track, damage: int, defense: int = 0) -> Blow:
    """Take damage from which `defense` has already come off. Shields soak it up first."""
    before = sheet
    left = damage
    for shield in sheet.swayed(Sway.SHIELD, aspect=track.name):
        soaked = min(max(shield.amount, 0), left)
        worn = replace(shield, amount=shield.amount - soaked)
        left -= soaked
        kept = names.swap(sheet.effects, shield, worn) if worn.amount else names.without(sheet.effects, shield)
        sheet = replace(sheet, effects=kept)
    mortal = house.on(campaign, house.VITALITY) and not sheet.troop and track.name != SPEED
    after = replace(track, hp=track.hp - left if mortal else max(track.hp - left, min(track.hp, 0)))
    if left:
        sheet = with_track(exchange.caught(campaign, sheet), after)
    return Blow(before, sheet, after, defense, damage - left, left)


def bad_karma(campaign: Campaign, sheet: Character) -> int:
    """What negative Karma adds to each hit."""
    return int(sheet.karma < 0 and house.on(campaign, house.KARMA))


def strike(campaign: Campaign, sheet: Character, track: Track, damage: int | None, pierce: int = 0) -> Blow:
    """Take a hit, less Def. None is a miss."""
    defense = sheet.defense(track)
    defense -= min(pierce, max(defense, 0))
    if damage is None:
        return lose(campaign, sheet, track, 0, defense)
    karma = bad_karma(campaign, sheet)
    return replace(lose(campaign, sheet, track, max(damage + karma - defense, 0), defense), karma=karma)


def recoil(campaign: Campaign, attacker: Character, target: Character, aspect: str) -> tuple[Character, Blow] | None:
    """The target with its Thorns spent, and what they did to its attacker. A miss sets them off too."""
    thorns = target.swayed(Sway.THORNS, aspect=aspect)
    if not (thorns and attacker.in_play):
        return None
    track = attacker.track(aspect) or attacker.track(COMBAT) or attacker.tracks[0]
    return effects.without(target, *thorns), strike(campaign, attacker, track, sum(each.amount for each in thorns))


def restore(sheet: Character, track: Track, amount: int) -> Character:
    return with_track(sheet, replace(track, hp=min(track.hp + amount, track.most)))


def hurt(sheet: Character) -> list[Track]:
    return [track for track in sheet.tracks if track.hp < track.most]


def require_hurt(sheet: Character, track: Track) -> None:
    if track.hp >= track.most:
        raise Refusal(f"{sheet.name} has nothing to regain: {track.name} is at HP {track.hp}/{track.most}.")


def heal(sheet: Character, track: Track | None, amount: int | None) -> Character:
    """With no track, all of them. With no amount, in full."""
    require_in_play(sheet)
    for each in [track] if track else hurt(sheet) or sheet.tracks[:1]:
        require_hurt(sheet, each)
        sheet = restore(sheet, each, amount or each.most - each.hp)
    return sheet


def regenerating(campaign: Campaign, sheet: Character) -> list[Track]:
    return [track for track in sheet.tracks if regenerates(campaign, sheet, track.name)]


def restful(campaign: Campaign, sheet: Character) -> list[Track]:
    """The tracks that a turn of concentration would help."""
    return [track for track in regenerating(campaign, sheet) if track.hp < track.most and sheet.defense(track) > 0]


def concentrate(campaign: Campaign, sheet: Character, track: Track) -> Character:
    """Spend a turn to regain Def in HP. A transport regains its Acceleration in Speed."""
    require_able(sheet)
    if not regenerates(campaign, sheet, track.name):
        raise Refusal(f"{track.name} does not regenerate. Use /sd6 heal, or a GM changes that with /sd6 aspect add.")
    require_hurt(sheet, track)
    if sheet.defense(track) < 1:
        raise Refusal(f"That brings back HP equal to Def, and {sheet.name} has none in {track.name} just now.")
    fighting = campaign.record(Order).fighter(sheet.id) is not None
    if fighting and sheet.rested:
        raise Refusal(f"That takes a whole turn, and {sheet.name} has spent this one. Pass it on with /turn next.")
    return replace(restore(sheet, track, sheet.defense(track)), rested=fighting)


def spend_fate(campaign: Campaign, sheet: Character) -> Character:
    house.require(campaign, house.FATE)
    require_in_play(sheet)
    if not sheet.fate:
        raise Refusal(f"{sheet.name} has no Fate points left. A GM gives them with /sd6 fate award.")
    return replace(sheet, fate=sheet.fate - 1)


def recover_by_fate(campaign: Campaign, sheet: Character, track: Track) -> Character:
    sheet = spend_fate(campaign, sheet)
    require_hurt(sheet, track)
    return restore(sheet, track, FATE_HP)


def gritty(campaign: Campaign, sheet: Character) -> list[Track]:
    """The tracks on which True Grit can be tried."""
    if not (house.on(campaign, house.TRUE_GRIT) and sheet.kind is Kind.PLAYER and sheet.in_play):
        return []
    return [track for track in sheet.tracks if track.hp <= 0 and not track.gritted]


def true_grit(campaign: Campaign, sheet: Character, track: Track, dice: Dice, bonus: int = 0) -> tuple[Character, int]:
    """One try for each fall. Under Vitality, a failure costs one more HP."""
    house.require(campaign, house.TRUE_GRIT)
    if track not in gritty(campaign, sheet):
        raise Refusal(
            f"True Grit is one try for a player character who has just fallen to 0 HP. {sheet.name} has none to take."
        )
    face = dice.roll()
    hp = track.hp
    if face < sheet.defense(track) + bonus:
        hp = 1
    elif house.on(campaign, house.VITALITY):
        hp -= 1
    return with_track(sheet, replace(track, hp=hp, gritted=True)), face
