"""/cast"""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Annotated

from bot.rules.atomic_d6 import effects, magic, tiers
from bot.rules.atomic_d6.attempt import prepare
from bot.rules.atomic_d6.character import Character, Sustained
from bot.rules.atomic_d6.effects import Effect
from bot.rules.atomic_d6.magic import Working
from bot.rules.atomic_d6.traits import Aspect, hindered
from bot.rules.refusal import Refusal, Way
from bot.table.actions import Option, Suggestions, action, command
from bot.table.table import Table
from bot.views.atomic_d6 import magic as views
from bot.views.reply import Button, Reply
from bot.views.text import bold, quote
from cogs.common.atomic_d6 import GAME, AnyDifficulty, Extra, Hinders, Inspired, Lasts, Malus, Ruling, feats_of
from cogs.common.opposition import Effort, ask_defence, stance, stands, typed_relation
from cogs.common.options import Note, Who, from_sheet, known_characters


class Resist(StrEnum):
    PASSIVE = "passive"
    ACTIVE = "active"


@dataclass(frozen=True)
class Intent:
    """A casting as typed. It is stored with the target's menu."""

    caster: str
    effort: Effort
    base: int | None
    aspect: str | None
    target: str | None
    active: bool
    effect: Effect
    note: str | None


def written(sheet: Character) -> Suggestions:
    return [(spell.name, f"difficulty {spell.difficulty}") for spell in sheet.spells]


_spells = from_sheet(Character, written)
_schools = from_sheet(Character, lambda sheet: [(a.name, a.school) for a in sheet.aspects if a.school])


@command(game=GAME)
def cast(
    table: Table,
    spell: Annotated[str, Option("From your grimoire, or any that you describe", _spells, otherwise="new spell")],
    difficulty: AnyDifficulty = None,
    target: Annotated[str | None, Option("Whom it is cast on", known_characters)] = None,
    defense: Annotated[
        str | None, Option("Their defence (default: they pick it)", feats_of("target", Character))
    ] = None,
    resist: Annotated[Resist, Option("Whether the target rolls (default: passive)")] = Resist.PASSIVE,
    effect: Annotated[str | None, Option("The Aspect that it puts on the target, such as Entangled")] = None,
    sustain: Annotated[bool, Option("Keep it up. You can sustain one spell, and cannot rest meanwhile")] = False,
    lasts: Lasts = None,
    bonus: Extra = None,
    character: Who = None,
    malus: Malus = False,
    relation: Ruling = None,
    inspired: Inspired = False,
    hinders: Hinders = None,
    aspect: Annotated[str | None, Option("The Aspect or school you cast through", _schools)] = None,
    note: Note = None,
) -> Reply:
    """Cast a spell. A Bane costs a Mana and a hit."""
    caster = table.controlled(character, Character)
    victim = table.target(target, Character) if target else None
    if defense and not victim:
        raise Refusal("A defence needs someone to make it. Add a target.")
    bearer = victim if victim and table.reads(victim) else caster
    lasting = Effect(effect or (spell if lasts or hinders else ""), sustain, lasts, hindered(bearer, hinders))
    effort, active = Effort(spell, bonus, malus, relation, inspired), resist is Resist.ACTIVE
    intent = Intent(
        caster.id,
        effort,
        tiers.any_difficulty(difficulty),
        aspect,
        victim.id if victim else None,
        active,
        lasting,
        note,
    )
    working = _begin(table, intent)
    if not victim or victim is caster or victim.incapacity:
        return _resolve(table, intent, None)
    if stands(table, victim, Effort(defense), active=active):
        return _resolve(table, intent, Effort(defense))
    if not table.controls(victim):
        table.require_company("cast at someone")
    telling, args = table.telling(), {"intent": intent}
    telling.say(f"{bold(caster.name)} casts {bold(working.name)} at {bold(victim.name)}.", quote(note))
    ask_defence(telling, victim, "cast.defend", args, Effort(defense), active=active)
    telling.detail(victim, controls=[Button("Don't resist", "cast.defend", args, group="pick")])
    return telling.reply(log=True)


def _begin(table: Table, intent: Intent) -> Working:
    """Everything that can refuse a casting, before anyone is kept waiting and again before the dice."""
    caster, effect = table.sheet(intent.caster, Character), intent.effect
    working = magic.begin(table.campaign, caster, intent.effort.feat or "", intent.base, intent.aspect)
    if effect.sustain:
        effects.require_unburdened(caster)
    if working.base is None and (intent.target or effect.name or effect.sustain or working.paradox):
        ways = (Way(f"Difficulty {number}", {"difficulty": str(number)}) for number in (1, 2, 3, 5))
        raise Refusal(f"{working.name} is not in the grimoire, so it needs a difficulty from the GM.", *ways)
    _ = Sustained(spell=working.name), Aspect(name=effect.name or working.name, hinders=effect.hinders)
    prepare(caster, magic.casting_feat(caster, working.aspect, working.name), intent.effort.situation)
    return working


@action("cast.defend", game=GAME)
def defend(
    table: Table,
    intent: Intent,
    feat: str | None = None,
    ruling: str | None = None,
    bonus: str | None = None,
    inspired: bool = False,
) -> Reply:
    victim = table.require_control(table.sheet(intent.target or "", Character))
    relation = typed_relation(ruling)
    resisting = feat and not victim.incapacity
    return _resolve(table, intent, Effort(feat, bonus, False, relation, inspired) if resisting else None)


def _resolve(table: Table, intent: Intent, defence: Effort | None) -> Reply:
    working, caster = _begin(table, intent), table.sheet(intent.caster, Character)
    victim = table.sheet(intent.target, Character) if intent.target else None
    resisting = stance(table, victim, defence, active=intent.active) if victim and defence else None
    casting = magic.cast(table.campaign, caster, working, intent.effort.situation, resisting, table.dice)
    table.save(casting.caster, *([casting.defence.sheet] if casting.defence else []))
    effect = replace(intent.effect, name=working.name) if intent.effect.name == intent.effort.feat else intent.effect
    bearer = (victim or caster).id
    table.campaign, aspect = effects.take_hold(table.campaign, casting, effect, bearer)
    telling = table.telling()
    views.tell_casting(telling, casting, victim if victim is not caster else None, intent.note)
    held = effect.sustain and table.sheet(caster.id, Character).sustaining is not None
    views.tell_aftermath(telling, casting, table.sheet(bearer, Character), aspect, held=held)
    return telling.reply()
