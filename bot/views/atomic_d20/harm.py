"""Damage, dying and recovery."""

from collections.abc import Sequence

from bot.rules.atomic_d20.character import SMALL_BOON, Character, Life, Wound
from bot.rules.atomic_d20.death import SURVIVES, WAKES, Choice, Struggle
from bot.rules.atomic_d20.harm import Blow, Hit
from bot.rules.atomic_d20.odds import WAKING
from bot.rules.atomic_d20.recovery import Pause, Recovery
from bot.views.atomic_d20.controls import last_breath, practice_button
from bot.views.atomic_d20.sheet import tracks, wound_name
from bot.views.reply import Button, Telling
from bot.views.text import bold, count, dots, escape, listed, percent, quote, small


def tell_tracks(telling: Telling, sheet: Character) -> None:
    telling.status(sheet, tracks(sheet))


def is_now(sheet: Character) -> str:
    return f"{bold(sheet.name)} is **{sheet.state}**."


def blow_line(sheet: Character, blow: Blow) -> str:
    return f"{bold(sheet.name)} takes {blow.amount}{' nonlethal' * blow.nonlethal}{' mental' * blow.mental} damage."


def _units(wound: Wound) -> str:
    return count(wound.units, "Brain" if wound.mental else "Heart")


def _wound_line(hit: Hit, wound: Wound) -> str:
    die = "" if hit.face is None else f"{'attack roll' if hit.blow.location else 'd20'} **{hit.face}**"
    bane = f"{wound.bonus:+} when named in `using`" * bool(wound.bonus)
    return dots(wound_name(wound), die, f"takes {_units(wound)}", bane)


def tell_hit(telling: Telling, hit: Hit, *, hidden: bool) -> None:
    sheet, wound = hit.sheet, hit.wound
    if wound:
        args = {"character": sheet.id, "name": wound.name, "hidden": hidden}
        naming = [Button("Name the Wound", "d20 wound", args)] * (not hit.blow.name and sheet.is_able)
        telling.detail(sheet, _wound_line(hit, wound), controls=naming)
    elif hit.absorbed:
        telling.detail(sheet, "Stamina takes it, so it leaves no mark.")
    else:
        telling.detail(sheet, f"There are no {'Brains' if hit.blow.mental else 'Hearts'} left to take.")
    tell_tracks(telling, sheet)
    if sheet.life is not Life.CONSCIOUS:
        telling.event(sheet, is_now(sheet))
    if hit.felled and sheet.life is Life.DYING:
        who = "GM" if hidden or telling.campaign.is_secret(sheet) else telling.wait_for(sheet)
        options = "Inspire the others, take one more turn, or fight for life on a d20 each turn."
        telling.detail(sheet, f"{who}, how are the last breaths spent?", small(options))
    telling.detail(sheet, controls=last_breath(sheet, hidden=hidden))


def tell_struggle(telling: Telling, struggle: Struggle, *, hidden: bool) -> None:
    sheet = struggle.sheet
    outcome = {
        Life.CONSCIOUS: f"{bold(sheet.name)} comes round, **conscious** again.",
        Life.CLINGING: f"{bold(sheet.name)} survives this turn, still **dying**. Roll again on the next.",
    }.get(sheet.life) or is_now(sheet)
    telling.event(sheet, bold(f"{sheet.name} · {Choice.RECOVERY}"), f"d20 **{struggle.face}**", outcome)
    if sheet.life is Life.CONSCIOUS:
        tell_tracks(telling, sheet)
    elif sheet.life is Life.CLINGING:
        odds = f"Each roll needs {SURVIVES} to hold on and {WAKES} to wake · {percent(WAKING)} chance in the end"
        telling.detail(sheet, small(odds), controls=last_breath(sheet, hidden=hidden))
    else:
        telling.event(sheet, small(f"Holding on needed {SURVIVES} or more."))


def tell_adrenaline(telling: Telling, sheet: Character, words: str | None, *, hidden: bool) -> None:
    text = f"{bold(sheet.name)} rises on **Adrenaline**: one more turn, right now, with +{SMALL_BOON} on the next roll."
    telling.event(sheet, text, quote(words))
    telling.detail(sheet, small("When the turn ends, so does the life."), controls=last_breath(sheet, hidden=hidden))


def tell_last_words(telling: Telling, sheet: Character, inspired: Sequence[Character], words: str | None) -> None:
    telling.event(sheet, f"{bold(sheet.name)} speaks **last words**.", quote(words), is_now(sheet))
    boon = f"a +{SMALL_BOON} boon for one roll in this Scene. Name `Last words` in `using` to spend it."
    secret = [escape(ally.name) for ally in inspired if telling.campaign.is_secret(ally)]
    players = [escape(ally.name) for ally in inspired if not telling.campaign.is_secret(ally)]
    if players:
        telling.say(f"For {listed(players)}: {boon}")
    if secret:
        telling.confide(f"For {listed(secret)}: {boon}")


def tell_recovery(telling: Telling, recovery: Recovery) -> None:
    sheet = recovery.sheet
    if recovery.healed:
        telling.detail(sheet, f"{wound_name(recovery.healed)} is healed.")
    if recovery.woke:
        telling.event(sheet, is_now(sheet))
    tell_tracks(telling, sheet)


def tell_rest(telling: Telling, recovery: Recovery, pause: Pause, *, alone: bool) -> None:
    sheet = recovery.sheet
    telling.event(sheet, f"{bold(sheet.name)} rests for {pause.label}.")
    tell_recovery(telling, recovery)
    if lapsed := [escape(boon.name) for boon in recovery.before.boons]:
        telling.detail(sheet, small(f"Lapsed unspent: {listed(lapsed)}"))
    if pause is Pause.DAY and sheet.wounds and not recovery.healed:
        telling.detail(sheet, small("What is left needs a week or more, then a GM's `/d20 heal`."))
    if pause is Pause.DAY and alone:
        telling.detail(sheet, controls=[practice_button(sheet)])
