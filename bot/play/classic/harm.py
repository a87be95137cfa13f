"""Hits, exertion, rest and Wounds."""

from dataclasses import replace

from bot.play import edits, party
from bot.play.classic import boxes
from bot.play.classic.aspects import rolls_listed
from bot.play.shared import Blow
from bot.rules import names, wounds
from bot.rules.classic import harm
from bot.rules.classic.character import Character, State
from bot.rules.classic.offers import Offer, Offers
from bot.table.table import Table
from bot.views.classic import harm as views
from bot.views.classic.sheet import tracks, wound_line
from bot.views.reply import Form, Reply, Telling
from bot.views.text import bold


def hit(table: Table, telling: Telling, sheet: Character, blow: Blow) -> None:
    hits = harm.hit(sheet, blow.amount or 1, blow.wound, rolls_listed(table, sheet, blow.hinders))
    table.save(hits.sheet)
    views.tell_hits(telling, hits, described=bool(blow.wound or blow.hinders), hidden=blow.hidden)


def take_offered(table: Table, character: str, mark: str) -> Reply:
    sheet = table.controlled(character, Character)
    table.save(table.record(Offers).taking(Offer(name=mark, sheet=sheet.id)))
    telling = table.telling()
    hit(table, telling, sheet, Blow())
    return telling.reply()


def settle_fate(table: Table, character: str, state: State, *, hidden: bool) -> Reply:
    table.require_gm("say what becomes of someone who is taken out")
    sheet = harm.settle_fate(table.sheet(character, Character), state)
    table.save(sheet)
    telling = table.telling()
    views.tell_fate(telling, sheet)
    return telling.reply(hidden=hidden)


def exert(table: Table, telling: Telling, sheet: Character, amount: int) -> None:
    tired = harm.exert(sheet, amount)
    table.save(tired)
    telling.detail(tired, f"{bold(tired.name)} spends {amount} Stamina.", tracks(tired))


def rest(table: Table, telling: Telling, sheet: Character, note: str | None = None) -> None:
    rested = harm.rest(sheet)
    table.save(rested, table.record(Offers).sparing(sheet.id))
    views.tell_rest(telling, sheet, rested, note)


def describe_wound(
    table: Table, character: str | None, name: str | None, to: str | None, hinders: str | None = None
) -> Reply | Form:
    sheet = table.controlled(character, Character)
    old = wounds.find(sheet.name, sheet.wounds, name)
    if not (to or hinders):
        hindered = boxes.rolls("hinders", "It hinders", sheet, old.hinders)
        return edits.wound_form("classic.wound.rename", "to", old, {"character": sheet.id, "name": old.name}, hindered)
    new = replace(old, name=to or old.name)
    if hinders:
        new = replace(new, hinders=rolls_listed(table, sheet, hinders))
    sheet = replace(sheet, wounds=names.swap(sheet.wounds, old, new))
    table.save(sheet)
    unnamed = [wound for wound in sheet.wounds if wounds.is_unnamed(wound) and wound != new]
    controls = [views.name_button(sheet, unnamed[0])] if unnamed else []
    return table.about(sheet, [f"{bold(sheet.name)} bears a Wound: {wound_line(new)}.", tracks(sheet)], controls)


def heal(table: Table, character: str | None, name: str | None, scar: str | None = None) -> Reply:
    def heal_one(telling: Telling, sheet: Character) -> None:
        wound = wounds.find(sheet.name, sheet.wounds, name)
        healed = harm.heal(sheet, wound, scar)
        table.save(healed)
        mark = f", which leaves {bold(healed.traits[-1].name)}" if scar else ""
        telling.detail(healed, f"{bold(healed.name)} is healed of {bold(wound.name)}{mark}.", tracks(healed))

    return party.for_each(table, table.controlled_each(character, Character), heal_one)


def require_wound(table: Table, character: str, name: str) -> None:
    wounds.still_there(table.controlled(character, Character).wounds, name)
