import json
import sqlite3
from contextlib import closing

import pytest

from tests.support.loopback import TOKEN
from tests.support.process import until
from tests.support.tables import written


@pytest.mark.parametrize(
    ("settings", "advice", "logins"),
    [
        ({"DISCORD_TOKEN": ""}, "DISCORD_TOKEN", 0),
        ({"DISCORD_TOKEN": "not.the.token"}, "Reset Token", 1),
        ({"GAMES": "chess"}, "GAMES", 0),
        ({"SHARD_IDS": "3", "SHARD_COUNT": "2"}, "SHARD_COUNT", 0),
        ({"DATABASE_URL": "mysql://me:hunter2@127.0.0.1/bot"}, "DATABASE_URL", 0),
    ],
)
async def test_a_bad_start_is_one_sentence_and_no_login_loop(unstarted, settings, advice, logins):
    status, output = await unstarted.bot.once("run", **settings)
    assert (status, unstarted.discord.logins, unstarted.discord.connections) == (1, logins, 0)
    assert advice in output.splitlines()[-1]
    assert not any(leak in output for leak in ("Traceback", "hunter2", "not.the.token"))


async def test_a_running_bot_is_backed_up_examined_and_not_doubled(table):
    bot = table.bot
    assert "oauth2/authorize" in bot.log.read_text()
    assert TOKEN not in bot.log.read_text()
    status, output = await bot.once("run")
    assert (status, "already using" in output) == (1, True)
    status, output = await bot.once("doctor")
    assert (status, output.count("ok  ")) == (0, 4), output
    status, output = await bot.once("doctor", GAMES="atomic-d6")
    assert (status, "MEND  Commands" in output) == (1, True)

    await table.do("ana", "/hit")
    assert (await bot.once("backup", "saved.db"))[0] == 0
    await table.do("ana", "/hit")
    await bot.stop()
    bot.settings |= {"DATABASE_URL": "sqlite:///saved.db", "HEALTH_FILE": "alive"}
    assert (await bot.once("health"))[0] == 1
    await bot.start()
    assert "Stamina 1/3" in (await table.do("ana", "/hit")).body["content"]
    await until((bot.folder / "alive").exists)
    assert (await bot.once("health"))[0] == 0


async def test_a_database_from_a_newer_release_is_refused(unstarted, sqlite_address):
    with closing(sqlite3.connect(sqlite_address.removeprefix("sqlite:///"))) as database, database:
        database.execute("UPDATE alembic_version SET version_num = '9999'")
    for command in ("run", "doctor"):
        status, output = await unstarted.bot.once(command, DISCORD_TOKEN="not.the.token")
        assert (status, "newer release" in output) == (1, True)


async def test_the_sheet_command_prints_json_or_the_cause(unstarted, tmp_path):
    (tmp_path / "mine.txt").write_text(written("tamsin"), encoding="utf-16")
    status, output = await unstarted.bot.once("sheet", "mine.txt")
    assert (status, json.loads(output)["sheet"]["name"]) == (0, "Tamsin Reed")
    (tmp_path / "mine.txt").write_text("")
    status, output = await unstarted.bot.once("sheet", "mine.txt")
    assert (status, "empty" in output) == (1, True)
