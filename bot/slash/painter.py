"""What turns any reply into pages: the commands' ids, the dice emoji and the portraits."""

from bot.slash.emoji import DiceEmoji
from bot.slash.pages import Look, Page, paginate
from bot.storage import portraits
from bot.storage.database import Database, Unavailable
from bot.table.request import Outcome
from bot.views.reply import Reply


class Painter:
    def __init__(self, database: Database) -> None:
        self.command_ids: dict[str, int] = {}
        self.emoji = DiceEmoji()
        self._database = database

    def plain(self, reply: Reply) -> list[Page]:
        return paginate(reply, self.command_ids)

    async def pages(self, reply: Reply, outcome: Outcome) -> list[Page]:
        """In the look that the outcome's campaign has chosen."""
        return self.plain(reply) if outcome.plain else await self.cards(reply, outcome.campaign_id)

    async def cards(self, reply: Reply, campaign_id: str) -> list[Page]:
        """A reply with no parts is a notice, and stays plain."""
        portrait = await self._portrait(reply, campaign_id)
        return paginate(reply, self.command_ids, Look(True, self.emoji.markup, portrait))

    async def _portrait(self, reply: Reply, campaign_id: str) -> bytes | None:
        sheet = reply.face
        if not (sheet and sheet.portrait):
            return None
        try:
            return await portraits.picture(self._database, campaign_id, sheet.portrait)
        except Unavailable:
            return None
