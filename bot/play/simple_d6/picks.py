"""The fields that Simple D6's forms share."""

from collections.abc import Iterable, Sequence

from bot.play import fields
from bot.rules.modifiers import Applies, nameable
from bot.rules.sheet import Sheet
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import Character
from bot.rules.simple_d6.modifiers import Arena, bearing_on
from bot.rules.simple_d6.powers import MENU, Purchase, read_effects
from bot.rules.simple_d6.tables import Grade, Weapon
from bot.table.table import Table
from bot.views.modifiers import figure
from bot.views.reply import Box
from bot.views.simple_d6 import phrases
from bot.views.simple_d6.roll import signed
from bot.views.text import dots

NOTHING_HELPS = "Nothing helps"
_MAJOR_PP = 3
_REPEATED = (
    *("Stun for 2 turns", "Guard for 2 turns", "Ward for 2 turns", "Other for 2 turns", "Haste x2", "Mines x2"),
    *("Boost x2", "Empower x2", "Empower x3", "Empower for 3 turns", "Pierce x2", "Heal x2", "Heal x3"),
    *("Bleed for 2 turns", "Bleed for 3 turns", "Bleed for 4 turns", "Shield x2", "Shield x3", "Thorns x3"),
)
_PURCHASES = [
    bought
    for trick in MENU
    for bought in (Purchase(name=trick), *(read_effects(each)[0] for each in _REPEATED))
    if bought.name is trick
]


def number(option: str, label: str, offered: Iterable[int], now: int | None = None) -> Box:
    """With no `now`, it may be left empty."""
    picked = [] if now is None else [now]
    choices = [(str(each), str(each)) for each in sorted({*offered, *picked})]
    return fields.pick(option, label, choices, *map(str, picked), required=bool(picked))


def penalty(option: str = "penalty") -> Box:
    return number(option, "Point Penalty", range(5), 0)


def who(option: str, label: str, sheets: Sequence[Sheet], *, required: bool = True) -> Box:
    return fields.pick(option, label, fields.people(sheets[: fields.MOST_CHOICES]), many=True, required=required)


def named(option: str, label: str, offered: Iterable[str], now: str = "") -> Box:
    """With no `now`, it may be left empty."""
    choices = [(each, each) for each in offered]
    return fields.pick(option, label, choices, *filter(None, [now]), required=bool(now))


def own_aspect(option: str, label: str, sheet: Character, now: str = "") -> Box:
    return named(option, label, (track.name for track in sheet.tracks), (sheet.track(now) or sheet.tracks[0]).name)


def aspect_names(table: Table) -> list[str]:
    return [each.name for each in table.record(Aspects).used]


def helps(table: Table, label: str, sheet: Character, foes: Sequence[Character] = ()) -> Box:
    """All that a roll can name: traits, gear, and those of the foes' weaknesses that the roller knows of."""
    arena = Arena(table.record(Aspects).physical if foes else "", foes)
    found = nameable(bearing_on(table.campaign, sheet, arena), secrets=table.campaign.is_secret(sheet))
    labels = {
        each.name: dots(each.name, each.bearer and f"on {each.bearer}", figure(each))
        for each in found
        if each.applies is not Applies.ALWAYS
    }
    choices = [(text, name) for name, text in labels.items()][: fields.MOST_CHOICES - 1]
    return fields.pick("using", label, [*choices, (NOTHING_HELPS, "")], many=True, required=False)


def weapon_types() -> list[tuple[str, str]]:
    return [(dots(each.value, phrases.weapon_figures(each)), each.value) for each in Weapon]


def grade(now: Grade = Grade.ORDINARY) -> Box:
    choices = [(dots(each.value, signed(each.damage)), each.value) for each in Grade]
    return fields.pick("quality", "How fine it is", choices, now.value)


def effects(now: Sequence[Purchase] = ()) -> list[Box]:
    """Two lists, since one cannot hold them all, and a field for amounts that neither has."""
    major = [each for each in _PURCHASES if MENU[each.name].pp >= _MAJOR_PP]
    minor = [each for each in _PURCHASES if each not in major]
    unlisted = ", ".join(str(each) for each in now if each not in _PURCHASES)
    hint = "Such as Heal x5, Slow for 2 turns"
    return [
        _purchases("Major effects", major, now),
        _purchases("Minor effects", minor, now),
        Box("effects", "Any other amounts", unlisted, required=False, hint=hint, limit=1000),
    ]


def _purchases(label: str, offered: Sequence[Purchase], now: Sequence[Purchase]) -> Box:
    choices = []
    for each in offered:
        does = MENU[each.name].does if each == Purchase(name=each.name) else ""
        choices.append((dots(str(each), f"{each.pp} PP", does), str(each)))
    picked = [str(each) for each in now if each in offered]
    return fields.pick("effects", label, choices, *picked, many=True, required=False)
