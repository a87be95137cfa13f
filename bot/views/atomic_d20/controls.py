"""The buttons and menus that several replies offer."""

from dataclasses import replace

from bot.rules.atomic_d20.character import SMALL_BOON, Aspect, Character, Life
from bot.rules.atomic_d20.death import Choice
from bot.rules.atomic_d20.game import practiced_figures, save_figures, spell_figures
from bot.rules.atomic_d20.maneuver import is_a_save
from bot.rules.atomic_d20.recovery import Pause
from bot.views.reply import Button, Menu


def last_breath(sheet: Character, *, hidden: bool = False, named: bool = False) -> list[Button]:
    """Whatever a character at death's door does next. `named` is for a reply that may fell several."""
    buttons = _last_breath(sheet, hidden=hidden)
    return [replace(each, label=f"{each.label}: {sheet.name}") for each in buttons] if named else buttons


def _last_breath(sheet: Character, *, hidden: bool) -> list[Button]:
    args = {"character": sheet.id, "breath": sheet.breath, "hidden": hidden}
    if sheet.life is Life.DYING:
        return [Button(c.label, "d20 death", args | {"choice": c}, "danger", group=f"death {sheet.id}") for c in Choice]
    if sheet.life is Life.CLINGING:
        return [Button("Roll to survive", "d20 death", args, "danger")]
    return [Button("End turn", "d20.end", args, "danger")] if sheet.life is Life.ADRENALINE else []


def roll_menu(sheet: Character, *, saves: bool = False) -> Menu:
    """The practiced maneuvers and spells. Each opens a form."""
    labels = {name: f"{name} · {figure}" for name, figure in practiced_figures(sheet)}
    labels |= {name: f"Cast {name} · {figure}" for name, figure in spell_figures(sheet)}
    if saves:
        labels |= {name: f"{name} · {figure}" for name, figure in save_figures(sheet) if name not in labels}
    entries = [(label, name) for name, label in labels.items()]
    return Menu("Pick what to roll", "d20.roll_form", "name", entries, {"character": sheet.id}, repeat=True)


def spell_menu(sheet: Character) -> Menu:
    unmarked = [each.name for each in sheet.practiced if not each.spell and not is_a_save(each.name)]
    entries = [(f"Mark {name} as a spell", name) for name in unmarked]
    return Menu("Is one of them a spell?", "d20 spell", "name", entries, {"character": sheet.id}, repeat=True)


def figure_buttons(sheet: Character, aspect: Aspect) -> list[Button]:
    """For an Aspect that came with no figure: the book has both good ones and curses."""
    args = {"character": sheet.id, "name": aspect.name}
    group = f"figure {sheet.id}"
    return [
        Button(
            f"A boon, +{SMALL_BOON}: {sheet.name}", "d20 aspect edit", args | {"bonus": f"+{SMALL_BOON}"}, group=group
        ),
        Button(
            f"A bane, −{SMALL_BOON}: {sheet.name}", "d20 aspect edit", args | {"bonus": f"-{SMALL_BOON}"}, group=group
        ),
    ]


def practice_button(sheet: Character, *, named: bool = False) -> Button:
    """`named` is for a reply that may have one for each of several characters."""
    label = f"Practice maneuvers: {sheet.name}" if named else "Practice maneuvers"
    return Button(label, "d20.practice_form", {"character": sheet.id}, "primary", repeat=True)


def rest_button(sheet: Character, pause: Pause, *, named: bool = False) -> Button:
    """It acts once, so that a double tap cannot pass two days."""
    label = f"Rest {pause.label}: {sheet.name}" if named else f"Rest {pause.label}"
    return Button(label, "d20 rest", {"character": sheet.id, "length": pause})
