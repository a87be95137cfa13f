"""What a GM hands out: XP, Wealth, Fate and Karma. Only Karma can fall below 0."""

from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import house
from bot.rules.simple_d6.character import Character


def xp(sheet: Character, amount: int) -> Character:
    if not amount:
        raise Refusal("An award of 0 changes nothing. A session usually earns 1 to 4.")
    return replace(sheet, xp=max(sheet.xp + amount, 0))


def fate(campaign: Campaign, sheet: Character, amount: int) -> Character:
    house.require(campaign, house.FATE)
    return replace(sheet, fate=max(sheet.fate + amount, 0))


def karma(campaign: Campaign, sheet: Character, amount: int) -> Character:
    house.require(campaign, house.KARMA)
    return replace(sheet, karma=sheet.karma + amount)


def wealth(sheet: Character, amount: int, income: int | None = None) -> Character:
    if not amount and income is None:
        raise Refusal("Say what changes: add amount or income.")
    return replace(sheet, wealth=max(sheet.wealth + amount, 0), income=sheet.income if income is None else income)


def month(campaign: Campaign) -> list[Character]:
    """Everyone who has an Income, once it is paid."""
    earners = [sheet for sheet in campaign.all(Character) if sheet.income and sheet.in_play]
    if not earners:
        raise Refusal("Nobody has an Income yet. Set one with /sd6 wealth give.")
    return [wealth(sheet, sheet.income) for sheet in earners]
