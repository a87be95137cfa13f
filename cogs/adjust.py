"""/adjust"""

from dataclasses import replace
from typing import Annotated, Any

from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.character import Character, Harm, Life
from bot.rules.refusal import Refusal
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6.harm import last_breath
from bot.views.atomic_d6.sheet import tracks
from bot.views.reply import Reply
from bot.views.text import bold, dots, lines
from cogs.common.atomic_d6 import GAME, TechLevel, ladder
from cogs.common.options import Who

_LIVES = {Life.CRITICAL.value: "Critical Condition", Life.ADRENALINE.value: "Adrenaline"}
_LABELS = {"bonus": "Concept Bonus", "wealth": "Wealth", "tech": "Tech Level", "flashbacks": "Flashbacks"}


@command(game=GAME)
def adjust(
    table: Table,
    character: Who = None,
    stamina: Annotated[int | None, Option("Stamina, or a vehicle's Fuel", most=100)] = None,
    mana: Annotated[int | None, Option("Mana", most=100)] = None,
    bonus: Annotated[str | None, Option("Concept Bonus, such as 4 or 4.1", ladder(tiers.POWER))] = None,
    wealth: Annotated[str | None, Option("Wealth Level", ladder(tiers.WEALTH))] = None,
    tech: TechLevel = None,
    max_stamina: Annotated[int | None, Option("The most Stamina or Fuel it can have", most=100)] = None,
    max_mana: Annotated[int | None, Option("The most Mana it can have", most=100)] = None,
    max_wounds: Annotated[int | None, Option("Wound slots. Of three or more, the last is Major", most=100)] = None,
    life: Annotated[Life | None, Option("Kill, or bring back", choices=_LIVES)] = None,
    flashbacks: Annotated[int | None, Option("Flashbacks held", most=100)] = None,
) -> Reply:
    """Set any figure on a character's sheet (GM)."""
    table.require_gm("set figures by hand")
    sheet = table.controlled(character, Character)
    typed: dict[str, Any] = {
        "stamina": _within(stamina, sheet.stamina, sheet.max_stamina, max_stamina),
        "mana": _within(mana, sheet.mana, sheet.max_mana, max_mana),
        "bonus": tiers.level(bonus, tiers.POWER) if bonus else None,
        "wealth": tiers.level(wealth, tiers.WEALTH) if wealth else None,
        "tech": tech,
        "max_stamina": max_stamina,
        "max_mana": max_mana,
        "wound_slots": max_wounds,
        "life": life,
        "flashbacks": flashbacks,
    }
    changes = {field: figure for field, figure in typed.items() if figure is not None}
    if not changes:
        raise Refusal("Say what to set: add an option such as stamina, bonus or life.")
    if (mana is not None or max_mana is not None) and not sheet.is_caster:
        raise Refusal(f"Only casters have Mana. Give {sheet.name} an Aspect with a school by /aspect add first.")
    if life:
        changes |= {"cause": Harm.BODY, "surge": life is Life.ADRENALINE}
    if max_wounds is not None:
        changes["wounds"] = sheet.reslotted(max_wounds)
    sheet = replace(sheet, **changes)
    table.save(sheet)
    figures = dots(*(f"{label} **{changes[field]}**" for field, label in _LABELS.items() if field in changes))
    head = f"The GM adjusts {bold(sheet.name)}" + ", who is **alive**" * (life is Life.ALIVE)
    return table.about(sheet, lines(f"{head}.", figures, tracks(sheet)), last_breath(sheet))


def _within(typed: int | None, now: int, old_most: int, new_most: int | None) -> int | None:
    """A new maximum keeps the number of points spent."""
    return typed if typed is not None or new_most is None else max(new_most - (old_most - now), 0)
