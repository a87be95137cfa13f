"""/sd6 trait and /sd6 xp"""

from typing import Annotated

from bot.play import party
from bot.play.options import from_sheet
from bot.play.simple_d6 import awards, traits
from bot.rules.simple_d6.character import Character, TraitKind
from bot.rules.simple_d6.game import GAME
from bot.rules.simple_d6.progress import Gain, next_level_price
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import NewName, OwnAspect, Party, Who, Whom

trait = group.group("trait", "Qualities and Skills")
xp = group.group("xp", "Experience")


def _upgrades(sheet: Character) -> Suggestions:
    return [(each.name, f"level {each.level + 1} for {next_level_price(each)} XP") for each in sheet.powers]


@trait.command()
def add(
    table: Table,
    name: NewName,
    kind: Annotated[TraitKind, Option("What it is")],
    character: Whom = None,
    *,
    buy: bool = False,
) -> Reply:
    """Add a Quality, Skill or Negative Quality."""
    return traits.add_each(table, character, name, kind, buy=buy)


@trait.command()
def remove(
    table: Table,
    name: Annotated[str, Option("Which trait or Power", from_sheet(Character, GAME.aspects))],
    character: Whom = None,
) -> Reply:
    """Remove a trait or a Power."""
    sheets = table.controlled_each(character, Character)
    return party.for_each(table, sheets, lambda telling, sheet: traits.remove(table, telling, sheet, name))


@xp.command()
def award(
    table: Table,
    amount: Annotated[int, Option("XP each, usually 1 to 4", least=-1000, most=1000)],
    character: Party = None,
) -> Reply:
    """Give XP (GM)."""
    return awards.xp(table, character, amount)


@xp.command()
def spend(
    table: Table,
    on: Annotated[Gain, Option("Skill 2, Power 2 a level, HP 3, Def 5", choices={Gain.DEF: "Defense"})],
    name: Annotated[
        str | None,
        Option("A new Skill or Power, or a Power to raise", from_sheet(Character, _upgrades), most=MAX_NAME + 30),
    ] = None,
    aspect: OwnAspect = None,
    character: Who = None,
) -> Reply:
    """Buy something with XP."""
    return traits.spend(table, table.controlled(character, Character), on, name, aspect)
