"""/axiom attributes, rename, edit, trait and adjust."""

from dataclasses import replace
from typing import Annotated, Any

from bot.rules import names
from bot.rules.axiom import growth
from bot.rules.axiom.attributes import MAX_ATTRIBUTE_NAME, arranged, attribute_called, attributes, renamed
from bot.rules.axiom.character import (
    MAX_POWER,
    MAX_SCARS,
    MAX_SLOTS,
    PLAYER_SLOTS,
    Character,
    Trait,
    TraitKind,
    with_track,
)
from bot.rules.axiom.tables import MAX_MODIFIER
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME, MAX_TEXT
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.axiom import sheet as views
from bot.views.axiom.game import arrange_menu
from bot.views.reply import Box, Form, Reply, private
from bot.views.text import bold, dots, lines
from cogs.axiom import group
from cogs.axiom import options as o

traits = group.group("trait", "Talents and Skillsets")


@group.command("attributes")
def attributes_(
    table: Table,
    order: Annotated[str | None, Option("Best first, with commas", o.attribute_names, many=True)] = None,
    character: o.Who = None,
) -> Reply:
    """Rearrange your Attribute modifiers."""
    sheet, campaign = table.controlled(character, Character), table.campaign
    best = names.find_each(order, attributes(campaign), "Attribute")
    if not best:
        return private(dots(bold(sheet.name), views.attribute_line(campaign, sheet)), [arrange_menu(campaign, sheet)])
    sheet = replace(sheet, attributes=arranged(sheet.attributes, best))
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)} now has {views.attribute_line(campaign, sheet)}")


@group.command()
def rename(
    table: Table,
    attribute: Annotated[str, Option("Which", o.attribute_names)],
    name: Annotated[str, Option("Its new name", most=MAX_ATTRIBUTE_NAME)],
) -> Reply:
    """Rename an Attribute for this campaign (GM)."""
    table.require_gm("rename an Attribute")
    old = attribute_called(table.campaign, attribute)
    called = renamed(table.campaign, old, name)
    table.save(called)
    return Reply(f"{bold(old.name)} is now called {bold(called.called[old.at])}, on every sheet.")


def _edit_form(sheet: Character) -> Form:
    def listing(option: str, kind: TraitKind, hint: str) -> Box:
        held = ", ".join(trait.name for trait in sheet.traits_of(kind))
        return Box(option, f"{kind}s, with commas between", held, required=False, hint=hint, limit=MAX_TEXT)

    boxes = [
        listing("talents", TraitKind.TALENT, "Two knacks: Climbing, Haggling"),
        listing("skillsets", TraitKind.SKILLSET, "One trade: Ferryman"),
        Box("conviction", "Conviction", sheet.conviction, required=False, hint="What they believe in"),
        Box("flaw", "Flaw", sheet.flaw, required=False, hint="What gets them into trouble"),
        Box("relationship", "Relationship", sheet.relationship, required=False, hint="How they see a companion"),
    ]
    return Form("Talents and story", "axiom edit", boxes, {"character": sheet.id, "submitted": True})


@group.command()
def edit(
    table: Table,
    talents: Annotated[str | None, Option("All of them, with commas", most=MAX_TEXT)] = None,
    skillsets: Annotated[str | None, Option("All of them, with commas", most=MAX_TEXT)] = None,
    conviction: Annotated[str | None, Option("What you believe in")] = None,
    flaw: Annotated[str | None, Option("What gets you into trouble")] = None,
    relationship: Annotated[str | None, Option("How you see a companion")] = None,
    character: o.Who = None,
    *,
    submitted: bool = False,
) -> Reply | Form:
    """Write your Talents, Skillsets and story. No options: a form."""
    sheet = table.controlled(character, Character)
    if not (submitted or talents or skillsets or conviction or flaw or relationship):
        return _edit_form(sheet)
    # The form shows everything, so a box that comes back empty was cleared.
    kept = replace(sheet, traits=(), conviction="", flaw="", relationship="") if submitted else sheet
    listed: list[Trait] = []
    for kind, typed in ((TraitKind.TALENT, talents), (TraitKind.SKILLSET, skillsets)):
        listed += [Trait(name=name, kind=kind) for name in names.split(typed, sheet.traits)] or kept.traits_of(kind)
    sheet = replace(
        growth.with_traits(sheet, tuple(listed), freely=table.is_gm),
        conviction=conviction or kept.conviction,
        flaw=flaw or kept.flaw,
        relationship=relationship or kept.relationship,
    )
    table.save(sheet)
    return table.about(
        sheet, lines(f"The sheet of {bold(sheet.name)} is updated.", views.traits(sheet), views.story(sheet))
    )


