"""Filling in a sheet's blanks, and what it has equipped."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bot.rules.classic import aspects
from bot.rules.classic.character import BLANKS, Character
from bot.rules.classic.skills import in_stars
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_LINE, MAX_TEXT
from bot.table.table import Table
from bot.views.classic import sheet as views
from bot.views.reply import Box, Form, Reply
from bot.views.text import bold, lines


def describe(table: Table, character: str | None, typed: Mapping[str, str | None]) -> Reply | Form:
    sheet = table.controlled(character, Character)
    given = {key: text for key, text in typed.items() if text}
    if given:
        return write(table, sheet, given)
    boxes = [Box(key, title, getattr(sheet, key), required=False, limit=MAX_LINE) for key, title in BLANKS.items()]
    boxes[0] = replace(boxes[0], long=True, limit=MAX_TEXT)
    return Form("Fill in the blanks", "classic.blanks", boxes, {"character": sheet.id})


def write(table: Table, before: Character, typed: Mapping[str, Any]) -> Reply:
    sheet = replace(before, **typed)
    changed = [key for key in BLANKS if getattr(sheet, key) != getattr(before, key)]
    if not changed:
        raise Refusal(f"The sheet of {sheet.name} says that already, so nothing was changed.")
    table.save(sheet)
    text = lines(f"{bold(sheet.name)} is described anew.", *(views.blank(sheet, key) for key in changed))
    controls = [views.skills_button(sheet)] if views.picks_left(sheet) else []
    return table.about(sheet, text, controls)


def equip(table: Table, character: str | None, item: str, stars: int | None) -> Reply:
    sheet, gear = aspects.equip(table.controlled(character, Character), item, stars)
    table.save(sheet)
    starred = f"{gear.name} {in_stars(gear.stars)}".rstrip()
    return table.about(sheet, f"{bold(sheet.name)} equips {bold(starred)}.")


def stow(table: Table, character: str | None, item: str) -> Reply:
    sheet, gear = aspects.stow(table.controlled(character, Character), item)
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)} stows {bold(gear.name)}.")
