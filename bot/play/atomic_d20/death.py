"""At death's door."""

from dataclasses import replace

from bot.play.shared import LastBreath
from bot.rules.ask import Ask
from bot.rules.atomic_d20 import death, maneuver, planning
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.death import Choice
from bot.rules.atomic_d20.numbers import read_bonus
from bot.rules.refusal import Refusal
from bot.table.table import Table
from bot.views.atomic_d20 import death as views
from bot.views.reply import Reply, Telling


def spend_breath(table: Table, telling: Telling, sheet: Character, choice: Choice, last: LastBreath, ask: Ask) -> None:
    """`choice` has been through `death.check_choice`."""
    if choice is Choice.RECOVERY:
        _struggle(table, telling, sheet, last.words, ask)
    elif ask.bonus or ask.malus or ask.using or ask.inspired:
        raise Refusal(f"No die is rolled for {choice.label}, so nothing can add to it. Leave the bonuses out.")
    elif choice is Choice.ADRENALINE:
        risen = death.adrenaline(sheet)
        table.save(risen)
        views.tell_adrenaline(telling, risen, last.words, ask)
    else:
        dead, inspired = death.last_words(sheet, _hearers(table, sheet, last.allies))
        table.save(dead, *inspired)
        views.tell_last_words(telling, dead, inspired, last.words, ask)


def _struggle(table: Table, telling: Telling, sheet: Character, words: str | None, ask: Ask) -> None:
    """A `bonus` is care, which lasts. Care that is given between rolls is kept for the next."""
    if ask.bonus:
        sheet = replace(sheet, care=read_bonus(ask.bonus))
    only_care = ask.bonus and not (ask.using or ask.inspired or ask.malus)
    if only_care and death.must_wait(table.campaign, sheet):
        table.save(sheet)
        views.tell_care(telling, sheet, ask.note)
        return
    planned = planning.plan_struggle(sheet, ask)
    struggle = death.fight_for_life(table.campaign, maneuver.spend_boons(sheet, planned), table.dice, planned.bonus)
    table.save(struggle.sheet)
    views.tell_struggle(telling, struggle, planned, words, ask)


def _hearers(table: Table, sheet: Character, allies: str | None) -> list[Character]:
    """An NPC is no ally of the party unless the GM says so."""
    if allies:
        return table.several(allies, Character)
    return [] if table.campaign.is_secret(sheet) else table.campaign.party(Character)


def end_last_turn(table: Table, sheet: Character, breath: int, *, hidden: bool) -> Reply:
    death.require_moment(sheet, breath)
    dead = death.end_last_turn(sheet)
    table.save(dead)
    telling = table.telling()
    views.tell_last_turn_ends(telling, dead)
    return telling.reply(hidden=hidden)
