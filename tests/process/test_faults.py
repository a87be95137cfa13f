"""A change is made once or not at all, and whoever asked is told which."""

import asyncio
import resource
import signal
import sqlite3
from contextlib import closing

import pytest

from tests.support.process import seat, until


def text(message):
    return message.text


async def test_changes_made_at_once_all_land_and_a_button_pressed_at_once_acts_once(table):
    coins = [f"Coin {number:02}" for number in range(30)]
    await asyncio.gather(*(table.do("ana", f"/item add {coin}") for coin in coins))
    sheet = await table.sheet()
    assert all(coin in sheet for coin in coins)

    call = await table.do("gm", "/call Notice")
    presses = [await table.press("ana", call, "Roll") for _ in range(10)]
    await asyncio.gather(*map(table.finish, presses))
    await until(lambda: table.public("Atomic D6 **"))
    assert len(table.public("Atomic D6 **")) == 1


async def test_every_confirmed_change_outlives_a_kill(table):
    confirmed = []
    for attempt in range(2):
        coins = [f"Coin {attempt}-{number:02}" for number in range(20)]
        sent = [await table.send("ana", f"/item add {coin}") for coin in coins]
        await table.finish(sent[5 + attempt * 5])
        await table.bot.stop(signal.SIGKILL)
        confirmed += [coin for coin in coins if table.public(coin)]
        await table.bot.start()
    sheet = await table.sheet()
    assert confirmed
    assert all(coin in sheet for coin in confirmed)


async def test_sigterm_finishes_the_commands_in_hand(table):
    sent = [await table.send("ana", f"/item add Coin {number}") for number in range(10)]
    await table.finish(sent[0])
    assert await table.bot.stop() == 0
    assert len(table.public("Coin")) == 10
    await table.bot.start()
    assert table.discord.syncs == 1


async def test_a_locked_file_defers_and_no_secret_fills_a_public_defer(table):
    table.discord.closed_dms.add("gm")
    with closing(sqlite3.connect(table.bot.folder / "bot.db")) as other:
        other.execute("BEGIN IMMEDIATE")
        item = await table.send("ana", "/item add Coin")
        secret = await table.send("gm", "/passive Notice difficulty:1")
        await asyncio.gather(item.answered, secret.answered)
    check = await table.finish(secret)
    await until(lambda: table.public("Coin"))
    assert (check.reader, "passes" in text(check)) == ("gm", True)
    assert not table.public("passes")


async def test_play_goes_on_after_a_dropped_gateway_connection(table):
    await table.discord.drop_connections()
    await until(table.discord.ready.is_set)
    assert "Stamina 2/3" in text(await table.do("ana", "/hit"))
    assert table.discord.logins == 1


@pytest.mark.parametrize("mishap", [(429, 0), (500, 0), (404, 10062)], ids=["429", "500", "expired"])
async def test_a_reply_that_discord_turns_away_still_reaches_the_table_once(table, mishap):
    table.discord.mishaps.append(mishap)
    await table.send("ana", "/hit")
    await until(lambda: table.public("Stamina 2/3"))
    assert '"stamina": 2' in await table.sheet()
    assert len(table.public("takes a hit")) == 1


async def test_a_secret_whose_interaction_expired_goes_by_dm(table):
    table.discord.mishaps.append((404, 10062))
    await table.send("ana", "/feat Notice hidden:true note:the duke")
    await until(lambda: {m.reader for m in table.discord.messages.values() if "the duke" in text(m)} == {"ana", "gm"})
    assert not table.public("the duke")
    assert "the duke" not in table.bot.log.read_text()


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux")
async def test_a_full_disk_changes_nothing_and_says_so(table):
    room = (table.bot.folder / "bot.db-wal").stat().st_size
    resource.prlimit(table.bot.child.pid, resource.RLIMIT_FSIZE, (room, resource.RLIM_INFINITY))
    for line in ("/hit", "/feat Notice hidden:true note:the duke"):
        refusal = await table.do("ana", line)
        assert (refusal.reader, "Nothing was changed" in text(refusal)) == ("ana", True)
    resource.prlimit(table.bot.child.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
    assert "Stamina 2/3" in text(await table.do("ana", "/hit"))
    assert "the duke" not in table.bot.log.read_text()


async def test_an_outage_that_discord_py_gives_up_on_is_waited_out(table):
    table.discord.hang_ups = 1
    await table.discord.drop_connections(code=1000)
    await until(table.discord.ready.is_set)
    assert "Stamina 2/3" in text(await table.do("ana", "/hit"))
    assert "Traceback" not in table.bot.log.read_text()


async def test_a_choice_by_dm_that_cannot_reach_the_table_says_so_or_is_not_offered(table):
    def dms():
        return [m for m in table.discord.messages.values() if m.reader == "gm" and m.channel["type"] == 1]

    await table.do("gm", "/character create Thug kind:npc")
    await table.do("ana", "/contest Fencing against:Thug")
    await until(dms)
    table.discord.barred.add(table.channels[0]["id"])
    await table.press("gm", dms()[0], "Dodge")
    await until(lambda: any("could not post this" in text(m) for m in dms()))
    await table.do("ana", "/contest Fencing against:Thug")
    await until(lambda: "For the GM" in text(dms()[-1]))
    assert not dms()[-1].body.get("components")


async def test_a_server_without_the_bot_is_noted_as_playing_and_its_gm_is_told_once(unstarted):
    table = unstarted
    table.discord.commands_only.add("server 0")
    await table.bot.start()
    await seat(table)
    await table.do("gm", "/roll d6")
    await table.bot.stop()
    told = [m.reader for m in table.discord.messages.values() if "oauth2/authorize" in text(m)]
    assert told == ["gm"]
    with closing(sqlite3.connect(table.bot.folder / "bot.db")) as database:
        assert database.execute("SELECT played_at > 0 FROM realms").fetchall() == [(1,)]
