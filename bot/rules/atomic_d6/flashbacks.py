"""Flashbacks."""

from dataclasses import replace

from bot.rules.atomic_d6.character import Character, require_living
from bot.rules.refusal import Refusal


def grant(sheet: Character) -> Character:
    return replace(sheet, flashbacks=sheet.flashbacks + 1)


def spend(sheet: Character) -> Character:
    require_living(sheet)
    if not sheet.flashbacks:
        raise Refusal(f"{sheet.name} holds no Flashback. The GM gives them out with /flashback grant.")
    return replace(sheet, flashbacks=sheet.flashbacks - 1)
