"""Random play, legal and not, straight at the table."""

import asyncio
import random
import shutil
from dataclasses import replace

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test
from sqlalchemy import func, select

from bot.rules.atomic_d6.character import Character, Severity
from bot.rules.game import games
from bot.slash.tree import load_actions
from bot.storage import schema
from bot.storage.database import Database
from bot.table import controls
from bot.table.cache import Cache
from bot.table.members import Members
from bot.table.request import Actor, Place, Request
from bot.table.runner import Runner
from bot.views.reply import Audience, Form, Menu
from tests.support.tables import written

GM, ANA, BO = (Actor(number, name) for number, name in enumerate(("gm", "ana", "bo"), 1))
PLACE = Place(100, 200)
SECRET = "Werewolf"

who = st.sampled_from(["Tamsin", "Oriel", "Smuggler", "Punt"])
feat = st.sampled_from(["Dodge", "Notice", "Climb"])
word = st.sampled_from(["Gash", "Duelist", "Unconscious", "Unnamed Wound", "Rapier"])
small = st.integers(0, 4)


def maybe(*values):
    return st.sampled_from([None, *values])


def command(action, /, **options):
    return st.tuples(st.just(action), st.fixed_dictionaries(options))


COMMANDS = st.one_of(
    *[command("hit", character=who, severity=maybe("minor", "major"), wound=maybe("Gash")) for _ in range(3)],
    command("feat", character=who, feat=feat, relation=maybe("direct"), inspired=maybe(True), hidden=maybe(True)),
    command("contest", character=who, against=who, feat=feat, against_feat=maybe("Dodge"), mode=maybe("active-active")),
    command(
        "cast",
        character=st.just("Oriel"),
        spell=st.just("Marsh"),
        target=maybe("Tamsin", "Smuggler"),
        defense=maybe("Shoot"),
        effect=maybe("Bound"),
        sustain=maybe(True),
        lasts=maybe("Beat"),
    ),
    command("spell escape", character=who, feat=feat),
    command("deathroll", character=who, choice=maybe("Last words", "Adrenaline", "Critical Condition")),
    *[
        command(name, character=who)
        for name in (
            "exert",
            "rest eat",
            "rest sleep",
            "spell release",
            "flashback spend",
            "character delete",
            "turn remove",
        )
    ],
    *[
        command(name, character=who, name=word)
        for name in (
            "wound treat",
            "wound downgrade",
            "wound heal",
            "aspect add",
            "aspect remove",
            "item add",
            "item remove",
        )
    ],
    command(
        "adjust",
        character=who,
        stamina=st.none() | small,
        max_stamina=st.none() | small,
        max_wounds=st.none() | small,
        life=maybe("alive", "dead"),
    ),
    command("advance", size=st.sampled_from(["small", "large"]), lose=st.booleans()),
    command("time next", unit=st.sampled_from(["Beat", "Scene", "Sequence"])),
    command("item give", character=who, to=who, name=word),
    command(
        "turn start", replacing=st.just(True), characters=maybe("Oriel, Smuggler, Punt"), zones=maybe("Quay, Yard")
    ),
    *[
        command(name)
        for name in ("turn next", "flashback grant", "vehicle burn", "vehicle refuel", "world aeon", "domain turn")
    ],
    command("world add", name=word, kind=st.just("event")),
    command("domain leader", character=who, domain=st.just("Saltmarsh League")),
    command("domain member add", name=who, aspect=maybe("Sworn"), domain=st.just("Saltmarsh League")),
    command("craft project", name=word, feats=st.just(1), difficulty=st.just("0"), character=who),
    command("craft work", project=word, feat=feat),
)


async def on_server(*_):
    return True


