"""/wound"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from bot.play import edits, fields, party
from bot.play.atomic_d6 import boxes
from bot.play.options import MAX_LIST, NewName, Who, Whom, from_sheet, readable_characters
from bot.play.shared import Hinders
from bot.rules import names
from bot.rules import wounds as named
from bot.rules.atomic_d6 import harm, implants
from bot.rules.atomic_d6.character import Character, Severity, Wound
from bot.rules.atomic_d6.traits import Aspect, hindered
from bot.rules.refusal import NotAllowed
from bot.table.actions import Group, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.harm import care_offer, lingering
from bot.views.atomic_d6.sheet import tracks, wound_line
from bot.views.reply import Box, Button, Form, Reply, Telling
from bot.views.text import bold, small
from cogs.common.atomic_d6 import GAME, own_implants, wounds

group = Group("wound", "Name, treat and heal Wounds", GAME)

WoundName = Annotated[str, Option("Which Wound", from_sheet(Character, wounds))]


def _patients_wounds(table: Table, typed: Typed) -> Suggestions:
    return wounds(table.readable(typed.get("character"), Character))


def _changed(table: Table, sheet: Character, name: str, more: str = "", controls: Sequence[Button] = ()) -> Reply:
    table.save(sheet)
    line = f"{bold(sheet.name)}: {wound_line(named.still_there(sheet.wounds, name))}"
    return table.about(sheet, [line, tracks(sheet), more], controls)


def _form(sheet: Character, wound: Wound) -> Form:
    more = [
        *boxes.feats("hinders", "Feats it hinders", boxes.feat_names(sheet), *wound.hinders, every=True),
        Box("hinders", "Other Feats that it hinders", required=False, hint="With commas", limit=MAX_LIST),
        fields.tick("mental", "It is a Wound of the mind", on=wound.mental),
    ]
    if more[0].kind == "text":
        del more[1]
    if fitted := boxes.named(each.name for each in implants.implants(sheet)):
        more.append(fields.pick("disables", "An implant that it knocks out", fitted, required=False))
    return edits.wound_form("wound edit", "rename", wound, {"character": sheet.id, "name": wound.name}, *more)


@group.command()
def edit(
    table: Table,
    name: Annotated[str | None, Option("Which Wound (default: the newest)", from_sheet(Character, wounds))] = None,
    rename: NewName = None,
    hinders: Hinders = None,
    mental: Annotated[bool | None, Option("It is a Wound of the mind")] = None,
    disables: Annotated[str | None, Option("An implant that the Wound knocks out", own_implants)] = None,
    character: Who = None,
) -> Reply | Form:
    """Name a Wound, or say which Feats it hinders."""
    sheet = table.controlled(character, Character)
    old = named.find(sheet.name, sheet.wounds, name)
    if not (rename or hinders or disables) and mental is None:
        return _form(sheet, old)
    feats = hindered(sheet, hinders) if hinders else old.hinders
    new = replace(old, name=rename or old.name, hinders=feats, mental=old.mental if mental is None else mental)
    sheet = harm.with_wound(sheet, old, new)
    if not disables:
        return _changed(table, sheet, new.name)
    sheet, implant = implants.altered(sheet, disables, disabled=True)
    return _changed(table, sheet, new.name, f"{bold(implant.name)} is disabled.")


@group.command()
def treat(
    table: Table,
    name: Annotated[str, Option("Which Wound", _patients_wounds)],
    character: Annotated[str | None, Option("The patient (default: you)", readable_characters)] = None,
) -> Reply:
    """Put a Wound in treatment: your own, or an ally's."""
    sheet = table.readable(character, Character)
    can_help = any(each.owner == table.actor.id and not each.incapacity for each in table.campaign.party(Character))
    if not (table.controls(sheet) or can_help):
        raise NotAllowed(f"To treat {sheet.name}, you need a character of your own who can act.")
    wound = named.find(sheet.name, sheet.wounds, name)
    controls = care_offer(sheet)
    advice = small("Prompt care can help the roll to survive. The GM says how much.") if controls else ""
    if wound.severity is Severity.MAJOR:
        controls.append(Button("Treatment is over", "wound downgrade", {"character": sheet.id, "name": wound.name}))
    return _changed(table, harm.treat(sheet, wound), wound.name, advice, controls)


@group.command()
def downgrade(table: Table, name: WoundName, character: Who = None) -> Reply:
    """Turn a treated Major Wound into a Minor one, which sleep can heal."""
    sheet = table.controlled(character, Character)
    wound = named.find(sheet.name, sheet.wounds, name)
    sleep = Button("Sleep", "rest sleep", {"character": sheet.id}, repeat=True)
    return _changed(table, harm.downgrade(sheet, wound), wound.name, small("Sleep can now heal it."), [sleep])


@group.command()
def heal(
    table: Table,
    name: WoundName,
    aspect: Annotated[str | None, Option("An Aspect that it leaves behind, such as Old scar")] = None,
    character: Whom = None,
) -> Reply:
    """Remove a Wound outright, as by magic or a long recovery."""

    def mend(telling: Telling, sheet: Character) -> None:
        wound = named.find(sheet.name, sheet.wounds, name)
        sheet = harm.heal(sheet, wound)
        text = f"{bold(sheet.name)} is healed of {bold(wound.name)}"
        if aspect:
            sheet = replace(sheet, aspects=names.add(sheet.aspects, Aspect(name=aspect), "an Aspect"))
            text += f", which leaves {bold(aspect)}"
        table.save(sheet)
        telling.detail(sheet, f"{text}.", tracks(sheet), controls=[] if aspect else lingering(sheet, wound))

    return party.for_each(table, table.controlled_each(character, Character), mend)
