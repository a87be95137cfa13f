"""Casting a spell, at nobody or at several, each of whom chooses a defence in turn."""

from dataclasses import dataclass, field, replace

from bot.play import shared
from bot.play.atomic_d6 import defence, rolls
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import effects, magic, tiers
from bot.rules.atomic_d6.attempt import prepare
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Sustained
from bot.rules.atomic_d6.contest import Stance
from bot.rules.atomic_d6.effects import Effect
from bot.rules.atomic_d6.game import KEY
from bot.rules.atomic_d6.magic import Working
from bot.rules.atomic_d6.pool import Situation
from bot.rules.atomic_d6.traits import Aspect, Feat, hindered
from bot.rules.refusal import Refusal, Way
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6 import magic as views
from bot.views.reply import Button, Reply
from bot.views.text import bold, listed, quote


@dataclass(frozen=True)
class Intent:
    """A casting as typed. It is stored with the menu of the `target` whose defence is awaited."""

    caster: str
    effort: Ask
    base: int | None
    aspect: str | None
    target: str | None
    active: bool
    effect: Effect
    note: str | None
    targets: tuple[str, ...] = ()
    answers: dict[str, Ask | None] = field(default_factory=dict)
    """The defences chosen so far. None is for one who does not resist."""
    improvised: bool = False
    by_gm: bool = False

    @property
    def everyone(self) -> tuple[str, ...]:
        return self.targets or ((self.target,) if self.target else ())


def cast(table: Table, caster: Character, ask: Ask, spell: shared.Spell) -> Reply:
    victims = table.several(spell.target, Character) if spell.target else []
    if spell.defense and not victims:
        raise Refusal("A defence needs someone to make it. Add a target.")
    base = tiers.any_difficulty(ask.difficulty)
    magic.require_clear(caster, ask.feat, base, spell.aspect, improvised=spell.improvised)
    bearer = victims[0] if victims and table.reads(victims[0]) else caster
    intent = Intent(
        caster.id,
        ask,
        base,
        spell.aspect,
        None,
        spell.resist == "active",
        _effect(bearer, ask, spell),
        ask.note,
        tuple(victim.id for victim in victims),
        improvised=spell.improvised,
        by_gm=table.is_gm,
    )
    named = Ask(spell.defense or "")
    standing = [v for v in victims if defence.stands(table, v, named, active=intent.active, hidden=ask.hidden)]
    return _proceed(table, replace(intent, answers={victim.id: named for victim in standing}), named.feat)


def _effect(bearer: Character, ask: Ask, spell: shared.Spell) -> Effect:
    lasts = shared.span(spell.lasts, spell.beats)
    leaves_something = lasts or spell.hinders or spell.helps or spell.effect_bonus
    return Effect(
        spell.effect or (ask.feat if leaves_something else ""),
        spell.sustain,
        lasts,
        hindered(bearer, spell.hinders),
        hindered(bearer, spell.helps),
        Bonus.read(spell.effect_bonus).signed if spell.effect_bonus else None,
        spell.beats or 1,
    )


def _begin(table: Table, intent: Intent) -> tuple[Character, Working, Situation]:
    """Everything that can refuse a casting, before anyone is kept waiting and again before the dice."""
    caster = table.sheet(intent.caster, Character)
    effect = intent.effect
    ask = intent.effort
    working = magic.begin(table.campaign, caster, ask.feat, intent.base, intent.aspect, improvised=intent.improvised)
    if effect.sustain:
        effects.require_unburdened(caster)
    if working.base is None and (intent.everyone or effect.name or effect.sustain or working.paradox):
        ways = (Way(f"Difficulty {number}", {"difficulty": str(number)}) for number in (1, 2, 3, 5))
        raise Refusal(f"{working.name} is not in the grimoire, so it needs a difficulty from the GM.", *ways)
    # Making these now refuses a name that would not fit on a sheet.
    Sustained(spell=working.name)
    Aspect(name=effect.name or working.name, hinders=effect.hinders, helps=effect.helps)
    others = [key for key in intent.everyone if key != caster.id]
    opponent = table.sheet(others[0], Character) if len(others) == 1 else None
    situation = replace(
        rolls.situation(table, caster, Feat(name=working.name), ask, opponent), keep=False, secrets=intent.by_gm
    )
    prepare(caster, *magic.footing(table.campaign, caster, working, situation))
    return caster, working, situation


