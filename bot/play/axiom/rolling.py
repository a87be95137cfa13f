"""The steps that every Action Roll goes through, and the buttons on its reply."""

from dataclasses import replace

from bot.rules.ask import Ask
from bot.rules.axiom import attempt as attempts
from bot.rules.axiom import reroll as rerolls
from bot.rules.axiom.attempt import Attempt, Outcome
from bot.rules.axiom.calls import Groups, counted
from bot.rules.axiom.character import Character, require_able, require_present
from bot.rules.axiom.growth import change_points
from bot.rules.axiom.reroll import Latest, Standing
from bot.rules.axiom.setup import Defence, Extras, Setup, prepare
from bot.rules.refusal import NotAllowed
from bot.rules.values import new_id
from bot.table.table import Table
from bot.views.axiom import roll as views
from bot.views.axiom.sheet import points
from bot.views.reply import Reply, Telling, seen_by, told
from bot.views.text import bold, dots, escape, listed, small


def roller(table: Table, character: str | None) -> Character:
    sheet = table.controlled(character, Character)
    require_able(sheet)
    return sheet


def opponent(table: Table, typed: str | None) -> Character | None:
    return table.target(typed, Character) if typed else None


def set_up(
    table: Table,
    sheet: Character,
    ask: Ask,
    extras: Extras | None = None,
    foe: Character | None = None,
    defence: Defence | None = None,
    *,
    default: int | None = None,
    attack: bool = False,
) -> Setup:
    """`prepare`, within what the caller may say of the other side."""
    require_able(sheet)
    if foe and defence and (defence.bonus or defence.malus) and not table.controls(foe):
        raise NotAllowed(f"Only whoever plays {foe.name} can give the defence a bonus or a malus. Leave that out.")
    return prepare(
        table.campaign, sheet, ask, extras, foe, defence, default=default, attack=attack, secrets=table.is_gm
    )


def roll(table: Table, telling: Telling, setup: Setup, attempt: Attempt) -> bool:
    """Roll, save what follows and tell of it. Returns whether it succeeded."""
    outcome = attempts.resolve(table.campaign, attempt, table.dice)
    if attempt.unseen:
        views.tell_outcome(telling, outcome, None, None)
    else:
        _land(table, telling, attempts.wear_out(outcome, list(setup.side.gear), table.dice))
    if setup.lacking:
        telling.detail(outcome.sheet, small(f"Rolled without {listed(map(escape, setup.lacking))}"))
    return outcome.roll.result.succeeds


def perform(table: Table, setup: Setup, attempt: Attempt) -> Reply:
    """A roll that is a whole reply."""
    telling = table.telling()
    roll(table, telling, setup, attempt)
    return telling.reply(hidden=attempt.hidden)


def _land(table: Table, telling: Telling, outcome: Outcome, earlier: Standing | None = None) -> None:
    sheet = outcome.sheet
    eventful = outcome.campaign != table.campaign
    if eventful:
        table.campaign = outcome.campaign
    if not sheet.is_npc:
        table.save(rerolls.marked(table.campaign, sheet.id, new_id(), eventful=eventful))
        if not eventful:
            table.keep_out_of_undo()
    views.tell_outcome(telling, outcome, rerolls.standing(outcome, table.record(Latest)), earlier)
    _count_for_the_group(table, telling, outcome)


def _count_for_the_group(table: Table, telling: Telling, outcome: Outcome) -> None:
    groups = table.record(Groups)
    group = groups.get(outcome.attempt.group)
    if group is None:
        return
    group = counted(group, outcome.sheet.id, made_it=outcome.roll.result.succeeds)
    table.save(groups.having(group))
    if results := group.results(table.campaign):
        tell = telling.confide if outcome.attempt.secret else telling.say
        tell(views.group_verdict(results))


def reroll(table: Table, stood: Standing) -> Reply:
    sheet = table.require_control(table.sheet(stood.attempt.sheet, Character))
    telling = table.telling()
    _land(table, telling, rerolls.reroll(table.campaign, stood, table.dice), stood)
    reply = telling.reply(hidden=stood.attempt.hidden)
    if stood.attempt.hidden:
        return replace(reply, update=True)
    # The old message would go on telling of harm that no longer happened. An edit notifies nobody, so the new roll
    # follows as a message of its own.
    struck_out = told(views.replaced(sheet, stood))
    after = replace(reply, aside=None)
    return replace(struck_out, aside=reply.aside, after=after, update=True, log=reply.text, shows=reply.shows)


def reward(table: Table, sheet_id: str, *, point: bool, hidden: bool) -> Reply:
    """What a pair of 6s earns. It stays owed, however many rolls have come since."""
    lucky = table.require_control(table.sheet(sheet_id, Character))
    require_present(lucky)
    if point:
        lucky = change_points(lucky, 1)
        table.save(lucky)
        text = dots(f"{bold(lucky.name)} takes a point", points(lucky))
    else:
        text = f"{bold(lucky.name)} takes a **Story Advantage**: say what else goes their way."
    return Reply(text, audience=seen_by(hidden=hidden), log=True)