class AnyPlay(RuleBasedStateMachine):
    def __init__(self, path):
        super().__init__()
        self.loop, die = asyncio.Runner(), random.Random(6)
        self.database = self.loop.run(Database.open(f"sqlite:///{path}"))
        self.runner = Runner(
            self.database,
            Members(self.database, on_server),
            list(games()),
            1 << 20,
            lambda sides: die.randint(1, sides),
        )
        self.history, self.posted = [], []
        for actor, action, args in (
            (GM, "campaign create", {"name": "Eelgate"}),
            (ANA, "character import", {"text": written("tamsin")}),
            (BO, "character import", {"text": written("oriel")}),
            (ANA, "character create", {"name": "Punt", "kind": "vehicle"}),
            (GM, "character create", {"name": "Smuggler", "kind": "npc", "concept": SECRET}),
            (GM, "aspect add", {"name": SECRET, "character": "Smuggler", "direct": "Dodge, Notice"}),
            (GM, "domain import", {"text": written("saltmarsh")}),
        ):
            assert self.loop.run(self.runner.perform(Request(actor, PLACE, action, args))).saved

    def teardown(self):
        self.loop.run(self.database.close())
        self.loop.close()

    async def _campaign(self, cache):
        server = await cache.get(PLACE.server, solo=False)
        campaign = (await cache.load(server, next(iter(server.campaigns)))).campaign
        records = {key: r for key, r in campaign.records.items() if r.undoable and r != type(r)()}
        return replace(campaign, records=records)

    def campaign(self):
        return self.loop.run(self._campaign(self.runner.cache))

    def logged(self):
        return self.loop.run(self.database.rows(select(func.count()).select_from(schema.journal)))[0][0]

    def perform(self, request):
        before, logged = self.campaign(), self.logged()
        outcome = self.loop.run(self.runner.perform(request))
        reply = outcome.answer
        if not outcome.saved:
            assert (self.campaign(), self.logged()) == (before, logged), "a refusal changed something"
            assert (
                isinstance(reply, Form)
                or reply.audience is not Audience.PUBLIC
                or request.action in ("world timeline", "turn show", "campaign board", "board.refresh")
            )
        elif self.campaign() != before and request.action != "undo":
            self.history.append(before)
        if not isinstance(reply, Form):
            if reply.audience is Audience.PUBLIC or request.actor is not GM:
                assert SECRET not in reply.text + repr([getattr(c, "entries", c.label) for c in reply.controls])
            offered = [*reply.controls, *(reply.aside.controls if reply.aside else ())]
            self.posted += [control for control in offered if control.action != "play"]

    @rule(actor=st.sampled_from([GM, GM, GM, ANA, BO]), typed=COMMANDS)
    def type_a_command(self, actor, typed):
        self.perform(
            Request(actor, PLACE, typed[0], {name: given for name, given in typed[1].items() if given is not None})
        )

    @rule(actor=st.sampled_from([GM, GM, ANA, BO]), back=st.integers(1, 6))
    def press_a_control(self, actor, back):
        if control := self.posted and self.posted[-min(back, len(self.posted))]:
            choice = controls.menu_values(control)[0][1] if isinstance(control, Menu) else ""
            self.perform(
                self.loop.run(controls.request_for(self.database, actor, PLACE, control.custom_id, choice, None))
            )

    @rule()
    def undo_restores_exactly(self):
        if self.history:
            self.perform(Request(GM, PLACE, "undo"))
            assert self.campaign() == self.history.pop()

    @invariant()
    def no_track_leaves_its_range_and_disk_agrees_with_memory(self):
        assert self.loop.run(self._campaign(Cache(self.database, 0))) == self.campaign()
        for sheet in self.campaign().all(Character):
            assert 0 <= sheet.stamina <= sheet.max_stamina
            assert 0 <= sheet.mana <= sheet.max_mana
            assert len(sheet.wounds) <= sheet.wound_slots
            assert sum(wound.slot is Severity.MAJOR for wound in sheet.wounds) <= 1
            assert sheet.bonus.in_pips >= 0


def test_tracks_stay_in_range_refusals_change_nothing_and_undo_is_exact(migrated, tmp_path):
    load_actions()
    copies = (shutil.copy(migrated, tmp_path / f"{number}.db") for number in range(10_000))
    run_state_machine_as_test(
        lambda: AnyPlay(next(copies)),
        settings=settings(max_examples=15, stateful_step_count=60, phases=[Phase.generate]),
    )
