"""What Axiom adds to the GM's panel."""

from collections.abc import Sequence
from enum import StrEnum

from bot.play import fields
from bot.play.axiom import boxes, deeds
from bot.play.fields import Fields
from bot.rules.axiom.attributes import MAX_ATTRIBUTE_NAME
from bot.rules.axiom.character import MAX_POWER, Character
from bot.rules.axiom.tables import WEALTH
from bot.table.table import Table
from bot.views.reply import Box, Button, Control, Form, Menu


class Ruling(StrEnum):
    HAZARD = "hazard"
    CONDITION = "condition"
    LEVELS = "levels"
    RENAME = "rename"


_LABELS = {
    Ruling.HAZARD: "Spring a hazard",
    Ruling.CONDITION: "Give a Condition",
    Ruling.LEVELS: "Set Power Level or Wealth",
    Ruling.RENAME: "Rename an Attribute",
}


def controls(table: Table) -> Sequence[Control]:
    anyone = bool(_in_play(table))
    entries = [(label, ruling.value) for ruling, label in _LABELS.items() if anyone or ruling is Ruling.RENAME]
    offered: list[Control] = [Menu("Hazards, Conditions and levels", "axiom.ruling", "ruling", entries, repeat=True)]
    party = table.campaign.party(Character)
    if party:
        offered.append(Button("Axiom Points", "axiom points", repeat=True))
    if any(sheet.health.strain for sheet in party):
        offered.append(Button("Party downtime", "axiom downtime", {"party": True}, repeat=True))
    return offered


def _in_play(table: Table) -> list[Character]:
    """Player characters first."""
    return sorted((sheet for sheet in table.mine(Character) if sheet.in_play), key=lambda sheet: sheet.is_npc)


def form_for(table: Table, ruling: Ruling) -> Form:
    table.require_gm("use the GM's panel")
    title = _LABELS[ruling]
    several = boxes.who("character", "Who", _in_play(table), many=True)
    match ruling:
        case Ruling.HAZARD:
            form = Fields(table, "axiom hazard")
            rolled = fields.pick("attribute", "Attribute", attribute_names(table))
            return form.form(title, boxes.who("character", "Who", _in_play(table)), [rolled], *deeds.at_risk(form))
        case Ruling.CONDITION:
            form = Fields(table, "axiom condition add")
            return form.form(title, several, boxes.condition(form))
        case Ruling.LEVELS:
            power = boxes.number("power", "Power Level", range(MAX_POWER + 1))
            return Fields(table, "axiom adjust").form(title, several, power, boxes.number("wealth", "Wealth", WEALTH))
        case Ruling.RENAME:
            form = Fields(table, "axiom rename")
            return form.form(title, form.box("attribute", "Attribute"), [Box("name", "Name", limit=MAX_ATTRIBUTE_NAME)])


def attribute_names(table: Table) -> fields.Choices:
    return fields.labelled(table.game.rollable(table.campaign, None))


def advance(table: Table) -> Form:
    party = table.campaign.party(Character)
    who = boxes.who("characters", "Who, if not the whole party", party, many=True, required=False)
    return Fields(table, "axiom advance").form("A key moment: one upgrade each", who)
