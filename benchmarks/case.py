"""One running bot under load, and its figures."""

import asyncio
import sqlite3
import tempfile
import time
from collections import defaultdict
from contextlib import closing
from itertools import cycle, islice
from pathlib import Path
from statistics import median, quantiles

from tests.support.process import empty_table, seat

ROLL = "/feat Fencing difficulty:2"
AT_ONCE = 50


class Case:
    def __init__(self, name, table, line=ROLL, expected="success"):
        self.name, self.table, self.figures = name, table, defaultdict(list)
        self.line, self.expected = line, expected
        self.channels = cycle(table.channels)

    async def drive(self, total, at_once, *, completing=False):
        """Send the case's line round the servers. Returns each wait for the full answer, in ms."""
        turns, waits = islice(self.channels, total), []

        async def player():
            for channel in turns:
                sent = await self.table.send(
                    "ana", "/feat fe" if completing else self.line, channel, completing=completing
                )
                message = await self.table.finish(sent)
                assert sent.callback["data"]["choices"] if completing else self.expected in message.text
                waits.append((sent.finished.result() - sent.started) * 1000)

        await asyncio.gather(*(player() for _ in range(at_once)))
        return waits

    async def round(self, commands, *, suggests):
        self.figures["alone ms"].append(median(await self.drive(30, 1)))
        began = time.perf_counter()
        waits = await self.drive(commands, AT_ONCE)
        self.figures["a second"].append(commands / (time.perf_counter() - began))
        self.figures["p99 ms"].append(quantiles(waits, n=100)[98])
        if suggests:
            began = time.perf_counter()
            await self.drive(commands, AT_ONCE, completing=True)
            self.figures["suggests/s"].append(commands / (time.perf_counter() - began))
        self.table.discord.forget()

    def peak(self):
        status = Path(f"/proc/{self.table.bot.child.pid}/status")
        return f"{int(status.read_text().split('VmHWM:')[1].split()[0]) / 1024:.0f}" if status.exists() else "?"

    def lengthen(self, rolls):
        """Copy the campaign's latest rolls until its log is that much longer."""
        columns = "campaign_id, at, actor_id, actor_name, by_gm, secret, text, aside, dice, undone"
        with closing(sqlite3.connect(self.table.bot.folder / "bot.db")) as database, database:
            rows = database.execute(f"SELECT {columns} FROM journal WHERE dice <> '' LIMIT 200").fetchall()
            insert = f"INSERT INTO journal ({columns}) VALUES ({', '.join('?' * 10)})"
            database.executemany(insert, islice(cycle(rows), rolls))


async def open_case(stack, name, servers, *, prepare=seat, line=ROLL, expected="success", **settings):
    """`prepare` sets up each server's table."""
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    table = await stack.enter_async_context(empty_table(folder, servers, COMMANDS_PER_MINUTE="0", **settings))
    await table.bot.start()
    for at in range(0, servers if prepare else 0, 10):
        await asyncio.gather(*(prepare(table, channel) for channel in table.channels[at : at + 10]))
    case = Case(name, table, line, expected)
    await case.drive(max(servers, 200), 10)
    return case
