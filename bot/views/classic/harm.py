"""Hits and rest."""

from bot.rules.classic.character import Character, Wound
from bot.rules.classic.harm import UNNAMED, Hits
from bot.views.classic.sheet import tracks
from bot.views.reply import Button, Control, Menu, Telling
from bot.views.text import bold, escape, listed, small


def tell_tracks(telling: Telling, sheet: Character) -> None:
    telling.status(sheet, tracks(sheet))


def offer_hit(telling: Telling, sheet: Character, mark: str) -> None:
    button = Button("Take the hit", "classic.take", {"character": sheet.id, "mark": mark}, "danger")
    if telling.campaign.is_secret(sheet):
        telling.confide(f"A hit waits for {bold(sheet.name)}.")
    telling.detail(sheet, controls=[button])


def name_button(sheet: Character, wound: Wound) -> Button:
    return Button("Name the Wound", "classic.wound.rename", {"character": sheet.id, "name": wound.name}, repeat=True)


def heal_menu(sheet: Character) -> Menu:
    entries = [(f"Heal {wound.name}", wound.name) for wound in sheet.wounds]
    return Menu("Heal a Wound, if the GM agrees", "classic.wound.heal", "name", entries, {"character": sheet.id})


def rest_button(sheet: Character) -> Button:
    return Button("Rest", "classic rest", {"character": sheet.id}, repeat=True)


def tell_hits(telling: Telling, hits: Hits, *, named: bool = False) -> None:
    sheet, name = hits.sheet, bold(hits.sheet.name)
    blows = "a hit" if hits.count == 1 else f"{hits.count} hits"
    telling.event(sheet, f"{name} takes {blows}{'' if sheet.standing else ', and is **taken out**'}.")
    if hits.wounds:
        unnamed = [wound for wound in hits.wounds if wound.name.startswith(UNNAMED)]
        controls: list[Control] = [name_button(sheet, wound) for wound in unnamed[:1]]
        text = "" if unnamed else f"Wounded: {listed(escape(wound.name) for wound in hits.wounds)}"
        telling.detail(sheet, text, controls=controls)
    tell_tracks(telling, sheet)
    if not sheet.standing:
        telling.detail(sheet, small("The GM says what becomes of them. `/classic rest` brings them round."))
    elif not sheet.stamina and len(sheet.wounds) == sheet.wound_slots:
        telling.detail(sheet, small("There is no room for another hit."))
    elif named and not hits.wounds:
        telling.detail(sheet, small("Stamina absorbed it, so it leaves no mark."))
