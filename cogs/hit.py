"""/hit"""

from typing import Annotated

from bot.rules.atomic_d6 import harm
from bot.rules.atomic_d6.character import Character, Harm, Severity
from bot.rules.atomic_d6.harm import Blow
from bot.rules.atomic_d6.traits import hindered
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6 import harm as views
from bot.views.reply import Reply
from bot.views.text import bold
from cogs.common.atomic_d6 import GAME, Hinders
from cogs.common.options import Who
from cogs.implant import altered, own_implants

Disables = Annotated[str | None, Option("An implant that the Wound knocks out", own_implants)]


@command(game=GAME)
def hit(
    table: Table,
    character: Who = None,
    wound: Annotated[str | None, Option("A name for the Wound, if it makes one", most=180)] = None,
    severity: Annotated[Severity | None, Option("Skip Stamina and deal a Wound this bad (GM)")] = None,
    mental: Annotated[bool, Option("It harms the mind")] = False,
    hinders: Hinders = None,
    disables: Disables = None,
) -> Reply:
    """Take one hit: Stamina first, then Wounds."""
    sheet = table.controlled(character, Character)
    if severity:
        table.require_gm("name a severity")
    taken = harm.hit(sheet, Blow(Harm.MIND if mental else Harm.BODY, severity, wound or "", hindered(sheet, hinders)))
    sheet, telling = taken.sheet, table.telling()
    views.tell_hit(telling, taken)
    if disables:
        maimed, implant = altered(sheet, disables, disabled=True)
        if taken.wound:
            sheet = maimed
            telling.detail(sheet, f"{bold(implant.name)} is disabled.")
    table.save(sheet)
    views.tell_tracks(telling, sheet)
    return telling.reply()
