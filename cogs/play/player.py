"""A character's panel."""

from collections.abc import Sequence

from bot.play import fields
from bot.play.fields import Choices, Fields
from bot.play.taps import taps_of
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import Then, action
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.card import Part, Title, row
from bot.views.game import view_of
from bot.views.reply import Box, Button, Control, Form, Menu, Reply
from bot.views.text import clip, escape, listed, small
from cogs.play import common, editing, newcomer
from cogs.play.common import tap, to
from cogs.play.setup import Setup

REST = "rest"
_MOST_REPEATS = 3
_MOST_URGENT = 5
Chosen = dict[str, str | bool] | None


async def home(table: Table, sheet: Sheet, setup: Setup) -> Reply:
    game = table.game
    taps = taps_of(game.key)
    left, steps = taps.to_choose(table, sheet) if sheet.in_play else ((), ())
    rolls = "feat" in game.plays and not game.incapacity(sheet)
    parts: list[Part] = [
        Title(sheet),
        view_of(game.key).tracks(table.campaign, sheet),
        clip(escape(listed(game.conditions(sheet))), 400),
        common.whose_turn(table),
        f"Still to choose: {escape(listed(left))}." if left else "",
        setup.line(table) if rolls else "",
        common.undo_warning(table),
    ]
    controls = [
        *steps,
        *taps.urgent(table, sheet)[:_MOST_URGENT],
        *(await _roll_controls(table, sheet, setup) if rolls else ()),
        *common.turn_controls(table),
        *taps.extras(table, sheet),
        *_upkeep(table, sheet),
    ]
    return common.page(parts, controls)


async def _roll_controls(table: Table, sheet: Sheet, setup: Setup) -> list[Control]:
    taps = taps_of(table.game.key)
    options = {"character": sheet.id, **setup.options(table)}
    chosen = {"character": sheet.id, "options": setup.chosen() or None}
    controls: list[Control] = [
        Menu("Roll", "feat", "feat", taps.feats(table, sheet), options, repeat=True),
        *setup.menus(table, sheet),
    ]
    if _targets(table, sheet):
        controls.append(Button("Attack", "panel.attack", chosen, "primary", repeat=True))
    if taps.can_cast(table, sheet):
        controls.append(Button("Cast", "panel.cast", chosen, "primary", repeat=True))
    controls.append(
        Button(
            "Other roll", "panel.other", {"character": sheet.id, "options": setup.options(table) or None}, repeat=True
        )
    )
    return [*controls, *await _repeats(table, sheet)]


async def _repeats(table: Table, sheet: Sheet) -> list[Button]:
    latest: dict[str, int] = {}
    for roll in await table.own_rolls():
        if roll.sheet == sheet.id:
            latest.setdefault(clip(roll.label, 30), roll.entry)
    buttons = [Button(f"↻ {label}", "panel.again", {"entry": entry}, repeat=True) for label, entry in latest.items()]
    return buttons[:_MOST_REPEATS]


def _upkeep(table: Table, sheet: Sheet) -> list[Control]:
    controls: list[Control] = []
    if sheet.in_play and "rest eat" in table.game.plays:
        controls.append(to("Rest", sheet, REST))
    controls += [tap("Sheet", "sheet", sheet), to("Edit", sheet, editing.EDIT), tap("Undo", "undo")]
    if table.is_gm:
        if table.campaign.is_secret(sheet):
            controls.append(tap("Copy", "panel.copy_form", sheet))
        return [*controls, to("GM's panel"), to("Refresh", sheet)]
    others = fields.people(each for each in table.mine(Sheet) if each.id != sheet.id)
    controls.append(Menu("Your other characters", SHOW_PANEL, "character", others, repeat=True))
    if sheet.in_play and others and table.active(Sheet) is not sheet:
        controls.append(Button("Make active", "character use", {"name": sheet.id}, repeat=True))
    if not sheet.in_play:
        controls.append(to("New character", view=newcomer.NEW))
    return [*controls, to("Refresh", sheet)]


def rest_page(table: Table, sheet: Sheet) -> Reply:
    heading = row(Title(sheet, "Rest"))
    tracks = view_of(table.game.key).tracks(table.campaign, sheet)
    controls = [tap("Eat", "rest eat", sheet, main=True), tap("Sleep", "rest sleep", sheet, main=True)]
    return common.page(
        [heading, tracks, small("Eat for a short rest, or sleep for a long one.")], [*controls, to("Back", sheet)]
    )


def _targets(table: Table, sheet: Sheet) -> Sequence[Sheet]:
    others = common.everyone(table, party_first=table.campaign.is_secret(sheet))
    return [each for each in others if each.id != sheet.id][: fields.MOST_CHOICES]


def _ready(table: Table, character: str) -> tuple[Sheet, Choices]:
    sheet = table.controlled(character, Sheet)
    table.game.require_able(sheet)
    return sheet, fields.people(_targets(table, sheet))


@action("panel.attack", reads=True)
def attack(table: Table, character: str, options: Chosen = None) -> Form:
    sheet, targets = _ready(table, character)
    if not table.is_gm:
        table.require_company("attack")
    form = taps_of(table.game.key).attack(table, sheet, targets)
    if form is None or not targets:
        raise Refusal(f"There is nobody for {sheet.name} to attack here. Roll for it as for anything else.")
    return fields.preset(table, form, options or {})


@action("panel.cast", reads=True)
def cast(table: Table, character: str, options: Chosen = None) -> Form:
    sheet, targets = _ready(table, character)
    taps = taps_of(table.game.key)
    if not taps.can_cast(table, sheet):
        raise Refusal(f"{sheet.name} has nothing to cast.")
    form = taps.cast(table, sheet, [*targets[: fields.MOST_CHOICES - 1], *fields.people([sheet])])
    return fields.preset(table, form, options or {})


@action("panel.other", reads=True)
def other(table: Table, character: str, options: Chosen = None) -> Form:
    """For what is not on the sheet, with whatever was set on the panel."""
    if "feat" not in table.game.plays:
        raise Refusal(f"Roll with {table.game.roll_command} in {table.game.title}.")
    form = Fields(table, "feat", {"character": table.controlled(character, Sheet).id, **(options or {})})
    return form.form(
        "Roll something else",
        [Box("feat", "What you roll", hint="Such as Climb")],
        form.box("relation", "How it relates to an Aspect"),
        form.box("financial", "It is a matter of money"),
        form.box("note", "Note"),
    )


@action("panel.again", reads=True)
async def again(table: Table, entry: int) -> Then:
    for roll in await table.own_rolls():
        if roll.entry == entry:
            return Then(roll.action, roll.args)
    raise Refusal("That roll is too far back to repeat. Pick it from the menu.")
