"""/domain aspect and /domain holding."""

from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.traits import Aspect, hindered
from bot.rules.sheet import Item
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.reply import Reply
from cogs import aspect, item
from cogs.common.atomic_d6 import Lasts, WhichDomain
from cogs.common.options import MAX_LIST, Description, NewName, from_sheet
from cogs.domain import group
from cogs.domain.feats import own_aspects, own_feats

aspects = group.group("aspect", "A Domain's Aspects")
holdings = group.group("holding", "What a Domain holds")

AspectName = Annotated[str, Option("Which Aspect", own_aspects)]
HoldingName = Annotated[str, Option("Which Holding", from_sheet(Domain, item.carried, "domain"))]
Hinders = Annotated[str | None, Option("Feats it is a Malus on, with commas", own_feats, many=True, most=MAX_LIST)]
Direct = Annotated[str | None, Option("Feats it gives the full bonus", own_feats, many=True, most=MAX_LIST)]
Tangential = Annotated[str | None, Option("Feats it gives half the bonus", own_feats, many=True, most=MAX_LIST)]


@aspects.command("add")
def add_aspect(
    table: Table,
    name: Annotated[str, Option("Such as Rich in silver")],
    description: Description = None,
    domain: WhichDomain = None,
    lasts: Lasts = None,
    hinders: Hinders = None,
    direct: Direct = None,
    tangential: Tangential = None,
    broad: aspect.Broad = None,
) -> Reply:
    """Give a Domain an Aspect."""
    sheet = table.controlled(domain, Domain)
    made = Aspect(
        name=name, description=description or "", lasts=lasts, hinders=hindered(sheet, hinders), broad=bool(broad)
    )
    return aspect.add_to(table, sheet, made, direct, tangential)


@aspects.command("edit")
def edit_aspect(
    table: Table,
    name: AspectName,
    description: Description = None,
    domain: WhichDomain = None,
    rename: NewName = None,
    lasts: Lasts = None,
    hinders: Hinders = None,
    direct: Direct = None,
    tangential: Tangential = None,
    broad: aspect.Broad = None,
) -> Reply:
    """Change a Domain's Aspect."""
    sheet = table.controlled(domain, Domain)
    old, feats = names.find(name, sheet.aspects, "Aspect"), hindered(sheet, hinders) if hinders else None
    changes = {"name": rename, "description": description, "lasts": lasts, "hinders": feats, "broad": broad}
    return aspect.edit_on(table, sheet, old, direct, tangential, **changes)


@aspects.command("remove")
def remove_aspect(table: Table, name: AspectName, domain: WhichDomain = None) -> Reply:
    """Take an Aspect off a Domain."""
    return aspect.remove_from(table, table.controlled(domain, Domain), name)


@holdings.command("add")
def add_holding(
    table: Table,
    name: Annotated[str, Option("Such as The river forts")],
    description: Description = None,
    domain: WhichDomain = None,
) -> Reply:
    """Give a Domain a Holding."""
    return item.add_to(table, table.controlled(domain, Domain), Item(name=name, description=description or ""))


@holdings.command("edit")
def edit_holding(
    table: Table, name: HoldingName, description: Description = None, domain: WhichDomain = None, rename: NewName = None
) -> Reply:
    """Change a Domain's Holding."""
    sheet = table.controlled(domain, Domain)
    return item.edit_on(table, sheet, names.find(name, sheet.items, "Holding"), name=rename, description=description)


@holdings.command("remove")
def remove_holding(table: Table, name: HoldingName, domain: WhichDomain = None) -> Reply:
    """Take a Holding from a Domain."""
    sheet = table.controlled(domain, Domain)
    return item.remove_from(table, sheet, names.find(name, sheet.items, "Holding"), 1)
