"""A card as the JSON of Discord's components. Building discord.py's objects for it would cost a roll a tenth more.

Defaults are written out as discord.py writes them, so a message that it sends back is unchanged.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from discord import ButtonStyle

from bot.slash.pages import Page
from bot.table.controls import menu_values
from bot.views.card import Tone
from bot.views.drawn import FOLD, GLYPHS
from bot.views.reply import Button, Control, Menu
from bot.views.text import clip

Component = dict[str, Any]

ACCENTS = {Tone.SUCCESS: 0x2FA866, Tone.FAILURE: 0xDA373C, Tone.MIXED: 0xF0A232, Tone.NEUTRAL: 0x80848E}
PORTRAIT = "portrait.webp"
_BESIDE_THE_PORTRAIT = 4
"""Lines, which is about its height."""
_ROW, _BUTTON, _MENU, _SECTION, _TEXT, _THUMBNAIL, _FILE, _SEPARATOR, _CONTAINER = 1, 2, 3, 9, 10, 11, 13, 14, 17
_STYLES = {style.name: style.value for style in ButtonStyle}


def layout(page: Page) -> list[Component]:
    """A page with no tone is the same without the frame."""
    files = [{"type": _FILE, "file": _attached(file.name), "spoiler": False} for file in page.files]
    inside = [*_texts(page), *files, *rows(page.controls)]
    if page.tone is None:
        return inside
    return [{"type": _CONTAINER, "accent_color": ACCENTS[page.tone], "spoiler": False, "components": inside}]


def _attached(name: str) -> dict[str, str]:
    return {"url": f"attachment://{name}"}


def _texts(page: Page) -> Iterator[Component]:
    main, _, details = page.text.partition(FOLD)
    main = main.strip()
    details = details.replace(FOLD, "").strip()
    if page.portrait and main:
        head, main = _head(main)
        portrait = {"type": _THUMBNAIL, "media": _attached(PORTRAIT), "description": "Portrait", "spoiler": False}
        yield {"type": _SECTION, "components": [{"type": _TEXT, "content": head}], "accessory": portrait}
    if main:
        yield {"type": _TEXT, "content": main}
    if details:
        yield {"type": _SEPARATOR, "divider": True, "spacing": 1}
        yield {"type": _TEXT, "content": details}


def _head(text: str) -> tuple[str, str]:
    """Text beside a portrait is narrower, so only the first few lines go there. Tracks stay together."""
    lines = text.split("\n")
    end = 1
    while end < min(len(lines), _BESIDE_THE_PORTRAIT) and not lines[end].startswith(("-", "```")):
        end += 1
    while end < len(lines) and lines[end].startswith(GLYPHS):
        end += 1
    return "\n".join(lines[:end]).strip(), "\n".join(lines[end:]).strip()


def rows(controls: Sequence[Control]) -> list[Component]:
    """Each menu, and then the buttons in fives."""
    filled = [[_menu(control)] for control in controls if isinstance(control, Menu)]
    buttons = [_button(control) for control in controls if isinstance(control, Button)]
    filled += [buttons[at : at + 5] for at in range(0, len(buttons), 5)]
    return [{"type": _ROW, "components": each} for each in filled]


def _button(button: Button) -> Component:
    return {
        "type": _BUTTON,
        "style": _STYLES[button.style],
        "label": clip(button.label, 80),
        "custom_id": button.custom_id,
        "disabled": False,
    }


def _menu(menu: Menu) -> Component:
    return {
        "type": _MENU,
        "custom_id": menu.custom_id,
        "placeholder": clip(menu.label, 150),
        "options": [
            {"label": clip(label, 100), "value": value, "default": False} for label, value in menu_values(menu)
        ],
        "min_values": 1,
        "max_values": 1,
        "disabled": False,
        "required": True,
    }
