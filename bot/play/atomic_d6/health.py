"""Hits, rests and dying."""

from dataclasses import replace

from bot.play import shared
from bot.play.atomic_d6.editing import care
from bot.rules.ask import Ask
from bot.rules.atomic_d6 import death, harm, implants, tiers
from bot.rules.atomic_d6 import rest as rests
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Harm, Life, Severity
from bot.rules.atomic_d6.death import Choice
from bot.rules.atomic_d6.game import KEY
from bot.rules.atomic_d6.pool import Situation
from bot.rules.atomic_d6.traits import hindered
from bot.rules.refusal import Refusal, Way
from bot.table.actions import action
from bot.table.table import Table
from bot.views.atomic_d6 import harm as views
from bot.views.atomic_d6.roll import signed
from bot.views.card import Tone, Verdict
from bot.views.reply import Reply, Telling, told
from bot.views.text import bold, escape, listed, quote, small


def hit(table: Table, telling: Telling, sheet: Character, given: shared.Blow) -> None:
    if given.severity:
        table.require_gm("name a severity")
    severity = Severity(given.severity) if given.severity else None
    blow = harm.Blow(
        Harm.MIND if given.mental else Harm.BODY, severity, given.wound or "", hindered(sheet, given.hinders)
    )
    taken = harm.hits(sheet, blow, given.amount or 1)
    sheet = taken[-1].sheet
    views.tell_hits(telling, taken)
    if given.disables:
        maimed, implant = implants.altered(sheet, given.disables, disabled=True)
        if any(each.wound for each in taken):
            sheet = maimed
            telling.detail(sheet, f"{bold(implant.name)} is disabled.")
        else:
            telling.detail(sheet, small(f"It made no Wound, so {escape(implant.name)} is unharmed."))
    table.save(sheet)
    views.tell_tracks(telling, sheet)


@action("hit.spare", game=KEY)
def spare(table: Table, character: str) -> Reply:
    table.require_gm("spare an NPC")
    sheet = harm.spare(table.sheet(character, Character))
    table.save(sheet)
    telling = table.telling()
    telling.event(sheet, f"{bold(sheet.name)} is spared, and lies **Unconscious**.")
    return telling.reply()


def rest(table: Table, telling: Telling, sheet: Character, pause: shared.Rest, ask: Ask) -> None:
    meal = pause.pause is shared.Pause.MEAL
    situation = Situation(Bonus.read(ask.bonus), inspired=ask.inspired, using=ask.using)
    needed = tiers.any_difficulty(ask.difficulty)
    if meal:
        rations = rests.Rations.POOR if pause.poor_rations else rests.Rations.NORMAL
        rested = rests.eat(
            sheet, rations, table.dice, time_has_passed=pause.later, situation=situation, difficulty=needed
        )
    else:
        rested = rests.sleep(sheet, table.dice, time_has_passed=pause.later, situation=situation, difficulty=needed)
    if not (rested.faces or rested.implants):
        steps = [] if meal else [step for wound in sheet.wounds for step in care(sheet, wound)]
        ways = (Way(step.label, step.args, step.action) for step in steps)
        raise Refusal(views.needless_rest(sheet, meal=meal), *ways)
    table.save(rested.sheet)
    views.tell_rest(telling, rested, ask.note, meal=meal)


def deathroll(table: Table, telling: Telling, sheet: Character, breath: shared.LastBreath, ask: Ask) -> None:
    typed = Choice.CRITICAL if breath.choice == "Miraculous Recovery" else breath.choice
    choice = death.check_choice(sheet, Choice(typed) if typed else None)
    if choice is Choice.CRITICAL:
        _fight_for_life(table, telling, sheet, ask)
        return
    if ask.bonus or ask.using or ask.inspired:
        raise Refusal(f"{choice} rolls nothing, so no bonus can help it. Leave that out.")
    telling.show(sheet)
    if choice is Choice.ADRENALINE:
        sheet = death.adrenaline(sheet)
        table.save(sheet)
        text = f"{bold(sheet.name)} rises on **Adrenaline**: one more turn, right now, with +1 on the next roll."
        telling.say(Verdict(text, Tone.MIXED), quote(breath.words or ask.note), controls=views.last_breath(sheet))
        return
    hearing = table.several(breath.allies, Character) if breath.allies else table.campaign.party(Character)
    sheet, inspired = death.last_words(sheet, hearing)
    table.save(sheet, *inspired)
    telling.show(*inspired)
    telling.say(f"{bold(sheet.name)} speaks **last words**.", quote(breath.words or ask.note))
    telling.say(Verdict(views.death(sheet), Tone.FAILURE))
    if inspired:
        who = listed(escape(ally.name) for ally in inspired)
        telling.say(
            f"For {who}: +1 on one roll, until the next Sequence ends. Spend it from your panel, or with `inspired`."
        )


def _fight_for_life(table: Table, telling: Telling, sheet: Character, ask: Ask) -> None:
    """Care that is given between rolls is kept for the next."""
    if ask.bonus:
        sheet = replace(sheet, care=Bonus.read(ask.bonus))
    if ask.bonus and not death.may_roll(table.campaign, sheet):
        table.save(sheet)
        telling.detail(
            sheet, f"{bold(sheet.name)} is under care: {signed(sheet.care)} on each roll, from their next turn."
        )
        return
    situation = Situation(inspired=ask.inspired, using=ask.using)
    struggle = death.fight_for_life(table.campaign, sheet, situation, table.dice)
    table.save(struggle.sheet)
    views.tell_struggle(telling, struggle, ask.note)


@action("deathroll.care", game=KEY)
def give_care(table: Table, character: str, bonus: str) -> Reply:
    table.require_gm("say what medical care is worth")
    sheet = table.sheet(character, Character)
    if sheet.life not in (Life.DYING, Life.CRITICAL):
        raise Refusal(f"That is out of date: {sheet.name} is no longer fighting for life.")
    sheet = replace(sheet, care=Bonus.read(bonus))
    table.save(sheet)
    return table.about(sheet, f"{bold(sheet.name)} is under care: {signed(sheet.care)} on each roll to survive.")


@action("deathroll.end", game=KEY)
def end_turn(table: Table, character: str) -> Reply:
    sheet = table.controlled(character, Character)
    if sheet.life is not Life.ADRENALINE:
        raise Refusal(f"That is out of date: {sheet.name} is not on a last turn.")
    sheet = death.die(sheet)
    table.save(sheet)
    return told(Verdict(f"The last turn ends. {views.death(sheet)}", Tone.FAILURE))
