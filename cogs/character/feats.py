"""/character feat"""

from typing import Annotated

from bot.play.atomic_d6.rulings import strike_feat, write_feat
from bot.play.options import Who, from_sheet, plain
from bot.rules.atomic_d6.character import Character
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.character import group as parent
from cogs.common.atomic_d6 import GAME, FeatName, FixedBonus, Related

group = parent.group("feat", "Write Feats on a sheet", game=GAME)

_aspects = from_sheet(Character, lambda sheet: plain(sheet.aspects))


@group.command("set")
def set_(
    table: Table,
    name: FeatName,
    relation: Related,
    aspect: Annotated[str | None, Option("The Aspect that it comes from", _aspects)] = None,
    malus: Annotated[str | None, Option("A standing Malus: what causes it, or true, or false", _aspects)] = None,
    bonus: FixedBonus = None,
    character: Who = None,
) -> Reply:
    """Write a Feat on the sheet, or change its ruling."""
    return write_feat(table, table.controlled(character, Character), name, relation, aspect, malus, bonus)


@group.command()
def remove(table: Table, name: FeatName, character: Who = None) -> Reply:
    """Take a Feat off the sheet."""
    return strike_feat(table, table.controlled(character, Character), name)
