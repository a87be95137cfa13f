"""What the game adds to the GM's panel."""

from bot.play import fields
from bot.play.atomic_d20 import boxes
from bot.play.fields import MOST_CHOICES, Fields
from bot.rules.atomic_d20 import magic
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.recovery import Pause
from bot.table.table import Table
from bot.views.reply import Control, Form, Menu, opens


def controls(table: Table) -> list[Control]:
    sheets = table.campaign.all(Character)
    wounded = [(f"Heal {sheet.name}", sheet.id) for sheet in sheets if sheet.wounds and sheet.in_play]
    offered: list[Control] = [Menu("Mend a Wound outright", "d20 heal", "character", wounded, repeat=True)]
    if table.campaign.party(Character):
        pauses = [(f"Pause for {pause.label}", pause.value) for pause in Pause]
        offered.append(Menu("Let the party recover", "d20 rest", "length", pauses, {"party": True}, repeat=True))
    if sheets:
        offered += [opens("Set tracks", _tracks(table)), opens("Paradox", _paradox(table))]
    return offered


def _tracks(table: Table) -> Form:
    form = Fields(table, "d20 adjust")
    who = fields.pick("character", "Who", fields.people(table.campaign.all(Character)), many=True)
    left = [boxes.numbers(track.lower(), f"{track} left", range(21)) for track in ("Stamina", "Hearts", "Brains")]
    return form.form("Set tracks", [who], left, form.box("state", "State"))


def _paradox(table: Table) -> Form:
    sheets = table.campaign.all(Character)
    spells = [each.name for sheet in sheets for each in sheet.practiced if each.spell]
    spells += [each.name for sheet in sheets for each in magic.paradoxes(table.campaign, sheet)]
    casters = fields.people(sheets)
    return Fields(table, "d20 paradox").form(
        "Paradox",
        fields.pick_or_type("name", "Spell", [(name, name) for name in dict.fromkeys(spells)][:MOST_CHOICES]),
        [boxes.numbers("amount", "Added to its difficulty (0 lifts it)", range(21), 1, required=True)],
        [fields.pick("character", "Who, if not every caster", casters, many=True, required=False)],
    )
