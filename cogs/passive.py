"""/passive"""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.attempt import attempt
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.contest import Side, shared_feat
from bot.rules.atomic_d6.pool import PLAIN, bare, pool_for
from bot.rules.atomic_d6.roll import Roll, hand_for, throw
from bot.rules.atomic_d6.traits import Feat, Relation, feat_called
from bot.rules.refusal import Refusal
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.atomic_d6 import contest as views
from bot.views.atomic_d6.roll import why
from bot.views.reply import Audience, Reply
from bot.views.text import bold, dots, escape, lines, listed, quote, small
from cogs.common.atomic_d6 import GAME, AnyDifficulty, Extra, Malus, PartyFeat, Ruling, feats_of, situation
from cogs.common.options import MAX_NOTE, Several, known_characters


@command(game=GAME)
def passive(
    table: Table,
    feat: PartyFeat,
    difficulty: AnyDifficulty = None,
    against: Annotated[str | None, Option("One roll to beat: an NPC, or a bare bonus like 3", known_characters)] = None,
    against_feat: Annotated[str | None, Option("What that NPC rolls", feats_of("against", Character))] = None,
    characters: Several = None,
    tell: Annotated[str | None, Option("Sent by DM to the players who pass", most=MAX_NOTE)] = None,
    bonus: Extra = None,
    malus: Malus = False,
    relation: Ruling = None,
) -> Reply:
    """Check the party's passive scores in secret. The result comes to you by DM (GM)."""
    table.require_gm("make hidden checks")
    if (difficulty and against) or (tell and not (difficulty or against)) or (against_feat and not against):
        raise Refusal("Give one thing to check against: a difficulty, or against with an NPC or a bonus.")
    sheets, bearing = table.several(characters, Character), situation(bonus, malus, relation)
    name = (shared_feat(sheets, feat) or Feat(name=feat)).name
    needed = tiers.any_difficulty(difficulty)
    opposed = "" if needed is None else f"Difficulty {needed}"
    if against:
        roll, opposed, roller = _opposition(table, against, against_feat)
        # The roller wins a tie.
        needed, sheets = roll.successes + 1, [sheet for sheet in sheets if sheet.id != roller]
    sides = [Side(s, pool_for(s, feat_called(s, name), bearing)) for s in sheets if not s.incapacity]
    rows = [(side, None if needed is None else side.score >= needed) for side in sides]
    told = [side.sheet for side, passes in rows if passes and tell and side.sheet.owner not in (None, table.actor.id)]
    text = lines(
        views.hidden_check(name, opposed, rows),
        views.left_out([sheet for sheet in sheets if sheet.incapacity]),
        _slip(name, sheets),
        f"Told to {listed(escape(sheet.name) for sheet in told)}:\n{quote(tell)}" if told else "",
        small("Nobody was told anything.") if tell and not told else "",
    )
    whispers = [(sheet.owner or 0, lines(f"Only for {bold(sheet.name)}:", quote(tell))) for sheet in told]
    return Reply(text, audience=Audience.BY_DM, whispers=whispers, log=True)


def _slip(name: str, sheets: list[Character]) -> str:
    known = {feat.name for sheet in sheets for feat in sheet.feats}
    near = [] if name in known else names.near(name, sorted(known), 2)
    return small(f"Did you mean {listed(map(escape, near), 'or')}?") if near else ""


def _opposition(table: Table, against: str, typed: str | None) -> tuple[Roll, str, str | None]:
    """The one roll to beat, how it reads, and whose it is."""
    if Bonus.parse(against) is not None and not names.exact(against, table.campaign.all(Character)):
        pool, name, key = bare(typed or "", Bonus.read(against)), "The opposition", None
        roll = throw(hand_for(pool.total, table.campaign), table.dice)
    else:
        sheet = table.target(against, Character)
        require_able(sheet)
        whole = Feat(name="Concept", relation=Relation.DIRECT)
        feat = (names.match(typed, sheet.feats) or Feat(name=typed)) if typed else whole
        rolled = attempt(table.campaign, sheet, feat, PLAIN, table.dice)
        table.save(rolled.sheet)
        pool, roll, name, key = (
            replace(rolled.pool, unlisted=rolled.pool.unlisted and bool(typed)),
            rolled.roll,
            sheet.name,
            sheet.id,
        )
    head = f"Against {dots(bold(name), escape(pool.feat))}: {views.scored(roll)}"
    return roll, lines(head, small(f"{why(pool, roll, None)} · the roller wins a tie")), key
