"""Atomic D6 as the shared commands show it."""

from collections.abc import Sequence

from bot.rules.atomic_d6 import effects
from bot.rules.atomic_d6.character import Character, Life, Severity
from bot.rules.atomic_d6.game import feat_figures
from bot.rules.campaign import Campaign
from bot.views.atomic_d6 import sheet as sheets
from bot.views.atomic_d6.harm import last_breath
from bot.views.atomic_d6.magic import escape_button, release_button
from bot.views.game import GameView
from bot.views.reply import Button, Control, Menu
from bot.views.text import bold, count

_MOST_ESCAPES = 3


def burn_fuel(vehicle: Character) -> Button:
    return Button(f"Burn fuel: {vehicle.name}", "vehicle burn", {"vehicle": vehicle.id})


def _escapes(sheet: Character) -> list[Button]:
    return [escape_button(sheet, aspect) for aspect in effects.bindings(sheet)[:_MOST_ESCAPES]]


class AtomicView(GameView[Character]):
    def sheet(self, campaign: Campaign, sheet: Character) -> str:
        return sheets.character(campaign, sheet)

    def status(self, campaign: Campaign, sheet: Character) -> str:
        return sheets.tracks(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        if sheet.incapacity:
            return last_breath(sheet)
        args = {"character": sheet.id}
        feats = [(f"{name} · {figure}", name) for name, figure in feat_figures(sheet)]
        spells = [(f"{spell.name} · difficulty {spell.difficulty}", spell.name) for spell in sheet.spells]
        controls: list[Control] = [
            Menu("Roll a Feat", "feat", "feat", feats, args, repeat=True),
            Menu("Cast a spell", "cast", "spell", spells, args, repeat=True),
            *last_breath(sheet),
            *_escapes(sheet),
            *[release_button(sheet)] * bool(sheet.sustaining),
        ]
        if sheet.is_vehicle:
            controls.append(burn_fuel(sheet))
        else:
            controls += [Button("Eat", "rest eat", args, repeat=True)] * (sheet.stamina < sheet.max_stamina)
            can_heal = any(wound.severity is Severity.MINOR for wound in sheet.wounds)
            controls += [Button("Sleep", "rest sleep", args, repeat=True)] * can_heal
        return [*controls, Button("Add an Aspect", "aspect.form", args, repeat=True)]

    def contents(self, sheet: Character) -> str:
        return sheets.contents(sheet, "item", count(len(sheet.spells), "spell") * bool(sheet.spells))

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        args = {"character": sheet.id}
        return [
            *[Button("Random Concept", "oracle.concept", args, "primary")] * (not sheet.concept),
            Button("Add an Aspect", "aspect.form", args, "primary", repeat=True),
        ]

    def unfinished(self, sheet: Character) -> Sequence[Control]:
        return last_breath(sheet)

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        name = bold(sheet.name)
        reminders = {
            Life.DYING: f"{name} is dying, and must choose how.",
            Life.CRITICAL: f"{name} is in Critical Condition, and must roll: `/deathroll`.",
            Life.ADRENALINE: f"{name} runs on Adrenaline, and this turn is the last.",
        }
        if sheet.life in reminders:
            return reminders[sheet.life], last_breath(sheet)
        return (f"{name} is {sheet.incapacity}.", ()) if sheet.incapacity else ("", _escapes(sheet))

    def after_move(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return [burn_fuel(sheet)] if sheet.is_vehicle else []


VIEW = AtomicView()
