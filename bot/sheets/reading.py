"""What comes of reading a file."""

from dataclasses import dataclass
from typing import Any

from bot.rules.game import Game
from bot.rules.sheet import Sheet

NO_ID = "#0000000000"
"""A sheet's id outside any campaign."""


@dataclass(frozen=True)
class Reading:
    game: Game[Any]
    sheet: Sheet
    notes: list[str]
    """Each guess, and each line that could not be placed, in plain text."""
    unstated: tuple[str, ...] = ()
    """Fields that the file leaves to the campaign."""
    portrait: bytes | None = None
    nameless: bool = False
    """The file gives no name, so the sheet has a stand-in."""
