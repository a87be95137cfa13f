"""/domain aspect and /domain holding."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from bot.play import items, party
from bot.play.atomic_d6 import aspects as edits
from bot.play.options import MAX_LIST, Description, NewName, from_sheet
from bot.play.shared import Lasts, Trait
from bot.rules import names
from bot.rules.atomic_d6.domain import Domain
from bot.rules.sheet import Item
from bot.table.actions import Option, Options
from bot.table.table import Table
from bot.views.reply import Reply, Telling
from cogs.common.atomic_d6 import WhichDomain
from cogs.domain import group
from cogs.domain.feats import own_aspects, own_feats

aspects = group.group("aspect", "A Domain's Aspects")
holdings = group.group("holding", "What a Domain holds")

AspectName = Annotated[str, Option("Which Aspect", own_aspects)]
HoldingName = Annotated[str, Option("Which Holding", from_sheet(Domain, items.carried, "domain"))]
Hinders = Annotated[str | None, Option("Feats it is a Malus on, with commas", own_feats, many=True, most=MAX_LIST)]
Direct = Annotated[str | None, Option("Feats it gives the full bonus", own_feats, many=True, most=MAX_LIST)]
Tangential = Annotated[str | None, Option("Feats it gives half the bonus", own_feats, many=True, most=MAX_LIST)]
Bonus = Annotated[str | None, Option("What it adds to a roll, such as +1")]
Helps = Annotated[str | None, Option("Feats its bonus always counts for", own_feats, many=True, most=MAX_LIST)]
When = Annotated[str | None, Option("When its bonus counts")]


@dataclass(frozen=True)
class DomainTrait(Options):
    description: Description = None
    lasts: Lasts = None
    hinders: Hinders = None
    direct: Direct = None
    tangential: Tangential = None
    broad: Annotated[bool | None, Option("It is too broad, so it gives a half share at most")] = None
    bonus: Bonus = None
    when: When = None


def _on(table: Table, domain: str | None, do: Callable[[Telling, Domain], None]) -> Reply:
    return party.for_each(table, [table.controlled(domain, Domain)], do)


@aspects.command("add")
def add_aspect(
    table: Table, name: Annotated[str, Option("Such as Rich in silver")], trait: DomainTrait, domain: WhichDomain = None
) -> Reply:
    """Give a Domain an Aspect."""
    return _on(table, domain, lambda telling, sheet: edits.add(table, telling, sheet, name, Trait(**vars(trait))))


@aspects.command("edit")
def edit_aspect(
    table: Table, name: AspectName, trait: DomainTrait, domain: WhichDomain = None, rename: NewName = None
) -> Reply:
    """Change a Domain's Aspect."""
    given = Trait(**vars(trait))
    return _on(table, domain, lambda telling, sheet: edits.edit(table, telling, sheet, name, rename, given))


@aspects.command("remove")
def remove_aspect(table: Table, name: AspectName, domain: WhichDomain = None) -> Reply:
    """Take an Aspect off a Domain."""
    return _on(table, domain, lambda telling, sheet: edits.remove(table, telling, sheet, name))


@holdings.command("add")
def add_holding(
    table: Table,
    name: Annotated[str, Option("Such as The river forts")],
    description: Description = None,
    domain: WhichDomain = None,
    bonus: Bonus = None,
    helps: Helps = None,
    when: When = None,
) -> Reply:
    """Give a Domain a Holding."""

    def add_to(telling: Telling, sheet: Domain) -> None:
        figures = items.figures(table, sheet, bonus, helps, when)
        items.add(table, telling, sheet, Item(name=name, description=description or "", **figures))

    return _on(table, domain, add_to)


@holdings.command("edit")
def edit_holding(
    table: Table,
    name: HoldingName,
    description: Description = None,
    domain: WhichDomain = None,
    rename: NewName = None,
    bonus: Bonus = None,
    helps: Helps = None,
    when: When = None,
) -> Reply:
    """Change a Domain's Holding."""

    def edit_on(telling: Telling, sheet: Domain) -> None:
        old = names.find(name, sheet.items, "Holding")
        figures = items.figures(table, sheet, bonus, helps, when)
        items.edit(table, telling, sheet, old, name=rename, description=description, **figures)

    return _on(table, domain, edit_on)


@holdings.command("remove")
def remove_holding(table: Table, name: HoldingName, domain: WhichDomain = None) -> Reply:
    """Take a Holding from a Domain."""

    def remove_from(telling: Telling, sheet: Domain) -> None:
        items.remove(table, telling, sheet, names.find(name, sheet.items, "Holding"), 1)

    return _on(table, domain, remove_from)
