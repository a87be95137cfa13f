"""/d20 bonus, describe and aspect."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.bonuses import Origin
from bot.rules.atomic_d20.character import KEY, Aspect, Character
from bot.rules.atomic_d20.game import source_figures
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_TEXT
from bot.table.actions import Option, Suggestions, action
from bot.table.table import Table
from bot.views.atomic_d20.roll import source_name
from bot.views.atomic_d20.sheet import identity
from bot.views.reply import Box, Form, Reply
from bot.views.text import bold, escape, lines, listed, quote, small
from cogs.common.options import Description, NewName, Who, from_sheet
from cogs.d20 import group

aspects = group.group("aspect", "Keep a character's Aspects")


def _settable(sheet: Character) -> Suggestions:
    return source_figures(source for source in bonuses.sources(sheet) if source.origin is not Origin.BOON)


def _own_aspects(sheet: Character) -> Suggestions:
    return [(aspect.name, f"{aspect.bonus:+}") for aspect in sheet.aspects]


OwnAspect = Annotated[str, Option("Which Aspect", from_sheet(Character, _own_aspects))]
ItsBonus = Annotated[str | None, Option("What it adds when named in a roll, such as +1 or -1", most=20)]


def _gain(table: Table, sheet: Character, aspect: Aspect, advice: str = "") -> Reply:
    table.save(replace(sheet, aspects=names.add(sheet.aspects, aspect, "an Aspect")))
    text = f"{bold(sheet.name)} gains the Aspect {bold(aspect.name)} **{aspect.bonus:+}**."
    return table.about(sheet, lines(text, quote(aspect.description), small(advice)))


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
    character: Who = None,
) -> Reply:
    """Set the bonus that something on the sheet adds when a roll names it."""
    sheet, number = table.controlled(character, Character), read_bonus(amount)
    among = bonuses.sources(sheet)
    if source := bonuses.match(name, among):
        table.save(bonuses.set_bonus(sheet, source, number))
        change = f"{source_name(source)} **{number:+}**" + f", was {source.bonus:+}" * (source.bonus != number)
        return table.about(sheet, f"{bold(sheet.name)} · {change}")
    near = listed(map(escape, names.near(name, (each.name for each in among), 2)), "or")
    return _gain(table, sheet, Aspect(name=name, bonus=number), near and f"If you meant {near}, `/undo` takes it back.")


@group.command()
def describe(
    table: Table,
    lineage: Annotated[str | None, Option("Their people, such as Marsh gnome")] = None,
    expertise: Annotated[str | None, Option("What they are best at, such as Locks")] = None,
    character: Who = None,
) -> Reply | Form:
    """Say what a character's Lineage and Expertise are. With neither, a form."""
    sheet = table.controlled(character, Character)
    if lineage or expertise:
        return _describe(
            table, replace(sheet, lineage=lineage or sheet.lineage, expertise=expertise or sheet.expertise)
        )
    boxes = [
        Box("lineage", "Lineage", sheet.lineage, required=False, hint="Their people"),
        Box("lineage_bonus", "Its bonus (Lineage)", f"{sheet.lineage_bonus:+}", required=False, limit=20),
        Box("expertise", "Expertise", sheet.expertise, required=False, hint="What they are best at"),
        Box("expertise_bonus", "Its bonus (Expertise)", f"{sheet.expertise_bonus:+}", required=False, limit=20),
    ]
    return Form("Lineage and Expertise", "d20.describe", boxes, {"character": sheet.id})


@action("d20.describe", game=KEY)
def described(
    table: Table,
    character: str,
    lineage: str = "",
    lineage_bonus: str = "",
    expertise: str = "",
    expertise_bonus: str = "",
) -> Reply:
    sheet = replace(
        table.controlled(character, Character),
        lineage=lineage,
        lineage_bonus=read_bonus(lineage_bonus),
        expertise=expertise,
        expertise_bonus=read_bonus(expertise_bonus),
    )
    return _describe(table, sheet)


def _describe(table: Table, sheet: Character) -> Reply:
    table.save(sheet)
    return table.about(sheet, lines(bold(sheet.name), identity(sheet), small("`/d20 bonus` sets any of the figures.")))


@aspects.command()
def add(
    table: Table,
    name: Annotated[str, Option("A true thing about them, good or bad")],
    bonus: ItsBonus = None,
    description: Description = None,
    character: Who = None,
) -> Reply:
    """Give a character an Aspect."""
    aspect = Aspect(name=name, bonus=read_bonus(bonus), description=description or "")
    return _gain(table, table.controlled(character, Character), aspect)


@action("d20.aspect_form", game=KEY, reads=True)
def aspect_form(table: Table, character: str) -> Form:
    boxes = [
        Box("name", "Name", hint="A true thing about them, good or bad"),
        Box("bonus", "Bonus", required=False, hint="Such as +1 or -1", limit=20),
        Box("description", "Description", required=False, long=True, limit=MAX_TEXT),
    ]
    return Form("Add an Aspect", "d20 aspect add", boxes, {"character": table.controlled(character, Character).id})


@aspects.command()
def edit(
    table: Table,
    name: OwnAspect,
    bonus: ItsBonus = None,
    description: Description = None,
    rename: NewName = None,
    character: Who = None,
) -> Reply:
    """Change an Aspect's bonus, description or name."""
    sheet = table.controlled(character, Character)
    old = names.find(name, sheet.aspects, "Aspect")
    if not (bonus or description or rename):
        raise Refusal(f"Say what to change about {old.name}: add the bonus, description or rename option.")
    new = Aspect(
        name=rename or old.name,
        bonus=read_bonus(bonus) if bonus else old.bonus,
        description=description or old.description,
    )
    table.save(replace(sheet, aspects=names.swap(sheet.aspects, old, new)))
    text = f"{bold(sheet.name)} now has the Aspect {bold(new.name)} **{new.bonus:+}**."
    return table.about(sheet, lines(text, quote(new.description)))


@aspects.command()
def remove(table: Table, name: OwnAspect, character: Who = None) -> Reply:
    """Take an Aspect off the sheet."""
    sheet = table.controlled(character, Character)
    gone = names.find(name, sheet.aspects, "Aspect")
    table.save(replace(sheet, aspects=names.without(sheet.aspects, gone)))
    return table.about(sheet, f"{bold(sheet.name)} loses the Aspect {bold(gone.name)}.")
