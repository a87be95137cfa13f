"""Questions to the database that share a round trip."""

import asyncio
from collections import defaultdict
from collections.abc import Awaitable, Callable, Collection, Hashable, Mapping
from copy import copy
from typing import Generic, TypeVar

K = TypeVar("K", bound=Hashable)
V = TypeVar("V")


class SharedTrips(Generic[K, V]):
    """Whatever is asked during one round trip shares the next, so no answer is older than its question."""

    def __init__(self, fetch: Callable[[Collection[K]], Awaitable[Mapping[K, V]]]) -> None:
        self._fetch = fetch
        self._waiting: dict[K, list[asyncio.Future[V]]] = defaultdict(list)
        self._traveller: asyncio.Task[None] | None = None

    def is_waiting(self, key: K) -> bool:
        return key in self._waiting

    def ask(self, key: K) -> asyncio.Future[V]:
        answer: asyncio.Future[V] = asyncio.get_running_loop().create_future()
        self._waiting[key].append(answer)
        if self._traveller is None:
            self._traveller = asyncio.create_task(self._travel())
        return answer

    async def _travel(self) -> None:
        try:
            while self._waiting:
                batch, self._waiting = self._waiting, defaultdict(list)
                await self._answer(batch)
        finally:
            self._traveller = None

    async def _answer(self, batch: Mapping[K, list[asyncio.Future[V]]]) -> None:
        asked = [(key, answer) for key, answers in batch.items() for answer in answers]
        try:
            found = await self._fetch(batch)
        except Exception as error:  # noqa: BLE001 - everyone who waits must hear of it.
            for _, answer in asked:
                if not answer.done():
                    answer.set_exception(copy(error))
            return
        for key, answer in asked:
            if not answer.done():
                answer.set_result(found[key])
