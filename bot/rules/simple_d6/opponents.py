"""NPCs from the GM's tables."""

from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import exchange, gear, progress
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.powers import Power, Purchase, Trick
from bot.rules.simple_d6.tables import Rank, Toughness

SIGNATURE = "Signature Power"


def outfit(
    campaign: Campaign, sheet: Character, toughness: Toughness, training: Rank, might: Rank | None, hp: int | None
) -> Character:
    """The row's HP and Def in every Aspect. Without `hp`, the low end of its range."""
    hp = hp or toughness.least
    if not toughness.least <= hp <= (toughness.most or hp):
        raise Refusal(
            f"{toughness.name} means {toughness.hp} HP. For any other figure, use /sd6 aspect set afterwards."
        )
    tracks = tuple(replace(track, hp=hp, most=hp, defense=toughness.defense) for track in sheet.tracks)
    sheet = replace(sheet, tracks=tracks, training=training.number)
    if might is None:
        return sheet
    effects = (Purchase(name=Trick.DAMAGE, times=might.number), Purchase(name=Trick.RANGED))
    power = progress.funded(campaign, Power(name=SIGNATURE, level=might.number, effects=effects))
    return replace(sheet, powers=(power,))


def fresh(sheet: Character) -> Character:
    """Unhurt, under no effect, with its gear unspent, and in no fight, seat or rivalry."""
    sheet, _ = gear.dismiss(exchange.over(sheet))
    tracks = tuple(replace(track, hp=track.most, gritted=False) for track in sheet.tracks)
    unspent = tuple(replace(each, spent=0) for each in sheet.gear)
    sheet = replace(sheet, tracks=tracks, gear=unspent, effects=(), seat=None, crowd=None)
    sheet = replace(sheet, initiative=None, sorted_at=0, rested=False)
    if sheet.troop is None:
        return sheet
    troop = replace(sheet.troop, morale=sheet.troop.max_morale, zones=max(sheet.troop.zones, 0), streak=0)
    return replace(sheet, troop=replace(troop, counted=sheet.standing, mark=sheet.standing))
