"""Real processes against a Discord on loopback. Cases are measured turn and turn about, so noise falls on all alike."""

import argparse
import asyncio
import sqlite3
import tempfile
import time
import timeit
from collections import defaultdict
from contextlib import AsyncExitStack, closing
from itertools import cycle, islice
from pathlib import Path
from statistics import median, quantiles

from bot.sheets.files import read_sheet
from tests.support.process import empty_table, seat
from tests.support.tables import written

ROLL = "/feat Fencing difficulty:2"
AT_ONCE = 50
LONG_LOG = 100_000


class Case:
    """One running bot, and its figures from each round."""

    def __init__(self, name, table):
        self.name, self.table, self.figures = name, table, defaultdict(list)
        self.channels = cycle(table.channels)

    async def drive(self, line, total, at_once, *, completing=False):
        """Send `line` round the servers. Returns each wait for the full answer, in ms."""
        turns, waits = islice(self.channels, total), []

        async def player():
            for channel in turns:
                sent = await self.table.send("ana", line, channel, completing=completing)
                message = await self.table.finish(sent)
                assert sent.callback["data"]["choices"] if completing else "success" in message.text
                waits.append((sent.finished.result() - sent.started) * 1000)

        await asyncio.gather(*(player() for _ in range(at_once)))
        return waits

    async def round(self, rolls):
        self.figures["alone ms"].append(median(await self.drive(ROLL, 30, 1)))
        began = time.perf_counter()
        waits = await self.drive(ROLL, rolls, AT_ONCE)
        self.figures["rolls/s"].append(rolls / (time.perf_counter() - began))
        self.figures["p99 ms"].append(quantiles(waits, n=100)[98])
        if self.name != "empty command":
            began = time.perf_counter()
            await self.drive("/feat fe", rolls, AT_ONCE, completing=True)
            self.figures["suggests/s"].append(rolls / (time.perf_counter() - began))
        self.table.discord.forget()

    def peak(self):
        status = Path(f"/proc/{self.table.bot.child.pid}/status")
        return f"{int(status.read_text().split('VmHWM:')[1].split()[0]) / 1024:.0f}" if status.exists() else "?"


async def open_case(stack, name, servers, *, log=0, **settings):
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    table = await stack.enter_async_context(empty_table(folder, servers, COMMANDS_PER_MINUTE="0", **settings))
    await table.bot.start()
    for at in range(0, servers if "entry_point" not in settings else 0, 10):
        await asyncio.gather(*(seat(table, channel) for channel in table.channels[at : at + 10]))
    case = Case(name, table)
    await case.drive(ROLL, max(servers, 200), 10)
    if log:
        lengthen(folder / "bot.db", log)
    return case


def lengthen(path, rolls):
    """Copy the campaign's latest roll until its log is that long."""
    columns = "campaign_id, at, actor_id, actor_name, by_gm, secret, text, aside, dice, undone"
    with closing(sqlite3.connect(path)) as database, database:
        rows = database.execute(f"SELECT {columns} FROM journal WHERE dice <> '' LIMIT 200").fetchall()
        database.executemany(
            f"INSERT INTO journal ({columns}) VALUES ({', '.join('?' * 10)})", islice(cycle(rows), rolls)
        )


def report(cases):
    columns = ("alone ms", "rolls/s", "p99 ms", "suggests/s")
    print(f"{'':24}" + "".join(f"{column:>11}" for column in (*columns, "of empty", "peak MB")))
    for case in cases:
        shares = (
            ours / theirs for ours, theirs in zip(case.figures["rolls/s"], cases[0].figures["rolls/s"], strict=True)
        )
        cells = [f"{median(case.figures[column]):.1f}" if case.figures[column] else "" for column in columns]
        print(f"{case.name:24}" + "".join(f"{cell:>11}" for cell in (*cells, f"{median(shares):.2f}", case.peak())))


async def burst(case):
    for line in (ROLL, "/item add Coin"):
        sent = [await case.table.send("ana", line, channel) for channel in islice(case.channels, 500)]
        await asyncio.gather(*map(case.table.finish, sent))
        slowest = max(each.answered.result() - each.started for each in sent)
        print(f"A burst of 500 × {line}: the slowest first answer took {slowest:.2f} s")


async def transfer(case):
    """Roll on a second server while the first exports its long log, and a third imports it."""
    table = case.table
    elsewhere, third = (table.discord.add_channel(name, name) for name in ("second", "third"))
    await seat(table, elsewhere)
    case.channels = cycle([elsewhere])
    for line, channel in (("/campaign export", None), ("/campaign import long", third)):
        began, waits = time.perf_counter(), []
        job = asyncio.create_task(table.do("gm", line, channel))
        while not job.done():
            waits += await case.drive(ROLL, 1, 1)
        assert "Eelgate" in job.result().text, job.result().body
        table.files["long"] = next(iter(job.result().files.values()), b"")
        took = f"{line.split()[1]} of {LONG_LOG:,} rolls: {time.perf_counter() - began:.1f} s"
        print(f"An {took}. Other rolls took {median(waits):.0f} ms, at worst {max(waits):.0f}. Peak {case.peak()} MB")


def sheets():
    def timed(copies):
        rows = "".join(f"| Feat {n} | 4 | Aspect {n // 3} |\n" for n in range(9 * copies))
        aspects = "".join(f"### Aspect {n}\nA line about it.\n" for n in range(3 * copies))
        items = "".join(f"#### Item {n}\n    A line about it.\n" for n in range(3 * copies))
        content = (
            f"{written('tamsin').partition('Feats')[0]}## Feats\n{rows}## Who\n{aspects}## Inventory\n{items}".encode()
        )
        return min(timeit.repeat(lambda: read_sheet(content), number=10, repeat=10)) * 100

    print(f"Reading a sheet: {timed(1):.2f} ms, and {timed(10):.2f} ms with ten times the entries")


async def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--rolls", type=int, default=600, help="in each round")
    parser.add_argument("--database-url", help="add a case on this empty PostgreSQL database")
    arguments = parser.parse_args()
    async with AsyncExitStack() as stack:
        root = str(Path(__file__).parents[1])
        cases = [
            await open_case(stack, "empty command", 200, entry_point="benchmarks.empty:main", PYTHONPATH=root),
            await open_case(stack, "200 servers", 200),
            await open_case(stack, "2,000 servers", 2000),
            await open_case(stack, "one campaign", 1),
            await open_case(stack, f"and {LONG_LOG:,} rolls", 1, log=LONG_LOG),
        ]
        if arguments.database_url:
            cases.append(await open_case(stack, "200 servers, PostgreSQL", 200, DATABASE_URL=arguments.database_url))
        for _ in range(arguments.rounds):
            for case in cases:
                await case.round(arguments.rolls)
        report(cases)
        await burst(cases[1])
        await transfer(cases[4])
    sheets()


asyncio.run(main())
