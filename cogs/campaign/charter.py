"""/campaign show, rename, gm and rule."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.campaign import Charter, HouseRule
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME
from bot.table.actions import Option, Person, Suggestions, Typed
from bot.table.table import Table
from bot.views import campaign as views
from bot.views.reply import Reply
from bot.views.text import bold, lines, mention, small
from cogs.campaign import group

gm = group.group("gm", "Appoint and remove GMs")


@group.command(reads=True)
def show(table: Table) -> Reply:
    """Show the campaign and its party at a glance."""
    return Reply(views.overview(table.campaign))


@group.command()
def rename(table: Table, name: Annotated[str, Option("Its new name", most=MAX_NAME)]) -> Reply:
    """Rename the campaign (GM)."""
    table.require_gm("rename it")
    old = table.campaign.name
    table.save(replace(table.record(Charter), name=name))
    return Reply(f"{bold(old)} is now called {bold(table.campaign.name)}.")


@gm.command(newcomers=True)
def add(table: Table, user: Annotated[Person, Option("Who becomes a GM")]) -> Reply:
    """Make someone a GM of this campaign. They will see its secrets."""
    table.require_steward("appoint a GM")
    table.require_player(user)
    if user.id in table.campaign.gms:
        raise Refusal("They are already a GM of this campaign.")
    table.save(replace(table.record(Charter), gms=(*table.campaign.gms, user.id)))
    table.invite(user.id)
    return Reply(f"{mention(table.actor.id)} made {mention(user.id)} a GM of {bold(table.campaign.name)}.")


@gm.command(newcomers=True)
def remove(table: Table, user: Annotated[Person, Option("Who stops being a GM")]) -> Reply:
    """Take someone off this campaign's GMs."""
    table.require_steward("remove a GM")
    if table.place.server is None:
        raise Refusal("GMs are appointed and removed in the open. Do that in a channel of the campaign's server.")
    others = tuple(each for each in table.campaign.gms if each != user.id)
    if others == table.campaign.gms:
        raise Refusal("They are not a GM of this campaign. /campaign show lists those who are.")
    if not others:
        raise Refusal("A campaign needs a GM. Appoint another with /campaign gm add first.")
    table.save(replace(table.record(Charter), gms=others))
    return Reply(f"{mention(table.actor.id)} took {mention(user.id)} off the GMs of {bold(table.campaign.name)}.")


def _find_rule(table: Table, typed: str) -> HouseRule:
    """The books write "True Grit" for true-grit."""
    offered = table.game.house_rules
    return names.match("-".join(typed.split()), offered) or names.find(typed, offered, "house rule")


def _rules(table: Table, _: Typed) -> Suggestions:
    return [(each.name, f"now {table.campaign.rule(each)}") for each in table.game.house_rules]


def _values(table: Table, typed: Typed) -> Suggestions:
    found = _find_rule(table, typed.get("name", ""))
    numbers = map(str, range(min(found.most or -1, 10) + 1))
    return [
        (choice, "default" if choice == found.choices[0] else "")
        for choice in dict.fromkeys((*found.choices, *numbers))
    ]


@group.command()
def rule(
    table: Table,
    name: Annotated[str, Option("The house rule", _rules)],
    value: Annotated[str, Option("Its new setting", _values)],
) -> Reply:
    """Set a house rule (GM)."""
    table.require_gm("set house rules")
    found = _find_rule(table, name)
    charter = table.record(Charter)
    setting = found.read(value)
    table.save(replace(charter, rules={**charter.rules, found.name: setting}))
    return Reply(lines(f"House rule **{found.name}** is now **{setting}**.", small(found.description)))
