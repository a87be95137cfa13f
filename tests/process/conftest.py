import sys

import pytest

from tests.support.process import empty_table, seat

collect_ignore_glob = ["*"] if sys.platform == "win32" else []


@pytest.fixture
async def unstarted(tmp_path):
    async with empty_table(tmp_path) as table:
        yield table


@pytest.fixture
async def table(unstarted):
    """A real process on SQLite, with a campaign and Ana's character."""
    await unstarted.bot.start()
    await seat(unstarted)
    return unstarted
