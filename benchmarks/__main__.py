"""Real processes against a Discord on loopback. Cases are measured turn and turn about, so noise falls on all alike."""

import argparse
import asyncio
import gzip
import json
import time
from contextlib import AsyncExitStack
from itertools import cycle, islice
from pathlib import Path
from statistics import median

from benchmarks import files
from benchmarks.case import ROLL, open_case
from bot.rules.campaign import MAX_SHEETS
from tests.support.pictures import photo
from tests.support.process import seat, until

LONG_LOG = 100_000
LONGEST_LOG = 1_000_000


async def with_a_portrait(table, channel):
    await seat(table, channel)
    table.files["photo.jpg"] = photo()
    await table.do("ana", "/character portrait photo.jpg", channel)


async def with_a_crowd(table, channel):
    """Fill the campaign with NPCs of ten times the usual size, by way of its export."""
    await seat(table, channel)
    [exported] = (await table.do("gm", "/campaign export", channel)).files.values()
    campaign = json.loads(exported)
    [player] = campaign["sheets"]
    lists = ("feats", "aspects", "items")
    large = {key: player["sheet"][key] + list(copies(player["sheet"][key], 9)) for key in lists}
    for number in range(MAX_SHEETS - 1):
        hand = {"id": f"#{number:010x}", "name": f"Hand {number}", "kind": "npc", "owner": None}
        campaign["sheets"].append({"shelf": "character", "sheet": player["sheet"] | large | hand})
    table.files["crowd"] = gzip.compress(json.dumps(campaign).encode())
    await table.do("gm", "/campaign import crowd", channel)
    await until(lambda: table.public("is back"))
    assert "Eelgate 2" in (await table.do("gm", "/campaign use Eelgate 2", channel)).text


def copies(entries, times):
    return (entry | {"name": f"{entry['name']} {number}"} for entry in entries for number in range(times))


def report(cases):
    columns = ("alone ms", "a second", "p99 ms", "suggests/s")
    print(f"{'':26}" + "".join(f"{column:>11}" for column in (*columns, "of empty", "peak MB")))
    for case in cases:
        rates = zip(case.figures["a second"], cases[0].figures["a second"], strict=True)
        share = median(ours / theirs for ours, theirs in rates)
        cells = [f"{median(case.figures[column]):.1f}" if case.figures[column] else "" for column in columns]
        print(f"{case.name:26}" + "".join(f"{cell:>11}" for cell in (*cells, f"{share:.2f}", case.peak())))


async def burst(case):
    for line in (ROLL, "/item add Coin"):
        sent = [await case.table.send("ana", line, channel) for channel in islice(case.channels, 500)]
        await asyncio.gather(*map(case.table.finish, sent))
        slowest = max(each.answered.result() - each.started for each in sent)
        print(f"A burst of 500 × {line}: the slowest first answer took {slowest:.2f} s")


async def beside_rolls(case, what, line, expected, channel=None):
    """Time a GM's command while the case rolls on. Returns the reply."""
    began, waits = time.perf_counter(), []
    job = asyncio.create_task(case.table.do("gm", line, channel))
    while not job.done():
        waits += await case.drive(1, 1)
    assert expected in job.result().text, job.result().body
    took = f"{what}: {time.perf_counter() - began:.2f} s"
    print(f"{took}. Other rolls took {median(waits):.0f} ms, at worst {max(waits):.0f}. Peak {case.peak()} MB")
    return job.result()


async def long_logs(case):
    """Roll on a second server while the first reads its long log, and a third imports it."""
    table = case.table
    elsewhere, third = (table.discord.add_channel(name, name) for name in ("second", "third"))
    await seat(table, elsewhere)
    case.channels = cycle([elsewhere])
    exported = await beside_rolls(case, f"An export of {LONG_LOG:,} rolls", "/campaign export", "Eelgate")
    [table.files["long"]] = exported.files.values()
    await beside_rolls(case, "Its import", "/campaign import long", "Eelgate", third)
    case.lengthen(LONGEST_LOG - LONG_LOG)
    await beside_rolls(case, f"Counting {LONGEST_LOG:,} rolls that were never counted", "/log stats", "rolled")
    await beside_rolls(case, "/log stats after that", "/log stats", "rolled")
    await beside_rolls(case, "Being told that they are too many to export", "/campaign export", "too long")


async def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--rolls", type=int, default=600, help="in each round")
    parser.add_argument("--database-url", help="add a case on this empty PostgreSQL database")
    arguments = parser.parse_args()
    async with AsyncExitStack() as stack:
        floor = {"entry_point": "benchmarks.empty:main", "PYTHONPATH": str(Path(__file__).parents[1])}
        cases = [
            empty := await open_case(stack, "empty command", 200, prepare=None, **floor),
            usual := await open_case(stack, "200 servers", 200),
            await open_case(stack, "with a portrait, 20", 20, prepare=with_a_portrait),
            await open_case(stack, "the panel, 200", 200, line="/play", expected="Tamsin"),
            await open_case(stack, "2,000 servers", 2000),
            await open_case(stack, "one campaign", 1),
            await open_case(stack, f"and {MAX_SHEETS} large sheets", 1, prepare=with_a_crowd),
            long := await open_case(stack, f"and {LONG_LOG:,} rolls", 1),
        ]
        long.lengthen(LONG_LOG)
        if arguments.database_url:
            cases.append(await open_case(stack, "200 servers, PostgreSQL", 200, DATABASE_URL=arguments.database_url))
        for _ in range(arguments.rounds):
            for case in cases:
                await case.round(arguments.rolls, suggests=case is not empty and case.line == ROLL)
        report(cases)
        await burst(usual)
        await long_logs(long)
    files.report()


asyncio.run(main())
