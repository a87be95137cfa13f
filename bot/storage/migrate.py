"""Bringing a database up to this release's schema."""

import logging
from importlib.resources import files
from pathlib import Path

from sqlalchemy import Connection, inspect, text
from sqlalchemy.ext.asyncio import AsyncEngine

from bot.storage import schema
from bot.storage.backups import back_up
from bot.storage.engine import CannotOpen, sqlite_file

log = logging.getLogger(__name__)

MIGRATIONS = Path(str(files("migrations")))
_ADVISORY_LOCK = 0xA70D6


def revisions() -> list[str]:
    """Oldest first, from the file names, so that a start with nothing to migrate never loads Alembic."""
    return sorted(path.name.partition("_")[0] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))


def stored_revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    revision: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if revision is not None and revision not in revisions():
        raise CannotOpen(
            "This database was written by a newer release of the bot. Upgrade the bot, or restore the backup "
            "that was made before the database was migrated."
        )
    return revision


async def migrate(engine: AsyncEngine) -> bool:
    """Returns whether the database was empty."""
    async with engine.connect() as connection:
        return await connection.run_sync(_migrate)


def _migrate(connection: Connection) -> bool:
    path = sqlite_file(connection.engine.url)
    if path is None:
        # Held to the end of the transaction: of two processes starting at once, the second finds the work done.
        connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _ADVISORY_LOCK})
    revision = stored_revision(connection)
    if revision == revisions()[-1]:
        return False
    if path is not None:
        if revision is not None:
            log.info("Backed up the database to %s before migrating.", back_up(path, label=f"before-{revisions()[-1]}"))
        # The driver would otherwise commit each DDL statement by itself.
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    if path and revision is None:
        _create(connection)
    else:
        upgrade(connection)
    connection.commit()
    return revision is None


def _create(connection: Connection) -> None:
    """A new SQLite file is made straight from the tables, which spares the bot the 9 MB that Alembic takes.

    A test holds the result equal to what the migrations make.
    """
    schema.metadata.create_all(connection, checkfirst=False)
    connection.exec_driver_sql("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)")
    connection.exec_driver_sql("INSERT INTO alembic_version VALUES (?)", (revisions()[-1],))


def upgrade(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, "head")
