"""Every action, tried by each kind of person who has no right to it."""

import dataclasses
import enum
import inspect
import typing

import pytest

from bot.rules.game import games
from bot.rules.order import Order
from bot.rules.refusal import NotAllowed
from bot.rules.values import dump
from bot.slash.tree import description
from bot.table.actions import ACTIONS, Person, Upload
from bot.table.request import Actor, Place, Request
from bot.views.reply import Form
from tests.support.direct import ANA, BO, CHANNEL, GM, direct
from tests.support.tables import written

STRANGER, EX_GM = Actor(21, "stranger"), Actor(22, "ex-gm")
ELSEWHERE = Place(CHANNEL.server, 201)
SECRET = "Werewolf"

SUBJECTS = ("character", "characters", "sheet", "unit", "side", "attacker", "target")
"""Parameters that name a character. Each is pointed at someone else's."""
OPEN_TO_ALL = {
    *("roll", "log note", "oracle ask", "oracle table", "campaign create", "character create"),
    *("character import", "world add", "world edit", "world destroy", "domain create", "domain import"),
}
"""What anyone may do in the campaign's channel, since it touches nobody else's sheet."""
UNTRIED = {
    "controls.more",
    "classic.answer",
    "campaign import",
    "campaign.adopt",
    "character.name",
    "privacy.erase",
    "campaign create",
    "campaign use",
    "campaign.forum",
}
"""These repeat a menu, or act on the caller's own data or on the server, which `test_whose_table.py` holds.

Only buttons that the first release posted run `classic.answer`, and they go through `call.answer`'s checks. Likewise
`character.name` leads only to `character.adopt`.
"""
STORIES = {
    "atomic-d6": [
        (ANA, "contest", {"feat": "Melee", "against": "Smuggler"}),
        (ANA, "aspect add", {"name": "Witch", "school": "Mud"}),
        (ANA, "cast", {"spell": "Mire", "difficulty": "1", "target": "Smuggler"}),
        (ANA, "domain import", {"text": written("saltmarsh")}),
        (ANA, "domain import", {"text": written("saltmarsh")}),
    ],
    "simple-d6": [
        (GM, "campaign rule", {"name": "fate", "value": "on"}),
        (GM, "sd6 fate award", {"amount": 9}),
        *[(ANA, "sd6 task", {})] * 3,
    ],
}
"""Play that leads to the controls whose arguments nobody could type."""