def _unanswered(table: Table, intent: Intent) -> list[Character]:
    """That an NPC cannot resist is the GM's to know, so a player's spell waits on it all the same."""
    waiting = [table.sheet(key, Character) for key in intent.everyone if key not in (*intent.answers, intent.caster)]
    return [sheet for sheet in waiting if not sheet.incapacity or not table.reads(sheet)]


def _proceed(table: Table, intent: Intent, named: str = "") -> Reply:
    caster, working, situation = _begin(table, intent)
    waiting = _unanswered(table, intent)
    if not waiting:
        return _resolve(table, intent, caster, working, situation)
    hidden = intent.effort.hidden
    first = waiting[0]
    if not (hidden or table.controls(first)):
        table.require_company("cast at someone")
    telling = table.telling()
    victims = [table.sheet(key, Character) for key in intent.everyone]
    telling.show(caster, *victims)
    telling.say(f"{bold(caster.name)} casts {bold(working.name)} at {listed(bold(v.name) for v in victims)}.")
    telling.say(quote(intent.note))
    args = {"intent": replace(intent, target=first.id)}
    controls = defence.choices(table, first, "cast.defend", args, named, active=intent.active, spell=True)
    controls.append(Button("Don't resist", "cast.defend", args, group="pick"))
    defence.ask(table, telling, _answering_together(table, first, waiting), controls, hidden=hidden)
    return telling.reply(hidden=hidden, log=True)


def _answering_together(table: Table, first: Character, waiting: list[Character]) -> list[Character]:
    """The GM chooses once for all the NPCs."""
    if not table.campaign.is_secret(first):
        return [first]
    return [first, *(sheet for sheet in waiting if sheet is not first and table.campaign.is_secret(sheet))]


@action("cast.defend", game=KEY)
def defend(table: Table, intent: Intent, answer: defence.Answer) -> Reply:
    victim = table.require_control(table.sheet(intent.target or "", Character))
    hidden = intent.effort.hidden
    if hidden:
        table.require_gm(f"choose for {victim.name} here")
    chosen = answer.ask if answer.feat else None
    if chosen and not victim.incapacity:
        # The defender hears of a bad choice now, and not the next one later.
        _stance(table, victim, chosen, intent)
    together = _answering_together(table, victim, _unanswered(table, intent))
    answers = {sheet.id: chosen for sheet in together if sheet is victim or not magic.is_counterspell(answer.feat)}
    answered = replace(intent, answers=intent.answers | answers)
    reply = _proceed(table, answered)
    if intent.by_gm or _unanswered(table, answered):
        return reply
    return defence.told_to(table, reply, table.sheet(intent.caster, Character), hidden=hidden)


def _stance(table: Table, victim: Character, chosen: Ask, intent: Intent) -> Stance[Character]:
    """A Counterspell is never passive."""
    counters = magic.is_counterspell(defence.stance(table, victim, Ask(chosen.feat), active=True).feat.name)
    stance = defence.stance(table, victim, chosen, active=intent.active or counters, hidden=intent.effort.hidden)
    if counters:
        prepare(victim, *magic.countering(table.campaign, victim, stance.situation)[1:])
    else:
        prepare(victim, stance.feat, stance.situation)
    return stance


def _resolve(table: Table, intent: Intent, caster: Character, working: Working, situation: Situation) -> Reply:
    hidden = intent.effort.hidden
    targets: list[Stance[Character] | Character] = []
    for victim in (table.sheet(key, Character) for key in intent.everyone):
        chosen = None if victim.incapacity or victim.id == caster.id else intent.answers.get(victim.id)
        targets.append(_stance(table, victim, chosen, intent) if chosen else victim)
    casting = magic.cast_at(table.campaign, caster, working, situation, targets, table.dice)
    table.save(*(aim.target for aim in casting.aims), casting.caster)
    caught = [aim.target.id for aim in casting.aims if aim.succeeded]
    if not casting.aims and casting.attempt.succeeded:
        caught = [caster.id]
    willing = [key for key, chosen in intent.answers.items() if chosen is None]
    effect = replace(intent.effect, seen=not (hidden or table.campaign.is_secret(caster)))
    if effect.name == intent.effort.feat:
        effect = replace(effect, name=working.name)
    table.campaign, laid = effects.take_hold_of(table.campaign, casting, effect, caught, willing)
    telling = table.telling()
    views.tell_casting(telling, casting, intent.note)
    held = effect.sustain and table.sheet(caster.id, Character).sustaining is not None
    views.tell_aftermath(telling, casting, laid, held=held, hidden=hidden)
    if effect.sustain and caught and not held:
        views.tell_slipped(telling, casting)
    return telling.reply(hidden=hidden)