@traits.command()
def add(
    table: Table,
    name: Annotated[str, Option("Such as Climbing", most=MAX_NAME)],
    kind: Annotated[TraitKind, Option("Default: Talent")] = TraitKind.TALENT,
    character: o.Who = None,
) -> Reply:
    """Add a Talent or a Skillset."""
    sheet, trait = table.controlled(character, Character), Trait(name=name, kind=kind)
    table.save(growth.learn(sheet, trait, freely=table.is_gm))
    return table.about(sheet, f"{bold(sheet.name)} gains the {kind} {bold(trait.name)}.")


@traits.command()
def remove(table: Table, name: Annotated[str, Option("Which", o.own_traits)], character: o.Who = None) -> Reply:
    """Remove a Talent or a Skillset."""
    sheet = table.controlled(character, Character)
    trait = names.find(name, sheet.traits, "Talent or Skillset")
    table.save(replace(sheet, traits=names.without(sheet.traits, trait)))
    return table.about(sheet, f"{bold(sheet.name)} loses the {trait.kind} {bold(trait.name)}.")


def _given(**typed: Any) -> dict[str, Any]:
    return {field: figure for field, figure in typed.items() if figure is not None}


@group.command()
def adjust(
    table: Table,
    character: o.Who = None,
    power: Annotated[int | None, Option("Power Level", most=MAX_POWER)] = None,
    wealth: Annotated[int | None, Option("Wealth Level", least=1, most=4)] = None,
    strain: Annotated[int | None, Option("Slots marked", most=MAX_SLOTS)] = None,
    slots: Annotated[int | None, Option("An NPC's Strain slots", least=1, most=MAX_SLOTS)] = None,
    scars: Annotated[int | None, Option("Scars marked", most=MAX_SCARS)] = None,
    removed: Annotated[bool | None, Option("Out of play for good")] = None,
    attribute: Annotated[str | None, Option("One to set", o.attribute_names)] = None,
    modifier: Annotated[int | None, Option("Its new figure", least=-MAX_MODIFIER, most=MAX_MODIFIER)] = None,
) -> Reply:
    """Set any figure on a sheet (GM)."""
    table.require_gm("set a figure")
    sheet = table.controlled(character, Character)
    if (attribute is None) != (modifier is None):
        raise Refusal("To set an Attribute, give both attribute and modifier.")
    if all(figure is None for figure in (power, wealth, strain, slots, scars, removed, modifier)):
        raise Refusal("Say what to set, as in /axiom adjust power:1.")
    if slots and not sheet.is_npc:
        raise Refusal(f"A player character always has {PLAYER_SLOTS} Strain slots. Leave out slots.")
    slots = slots or sheet.slots
    sheet = with_track(sheet, min(sheet.health.strain, slots) if strain is None else strain, slots)
    health = replace(sheet.health, **_given(scars=scars, removed=removed))
    sheet = replace(sheet, health=health, **_given(power=power, wealth=wealth))
    figures = ""
    if modifier is not None:
        at = attribute_called(table.campaign, attribute).at
        sheet = replace(sheet, attributes=(*sheet.attributes[:at], modifier, *sheet.attributes[at + 1 :]))
        figures = views.attribute_line(table.campaign, sheet)
    table.save(sheet)
    return table.about(sheet, lines(f"The GM adjusts {bold(sheet.name)}.", views.status(sheet), figures))
