"""NPCs from the GM's tables."""

from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import progress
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
