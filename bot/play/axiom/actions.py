"""Action Rolls with something at stake: attacks, hazards, healing and moves."""

from dataclasses import replace

from bot.play.axiom.rolling import opponent, perform, set_up
from bot.rules import order as turns
from bot.rules.ask import Ask
from bot.rules.axiom import harm, movement
from bot.rules.axiom.attempt import Effect
from bot.rules.axiom.attributes import AGILITY, BODY, MIND
from bot.rules.axiom.character import Character, Condition, require_present
from bot.rules.axiom.game import GAME
from bot.rules.axiom.setup import Defence, Extras
from bot.rules.axiom.tables import Band
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way
from bot.rules.turns import has_rolled
from bot.table.table import Table
from bot.views.reply import Reply
from bot.views.text import bold, quote, small

_MOST_WAYS = 10


def inflicted(name: str | None, ask: Ask) -> Condition | None:
    return Condition(name=name, evident=not ask.hidden) if name else None


def action(table: Table, sheet: Character, ask: Ask, extras: Extras, against: str | None, defence: Defence) -> Reply:
    setup = set_up(table, sheet, ask, extras, opponent(table, against), defence)
    return perform(table, setup, setup.attempt())


def attack(
    table: Table,
    sheet: Character,
    ask: Ask,
    extras: Extras,
    target: str | None,
    defence: Defence,
    condition: str | None = None,
) -> Reply:
    foe = opponent(table, target)
    distance = extras.distance or movement.apart(table.record(Order), sheet, foe)
    setup = set_up(table, sheet, ask, replace(extras, distance=distance), foe, defence, default=BODY, attack=True)
    attempt = replace(
        setup.attempt("Attack"),
        effect=Effect.ATTACK,
        target=foe.id if foe else None,
        condition=inflicted(condition, ask),
    )
    return perform(table, setup, attempt)


def hazard(
    table: Table, sheet: Character, ask: Ask, extras: Extras, strain: int | None, condition: str | None
) -> Reply:
    setup = set_up(table, sheet, ask, extras)
    risk = harm.at_risk(strain, inflicted(condition, ask))
    return perform(table, setup, replace(setup.attempt("Hazard"), risk=risk))


def heal(table: Table, sheet: Character, ask: Ask, extras: Extras, target: str | None) -> Reply:
    patient = table.target(target, Character) if target else sheet
    require_present(patient)
    if table.reads(patient):
        harm.require_hurt(patient)
    setup = set_up(table, sheet, ask, extras, default=MIND)
    if not setup.skilled:
        traits = [trait.name for trait in sheet.traits[:_MOST_WAYS]]
        ways = (Way(name, {"using": f"{ask.using}, {name}" if ask.using else name}) for name in traits)
        raise Refusal("Healing takes a Talent or Skillset that fits. Without one, Strain clears in downtime.", *ways)
    attempt = replace(setup.attempt(f"Healing {patient.name}"), effect=Effect.HEAL, target=patient.id)
    return perform(table, setup, attempt)


def move(table: Table, sheet: Character, ask: Ask, extras: Extras, to: str) -> Reply:
    order = table.record(Order)
    route = movement.route(order, sheet, to)
    if route.distance is Band.FAR:
        if not table.is_gm:
            movement.require_unmoved(route, sheet)
        setup = set_up(table, sheet, ask, extras, default=AGILITY)
        return perform(table, setup, replace(setup.attempt("Far move"), dash=route.dash(order)))
    if ask.hidden and route.fighter and route.end != route.start:
        raise Refusal("That move needs no roll, and everyone sees the turn order. Leave out hidden.")
    telling = table.telling()
    if route.distance is Band.IMMEDIATE:
        telling.event(sheet, f"{bold(sheet.name)} moves within Immediate distance, and can still act.")
    else:
        where = ""
        if route.fighter:
            moved = turns.move(
                route.fighter, route.end, sheet.name, GAME.moves_in_a_beat, freely=table.is_gm, advice=movement.LATER
            )
            table.save(order.having(moved))
            where = f" to {bold(route.place)}"
        telling.event(sheet, f"{bold(sheet.name)} moves{where}.", small("A Short distance takes the whole turn."))
        if has_rolled(table.campaign, sheet):
            telling.event(sheet, small("They have already rolled on this one, so the GM says whether both fit."))
    telling.event(sheet, quote(ask.note))
    return telling.reply(hidden=ask.hidden, log=True)
