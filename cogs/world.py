"""/world"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6 import world as rules
from bot.rules.atomic_d6.world import Creation, Element, World
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Sheet
from bot.table.actions import Group, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6 import progress as views
from bot.views.reply import Button, Reply
from bot.views.text import bold, escape, lines, small
from cogs.common.atomic_d6 import GAME
from cogs.common.options import MAX_LIST, Description, NewName, known_characters

group = Group("world", "Build a world together, along one timeline", GAME)


def _elements(table: Table, _: Typed) -> Suggestions:
    return [(each.name, each.kind.value) for each in table.record(World).timeline]


def _events(table: Table, _: Typed) -> Suggestions:
    return [(each.name, "") for each in table.record(World).timeline if each.kind is Element.EVENT]


ElementName = Annotated[str, Option("Which element", _elements)]


def _find(table: Table, name: str) -> Creation:
    return names.find(name, table.record(World).timeline, "element")


def _pass_button(world: World) -> Button:
    return Button("Pass the Aeon", "world aeon", {"number": world.aeon}, "primary", repeat=True)


def _require_aeon(table: Table) -> None:
    deities = rules.deities(table.campaign)
    if deities and not table.controls(deities[0]):
        raise Refusal(f"This Aeon belongs to {deities[0].name}. Your turn comes when it is passed on.")


def _shape(table: Table, world: World, text: str) -> Reply:
    """During the Aeons, only the one whose turn it is shapes the world, and only once."""
    _require_aeon(table)
    in_aeons = bool(rules.deities(table.campaign))
    if in_aeons and world.shaped and not table.is_gm:
        way = Way("Pass the Aeon", {"number": world.aeon}, "world aeon")
        raise Refusal("An Elder Deity shapes one element in an Aeon, and you have. Pass it on with /world aeon.", way)
    table.save(replace(world, shaped=in_aeons))
    timeline = Button("Timeline", "world timeline", repeat=True)
    return Reply(text, [_pass_button(world), timeline] if in_aeons else [timeline])


@group.command()
def add(
    table: Table,
    name: Annotated[str, Option("What it is called")],
    kind: Annotated[Element, Option("Which of the Atomic Elements it is")],
    before: Annotated[str | None, Option("Put it just before this element", _elements)] = None,
    after: Annotated[str | None, Option("Put it just after this element (default: at the end)", _elements)] = None,
    description: Description = None,
) -> Reply:
    """Add an element at any point of the timeline. It can never be removed."""
    creation = Creation(name=name, kind=kind, description=description or "")
    later = _find(table, before) if before else None
    earlier = _find(table, after) if after else None
    world = rules.add(table.record(World), creation, later, earlier)
    place = small(f"Number {world.timeline.index(creation) + 1} of {len(world.timeline)} on the timeline")
    return _shape(table, world, lines(f"The world gains {views.creation_line(creation)}", place))


@group.command()
def edit(
    table: Table,
    name: ElementName,
    description: Description = None,
    rename: NewName = None,
    kind: Annotated[Element | None, Option("Another of the Atomic Elements")] = None,
) -> Reply:
    """Change an element of the world."""
    old = _find(table, name)
    if not (description or rename or kind):
        raise Refusal(f"Say what to change about {old.name}: add description, rename or kind.")
    new = replace(old, name=rename or old.name, kind=kind or old.kind, description=description or old.description)
    return _shape(table, rules.edit(table.record(World), old, new), f"The world now has {views.creation_line(new)}")


@group.command()
def destroy(
    table: Table, name: ElementName, by: Annotated[str, Option("The later event that ends it", _events)]
) -> Reply:
    """Let a later event destroy an element. It stays on the timeline."""
    doomed = _find(table, name)
    event = _find(table, by)
    world = rules.destroy(table.record(World), doomed, event)
    return _shape(table, world, f"{bold(doomed.name)} is destroyed by {bold(event.name)}.")


@group.command(reads=True)
def timeline(table: Table) -> Reply:
    """Show the world's history, earliest first."""
    return Reply(views.timeline(table.record(World)))


@group.command()
def aeon(
    table: Table,
    deities: Annotated[
        str | None,
        Option("Who takes turns, in order (GM; default: the party)", known_characters, many=True, most=MAX_LIST),
    ] = None,
    end: Annotated[bool, Option("Close the Aeons, so that the game can begin (GM)")] = False,
    *,
    number: int | None = None,
) -> Reply:
    """Begin the Primordial Aeons, or pass the turn to the next Elder Deity."""
    world = table.record(World)
    order = rules.deities(table.campaign)
    if number is not None and (number != world.aeon or not order):
        raise Refusal("That is out of date: that Aeon has passed.")
    if end or deities or not order:
        table.require_gm("begin, end or reorder the Aeons")
    if end:
        table.save(replace(world, deities=(), shaped=False))
        return Reply("**The Primordial Aeons are over.** Choose a time and a place, and let the game begin.")
    _require_aeon(table)
    if deities or not order:
        order = table.several(deities, Sheet) if deities else table.campaign.party(Sheet)
    else:
        order = [*order[1:], order[0]]
    table.require_company("pass on an Aeon")
    world = rules.next_aeon(world, order)
    table.save(world)
    telling = table.telling()
    telling.show(*order[:2])
    whose = f" belongs to {bold(order[0].name)}. {telling.wait_for(order[0])}" if order else " begins."
    then = f" Then comes {escape(order[1].name)}." if order[1:] else ""
    advice = small(f"Shape one element with `/world add`, `/world edit` or `/world destroy`.{then}")
    telling.say(f"**Aeon {world.aeon}**{whose}", advice, controls=[_pass_button(world)] if order else [])
    return telling.reply()
