"""Extraordinary Powers."""

from dataclasses import dataclass, replace

from bot.play.axiom.actions import inflicted
from bot.play.axiom.rolling import opponent, perform, set_up
from bot.play.shared import Spell
from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.axiom.attempt import Effect
from bot.rules.axiom.attributes import places
from bot.rules.axiom.character import PLAYER_SLOTS, Character, Condition, require_able, require_present
from bot.rules.axiom.game import GAME
from bot.rules.axiom.harm import unit_for
from bot.rules.axiom.pool import require_power, with_power
from bot.rules.axiom.setup import Defence, Extras
from bot.rules.refusal import Missing, Refusal
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import small

_REACH = {1: "this scene", 2: "beyond this scene", 3: "the whole setting"}
_EFFECTS = {"attack": Effect.ATTACK, "strain": Effect.ATTACK, "heal": Effect.HEAL}


@dataclass(frozen=True)
class Power:
    magnitude: int
    cost: int
    refund: bool = False
    effect: Effect | None = None
    condition: Condition | None = None
    name: str = ""


def use(
    table: Table, sheet: Character, ask: Ask, extras: Extras, power: Power, target: str | None, defence: Defence
) -> Reply:
    what = f"{power.name}, Magnitude {power.magnitude}" if power.name else f"Magnitude {power.magnitude} power"
    effect = power.effect
    aimed = opponent(table, target)
    if effect is Effect.HEAL:
        if power.condition or defence != Defence():
            raise Refusal("A healing power has no opponent and inflicts nothing. Leave those options out.")
        aimed = aimed or sheet
        require_present(aimed)
        what += f" on {aimed.name}"
        setup = set_up(table, sheet, ask, extras)
    else:
        if power.condition:
            effect = Effect.ATTACK
        setup = set_up(table, sheet, ask, extras, aimed, defence)
    attempt = replace(
        setup.attempt(what),
        pool=with_power(setup.pool, sheet, power.magnitude),
        cost=power.cost,
        refund=power.refund,
        effect=effect,
        target=aimed.id if aimed and effect else None,
        condition=power.condition,
    )
    return perform(table, setup, attempt)


def cast(table: Table, sheet: Character, ask: Ask, spell: Spell) -> Reply:
    """`/cast`, which asks for whatever a power needs and was not given."""
    require_able(sheet)
    require_power(sheet, spell.magnitude or 1)
    effect = _EFFECTS.get(names.key(spell.effect or ""))
    condition = None if effect else inflicted(spell.effect, ask)
    if condition:
        condition = replace(condition, lasts=unit_for(spell.lasts), bears_on=places(table.campaign, spell.hinders))
    elif spell.lasts or spell.hinders:
        raise Refusal("The options lasts and hinders describe a Condition. Name it in effect, such as Dazzled.")
    if not spell.aspect:
        choices = [(f"{name} · {figure}", name) for name, figure in GAME.channels(table.campaign, sheet)]
        raise Missing("Which Attribute does it work through?", "aspect", choices)
    if spell.magnitude is None:
        choices = [(f"Magnitude {at}: {reach}", str(at)) for at, reach in _REACH.items() if at <= sheet.power]
        raise Missing("What Magnitude does the GM give it?", "magnitude", choices)
    if spell.cost is None:
        choices = [(f"{cost} Strain", str(cost)) for cost in range(PLAYER_SLOTS + 2)]
        raise Missing("What cost does the GM ask?", "cost", choices)
    power = Power(spell.magnitude, spell.cost, effect=effect, condition=condition, name=ask.feat)
    asked = replace(ask, feat=spell.aspect)
    reply = use(table, sheet, asked, Extras(option="aspect"), power, spell.target, Defence(spell.defense))
    if spell.target and not spell.effect:
        return reply.plus(small("It marks nothing on the target without an `effect`: Attack, Heal or a Condition."))
    return reply
