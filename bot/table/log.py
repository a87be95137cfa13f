"""Reading a campaign's log."""

from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass
from typing import Any

from bot.storage import queries
from bot.storage.database import Database


@dataclass(frozen=True)
class Log:
    """The table decides whether it has `secrets`, so no command can ask for more than its caller may read."""

    _database: Database
    _campaign: str
    secrets: bool

    async def latest(self, limit: int, before: int | None = None) -> Sequence[Any]:
        """Newest first."""
        return await queries.latest_entries(self._database, self._campaign, before, limit, secrets=self.secrets)

    def pages(self) -> AsyncIterator[Sequence[Any]]:
        """Oldest first."""
        return queries.all_entries(self._database, self._campaign, secrets=self.secrets)
