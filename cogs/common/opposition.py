"""One side waiting on the other's choice of defence: contests of characters and Domains, and spells."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d6 import contest as rules
from bot.rules.atomic_d6.attempt import prepare
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.contest import Mode, Stance, defence_named
from bot.rules.atomic_d6.pool import Situation
from bot.rules.atomic_d6.roll import hand_for
from bot.rules.atomic_d6.traits import Feat, R, Relation, Roller, ruled
from bot.rules.refusal import Refusal
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6 import contest as views
from bot.views.reply import Box, Button, Control, Form, Menu, Reply, Telling
from bot.views.text import bold, escape
from cogs.common.atomic_d6 import GAME, situation


@dataclass(frozen=True)
class Effort:
    """One side's options, as typed. It is stored with a waiting menu."""

    feat: str | None = None
    bonus: str | None = None
    malus: bool = False
    relation: Relation | None = None
    inspired: bool = False

    @property
    def situation(self) -> Situation:
        return situation(self.bonus, self.malus, self.relation, self.inspired)


@dataclass(frozen=True)
class Challenge:
    actor: str
    effort: Effort
    defender: str
    mode: Mode


def stands(table: Table, defender: Roller, defence: Effort, *, active: bool) -> bool:
    """Whether the caller may name this defence: their own, or an NPC's plain passive one."""
    npc_passive = table.campaign.is_secret(defender) and not active and defence == Effort(defence.feat)
    return bool(defence.feat) and (table.controls(defender) or npc_passive)


def stance(table: Table, defender: R, defence: Effort, *, active: bool) -> Stance[R]:
    feat = defence_named(defender, defence.feat or "", readable=table.reads(defender))
    if defence.inspired and not active:
        raise Refusal("A bonus from last words is spent on a roll, and a passive defence rolls nothing.")
    return Stance(defender, feat, replace(defence.situation, keep=table.controls(defender)), active)


def ask_defence(
    telling: Telling, defender: Roller, then: str, args: Mapping[str, object], named: Effort, *, active: bool
) -> None:
    """`then` is the action that takes `args`, the chosen `feat`, and perhaps `relation`, `bonus` and `malus`."""
    controls: list[Control] = [
        Menu("Choose a defence", then, "feat", views.defences(defender, active=active), args, "pick")
    ]
    if not isinstance(defender, Character):
        fresh = {**args, "feat": named.feat or "Defence"}
        controls += (Button(r.title(), then, fresh | {"relation": r}, group="pick") for r in Relation)
    other = {"sheet": defender.id, "then": then, "args": args, "feat": named.feat or ""}
    controls.append(Button("Something else", "defence.form", other, group="pick"))
    if active and isinstance(defender, Character) and defender.inspirations:
        entries = [(f"Inspired: {label}", name) for label, name in views.defences(defender, active=True)]
        controls.append(Menu("Or spend your +1 on it", then, "feat", entries, {**args, "inspired": True}, "pick"))
    telling.say(f"{telling.wait_for(defender)}, how does {bold(defender.name)} defend? Nobody rolls until then.")
    if telling.campaign.is_secret(defender):
        telling.confide(f"Choose the defence of {bold(defender.name)}.")
    telling.detail(defender, controls=controls)


@action("defence.form", game=GAME, reads=True)
def defence_form(table: Table, sheet: str, then: str, args: dict[str, object], feat: str) -> Form:
    table.require_control(table.sheet(sheet, Roller))
    boxes = [
        Box("feat", "Defend with", feat, hint="Any Feat, such as Judo Throw"),
        Box("ruling", "Relation to an Aspect", required=False, hint="direct, tangential or unrelated"),
        Box("bonus", "Bonus", required=False, hint="+1, -1, .2"),
    ]
    return Form("Choose a defence", then, boxes, args)


def typed_relation(typed: str | None) -> Relation | None:
    """A form has only text fields."""
    return Relation(names.find(typed, [Feat(name=r) for r in Relation], "relation").name) if typed else None


def challenge(table: Table, actor: Roller, effort: Effort, defender: Roller, defence: Effort, mode: Mode) -> Reply:
    if actor.id == defender.id:
        raise Refusal(f"{actor.name} needs someone else to contest. Change against.")
    require_able(actor)
    if isinstance(defender, Character) and defender.incapacity:
        raise Refusal(
            f"{defender.name} can put up no defence, so there is no contest. Roll a plain /feat, or use /hit."
        )
    if effort.inspired and mode is Mode.PASSIVE_PASSIVE:
        raise Refusal("A bonus from last words is spent on a roll, and a passive contest rolls nothing.")
    feat = _own_feat(actor, effort, mode)
    # The actor hears of a bad option now, and not the defender later.
    hand_for(prepare(actor, feat, effort.situation)[1].total, table.campaign)
    pending, active = (
        Challenge(actor.id, replace(effort, feat=feat.name), defender.id, mode),
        mode is Mode.ACTIVE_ACTIVE,
    )
    if stands(table, defender, defence, active=active):
        return _resolve(table, pending, defence)
    if not table.controls(defender):
        table.require_company("challenge someone")
    telling = table.telling()
    telling.say(f"{bold(actor.name)} challenges {bold(defender.name)} with {escape(feat.name)}.")
    own = {"bonus": defence.bonus, "malus": defence.malus} if table.controls(defender) else {}
    ask_defence(telling, defender, "contest.defend", {"pending": pending, **own}, defence, active=active)
    return telling.reply(log=True)


def _own_feat(actor: Roller, effort: Effort, mode: Mode) -> Feat:
    unrolled = Relation.UNRELATED if mode is Mode.PASSIVE_PASSIVE else None
    return ruled(actor, effort.feat or "", effort.relation or unrolled)


@action("contest.defend", game=GAME)
def defend(
    table: Table,
    pending: Challenge,
    feat: str,
    relation: Relation | None = None,
    ruling: str | None = None,
    bonus: str | None = None,
    malus: bool = False,
    inspired: bool = False,
) -> Reply:
    table.require_control(table.sheet(pending.defender, Roller))
    return _resolve(table, pending, Effort(feat, bonus, malus, relation or typed_relation(ruling), inspired))


def _resolve(table: Table, pending: Challenge, defence: Effort) -> Reply:
    actor, defender, mode = table.sheet(pending.actor, Roller), table.sheet(pending.defender, Roller), pending.mode
    bearing = replace(pending.effort.situation, keep=True)
    own = Stance(actor, _own_feat(actor, pending.effort, mode), bearing, mode is not Mode.PASSIVE_PASSIVE)
    theirs = stance(table, defender, defence, active=mode is Mode.ACTIVE_ACTIVE)
    outcome = rules.contest(table.campaign, own, theirs, table.dice)
    table.save(outcome.actor.sheet, outcome.defender.sheet)
    telling = table.telling()
    views.tell_contest(telling, outcome)
    return telling.reply(log=True)
