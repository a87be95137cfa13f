"""/group"""

from dataclasses import replace
from typing import Annotated

from bot.rules.atomic_d6 import contest as rules
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.attempt import attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.contest import Side
from bot.rules.atomic_d6.pool import pool_for
from bot.rules.atomic_d6.traits import Feat, feat_called, needs_ruling
from bot.rules.names import in_order
from bot.rules.refusal import Refusal
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6 import contest as views
from bot.views.reply import Reply
from cogs.common.atomic_d6 import GAME, Difficulty, Malus, PartyFeat, Ruling, situation
from cogs.common.options import Hidden, Several


def able_members(table: Table, characters: str | None) -> tuple[list[Character], list[Character]]:
    """Those who can act, by name, and those of the party who cannot. Naming one who cannot is refused."""
    sheets = in_order(table.several(characters, Character))
    able = [sheet for sheet in sheets if not sheet.incapacity]
    for sheet in sheets if characters or not able else ():
        require_able(sheet)
    return able, [sheet for sheet in sheets if sheet.incapacity]


@command(game=GAME)
def group(
    table: Table,
    feat: PartyFeat,
    difficulty: Difficulty,
    characters: Several = None,
    bonus: Annotated[str | None, Option("A bonus for the group's size, such as +2 or -2")] = None,
    passive: Annotated[bool, Option("Use the group's passive score, and roll nothing")] = False,
    malus: Malus = False,
    relation: Ruling = None,
    inspired: Annotated[bool, Option("Those who hold a +1 from last words spend it")] = False,
    hidden: Hidden = False,
) -> Reply:
    """Attempt a Feat together. The group succeeds when more than half its members do."""
    members, unable = able_members(table, characters)
    if others := [sheet.name for sheet in members if not table.controls(sheet)]:
        raise Refusal(f"A group Feat rolls for {others[0]} too, who is not yours to play. Ask a GM to run it.")
    needed, bearing = tiers.difficulty(difficulty), situation(bonus, malus, relation)
    known = rules.shared_feat(members, feat)
    if not (known or relation or passive):
        raise needs_ruling(feat, sorted({f.name for sheet in members for f in sheet.feats}), "any of their sheets")
    if inspired and (passive or not any(sheet.inspirations for sheet in members)):
        raise Refusal("Nobody here has a bonus from last words to spend on a roll. Leave out inspired.")
    name, telling = (known or Feat(name=feat)).name, table.telling()
    if passive:
        sides = [Side(s, pool_for(s, feat_called(s, name), replace(bearing, bonus=Bonus()))) for s in members]
        score = rules.group_passive([side.pool for side in sides], bearing.bonus)
        views.tell_passive_group(telling, name, sides, score, needed, bearing.bonus)
    else:
        each = [(s, replace(bearing, inspired=inspired and bool(s.inspirations))) for s in members]
        attempts = [attempt(table.campaign, s, feat_called(s, name), own, table.dice, needed) for s, own in each]
        table.save(*(rolled.sheet for rolled in attempts))
        views.tell_group(telling, name, attempts, needed)
    telling.say(views.left_out(unable))
    return telling.reply(hidden=hidden, log=True)
