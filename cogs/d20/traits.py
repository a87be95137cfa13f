"""/d20 bonus, describe and aspect."""

from dataclasses import replace
from typing import Annotated

from bot.play import party
from bot.play.atomic_d20 import boxes
from bot.play.atomic_d20 import traits as play
from bot.play.options import Description, Helps, NewName, When, Who, Whom, from_sheet
from bot.play.shared import AspectName, Beats, Lasts, Trait
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.bonuses import Origin
from bot.rules.atomic_d20.character import KEY, Character
from bot.rules.atomic_d20.game import source_figures
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.values import MAX_TEXT
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.atomic_d20 import steps
from bot.views.reply import Box, Form, Reply
from cogs.d20 import group

aspects = group.group("aspect", "Keep a character's Aspects")


def _settable(sheet: Character) -> Suggestions:
    return source_figures(source for source in bonuses.sources(sheet) if source.origin is not Origin.BOON)


ItsBonus = Annotated[str | None, Option("What it adds to a roll, such as +1 or -1", most=20)]


@group.command("bonus")
def bonus_(
    table: Table,
    name: Annotated[
        str,
        Option(
            "Concept, Lineage, Expertise, a save, gear, a Wound or an Aspect. A new name makes an Aspect",
            from_sheet(Character, _settable),
        ),
    ],
    amount: Annotated[str, Option("Its bonus from now on, such as +2 or -1", most=20)],
    character: Whom = None,
) -> Reply:
    """Set the bonus that something on the sheet adds to a roll."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: play.set_bonus(table, telling, sheet, name, amount))


@group.command()
def describe(
    table: Table,
    lineage: Annotated[str | None, Option("Their people, such as Marsh gnome")] = None,
    expertise: Annotated[str | None, Option("What they are best at, such as Locks")] = None,
    character: Who = None,
    description: Annotated[str | None, Option("Their looks, backstory and notes", most=MAX_TEXT)] = None,
) -> Reply | Form:
    """Give a character's Lineage, Expertise and description. With none of them, a form."""
    sheet = table.controlled(character, Character)
    if lineage or expertise or description:
        sheet = replace(sheet, description=description or sheet.description)
        return play.describe(table, bonuses.described(sheet, lineage or sheet.lineage, expertise or sheet.expertise))
    asked = [
        Box("lineage", "Lineage", sheet.lineage, required=False, hint="Their people"),
        _figure_box("Lineage", sheet.lineage, sheet.lineage_bonus),
        Box("expertise", "Expertise", sheet.expertise, required=False, hint="What they are best at"),
        _figure_box("Expertise", sheet.expertise, sheet.expertise_bonus),
        Box("description", "Description", sheet.description, required=False, long=True, limit=MAX_TEXT),
    ]
    return Form("Lineage and Expertise", "d20.describe", asked, {"character": sheet.id})


def _figure_box(title: str, words: str, bonus: int) -> Box:
    """It is blank for one that is not written yet, so that the starting figure applies."""
    option = f"{title.lower()}_bonus"
    label = f"Its bonus ({title})"
    if words or bonus:
        return boxes.figure(option, label, bonus)
    return boxes.figure(option, label, hint="+1 if you leave this empty")


@action("d20.describe", game=KEY)
def described(
    table: Table,
    character: str,
    lineage: str = "",
    lineage_bonus: str = "",
    expertise: str = "",
    expertise_bonus: str = "",
    description: str = "",
) -> Reply:
    cleared = replace(table.controlled(character, Character), lineage_bonus=0, expertise_bonus=0)
    sheet = bonuses.described(replace(cleared, description=description), lineage, expertise)
    if lineage_bonus:
        sheet = replace(sheet, lineage_bonus=read_bonus(lineage_bonus))
    if expertise_bonus:
        sheet = replace(sheet, expertise_bonus=read_bonus(expertise_bonus))
    return play.describe(table, sheet)


@aspects.command()
def add(
    table: Table,
    name: Annotated[str, Option("A true thing about them, good or bad")],
    bonus: ItsBonus = None,
    description: Description = None,
    character: Whom = None,
    helps: Helps = None,
    when: When = None,
) -> Reply:
    """Give a character an Aspect."""
    trait = Trait(bonus=bonus, description=description, helps=helps, when=when)
    sheets = table.controlled_each(character, Character)
    reply = party.for_each(table, sheets, lambda telling, sheet: play.add_aspect(table, telling, sheet, name, trait))
    if len(sheets) > 1:
        return reply
    return reply.plus(controls=steps.onward(table.campaign, table.sheet(sheets[0].id, Character)))


@action("d20.aspect_form", game=KEY, reads=True)
def aspect_form(table: Table, character: str) -> Form:
    sheet = table.controlled(character, Character)
    asked = [
        Box("name", "Name", hint="A true thing about them, good or bad"),
        boxes.figure("bonus", "Bonus"),
        *boxes.rolls("helps", "It always counts for", sheet),
        Box("description", "Description", required=False, long=True, limit=MAX_TEXT),
    ]
    return Form("Add an Aspect", "d20 aspect add", asked, {"character": sheet.id})


@aspects.command()
def edit(
    table: Table,
    name: AspectName,
    bonus: ItsBonus = None,
    description: Description = None,
    rename: NewName = None,
    character: Whom = None,
    helps: Helps = None,
    when: When = None,
    lasts: Lasts = None,
    beats: Beats = None,
) -> Reply:
    """Change an Aspect's bonus, description or name, what it counts for, or how long it lasts."""
    trait = Trait(bonus=bonus, description=description, helps=helps, when=when, lasts=lasts, beats=beats)
    sheets = table.controlled_each(character, Character)
    return party.for_each(
        table, sheets, lambda telling, sheet: play.edit_aspect(table, telling, sheet, name, rename, trait)
    )


@aspects.command()
def remove(table: Table, name: AspectName, character: Whom = None) -> Reply:
    """Take an Aspect off the sheet."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: play.remove_aspect(table, telling, sheet, name))
