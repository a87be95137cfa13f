"""Reading a campaign's log."""

from collections import Counter
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass
from typing import Any

from bot.storage import queries, tallies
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

    def pages(self, after: int = 0) -> AsyncIterator[Sequence[Any]]:
        """Oldest first."""
        return queries.all_entries(self._database, self._campaign, secrets=self.secrets, after=after)

    async def dice(self, user: int | None = None) -> Counter[str]:
        """How often each "face/sides" has fallen, for one person or for all."""
        rolled: Counter[str] = Counter()
        for (actor, secret), dice in (await tallies.counted(self._database, self._campaign)).items():
            if user in (None, actor) and (self.secrets or not secret):
                rolled.update(dice)
        return rolled
