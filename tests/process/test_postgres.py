import asyncio
import os
import shutil
import socket
import tempfile
from contextlib import suppress

import pytest
from sqlalchemy import make_url

from tests.support.process import Process, seat, until


class Wire:
    """A loopback relay to PostgreSQL that can be cut, either now or just after it has passed on a COMMIT."""

    def __init__(self, url):
        self.url, self.writers, self.down, self.cut_at_commit = make_url(url), [], False, False

    async def open(self):
        self.server = await asyncio.start_server(self._serve, "127.0.0.1", 0)
        relayed = self.url.set(port=self.server.sockets[0].getsockname()[1], password=self.url.password or "hunter2")
        return relayed.update_query_dict({"sslmode": "disable"}).render_as_string(hide_password=False)

    def cut(self):
        for writer in self.writers:
            writer.close()

    async def _serve(self, reader, writer):
        if self.down:
            writer.close()
            return
        far_reader, far_writer = await asyncio.open_connection(self.url.host, self.url.port)
        self.writers += [writer, far_writer]
        await asyncio.gather(self._relay(reader, far_writer), self._relay(far_reader, writer))

    async def _relay(self, reader, writer):
        with suppress(OSError):
            while data := await reader.read(65536):
                if self.cut_at_commit and data.startswith(b"C") and b"COMMIT" in data:
                    self.cut_at_commit = False
                    break
                writer.write(data)
        writer.close()


async def test_the_database_goes_away_and_comes_back(unstarted, postgres_address):
    table, wire = unstarted, Wire(postgres_address)
    table.bot.settings["DATABASE_URL"] = await wire.open()
    await table.bot.start()
    await seat(table)

    wire.down = True
    wire.cut()
    refusal = await table.do("ana", "/hit")
    assert (refusal.reader, "Nothing was changed" in refusal.text) == ("ana", True)
    wire.down = False
    await table.do("ana", "/hit")
    await until(lambda: table.public("Stamina 2/3"))

    wire.cut_at_commit = True
    await table.do("ana", "/hit")
    await until(lambda: table.public("Stamina 1/3"))
    assert not wire.cut_at_commit
    assert '"stamina": 1' in await table.sheet()
    assert "hunter2" not in table.bot.log.read_text()
    wire.cut()
    wire.server.close()


async def test_two_processes_start_together_and_see_each_others_changes(unstarted, postgres_address, tmp_path):
    table, discord = unstarted, unstarted.discord
    # DMs arrive on shard 0, and this server on shard 1.
    discord.guilds["odd"] = str(1 << 60 | 1 << 22)
    table.channels[0] = discord.add_channel("#odd", "odd")
    shared = {"DATABASE_URL": postgres_address, "SHARD_COUNT": "2"}
    async with (
        Process(discord, tmp_path, SHARD_IDS="0", **shared) as first,
        Process(discord, tmp_path, SHARD_IDS="1", **shared) as second,
    ):
        await asyncio.gather(first.start(), second.start())
        await seat(table)
        places = [table.channels[0], discord.dm("ana")] * 6
        await asyncio.gather(*(table.do("ana", f"/item add Coin {n:02}", place) for n, place in enumerate(places)))
        for place in places[:2]:
            assert (await table.sheet(place)).count("Coin") == len(places)


async def test_a_copy_to_postgres_plays_on_with_its_buttons_and_its_undo(table, postgres_address):
    await table.do("ana", "/hit")
    call = await table.do("gm", "/call Notice")
    assert "already using" in (await table.bot.once("copy", postgres_address))[1]
    await table.bot.stop()
    assert (await table.bot.once("copy", postgres_address))[0] == 0
    assert "already holds" in (await table.bot.once("copy", postgres_address))[1]
    table.bot.settings["DATABASE_URL"] = postgres_address
    await table.bot.start()
    assert "Notice" in (await table.finish(await table.press("ana", call, "Roll"))).text
    assert "Stamina 3/3" in (await table.do("ana", "/undo")).text


async def test_two_processes_on_one_shard_act_and_answer_once(unstarted, postgres_address, tmp_path):
    table = unstarted
    table.bot.settings["DATABASE_URL"] = postgres_address
    await table.bot.start()
    async with Process(table.discord, tmp_path, DATABASE_URL=postgres_address) as second:
        await second.start()
        await seat(table)
        await asyncio.gather(*(table.do("ana", "/item add Coin") for _ in range(10)))
        assert '"count": 10' in await table.sheet()
    assert table.discord.faults == []


@pytest.fixture
async def pooled_address(postgres_address):
    """The same database through PgBouncer in transaction mode, with two server connections between all clients."""
    program = shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")
    if program is None:
        pytest.skip("needs PgBouncer")
    url = make_url(postgres_address)
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    password = f"password={url.password}" if url.password else ""
    with tempfile.NamedTemporaryFile("w", suffix=".ini") as settings:
        settings.write(
            f"[databases]\n{url.database} = host={url.host} port={url.port or 5432} user={url.username} {password}\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
            "pool_mode = transaction\ndefault_pool_size = 2\n"
        )
        settings.flush()
        # PgBouncer refuses to run as root.
        user = ["--user", "nobody"] if os.geteuid() == 0 else []
        pooler = await asyncio.create_subprocess_exec(program, "--quiet", *user, settings.name)
        await until(lambda: _listens(port))
        yield url.set(host="127.0.0.1", port=port).render_as_string(hide_password=False)
        pooler.kill()
        await pooler.wait()


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


async def test_the_bot_plays_and_starts_again_through_pgbouncer(unstarted, pooled_address):
    table = unstarted
    table.bot.settings["DATABASE_URL"] = pooled_address
    await table.bot.start()
    await seat(table)
    await table.bot.stop()
    await table.bot.start()
    await asyncio.gather(*(table.do("ana", line) for line in ["/item add Coin", "/log show"] * 15))
    assert '"count": 15' in await table.sheet()
    assert "ERROR" not in table.bot.log.read_text()
