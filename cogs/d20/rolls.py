"""/d20 maneuver, save, cast, practice and paradox."""

from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d20 import bonuses, magic
from bot.rules.atomic_d20 import maneuver as rules
from bot.rules.atomic_d20.character import KEY, LARGE_BOON, SMALL_BOON, Character, Save, require_able
from bot.rules.atomic_d20.game import practiced_figures, source_figures
from bot.rules.atomic_d20.magic import Universe
from bot.rules.atomic_d20.numbers import read_bonus, read_difficulty
from bot.rules.refusal import Refusal
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.atomic_d20 import roll as views
from bot.views.atomic_d20.controls import practiced_menus
from bot.views.reply import Box, Form, Reply
from bot.views.text import bold, clip, lines, listed, small
from cogs.common.options import MAX_LIST, Hidden, Note, Who, from_sheet, my_characters, plain
from cogs.d20 import group


def _usable(sheet: Character) -> Suggestions:
    return source_figures(sorted(bonuses.sources(sheet), key=lambda source: not source.bonus))


def _spells(table: Table, typed: Typed) -> Suggestions:
    sheet = table.controlled(typed.get("character"), Character)
    figures = dict(practiced_figures(sheet))
    for each in magic.paradoxes(table.campaign, sheet):
        figures[each.name] = ", ".join(filter(None, (figures.get(each.name), f"Paradox +{each.amount}")))
    return figures.items()


def _known_spells(table: Table, typed: Typed) -> Suggestions:
    table.require_gm("set Paradox")
    if typed.get("character"):
        return _spells(table, typed)
    practiced = (each for sheet in table.campaign.party(Character) for each in sheet.practiced)
    return [*plain(practiced), *((p.name, f"Paradox +{p.amount}") for p in table.record(Universe).paradoxes)]


Difficulty = Annotated[str, Option("The GM's number, to meet or beat", most=20)]
Extra = Annotated[str | None, Option("Any other boon or bane, such as +1 or -2", most=20)]
Using = Annotated[
    str | None,
    Option(
        "What on the sheet counts, with commas: Concept, a save, an Aspect, gear, a Wound",
        from_sheet(Character, _usable),
        many=True,
        most=MAX_LIST,
    ),
]
Modified = Annotated[bool, Option("Done a little differently than practiced: +1 in place of +2")]
Spontaneous = Annotated[bool, Option("Take the name just as typed, with no bonus for practice")]


def _roll(
    table: Table, sheet: Character, planned: rules.Plan, difficulty: str, note: str | None, hidden: bool
) -> Reply:
    rolled = rules.attempt(sheet, planned, read_difficulty(difficulty), table.dice)
    table.save(rolled.sheet)
    telling = table.telling()
    views.tell_attempt(telling, rolled, note, hidden=hidden)
    return telling.reply(hidden=hidden)


@group.command()
def maneuver(
    table: Table,
    name: Annotated[str, Option("What you try, practiced or not", from_sheet(Character, practiced_figures))],
    difficulty: Difficulty,
    bonus: Extra = None,
    using: Using = None,
    modified: Modified = False,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
    spontaneous: Spontaneous = False,
) -> Reply:
    """Try anything: a d20 and your bonuses against the GM's number."""
    sheet = table.controlled(character, Character)
    name, counted = rules.full_name(name, sheet.practiced, spontaneous=spontaneous), bonuses.named(sheet, using)
    planned = rules.plan(sheet, name, counted, read_bonus(bonus), modified=modified, spontaneous=spontaneous)
    return _roll(table, sheet, planned, difficulty, note, hidden)


@group.command()
def save(
    table: Table,
    name: Annotated[Save, Option("Which save")],
    difficulty: Difficulty,
    bonus: Extra = None,
    using: Using = None,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
) -> Reply:
    """Roll one of the six saves. Its bonus counts without being named."""
    sheet = table.controlled(character, Character)
    counted = [*bonuses.named(sheet, name), *bonuses.named(sheet, using)]
    return _roll(table, sheet, rules.plan(sheet, f"{name} save", counted, read_bonus(bonus)), difficulty, note, hidden)


