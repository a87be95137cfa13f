"""The buttons and menus that several replies offer."""

from bot.rules.atomic_d20.character import Character, Life, Save
from bot.rules.atomic_d20.death import Choice
from bot.rules.atomic_d20.game import practiced_figures
from bot.rules.atomic_d20.recovery import Pause
from bot.views.reply import Button, Menu


def last_breath(sheet: Character, *, hidden: bool = False) -> list[Button]:
    """Whatever a character at death's door does next."""
    args = {"character": sheet.id, "breath": sheet.breath, "hidden": hidden}
    if sheet.life is Life.DYING:
        return [Button(c.label, "d20 death", args | {"choice": c}, "danger", group="death") for c in Choice]
    if sheet.life is Life.CLINGING:
        return [Button("Roll to survive", "d20 death", args, "danger")]
    return [Button("End turn", "d20.end", args, "danger")] if sheet.life is Life.ADRENALINE else []


def practiced_menus(sheet: Character) -> list[Menu]:
    """The sheet does not say which maneuvers are spells, so each is offered both ways."""
    entries, args = practiced_figures(sheet), {"character": sheet.id}
    rolls = [(f"{name} · {figure}", name) for name, figure in entries]
    casts = [(f"Cast {name}", name) for name, _ in entries]
    return [
        Menu("Roll a practiced maneuver", "d20.maneuver_form", "name", rolls, args, repeat=True),
        Menu("Cast one as a spell", "d20.cast_form", "name", casts, args, repeat=True),
    ]


def save_menu(sheet: Character) -> Menu:
    entries = [(f"{save} · {sheet.saves.get(save, 0):+}", save.value) for save in Save]
    return Menu("Roll a save", "d20.save_form", "name", entries, {"character": sheet.id}, repeat=True)


def practice_button(sheet: Character) -> Button:
    return Button("Practice maneuvers", "d20.practice_form", {"character": sheet.id}, "primary", repeat=True)


def rest_button(sheet: Character, pause: Pause) -> Button:
    """It acts once, so that a double tap cannot pass two days."""
    return Button(f"Rest {pause.label}", "d20 rest", {"character": sheet.id, "length": pause})


def building(sheet: Character) -> list[Button]:
    args = {"character": sheet.id}
    return [
        *[practice_button(sheet)] * (not sheet.practiced_today),
        Button("Lineage and Expertise", "d20 describe", args, repeat=True),
        Button("Add an Aspect", "d20.aspect_form", args, repeat=True),
    ]
