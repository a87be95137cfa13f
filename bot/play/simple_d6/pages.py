"""Simple D6's own pages of the panel."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play.simple_d6 import gm_forms, sheet_forms
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.powers import MAX_LEVEL
from bot.rules.simple_d6.progress import PRICES, Gain, next_level_price
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.card import Part, Title
from bot.views.reply import Audience, Button, Control, Menu, Reply, opens, told
from bot.views.simple_d6 import phrases
from bot.views.text import dots, small


def _page(parts: Sequence[Part], controls: Sequence[Control], sheet: Character | None = None) -> Reply:
    back = Button("Back", SHOW_PANEL, {"character": sheet.id if sheet else None}, repeat=True)
    return replace(told(*parts, controls=[*controls, back], audience=Audience.PRIVATE), panel=True, update=True)


def spending(sheet: Character) -> Reply:
    """It offers only what the sheet can afford."""
    controls: list[Control] = []
    if sheet.xp >= PRICES[Gain.SKILL]:
        controls.append(opens("Buy a Skill", sheet_forms.bought_skill(sheet)))
    if sheet.xp >= PRICES[Gain.POWER]:
        controls.append(opens("Buy a Power", sheet_forms.new_power(sheet, buy=True)))
    for gain in (Gain.HP, Gain.DEF):
        if sheet.xp >= PRICES[gain]:
            entries = [(f"+1 {track.name} {gain}", track.name) for track in sheet.tracks]
            controls.append(_purchases(f"Buy {gain}", sheet, gain, "aspect", entries))
    levels = [
        (dots(f"{each.name} to level {each.level + 1}", f"{next_level_price(each)} XP"), each.name)
        for each in sheet.powers
        if each.level < MAX_LEVEL and next_level_price(each) <= sheet.xp
    ]
    controls.append(_purchases("Raise a Power", sheet, Gain.POWER, "name", levels))
    prices = dots(*(f"{gain} {price}" for gain, price in PRICES.items()))
    note = small(f"Prices: {prices}. Raising a Power costs {PRICES[Gain.POWER]} times its new level.")
    return _page([Title(sheet, f"XP {sheet.xp}"), phrases.tracks(sheet), note], controls, sheet)


def _purchases(label: str, sheet: Character, gain: Gain, option: str, entries: Sequence[tuple[str, str]]) -> Menu:
    return Menu(label, "sd6 xp spend", option, entries, {"character": sheet.id, "on": gain.value}, repeat=True)


def tools(table: Table) -> Reply:
    forms = [*gm_forms.for_the_scene(table), *gm_forms.gifts(table), *gm_forms.for_the_campaign(table)]
    controls = [opens(form.label, form) for form in forms]
    if any(sheet.income for sheet in table.campaign.all(Character)):
        controls.append(Button("Pay a month's Income", "sd6 wealth month", repeat=True))
    note = small("To set someone's HP or Def, or lift an effect, open their panel and tap Edit.")
    return _page([Title(table.campaign.name, "More tools"), note], controls)
