"""/aspect"""

from typing import Annotated

from bot.play import party
from bot.play.atomic_d6 import aspects
from bot.play.options import NewName, Whom
from bot.play.shared import AspectName, Trait
from bot.play.verbs import verbs_of
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.game import KEY
from bot.rules.sheet import Sheet
from bot.table.actions import Group, Option
from bot.table.table import Table
from bot.views.reply import Button, Reply

group = Group("aspect", "Aspects, traits and Conditions")


@group.command(shared=True)
def add(
    table: Table,
    name: Annotated[str, Option("Such as Swordsman, Elf or Knocked prone")],
    trait: Trait,
    character: Whom = None,
    *,
    more: bool = False,
) -> Reply:
    """Give a character an Aspect, a trait or a Condition."""
    sheets = table.controlled_each(character, Sheet)
    verbs = verbs_of(table.game.key)
    reply = party.for_each(table, sheets, lambda telling, sheet: verbs.add_aspect(table, telling, sheet, name, trait))
    if not more:
        return reply
    return reply.plus(controls=[Button("Add another", "aspect.form", {"character": sheets[0].id}, repeat=True)])


@group.command(shared=True)
def remove(table: Table, name: AspectName, character: Whom = None) -> Reply:
    """Take an Aspect, a trait or a Condition off a character."""
    sheets = table.controlled_each(character, Sheet)
    verbs = verbs_of(table.game.key)
    return party.for_each(table, sheets, lambda telling, sheet: verbs.remove_aspect(table, telling, sheet, name))


@group.command(game=KEY)
def edit(table: Table, name: AspectName, trait: Trait, rename: NewName = None, character: Whom = None) -> Reply:
    """Change an Aspect. What you leave out stays as it is."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(
        table, sheets, lambda telling, sheet: aspects.edit(table, telling, sheet, name, rename, trait)
    )
