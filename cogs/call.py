"""/call"""

import secrets
from dataclasses import dataclass, replace
from typing import Annotated

from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.contest import shared_feat
from bot.rules.atomic_d6.traits import Feat, Relation
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Option, action, command
from bot.table.table import Table
from bot.views.atomic_d6 import roll as views
from bot.views.atomic_d6.contest import left_out
from bot.views.reply import Button, Reply
from bot.views.text import bold, escape, listed, quote
from cogs.common.atomic_d6 import GAME, AnyDifficulty, Extra, Malus, PartyFeat, Ruling, try_feat
from cogs.common.opposition import Effort
from cogs.common.options import Note, Several
from cogs.group import able_members


@dataclass(frozen=True)
class Call:
    token: str
    effort: Effort
    sheets: tuple[str, ...]
    difficulty: int | None
    secret: bool


@command(game=GAME)
def call(
    table: Table,
    feat: PartyFeat,
    difficulty: AnyDifficulty = None,
    characters: Several = None,
    secret: Annotated[bool, Option("Keep the difficulty and the verdicts for yourself")] = False,
    bonus: Extra = None,
    malus: Malus = False,
    relation: Ruling = None,
    note: Note = None,
) -> Reply:
    """Ask players for a roll, which each makes with one tap (GM)."""
    table.require_gm("call for a roll")
    table.require_company("call for a roll")
    (sheets, unable), needed = able_members(table, characters), tiers.any_difficulty(difficulty)
    effort = Effort((shared_feat(sheets, feat) or Feat(name=feat)).name, bonus, malus, relation)
    made, extra = (
        Call(secrets.token_hex(8), effort, tuple(s.id for s in sheets), needed, secret),
        effort.situation.bonus,
    )
    terms = f" against difficulty {needed}" * (needed is not None and not secret)
    terms += f", at {views.signed(extra)}" * bool(extra) + ", under a Malus" * malus
    telling = table.telling()
    ping = f" {telling.wait_for(sheets[0])}" if len({sheet.owner for sheet in sheets}) == 1 and sheets[0].owner else ""
    buttons = [Button("Roll", "call.answer", {"call": made}, "primary", repeat=True, secret=True)]
    if any(sheet.inspirations for sheet in sheets):
        buttons.append(
            replace(buttons[0], label="With my +1", args={"call": made, "inspired": True}, style="secondary")
        )
    who = listed(escape(sheet.name) for sheet in sheets)
    telling.say(f"{who}: roll {bold(effort.feat or '')}{terms}.{ping}", quote(note), left_out(unable), controls=buttons)
    return telling.reply(log=True)


@action("call.answer", game=GAME)
async def answer(
    table: Table,
    call: Call,
    character: str | None = None,
    relation: Relation | None = None,
    feat: str | None = None,
    inspired: bool = False,
) -> Reply:
    sheet = await _answering(table, call, character)
    bearing = replace(call.effort.situation, relation=relation or call.effort.relation, inspired=inspired)
    rolled = try_feat(table, sheet, feat or call.effort.feat or "", bearing, call.difficulty)
    table.spend(call.token + sheet.id)
    telling = table.telling()
    views.tell_attempt(telling, replace(rolled, difficulty=None) if call.secret else rolled)
    if call.secret and call.difficulty is not None:
        telling.confide(views.heading(sheet.name, rolled.pool.feat), views.result(rolled.roll, call.difficulty))
    return telling.reply()


async def _answering(table: Table, call: Call, character: str | None) -> Character:
    """Each character called rolls once. A GM can roll for any of them."""
    called = [s for key in call.sheets if (s := table.campaign.get(key, Character)) and table.controls(s)]
    if not called:
        raise Refusal("None of your characters was called for this roll. Use /feat for one of your own.")
    spent = await table.spent([call.token + sheet.id for sheet in called])
    waiting = [s for s in called if call.token + s.id not in spent and character in (None, s.id)]
    if not waiting:
        raise Refusal("You have already made this roll. The GM can /call for another.")
    own = [sheet for sheet in waiting if character or sheet.owner in (None, table.actor.id)]
    if not own:
        raise Refusal("Whom do you roll for?", *(Way(sheet.name, {"character": sheet.id}) for sheet in waiting[:20]))
    return table.sheet(own[0].id, Character)
