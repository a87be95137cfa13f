"""Fixtures. With TEST_POSTGRES_URL set, every test that takes `address` or `play` runs on PostgreSQL."""

import asyncio
import gc
import logging
import os
import secrets
import shutil
import socket
from functools import cache

import pytest
from hypothesis import HealthCheck, settings
from sqlalchemy import make_url

from bot.slash.responder import Responder
from bot.slash.tree import build_cogs
from bot.storage.database import Database
from tests.support.scene import Scene
from tests.support.simulated import Simulated

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

POSTGRES = os.environ.get("TEST_POSTGRES_URL")


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    look_up = socket.getaddrinfo

    def guarded(host, *args, **kwargs):
        assert host in ("127.0.0.1", "localhost", "::1"), f"a test tried to reach {host}"
        return look_up(host, *args, **kwargs)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)


@pytest.fixture(scope="session", autouse=True)
def cogs_built_once():
    """Building them, and the collector walking them, would take longer than most scenes do."""

    @cache
    def built(games):
        cogs = list(build_cogs(games))
        gc.collect()
        gc.freeze()
        return cogs

    gc.set_threshold(20_000)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("bot.client.build_cogs", lambda games: built(tuple(games)))
        yield


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "bot.db"

    async def migrate():
        await (await Database.open(f"sqlite:///{path}")).close()

    asyncio.run(migrate())
    return path


@pytest.fixture
def sqlite_address(migrated, tmp_path):
    return f"sqlite:///{shutil.copy(migrated, tmp_path)}"


@pytest.fixture
async def postgres_address():
    """A new, empty database."""
    if not POSTGRES:
        pytest.skip("set TEST_POSTGRES_URL to run this")
    import asyncpg

    name, server = f"test_{secrets.token_hex(6)}", await asyncpg.connect(POSTGRES)
    await server.execute(f"CREATE DATABASE {name}")
    yield make_url(POSTGRES).set(database=name).render_as_string(hide_password=False)
    await server.execute(f"DROP DATABASE {name} WITH (FORCE)")
    await server.close()


def pytest_generate_tests(metafunc):
    if "address" in metafunc.fixturenames:
        metafunc.fixturenames.insert(0, "postgres_address" if POSTGRES else "sqlite_address")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"address", "postgres_address"} & set(item.fixturenames):
            item.add_marker(pytest.mark.database)


@pytest.fixture
def address(request):
    return request.getfixturevalue("postgres_address" if POSTGRES else "sqlite_address")


@pytest.fixture
async def play(address, caplog):
    """A `Scene` on an empty server. A test fails if the bot logs an error that the test did not clear."""
    ready, over = asyncio.get_running_loop().create_future(), asyncio.Event()

    # simcord must be entered and left in one task, and pytest-asyncio gives each half of a fixture its own.
    async def host():
        async with Simulated(address).running() as discord:
            ready.set_result(discord)
            await over.wait()

    hosting = asyncio.create_task(host())
    done, _ = await asyncio.wait([ready, hosting], return_when=asyncio.FIRST_COMPLETED)
    yield Scene(done.pop().result())
    over.set()
    await hosting
    assert not [record.getMessage() for record in caplog.get_records("call") if record.levelno >= logging.ERROR]


@pytest.fixture
async def party(play):
    """Atomic D6 under way: `ana` plays Tamsin Reed, `bo` plays Oriel Vance, and `gm` has a Smuggler in hiding."""
    await play("""
        gm: /campaign create Eelgate
        ana: /character import tamsin.md
        bo: /character import oriel.md
        gm: /character create Smuggler concept:Knife in the reeds kind:npc
    """)
    return play


@pytest.fixture
def slow_down(monkeypatch):
    """Call it, and every later interaction is deferred before it is answered."""
    begin = Responder.__init__

    def deferring(responder, *args, **kwargs):
        begin(responder, *args, **kwargs)
        responder.stop()
        responder._defer()

    return lambda: monkeypatch.setattr(Responder, "__init__", deferring)
