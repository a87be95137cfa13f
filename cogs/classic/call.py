"""/classic call. The GM sets every chance in this game, so most rolls can begin here."""

import secrets
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated

from bot.rules.classic import skills
from bot.rules.classic.chance import Chance, read_chance
from bot.rules.classic.character import Character, require_standing
from bot.rules.classic.game import KEY
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.views.classic.roll import chance_menu
from bot.views.reply import Button, Reply, private
from bot.views.text import bold, escape, listed, quote, small
from cogs.classic import group, rolls
from cogs.classic.options import ChanceName
from cogs.common.options import Note, Several

_MOST_WAYS = 20


class Purpose(StrEnum):
    ROLL = "roll"
    DEFEND = "defend"
    SKIRMISH = "skirmish"


@dataclass(frozen=True)
class Call:
    token: str
    purpose: Purpose
    chance: Chance
    skill: str
    sheets: tuple[str, ...]


def _party_skills(table: Table, _: Typed) -> Suggestions:
    sheets: list[Character | None] = [*table.campaign.party(Character), None]
    return [(name, "") for sheet in sheets for name, _ in skills.label_figures(sheet)]


@group.command()
def call(
    table: Table,
    chance: ChanceName,
    skill: Annotated[str | None, Option("The Skill used. It labels the roll", _party_skills)] = None,
    characters: Several = None,
    to: Annotated[Purpose, Option("What they roll for (default: a Skill Roll)")] = Purpose.ROLL,
    note: Note = None,
    *,
    attacker: str | None = None,
) -> Reply:
    """Ask players to roll, defend or skirmish, each with one tap (GM)."""
    table.require_gm("call for a roll")
    table.require_company("call for a roll")
    rung, named = read_chance(chance), table.several(characters, Character)
    sheets, out = [s for s in named if s.standing], [escape(s.name) for s in named if not s.standing]
    if not sheets:
        require_standing(named[0])
    made = Call(secrets.token_hex(8), to, rung, skills.label(None, skill).name, tuple(s.id for s in sheets))
    telling = table.telling()
    ping = f" {telling.wait_for(sheets[0])}" if len({sheet.owner for sheet in sheets}) == 1 and sheets[0].owner else ""
    threat = f"{bold(table.sheet(attacker, Character).name)} attacks. " if attacker else ""
    using = f"{' with' * (to is not Purpose.ROLL)} {bold(made.skill)}" if made.skill else ""
    telling.say(
        f"{threat}{listed(escape(sheet.name) for sheet in sheets)}: {to}{using} at **{rung}**.{ping}",
        quote(note),
        small(f"Left out, as they cannot act: {listed(out)}") if out else "",
        controls=[Button("Roll", "classic.answer", {"call": made}, "primary", repeat=True)],
    )
    return telling.reply(log=True)


@action("classic.threaten", game=KEY, reads=True)
def threaten(table: Table, attacker: str, target: str) -> Reply:
    """An NPC rolls no attack: the GM gives its target a chance to defend."""
    table.require_gm("attack with an NPC")
    foe, sheet = rolls.able(table, attacker), table.sheet(target, Character)
    args = {"characters": sheet.id, "to": Purpose.DEFEND, "attacker": foe.id}
    menu = chance_menu("Pick the chance", "classic call", args, repeat=False)
    return private(f"What chance has {bold(sheet.name)} to stop {bold(foe.name)}?", [menu])


@action("classic.answer", game=KEY)
async def answer(table: Table, call: Call, character: str | None = None) -> Reply:
    sheet = await _answering(table, call, character)
    command = {Purpose.ROLL: rolls.roll, Purpose.DEFEND: rolls.defend, Purpose.SKIRMISH: rolls.skirmish}[call.purpose]
    reply = command(table, call.chance, call.skill, sheet.id)
    table.spend(call.token + sheet.id)
    return reply


async def _answering(table: Table, call: Call, character: str | None) -> Character:
    """Each character called rolls once. A GM can roll for any of them."""
    called = [s for key in call.sheets if (s := table.campaign.get(key, Character)) and table.controls(s)]
    if not called:
        raise Refusal("None of your characters was called for this roll. Use /classic roll for one of your own.")
    spent = await table.spent([call.token + sheet.id for sheet in called])
    waiting = [s for s in called if call.token + s.id not in spent and character in (None, s.id)]
    if not waiting:
        raise Refusal("That roll has already been made. The GM can ask for another with /classic call.")
    own = [sheet for sheet in waiting if character or sheet.owner in (None, table.actor.id)]
    if not own:
        raise Refusal("Whom do you roll for?", *(Way(s.name, {"character": s.id}) for s in waiting[:_MOST_WAYS]))
    return next((sheet for sheet in own if sheet.standing), own[0])
