"""Work that takes a processor for long, done in a process of its own so that other tables play on."""

import asyncio
import sys
from pathlib import Path
from weakref import WeakValueDictionary

from bot.rules.refusal import Refusal
from bot.sheets.portrait import REFUSED

SECONDS = 20
AT_ONCE = 3
"""Which bounds the memory that they take."""
_HOME = Path(__file__).parents[2]


class Apart:
    def __init__(self) -> None:
        self._room = asyncio.Semaphore(AT_ONCE)
        self._turns: WeakValueDictionary[int, asyncio.Lock] = WeakValueDictionary()

    async def run(self, server: int, module: str, content: bytes, *arguments: str, failure: str) -> bytes:
        """What a module prints when it is given `content`. A server runs one at a time, so it cannot fill the room.

        `failure` is the refusal for a crash, or for taking too long.
        """
        turn = self._turns.setdefault(server, asyncio.Lock())
        async with turn, self._room:
            pipe = asyncio.subprocess.PIPE
            process = await asyncio.create_subprocess_exec(
                sys.executable,
                "-m",
                module,
                *arguments,
                stdin=pipe,
                stdout=pipe,
                stderr=asyncio.subprocess.DEVNULL,
                cwd=_HOME,
            )
            try:
                async with asyncio.timeout(SECONDS):
                    output, _ = await process.communicate(content)
            except TimeoutError:
                raise Refusal(failure) from None
            finally:
                if process.returncode is None:
                    process.kill()
                    await process.wait()
        if process.returncode:
            raise Refusal(output.decode() if process.returncode == REFUSED else failure)
        return output
