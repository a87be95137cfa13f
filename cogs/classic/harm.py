"""/classic hit, exert, rest, wound and adjust."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.classic import harm
from bot.rules.classic.character import Character, State, Wound
from bot.rules.classic.game import KEY
from bot.rules.classic.offers import Offer, Offers
from bot.rules.refusal import Refusal
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.classic import harm as views
from bot.views.classic.sheet import tracks
from bot.views.reply import Box, Form, Reply
from bot.views.text import bold, lines
from cogs.classic import group
from cogs.common.options import NewName, Who, from_sheet, plain

wounds = group.group("wound", "Name and heal Wounds")

WoundName = Annotated[
    str | None, Option("Which Wound (default: the newest)", from_sheet(Character, lambda sheet: plain(sheet.wounds)))
]


def _struck(table: Table, hits: harm.Hits, *, named: bool = False) -> Reply:
    table.save(hits.sheet)
    telling = table.telling()
    views.tell_hits(telling, hits, named=named)
    return telling.reply()


@group.command()
def hit(
    table: Table,
    character: Who = None,
    wound: Annotated[str | None, Option("A name for the Wound, if it makes one", most=180)] = None,
    count: Annotated[int, Option("How many hits (default: 1)", least=1, most=100)] = 1,
) -> Reply:
    """Take a hit: Stamina first, then Wounds."""
    return _struck(table, harm.hit(table.controlled(character, Character), count, wound), named=bool(wound))


@action("classic.take", game=KEY)
def take(table: Table, character: str, mark: str) -> Reply:
    sheet = table.controlled(character, Character)
    table.save(table.record(Offers).taking(Offer(name=mark, sheet=sheet.id)))
    return _struck(table, harm.hit(sheet))


@group.command()
def exert(
    table: Table,
    amount: Annotated[int, Option("How much Stamina (default: 1)", least=1, most=100)] = 1,
    character: Who = None,
) -> Reply:
    """Spend Stamina on something taxing."""
    table.save(sheet := harm.exert(table.controlled(character, Character), amount))
    return table.about(sheet, lines(f"{bold(sheet.name)} spends {amount} Stamina.", tracks(sheet)))


@group.command()
def rest(table: Table, character: Who = None) -> Reply:
    """Get all your Stamina back, and come round if taken out. Wounds stay."""
    before = table.controlled(character, Character)
    table.save(sheet := harm.rest(before), table.record(Offers).sparing(sheet.id))
    text = f"{bold(sheet.name)} rests{'' if before.standing else ', and comes round'}."
    return table.about(sheet, lines(text, tracks(sheet)), [views.heal_menu(sheet)])


def _find(table: Table, character: str | None, name: str | None) -> tuple[Character, Wound]:
    sheet = table.controlled(character, Character)
    if not sheet.wounds:
        raise Refusal(f"{sheet.name} has no Wounds. Stamina comes back with /classic rest.")
    return sheet, names.find(name, sheet.wounds, "Wound") if name else sheet.wounds[-1]


def _require_wound(table: Table, character: str, name: str) -> None:
    """A control must not settle for another Wound whose name merely starts the same."""
    if not names.same(name, table.controlled(character, Character).wounds):
        raise Refusal("That is out of date: the Wound has been healed or renamed since. See /sheet.")


@wounds.command()
def rename(table: Table, name: WoundName = None, to: NewName = None, character: Who = None) -> Reply | Form:
    """Say what a Wound is."""
    sheet, old = _find(table, character, name)
    if not to:
        box = Box("to", "Name of the Wound", "" if old.name.startswith(harm.UNNAMED) else old.name, hint="Split lip")
        return Form("Name the Wound", "classic.wound.rename", [box], {"character": sheet.id, "name": old.name})
    new = Wound(name=to)
    table.save(sheet := replace(sheet, wounds=names.swap(sheet.wounds, old, new)))
    return table.about(sheet, lines(f"{bold(sheet.name)} bears a Wound: {bold(new.name)}.", tracks(sheet)))


@action("classic.wound.rename", game=KEY)
def rename_by_control(table: Table, character: str, name: str, to: str | None = None) -> Reply | Form:
    _require_wound(table, character, name)
    return rename(table, name, to, character)


@wounds.command()
def heal(
    table: Table,
    name: WoundName = None,
    scar: Annotated[str | None, Option("A Trait that it leaves behind")] = None,
    character: Who = None,
) -> Reply:
    """Remove a Wound, when the story allows."""
    sheet, wound = _find(table, character, name)
    table.save(sheet := harm.heal(sheet, wound, scar))
    mark = f", which leaves {bold(sheet.traits[-1].name)}" if scar else ""
    return table.about(sheet, lines(f"{bold(sheet.name)} is healed of {bold(wound.name)}{mark}.", tracks(sheet)))


@action("classic.wound.heal", game=KEY)
def heal_by_control(table: Table, character: str, name: str) -> Reply:
    _require_wound(table, character, name)
    return heal(table, name, None, character)


@group.command()
def adjust(
    table: Table,
    character: Who = None,
    stamina: Annotated[int | None, Option("Stamina left", most=100)] = None,
    max_stamina: Annotated[int | None, Option("The length of the Stamina track", most=100)] = None,
    wound_slots: Annotated[int | None, Option("How many Wounds they can bear", most=100)] = None,
    state: Annotated[State | None, Option("Whether they are on their feet")] = None,
) -> Reply:
    """Set a character's tracks, or settle their fate (GM)."""
    table.require_gm("adjust a sheet")
    sheet = table.controlled(character, Character)
    if (stamina, max_stamina, wound_slots, state) == (None,) * 4:
        raise Refusal("Say what to change: add stamina, max_stamina, wound_slots or state.")
    most = sheet.max_stamina if max_stamina is None else max_stamina
    sheet = replace(
        sheet,
        stamina=min(sheet.stamina, most) if stamina is None else stamina,
        max_stamina=most,
        wound_slots=sheet.wound_slots if wound_slots is None else wound_slots,
        state=state or sheet.state,
    )
    table.save(sheet)
    return table.about(sheet, lines(f"The GM adjusts {bold(sheet.name)}.", tracks(sheet)))