class Trial:
    """Tamsin is Ana's, Oriel is Bo's, and the Smuggler is the GM's."""

    def __init__(self, table):
        self.table = table
        self.tried = set()
        self.offered = []

    async def set_up(self, game):
        do = self.table.do
        await do(EX_GM, "campaign create", name="Eelgate", game=game)
        await do(EX_GM, "campaign gm add", user=Person(GM.id))
        await do(ANA, "character create", name="Tamsin")
        await do(BO, "character create", name="Oriel")
        await do(EX_GM, "character create", name="Smuggler", concept=SECRET, kind="npc")
        await do(EX_GM, "item add", name="Tooth", description=SECRET, character="Smuggler")
        await do(EX_GM, "log note", text=SECRET, hidden=True)
        await do(GM, "campaign gm remove", user=Person(EX_GM.id))
        await do(ANA, "item add", name="Rope")
        await do(ANA, "domain create", name="Guild", concept="Thatchers", bonus="2")
        await do(GM, "turn start", characters="Tamsin, Smuggler", zones="Quay, Boat")
        self.ids = {sheet.name: sheet.id for sheet in (await self.table.campaign()).sheets.values()}

    async def arguments(self, action, victim):
        """The least that an action needs, with the GM's first suggestion wherever there is one."""
        if action.name == "character.adopt":
            sheet = (await self.table.campaign()).sheets[self.ids[victim]]
            return {"data": dump(sheet) | {"concept": "Changed", "items": []}, "notes": [], "over": sheet.id}
        if action.name == "controls.aside":
            return {"text": SECRET, "controls": []}
        args = {
            name: self.ids[victim] for name, p in action.parameters.items() if name in SUBJECTS[:5] and p.type is str
        }
        if "domain" in action.parameters and "Guild" in self.ids:
            args = {name: given for name, given in args.items() if action.parameters[name].default is not None}
            args["domain"] = self.ids["Guild"]
        for name, parameter in action.parameters.items():
            if name not in args and parameter.default is inspect.Parameter.empty:
                suggested = await self.table.runner.suggest(Request(GM, CHANNEL, action.name, args), name, "")
                usable = [value for _, value in suggested if value not in ("Oriel", victim) and SECRET not in value]
                choices = list(parameter.option.choices or ()) if parameter.option else []
                args[name] = next(iter(usable + choices), None) or self.plausible(name, parameter.type, victim)
        return args

    def plausible(self, name, kind, victim):
        if name in SUBJECTS and kind is str:
            return self.ids[victim]
        if kind in (Person, Upload):
            return Person(BO.id) if kind is Person else Upload("sheet.md", written("tamsin").encode())
        if isinstance(kind, type) and issubclass(kind, enum.Enum):
            return next(iter(kind))
        if dataclasses.is_dataclass(kind) or typing.get_origin(kind) in (dict, list, tuple):
            raise NeedsAControl
        return {int: 1, bool: False}.get(kind, "1")

    async def intrude(self, name, attempt, *, gms_own=False, but=None):
        """`attempt` runs the action as a given person in a given place."""
        self.tried.add(name)
        for intruder, place in ((STRANGER, CHANNEL), (BO, CHANNEL), (EX_GM, CHANNEL), (STRANGER, ELSEWHERE)):
            if intruder is but:
                continue
            before = await self.table.campaign()
            outcome = await attempt(intruder, place)
            who = f"{name}, by {intruder.name}"
            assert SECRET not in shown(outcome.answer), f"{who}: {shown(outcome.answer)}"
            if gms_own:
                assert isinstance(outcome.refusal, NotAllowed), f"{who}: {shown(outcome.answer)}"
            if name not in OPEN_TO_ALL:
                assert others_things(await self.table.campaign(), intruder) == others_things(before, intruder), who
            await self.table.restore(before)

    async def try_action(self, action, victim):
        args = await self.arguments(action, victim)
        gms_own = description(action).endswith("(GM).")
        await self.intrude(
            action.name, lambda who, where: self.table.do(who, action.name, where, **args), gms_own=gms_own
        )
        if action.slash and not action.name.startswith(("campaign", "character give", "turn")):
            before = await self.table.campaign()
            await self.follow(
                await self.table.do(ANA if victim == "Tamsin" and not gms_own else GM, action.name, **args)
            )
            await self.table.restore(before)

    async def follow(self, outcome, depth=3):
        """Try each control that the rightful person was offered, and then those that it leads to."""
        answer = outcome.answer
        offered = [answer] if isinstance(answer, Form) else [*answer.controls, *getattr(answer.aside, "controls", ())]
        for control in offered:
            if control.action in UNTRIED or (control.action, depth) in self.offered:
                continue
            self.offered.append((control.action, depth))
            # The GM's panel can bring Bo's own character into things, and there Bo is no intruder.
            fighting = (await self.table.campaign()).record(Order).fighter(self.ids["Oriel"])
            bos_own = self.ids["Oriel"] in repr(control) or (fighting and control.action.startswith("turn"))
            await self.intrude(
                control.action,
                lambda who, where, control=control: self.table.use(who, control, where),
                gms_own=control.action == "controls.aside",
                but=BO if bos_own else None,
            )
            if depth:
                await self.follow(await self.table.use(GM, control), depth - 1)


class NeedsAControl(Exception):
    """The action's arguments are a stored value, which only a posted control has."""


def shown(answer):
    """All that the caller is sent. A refused form comes back as they typed it, so that is left out."""
    if isinstance(answer, Form):
        return repr(answer)
    return repr([answer.text, answer.file, answer.after, [c for c in answer.controls if c.action != "controls.form"]])


def others_things(campaign, person):
    sheets = {key: dump(sheet) for key, sheet in campaign.sheets.items() if sheet.owner != person.id}
    return sheets, {key: campaign.records.get(key) for key in ("charter", "clock", "order")}


@pytest.mark.parametrize("game", games())
async def test_no_action_serves_a_stranger_another_player_or_an_ex_gm(sqlite_address, game):
    async with direct(sqlite_address) as table:
        trial = Trial(table)
        await trial.set_up(game)
        actions = [each for each in ACTIONS.values() if each.game in (None, game) and each.name not in UNTRIED]
        for victim in ("Tamsin", "Smuggler"):
            trial.offered.clear()
            for action in actions:
                try:
                    await trial.try_action(action, victim)
                except NeedsAControl:
                    continue
        for actor, name, args in STORIES.get(game, ()):
            trial.offered.clear()
            await trial.follow(await table.do(actor, name, **args))
        assert {action.name for action in actions} - trial.tried == set()
