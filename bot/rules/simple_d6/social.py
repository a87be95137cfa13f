"""Crowds and evidence."""

from collections.abc import Sequence
from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import effects
from bot.rules.simple_d6.character import Character, Crowd, Effect, Sway, find_track

EVIDENCE = "Evidence"


def gather_crowd(campaign: Campaign, rivals: Sequence[Character], aspect: str) -> list[Character]:
    """The sheets that change. There is one crowd at a time, and with no rivals it leaves."""
    changed = [replace(sheet, crowd=None) for sheet in campaign.all(Character) if sheet.crowd]
    if len(rivals) != 2 and (rivals or not changed):
        raise Refusal("A crowd weighs two rivals. Name both, with a comma between.")
    for sheet, rival in zip(rivals, reversed(rivals), strict=True):
        changed.append(replace(sheet, crowd=Crowd(rival=rival.id, aspect=find_track(sheet, aspect).name)))
    return changed


def enter_evidence(campaign: Campaign, sheet: Character, modifier: int, aspect: str) -> tuple[Character, Effect | None]:
    """Evidence adds up, and 0 clears it."""
    where = find_track(sheet, aspect).name
    earlier = [each for each in sheet.swayed(Sway.RESULT, aspect=where) if each.name.startswith(EVIDENCE)]
    sheet = effects.without(sheet, *earlier)
    amount = modifier + sum(each.amount for each in earlier)
    if not (modifier and amount):
        return sheet, None
    return effects.lay(campaign, sheet, Effect(name=EVIDENCE, kind=Sway.RESULT, amount=amount, aspect=where))
