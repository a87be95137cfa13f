"""/classic call. The GM sets every chance in this game, so most rolls can begin here."""

from dataclasses import dataclass
from typing import Annotated

from bot.play import options as o
from bot.play.classic import calls
from bot.rules.classic import skills
from bot.rules.classic.character import Character
from bot.rules.classic.game import KEY
from bot.rules.classic.purpose import Purpose, as_feat
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.classic import group
from cogs.classic.options import ChanceName, RollOptions

_CALLED_FOR = {each.value: each.value for each in (Purpose.ROLL, Purpose.DEFEND, Purpose.SKIRMISH)}


@dataclass(frozen=True)
class CallOptions(RollOptions):
    hidden: Annotated[bool, Option("Show each roll only to its player and the GM")] = False
    using: o.PartyUsing = None


def _party_skills(table: Table, _: Typed) -> Suggestions:
    sheets: list[Character | None] = [*table.campaign.party(Character), None]
    return [(name, "") for sheet in sheets for name, _ in skills.label_figures(sheet)]


@group.command()
def call(
    table: Table,
    chance: ChanceName,
    skill: Annotated[str | None, Option("The Skill used. It labels the roll", _party_skills)] = None,
    characters: o.Several = None,
    to: Annotated[str, Option("What they roll for (default: a Skill Roll)", choices=_CALLED_FOR)] = "roll",
    *,
    options: CallOptions,
    attacker: str | None = None,
) -> Reply:
    """Ask players to roll, defend or skirmish, each with one tap (GM)."""
    return calls.call(table, characters, o.asked(table, as_feat(Purpose(to), skill), chance, options), attacker)


@action("classic.threaten", game=KEY, reads=True)
def threaten(table: Table, attacker: str, target: str) -> Reply:
    return calls.threaten(table, attacker, target)


@action("classic.answer", game=KEY)
async def answer(table: Table, call: calls.OldCall, character: str | None = None) -> Reply:
    return await calls.answer_old(table, call, character)
