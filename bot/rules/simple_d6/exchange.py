"""Fighters with the same Initiative act at once, so nothing that one does takes away another's blow."""

from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.order import Order
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.modifiers import worst_fatigue


def is_in_one(campaign: Campaign, sheet: Character) -> bool:
    acting = [fighter.sheet for fighter in campaign.record(Order).acting]
    return len(acting) > 1 and sheet.id in acting


def caught(campaign: Campaign, sheet: Character) -> Character:
    """A sheet that is about to be hurt or stunned."""
    if sheet.struck or sheet.owed or sheet.beaten_in or not is_in_one(campaign, sheet):
        return sheet
    return replace(sheet, owed=sheet.standing, owed_fatigue=worst_fatigue(campaign, sheet))


def strike(campaign: Campaign, sheet: Character) -> Character:
    """A sheet that is having its blow."""
    return replace(sheet, struck=True, owed=0, owed_fatigue=0) if is_in_one(campaign, sheet) else sheet


def over(sheet: Character) -> Character:
    return replace(sheet, struck=False, owed=0, owed_fatigue=0) if sheet.struck or sheet.owed else sheet
