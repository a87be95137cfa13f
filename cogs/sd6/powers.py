"""/sd6 power"""

from typing import Annotated

from bot.play.options import from_sheet
from bot.play.simple_d6 import casting, powers
from bot.play.simple_d6.fate import Fated
from bot.rules import names
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.examples import EXAMPLES
from bot.rules.simple_d6.powers import MAX_LEVEL, Currency
from bot.rules.simple_d6.progress import Design
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Suggestions
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.sd6 import group
from cogs.sd6.options import (
    ActsOn,
    Effects,
    ExtraDice,
    Hidden,
    Karma,
    Note,
    Penalty,
    Replayed,
    Targets,
    Team,
    Using,
    Who,
    own_aspects,
    situated,
)

power = group.group("power", "Powers")


def _powers(sheet: Character) -> Suggestions:
    return [(each.name, f"level {each.level}") for each in sheet.powers]


def _buildable(sheet: Character) -> Suggestions:
    unbuilt = [(each.name, each.effects) for each in EXAMPLES if not names.same(each.name, sheet.powers)]
    return [*_powers(sheet), *unbuilt]


PowerName = Annotated[str, Option("The Power", from_sheet(Character, _powers), most=MAX_NAME + 30)]


@power.command()
def build(
    table: Table,
    name: Annotated[str, Option("The Power", from_sheet(Character, _buildable), most=MAX_NAME + 30)],
    effects: Effects = None,
    aspect: ActsOn = None,
    source: Annotated[str | None, Option("The Aspect that pays for each use", own_aspects)] = None,
    pay: Annotated[Currency | None, Option("Pay in HP, or in Def for a turn")] = None,
    label: Annotated[str | None, Option("A name for the Quality it leaves", most=MAX_NAME)] = None,
    level: Annotated[int | None, Option("Set its level outright (GM)", least=1, most=MAX_LEVEL)] = None,
    character: Who = None,
    *,
    buy: bool = False,
) -> Reply:
    """Make or change a Power: 8 PP a level."""
    design = Design(effects, aspect, source, pay, label, level)
    return powers.build(table, table.controlled(character, Character), name, design, buy=buy)


@power.command()
def use(
    table: Table,
    name: PowerName,
    target: Targets = None,
    using: Using = None,
    split: Annotated[str | None, Option("Dice for each level's roll, such as 3, 1")] = None,
    aspect: ActsOn = None,
    dice: ExtraDice = 0,
    penalty: Penalty = 0,
    karma: Karma = False,
    character: Who = None,
    hidden: Hidden = False,
    team: Team = 0,
    note: Note = None,
    *,
    fated: Fated = None,
    situation: Replayed = None,
    label: str | None = None,
) -> Reply:
    """Pay for a Power and roll it."""
    situation = situation or situated(table, using, dice, penalty, note, hidden=hidden, karma=karma, team=team)
    use = casting.Use(situation, target, aspect, split, label, fated)
    return casting.use_power(table, table.controlled(character, Character), name, use)
