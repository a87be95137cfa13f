"""Hits and rest."""

from bot.rules import wounds
from bot.rules.classic.character import Character, State, Wound
from bot.rules.classic.harm import Hits
from bot.views.card import Title, Tone, Verdict
from bot.views.classic.sheet import tracks, wound_line
from bot.views.reply import Button, Menu, Telling
from bot.views.text import bold, listed, quote, small


def offer_hit(telling: Telling, sheet: Character, mark: str) -> None:
    button = Button("Take the hit", "classic.take", {"character": sheet.id, "mark": mark}, "danger")
    if telling.campaign.is_secret(sheet):
        telling.confide(f"A hit waits for {bold(sheet.name)}.")
    telling.detail(sheet, controls=[button])


def offer_exertion(telling: Telling, sheet: Character) -> None:
    telling.detail(sheet, small("The GM says what the fight cost."))
    if sheet.stamina:
        telling.detail(sheet, controls=[Button("Spend a Stamina", "classic exert", {"character": sheet.id})])


def name_button(sheet: Character, wound: Wound) -> Button:
    args = {"character": sheet.id, "name": wound.name}
    return Button(f"Name the Wound: {sheet.name}", "classic.wound.rename", args, repeat=True)


def heal_menu(sheet: Character) -> Menu:
    entries = [(f"Heal {wound.name}", wound.name) for wound in sheet.wounds]
    label = f"{sheet.name}: heal a Wound, if the GM agrees"
    return Menu(label, "classic.wound.heal", "name", entries, {"character": sheet.id})


def rest_button(sheet: Character) -> Button:
    return Button("Rest", "classic rest", {"character": sheet.id}, repeat=True)


def come_round_button(sheet: Character) -> Button:
    return Button("Come round", "classic rest", {"character": sheet.id}, repeat=True)


def fate_menu(sheet: Character, *, hidden: bool) -> Menu:
    entries = [(f"Get {sheet.name} back up", State.STANDING.value), (f"Kill {sheet.name}", State.DEAD.value)]
    args = {"character": sheet.id, "hidden": hidden}
    return Menu(f"GM: what becomes of {sheet.name}", "classic.fate", "state", entries, args)


def tell_hits(telling: Telling, hits: Hits, *, described: bool = False, hidden: bool = False) -> None:
    """`described` says that a Wound was expected."""
    sheet = hits.sheet
    telling.event(sheet, Title(sheet, "takes a hit" if hits.count == 1 else f"takes {hits.count} hits"))
    if not sheet.standing:
        telling.event(sheet, Verdict("**Taken out**", Tone.FAILURE))
    telling.status(sheet, tracks(sheet))
    unnamed = [wound for wound in hits.wounds if wounds.is_unnamed(wound)]
    if unnamed:
        telling.detail(sheet, controls=[name_button(sheet, unnamed[0])])
    elif hits.wounds:
        telling.detail(sheet, f"Wounded: {listed(map(wound_line, hits.wounds))}")
    if not sheet.standing:
        advice = small("The GM says what becomes of them. A rest brings them round.")
        telling.detail(sheet, advice, controls=[fate_menu(sheet, hidden=hidden), come_round_button(sheet)])
    elif not sheet.stamina and len(sheet.wounds) == sheet.wound_slots:
        telling.detail(sheet, small("There is no room for another hit."))
    elif described and not hits.wounds:
        telling.detail(sheet, small("Stamina absorbed it, so it leaves no mark."))


def tell_fate(telling: Telling, sheet: Character) -> None:
    telling.event(sheet, Title(sheet, "gets back up" if sheet.standing else "is dead"))
    if not sheet.standing:
        telling.event(sheet, Verdict("**Killed**", Tone.FAILURE))
    telling.status(sheet, tracks(sheet))


def tell_rest(telling: Telling, before: Character, after: Character, note: str | None) -> None:
    title = Title(after, "rests" if before.standing else "rests, and comes round")
    controls = [heal_menu(after)] if after.wounds else []
    telling.detail(after, title, quote(note), tracks(after), controls=controls)
