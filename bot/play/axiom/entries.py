"""The panel's Edit page, in Axiom."""

from dataclasses import replace

from bot.play import fields
from bot.play.axiom import boxes
from bot.play.fields import Fields
from bot.rules.axiom.attributes import attributes
from bot.rules.axiom.character import MAX_POWER, MAX_SCARS, Character, Condition, Gear, Special, TraitKind
from bot.rules.axiom.creation import traits_left
from bot.rules.axiom.pool import Edge
from bot.rules.axiom.tables import WEALTH
from bot.rules.values import MAX_TEXT
from bot.table.table import Table
from bot.views.axiom.game import arrange_menu, edit_button
from bot.views.axiom.goods import wealth_menu
from bot.views.axiom.harm import duration_menu
from bot.views.reply import Box, Button, Control, opens
from bot.views.text import dots

KIND = "on the sheet"
"""Axiom has five kinds of entry and few of each, so they share one menu."""


def listed(table: Table, sheet: Character) -> dict[str, Edge | Gear | Special]:
    """By name and kind, since a Talent and an item may be called the same."""
    return {
        **{dots(trait.name, trait.kind): trait for trait in sheet.traits},
        **{dots(condition.name, "Condition"): condition for condition in sheet.health.conditions},
        **{dots(gear.name, "item"): gear for gear in sheet.kit},
        **{dots(special.name, "Special Trait"): special for special in sheet.specials if table.is_gm},
    }


def for_edge(table: Table, sheet: Character, edge: Edge) -> list[Control]:
    args = {"character": sheet.id, "name": edge.name}
    is_condition = isinstance(edge, Condition)
    form = Fields(table, "axiom.revise", args | {"condition": is_condition})
    every = attributes(table.campaign)
    now = [each.name for each in every if each.at in edge.bears_on]
    choices = [(each.name, each.name) for each in every]
    change = form.form(
        "Change it",
        boxes.name("rename", edge.name),
        [fields.pick("bears_on", "It always counts for", choices, *now, many=True, required=False)],
        [Box("when", "But only when", edge.when, required=False, hint="Such as: in the dark")],
        [Box("description", "Description", edge.description, required=False, long=True, limit=MAX_TEXT)],
    )
    removal = "axiom condition remove" if is_condition else "axiom trait remove"
    controls: list[Control] = [opens("Change", change), Button("Remove", removal, args, "danger", repeat=True)]
    if isinstance(edge, Condition) and table.is_gm:
        unseen = table.campaign.is_secret(sheet) and not edge.evident
        controls.append(replace(duration_menu(sheet, edge, hidden=unseen), label="How long it lasts", repeat=True))
    return controls


def for_gear(table: Table, sheet: Character, gear: Gear) -> list[Control]:
    args = {"character": sheet.id, "item": gear.name}
    form = Fields(table, "axiom gear", args)
    controls: list[Control] = [opens("Quality and range", form.form("Quality and range", _gear_boxes(form, gear)))]
    if gear.depleted:
        controls.append(Button("Replenish", "axiom replenish", args, repeat=True))
    elif gear.consumable:
        controls.append(Button("Use", "axiom use", args, repeat=True))
    return controls


def _gear_boxes(form: Fields, gear: Gear) -> list[Box]:
    return [
        *form.box("quality", "Quality", gear.quality.value, required=True),
        *form.box("range", "Range at which it works best", gear.range.value if gear.range else "Any", required=True),
        fields.tick("consumable", "It can run out", on=gear.consumable),
        fields.tick("guard", "It guards against opponents", on=gear.guard),
    ]


def for_special(table: Table, sheet: Character, special: Special) -> list[Control]:
    args = {"character": sheet.id, "name": special.name}
    form = Fields(table, "axiom special set", args)
    description = form.box("description", "Description", *filter(None, [special.description]))
    concealed = args | {"concealed": not special.concealed}
    negated = args | {"negated": not special.negated}
    return [
        opens("Change", form.form("Change a Special Trait", _special_boxes(form, special), description)),
        Button("Reveal" if special.concealed else "Conceal", "axiom special set", concealed, repeat=True),
        Button("Bring it back" if special.negated else "Negate", "axiom special set", negated, repeat=True),
        Button("Remove", "axiom special remove", args, "danger", repeat=True),
    ]


def _special_boxes(form: Fields, special: Special) -> list[Box]:
    return [
        *boxes.number("deals", "Strain on a hit", range(1, 7), special.deals),
        *boxes.number("actions", "Actions a turn", range(1, 5), special.actions),
        *boxes.number("absorbs", "Strain taken off each hit", range(6), special.absorbs),
        *form.box("immune", "Immune to", special.immune.value, required=True),
    ]


def add_item(table: Table, sheet: Character) -> Button:
    form = Fields(table, "axiom gear", {"character": sheet.id})
    return opens("Add an item", form.form("Add an item", boxes.name("item"), _gear_boxes(form, Gear(name="New"))))


def additions(table: Table, sheet: Character) -> list[Control]:
    args = {"character": sheet.id}
    controls: list[Control] = [arrange_menu(table.campaign, sheet)]
    if sheet.choosing_wealth:
        controls.append(wealth_menu(sheet))
    controls.append(edit_button(sheet))
    kinds = [(kind.value, kind.value) for kind in (TraitKind if table.is_gm else traits_left(sheet))]
    if kinds:
        kind = fields.pick("kind", "Kind", kinds, kinds[0][1])
        trait = Fields(table, "axiom trait add", args).form("Add a Talent or Skillset", boxes.name(), [kind])
        controls.append(opens(trait.label, trait))
    form = Fields(table, "axiom condition add", args)
    controls += [add_item(table, sheet), opens("Add a Condition", form.form("Add a Condition", boxes.condition(form)))]
    if table.is_gm and sheet.is_npc:
        form = Fields(table, "axiom special set", args)
        special = form.form("Add a Special Trait", boxes.name(), _special_boxes(form, Special(name="New")))
        controls.append(opens(special.label, special))
    if table.is_gm:
        controls.append(_figures(table, sheet))
    return controls


def _figures(table: Table, sheet: Character) -> Button:
    """Nothing is picked at first, so a panel that has gone stale puts no old figure back."""
    slots = boxes.number("slots", "Strain slots", range(1, 13))
    scars = boxes.number("scars", "Scars", range(MAX_SCARS + 1))
    life = fields.pick("removed", "Out of the story", [("Removed for good", "yes"), ("Back in", "no")], required=False)
    form = Fields(table, "axiom adjust", {"character": sheet.id}).form(
        "Pick only what changes",
        boxes.number("power", "Power Level", range(MAX_POWER + 1)),
        boxes.number("wealth", "Wealth", WEALTH),
        boxes.number("strain", "Strain marked", range(sheet.slots + 1)),
        slots if sheet.is_npc else scars,
        [life],
    )
    return opens("Set figures", form)
