"""Long work on the event loop, in slices, so that other tables play on in between."""

import asyncio
import time

SLICE_SECONDS = 0.003
_PAUSE_SECONDS = 0.001
"""The shortest that uvloop does not round to nothing."""


class Pace:
    def __init__(self) -> None:
        self._due = time.monotonic() + SLICE_SECONDS

    async def pause(self) -> None:
        """Call this often. A command takes several turns of the loop, so a pause is longer than one."""
        if time.monotonic() > self._due:
            await asyncio.sleep(_PAUSE_SECONDS)
            self._due = time.monotonic() + SLICE_SECONDS
