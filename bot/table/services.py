"""What every action may draw on, whichever campaign it is in."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from bot.storage.database import Database
from bot.table.apart import Apart
from bot.table.cache import Cache
from bot.table.members import Members


@dataclass(frozen=True, slots=True)
class Services:
    database: Database
    cache: Cache
    members: Members
    games: Sequence[str]
    """Those that the host has switched on."""
    apart: Apart = field(default_factory=Apart)
