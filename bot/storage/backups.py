"""Copies of a SQLite database, and putting one back."""

import os
import shutil
import sqlite3
import time
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from bot.storage.engine import CannotOpen


def lock_for(database: Path) -> FileLock:
    """Held by the one process that may write it."""
    return FileLock(f"{database.resolve()}.lock", thread_local=False)


def back_up(source: Path, target: Path | None = None, label: str = "backup") -> Path:
    """Copy a SQLite database as it stands at one instant, while the bot plays on."""
    if target is None or target.is_dir():
        target = _beside((target or source.parent) / source.name, label)
    if not source.is_file():
        raise CannotOpen(f"There is no database at {source}. Check DATABASE_URL, and the folder you are in.")
    if target.exists():
        raise CannotOpen(f"{target} already exists. Name a new file.")
    try:
        _make_like(source, target)
        with closing(sqlite3.connect(source)) as live, closing(sqlite3.connect(target)) as copy:
            live.backup(copy)
    except (sqlite3.Error, OSError) as error:
        with suppress(OSError):
            target.unlink()
        raise CannotOpen(f"The backup to {target} could not be made: {error}.") from None
    return target


def restore(backup: Path, database: Path) -> Path | None:
    """Put a backup in the database's place. Returns where the database that was there has gone."""
    if not backup.is_file():
        raise CannotOpen(f"There is no file at {backup}.")
    if database.exists() and backup.samefile(database):
        raise CannotOpen(f"{backup} is the database itself. Name a backup of it.")
    try:
        backup.open("rb").close()
        with lock_for(database).acquire(timeout=0) as lock:
            new = _beside(database, "restoring")
            if database.exists():
                _make_like(database, Path(lock.lock_file))
                _make_like(database, new)
            return _swap(_checked_copy(backup, new), database)
    except Timeout:
        raise CannotOpen("The bot is running. Stop it, and then restore.") from None
    except OSError as error:
        raise CannotOpen(f"{backup} could not be restored: {error.strerror}.") from None


def _checked_copy(backup: Path, target: Path) -> Path:
    # Otherwise SQLite would need to write beside the backup, which may be someone else's.
    access = "mode=ro" if Path(f"{backup}-wal").exists() else "immutable=1"
    try:
        with (
            closing(sqlite3.connect(f"{backup.resolve().as_uri()}?{access}", uri=True)) as source,
            closing(sqlite3.connect(target)) as copy,
        ):
            source.backup(copy)
            copy.execute("SELECT version_num FROM alembic_version, campaigns LIMIT 1").fetchall()
            [(verdict,)] = copy.execute("PRAGMA quick_check(1)")
    except sqlite3.Error as error:
        verdict = str(error)
    if verdict != "ok":
        target.unlink(missing_ok=True)
        raise CannotOpen(f"{backup} cannot be read as a whole backup of this bot ({verdict}). Nothing was changed.")
    return target


def _swap(new: Path, database: Path) -> Path | None:
    """The old one is moved and not copied, since it may be damaged."""
    kept = _beside(database, "before-restore")
    for ending in ("", "-wal", "-shm"):
        if (part := Path(f"{database}{ending}")).exists():
            part.rename(f"{kept}{ending}")
    new.rename(database)
    return kept if kept.exists() else None


def _make_like(database: Path, new: Path) -> None:
    """Give a file the database's permissions and owner, so that secrets stay private and sudo locks nobody out."""
    new.touch()
    with suppress(PermissionError):
        shutil.copymode(database, new)
        if hasattr(os, "chown"):
            os.chown(new, database.stat().st_uid, database.stat().st_gid)


def _beside(database: Path, label: str) -> Path:
    """A dated name that no file has."""
    stem = f"{database.stem}-{label}-{time.strftime('%Y%m%d-%H%M%S')}"
    names = (database.with_name(f"{stem}{'+' * tries}.db") for tries in count())
    return next(name for name in names if not name.exists())
