"""The panel for someone who has no campaign, or no character."""

from bot.play.taps import taps_of
from bot.rules import names
from bot.rules.sheet import Sheet
from bot.table.actions import action
from bot.table.table import Table
from bot.views.campaign import JOIN
from bot.views.card import Part, Title
from bot.views.reply import Button, Reply
from bot.views.text import escape, small
from cogs.play import common
from cogs.play.common import tap, to

NEW = "new"
_FIRST = (
    "Ansa",
    "Brannoch",
    "Cerys",
    "Dunstan",
    "Edda",
    "Fenwick",
    "Gisla",
    "Hob",
    "Isaude",
    "Joren",
    "Kesta",
    "Lorcan",
)
_LAST = ("Ashby", "Coldwater", "Dray", "Farrow", "Holt", "Marl", "Netherby", "Pike", "Quill", "Rook", "Thorne", "Wick")


def no_campaign() -> Reply:
    text = "There is no campaign for you here yet. Whoever starts one is its GM."
    return common.page([Title("Welcome"), text], [tap("Start a campaign", "campaign.form", main=True), to("Refresh")])


def no_character(table: Table) -> Reply:
    parts: list[Part] = [
        Title(table.campaign.name, table.game.title),
        "Make a character, and I will lead you through it.",
    ]
    return common.page(parts, [*JOIN, tap("Surprise me", "panel.surprise"), to("Refresh")])


@action("panel.surprise", reads=True, newcomers=True)
def surprise(table: Table) -> Reply:
    """Nothing is stored until it is kept."""
    table.require_campaign()
    concept = taps_of(table.game.key).concept(table)
    name = " ".join(some[table.dice.roll(len(some)) - 1] for some in (_FIRST, _LAST))
    name = names.unused(name, table.known(Sheet))
    keep = Button("Keep", "character create", {"name": name, "concept": concept}, "primary", repeat=True)
    parts: list[Part] = [Title(name), escape(concept), small("You can change either later, under Edit.")]
    return common.page(parts, [keep, tap("Another", "panel.surprise"), to("Back")])
