"""Seeded random play, legal and not, straight at the table."""

import random
from dataclasses import replace

import pytest

from bot.rules.campaign import Spotlight
from bot.rules.simple_d6 import house
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.powers import Trick
from bot.slash.tree import load_actions
from bot.storage.database import Database
from bot.table import controls
from bot.table.actions import ACTIONS
from bot.table.members import Members
from bot.table.request import Actor, Place, Request
from bot.table.runner import Runner
from bot.views.reply import Audience, Form, Menu

GM, ANA = Actor(1, "gm"), Actor(2, "ana")
PLACE = Place(100, 200)
SECRET = "Werewolf"

WHO = ["Wren", "Wren", "Tor", "Ogre", "Cart", "Pikes", "Wolves"]
UNITS = ["Pikes", "Wolves", "Wren"]
ASPECTS = ["Combat", "Combat", "Social", "Spirit", "Speed"]
WORDS = ["Ember", "Ember", "Ember", "Healing potion", "Spirit"]
VALUES = {
    **dict.fromkeys(("character", "characters", "target", "to"), WHO),
    **dict.fromkeys(("unit", "side", "enemy"), UNITS),
    **dict.fromkeys(("aspect", "source"), ASPECTS),
    **dict.fromkeys(("name", "item", "using", "label", "note", "feat"), WORDS),
    "effects": [*Trick, *(f"Damage, {trick}" for trick in Trick), *(f"{trick} x2" for trick in Trick)],
    "kind": ["skill", "negative"],
    "weapon": ["heavy", "Ember"],
    "vehicle": ["Cart"],
    "rivals": ["Wren, Ogre", "Cart, Pikes"],
    "event": ["Heroic", "Objective", "-9"],
    "difficulty": ["Easy"],
    "split": ["1, 1"],
}
SHARED = [
    ("turn start", {"characters": "Wren, Tor, Ogre"}),
    *[("turn next", {})] * 6,
    ("turn end", {}),
    ("time next", {"unit": "Beat"}),
    ("time next", {"unit": "Sequence"}),
    ("item give", {"name": "Ember", "character": "Wren", "to": "Tor"}),
    *[("sheet", {"character": name}) for name in WHO],
]
OPENING = [
    (GM, "campaign create", {"name": "Fenmarch", "game": KEY}),
    (GM, "sd6 aspect add", {"name": "Spirit", "regenerates": True}),
    (ANA, "character create", {"name": "Cart", "kind": "vehicle"}),
    (ANA, "character create", {"name": "Tor"}),
    (ANA, "character create", {"name": "Wren"}),
    (ANA, "sd6 power build", {"name": "Ember", "effects": "Damage, Inflict, Bleed"}),
    (GM, "sd6 npc", {"name": "Ogre", "difficulty": "Medium"}),
    (GM, "sd6 trait add", {"name": SECRET, "kind": "negative", "character": "Ogre"}),
    (GM, "sd6 unit create", {"name": "Pikes", "size": 12, "skills": 2}),
    (GM, "sd6 unit create", {"name": "Wolves", "size": 30, "hp": 2}),
    (GM, "sd6 xp award", {"amount": 30}),
    (GM, "sd6 wealth give", {"amount": 30}),
]


def any_options(action, chance):
    args = {}
    for name, parameter in action.parameters.items():
        wanted = parameter.default not in (None, 0, 1, 2, 5) and not isinstance(parameter.default, str)
        if parameter.option and (wanted or chance.random() < (0.7 if name in ("target", "effects") else 0.25)):
            if parameter.type is int:
                args[name] = chance.randint(max(parameter.option.least, -2), 4)
            elif parameter.type is str:
                kinds = ["Def", "Shield", "Stun", "Bleed", "Initiative"] if name == "kind" else None
                args[name] = str(chance.choice(kinds or VALUES.get(name, WORDS)))
            else:
                args[name] = parameter.type is bool or chance.choice(list(parameter.type))
    return args


async def on_server(*_):
    return True


@pytest.mark.parametrize("seed", range(4))
async def test_nothing_crashes_or_leaks_and_undo_is_exact(sqlite_address, seed):
    load_actions()
    chance, database, posted = random.Random(seed), await Database.open(sqlite_address), []
    runner = Runner(database, Members(database, on_server), [KEY], 1 << 20, lambda sides: chance.randint(1, sides))
    commands = [action for name, action in sorted(ACTIONS.items()) if name.startswith("sd6 ")]

    async def campaign():
        server = await runner.cache.get(PLACE.server, solo=False)
        held = (await runner.cache.load(server, next(iter(server.campaigns)))).campaign
        return replace(held, records={k: r for k, r in held.records.items() if k != Spotlight.key and r != type(r)()})

    async def any_request():
        actor, action = chance.choice([GM, GM, ANA]), chance.choice(commands)
        if posted and chance.random() < 0.25:
            control = chance.choice(posted[-4:])
            choice = controls.menu_values(control)[0][1] if isinstance(control, Menu) else ""
            return await controls.request_for(database, actor, PLACE, control.custom_id, choice, None)
        shared = chance.random() < 0.25
        return Request(actor, PLACE, *(chance.choice(SHARED) if shared else (action.name, any_options(action, chance))))

    try:
        rules = [(GM, "campaign rule", {"name": rule.name, "value": "on"}) for rule in house.RULES if seed % 2]
        for actor, name, args in [*OPENING, *rules]:
            assert (await runner.perform(Request(actor, PLACE, name, args))).saved
        for _ in range(400):
            before, request = await campaign(), await any_request()
            outcome = await runner.perform(request)
            if isinstance(reply := outcome.answer, Form):
                continue
            assert "Sorry" not in reply.text, request
            if reply.audience is Audience.PUBLIC or request.actor is ANA:
                assert SECRET not in reply.text + repr([getattr(c, "entries", c.label) for c in reply.controls])
            posted += [*reply.controls, *(reply.aside.controls if reply.aside else ())]
            if request.action != "undo" and await campaign() != before and chance.random() < 0.3:
                await runner.perform(Request(GM, PLACE, "undo"))
                assert await campaign() == before, request
    finally:
        await database.close()
