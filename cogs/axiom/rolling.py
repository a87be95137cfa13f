"""The steps that every Action Roll goes through, and the buttons on its reply."""

from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.axiom import attempt as attempts
from bot.rules.axiom import reroll as rerolls
from bot.rules.axiom.attempt import Attempt, Outcome
from bot.rules.axiom.attributes import BODY, attribute_called
from bot.rules.axiom.character import Character, require_able, require_present
from bot.rules.axiom.game import KEY
from bot.rules.axiom.growth import change_points
from bot.rules.axiom.pool import Pool, Side, edges, guards, opposed, pool_for, wielded
from bot.rules.axiom.reroll import Latest, Standing
from bot.rules.axiom.tables import read_difficulty
from bot.rules.refusal import Refusal
from bot.rules.values import new_id
from bot.table.actions import action
from bot.table.table import Table
from bot.views.axiom import roll as views
from bot.views.axiom.sheet import points
from bot.views.reply import Reply, seen_by
from bot.views.text import bold, dots
from cogs.axiom.options import visible_edges

_EDGE = "Talent, Skillset or Condition"


@dataclass(frozen=True)
class Opposition:
    """The options that describe an opponent, as typed."""

    name: str | None
    attribute: str | None = None
    using: str | None = None
    item: str | None = None


def roller(table: Table, character: str | None) -> Character:
    sheet = table.controlled(character, Character)
    require_able(sheet)
    return sheet


def own_side(
    table: Table, sheet: Character, attribute: str | None, using: str | None, item: str | None, default: int = BODY
) -> Side:
    chosen = attribute_called(table.campaign, attribute, default)
    return Side(sheet, chosen, names.find_each(using, edges(sheet), _EDGE), wielded(sheet, item))


def own_pool(side: Side, difficulty: str | None, favorable: int, unfavorable: int) -> Pool:
    return pool_for(side, read_difficulty(difficulty) if difficulty else None, favorable, unfavorable)


def oppose(table: Table, side: Side, pool: Pool, typed: Opposition) -> tuple[Pool, Character | None]:
    """The pool once an opponent is counted, and that opponent."""
    if not typed.name:
        if typed.attribute or typed.using or typed.item:
            raise Refusal("Those options describe an opponent. Name the opponent too.")
        return pool, None
    foe = table.target(typed.name, Character)
    if foe.id == side.sheet.id:
        raise Refusal(f"{foe.name} cannot be on both sides. Name someone else.")
    if not foe.in_play:
        raise Refusal(f"{foe.name} is already out of the fight. Name someone else.")
    if typed.item and not table.reads(foe):
        raise Refusal(f"Only a GM can name the items of {foe.name}. Leave that out: its guard counts by itself.")
    attribute = attribute_called(table.campaign, typed.attribute, side.attribute.at)
    using = names.find_each(typed.using, visible_edges(table, foe), _EDGE if table.reads(foe) else "known Condition")
    gear = wielded(foe, typed.item) or guards(foe)
    return opposed(pool, Side(foe, attribute, using, gear)), foe


def titled(side: Side, what: str = "", foe: Character | None = None) -> str:
    return dots(what, side.attribute.name + (f" against {foe.name}" if foe else ""))


def perform(table: Table, side: Side, attempt: Attempt) -> Reply:
    outcome = attempts.resolve(table.campaign, attempt, table.dice)
    return _land(table, attempts.wear_out(outcome, list(side.gear), table.dice))


def _land(table: Table, outcome: Outcome, earlier: Standing | None = None) -> Reply:
    sheet, eventful = outcome.sheet, outcome.campaign != table.campaign
    if eventful:
        table.campaign = outcome.campaign
    if not sheet.is_npc:
        table.save(rerolls.marked(table.campaign, sheet.id, new_id(), eventful=eventful))
        if not eventful:
            table.keep_out_of_undo()
    telling = table.telling()
    views.tell_outcome(telling, outcome, rerolls.standing(outcome, table.record(Latest)), earlier)
    return telling.reply(hidden=outcome.attempt.hidden)


@action("axiom.reroll", game=KEY)
def reroll(table: Table, stood: Standing) -> Reply:
    sheet = table.require_control(table.sheet(stood.attempt.sheet, Character))
    reply = _land(table, rerolls.reroll(table.campaign, stood, table.dice), stood)
    if stood.attempt.hidden:
        return replace(reply, update=True)
    # The old message would go on telling of harm that no longer happened. An edit notifies nobody, so the new roll
    # follows as a message of its own.
    after = replace(reply, aside=None)
    return Reply(views.replaced(sheet, stood), aside=reply.aside, after=after, update=True, log=reply.text)


@action("axiom.reward", game=KEY)
def reward(table: Table, sheet: str, point: bool, hidden: bool = False) -> Reply:
    """What a pair of 6s earns. It stays owed, however many rolls have come since."""
    lucky = table.require_control(table.sheet(sheet, Character))
    require_present(lucky)
    if point:
        lucky = change_points(lucky, 1)
        table.save(lucky)
        text = dots(f"{bold(lucky.name)} takes a point", points(lucky))
    else:
        text = f"{bold(lucky.name)} takes a **Story Advantage**: say what else goes their way."
    return Reply(text, audience=seen_by(hidden=hidden), log=True)
