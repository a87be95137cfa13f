"""Damage, rest and healing."""

from dataclasses import replace

from bot.play import edits, party
from bot.play.atomic_d20 import boxes
from bot.play.atomic_d20.traits import rolls_named
from bot.rules import names, wounds
from bot.rules.atomic_d20 import harm, recovery
from bot.rules.atomic_d20.character import Character, Wound
from bot.rules.atomic_d20.recovery import Pause
from bot.rules.refusal import Refusal
from bot.table.table import Table
from bot.views.atomic_d20 import harm as views
from bot.views.atomic_d20.sheet import wound_name, wound_terms
from bot.views.reply import Form, Reply, Telling
from bot.views.text import bold, dots


def damage(
    table: Table, telling: Telling, sheet: Character, blow: harm.Blow, hinders: str | None, *, hidden: bool
) -> None:
    hit = harm.damage(sheet, replace(blow, hinders=rolls_named(table, sheet, hinders)), table.dice)
    table.save(hit.sheet)
    views.tell_damage(telling, hit, hidden=hidden)


def damage_each(table: Table, typed: str | None, blow: harm.Blow, hinders: str | None, *, hidden: bool) -> Reply:
    telling = table.telling()
    for sheet in table.controlled_each(typed, Character):
        damage(table, telling, sheet, blow, hinders, hidden=hidden)
    return telling.reply(hidden=hidden, log=True)


def exert(table: Table, telling: Telling, sheet: Character) -> None:
    tired = harm.exert(sheet)
    table.save(tired)
    views.tell_exertion(telling, tired)


def rest(
    table: Table, telling: Telling, sheet: Character, pause: Pause, wound: str | None = None, note: str | None = None
) -> None:
    rested = recovery.rest(sheet, pause, wound)
    table.save(rested.sheet)
    views.tell_rest(telling, rested, pause, note)


def rest_each(table: Table, typed: str | None, pause: Pause, wound: str | None, *, everyone: bool) -> Reply:
    """One who is dying does not keep the others from their rest."""
    if everyone:
        table.require_gm("rest the whole party")
        if wound or typed:
            raise Refusal("The party rests as one. Leave out wound and character, or leave out party.")
    sheets = table.several(None, Character) if everyone else table.controlled_each(typed, Character)
    together = everyone or len(sheets) > 1
    telling = table.telling()
    for sheet in sheets:
        if together and sheet.is_dying:
            telling.detail(sheet, f"{bold(sheet.name)} is dying, and cannot rest.")
        else:
            rest(table, telling, sheet, pause, wound)
    return telling.reply(log=True)


def heal_each(table: Table, typed: str | None, wound: str | None, *, exact: bool = False) -> Reply:
    table.require_gm("heal a Wound outright")

    def heal(telling: Telling, sheet: Character) -> None:
        if wound and exact:
            wounds.still_there(sheet.wounds, wound)
        healed = recovery.heal(sheet, wound)
        table.save(healed.sheet)
        views.tell_healing(telling, healed)

    return party.for_each(table, table.controlled_each(typed, Character), heal)


def wound_form(sheet: Character, wound: Wound, *, hidden: bool) -> Form:
    args = {"name": wound.name, "character": sheet.id, "hidden": hidden, "exact": True}
    hinders = boxes.rolls("hinders", "What it hinders", sheet, wound.hinders)
    shown = names.Word(wounds.UNNAMED if wound.is_unnamed else wound.name)
    return edits.wound_form("d20 wound", "rename", shown, args, *hinders)


def describe_wound(
    table: Table, sheet: Character, old: Wound, rename: str | None, hinders: str | None, *, hidden: bool
) -> Reply:
    new = replace(old, name=rename or old.name)
    if hinders:
        new = harm.hindering(new, rolls_named(table, sheet, hinders))
    telling = table.telling()
    edits.change(table, telling, sheet, "wounds", old, new, dots(wound_name(new), wound_terms(new)))
    return telling.reply(hidden=hidden)
