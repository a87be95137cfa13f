"""Axiom Points, key moments and upgrades."""

from dataclasses import replace

from bot.play import party
from bot.rules.axiom import growth
from bot.rules.axiom.character import Character
from bot.rules.axiom.growth import Upgrade
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME
from bot.table.table import Table
from bot.views.axiom import sheet as views
from bot.views.axiom.game import edit_button, upgrade_buttons
from bot.views.reply import Box, Button, Form, Reply, Telling, private
from bot.views.text import bold, count, dots, lines, quote, small

_MOST_AWARDS = 10


def points(table: Table, character: str | None, amount: int | None, reason: str | None, *, reset: bool) -> Reply:
    if reset and amount:
        raise Refusal("Choose amount or reset, not both.")
    if reset:
        return _new_adventure(table, character)
    if not amount:
        return _tally(table, character)
    if amount > 0:
        table.require_gm("award Axiom Points")
    news = f"{'earns' if amount > 0 else 'spends'} {count(abs(amount), 'point')}"

    def change(telling: Telling, sheet: Character) -> None:
        sheet = growth.change_points(sheet, amount)
        table.save(sheet)
        telling.detail(sheet, dots(f"{bold(sheet.name)} {news}", views.points(sheet)))

    return party.for_each(table, table.controlled_each(character, Character), change).plus(quote(reason))


def _held(sheet: Character) -> str:
    return dots(bold(sheet.name), views.points(sheet))


def _tally(table: Table, character: str | None) -> Reply:
    sheets = [table.readable(sheet.id, Character) for sheet in table.several(character, Character)]
    for sheet in sheets:
        growth.require_holder(sheet)
    active = table.active(Character)
    controls = [
        Button("Spend one on the story", "axiom points", {"amount": -1, "character": sheet.id})
        for sheet in sheets
        if sheet.points and table.controls(sheet) and (len(sheets) == 1 or sheet is active)
    ]
    if table.is_gm:
        controls += [
            Button(f"Award one: {sheet.name}", "axiom points", {"amount": 1, "character": sheet.id})
            for sheet in sheets[:_MOST_AWARDS]
        ]
        controls.append(Button("New adventure", "axiom points", {"reset": True}, "danger"))
    return private(lines(*map(_held, sheets)), controls)


def _new_adventure(table: Table, character: str | None) -> Reply:
    def renewed(sheet: Character) -> tuple[Character, str]:
        sheet = growth.new_adventure(sheet)
        return sheet, _held(sheet)

    reply = party.award(table, character, Character, "begin a new adventure", renewed)
    return replace(reply.under("**A new adventure begins.**"), log=True)


def advance(table: Table, characters: str | None) -> Reply:
    def upgraded(sheet: Character) -> tuple[Character, str]:
        return growth.key_moment(sheet), f"One upgrade for {bold(sheet.name)}."

    reply = party.award(table, characters, Character, "declare a key moment", upgraded)
    sheets = table.several(characters, Character)
    only = sheets[0] if len(sheets) == 1 else None
    advice = "Agree on it with the GM, then choose. It is also the time to revise a Conviction, Flaw or Relationship."
    controls = [*upgrade_buttons(only), edit_button(only, "Revise my story")]
    return reply.under("**A key moment.**").plus(small(advice), controls=controls)


def upgrade(table: Table, character: str | None, chosen: Upgrade, name: str | None) -> Reply | Form:
    sheet = table.controlled(character, Character)
    growth.require_upgrade(sheet)
    if chosen is not Upgrade.POWER_LEVEL and not name:
        args = {"upgrade": chosen, "character": sheet.id}
        return Form(f"A new {chosen}", "axiom upgrade", [Box("name", "Name", limit=MAX_NAME)], args)
    sheet = growth.upgrade(sheet, chosen, name or "")
    table.save(sheet)
    if chosen is Upgrade.POWER_LEVEL:
        gain = f"rises to **Power Level {sheet.power}**"
    else:
        gain = f"gains the {chosen} {bold(sheet.traits[-1].name)}"
    left = f"{count(sheet.upgrades, 'upgrade')} still to choose" if sheet.upgrades else ""
    return table.about(sheet, lines(f"{bold(sheet.name)} {gain}.", small(left)))


def empower(table: Table, sheet_id: str) -> Reply:
    table.require_gm("allow Extraordinary Powers")
    sheet = growth.empowered(table.sheet(sheet_id, Character))
    table.save(sheet)
    advice = small("A GM can set 2 or 3 from their panel, if the setting calls for it.")
    return table.about(sheet, lines(f"{bold(sheet.name)} has **Power Level 1**, and can **Cast**.", advice))
