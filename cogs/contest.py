"""/contest"""

from typing import Annotated

from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.contest import Mode
from bot.rules.atomic_d6.traits import Relation
from bot.table.actions import Option, command
from bot.table.table import Table
from bot.views.reply import Reply
from cogs.common.atomic_d6 import GAME, Extra, FeatName, Inspired, Malus, Ruling, feats_of
from cogs.common.opposition import Effort, challenge
from cogs.common.options import Who, known_characters

ContestMode = Annotated[Mode, Option("Who rolls, you first (default: active-passive)")]
TheirBonus = Annotated[str | None, Option("A bonus for the defence, if you play the defender")]
TheirMalus = Annotated[bool, Option("A Malus on the defence, if you play the defender")]
TheirRuling = Annotated[Relation | None, Option("How the defence relates to an Aspect, if you play the defender")]


@command(game=GAME)
def contest(
    table: Table,
    feat: FeatName,
    against: Annotated[str, Option("Who defends", known_characters)],
    against_feat: Annotated[
        str | None, Option("Their defence (default: they pick it)", feats_of("against", Character))
    ] = None,
    mode: ContestMode = Mode.ACTIVE_PASSIVE,
    bonus: Extra = None,
    character: Who = None,
    malus: Malus = False,
    relation: Ruling = None,
    inspired: Inspired = False,
    against_bonus: TheirBonus = None,
    against_malus: TheirMalus = False,
    against_relation: TheirRuling = None,
) -> Reply:
    """Pit a Feat against someone's defence: an attack, a chase, a lie."""
    actor, defender = table.controlled(character, Character), table.target(against, Character)
    defence = Effort(against_feat, against_bonus, against_malus, against_relation)
    return challenge(table, actor, Effort(feat, bonus, malus, relation, inspired), defender, defence, mode)
