"""The GM's panel, and its forms."""

from collections.abc import Sequence
from dataclasses import replace

from bot.play import fields
from bot.play.fields import Fields
from bot.play.taps import taps_of
from bot.rules.clock import Clock, Unit
from bot.rules.order import Order
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import action
from bot.table.controls import SHOW_PANEL
from bot.table.table import Table
from bot.views.card import Fold, Part, Title
from bot.views.clock import reading
from bot.views.game import view_of
from bot.views.reply import Box, Button, Control, Form, Menu, Reply
from bot.views.text import bold, clip, dots, escape, length, listed, small
from cogs.play import common, newcomer
from cogs.play.common import tap, to

_ROOM = 750
"""Characters for the party, and as many for the NPCs."""


def home(table: Table) -> Reply:
    campaign = table.campaign
    foes = common.foes(table)
    parts = [
        Title(campaign.name, "GM"),
        small(reading(table.record(Clock))),
        common.whose_turn(table),
        *(
            _rows(table, campaign.party(Sheet))
            or ["Nobody has a character yet. Each player taps **Play** to make one."]
        ),
        Fold() if foes else None,
        *_rows(table, foes),
        common.undo_warning(table),
    ]
    sheets = sorted(table.mine(Sheet), key=lambda sheet: not sheet.in_play)
    controls = [
        Menu("Open a character's panel", SHOW_PANEL, "character", fields.people(sheets), repeat=True),
        *_fight(table),
        *_tools(table),
        *taps_of(campaign.game).for_the_gm(table),
        tap("Undo", "undo"),
    ]
    own = next((sheet for sheet in campaign.party(Sheet) if sheet.owner == table.actor.id), None)
    yours = to(clip(f"Yours: {own.name}", 40), own) if own else to("Own character", view=newcomer.NEW)
    return common.page(parts, [*controls, yours, to("Refresh")])


def _rows(table: Table, sheets: Sequence[Sheet]) -> list[Part]:
    """Figures without glyphs, so that each is a line or two."""
    view = view_of(table.game.key)
    rows: list[str] = []
    for at, sheet in enumerate(sheets):
        conditions = clip(listed(table.game.conditions(sheet)), 80)
        line = dots(bold(sheet.name), view.status(table.campaign, sheet), escape(conditions))
        if length("".join([*rows, line])) > _ROOM:
            return [*rows, small(f"And {len(sheets) - at} more, in the menu.")]
        rows.append(line)
    return [*rows]


def _fight(table: Table) -> list[Control]:
    order = table.record(Order)
    if not order.fighters:
        return [tap("Start a fight", "panel.fight", main=True)]
    secret = [sheet for sheet in common.up(table) if table.campaign.is_secret(sheet)]
    acting = [replace(to(clip(f"Act for {sheet.name}", 40), sheet), style="primary") for sheet in secret[:2]]
    end = Button("End the order", "turn end", {"turn": order.turn}, repeat=True)
    return [*common.turn_controls(table), tap("Join the fight", "panel.join"), end, *acting]


def _tools(table: Table) -> list[Control]:
    plays = table.game.plays
    offered = {
        "passive": ("Hidden check", "panel.check"),
        "call": ("Call a roll", "panel.call"),
        "hit": ("Harm", "panel.harm"),
    }
    controls: list[Control] = [tap("New foe", "panel.foe_form")]
    controls += [tap(*each) for command, each in offered.items() if command in plays]
    controls += [
        Button(f"Next {unit}", "time next", {"unit": unit}, repeat=True) for unit in (Unit.SCENE, Unit.SEQUENCE)
    ]
    if taps_of(table.game.key).advance(table):
        controls.append(tap("Advance", "panel.advance"))
    return [*controls, tap("Post the board", "campaign board")]


def _form(table: Table, command: str) -> Fields:
    table.require_gm("use the GM's panel")
    if not common.everyone(table):
        raise Refusal("There is nobody here yet. Players make characters from their own panels, and you make foes.")
    return Fields(table, command)


def _feat(table: Table) -> list[Box]:
    return fields.pick_or_type("feat", "Feat", taps_of(table.game.key).party_feats(table))


def _who(option: str, sheets: Sequence[Sheet], picked: Sequence[Sheet] = (), *, required: bool = True) -> list[Box]:
    """An empty field means the party. So `picked` is shown only if all of it fits, and nobody is lost."""
    choices = fields.people(sheets[: fields.MOST_CHOICES])
    fits = all(sheet in sheets[: fields.MOST_CHOICES] for sheet in picked)
    chosen = [sheet.id for sheet in picked] if fits else []
    if len(sheets) > fields.MOST_CHOICES:
        return fields.pick_or_type(option, "Who", choices, *chosen, many=True)
    return [fields.pick(option, "Who", choices, *chosen, many=True, required=required)]


@action("panel.check", reads=True)
def check(table: Table) -> Form:
    form = _form(table, "passive")
    party = table.campaign.party(Sheet)
    return form.form(
        "Hidden check",
        _feat(table),
        taps_of(table.game.key).difficulty(form),
        _who("characters", common.everyone(table), party, required=False),
        form.box("tell", "Tell those who pass"),
    )


@action("panel.call", reads=True)
def call(table: Table) -> Form:
    form = _form(table, "call")
    table.require_company("call for a roll")
    party = table.campaign.party(Sheet)
    return form.form(
        "Call a roll",
        _feat(table),
        taps_of(table.game.key).difficulty(form),
        _who("characters", party, party, required=False),
        form.box("secret", "Keep the verdicts to yourself"),
    )


def _likely_foes(table: Table) -> list[Sheet]:
    """The newest foe, with any of the same name and another number. The rest may be secrets for another night."""
    foes = common.foes(table)
    return [sheet for sheet in foes if sheet.name.rstrip("0123456789") == foes[0].name.rstrip("0123456789")]


@action("panel.fight", reads=True)
def fight(table: Table) -> Form:
    form = _form(table, "turn start")
    table.require_company("start a turn order")
    return form.form(
        "Start a fight",
        _who("characters", common.everyone(table), [*table.campaign.party(Sheet), *_likely_foes(table)]),
        taps_of(table.game.key).initiative(table),
        form.box("zones", "Zones"),
    )


@action("panel.join", reads=True)
def join(table: Table) -> Form:
    form = _form(table, "turn add")
    others = [sheet for sheet in common.everyone(table) if not table.record(Order).fighter(sheet.id)]
    if not others:
        raise Refusal("Everyone is in the fight already. Make another with New foe.")
    return form.form("Join the fight", _who("character", others))


@action("panel.harm", reads=True)
def harm(table: Table) -> Form:
    form = _form(table, "hit")
    return form.form("Harm", _who("character", common.everyone(table)), taps_of(table.game.key).harm(table, form))


@action("panel.advance", reads=True)
def advance(table: Table) -> Form:
    table.require_gm("use the GM's panel")
    form = taps_of(table.game.key).advance(table)
    if form is None:
        raise Refusal(f"{table.game.title} has no rule for advancing. Change a sheet from its own panel.")
    return form
