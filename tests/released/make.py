"""Makes the files beside it. It runs on the first release, and not on this code: `OLD/bin/python make.py`."""

import asyncio
import json
import random
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from bot.table.host import Host

from bot.rules.game import games
from bot.slash.tree import load_actions
from bot.storage.database import Database
from bot.table.request import Actor, Place, Request

HERE = Path(__file__).parent
GM, ANA = Actor(11, "gm"), Actor(12, "ana")
HARM = {
    "atomic-d6": ("hit", {}),
    "atomic-d20": ("d20 damage", {"amount": 1}),
    "atomic-d6-2024": ("classic hit", {}),
    "axiom": ("axiom strain", {"amount": 2}),
    "simple-d6": ("sd6 harm", {"amount": 2, "aspect": "Combat"}),
}


async def on_server(*_):
    return True


async def play(host, game, place):
    """Returns the id of the Next button that is left on the turn order."""

    async def do(actor, action, **args):
        return (await host.perform(Request(actor, place, action, args))).answer

    await do(GM, "campaign create", name=game, game=game)
    await do(ANA, "character create", name="Ilse", concept="Ferry guard")
    await do(GM, "character create", name="Thug", concept="Werewolf", kind="npc")
    await do(ANA, "item add", name="Chalk +1", description="From the quay")
    await do(GM, "log note", text="The Thug is a Werewolf", hidden=True)
    order = await do(GM, "turn start", characters="Ilse, Thug")
    harm, args = HARM[game]
    await do(ANA, harm, **args)
    sheet = await do(ANA, "character export", format="json")
    (HERE / f"{game}.sheet.json").write_bytes(sheet.file.content)
    (HERE / f"{game}.campaign.json").write_bytes((await do(GM, "campaign export")).file.content)
    if game == "atomic-d6":
        (HERE / f"{game}.sheet.md").write_bytes((await do(ANA, "character export")).file.content)
    return next(control.custom_id for control in order.controls if control.label == "Next")


async def main(path):
    load_actions()
    database = await Database.open(f"sqlite:///{path}")
    chance = random.Random(1)
    host = Host(database, on_server, list(games()), 1 << 24, lambda sides: chance.randint(1, sides))
    tables = {}
    for channel, game in enumerate(games(), 200):
        tables[game] = {"channel": channel, "next": await play(host, game, Place(100, channel))}
    await database.close()
    (HERE / "tables.json").write_text(json.dumps(tables, indent=2) + "\n")
    with closing(sqlite3.connect(path)) as connection:
        (HERE / "database.sql").write_text("\n".join(connection.iterdump()) + "\n")


with tempfile.TemporaryDirectory() as folder:
    asyncio.run(main(Path(folder, "bot.db")))
