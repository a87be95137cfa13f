"""Atomic D6 on the panel."""

from bot.play import fields
from bot.play.fields import Fields
from bot.play.taps import Taps
from bot.rules.atomic_d6 import oracle
from bot.rules.atomic_d6.advancement import Figure
from bot.rules.atomic_d6.character import Character
from bot.table.table import Table
from bot.views.reply import Form


class AtomicTaps(Taps[Character]):
    def concept(self, table: Table) -> str:
        return oracle.consult(oracle.Chart.MORTAL, table.dice)

    def can_cast(self, table: Table, sheet: Character) -> bool:
        return sheet.is_caster

    def advance(self, table: Table) -> Form:
        form = Fields(table, "advance")
        party = fields.people(table.campaign.party(Character))
        who = fields.pick("characters", "Who, if not the whole party", party, many=True, required=False)
        return form.form(
            "Advance",
            form.box("size", "Size"),
            form.box("what", "What grows", Figure.CONCEPT, required=True),
            [who],
            form.box("lose", "It is a loss"),
        )


TAPS = AtomicTaps()
