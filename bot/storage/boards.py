"""Where each campaign's live board is."""

from dataclasses import asdict, dataclass

from sqlalchemy import delete, select

from bot.storage.database import Database
from bot.storage.schema import boards
from bot.storage.writes import Write


@dataclass(frozen=True)
class Board:
    campaign_id: str
    channel_id: int
    message_id: int
    is_card: bool


async def find(database: Database, campaign: str) -> Board | None:
    rows = await database.rows(select(boards).where(boards.c.campaign_id == campaign))
    return Board(*rows[0]) if rows else None


async def keep(database: Database, board: Board) -> None:
    write = Write(steps=[delete(boards).where(boards.c.campaign_id == board.campaign_id)])
    write.add(boards, [asdict(board)])
    await database.commit(write)


async def forget(database: Database, board: Board) -> None:
    gone = delete(boards).where(boards.c.campaign_id == board.campaign_id, boards.c.message_id == board.message_id)
    await database.commit(Write(steps=[gone]))
