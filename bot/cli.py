"""The `atomic-d6` command."""

import argparse
import asyncio
import io
import sys
import time
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from bot.hosting import logs
from bot.rules.game import DEFAULT_GAME, games
from bot.rules.refusal import Refusal
from bot.settings import BadSettings, misnamed_file, read_settings
from bot.storage import backups
from bot.storage.engine import CannotOpen, parse_url, sqlite_file

HEALTHY_SECONDS = 120


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="atomic-d6", description="With no command: run the bot if there is a token, else the offline table."
    )
    top.add_argument("--version", action="version", version=version("atomic-d6-bot"))
    top.set_defaults(do=_either, port=None, browser=True, database=None, game=DEFAULT_GAME, stay=False)
    add = top.add_subparsers(title="commands", metavar="COMMAND").add_parser
    run = add("run", help="connect to Discord and play")
    run.add_argument("--stay", action="store_true", help="never exit on a fault: try again, or wait to be stopped")
    run.set_defaults(do=_run)
    demo = add("demo", help="open an offline table in the browser")
    demo.add_argument("--port", type=int, help="the loopback port (default: any free one)")
    demo.add_argument("--no-browser", dest="browser", action="store_false", help="only print the address")
    demo.add_argument("--database", type=Path, help="a new SQLite file to play in (default: a temporary one)")
    demo.add_argument("--game", choices=list(games()), default=DEFAULT_GAME, help="the game that the table plays")
    demo.set_defaults(do=_demo)
    sheet = add("sheet", help="print what the bot would read from a sheet, as JSON")
    sheet.add_argument("file", type=Path)
    sheet.add_argument("--game", help="the game to read it for (default: the one that it looks like)")
    sheet.set_defaults(do=_sheet)
    backup = add("backup", help="copy the SQLite database, even while the bot runs")
    backup.add_argument("file", type=Path, nargs="?", help="the new file (default: beside the database, dated)")
    backup.set_defaults(do=_backup)
    restore = add("restore", help="put a backup in the SQLite database's place, while the bot is stopped")
    restore.add_argument("file", type=Path, help="the backup")
    restore.set_defaults(do=_restore)
    copy = add("copy", help="copy everything from SQLite to an empty PostgreSQL database")
    copy.add_argument("source", nargs="?", help="the SQLite file or URL (default: DATABASE_URL)")
    copy.add_argument("target", help="the PostgreSQL URL")
    copy.set_defaults(do=_copy)
    add("doctor", help="check the settings, token, database and commands").set_defaults(do=_doctor)
    add("health", help="exit 0 if the running bot has lately touched HEALTH_FILE").set_defaults(do=_health)
    return top


def main() -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = parser().parse_args()
    try:
        return int(arguments.do(arguments) or 0)
    except (BadSettings, CannotOpen, Refusal) as problem:
        print(problem, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


def _either(arguments: argparse.Namespace) -> None:
    if read_settings().discord_token:
        print("DISCORD_TOKEN is set, so this runs the bot.", flush=True)
        _run(arguments)
    else:
        if advice := misnamed_file():
            print(advice)
        print("There is no DISCORD_TOKEN, so this opens the offline demo table.", flush=True)
        _demo(arguments)


def _run(arguments: argparse.Namespace) -> None:
    from bot.hosting.serve import new_loop, serve

    settings = read_settings()
    logs.set_up(settings)
    if settings.discord_token and (advice := misnamed_file()):
        print(advice, file=sys.stderr)
    with asyncio.Runner(loop_factory=new_loop) as runner:
        runner.run(serve(settings, stay=arguments.stay))


def _demo(arguments: argparse.Namespace) -> None:
    if find_spec("simcord") is None:
        raise BadSettings("The offline table needs the demo extra: run pip install 'simcord[preview]==3.2.1' first.")
    if arguments.database and arguments.database.exists():
        raise BadSettings(f"{arguments.database} already exists, and the offline table needs a new file.")
    from bot.demo.table import open_table

    asyncio.run(open_table(arguments.database, arguments.port, arguments.game, browser=arguments.browser))


def _sheet(arguments: argparse.Namespace) -> None:
    from bot.rules.game import game_called
    from bot.sheets import files, json_sheet

    game = game_called(arguments.game) if arguments.game else None
    try:
        with arguments.file.open("rb") as file:
            reading = files.read_sheet(file.read(files.MAX_UPLOAD_BYTES + 1), game)
    except OSError as error:
        raise Refusal(f"{arguments.file} cannot be read: {error.strerror}.") from None
    print(json_sheet.write(reading.game, reading.sheet), end="")
    if reading.nameless:
        print("The sheet gives no name. An import will ask for one.", file=sys.stderr)
    for note in reading.notes:
        print(note, file=sys.stderr)


def _database_file(otherwise: str) -> Path:
    path = sqlite_file(parse_url(read_settings().database_url.get_secret_value()))
    if path is None:
        raise CannotOpen(f"This command is for SQLite. For PostgreSQL, use {otherwise}.")
    return path


def _backup(arguments: argparse.Namespace) -> None:
    source = _database_file(otherwise="pg_dump")
    print(f"Backed up {source} to {backups.back_up(source, arguments.file)}")


def _restore(arguments: argparse.Namespace) -> None:
    database = _database_file(otherwise="pg_restore")
    kept = backups.restore(arguments.file, database)
    print(f"Restored {database.absolute()} from {arguments.file}.")
    if kept:
        print(f"The database that was there is now {kept}. Start the bot again.")
    else:
        print("There was no database there. If you expected one, check DATABASE_URL and the folder you are in.")


def _copy(arguments: argparse.Namespace) -> None:
    from bot.storage.copy import copy

    source = arguments.source or read_settings().database_url.get_secret_value()
    rows = asyncio.run(copy(source if "://" in source else f"sqlite:///{source}", arguments.target))
    print(f"Copied {rows:,} rows. Set DATABASE_URL to the PostgreSQL address, and start the bot.")


def _doctor(_: argparse.Namespace) -> int:
    from bot.hosting.doctor import examine

    return asyncio.run(examine())


def _health(_: argparse.Namespace) -> None:
    path = read_settings().health_file
    if path is None:
        raise BadSettings("Set HEALTH_FILE, for the bot and for this command alike.")
    if not path.exists() or time.time() - path.stat().st_mtime > HEALTHY_SECONDS:
        raise BadSettings("The bot is not running, or cannot reach Discord or its database.")
    print("Healthy.")
