import json
import re

import pytest

from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.refusal import Refusal
from bot.sheets.files import MAX_SHEET_BYTES, read_sheet
from tests.support.tables import example, written


def read(text):
    return read_sheet(text.encode())


def atx(text):
    return re.sub(r"(?m)^(.+)\n(=+|-+)$", lambda found: ("# " if "=" in found[2] else "## ") + found[1], text)


def as_bullets(text):
    return re.sub(r"(?m)^#### (.*)\n(?![#\s]|$)", r"- \1\n  ", text).replace("#### ", "- ")


SAVED = {
    "with a byte-order mark": lambda text: text.encode("utf-8-sig"),
    "by Notepad": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "as bare UTF-16": lambda text: text.encode("utf-16-be"),
    "as UTF-32": lambda text: text.encode("utf-32"),
    "as Windows-1252": lambda text: text.encode("cp1252", "replace"),
    "on an old Mac": lambda text: text.replace("\n", "\r").encode("mac_roman", "replace"),
    "garbled": lambda text: text.encode().decode("cp1252", "ignore").encode(),
    "garbled twice": lambda text: text.encode().decode("latin-1").encode().decode("latin-1").encode(),
    "in chat": lambda text: f"Here is mine (2)\n```md\n{text}```\nIs that ok?".encode(),
    "in chat without fences": lambda text: f"Here is mine!\n\n{text}\n---\nIs that ok?".encode(),
    "quoted": lambda text: re.sub(r"(?m)^", "> ", text).encode(),
    "indented": lambda text: re.sub(r"(?m)^", "    ", text).encode(),
    "with # headings": lambda text: atx(text).encode(),
    "with bold entries": lambda text: re.sub(r"(?m)^#{3,4} (.*)", r"**\1**", text).encode(),
    "with loud headings": lambda text: re.sub(
        "Feats|Inventory|Holdings|Wealth Level|Stamina", lambda m: m[0].upper(), text
    ).encode(),
    "with ragged tables": lambda text: re.sub(r"(?m)^\| *| *\|$| +(?=\|)", "", text).encode(),
    "with tabs": lambda text: re.sub(r" *\| *", "\t", re.sub(r"(?m)^\| *| *\|$", "", text)).encode(),
    "with bullets": lambda text: as_bullets(text).encode(),
    "with hard spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "with no blank lines": lambda text: text.replace("\n\n", "\n").encode(),
    "from a terminal": lambda text: re.sub(r"(?m)^#.*", "\x1b[32m\\g<0>\x1b[0m", text).encode(),
    "with trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
}


@pytest.mark.parametrize("name", ["tamsin", "oriel", "saltmarsh"])
@pytest.mark.parametrize("way", SAVED)
def test_a_sheet_reads_the_same_however_it_was_saved(name, way):
    assert read_sheet(SAVED[way](written(name))).sheet == example(name)


@pytest.mark.parametrize("name", ["tamsin", "oriel", "saltmarsh"])
def test_a_clean_sheet_needs_no_remark(name):
    assert read(written(name)).notes == []


def test_each_number_becomes_the_share_that_it_equals():
    feats = {f.name: (f.relation, f.aspect, f.malus_from, f.bonus) for f in example("tamsin").feats}
    assert feats["Fencing"] == ("direct", "Duelist", "", Bonus())
    assert feats["Block"] == ("tangential", "Duelist", "", Bonus())
    assert feats["Endure"] == ("direct", "Duelist", "Marsh Fever", Bonus())
    assert feats["Conceal"] == feats["Shoot"] == ("unrelated", "", "", Bonus())


def test_the_aspect_on_a_spellcraft_row_has_a_school():
    assert [aspect.school for aspect in example("oriel").aspects] == ["Lantern Witch", ""]


