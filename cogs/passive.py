"""/passive"""

from dataclasses import dataclass, replace
from typing import Annotated

from bot.play import options as o
from bot.play import party
from bot.play.verbs import Opposition, verbs_of
from bot.rules import names
from bot.rules.refusal import Refusal
from bot.rules.sheet import Sheet
from bot.table.actions import Option, Options, command
from bot.table.table import Table
from bot.views.card import Title
from bot.views.reply import Audience, Reply, told
from bot.views.text import bold, escape, lines, listed, quote, small

Against = Annotated[
    str | None,
    Option(
        "One roll to beat: NPCs, or a bare bonus like 3 (Atomic D6)", o.known_characters, many=True, most=o.MAX_LIST
    ),
]


@dataclass(frozen=True)
class Terms(Options):
    bonus: o.Extra = None
    malus: o.Malus = False
    relation: o.Ruling = None
    using: o.PartyUsing = None
    note: o.Note = None


@command(shared=True)
def passive(
    table: Table,
    feat: o.PartyFeat,
    difficulty: o.Difficulty = None,
    against: Against = None,
    against_feat: Annotated[str | None, Option("What that NPC rolls", o.defences)] = None,
    characters: o.Several = None,
    tell: Annotated[str | None, Option("Sent by DM to the players who pass", most=o.MAX_NOTE)] = None,
    *,
    terms: Terms,
) -> Reply:
    """Check the party in secret. The result comes to you by DM (GM)."""
    table.require_gm("make hidden checks")
    ask = o.asked(table, feat, difficulty, terms)
    sheets = names.in_order(table.several(characters, Sheet))
    unable = [sheet for sheet in sheets if table.game.incapacity(sheet)]
    able = [sheet for sheet in sheets if not table.game.incapacity(sheet)]
    party.require_somebody_has(table, able, ask)
    unseen = replace(ask, called=True, unseen=True, note=None)
    check = verbs_of(table.game.key).passive(table, able, unseen, Opposition(against, against_feat))
    if tell and any(passes is None for _, passes in check.results):
        raise Refusal("Give something to check against, such as a difficulty, so that I know whom to tell.")
    passed = [sheet for sheet, passes in check.results if passes and sheet.owner not in (None, table.actor.id)]
    whispers = [(sheet.owner or 0, lines(f"Only for {bold(sheet.name)}:", quote(tell))) for sheet in passed if tell]
    report = [Title("Hidden check", check.feat), quote(ask.note), *check.report, party.left_out(table, unable)]
    return replace(told(*report, _whom(passed, tell), audience=Audience.BY_DM), whispers=whispers, log=True)


def _whom(passed: list[Sheet], tell: str | None) -> str:
    if not tell:
        return ""
    if not passed:
        return small("Nobody was told anything.")
    return lines(f"Told to {listed(escape(sheet.name) for sheet in passed)}:", quote(tell))
