"""Simple D6 as the shared commands show it."""

from collections.abc import Sequence

from bot.rules.campaign import Campaign
from bot.rules.simple_d6.character import Character, Sway
from bot.views.card import Part, Row
from bot.views.game import GameView
from bot.views.reply import Control
from bot.views.simple_d6 import controls, phrases
from bot.views.simple_d6 import sheet as sheets
from bot.views.text import bold, count, small


class SimpleView(GameView[Character]):
    def sheet_card(self, campaign: Campaign, sheet: Character) -> Sequence[Part]:
        return sheets.whole(campaign, sheet)

    def tracks(self, campaign: Campaign, sheet: Character) -> Row:
        return phrases.tracks(sheet)

    def sheet_controls(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return controls.on_sheet(campaign, sheet)

    def contents(self, sheet: Character) -> str:
        found = count(len(sheet.traits), "trait"), count(len(sheet.powers), "Power"), count(len(sheet.items), "item")
        return f"Read: {', '.join(found)}"

    def first_steps(self, campaign: Campaign, sheet: Character) -> Sequence[Control]:
        return controls.choose_traits(sheet)

    def turn_prompt(self, campaign: Campaign, sheet: Character) -> tuple[str, Sequence[Control]]:
        if sheet.swayed(Sway.STUN):
            return f"{bold(sheet.name)} is stunned, and sits this turn out.", ()
        held = ", ".join(phrases.effect_line(effect) for effect in sheet.effects)
        steps = [*controls.recoveries(campaign, sheet)[:1], *controls.shakes(sheet)[:1]]
        return small(held and f"{bold(sheet.name)}: {held}"), steps


VIEW = SimpleView()
