"""/buy"""

from typing import Annotated

from bot.rules.atomic_d6 import goods, tiers
from bot.rules.atomic_d6.character import require_able
from bot.rules.sheet import Item, carry
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6.progress import purchase
from bot.views.game import bonuses_read
from bot.views.reply import Reply, private
from bot.views.text import lines, small
from cogs.common.atomic_d6 import GAME, ForDomain, TechLevel, acting, ladder
from cogs.common.options import Who


@command(game=GAME)
def buy(
    table: Table,
    item: Annotated[str, Option("What to buy")],
    price: Annotated[str, Option("The Wealth Level that it takes, at its own Tech Level", ladder(tiers.WEALTH))],
    tech: TechLevel = None,
    antiquity: Annotated[bool, Option("It is an antiquity, so age makes it no cheaper")] = False,
    character: Who = None,
    domain: ForDomain = None,
) -> Reply:
    """Buy something, if your Wealth Level reaches its price."""
    buyer = acting(table, character, domain)
    bought = Item(name=item)
    require_able(buyer)
    quote = goods.quote(buyer, tiers.level(price, tiers.WEALTH + tiers.SCOPE), tech, antiquity=antiquity)
    if not quote.affordable:
        return private(purchase(buyer, bought.name, quote))
    table.save(carry(buyer, bought))
    return table.about(buyer, lines(purchase(buyer, bought.name, quote), small(bonuses_read([bought]))))
