"""The things that a character has: Traits, Maneuvers and what is equipped."""

from dataclasses import replace
from typing import Any

from bot.rules import names
from bot.rules.classic.character import Aspect, Character, Equipped
from bot.rules.refusal import Refusal


def edited(old: Aspect, **changes: Any) -> Aspect:
    """A `helps` or a `when` that would have nothing to act on is refused."""
    new = replace(old, **changes)
    idle_helps = changes.get("helps") and not new.bonus
    idle_when = changes.get("when") and not (new.bonus or new.hinders)
    if idle_helps or idle_when:
        raise Refusal(f"{new.name} has no bonus for helps or when to go with. Add the bonus option, such as +1.")
    return new


def equip(sheet: Character, typed: str, stars: int | None) -> tuple[Character, Equipped]:
    if not sheet.items:
        raise Refusal(f"{sheet.name} carries nothing yet. Use /item add first.")
    name = names.find(typed, sheet.items, "item").name
    if stars is None and names.same(name, sheet.equipped):
        raise Refusal(f"{name} is already equipped. Put it away with /classic stow.")
    gear = Equipped(name=name, stars=stars or 0)
    return replace(sheet, equipped=names.put(sheet.equipped, gear)), gear


def stow(sheet: Character, typed: str) -> tuple[Character, Equipped]:
    gear = names.find(typed, sheet.equipped, "equipped item")
    return replace(sheet, equipped=names.without(sheet.equipped, gear)), gear
