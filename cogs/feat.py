"""/feat"""

import re

from bot.rules import names
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.pool import Situation, bare
from bot.rules.atomic_d6.roll import hand_for, throw
from bot.rules.atomic_d6.traits import Relation, Roller, feat_called
from bot.rules.refusal import Refusal
from bot.rules.values import one_line
from bot.table.actions import action, command
from bot.table.table import Table
from bot.views.atomic_d6 import roll as views
from bot.views.atomic_d6.game import burn_fuel
from bot.views.reply import Button, Reply, private, seen_by
from bot.views.text import bold, lines, quote, small
from cogs.character.feats import write_feat
from cogs.common.atomic_d6 import GAME, AnyDifficulty, Extra, FeatName, Inspired, Malus, Ruling, situation, try_feat
from cogs.common.options import Hidden, Note, Who

_PILOTING = re.compile(r"\b(pilot|driv|fly|flight|sail|steer|helm|navigat)", re.IGNORECASE)


@command(game=GAME)
def feat(
    table: Table,
    feat: FeatName,
    difficulty: AnyDifficulty = None,
    bonus: Extra = None,
    malus: Malus = False,
    relation: Ruling = None,
    character: Who = None,
    note: Note = None,
    hidden: Hidden = False,
    inspired: Inspired = False,
) -> Reply:
    """Roll a Feat. Your sheet sets the dice."""
    bearing, needed = situation(bonus, malus, relation, inspired), tiers.any_difficulty(difficulty)
    if bonus and not (character or inspired or _has_character(table)):
        return _without_sheet(table, feat, bearing, needed, note, hidden=hidden)
    rolled = try_feat(table, table.controlled(character, Character), feat, bearing, needed, keep=not hidden)
    telling = table.telling()
    views.tell_attempt(telling, rolled, note=note)
    for vehicle in _driven(table, rolled.sheet, rolled.pool.feat):
        telling.detail(vehicle, controls=[burn_fuel(vehicle)])
    return telling.reply(hidden=hidden)


def _has_character(table: Table) -> bool:
    if not table.has_campaign:
        return False
    return bool(table.active(Character)) or any(s.owner == table.actor.id for s in table.campaign.party(Character))


def _without_sheet(
    table: Table, name: str, bearing: Situation, needed: int | None, note: str | None, *, hidden: bool
) -> Reply:
    pool = bare(one_line(name), bearing.bonus, bearing)
    roll = throw(hand_for(pool.total, table.campaign if table.has_campaign else None), table.dice)
    head, why = views.heading(table.actor.name, pool.feat), small(views.why(pool, roll, needed))
    text = lines(head, quote(note), views.faces(roll), views.result(roll, needed), why)
    return Reply(text, audience=seen_by(hidden=hidden))


def _driven(table: Table, sheet: Character, name: str) -> list[Character]:
    """The vehicles whose Fuel this roll may have used."""
    if sheet.is_vehicle or not _PILOTING.search(name):
        return [sheet] * sheet.is_vehicle
    return [v for v in table.campaign.all(Character) if v.is_vehicle and v.in_play and v.owner == sheet.owner][:4]


@action("feat.reconsider", game=GAME, reads=True)
def reconsider(table: Table, sheet: str, feat: str) -> Reply:
    table.require_gm("change a ruling here")
    found = table.sheet(sheet, Roller)
    args = {"sheet": sheet, "feat": feat}
    buttons = [Button(r.title(), "feat.rule", args | {"relation": r}, group="rule") for r in Relation]
    now = feat_called(found, feat).relation
    return private(f"{bold(feat)} is {now} for {bold(found.name)}. What should it be?", buttons)


@action("feat.rule", game=GAME)
def rule(table: Table, sheet: str, feat: str, relation: Relation) -> Reply:
    found = table.require_control(table.sheet(sheet, Roller))
    if not names.same(feat, found.feats):
        raise Refusal(f"That is out of date: {feat} is no longer on the sheet of {found.name}.")
    return write_feat(table, found, feat, relation)
