"""/advance"""

from bot.play.atomic_d6 import growth
from bot.play.options import Several
from bot.rules.atomic_d6.advancement import Figure
from bot.rules.atomic_d6.character import Character
from bot.table.actions import command
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.common.atomic_d6 import GAME, HowLarge, Lose, What


@command(game=GAME)
def advance(
    table: Table, size: HowLarge, what: What = Figure.CONCEPT, characters: Several = None, lose: Lose = False
) -> Reply:
    """Roll one Advancement for the party's Concept Bonus or Wealth (GM)."""
    table.require_gm("award an Advancement")
    return growth.advance(table, table.several(characters, Character), size, what, lose=lose)
