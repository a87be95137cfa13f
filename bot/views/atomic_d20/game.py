"""Atomic D20 as the shared commands show it."""

from collections.abc import Sequence

from bot.rules.atomic_d20.character import SMALL_BOON, Character, Life
from bot.rules.atomic_d20.death import inspirations
from bot.rules.atomic_d20.recovery import Pause
from bot.rules.campaign import Campaign
from bot.views.atomic_d20 import controls, steps
from bot.views.atomic_d20 import sheet as sheets
from bot.views.card import Part, Row
from bot.views.game import GameView
from bot.views.reply import Button, Control
from bot.views.text import bold, count, escape, listed, small

_REMINDERS = {
    Life.UNCONSCIOUS: "is unconscious",
    Life.DYING: "is dying, and must choose how",
    Life.CLINGING: "is dying, and must roll to survive",
    Life.ADRENALINE: "runs on Adrenaline, and this turn is the last",
}


class D20View(GameView[Character]):
    def sheet_card(self, campaign: Campaign, sheet: Character) -> Sequence[Part]:
        return sheets.character(campaign, sheet)

    def tracks(self, campaign: Campaign, sheet: Character) -> Row:
        return sheets.status(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        offered: list[Control] = []
        if sheet.is_able:
            args = {"character": sheet.id}
            offered += [
                controls.roll_menu(sheet, saves=True),
                Button("Roll a maneuver", "d20.maneuver_form", args, "primary", repeat=True),
                Button("Cast a spell", "d20.cast_form", args, "primary", repeat=True),
            ]
        if sheet.life is Life.CONSCIOUS and not sheet.practiced_today:
            offered.append(controls.practice_button(sheet))
        if sheet.in_play and not sheet.is_dying:
            needs_breather = sheet.stamina < sheet.max_stamina or not sheet.is_able
            offered += [controls.rest_button(sheet, p) for p in Pause if p is Pause.DAY or needs_breather]
        return [*offered, *controls.last_breath(sheet)]

    def contents(self, sheet: Character) -> str:
        entries = {"Aspect": sheet.aspects, "practiced maneuver": sheet.practiced, "item": sheet.items}
        return f"Read: Concept {sheet.concept_bonus:+}, " + ", ".join(count(len(e), n) for n, e in entries.items())

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return [*steps.left(sheet).values()]

    def unfinished(self, sheet: Character) -> Sequence[Control]:
        return controls.last_breath(sheet)

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        if sheet.life in _REMINDERS:
            return f"{bold(sheet.name)} {_REMINDERS[sheet.life]}.", controls.last_breath(sheet)
        held = listed(escape(boon.name) for boon in inspirations(sheet))
        return small(held and f"{escape(sheet.name)} holds +{SMALL_BOON} of inspiration to spend: {held}"), ()


VIEW = D20View()
