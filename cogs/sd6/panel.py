"""What Simple D6's controls on the panel run, where no command will do."""

from dataclasses import replace
from typing import Annotated

from bot.play.simple_d6 import pages, powers, roll_forms, rolls, sheet_forms, traits
from bot.play.simple_d6.choices import their_track
from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.simple_d6 import examples
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.progress import Design
from bot.rules.simple_d6.situation import Situation
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, action
from bot.table.table import Table
from bot.views.reply import Form, Reply
from cogs.sd6.options import Effects, Penalty, Using


@action("sd6.combine", game=KEY, reads=True)
def combine(table: Table, character: str) -> Form:
    return roll_forms.task(table, table.controlled(character, Character))


@action("sd6.strike", game=KEY)
def strike(
    table: Table,
    character: str,
    target: str,
    aspect: str,
    using: Using = None,
    weapon: str | None = None,
    penalty: Penalty = 0,
) -> Reply:
    """The form opens on a weapon, which must not add its damage to an argument."""
    sheet = table.controlled(character, Character)
    foe = table.target(target, Character)
    track = their_track(table, foe, aspect)
    physical = foe.is_transport or track.name == table.record(Aspects).physical
    return rolls.attack(table, sheet, foe, track, Situation(using, penalty=penalty), weapon if physical else None)


@action("sd6.power_form", game=KEY, reads=True)
def power_form(table: Table, character: str) -> Form:
    return sheet_forms.new_power(table.controlled(character, Character), buy=False)


@action("sd6.learn", game=KEY)
def learn(
    table: Table,
    character: str,
    example: str | None = None,
    name: Annotated[str | None, Option("Its name", most=MAX_NAME)] = None,
    effects: Effects = None,
    *,
    buy: bool = False,
) -> Reply:
    """A name or effects of one's own take the place of the example's."""
    sheet = table.controlled(character, Character)
    design = Design()
    if example:
        model = names.find(example, examples.EXAMPLES, "Power in the book")
        design = examples.design(table.campaign, model)
        name = name or model.name
    if not name:
        raise Refusal("Pick a Power from the book, or give your own a name.")
    if twin := names.same(name, sheet.powers):
        raise Refusal(f"{sheet.name} already has {twin.name}. Choose another name, or change that one under Edit.")
    return powers.build(table, sheet, name, replace(design, effects=effects or design.effects), buy=buy)


@action("sd6.weapon_form", game=KEY, reads=True)
def weapon_form(table: Table, character: str) -> Form:
    return sheet_forms.new_weapon(table.controlled(character, Character))


@action("sd6.move_form", game=KEY, reads=True)
def move_form(table: Table, character: str) -> Form:
    return sheet_forms.moved_hp(table.controlled(character, Character))


@action("sd6.reword", game=KEY)
def reword(table: Table, character: str, name: str, rename: str, when: str = "", description: str = "") -> Reply:
    return traits.reword(table, table.controlled(character, Character), name, rename, when, description)


@action("sd6.spending", game=KEY, reads=True)
def spending(table: Table, character: str) -> Reply:
    return pages.spending(table.controlled(character, Character))


@action("sd6.tools", game=KEY, reads=True)
def tools(table: Table) -> Reply:
    table.require_gm("use the GM's panel")
    return pages.tools(table)
