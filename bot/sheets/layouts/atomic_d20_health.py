"""Atomic D20's Physical and Mental lines, its Wounds, and whether a character is up and about."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bot.rules import names
from bot.rules.atomic_d20.character import LARGE_BOON, SMALL_BOON, Character, Life, Severity, Wound
from bot.rules.atomic_d20.harm import LOCATIONS
from bot.rules.values import MAX_LINE, Json
from bot.sheets import marks, terms
from bot.sheets.entries import Entry, entries, named
from bot.sheets.layouts import books
from bot.sheets.marks import BRAIN, HEART, LUNG, Mark, Track
from bot.sheets.outline import plain
from bot.sheets.page import Page
from bot.sheets.terms import HINDERS, SIGNED
from bot.sheets.vocabulary import bare
from bot.sheets.writing import Pen

WOUNDS = "wounds"

_STAMINA = 1
_UNITS = 3
_PLACES = {place.lower(): place for place in LOCATIONS.values()}
_TERMS = terms.by_patterns(
    r"(?:(?P<minor>minor)|(?P<major>major))(?: wound)?",
    r"(?P<mental>mental|mind)",
    r"(?P<physical>physical)",
    rf"(?P<location>{'|'.join(_PLACES)})",
    rf"(?P<bonus>{SIGNED})",
    HINDERS,
    r"took (?P<units>[12])",
    r"rested (?P<days>[0-7]) days?",
)
_UNNAMED = re.compile(rf"(Minor|Major) Wound \((mind|{'|'.join(_PLACES.values())})\)(?: \d+)?")


def read(page: Page) -> Json:
    lungs, hearts = _physical(page)
    brains = marks.marks(page, "mental")
    stamina = marks.read_track(page, "stamina", _STAMINA, *lungs)
    hearts += marks.marks(page, "hearts")
    wounds = _wounds(page, hearts, brains)
    body = _track(page, "Hearts", hearts, [wound for wound in wounds if not wound.mental])
    mind = _track(page, "Brains", brains, [wound for wound in wounds if wound.mental])
    return {
        "stamina": stamina.left,
        "max_stamina": stamina.most,
        "hearts": body.left,
        "max_hearts": body.most,
        "brains": mind.left,
        "max_brains": mind.most,
        "wounds": wounds,
        "life": _life(page, body, mind),
    }


def _physical(page: Page) -> tuple[list[Mark], list[Mark]]:
    """Stamina and Hearts. Of four marks or more that do not show which they are, the first is Stamina."""
    found = marks.marks(page, "physical")
    has_stamina = "stamina" in page.pairs or any(mark.track == LUNG for mark in found)
    if not has_stamina and len(found) > _UNITS and found[0].is_drawn and not found[0].track:
        return found[:1], found[1:]
    return [mark for mark in found if mark.track == LUNG], [mark for mark in found if mark.track != LUNG]


def _wounds(page: Page, hearts: list[Mark], brains: list[Mark]) -> list[Wound]:
    """Those that are listed, and those named beside a Heart or a Brain."""
    found = [(entry, False) for entry in entries(page, WOUNDS)]
    for track, mental in ((hearts, False), (brains, True)):
        page.unplaced += [mark.block for mark in track if mark.words and not mark.is_drawn]
        found += [(Entry(mark.words, mark.block), mental) for mark in track if mark.words and mark.is_drawn]
    wounds: list[Wound] = []
    for entry, mental in found:
        entry.name = entry.name if entry.opened_by.exact else entry.name.lstrip("♡♥❤\ufe0f💔 ")
        if not names.key(plain(entry.name)) or not (entry.opened_by.exact or re.search(r"[^\W\d_]", entry.name)):
            page.unplaced.append(entry.opened_by)
            continue
        wound = _wound(entry, page, mental=mental)
        if names.same(wound.name, wounds):
            wound = replace(wound, name=names.unused(wound.name[: MAX_LINE - 4], wounds))
        wounds.append(wound)
    return wounds


def _as_named(name: str) -> Wound:
    """A Wound that still goes by its severity and its place says them in its name."""
    said = _UNNAMED.fullmatch(name)
    if not said:
        return Wound(name=name)
    return Wound(
        name=name, severity=Severity(said[1]), mental=said[2] == "mind", location=_PLACES.get(said[2].lower(), "")
    )


def _usual_figures(severity: Severity, hinders: Sequence[str]) -> tuple[int, int]:
    """What such a Wound takes, and its bane."""
    if severity is Severity.MAJOR:
        return 2, -LARGE_BOON
    return 1, -SMALL_BOON if hinders else 0


def _wound(entry: Entry, page: Page, *, mental: bool) -> Wound:
    stated = {} if _UNNAMED.fullmatch(plain(entry.name)) and not entry.cells else terms.take(entry, _TERMS).fields
    wound = _as_named(named(entry, page)[0])
    books.leave_description(entry, "A Wound", page)
    severity = Severity.MAJOR if "major" in stated else Severity.MINOR if "minor" in stated else wound.severity
    hinders = stated.get("hinders", ())
    units, bane = _usual_figures(severity, hinders)
    bonus = books.bonus_of(stated.get("bonus", ""), wound.name, page)
    if bonus and bonus > 0:
        page.notes.append(f"A Wound never helps, so I left out the {bonus:+} of {wound.name}.")
        bonus = None
    return replace(
        wound,
        severity=severity,
        mental=(mental or wound.mental or "mental" in stated) and "physical" not in stated,
        location=_PLACES.get(stated.get("location", "").lower(), wound.location),
        units=int(stated.get("units", units)),
        bonus=bane if bonus is None else bonus,
        hinders=hinders,
        days=int(stated.get("days", 0)),
    )


def _unheld(most: int, wounds: Sequence[Wound]) -> int:
    return max(most - sum(wound.units for wound in wounds), 0)


def _track(page: Page, title: str, found: list[Mark], wounds: Sequence[Wound]) -> Track:
    """A figure is believed. Marks that do not show what the Wounds took lose that now."""
    track = marks.tally(page, title, found, _UNITS, least=1)
    left = _unheld(track.most, wounds)
    if track.left <= left or any(mark.is_figure and mark.most is not None for mark in found):
        return track
    page.notes.append(f"The Wounds on the sheet leave {left} of {track.most} {title}.")
    return Track(left, track.most)


def _life(page: Page, body: Track, mind: Track) -> Life:
    block = page.value("state")
    stated = next((each for each in Life if block and bare(block.text) == each.value), None)
    if block and stated is None:
        page.unplaced.append(block)
    if stated not in (None, Life.CONSCIOUS) or (body.left and mind.left):
        return stated or Life.CONSCIOUS
    life, track = (Life.CATATONIC, "Brains") if body.left else (Life.DYING, "Hearts")
    page.notes.append(f"With no {track} left, this character is {life}. If not, add the line “State: unconscious”.")
    return life


def labelled(sheet: Character) -> Iterator[tuple[str, str]]:
    """The lines for the top of the sheet, as (label, value)."""
    stamina = Track(sheet.stamina, sheet.max_stamina).drawn(LUNG, "💨")
    hearts = _drawn(Track(sheet.hearts, sheet.max_hearts), [w for w in sheet.wounds if not w.mental], HEART, "💔")
    if "/" in stamina + hearts:
        yield from (("Stamina", stamina), ("Physical", hearts))
    else:
        yield "Physical", f"{stamina} {hearts}"
    yield "Mental", _drawn(Track(sheet.brains, sheet.max_brains), [w for w in sheet.wounds if w.mental], BRAIN, "✗")
    if sheet.life is not Life.CONSCIOUS:
        yield "State", sheet.life.value


def _drawn(track: Track, wounds: Sequence[Wound], full: str, spent: str) -> str:
    return track.drawn(full, spent) if track.left <= _unheld(track.most, wounds) else str(track)


def wound_line(pen: Pen, wound: Wound) -> str:
    """With whatever its name and its severity do not say already."""
    implied = _as_named(wound.name)
    unnamed = bool(_UNNAMED.fullmatch(wound.name))
    units, bane = _usual_figures(wound.severity, wound.hinders)
    stated = [
        "" if unnamed and wound.severity is implied.severity else wound.severity.value,
        "" if wound.mental == implied.mental else "mental" if wound.mental else "physical",
        wound.location if wound.location != implied.location and wound.location in _PLACES.values() else "",
        f"{wound.bonus:+}" if wound.bonus != bane and wound.bonus <= 0 else "",
        terms.list_term("hinders", wound.hinders),
        f"took {wound.units}" if wound.units != units else "",
        f"rested {wound.days} day{'' if wound.days == 1 else 's'}" if wound.days else "",
    ]
    name = pen.line(wound.name)
    if not re.search(r"[^\W\d_]", wound.name):
        name = terms.guarded(name)
    return terms.with_terms(name, stated, None if unnamed else _TERMS)
