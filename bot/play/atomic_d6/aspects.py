"""Adding, editing and removing the Aspects of a character or a Domain."""

from dataclasses import replace
from typing import Any

from bot.play import edits, fields, shared
from bot.play.options import MAX_LIST
from bot.rules import names
from bot.rules.atomic_d6 import effects
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.game import KEY
from bot.rules.atomic_d6.traits import (
    Aspect,
    Feat,
    Implant,
    R,
    Relation,
    Roller,
    hindered,
    linked,
    reworded,
    unlinked,
    with_feat,
    without_aspect,
)
from bot.rules.refusal import NotAllowed, Refusal
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6.harm import tell_released
from bot.views.atomic_d6.sheet import aspect_line, feats_helped, tracks
from bot.views.reply import Box, Form, Reply, Telling
from bot.views.text import bold, escape, listed, small


def _changed(sheet: Roller, aspect: Aspect, trait: shared.Trait) -> Aspect:
    """What was not given stays as it is."""
    changes: dict[str, Any] = {
        "description": trait.description,
        "school": _cleared(trait.school),
        "when": _cleared(trait.when),
        "lasts": shared.span(trait.lasts, trait.beats),
        "broad": trait.broad,
    }
    if changes["lasts"]:
        changes |= {"beats": trait.beats or 1, "counting": False}
    if trait.hinders:
        changes["hinders"] = hindered(sheet, trait.hinders)
    if trait.helps:
        changes["helps"] = hindered(sheet, trait.helps)
    if trait.bonus:
        changes["bonus"] = Bonus.read(_cleared(trait.bonus))
    aspect = replace(aspect, **{field: given for field, given in changes.items() if given is not None})
    if trait.implant is not None:
        aspect = replace(aspect, implant=(aspect.implant or Implant()) if trait.implant else None)
    if (trait.helps or trait.when) and (aspect.helps or aspect.when) and not aspect.bonus:
        raise Refusal("helps and when go with a bonus, such as +1. To give Feats the Concept Bonus, use direct.")
    return aspect


def _cleared(typed: str | None) -> str | None:
    return "" if typed and names.key(typed) == "none" else typed


def _link(sheet: R, aspect: Aspect, trait: shared.Trait) -> R:
    for relation, typed in ((Relation.TANGENTIAL, trait.tangential), (Relation.DIRECT, trait.direct)):
        for name in names.split(typed, sheet.feats):
            feat = names.match(name, sheet.feats) or Feat(name=name)
            sheet = with_feat(sheet, linked(sheet, feat, aspect, relation))
    return sheet


def _tell_help(table: Table, telling: Telling, sheet: Roller, aspect: Aspect) -> None:
    table.save(sheet)
    if aspect.school and isinstance(sheet, Character):
        telling.detail(sheet, tracks(sheet))
    telling.detail(sheet, feats_helped(sheet, aspect))


def add(table: Table, telling: Telling, sheet: Roller, name: str, trait: shared.Trait) -> None:
    aspect = _changed(sheet, Aspect(name=name), trait)
    sheet = edits.gain(table, telling, sheet, "aspects", aspect, "an Aspect", aspect_line(aspect))
    _tell_help(table, telling, _link(sheet, aspect, trait), aspect)
    if isinstance(sheet, Character) and sheet.sustaining and sheet.incapacity:
        tell_released(telling, sheet, sheet.sustaining.spell)


def edit(table: Table, telling: Telling, sheet: Roller, name: str, rename: str | None, trait: shared.Trait) -> None:
    old = names.find(name, sheet.aspects, "Aspect")
    if old.binding and old.binding.caster not in (None, sheet.id):
        table.require_gm("change another's spell")
    if not rename and trait == shared.Trait():
        raise Refusal(f"Say what to change about {old.name}: add an option such as description or rename.")
    new = _changed(sheet, replace(old, name=rename or old.name), trait)
    telling.detail(sheet, f"{bold(sheet.name)} now has {aspect_line(new)}")
    _tell_help(table, telling, _link(reworded(sheet, old, new), new, trait), new)


def remove(table: Table, telling: Telling, sheet: Roller, name: str) -> None:
    aspect = names.find(name, sheet.aspects, "Aspect")
    if aspect.binding and aspect.binding.caster and effects.is_forced(sheet, aspect) and not table.is_gm:
        raise NotAllowed(f"{aspect.name} is another's spell. Break free with /spell escape, or ask a GM to remove it.")
    sheet = without_aspect(sheet, aspect)
    table.save(sheet)
    orphans = [escape(feat.name) for feat in sheet.feats if feat.aspect == aspect.name]
    telling.detail(sheet, f"{bold(sheet.name)} loses {bold(aspect.name)}.")
    if orphans:
        telling.detail(sheet, small(f"Now unrelated: {listed(orphans)}"))


@action("aspect.links", game=KEY)
def set_links(
    table: Table, character: str, name: str, direct: str = "", tangential: str = "", hinders: str = "none"
) -> Reply:
    """Unlike `/aspect edit`, it takes away whatever is not listed."""
    sheet = table.controlled(character, Character)
    aspect = names.find(name, sheet.aspects, "Aspect")
    telling = table.telling()
    trait = shared.Trait(direct=direct, tangential=tangential, hinders=hinders)
    edit(table, telling, unlinked(sheet, aspect), aspect.name, None, trait)
    return telling.reply()


@action("aspect.form", game=KEY, reads=True)
def form(table: Table, character: str) -> Form:
    sheet = table.controlled(character, Character)
    feats = [(feat.name, feat.name) for feat in sheet.feats][: fields.MOST_CHOICES]
    boxes = [
        Box("name", "Aspect", hint="Such as Swordsman or Elf"),
        fields.pick("direct", "Feats it gives the full bonus", feats, many=True, required=False),
        Box("direct", "Other Feats, also in full", required=False, hint="Sailing, Haggling", limit=MAX_LIST),
        fields.pick("tangential", "Feats it gives half the bonus", feats, many=True, required=False),
        Box("school", "School of magic, if it casts", required=False, hint="Illusion"),
    ]
    args = {"character": sheet.id, "more": True}
    return Form("Add an Aspect", "aspect add", boxes, args)


@action("aspect.school", game=KEY, reads=True)
def school_form(table: Table, character: str) -> Form:
    boxes = [
        Box("name", "Aspect", hint="Such as Hedge witch"),
        Box("school", "School of magic", hint="Such as Illusion"),
    ]
    args = {"character": table.controlled(character, Character).id}
    return Form("Add a spellcasting Aspect", "aspect add", boxes, args)
