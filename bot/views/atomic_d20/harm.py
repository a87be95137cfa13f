"""Damage and recovery."""

from bot.rules.atomic_d20.character import DAYS_TO_MEND, Character, Life, Wound
from bot.rules.atomic_d20.harm import Blow, Hit
from bot.rules.atomic_d20.recovery import Pause, Recovery, major_wounds
from bot.views.atomic_d20.controls import last_breath, practice_button, rest_button
from bot.views.atomic_d20.sheet import tracks, wound_age, wound_name, wound_terms
from bot.views.card import Die, Row, Throw, Title, Tone, Verdict, row
from bot.views.reply import Button, Telling
from bot.views.text import bold, count, escape, listed, quote, small


def tell_tracks(telling: Telling, sheet: Character) -> None:
    telling.status(sheet, tracks(sheet))


def is_now(sheet: Character) -> Verdict:
    return Verdict(f"{bold(sheet.name)} is **{sheet.state}**.", Tone.of(sheet.life is Life.CONSCIOUS))


def _blow_name(blow: Blow) -> str:
    words = [] if blow.outright else [str(blow.amount)]
    if blow.nonlethal:
        words.append("nonlethal")
    if blow.mental:
        words.append("mental")
    return " ".join(["Takes", *words, "damage"])


def _wound_line(hit: Hit, wound: Wound) -> Row:
    die = None
    if hit.face is not None:
        die = Throw([Die(hit.face, sides=20)], "attack roll" if hit.blow.location else "d20")
    units = count(wound.units, "Brain" if wound.mental else "Heart")
    return row(wound_name(wound), die, f"takes {units}", wound_terms(wound))


def tell_damage(telling: Telling, hit: Hit, *, hidden: bool) -> None:
    telling.event(hit.sheet, Title(hit.sheet, _blow_name(hit.blow)))
    tell_hit(telling, hit, hidden=hidden)


def tell_hit(telling: Telling, hit: Hit, *, hidden: bool) -> None:
    """What a blow did, under a line that has told of the blow."""
    sheet = hit.sheet
    if hit.wound:
        telling.detail(sheet, _wound_line(hit, hit.wound))
        if not hit.blow.name and sheet.is_able:
            args = {"character": sheet.id, "name": hit.wound.name, "hidden": hidden, "exact": True}
            telling.detail(sheet, controls=[Button(f"Name the Wound: {sheet.name}", "d20 wound", args)])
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
    telling.detail(sheet, controls=last_breath(sheet, hidden=hidden, named=True))


def tell_exertion(telling: Telling, sheet: Character) -> None:
    telling.event(sheet, Title(sheet, "A hard effort"))
    tell_tracks(telling, sheet)
    if not sheet.is_dying:
        telling.detail(sheet, controls=[rest_button(sheet, Pause.HALF_HOUR, named=True)])


def tell_recovery(telling: Telling, recovery: Recovery) -> None:
    sheet = recovery.sheet
    if recovery.healed:
        telling.detail(sheet, f"{wound_name(recovery.healed)} is healed.")
        _tell_units_held(telling, recovery, recovery.healed)
    if recovery.woke:
        telling.event(sheet, is_now(sheet))
    tell_tracks(telling, sheet)


def _tell_units_held(telling: Telling, recovery: Recovery, healed: Wound) -> None:
    sheet = recovery.sheet
    left, most = (sheet.brains, sheet.max_brains) if healed.mental else (sheet.hearts, sheet.max_hearts)
    if recovery.regained < healed.holds and left < most:
        telling.detail(
            sheet, small(f"Wounds that are still open hold the other {'Brains' if healed.mental else 'Hearts'}.")
        )


def _tell_mending(telling: Telling, sheet: Character) -> None:
    """The book leaves it to the GM whether a Major Wound heals after its week, later or never."""
    wounds = major_wounds(sheet)
    if not wounds:
        return
    oldest = max(wounds, key=lambda wound: wound.days)
    if oldest.days < DAYS_TO_MEND:
        telling.detail(sheet, small(f"{escape(oldest.name)} has {wound_age(oldest)}. Then the GM says if it heals."))
        return
    args = {"character": sheet.id, "wound": oldest.name, "exact": True}
    heal = Button(f"Heal it (GM): {sheet.name}", "d20 heal", args)
    telling.detail(sheet, f"{bold(oldest.name)} has had its week. The GM says if it heals.", controls=[heal])


def tell_healing(telling: Telling, recovery: Recovery) -> None:
    telling.detail(recovery.sheet, Title(recovery.sheet, "Healing"))
    tell_recovery(telling, recovery)


def tell_rest(telling: Telling, recovery: Recovery, pause: Pause, note: str | None) -> None:
    sheet = recovery.sheet
    telling.event(sheet, Title(sheet, f"Rests for {pause.label}"))
    # When several rest together, the note is for all of them.
    if quote(note) not in telling.everything():
        telling.event(sheet, quote(note))
    tell_recovery(telling, recovery)
    if lapsed := [escape(boon.name) for boon in recovery.before.boons]:
        telling.detail(sheet, small(f"Lapsed unspent: {listed(lapsed)}"))
    if recovery.ended:
        telling.detail(sheet, small(f"Over by now: {listed(map(escape, recovery.ended))}"))
    if pause is Pause.DAY:
        _tell_mending(telling, sheet)
        telling.detail(sheet, controls=[practice_button(sheet, named=True)])
