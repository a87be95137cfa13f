"""Ready-made opponents. The book has none, so these figures are the bot's own."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d20 import aspects, maneuver
from bot.rules.atomic_d20.character import Character, Life
from bot.rules.clock import Span

PLAIN_ATTACK = "Strike"


@dataclass(frozen=True)
class Rank:
    name: str
    concept_bonus: int
    stamina: int
    units: int
    """Hearts, and as many Brains."""


USUAL_RANK = Rank("Apprentice", 1, 1, 3)
RANKS = (Rank("Minion", 0, 0, 1), USUAL_RANK, Rank("Journeyman", 2, 2, 4), Rank("Master", 3, 3, 6))


def ready(sheet: Character, strength: str | None, good_at: str | None) -> Character:
    """A blank sheet with a rank's figures, and with what it is good at as its practiced maneuvers."""
    rank = names.find(strength, RANKS, "strength") if strength else USUAL_RANK
    trained = maneuver.practice(sheet, good_at or PLAIN_ATTACK)
    return replace(
        trained,
        practiced_today=False,
        concept_bonus=rank.concept_bonus,
        stamina=rank.stamina,
        max_stamina=rank.stamina,
        hearts=rank.units,
        max_hearts=rank.units,
        brains=rank.units,
        max_brains=rank.units,
    )


def unhurt(sheet: Character) -> Character:
    """With nothing left of what has befallen it."""
    lasting, _ = aspects.outlasted(sheet, Span.NARRATIVE)
    return replace(
        sheet,
        stamina=sheet.max_stamina,
        hearts=sheet.max_hearts,
        brains=sheet.max_brains,
        life=Life.CONSCIOUS,
        aspects=tuple(lasting),
        wounds=(),
        boons=(),
        paradoxes=(),
        care=0,
        struggled="",
    )
