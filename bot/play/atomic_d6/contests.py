"""Contests of characters, groups and Domains."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from bot.play import party
from bot.play.atomic_d6 import defence, rolls
from bot.play.shared import Defender
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import asking, magic
from bot.rules.atomic_d6 import contest as rules
from bot.rules.atomic_d6.attempt import prepare
from bot.rules.atomic_d6.character import Character, require_able
from bot.rules.atomic_d6.contest import Mode, Stance
from bot.rules.atomic_d6.game import KEY
from bot.rules.atomic_d6.roll import hand_for
from bot.rules.atomic_d6.traits import Roller, feat_called
from bot.rules.refusal import Refusal
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6 import contest as views
from bot.views.reply import Reply
from bot.views.text import bold, escape, listed, quote, small


@dataclass(frozen=True)
class Challenge:
    """It is stored with the defender's menu."""

    actor: str
    effort: Ask
    defender: str
    mode: Mode
    allies: tuple[str, ...] = ()
    foes: tuple[str, ...] = ()
    by_gm: bool = False
    named: str = ""
    """The defence that the challenger proposed."""
    answers: dict[str, Ask] = field(default_factory=dict)
    """The defences chosen so far, for each defender."""
    awaited: str = ""
    """The defender whose player has the menu, if not the first."""
    left_out: tuple[str, ...] = ()
    """Members of either group who cannot act."""


def challenge(table: Table, actors: Sequence[Roller], ask: Ask, defenders: Sequence[Roller], given: Defender) -> Reply:
    mode = Mode(given.mode or Mode.ACTIVE_PASSIVE)
    listed_for_it = [*actors, *defenders]
    actors = rules.able_members(actors)
    defenders = rules.able_members(defenders)
    _check_sides(actors, defenders)
    left_out = tuple(sheet.id for sheet in listed_for_it if sheet not in (*actors, *defenders))
    if ask.inspired and mode is Mode.PASSIVE_PASSIVE:
        raise Refusal("A bonus from last words is spent on a roll, and a passive contest rolls nothing.")
    actor, *allies = [sheet.id for sheet in actors]
    defender, *foes = [sheet.id for sheet in defenders]
    pending = Challenge(actor, ask, defender, mode, tuple(allies), tuple(foes), table.is_gm, left_out=left_out)
    stances = _attack(table, pending)
    # The actor hears of a bad option now, and not the defender later.
    for stance in stances:
        hand_for(prepare(stance.sheet, stance.feat, stance.situation)[1].total, table.campaign)
    pending = replace(pending, effort=replace(ask, feat=stances[0].feat.name))
    active = mode is Mode.ACTIVE_ACTIVE
    named = Ask(
        given.against_feat or "",
        None,
        given.against_bonus,
        given.against_malus,
        given.against_relation,
        given.against_using,
    )
    standing = [each for each in defenders if defence.stands(table, each, named, active=active, hidden=ask.hidden)]
    pending = _answered(table, replace(pending, named=named.feat), standing, named)
    return _wait(table, pending, named) if _unanswered(table, pending) else _resolve(table, pending)


def _check_sides(actors: Sequence[Roller], defenders: Sequence[Roller]) -> None:
    for actor in actors:
        if any(actor.id == defender.id for defender in defenders):
            raise Refusal(f"{actor.name} needs someone else to contest. Change against.")
        require_able(actor)
    for defender in defenders:
        if isinstance(defender, Character) and defender.incapacity:
            raise Refusal(
                f"{defender.name} can put up no defence, so there is no contest. Roll a plain /feat, or use /hit."
            )


def _actors(table: Table, pending: Challenge) -> list[Roller]:
    return [table.sheet(key, Roller) for key in (pending.actor, *pending.allies)]


def _defenders(table: Table, pending: Challenge) -> list[Roller]:
    return [table.sheet(key, Roller) for key in (pending.defender, *pending.foes)]


def _unanswered(table: Table, pending: Challenge) -> list[Roller]:
    return [sheet for sheet in _defenders(table, pending) if sheet.id not in pending.answers]


def _answering_together(table: Table, pending: Challenge, first: Roller) -> list[Roller]:
    """Each player chooses once for all of theirs, and the GM for the NPCs. In a hidden contest the GM does for all."""
    waiting = _unanswered(table, pending)
    if pending.effort.hidden:
        return waiting
    return [sheet for sheet in waiting if table.campaign.player_of(sheet) == table.campaign.player_of(first)]


