"""Reading a sheet's file without holding up other tables."""

import asyncio
from typing import Any

from bot.rules.game import Game
from bot.sheets import files, office, read_apart
from bot.sheets.reading import Reading
from bot.table.services import Services

INSTANT_BYTES = 4000
"""Text under this is read in a few milliseconds, which is not worth a thread's memory."""
QUICK_BYTES = 20_000
"""Text under this is read in less time than a process takes to start."""


async def read(services: Services, server: int, game: Game[Any], content: bytes) -> Reading:
    if len(content) < QUICK_BYTES and not office.is_office(content):
        if len(content) < INSTANT_BYTES:
            return files.read_sheet(content, game)
        return await asyncio.to_thread(files.read_sheet, content, game)
    failure = "I could not read that file in time. Copy the sheet alone into a new one, or paste it."
    packed = await services.apart.run(server, read_apart.__name__, content, game.key, failure=failure)
    return await asyncio.to_thread(read_apart.unpacked, packed)
