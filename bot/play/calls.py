"""A GM's call for a roll, which each character answers with one tap."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.play import party
from bot.play.verbs import verbs_of
from bot.rules.ask import Ask
from bot.rules.refusal import NotAllowed, Refusal, Way
from bot.rules.sheet import S, Sheet
from bot.table.actions import action
from bot.table.table import Table
from bot.views.card import Tone, Verdict
from bot.views.reply import Button, Reply, Telling
from bot.views.text import escape, listed, quote

_MOST_WAYS = 20
_PASSED = "+"


@dataclass(frozen=True)
class Call:
    """It is stored with the button."""

    token: str
    effort: Ask
    sheets: tuple[str, ...]
    difficulty: int | None = None
    secret: bool = False
    """This and `difficulty` are set only on buttons of version 1.0. Later ones have them in `effort`."""

    @property
    def ask(self) -> Ask:
        ask = replace(self.effort, called=True, secret=self.effort.secret or self.secret)
        return ask if self.difficulty is None else replace(ask, difficulty=str(self.difficulty))


def begin(table: Table, typed: str | None, cls: type[S]) -> tuple[list[S], list[S]]:
    """Those who are called, and those who are left out."""
    table.require_gm("call for a roll")
    table.require_company("call for a roll")
    return party.able(table, typed, cls)


def new_token() -> str:
    return secrets.token_hex(8)


def announce(
    table: Table, sheets: Sequence[Sheet], unable: Sequence[Sheet], terms: str, note: str | None, buttons: list[Button]
) -> Reply:
    """`terms` is Markdown, such as "roll **Notice**". The one player who is waited on is pinged."""
    telling = table.telling()
    telling.show(*sheets)
    line = f"{listed(escape(sheet.name) for sheet in sheets)}: {terms}."
    if len({sheet.owner for sheet in sheets}) == 1 and sheets[0].owner:
        line += f" {telling.wait_for(sheets[0])}"
    telling.say(line, quote(note), party.left_out(table, unable), controls=buttons)
    return telling.reply(log=True)


def call(table: Table, typed: str | None, ask: Ask) -> Reply:
    sheets, unable = begin(table, typed, Sheet)
    verbs = verbs_of(table.game.key)
    party.require_somebody_has(table, sheets, ask)
    settled, terms = verbs.call(table, sheets, replace(ask, called=True, note=None))
    made = Call(new_token(), settled, tuple(sheet.id for sheet in sheets))
    buttons = [Button("Roll", "call.answer", {"call": made}, "primary", repeat=True, secret=True)]
    if any(table.game.is_inspired(sheet) for sheet in sheets):
        buttons.append(Button("With my +1", "call.answer", {"call": made, "inspired": True}, repeat=True, secret=True))
    return announce(table, sheets, unable, terms, ask.note, buttons)


async def answering(table: Table, token: str, called: Sequence[str], character: str | None, cls: type[S]) -> S:
    """The character that the caller rolls for, whose roll is now used up. A GM can roll for any of them."""
    sheets = [sheet for key in called if (sheet := table.campaign.get(key, cls)) and table.controls(sheet)]
    if not sheets:
        raise NotAllowed("None of your characters was called for this roll. Use /feat for one of your own.")
    spent = await table.spent([token + sheet.id for sheet in sheets])
    waiting = [sheet for sheet in sheets if token + sheet.id not in spent and character in (None, sheet.id)]
    if not waiting:
        raise Refusal("That roll has already been made. The GM can /call for another.")
    own = [sheet for sheet in waiting if character or sheet.owner in (None, table.actor.id)]
    if not own:
        raise Refusal("Whom do you roll for?", *(Way(s.name, {"character": s.id}) for s in waiting[:_MOST_WAYS]))
    chosen = next((sheet for sheet in own if not table.game.incapacity(sheet)), own[0])
    table.spend(token + chosen.id)
    return table.sheet(chosen.id, cls)


@action("call.answer")
async def answer(
    table: Table,
    call: Call,
    character: str | None = None,
    relation: str | None = None,
    feat: str | None = None,
    inspired: bool = False,
) -> Reply:
    sheet = await answering(table, call.token, call.sheets, character, Sheet)
    ask = replace(call.ask, feat=feat or call.ask.feat, relation=relation or call.ask.relation, inspired=inspired)
    telling = table.telling()
    passed = verbs_of(table.game.key).roll(table, telling, sheet, party.own_using(table, sheet, ask))
    if passed is not None and len(call.sheets) > 1:
        await _count_towards_the_group(table, telling, call, sheet, passed=passed)
    return telling.reply(hidden=ask.hidden, log=True)


async def _count_towards_the_group(table: Table, telling: Telling, call: Call, sheet: Sheet, *, passed: bool) -> None:
    """Once the last has rolled, say how many succeeded. Each success is kept as a second claim beside its roll."""
    if passed:
        table.spend(call.token + sheet.id + _PASSED)
    others = [call.token + key for key in call.sheets if key != sheet.id and key in table.campaign.sheets]
    spent = await table.spent([*others, *(token + _PASSED for token in others)])
    if not spent.issuperset(others):
        return
    passes = int(passed) + sum(token + _PASSED in spent for token in others)
    called = len(others) + 1
    majority = 2 * passes > called
    line = f"**As a group:** {passes} of {called} made it, which is {'a' if majority else 'no'} majority."
    tell = telling.confide if call.ask.secret else telling.say
    tell(Verdict(line, Tone.of(majority)))
