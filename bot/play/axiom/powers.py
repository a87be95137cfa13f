"""Extraordinary Powers."""

from dataclasses import dataclass, replace

from bot.play.axiom.rolling import opponent, perform, set_up
from bot.play.shared import Spell, span
from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.axiom.attempt import Effect
from bot.rules.axiom.attributes import places
from bot.rules.axiom.character import PLAYER_SLOTS, Character, Condition, require_able, require_present
from bot.rules.axiom.game import GAME
from bot.rules.axiom.harm import lasting
from bot.rules.axiom.pool import require_power, with_power
from bot.rules.axiom.refund import Refund, refunded
from bot.rules.axiom.setup import Defence, Extras
from bot.rules.refusal import Missing, Refusal
from bot.table.table import Table
from bot.views.axiom.harm import tell_track
from bot.views.reply import Reply
from bot.views.text import bold

_REACH = {1: "this scene", 2: "beyond this scene", 3: "the whole setting"}
_EFFECTS = {"attack": Effect.ATTACK, "strain": Effect.ATTACK, "heal": Effect.HEAL, "none": None}
_HINDERS = "hinderingcondition"
_HELPS = "helpingcondition"
"""The form has no room for a Condition's name, so these two stand for the name of the power."""
AIMS = (
    ("Attack: deal 1 Strain", "Attack"),
    ("Heal: clear 1 Strain", "Heal"),
    ("Hinder: a Condition named after the power", _HINDERS),
    ("Help: a Condition named after the power", _HELPS),
    ("Nothing on their sheet", "none"),
)
COSTS = tuple((f"{cost} Strain", str(cost)) for cost in range(PLAYER_SLOTS + 2))


@dataclass(frozen=True)
class Power:
    magnitude: int
    cost: int
    refund: bool = False
    effect: Effect | None = None
    condition: Condition | None = None
    name: str = ""
    refund_open: bool = False


def use(
    table: Table, sheet: Character, ask: Ask, extras: Extras, power: Power, target: str | None, defence: Defence
) -> Reply:
    what = f"{power.name}, Magnitude {power.magnitude}" if power.name else f"Magnitude {power.magnitude} power"
    effect = power.effect
    aimed = opponent(table, target)
    condition = power.condition
    if effect in (Effect.HEAL, Effect.HELP):
        _check_willing(power, defence)
        if condition:
            condition = replace(condition, positive=True)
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
        condition=condition,
        refund_open=power.refund_open,
    )
    return perform(table, setup, attempt)


def _check_willing(power: Power, defence: Defence) -> None:
    if power.effect is Effect.HEAL and (power.condition or defence != Defence()):
        raise Refusal("A healing power has no opponent and inflicts nothing. Leave those options out.")
    if defence != Defence():
        raise Refusal("A power that helps has no opponent. Leave the defence out.")
    if power.effect is Effect.HELP and not power.condition:
        raise Refusal("A power that helps leaves a positive Condition. Name it in condition, such as Hasted.")


def cast(table: Table, sheet: Character, ask: Ask, spell: Spell) -> Reply:
    """`/cast`, which asks for whatever a power needs and was not given."""
    require_able(sheet)
    require_power(sheet, spell.magnitude or 1)
    effect, condition = _effect_of(table, ask, spell)
    if not spell.aspect:
        choices = [(f"{name} · {figure}", name) for name, figure in GAME.channels(table.campaign, sheet)]
        raise Missing("Which Attribute does it work through?", "aspect", choices)
    if spell.magnitude is None:
        choices = [(f"Magnitude {at}: {reach}", str(at)) for at, reach in _REACH.items() if at <= sheet.power]
        raise Missing("What Magnitude does the GM give it?", "magnitude", choices)
    if spell.cost is None:
        raise Missing("What cost does the GM ask?", "cost", COSTS)
    power = Power(spell.magnitude, spell.cost, effect=effect, condition=condition, name=ask.feat, refund_open=True)
    asked = replace(ask, feat=spell.aspect)
    return use(table, sheet, asked, Extras(option="aspect"), power, spell.target, Defence(spell.defense))


def _effect_of(table: Table, ask: Ask, spell: Spell) -> tuple[Effect | None, Condition | None]:
    typed = names.key(spell.effect or "none")
    if spell.effect and typed not in _EFFECTS:
        helped = places(table.campaign, spell.helps)
        hindered = places(table.campaign, spell.hinders)
        if helped and hindered:
            raise Refusal("A Condition either helps or hinders. Leave one of those out.")
        name = ask.feat if typed in (_HINDERS, _HELPS) else spell.effect
        condition = Condition(name=name, evident=not ask.hidden, bears_on=helped or hindered)
        effect = Effect.HELP if helped or typed == _HELPS else Effect.ATTACK
        return effect, lasting(condition, span(spell.lasts, spell.beats), spell.beats)
    if spell.lasts or spell.beats or spell.hinders or spell.helps:
        raise Refusal(
            "The options lasts, beats, hinders and helps describe a Condition. Name it in effect, such as Dazzled."
        )
    if spell.target and not spell.effect:
        raise Missing("What does it do to the target?", "effect", AIMS)
    return _EFFECTS[typed], None


def refund(table: Table, sheet_id: str, offer: Refund, *, hidden: bool) -> Reply:
    table.require_gm("refund the cost of a power")
    sheet = refunded(table.sheet(sheet_id, Character), offer)
    table.save(sheet)
    telling = table.telling()
    tell_track(telling, sheet, f"{bold(sheet.name)} is refunded the cost of the power")
    return telling.reply(hidden=hidden)