@group.command()
def cast(
    table: Table,
    name: Annotated[str, Option("The spell, practiced or not", _spells)],
    difficulty: Difficulty,
    bonus: Extra = None,
    using: Using = None,
    modified: Modified = False,
    character: Who = None,
    hidden: Hidden = False,
    note: Note = None,
    spontaneous: Spontaneous = False,
) -> Reply:
    """Cast a spell. It is a maneuver that burns you for 2d6 if it goes wrong."""
    sheet, campaign = table.controlled(character, Character), table.campaign
    name = rules.full_name(name, [*sheet.practiced, *magic.paradoxes(campaign, sheet)], spontaneous=spontaneous)
    counted = bonuses.named(sheet, using)
    planned = rules.plan(sheet, name, counted, read_bonus(bonus), modified=modified, spontaneous=spontaneous)
    paradox = magic.paradox_on(campaign, sheet, name)
    casting = magic.cast(sheet, planned, read_difficulty(difficulty), paradox, table.dice)
    table.save(casting.sheet)
    telling = table.telling()
    views.tell_casting(telling, casting, note, hidden=hidden)
    return telling.reply(hidden=hidden)


@group.command()
def practice(
    table: Table,
    maneuvers: Annotated[
        str,
        Option(
            "Up to five maneuvers or spells, with commas. They replace the last list",
            from_sheet(Character, lambda sheet: plain(sheet.practiced)),
            many=True,
            most=MAX_LIST,
        ),
    ],
    character: Who = None,
) -> Reply:
    """Spend an hour on up to five maneuvers, once a day, for +2 on each."""
    sheet = rules.practice(table.controlled(character, Character), maneuvers)
    table.save(sheet)
    text = lines(
        f"{bold(sheet.name)} practices {listed(bold(each.name) for each in sheet.practiced)}.",
        small(f"+{LARGE_BOON} on each, or +{SMALL_BOON} when modified. The list can change after a day's rest."),
    )
    return table.about(sheet, text, practiced_menus(sheet))


@group.command()
def paradox(
    table: Table,
    name: Annotated[str, Option("Which spell", _known_spells)],
    amount: Annotated[int, Option("What it adds to the difficulty from now on. 0 lifts it", most=100)],
    character: Annotated[str | None, Option("One caster (default: everyone)", my_characters)] = None,
    *,
    spontaneous: bool = False,
) -> Reply:
    """Make one spell harder, as the universe pushes back (GM)."""
    table.require_gm("set Paradox")
    sheet = table.controlled(character, Character) if character else None
    held = sheet.paradoxes if sheet else table.record(Universe).paradoxes
    casters = [sheet] if sheet else table.campaign.party(Character)
    known: list[names.Named] = [each for caster in casters for each in caster.practiced]
    known += magic.paradoxes(table.campaign, sheet)
    spell, whom = rules.full_name(name, known, spontaneous=spontaneous), sheet.name if sheet else "every caster"
    if not amount and not names.same(spell, held):
        other = "Leave out character to lift the one that everyone meets" if sheet else "Add character for one's own"
        raise Refusal(f"No Paradox on {spell} was set for {whom}. {other}.")
    if sheet:
        table.save(magic.with_paradox(sheet, spell, amount))
    else:
        table.save(magic.with_paradox(table.record(Universe), spell, amount))
    change = f"is now **+{amount}** difficulty" if amount else "is lifted"
    text = f"The Paradox on {bold(spell)} {change} for {bold(whom) if sheet else whom}."
    return table.about(sheet, text) if sheet else Reply(text)


def _roll_form(table: Table, character: str, command: str, name: str | None, what: str = "Maneuver") -> Form:
    sheet = table.controlled(character, Character)
    require_able(sheet)
    helpful = ", ".join(source.name for source in bonuses.sources(sheet) if source.bonus)
    boxes = [
        *[Box("name", what, hint="What you try")] * (name is None),
        Box("difficulty", "Difficulty", hint="The GM's number", limit=20),
        Box("using", "Using", required=False, hint=clip(helpful, 100), limit=MAX_LIST),
        Box("bonus", "Other bonus", required=False, hint="Such as +1 or -2", limit=20),
    ]
    return Form(name or what, command, boxes, {"character": sheet.id} | ({"name": name} if name else {}))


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
    rules.require_time_to_practice(sheet)
    last = ", ".join(each.name for each in sheet.practiced)
    box = Box("maneuvers", "Maneuvers: up to five, with commas", last, hint="Feint, Disarm", limit=MAX_LIST)
    return Form("Practice maneuvers", "d20 practice", [box], {"character": sheet.id})
