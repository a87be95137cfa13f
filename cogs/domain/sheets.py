"""/domain create, import, export, sheet, list, edit and delete."""

from dataclasses import replace
from typing import Annotated, Any

from bot.play.sheets import Public, audience
from bot.rules import names
from bot.rules.atomic_d6 import house, tiers
from bot.rules.atomic_d6.advancement import with_concept_bonus
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.domain import Domain
from bot.rules.atomic_d6.game import feat_figures
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME, Json, dump, load, new_id
from bot.table.actions import Option, Suggestions, Then, Typed, action
from bot.table.table import Table
from bot.views.atomic_d6 import sheet as views
from bot.views.campaign import confirmation
from bot.views.reply import Button, Form, Menu, Reply, private, told
from bot.views.text import bold, count, dots, escape, lines, small
from cogs.common import transfer
from cogs.common.atomic_d6 import GAME, TechLevel, WhichDomain, ladder
from cogs.common.options import Description, my_characters
from cogs.domain import group


def _readable(table: Table, _: Typed) -> Suggestions:
    return [(domain.name, domain.concept) for domain in table.campaign.all(Domain) if table.reads(domain)]


def _leader(table: Table, typed: str | None = None) -> str | None:
    """A player's Domain is led by their character. A GM's has no leader unless one is named."""
    return table.controlled(typed, Character).id if typed or not table.is_gm else None


def _announce(table: Table, domain: Domain, verb: str, *more: str) -> Reply:
    table.save(domain)
    leader = table.campaign.sheets.get(domain.leader or "")
    led = f", led by {bold(leader.name)}" if leader else ""
    figures = dots(escape(domain.concept), views.scope(domain), f"Wealth {domain.wealth}")
    button = Button("Show sheet", "domain sheet", {"domain": domain.id}, repeat=True)
    act = Button("Act for it", "domain.page", {"domain": domain.id}, repeat=True)
    reply = table.about(domain, lines(f"{bold(domain.name)} {verb}{led}.", figures, *more), [button, act])
    return replace(reply, shows=[domain.id])


@group.command()
def create(
    table: Table,
    name: Annotated[str, Option("What it is called", most=MAX_NAME)],
    concept: Annotated[str, Option("What it is, in a few words")],
    bonus: Annotated[str, Option("Its Concept Bonus, or its scope", ladder(tiers.SCOPE))],
    leader: Annotated[
        str | None, Option("Who leads it (default: your character; for a GM, nobody)", my_characters)
    ] = None,
) -> Reply:
    """Found a Domain. One that no player leads is the GM's secret."""
    level = tiers.level(bonus, tiers.SCOPE)
    tech = int(table.campaign.rule(house.TECH_LEVEL))
    made = Domain(
        id=new_id(), name=name, concept=concept, bonus=level, wealth=level, tech=tech, leader=_leader(table, leader)
    )
    return _announce(table, made, "is founded")


@group.command(reads=True)
async def import_(
    table: Table, file: transfer.SheetFile = None, *, text: str | None = None, rest: str | None = None
) -> Then | Form:
    """Bring in a Domain sheet, from a file or by pasting it."""
    _leader(table)
    if not (file or text):
        return Form("Import a Domain", "domain import", transfer.PASTE)
    reading = await transfer.read(table, Domain.shelf, file, text, rest)
    return Then("domain.adopt", {"data": dump(reading.sheet), "notes": reading.notes})


@action("domain.adopt", game=GAME)
def adopt(table: Table, data: Json, notes: list[str], over: str | None = None) -> Reply:
    domain = load(Domain, data)
    twin = transfer.namesake(table, domain.name, Domain)
    # Offices and memberships come from this campaign, never from the file.
    links = {names.identity(member.name): member.sheet for member in twin.members} if twin else {}
    members = tuple(replace(member, sheet=links.get(names.identity(member.name))) for member in domain.members)
    if twin:
        arrived = replace(domain, id=twin.id, leader=twin.leader, regent=twin.regent, members=members)
    else:
        arrived = replace(domain, id=new_id(), leader=_leader(table), regent=None, members=members)
    if twin and twin.id != over:
        buttons = confirmation("domain.adopt", {"data": data, "notes": notes, "over": twin.id}, "Replace")
        return private(transfer.question(table, twin, arrived), buttons)
    if not twin and domain.leader and arrived.leader is None:
        notes = [*notes, "Its leader did not come with it. Name one with /domain leader."]
    changed = transfer.what_changed(table, twin, arrived)
    read = small(views.contents(arrived, "Holding", count(len(members), "member")))
    verb = "is replaced" if twin else "enters the story"
    reply = _announce(table, arrived, verb, changed, read, transfer.remarks(notes))
    return replace(reply, controls=[*reply.controls, *transfer.undo_button(table, twin, arrived)])


@group.command(reads=True)
async def export(table: Table, domain: WhichDomain = None, format: transfer.AsFormat = None) -> Reply:  # noqa: A002
    """Download a Domain's sheet."""
    return await transfer.export(table, table.controlled(domain, Domain), format)


@group.command(reads=True)
def sheet(
    table: Table,
    domain: Annotated[str | None, Option("Which Domain (default: the only one you act for)", _readable)] = None,
    public: Public = False,
) -> Reply:
    """Show a Domain's sheet."""
    shown = table.readable(domain, Domain)
    entries = [(f"{name} · {figure}", name) for name, figure in feat_figures(shown) if table.controls(shown)]
    menu = Menu("Roll a Feat", "domain feat", "feat", entries, {"domain": shown.id}, repeat=True)
    return told(*views.domain(table.campaign, shown), controls=[menu], audience=audience(table, shown, public=public))


@group.command("list", reads=True)
def list_(table: Table) -> Reply:
    """List the campaign's Domains."""
    rows = [
        f"- {dots(bold(each.name), *([escape(each.concept), views.scope(each)] if table.reads(each) else []))}"
        for each in table.known(Domain)
    ]
    return private(lines(*rows) or "There are no Domains yet.", [Button("Found a Domain", "domain.found", repeat=True)])


@group.command()
def edit(
    table: Table,
    domain: WhichDomain = None,
    name: Annotated[str | None, Option("A new name", most=MAX_NAME)] = None,
    concept: Annotated[str | None, Option("A new Concept")] = None,
    description: Description = None,
    bonus: Annotated[str | None, Option("Its Concept Bonus (GM)", ladder(tiers.SCOPE))] = None,
    wealth: Annotated[str | None, Option("Its Wealth Level (GM)", ladder(tiers.SCOPE))] = None,
    tech: TechLevel = None,
) -> Reply:
    """Change a Domain's name, Concept or figures."""
    found = table.controlled(domain, Domain)
    if bonus or wealth or tech is not None:
        table.require_gm("set a Domain's figures")
    typed: dict[str, Any] = {"name": name, "concept": concept, "description": description, "tech": tech}
    if wealth:
        typed["wealth"] = tiers.level(wealth, tiers.SCOPE)
    changes = {field: given for field, given in typed.items() if given is not None}
    if not (changes or bonus):
        raise Refusal("Say what to change: add an option such as name or concept.")
    if bonus:
        found = with_concept_bonus(found, tiers.level(bonus, tiers.SCOPE))
    return _announce(table, replace(found, **changes), "is changed")


@group.command(reads=True)
def delete(table: Table, domain: WhichDomain = None) -> Reply:
    """Delete a Domain. It asks first."""
    doomed = table.controlled(domain, Domain)
    return private(f"Delete {bold(doomed.name)}?", confirmation("character.delete", {"sheet": doomed.id}))
