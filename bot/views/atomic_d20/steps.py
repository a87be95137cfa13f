"""What a new character has left to choose, in the order of the book's sheet."""

from dataclasses import replace

from bot.rules.atomic_d20.character import Character, Save
from bot.rules.campaign import Campaign
from bot.views.atomic_d20.controls import practice_button
from bot.views.reply import Button

SAVES_BY_PART = {1: tuple(Save)[:3], 2: tuple(Save)[3:]}
"""A form has room for five fields, so the six saves take two."""


def describe_button(sheet: Character) -> Button:
    return Button("Lineage and Expertise", "d20 describe", {"character": sheet.id}, repeat=True)


def saves_button(sheet: Character, part: int) -> Button:
    return Button(f"Set saves ({part} of 2)", "d20.saves_form", {"character": sheet.id, "part": part}, repeat=True)


def aspect_button(sheet: Character) -> Button:
    return Button("Add an Aspect", "d20.aspect_form", {"character": sheet.id}, repeat=True)


def equip_button(sheet: Character) -> Button:
    return Button("List equipment", "d20.equip_form", {"character": sheet.id}, repeat=True)


def left(sheet: Character) -> dict[str, Button]:
    """The way to each, by its name. The first stands out."""
    steps: dict[str, Button] = {}
    if not sheet.lineage and not sheet.expertise:
        steps["Lineage"] = describe_button(sheet)
    unset = [part for part, saves in SAVES_BY_PART.items() if sheet.saves.keys().isdisjoint(saves)]
    if unset:
        steps["saves"] = saves_button(sheet, unset[0])
    if not sheet.aspects:
        steps["Aspects"] = aspect_button(sheet)
    if not sheet.practiced and not sheet.practiced_today:
        steps["maneuvers"] = practice_button(sheet)
    if not sheet.items:
        steps["equipment"] = equip_button(sheet)
    return {
        name: replace(button, style="secondary" if place else "primary")
        for place, (name, button) in enumerate(steps.items())
    }


def onward(campaign: Campaign, sheet: Character) -> list[Button]:
    """The next step, for the reply to an earlier one. The GM's sheets are not led."""
    return [] if campaign.is_secret(sheet) else [*left(sheet).values()][:1]
