"""A campaign's portraits: making one of a picture, keeping it, and reading it back."""

import asyncio
import sys
from dataclasses import replace
from pathlib import Path

from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.rules.values import new_id
from bot.sheets.portrait import REFUSED
from bot.storage import portraits
from bot.table.services import Services
from bot.table.transaction import Transaction

SECONDS = 20
_HOME = Path(__file__).parents[2]


class Portraits:
    def __init__(self, services: Services, transaction: Transaction, campaign_id: str) -> None:
        self._services = services
        self._transaction = transaction
        self._campaign_id = campaign_id

    async def shrink(self, content: bytes) -> bytes:
        """Slow, so it belongs in an action that `reads`."""
        async with self._services.decoding:
            return await _shrink(content)

    def give(self, sheet: S, picture: bytes) -> S:
        """The sheet with its new portrait, for the caller to save."""
        transaction = self._transaction
        portrait = new_id()
        sheets = transaction.campaign.sheets.values() if transaction.campaign else ()
        portraits.prune(transaction.write, self._campaign_id, {each.portrait for each in sheets})
        user = transaction.request.actor.id
        portraits.add(transaction.write, self._campaign_id, portrait, picture, user=user, owner=sheet.owner)
        return replace(sheet, portrait=portrait)

    async def of(self, sheet: Sheet) -> bytes | None:
        if not sheet.portrait:
            return None
        return await portraits.picture(self._services.database, self._campaign_id, sheet.portrait)


async def _shrink(content: bytes) -> bytes:
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-m", "bot.sheets.shrink", stdin=pipe, stdout=pipe, stderr=asyncio.subprocess.DEVNULL, cwd=_HOME
    )
    try:
        async with asyncio.timeout(SECONDS):
            output, _ = await process.communicate(content)
    except TimeoutError:
        raise Refusal("That picture took too long to open. Send a smaller copy, or a screenshot of it.") from None
    finally:
        if process.returncode is None:
            process.kill()
            await process.wait()
    if process.returncode == REFUSED:
        raise Refusal(output.decode())
    if process.returncode:
        raise Refusal("I could not open that picture. Send a smaller copy, or a screenshot of it.")
    return output