def _answered(table: Table, pending: Challenge, sheets: Sequence[Roller], chosen: Ask) -> Challenge:
    """Whoever makes a bad choice hears of it now, and not the next defender later."""
    answers = {sheet.id: party.own_using(table, sheet, chosen) if pending.foes else chosen for sheet in sheets}
    for sheet in sheets:
        stance = _defence(table, pending, sheet, answers[sheet.id])
        if magic.is_counterspell(stance.feat.name):
            raise Refusal("Counterspell is a casting, and answers only a spell from /cast. Choose another defence.")
        prepare(sheet, stance.feat, stance.situation)
    return replace(pending, answers=pending.answers | answers)


def _defence(table: Table, pending: Challenge, sheet: Roller, chosen: Ask) -> Stance[Roller]:
    active = pending.mode is Mode.ACTIVE_ACTIVE
    return defence.stance(table, sheet, chosen, active=active, hidden=pending.effort.hidden)


def _wait(table: Table, pending: Challenge, named: Ask) -> Reply:
    ask = pending.effort
    actors = _actors(table, pending)
    defenders = _defenders(table, pending)
    choosing = _answering_together(table, pending, _unanswered(table, pending)[0])
    pending = replace(pending, awaited=choosing[0].id)
    theirs = not all(map(table.controls, choosing))
    if theirs and not ask.hidden:
        table.require_company("challenge someone")
    telling = table.telling()
    telling.show(*actors, *defenders)
    challengers = listed(bold(sheet.name) for sheet in actors)
    verb = "challenges" if len(actors) == 1 else "challenge"
    telling.say(f"{challengers} {verb} {listed(bold(sheet.name) for sheet in defenders)} with {escape(ask.feat)}.")
    telling.say(quote(ask.note))
    if theirs and (named.bonus or named.malus or named.using):
        telling.say(small("Left out: what helps or hinders the defence is for the defender to say."))
        named = Ask(named.feat)
    args = {"pending": pending, "bonus": named.bonus, "malus": named.malus, "using": named.using}
    active = pending.mode is Mode.ACTIVE_ACTIVE
    controls = defence.choices(table, choosing[0], "contest.defend", args, named.feat, active=active)
    defence.ask(table, telling, choosing, controls, hidden=ask.hidden)
    return telling.reply(hidden=ask.hidden, log=True)


def _attack(table: Table, pending: Challenge) -> list[Stance[Roller]]:
    """A group attempts the Feat of its first member. One who lacks it attempts it as unrelated."""
    ask = pending.effort
    active = pending.mode is not Mode.PASSIVE_PASSIVE
    sheets = _actors(table, pending)
    opponent = table.sheet(pending.defender, Roller)
    if pending.allies:
        name = (rules.shared_feat(sheets, ask.feat) or asking.feat(sheets[0], ask)).name
        party.require_somebody_has(table, sheets, replace(ask, feat=name))
        asks = [party.own_using(table, sheet, replace(ask, feat=name)) for sheet in sheets]
        feats = [feat_called(sheet, name) for sheet in sheets]
    else:
        asks = [ask]
        feats = [asking.feat(sheets[0], ask if active else replace(ask, relation=ask.relation or "unrelated"))]
    stances = []
    for sheet, feat, own in zip(sheets, feats, asks, strict=True):
        situation = replace(rolls.situation(table, sheet, feat, own, opponent), secrets=pending.by_gm)
        stances.append(Stance(sheet, feat, replace(situation, keep=situation.keep and not pending.allies), active))
    return stances


@action("contest.defend", game=KEY)
def defend(table: Table, pending: Challenge, answer: defence.Answer) -> Reply:
    defender = table.require_control(table.sheet(pending.awaited or pending.defender, Roller))
    if pending.effort.hidden:
        table.require_gm(f"choose for {defender.name} here")
    pending = _answered(table, pending, _answering_together(table, pending, defender), answer.ask)
    if _unanswered(table, pending):
        return _wait(table, pending, Ask(pending.named))
    reply = _resolve(table, pending)
    return (
        reply
        if pending.by_gm
        else defence.told_to(table, reply, table.sheet(pending.actor, Roller), hidden=pending.effort.hidden)
    )


def _resolve(table: Table, pending: Challenge) -> Reply:
    ask = pending.effort
    theirs = [_defence(table, pending, sheet, pending.answers[sheet.id]) for sheet in _defenders(table, pending)]
    outcome = rules.clash(table.campaign, _attack(table, pending), theirs, table.dice)
    table.save(*(side.sheet for side in (*outcome.actors, *outcome.defenders)))
    telling = table.telling()
    views.tell_contest(telling, outcome, ask.note, hidden=ask.hidden)
    for sheet in filter(None, map(table.campaign.sheets.get, pending.left_out)):
        telling.event(sheet, party.left_out(table, [sheet]))
    return telling.reply(hidden=ask.hidden, log=True)
