import asyncio
import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import create_engine, inspect, select, text

from bot.storage import migrate, schema
from bot.storage.database import Conflict, Database, Unavailable
from bot.storage.engine import CannotOpen
from bot.storage.trips import SharedTrips
from bot.storage.writes import Write
from tests.support.direct import GM, direct


@pytest.fixture
async def database(address):
    opened = await Database.open(address)
    yield opened
    await opened.close()


async def test_the_tables_are_as_the_models_say(database):
    async with database.engine.connect() as connection:
        assert (
            await connection.run_sync(lambda c: compare_metadata(MigrationContext.configure(c), schema.metadata)) == []
        )


def test_the_migrations_make_just_what_a_new_sqlite_file_starts_as(migrated, tmp_path):
    def shape(connection):
        found = inspect(connection)
        parts = (found.get_columns, found.get_foreign_keys, found.get_unique_constraints, found.get_check_constraints)
        tables = {t: [sorted(map(repr, part(t))) for part in parts] for t in found.get_table_names()}
        indexes = connection.scalars(text("SELECT sql FROM sqlite_master WHERE type = 'index' AND sql NOT NULL"))
        return tables, sorted(indexes), migrate.stored_revision(connection)

    with (
        create_engine(f"sqlite:///{tmp_path}/old.db").begin() as old,
        create_engine(f"sqlite:///{migrated}").begin() as new,
    ):
        migrate.upgrade(old)
        assert compare_metadata(MigrationContext.configure(old), schema.metadata) == []
        assert shape(old) == shape(new)


async def test_a_backup_is_made_before_a_migration_and_a_failed_one_changes_nothing(
    sqlite_address, tmp_path, monkeypatch
):
    folder = shutil.copytree(migrate.MIGRATIONS, tmp_path / "migrations")
    head = f"from alembic import op\nrevision, down_revision = '9000', {migrate.revisions()[-1]!r}\ndef upgrade():\n"
    monkeypatch.setattr(migrate, "MIGRATIONS", folder)
    monkeypatch.setattr("sys.dont_write_bytecode", True)
    (folder / "versions/9000_later.py").write_text(
        head + "    op.execute('CREATE TABLE later (x)')\n    op.execute('oops')"
    )
    with pytest.raises(CannotOpen):
        await Database.open(sqlite_address)
    [backup] = tmp_path.glob("bot-before-9000-*.db")
    for path in (backup, tmp_path / "bot.db"):
        with closing(sqlite3.connect(path)) as kept:
            assert kept.execute("SELECT name FROM sqlite_master WHERE name IN ('later', 'sheets')").fetchall() == [
                ("sheets",)
            ]
    backup.unlink()
    (folder / "versions/9000_later.py").write_text(head + "    op.execute('CREATE TABLE later (x)')")
    database = await Database.open(sqlite_address)
    assert await database.rows(text("SELECT * FROM later")) == []
    await database.close()


async def test_sqlite_commits_are_durable(sqlite_address):
    database = await Database.open(sqlite_address)
    pragmas = [
        (await database.rows(text(f"PRAGMA {name}")))[0][0] for name in ("journal_mode", "synchronous", "foreign_keys")
    ]
    await database.close()
    assert pragmas == ["wal", 2, 1]


async def test_a_write_that_fails_in_a_shared_commit_takes_no_other_with_it(database):
    def claim(token):
        write = Write()
        write.add(schema.claims, [{"token": token}])
        return database.commit(write)

    outcomes = await asyncio.gather(*map(claim, "abac"), return_exceptions=True)
    assert [type(outcome) for outcome in outcomes] == [type(None), type(None), Conflict, type(None)]
    assert sorted(row.token for row in await database.rows(select(schema.claims))) == ["a", "b", "c"]


async def test_a_write_from_a_stale_revision_is_turned_back(database):
    await database.commit(Write(7, revision=0))
    await database.commit(Write(7, revision=1))
    with pytest.raises(Conflict):
        await database.commit(Write(7, revision=1))


async def test_memory_stays_within_its_budget_and_nothing_is_lost(party):
    cache = party.discord.bot.runner.cache
    cache._budget = 1
    await party("""
        ana: /hit
        jo in #away: /campaign create Elsewhere
        ana: /hit
          says Stamina 1/3
    """)
    assert len(cache._held) == 1


async def test_questions_share_the_next_trip_and_never_one_that_has_left():
    trips = []

    async def fetch(keys):
        trips.append(sorted(keys))
        await asyncio.sleep(0)
        if "lost" in keys:
            raise Unavailable("gone")
        return dict.fromkeys(keys, len(trips))

    shared = SharedTrips(fetch)
    early = [shared.ask(key) for key in "aba"]
    await asyncio.sleep(0)
    assert await asyncio.gather(*early, shared.ask("a")) == [1, 1, 1, 2]
    assert trips == [["a", "b"], ["a"]]
    failures = await asyncio.gather(shared.ask("lost"), shared.ask("b"), return_exceptions=True)
    assert [type(failure) for failure in failures] == [Unavailable, Unavailable]


async def test_plain_rolls_are_durable_and_one_for_a_lost_campaign_fails_alone(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Fen")
        await asyncio.gather(*(table.do(GM, "roll", dice="d6") for _ in range(150)))
        rolled = await table.database.rows(select(schema.journal).where(schema.journal.c.dice != ""))
        assert len(rolled) == 150
        entry = {name: given for name, given in rolled[0]._asdict().items() if name != "id"}
        writes = [Write(entries=[each]) for each in (entry, entry | {"campaign_id": "gone"}, entry)]
        outcomes = await asyncio.gather(*map(table.database.commit, writes), return_exceptions=True)
        assert [type(outcome) for outcome in outcomes] == [type(None), Conflict, type(None)]
        assert await table.database._rolls._connection.execute_fetchall("PRAGMA synchronous") == [(2,)]
