"""A table with no Discord around it, for tests that make thousands of requests."""

import random
from contextlib import asynccontextmanager
from dataclasses import replace

from bot.rules.game import games
from bot.slash.tree import load_actions
from bot.storage.database import Database
from bot.table import controls
from bot.table.forms import field_id
from bot.table.members import Members
from bot.table.request import Actor, Place, Request
from bot.table.runner import Runner
from bot.table.transaction import Transaction
from bot.views.reply import Form, Menu

GM, ANA, BO = (Actor(number, name) for number, name in enumerate(("gm", "ana", "bo"), 11))
CHANNEL = Place(100, 200)


async def _on_server(*_):
    return True


def _least(box):
    if box.kind == "text":
        return box.value or ("1" if box.required else "")
    return ["0"] if box.choices else None


class Direct:
    def __init__(self, database):
        chance = random.Random(6)
        self.database = database
        self.runner = Runner(
            database, Members(database, _on_server), list(games()), 1 << 24, lambda n: chance.randint(1, n)
        )

    async def do(self, actor, action, place=CHANNEL, /, **args):
        return await self.runner.perform(Request(actor, place, action, args))

    async def use(self, actor, control, place=CHANNEL):
        """Press a button, pick a menu's first entry, or submit a form with 1 in each field that needs something."""
        choice = controls.menu_values(control)[0][1] if isinstance(control, Menu) else ""
        typed = None
        if isinstance(control, Form):
            typed = {field_id(control, at): _least(box) for at, box in enumerate(control.boxes)}
        return await self.runner.perform(
            await controls.request_for(self.database, actor, place, control.custom_id, choice, typed)
        )

    async def campaign(self):
        server = await self.runner.cache.get(CHANNEL.server, solo=False)
        return (await self.runner.cache.load(server, next(iter(server.campaigns)))).campaign

    async def restore(self, campaign):
        """Put the sheets and records back as they were."""
        if await self.campaign() is not campaign:
            server = await self.runner.cache.get(CHANNEL.server, solo=False)
            transaction = Transaction(self.runner.cache, Request(GM, CHANNEL, ""), server, server.loaded[campaign.id])
            blank = {key: type(record)() for key, record in transaction.campaign.records.items()}
            transaction.rewrite(replace(campaign, records=blank | campaign.records))
            await transaction.commit()


@asynccontextmanager
async def direct(address):
    load_actions()
    database = await Database.open(address)
    try:
        yield Direct(database)
    finally:
        await database.close()
