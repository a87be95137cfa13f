"""A campaign's portraits: making one of a picture, keeping it, and reading it back."""

from dataclasses import replace

from bot.rules.sheet import S, Sheet
from bot.rules.values import new_id
from bot.storage import portraits
from bot.table.services import Services
from bot.table.transaction import Transaction


class Portraits:
    def __init__(self, services: Services, transaction: Transaction, campaign_id: str) -> None:
        self._services = services
        self._transaction = transaction
        self._campaign_id = campaign_id

    async def shrink(self, content: bytes) -> bytes:
        """Slow, so it belongs in an action that `reads`."""
        failure = "I could not open that picture. Send a smaller copy, or a screenshot of it."
        return await self._services.apart.run(
            self._transaction.server.id, "bot.sheets.shrink", content, failure=failure
        )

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
