"""The forms that fill in several lines of a sheet at once: saves and equipment."""

from bot.play.atomic_d20 import boxes
from bot.play.atomic_d20 import traits as play
from bot.play.options import MAX_LIST
from bot.rules.atomic_d20.character import KEY, Character, Save
from bot.rules.atomic_d20.numbers import read_bonus
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d20.steps import SAVES_BY_PART
from bot.views.reply import Box, Form, Reply


@action("d20.saves_form", game=KEY, reads=True)
def saves_form(table: Table, character: str, part: int) -> Form:
    sheet = table.controlled(character, Character)
    figures = [boxes.figure(save.lower(), save.value, sheet.saves.get(save, 0)) for save in SAVES_BY_PART[part]]
    return Form(f"Saves ({part} of 2)", "d20.saves", figures, {"character": sheet.id})


@action("d20.saves", game=KEY)
def saves(
    table: Table,
    character: str,
    fortitude: str = "",
    reflex: str = "",
    willpower: str = "",
    perception: str = "",
    stealth: str = "",
    armor: str = "",
) -> Reply:
    sheet = table.controlled(character, Character)
    given = zip(Save, (fortitude, reflex, willpower, perception, stealth, armor), strict=True)
    return play.set_saves(table, sheet, {save: read_bonus(figure) for save, figure in given if figure})


@action("d20.equip_form", game=KEY, reads=True)
def equip_form(table: Table, character: str) -> Form:
    sheet = table.controlled(character, Character)
    items = Box("items", "Items, with commas or one a line", long=True, hint="Oak Buckler +1, Rope", limit=MAX_LIST)
    return Form("List equipment", "d20.equip", [items], {"character": sheet.id})


@action("d20.equip", game=KEY)
def equip(table: Table, character: str, items: str) -> Reply:
    return play.equip(table, table.controlled(character, Character), items)
