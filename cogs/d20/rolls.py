"""/d20 maneuver, save, cast, practice and paradox."""

from typing import Annotated

from bot.play import fields
from bot.play.atomic_d20 import boxes
from bot.play.atomic_d20 import rolls as play
from bot.play.options import MAX_LIST, Who, asked, from_sheet, my_characters, plain
from bot.rules import names
from bot.rules.atomic_d20 import planning
from bot.rules.atomic_d20.character import KEY, Character, Save, require_able
from bot.rules.atomic_d20.game import practiced_figures
from bot.rules.atomic_d20.magic import Universe
from bot.rules.atomic_d20.maneuver import require_time_to_practice
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.reply import Box, Form, Reply
from cogs.d20 import group
from cogs.d20.options import Terms


def _spells(table: Table, typed: Typed) -> Suggestions:
    return table.game.castable(table.campaign, table.controlled_each(typed.get("character"), Character)[0])


def _known_spells(table: Table, typed: Typed) -> Suggestions:
    table.require_gm("set Paradox")
    if typed.get("character"):
        return _spells(table, typed)
    practiced = (each for sheet in table.campaign.party(Character) for each in sheet.practiced)
    return [*plain(practiced), *((p.name, f"Paradox +{p.amount}") for p in table.record(Universe).paradoxes)]


Difficulty = Annotated[str, Option("The GM's number, to meet or beat", most=20)]
Modified = Annotated[bool, Option("Done a little differently than practiced: +1 in place of +2")]
Spontaneous = Annotated[bool, Option("Take the name just as typed, with no bonus for practice")]


@group.command(repeats=True)
def maneuver(
    table: Table,
    name: Annotated[str, Option("What you try, practiced or not", from_sheet(Character, practiced_figures))],
    difficulty: Difficulty,
    terms: Terms,
    modified: Modified = False,
    character: Who = None,
    spontaneous: Spontaneous = False,
) -> Reply:
    """Try anything: a d20 and your bonuses against the GM's number."""
    sheet = table.controlled(character, Character)
    ask = asked(table, name, difficulty, terms)
    intent = planning.maneuver(sheet, ask.feat, modified=modified, spontaneous=spontaneous)
    return play.attempt(table, sheet, ask, intent)


@group.command(repeats=True)
def save(
    table: Table,
    name: Annotated[Save, Option("Which save")],
    difficulty: Difficulty,
    terms: Terms,
    character: Who = None,
) -> Reply:
    """Roll one of the six saves. Its bonus counts without being named."""
    sheet = table.controlled(character, Character)
    return play.attempt(table, sheet, asked(table, name.value, difficulty, terms), planning.save(sheet, name))


@group.command(repeats=True)
def cast(
    table: Table,
    name: Annotated[str, Option("The spell, practiced or not", _spells)],
    difficulty: Difficulty,
    terms: Terms,
    modified: Modified = False,
    character: Who = None,
    spontaneous: Spontaneous = False,
) -> Reply:
    """Cast a spell. It is a maneuver that burns you for 2d6 if it goes wrong."""
    sheet = table.controlled(character, Character)
    return play.cast(table, sheet, asked(table, name, difficulty, terms), modified=modified, spontaneous=spontaneous)


_practiced = from_sheet(Character, lambda sheet: plain(sheet.practiced))


@group.command()
def practice(
    table: Table,
    maneuvers: Annotated[
        str | None,
        Option("Up to five, with commas. They replace the last list", _practiced, many=True, most=MAX_LIST),
    ] = None,
    character: Who = None,
    spells: Annotated[
        str | None, Option("Spells, with commas. They count towards the five", _practiced, many=True, most=MAX_LIST)
    ] = None,
) -> Reply | Form:
    """Spend an hour on up to five maneuvers, once a day, for +2 on each."""
    sheet = table.controlled(character, Character)
    if not maneuvers and not spells:
        return practice_form(table, sheet.id)
    return play.practice(table, sheet, maneuvers or "", spells)


@group.command("spell")
def mark_spell(
    table: Table,
    name: Annotated[str, Option("Which practiced maneuver", _practiced)],
    spell: Annotated[bool, Option("False makes it an ordinary maneuver again")] = True,
    character: Who = None,
) -> Reply:
    """Mark a practiced maneuver as a spell, so that it burns however it is rolled."""
    return play.mark(table, table.controlled(character, Character), name, spell=spell)


@group.command()
def paradox(
    table: Table,
    name: Annotated[str, Option("Which spell", _known_spells)],
    amount: Annotated[int, Option("What it adds to the difficulty from now on. 0 lifts it", most=100)],
    character: Annotated[
        str | None, Option("Which casters, with commas (default: everyone)", my_characters, many=True, most=MAX_LIST)
    ] = None,
    *,
    spontaneous: bool = False,
) -> Reply:
    """Make one spell harder, as the universe pushes back (GM)."""
    return play.paradox(table, character, name, amount, spontaneous=spontaneous)


def _roll_form(table: Table, character: str, command: str, name: str | None, what: str = "Maneuver") -> Form:
    sheet = table.controlled(character, Character)
    require_able(sheet)
    shown = [boxes.difficulty(), *boxes.using(sheet), boxes.figure("bonus", "Other bonus")]
    if not name:
        return Form(what, command, [Box("name", what, hint="What you try"), *shown], {"character": sheet.id})
    if command != "d20 save":
        shown.append(fields.tick("modified", "Not quite as practiced: +1 in place of +2"))
    return Form(name, command, shown, {"character": sheet.id, "name": name})


@action("d20.roll_form", game=KEY, reads=True)
def roll_form(table: Table, character: str, name: str) -> Form:
    """For a maneuver, a spell or a save, whichever the name is on the sheet."""
    sheet = table.controlled(character, Character)
    if sheet.has_spell(name):
        return cast_form(table, sheet.id, name)
    if name in list(Save) and not names.same(name, sheet.practiced):
        return save_form(table, sheet.id, name)
    return maneuver_form(table, sheet.id, name)


@action("d20.maneuver_form", game=KEY, reads=True)
def maneuver_form(table: Table, character: str, name: str | None = None) -> Form:
    return _roll_form(table, character, "d20 maneuver", name)


@action("d20.cast_form", game=KEY, reads=True)
def cast_form(table: Table, character: str, name: str | None = None) -> Form:
    return _roll_form(table, character, "d20 cast", name, "Spell")


@action("d20.save_form", game=KEY, reads=True)
def save_form(table: Table, character: str, name: str) -> Form:
    return _roll_form(table, character, "d20 save", name)


@action("d20.practice_form", game=KEY, reads=True)
def practice_form(table: Table, character: str) -> Form:
    sheet = table.controlled(character, Character)
    require_time_to_practice(sheet)
    maneuvers = ", ".join(each.name for each in sheet.practiced if not each.spell)
    spells = ", ".join(each.name for each in sheet.practiced if each.spell)
    lists = [
        Box("maneuvers", "Maneuvers, with commas", maneuvers, required=False, hint="Feint, Disarm", limit=MAX_LIST),
        Box("spells", "Spells (five in all)", spells, required=False, hint="Marsh Fire", limit=MAX_LIST),
    ]
    return Form("Practice maneuvers", "d20.practice", lists, {"character": sheet.id})


@action("d20.practice", game=KEY)
def practice_typed(table: Table, character: str, maneuvers: str = "", spells: str = "") -> Reply:
    return play.practice(table, table.controlled(character, Character), maneuvers, spells)
