"""The panel's Edit page."""

from collections.abc import Collection

from bot.play.fields import Fields
from bot.play.taps import taps_of
from bot.rules.sheet import Sheet
from bot.table.actions import action
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.card import Title
from bot.views.reply import Button, Control, Form, Menu, Reply
from bot.views.text import bold, dots, small
from cogs.play import common
from cogs.play.common import tap, to

EDIT = "edit"


def sheet_page(table: Table, sheet: Sheet, entry: str | None) -> Reply:
    taps = taps_of(table.game.key)
    entries = taps.entries(table, sheet)
    kind, _, name = (entry or "").partition(":")
    if name in entries.get(kind, ()):
        controls = [*taps.entry(table, sheet, kind, name), to("Back", sheet, EDIT)]
        return common.page([Title(sheet, "Edit"), dots(bold(name), kind if len(entries) > 1 else "")], controls)
    args = {"character": sheet.id, "view": EDIT}
    menus = [
        Menu(_placeholder(each, entries), SHOW_PANEL, "entry", [(n, f"{each}:{n}") for n in listed], args, repeat=True)
        for each, listed in entries.items()
    ]
    gone = small(f"{bold(name)} is no longer on the sheet.") if name else ""
    controls = [
        *menus,
        *taps.additions(table, sheet),
        *_whole(table, sheet),
        to("Refresh", sheet, EDIT),
        to("Back", sheet),
    ]
    return common.page([Title(sheet, "Edit"), gone], controls)


def _placeholder(kind: str, kinds: Collection[str]) -> str:
    return f"Change or remove: {kind}" if len(kinds) > 1 else "Pick something to change or remove"


def _whole(table: Table, sheet: Sheet) -> list[Control]:
    controls: list[Control] = [
        tap("Name and Concept", "character edit", sheet),
        tap("Portrait", "panel.portrait", sheet),
    ]
    if table.campaign.is_secret(sheet):
        controls.append(Button("Delete", "character delete", {"character": sheet.id}, "danger", repeat=True))
    return controls


@action("panel.portrait", reads=True)
def portrait(table: Table, character: str) -> Form:
    sheet = table.owned(character, Sheet)
    form = Fields(table, "character portrait", {"character": sheet.id})
    picture = form.box("file", "Picture", required=not sheet.portrait)
    return form.form("Portrait", picture, form.box("remove", "Take the portrait off") if sheet.portrait else ())
