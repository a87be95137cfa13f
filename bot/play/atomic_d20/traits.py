"""Aspects, Lineage and Expertise, and the figure of anything on a sheet."""

from collections.abc import Mapping
from dataclasses import replace

from bot.play import edits
from bot.play.options import listed_or_none
from bot.play.shared import Trait, span
from bot.rules import names
from bot.rules.atomic_d20 import aspects, bonuses
from bot.rules.atomic_d20.character import Aspect, Character, Save
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, carry
from bot.table.table import Table
from bot.views.atomic_d20 import steps
from bot.views.atomic_d20.controls import figure_buttons
from bot.views.atomic_d20.sheet import aspect_line, identity, saves
from bot.views.reply import Reply, Telling
from bot.views.text import bold, escape, lines, listed, quote, small


def rolls_named(table: Table, sheet: Character, typed: str | None) -> tuple[str, ...]:
    """A typed list of maneuvers and saves, for `helps` or `hinders`."""
    if not typed:
        return ()
    return listed_or_none(typed, (name for name, _ in table.game.rollable(table.campaign, sheet)))


def _when(typed: str) -> str:
    return "" if names.key(typed) == "none" else typed


def add_aspect(table: Table, telling: Telling, sheet: Character, name: str, trait: Trait) -> None:
    written = Aspect(name=name, description=trait.description or "", when=_when(trait.when or ""))
    aspect = aspects.bearing_on(
        aspects.lasting(written, span(trait.lasts, trait.beats), trait.beats),
        read_bonus(trait.bonus) if trait.bonus else None,
        rolls_named(table, sheet, trait.helps),
        rolls_named(table, sheet, trait.hinders),
    )
    edits.gain(table, telling, sheet, "aspects", aspect, "an Aspect", f"the Aspect {aspect_line(aspect)}")
    if not aspect.bonus:
        hint = small("It adds nothing to a roll until it has a figure. Pick one now, or later under Edit.")
        telling.detail(sheet, hint, controls=figure_buttons(sheet, aspect))
    elif aspect.when or not aspect.helps:
        telling.detail(sheet, small("To count it, pick it as a modifier or name it in `using`."))


def edit_aspect(table: Table, telling: Telling, sheet: Character, name: str, rename: str | None, trait: Trait) -> None:
    old = names.find(name, sheet.aspects, "Aspect")
    if not rename and trait == Trait():
        raise Refusal(f"Say what to change about {old.name}: add an option such as bonus, description or rename.")
    new = replace(
        old,
        name=rename or old.name,
        bonus=read_bonus(trait.bonus) if trait.bonus else old.bonus,
        description=trait.description or old.description,
        helps=rolls_named(table, sheet, trait.helps) if trait.helps else old.helps,
        when=_when(trait.when) if trait.when else old.when,
    )
    if trait.lasts or trait.beats:
        new = aspects.lasting(new, span(trait.lasts, trait.beats), trait.beats)
    edits.change(table, telling, sheet, "aspects", old, new, f"the Aspect {aspect_line(new)}")


def remove_aspect(table: Table, telling: Telling, sheet: Character, name: str) -> None:
    edits.lose(table, telling, sheet, "aspects", name, "Aspect")


def set_bonus(table: Table, telling: Telling, sheet: Character, name: str, amount: str) -> None:
    """A name that fits nothing makes an Aspect."""
    number = read_bonus(amount)
    among = bonuses.sources(sheet)
    source = bonuses.match(name, among)
    if source:
        table.save(bonuses.set_bonus(sheet, source, number))
        was = "" if source.bonus == number else f", was {source.bonus:+}"
        telling.detail(sheet, f"{bold(sheet.name)} · {escape(source.full_name)} **{number:+}**{was}")
        return
    add_aspect(table, telling, sheet, name, Trait(bonus=amount))
    near = names.near(name, (each.name for each in among), 2)
    if near:
        telling.detail(sheet, small(f"If you meant {listed(map(escape, near), 'or')}, `/undo` takes it back."))


def describe(table: Table, sheet: Character) -> Reply:
    """Save a sheet that has a new Lineage, Expertise or description, and show them."""
    table.save(sheet)
    text = lines(bold(sheet.name), identity(sheet), quote(sheet.description))
    return table.about(sheet, text, steps.onward(table.campaign, sheet))


def set_saves(table: Table, sheet: Character, figures: Mapping[Save, int]) -> Reply:
    sheet = replace(sheet, saves={**sheet.saves, **figures})
    table.save(sheet)
    return table.about(sheet, lines(bold(sheet.name), saves(sheet)), steps.onward(table.campaign, sheet))


def equip(table: Table, sheet: Character, typed: str) -> Reply:
    """Several items at once. A figure in a name is that item's bonus."""
    items = [Item(name=name) for name in names.split(typed.replace("\n", ","))]
    if not items:
        raise Refusal("Name the items, with commas between: Oak Buckler +1, Rope.")
    for item in items:
        sheet = carry(sheet, item)
    table.save(sheet)
    text = f"{bold(sheet.name)} gains {listed(bold(item.name) for item in items)}."
    return table.about(sheet, text, steps.onward(table.campaign, sheet))
