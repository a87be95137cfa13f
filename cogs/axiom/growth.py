"""/axiom points, advance and upgrade."""

from dataclasses import replace
from typing import Annotated

from bot.rules.axiom import growth
from bot.rules.axiom.character import MAX_POINTS, STARTING_POINTS, Character
from bot.rules.axiom.growth import Upgrade
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.axiom import sheet as views
from bot.views.axiom.game import edit_button, upgrade_buttons
from bot.views.reply import Box, Button, Form, Reply, private
from bot.views.text import bold, count, dots, lines, listed, quote, small
from cogs.axiom import group
from cogs.axiom import options as o
from cogs.common.options import MAX_LIST, known_characters


@group.command()
def points(
    table: Table,
    amount: Annotated[
        int | None, Option("-1 spends one, 1 awards one (GM)", least=-MAX_POINTS, most=MAX_POINTS)
    ] = None,
    reason: Annotated[str | None, Option("What for")] = None,
    reset: Annotated[bool, Option("A new adventure: everyone has 3 (GM)")] = False,
    character: o.Who = None,
) -> Reply:
    """See, spend or award Axiom Points."""
    if reset and amount:
        raise Refusal("Choose amount or reset, not both.")
    if reset:
        return _new_adventure(table, character)
    if not amount:
        return _tally(table, character)
    if amount > 0:
        table.require_gm("award Axiom Points")
    sheet = growth.change_points(table.controlled(character, Character), amount)
    table.save(sheet)
    news = f"{bold(sheet.name)} {'earns' if amount > 0 else 'spends'} {count(abs(amount), 'point')}"
    return Reply(lines(dots(news, views.points(sheet)), quote(reason)))


def _rows(sheets: list[Character]) -> str:
    return lines(*(dots(bold(sheet.name), views.points(sheet)) for sheet in sheets))


def _holders(table: Table, character: str | None) -> list[Character]:
    if not character:
        return table.several(None, Character)
    return [growth.change_points(table.readable(character, Character), 0)]


def _tally(table: Table, character: str | None) -> Reply:
    sheets, active = _holders(table, character), table.active(Character)
    own = [sheet for sheet in sheets if table.controls(sheet) and (character or sheet is active)]
    controls = [
        Button("Spend one on the story", "axiom points", {"amount": -1, "character": sheet.id})
        for sheet in own
        if sheet.points
    ]
    if table.is_gm:
        controls += [
            Button(f"Award one: {sheet.name}", "axiom points", {"amount": 1, "character": sheet.id})
            for sheet in sheets[:10]
        ]
        controls.append(Button("New adventure", "axiom points", {"reset": True}, "danger"))
    return private(_rows(sheets), controls)


def _new_adventure(table: Table, character: str | None) -> Reply:
    table.require_gm("begin a new adventure")
    sheets = [replace(sheet, points=STARTING_POINTS) for sheet in _holders(table, character)]
    table.save(*sheets)
    return Reply(lines("**A new adventure begins.**", _rows(sheets)), log=True)


@group.command()
def advance(
    table: Table,
    characters: Annotated[str | None, Option("Default: the party", known_characters, many=True, most=MAX_LIST)] = None,
) -> Reply:
    """Declare a key moment: one upgrade each (GM)."""
    table.require_gm("declare a key moment")
    sheets = [growth.key_moment(sheet) for sheet in table.several(characters, Character)]
    table.save(*sheets)
    text = lines(
        f"**A key moment.** One upgrade for {listed(bold(sheet.name) for sheet in sheets)}.",
        small(
            "Agree on it with the GM, then choose. It is also the time to revise a Conviction, Flaw or Relationship."
        ),
    )
    only = None if sheets[1:] else sheets[0]
    return Reply(text, [*upgrade_buttons(only), edit_button(only, "Revise my story")])


@group.command()
def upgrade(
    table: Table,
    upgrade: Annotated[Upgrade, Option("What you gain")],
    name: Annotated[str | None, Option("The new Talent or Skillset", most=MAX_NAME)] = None,
    character: o.Who = None,
) -> Reply | Form:
    """Choose what a key moment earned you."""
    sheet = table.controlled(character, Character)
    growth.require_upgrade(sheet)
    if upgrade is not Upgrade.POWER_LEVEL and not name:
        args = {"upgrade": upgrade, "character": sheet.id}
        return Form(f"A new {upgrade}", "axiom upgrade", [Box("name", "Name", limit=MAX_NAME)], args)
    sheet = growth.upgrade(sheet, upgrade, name or "")
    table.save(sheet)
    if upgrade is Upgrade.POWER_LEVEL:
        gain = f"rises to **Power Level {sheet.power}**"
    else:
        gain = f"gains the {upgrade} {bold(sheet.traits[-1].name)}"
    left = small(f"{count(sheet.upgrades, 'upgrade')} still to choose") * bool(sheet.upgrades)
    return table.about(sheet, lines(f"{bold(sheet.name)} {gain}.", left))
