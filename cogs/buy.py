"""/buy"""

from typing import Annotated

from bot.rules.atomic_d6 import goods, tiers
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.traits import Roller
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, carry
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6.progress import purchase
from bot.views.reply import Reply, private
from cogs.common.atomic_d6 import GAME, TechLevel, ladder, my_domains
from cogs.common.options import Who

ForDomain = Annotated[str | None, Option("A Domain that does it instead of a character", my_domains)]


def acting(table: Table, character: str | None, domain: str | None) -> Roller:
    if character and domain:
        raise Refusal("Name a character or a Domain, not both.")
    return table.controlled(domain, Domain) if domain else table.controlled(character, Character)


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
    buyer, bought = acting(table, character, domain), Item(name=item)
    require_able(buyer)
    quote = goods.quote(buyer, tiers.level(price, tiers.WEALTH + tiers.SCOPE), tech, antiquity=antiquity)
    if not quote.affordable:
        return private(purchase(buyer, bought.name, quote))
    table.save(carry(buyer, bought))
    return table.about(buyer, purchase(buyer, bought.name, quote))
