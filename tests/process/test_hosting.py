import json
import signal
import sqlite3
import ssl
from contextlib import closing

import aiohttp
import pytest

from bot.hosting.diagnosis import diagnose
from bot.settings import read_settings
from bot.storage.engine import parse_url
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
    assert "Stamina 1/3" in (await table.do("ana", "/hit")).text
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


async def test_the_log_names_the_database_and_says_when_it_is_new(table):
    path = table.bot.folder / "bot.db"
    assert f"new, empty database: {path}" in table.bot.log.read_text()
    await table.bot.stop()
    table.bot.settings["DATABASE_URL"] = "sqlite:///bot.db"
    await table.bot.start()
    assert f"Using the database {path}" in table.bot.log.read_text()


async def test_an_entry_point_command_is_kept_and_an_endpoint_url_is_warned_of(unstarted):
    discord = unstarted.discord
    discord.commands = [{"id": "1", "name": "launch", "description": "", "type": 4, "handler": 2}]
    await unstarted.bot.start()
    assert {"launch", "feat"} <= {command["name"] for command in discord.commands}
    assert (await unstarted.bot.once("doctor"))[0] == 0
    discord.endpoint = "https://bot.invalid/interactions"
    status, output = await unstarted.bot.once("doctor")
    assert (status, "Interactions Endpoint URL" in output) == (1, True)


@pytest.mark.parametrize("command", ["run", "doctor"])
async def test_a_blocked_address_and_a_misnamed_env_file_are_explained(unstarted, command):
    unstarted.discord.blocked = True
    status, output = await unstarted.bot.once(command)
    assert (status, "too many requests" in output, "Traceback" in output) == (1, True, False)
    (unstarted.bot.folder / ".env.txt").write_text(f"DISCORD_TOKEN={TOKEN}")
    status, output = await unstarted.bot.once(command, DISCORD_TOKEN="")
    assert (status, "Rename it to .env" in output) == (1, True)


async def test_with_stay_a_rejected_token_is_tried_once_and_the_bot_waits(unstarted):
    bot = unstarted.bot
    with bot.log.open("w") as log:
        bot.child = await bot.spawn("run", "--stay", output=log, DISCORD_TOKEN="not.the.token")
    await until(lambda: "waits to be stopped" in bot.log.read_text())
    assert (bot.child.returncode, unstarted.discord.logins) == (None, 1)
    assert await bot.stop() == 0


def test_a_certificate_failure_is_named_as_one():
    error = aiohttp.ClientConnectorCertificateError(None, ssl.SSLCertVerificationError("no local issuer"))
    assert "certificate could not be verified" in diagnose(error).advice


@pytest.mark.parametrize(
    "typed", [r'"sqlite:///C:\bots\new\atomic.db"', r'"C:\bots\new\atomic.db"', r"C:\bots\new\atomic.db"]
)
def test_a_windows_path_is_read_as_written(typed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DATABASE_URL", raising=False)
    (tmp_path / ".env").write_text(f"DATABASE_URL={typed}\n")
    assert parse_url(read_settings().database_url.get_secret_value()).database == r"C:\bots\new\atomic.db"


async def test_a_backup_is_restored_only_when_it_is_whole_and_the_bot_is_stopped(table):
    folder = table.bot.folder
    assert (await table.bot.once("backup", "saved.db"))[0] == 0
    await table.do("ana", "/item add Coin")
    assert await table.bot.once("restore", "saved.db") == (1, "The bot is running. Stop it, and then restore.\n")
    await table.bot.stop(signal.SIGKILL)
    whole = (folder / "saved.db").read_bytes()
    for content in (b"", b"A letter", whole[: len(whole) // 2]):
        (folder / "other.db").write_bytes(content)
        status, said = await table.bot.once("restore", "other.db")
        assert (status, "Nothing was changed" in said) == (1, True)
    (folder / "bot.db").chmod(0o600)
    assert (await table.bot.once("restore", "saved.db"))[0] == 0
    (folder / "copies").mkdir()
    assert (await table.bot.once("backup", "copies"))[0] == 0
    assert [path.stat().st_mode & 0o777 for path in (folder / "bot.db", *folder.glob("copies/*.db"))] == [0o600] * 2
    assert "no database there" in (await table.bot.once("restore", "saved.db", DATABASE_URL="elsewhere.db"))[1]
    await table.bot.start()
    assert "Coin" not in await table.sheet()
    await table.bot.stop()
    [kept] = folder.glob("bot-before-restore-*.db")
    assert (await table.bot.once("restore", kept.name))[0] == 0
    await table.bot.start()
    assert "Coin" in await table.sheet()
