"""/wound"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6 import harm
from bot.rules.atomic_d6.character import Character, Severity, Wound
from bot.rules.atomic_d6.traits import Aspect, hindered
from bot.table.actions import Group, Option, Suggestions
from bot.table.table import Table
from bot.views.atomic_d6.harm import lingering
from bot.views.atomic_d6.sheet import tracks, wound_line
from bot.views.reply import Box, Button, Form, Reply
from bot.views.text import bold, lines, small
from cogs.common.atomic_d6 import GAME, Hinders
from cogs.common.options import MAX_LIST, NewName, Who, from_sheet
from cogs.hit import Disables
from cogs.implant import altered

group = Group("wound", "Name, treat and heal Wounds", GAME)


def wounds(sheet: Character) -> Suggestions:
    return [(wound.name, wound.severity.title()) for wound in sheet.wounds]


WoundName = Annotated[str, Option("Which Wound", from_sheet(Character, wounds))]


def _find(table: Table, character: str | None, name: str | None) -> tuple[Character, Wound]:
    """With no name, the newest."""
    sheet = table.controlled(character, Character)
    return sheet, sheet.wounds[-1] if sheet.wounds and not name else names.find(
        name or "any name", sheet.wounds, "Wound"
    )


def _changed(table: Table, sheet: Character, name: str, *more: str, controls: tuple[Button, ...] = ()) -> Reply:
    table.save(sheet)
    line = f"{bold(sheet.name)}: {wound_line(names.find(name, sheet.wounds, 'Wound'))}"
    return table.about(sheet, lines(line, tracks(sheet), *more), controls)


@group.command()
def edit(
    table: Table,
    name: Annotated[str | None, Option("Which Wound (default: the newest)", from_sheet(Character, wounds))] = None,
    rename: NewName = None,
    hinders: Hinders = None,
    mental: Annotated[bool | None, Option("It is a Wound of the mind")] = None,
    disables: Disables = None,
    character: Who = None,
) -> Reply | Form:
    """Name a Wound, or say which Feats it hinders."""
    sheet, old = _find(table, character, name)
    if not (rename or hinders or disables) and mental is None:
        unnamed = old.name.startswith(harm.UNNAMED)
        boxes = [
            Box("rename", "Name of the Wound", "" if unnamed else old.name, hint="Such as Slashed arm"),
            Box(
                "hinders",
                "Feats it hinders",
                ", ".join(old.hinders)[:MAX_LIST],
                False,
                hint="Melee, Parry; or all, or none",
                limit=MAX_LIST,
            ),
        ]
        return Form("Describe the Wound", "wound edit", boxes, {"character": sheet.id, "name": old.name})
    feats = hindered(sheet, hinders) if hinders else old.hinders
    new = replace(old, name=rename or old.name, hinders=feats, mental=old.mental if mental is None else mental)
    sheet, knocked_out = harm.with_wound(sheet, old, new), ""
    if disables:
        sheet, implant = altered(sheet, disables, disabled=True)
        knocked_out = f"{bold(implant.name)} is disabled."
    return _changed(table, sheet, new.name, knocked_out)


@group.command()
def treat(table: Table, name: WoundName, character: Who = None) -> Reply:
    """Mark a Wound as in treatment."""
    sheet, wound = _find(table, character, name)
    button = Button("Treatment is over", "wound downgrade", {"character": sheet.id, "name": wound.name})
    return _changed(
        table, harm.treat(sheet, wound), wound.name, controls=(button,) * (wound.severity is Severity.MAJOR)
    )


@group.command()
def downgrade(table: Table, name: WoundName, character: Who = None) -> Reply:
    """Turn a treated Major Wound into a Minor one, which sleep can heal."""
    sheet, wound = _find(table, character, name)
    return _changed(table, harm.downgrade(sheet, wound), wound.name, small("It can now heal with `/rest sleep`."))


@group.command()
def heal(
    table: Table,
    name: WoundName,
    aspect: Annotated[str | None, Option("An Aspect that it leaves behind, such as Old scar")] = None,
    character: Who = None,
) -> Reply:
    """Remove a Wound outright, as by magic or a long recovery."""
    sheet, wound = _find(table, character, name)
    sheet = harm.heal(sheet, wound)
    if aspect:
        sheet = replace(sheet, aspects=names.add(sheet.aspects, Aspect(name=aspect), "an Aspect"))
    table.save(sheet)
    text = f"{bold(sheet.name)} is healed of {bold(wound.name)}" + (
        f", which leaves {bold(aspect)}." if aspect else "."
    )
    return table.about(sheet, lines(text, tracks(sheet)), [] if aspect else lingering(sheet, wound))
