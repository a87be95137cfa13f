"""What the panel's pages share."""

from collections.abc import Sequence
from dataclasses import replace

from bot.rules.order import Order
from bot.rules.sheet import Kind, Sheet
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.card import Part
from bot.views.order import next_button
from bot.views.reply import Audience, Button, Control, Reply, fit, told
from bot.views.text import bold, listed, small


def page(parts: Sequence[Part | None], controls: Sequence[Control]) -> Reply:
    """Its Refresh button, or with none its Back, is what redraws it once another of its controls has been used."""
    if not fit(controls, roomy=True):
        # The rest run on into a second message, which must not take the way back with it.
        controls = sorted(controls, key=lambda control: control.label not in ("Refresh", "Back"))
    return replace(told(*parts, controls=controls, audience=Audience.PRIVATE), panel=True, update=True)


def to(label: str, sheet: Sheet | None = None, view: str | None = None) -> Button:
    """A button that turns the panel to a page. With no sheet, that is the presser's own first page."""
    return Button(label, SHOW_PANEL, {"character": sheet.id if sheet else None, "view": view}, repeat=True)


def tap(label: str, action: str, sheet: Sheet | None = None, *, main: bool = False) -> Button:
    args = {"character": sheet.id} if sheet else {}
    return Button(label, action, args, "primary" if main else "secondary", repeat=True)


def up(table: Table) -> list[Sheet]:
    return [table.campaign.sheets[fighter.sheet] for fighter in table.record(Order).acting]


def whose_turn(table: Table) -> str:
    known = [bold(sheet.name) for sheet in up(table) if table.controls(sheet) or table.campaign.is_known(sheet)]
    return f"▶ {listed(known)} {'is' if len(known) == 1 else 'are'} up." if known else ""


def undo_warning(table: Table) -> str:
    return small("Undo takes back the campaign's last change, whoever made it.") if table.is_gm else ""


def turn_controls(table: Table) -> list[Button]:
    order = table.record(Order)
    return [next_button(order)] if order.fighters and (table.is_gm or any(map(table.controls, up(table)))) else []


def foes(table: Table) -> list[Sheet]:
    """The NPCs in play that the caller knows of: those in the fight, then the newest."""
    order = table.record(Order)
    known = {sheet.id for sheet in table.known(Sheet)}
    newest = [s for s in reversed([*table.campaign.sheets.values()]) if s.id in known and s.kind is Kind.NPC]
    return sorted((sheet for sheet in newest if sheet.in_play), key=lambda sheet: order.fighter(sheet.id) is None)


def everyone(table: Table, *, party_first: bool = True) -> list[Sheet]:
    """All in play whom the caller knows of, the likeliest first."""
    party = table.campaign.party(Sheet)
    first = [*party, *foes(table)] if party_first else [*foes(table), *party]
    listed_ids = {sheet.id for sheet in first}
    return [*first, *(s for s in table.known(Sheet) if s.in_play and not s.benched and s.id not in listed_ids)]