def test_a_sheet_in_mid_campaign_keeps_its_state_and_names_each_guess():
    reading = read("""
# Hob (+6,1)
| Stamina | Mana | Wounds |
| [x] | (x) | ♡ |
| [ ] | ( ) | ? Bitten |
| [ ] | ( ) | ♡ Broken rib (in treatment) |
## feats
- Casting: 6,1 (Bog seer)
- Shoot 4 - Poacher
Whistle | many | Poacher
## Eel catcher
- Poacher: Knows the reeds.
## Backstory
Born in a punt.
""")
    sheet = reading.sheet
    assert (sheet.stamina, sheet.mana, sheet.bonus, sheet.concept) == (2, 2, Bonus(6, 1), "Eel catcher")
    assert [(w.name, w.severity, w.treated) for w in sheet.wounds] == [
        ("Bitten", "minor", False),
        ("Broken rib", "major", True),
    ]
    assert [(f.relation, f.bonus) for f in sheet.feats] == [("direct", Bonus()), ("tangential", Bonus(1))]
    assert sheet.aspect("Poacher").description == "Knows the reeds."
    assert sheet.description == "Born in a punt."
    for remark in ("Bog seer", "fixed +1", "Whistle", "no Wealth Level"):
        assert remark in " ".join(reading.notes)


def test_a_domain_has_members_and_holdings():
    domain = example("saltmarsh")
    assert (domain.shelf, domain.bonus, domain.wealth) == ("domain", Bonus(4), Bonus(3))
    assert (domain.members[0].name, domain.members[0].role) == ("Harbour Reeve Maud", "Keeper of the Tolls")
    assert [holding.name for holding in domain.items] == ["Eelgate (Chief Port)", "The Salt Pans"]
    assert domain.description.startswith("The League was founded")


def test_a_sheet_holds_250_entries_of_each_kind():
    def sheet(count):
        rows = "".join(f"| F{n} | 4 | A{n} |\n" for n in range(count))
        return f"# Hob (4)\n## Feats\n{rows}## Who\n" + "".join(f"### A{n}\n" for n in range(count))

    assert len(read(sheet(250)).sheet.feats) == 250
    with pytest.raises(Refusal, match="250"):
        read(sheet(251))


def document(**fields):
    whole = {
        "format": "atomic-d6-bot/sheet",
        "version": 1,
        "game": "atomic-d6",
        "shelf": "character",
        "sheet": {"name": "Hob"},
    }
    return json.dumps(whole | fields).encode()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"\x89PNG\r\n\x1a\n....", "picture"),
        (b"PK\x03\x04....", "damaged"),
        (b"%PDF-1.7", "PDF.*paste"),
        (b"{\\rtf1", "word processor"),
        (bytes(range(256)), "not text"),
        (b"{{ Name }} ({{ Concept Bonus }})\n=====\n## Feats\n| Notice | | |", "template"),
        (b"Sure, here it is:\n```\n{{ Name }} ({{ Concept Bonus }})\n=====\n## Feats\n```", "template"),
        (b"Dear diary, today I bought eels.", "find a sheet"),
        (b"# Shopping\n## Monday\n- eels", "find a sheet"),
        (b"x" * (MAX_SHEET_BYTES + 1), "too large"),
        (b"a" + b"\r" * 900_000 + b"a", "lines"),
        (b"[" * 100_000, "nested"),
        (document()[:-5], "damaged"),
        (document(version=2), "newer release"),
        (document(format="atomic-d6-bot/campaign"), "/campaign import"),
        (document(game="chess"), "does not know"),
        (document(sheet={"name": "Hob", "stamina": 9}), "Stamina"),
        (document(sheet={"name": "Hob", "wings": 2}), "wings"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_no_sheet_is_refused_with_the_cause(content, cause):
    with pytest.raises(Refusal, match=cause):
        read_sheet(content)


@pytest.mark.parametrize(
    ("old", "new"),
    [("( )", "[ ]"), ("[ ]", "( )"), ("♡", "♡ -"), ("♡", "♡ none"), ("## Runaway", "## Past lives\nFew.\n## Runaway")],
)
def test_a_players_own_habits_do_not_change_the_reading(old, new):
    assert read(written("oriel").replace(old, new)).sheet == example("oriel")


def test_a_phones_tick_is_a_tick():
    sheet = read(written("oriel").replace("[ ] | ( )", "[✔️] | (✔️)", 1)).sheet
    assert (sheet.stamina, sheet.max_stamina, sheet.mana, sheet.max_mana) == (2, 3, 2, 3)


@pytest.mark.parametrize(
    ("feat", "casts"),
    [
        ("Cast Spell", True),
        ("Spellcraft (Illusion)", True),
        ("Pyromancy", True),
        ("Resist Magic", False),
        ("Spelling", False),
    ],
)
def test_a_row_like_spellcraft_makes_a_caster(feat, casts):
    assert read(written("oriel").replace("Spellcraft", feat)).sheet.is_caster is casts
