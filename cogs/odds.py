"""/odds"""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.rules.sheet import Sheet
from bot.table.actions import Option, Options, Suggestions, Typed, command
from bot.table.table import Table
from bot.views import dice as views
from bot.views.reply import Audience, Reply, told


@dataclass(frozen=True)
class Terms(Options):
    bonus: Annotated[str | None, Option("A bonus on top, or by itself")] = None
    malus: o.Malus = False
    relation: o.Ruling = None
    using: o.Using = None
    inspired: o.Inspired = False
    financial: o.Financial = False


def _domains(table: Table, _: Typed) -> Suggestions:
    shelf = table.game.shelves.get("domain")
    return o.plain(table.mine(shelf)) if shelf else ()


@command(reads=True, shared=True)
def odds(
    table: Table,
    feat: Annotated[str | None, Option("What would be rolled", o.rollable)] = None,
    difficulty: Annotated[str | None, Option("A difficulty to mark", o.difficulties)] = None,
    character: o.Who = None,
    domain: Annotated[str | None, Option("A Domain that would roll (Atomic D6)", _domains)] = None,
    *,
    terms: Terms,
) -> Reply:
    """See the exact chances of a roll before you make it."""
    ask = o.asked(table, feat, difficulty, terms)
    campaign, sheet = o.subject(table, character)
    if domain:
        sheet = table.controlled(domain, table.game.shelves["domain"])
    elif feat and not (sheet or ask.bonus) and table.has_campaign and table.mine(Sheet) and not table.is_gm:
        sheet = table.controlled(None, Sheet)
    return told(*views.odds(table.game.chances(campaign, sheet, ask)), audience=Audience.PRIVATE)
