"""/aspect. A Domain's Aspects go through the same steps."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.traits import (
    Aspect,
    Feat,
    Implant,
    R,
    Relation,
    Roller,
    hindered,
    reworded,
    with_feat,
    without_aspect,
)
from bot.rules.clock import Span
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_TEXT
from bot.table.actions import Group, Option, action
from bot.table.table import Table
from bot.views.atomic_d6.sheet import aspect_line, tracks
from bot.views.reply import Box, Button, Form, Reply
from bot.views.text import bold, escape, lines, listed, small
from cogs.common.atomic_d6 import GAME, AspectName, Hinders, Lasts, my_feats
from cogs.common.options import MAX_LIST, Description, NewName, Who

group = Group("aspect", "Aspects, Conditions and implants", GAME)

School = Annotated[str | None, Option("A school of magic, if it casts spells (none takes it away)")]
Broad = Annotated[bool | None, Option("It is too broad, so it gives a half share at most")]
IsImplant = Annotated[bool | None, Option("It is a cybernetic implant, which costs a Stamina to use")]
Direct = Annotated[str | None, Option("Feats it gives the full bonus, with commas", my_feats, many=True, most=MAX_LIST)]
Tangential = Annotated[
    str | None, Option("Feats it gives half the bonus, with commas", my_feats, many=True, most=MAX_LIST)
]


def _link(sheet: R, aspect: Aspect, direct: str | None, tangential: str | None) -> R:
    for relation, typed in ((Relation.TANGENTIAL, tangential), (Relation.DIRECT, direct)):
        for name in names.split(typed, sheet.feats):
            feat = names.match(name, sheet.feats) or Feat(name=name)
            sheet = with_feat(sheet, replace(feat, relation=relation, aspect=aspect.name))
    return sheet


def _announce(table: Table, sheet: Roller, verb: str, aspect: Aspect, *, more: bool = False) -> Reply:
    table.save(sheet)
    helped = (
        f"{share} bonus on {listed(feats)}"
        for share, relation in (("Full", Relation.DIRECT), ("Half", Relation.TANGENTIAL))
        if (feats := [escape(f.name) for f in sheet.feats if (f.aspect, f.relation) == (aspect.name, relation)])
    )
    mana = tracks(sheet) if aspect.school and isinstance(sheet, Character) else ""
    again = [Button("Add another", "aspect.form", {"character": sheet.id}, repeat=True)] * more
    return table.about(
        sheet, lines(f"{bold(sheet.name)} {verb} {aspect_line(aspect)}", mana, small(". ".join(helped))), again
    )


def add_to(
    table: Table, sheet: Roller, aspect: Aspect, direct: str | None, tangential: str | None, *, more: bool = False
) -> Reply:
    sheet = replace(sheet, aspects=names.add(sheet.aspects, aspect, "an Aspect"))
    return _announce(table, _link(sheet, aspect, direct, tangential), "gains", aspect, more=more)


def edit_on(
    table: Table, sheet: Roller, old: Aspect, direct: str | None, tangential: str | None, **changes: object
) -> Reply:
    given = {field: typed for field, typed in changes.items() if typed is not None}
    if not (given or direct or tangential):
        raise Refusal(f"Say what to change about {old.name}: add an option such as description or rename.")
    new = replace(old, **given)  # type: ignore[arg-type]
    return _announce(table, _link(reworded(sheet, old, new), new, direct, tangential), "now has", new)


def remove_from(table: Table, sheet: Roller, name: str) -> Reply:
    aspect = names.find(name, sheet.aspects, "Aspect")
    if aspect.binding and aspect.binding.caster not in (None, sheet.id) and not table.is_gm:
        raise Refusal(f"{aspect.name} is another's spell. Break free with /spell escape, or ask a GM to remove it.")
    table.save(without_aspect(sheet, aspect))
    orphans = [escape(feat.name) for feat in sheet.feats if feat.aspect == aspect.name]
    fallen = small(f"Now unrelated: {listed(orphans)}") if orphans else ""
    return table.about(sheet, lines(f"{bold(sheet.name)} loses {bold(aspect.name)}.", fallen))


def _school(typed: str | None) -> str | None:
    return "" if typed and names.key(typed) == "none" else typed


@group.command()
def add(
    table: Table,
    name: Annotated[str, Option("Such as Swordsman, Elf or Knocked prone")],
    description: Description = None,
    school: School = None,
    lasts: Lasts = None,
    hinders: Hinders = None,
    character: Who = None,
    direct: Direct = None,
    tangential: Tangential = None,
    broad: Broad = None,
    implant: IsImplant = None,
    *,
    more: bool = False,
) -> Reply:
    """Give a character an Aspect, a Condition or an implant."""
    sheet = table.controlled(character, Character)
    aspect = Aspect(
        name=name,
        description=description or "",
        school=_school(school) or "",
        lasts=lasts,
        hinders=hindered(sheet, hinders),
        broad=bool(broad),
        implant=Implant() if implant else None,
    )
    return add_to(table, sheet, aspect, direct, tangential, more=more)


@action("aspect.form", game=GAME, reads=True)
def form(table: Table, character: str) -> Form:
    boxes = [
        Box("name", "Aspect", hint="Such as Swordsman or Elf"),
        Box("direct", "Feats it gives the full bonus", required=False, hint="Melee, Parry", limit=MAX_LIST),
        Box("tangential", "Feats it gives half the bonus", required=False, hint="Dodge, Block", limit=MAX_LIST),
        Box("school", "School of magic, if it casts", required=False, hint="Illusion"),
        Box("description", "Description", required=False, long=True, limit=MAX_TEXT),
    ]
    return Form(
        "Add an Aspect", "aspect add", boxes, {"character": table.controlled(character, Character).id, "more": True}
    )


@action("aspect.school", game=GAME, reads=True)
def school_form(table: Table, character: str) -> Form:
    boxes = [
        Box("name", "Aspect", hint="Such as Hedge witch"),
        Box("school", "School of magic", hint="Such as Illusion"),
    ]
    return Form(
        "Add a spellcasting Aspect", "aspect add", boxes, {"character": table.controlled(character, Character).id}
    )


@group.command()
def edit(
    table: Table,
    name: AspectName,
    description: Description = None,
    school: School = None,
    lasts: Lasts = None,
    hinders: Hinders = None,
    character: Who = None,
    rename: NewName = None,
    direct: Direct = None,
    tangential: Tangential = None,
    broad: Broad = None,
    implant: IsImplant = None,
) -> Reply:
    """Change an Aspect. What you leave out stays as it is."""
    sheet = table.controlled(character, Character)
    old = names.find(name, sheet.aspects, "Aspect")
    if old.binding and old.binding.caster not in (None, sheet.id):
        table.require_gm("change another's spell")
    if implant is not None:
        old = replace(old, implant=(old.implant or Implant()) if implant else None)
    changes: dict[str, Span | str | bool | tuple[str, ...] | None] = {
        "name": rename or (old.name if implant is not None else None),
        "description": description,
        "school": _school(school),
        "lasts": lasts,
        "hinders": hindered(sheet, hinders) if hinders else None,
        "broad": broad,
    }
    return edit_on(table, sheet, old, direct, tangential, **changes)


@group.command()
def remove(table: Table, name: AspectName, character: Who = None) -> Reply:
    """Take an Aspect or a Condition off a character."""
    return remove_from(table, table.controlled(character, Character), name)
