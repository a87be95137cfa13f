from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules.classic.character import Aspect, Character, Equipped, Skill, State, Wound
from bot.rules.classic.game import GAME
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Kind
from bot.sheets.files import read_sheet, write_sheet
from bot.sheets.reading import NO_ID
from tests.support.awkward import Awkward

WREN = """Name:        Wren
Concept:     Reed Cutter

Stamina:
🫁 🫁 🫁
Wounds:
♡
♡
♡

Actions:
Attack
Block
Dodge
Parry

Practiced Maneuvers:

Traits:
* Webbed Toes

Skills:
* * *   Lore / Tides
* * History
* Notice
Stealth

Equipped:
* * Eelskin Coat
* Sickle

Carrying:
* Candle x3
"""
SKILLS = {"Lore / Tides": 3, "History": 2, "Notice": 1, "Stealth": 0}

VETERAN = Character(
    id=NO_ID,
    name="Wren",
    concept="Reed Cutter",
    heritage="Fenfolk",
    flaw="Proud, and slow to forgive",
    backstory="Born on a barge.\n\nNotes: owes the miller.",
    stamina=1,
    wounds=(Wound(name="Cracked rib", hinders=("Athletics", "Dodge")), Wound(name="Unnamed Wound 2")),
    skills=(
        Skill(name="Stealth"),
        Skill(name="Lore / Tides", stars=3, picked=2),
        Skill(name="Will", stars=1, picked=1),
    ),
    traits=(Aspect(name="Night Eyes", bonus=1, helps=("Notice",), when="after dusk", description="Like a cat's."),),
    maneuvers=(Aspect(name="Low Sweep", bonus=1, hinders=("Parry",)),),
    items=(Item(name="Candle", count=3), Item(name="Sickle", bonus="+1", helps=("Attack",)), Item(name="Coat +1")),
    equipped=(Equipped(name="Coat +1"), Equipped(name="Sickle", stars=2)),
)


def read(written):
    return read_sheet(written.encode(), GAME)


def export(sheet):
    return write_sheet(GAME, sheet, as_json=False).decode()


def stars(ranked):
    return {each.name: each.stars for each in ranked}


@pytest.mark.parametrize(
    "written",
    [
        WREN,
        f"## Example Characer Sheet\n\n```\n{WREN}```\n",
        WREN.replace("\n* ", "\n•\t"),
        WREN.replace("\n* ", "\n- "),
        WREN.replace("*", "\\*"),
        WREN.replace("* * *  ", "        -").replace("* *", "    -").replace("*", "-"),
        WREN.replace("🫁", ":lungs:").replace("♡", ":heart:"),
        "\n".join(f'"{each}",,' for each in WREN.splitlines()),
    ],
    ids=["plain", "fenced", "bullets", "dashes", "escaped", "nested", "shortcodes", "csv"],
)
def test_the_books_layout(written):
    reading = read(written)
    sheet = reading.sheet
    assert not reading.notes
    assert stars(sheet.skills) == SKILLS
    assert stars(sheet.equipped) == {"Eelskin Coat": 2, "Sickle": 1}
    assert (sheet.name, sheet.stamina, sheet.wound_slots, sheet.maneuvers) == ("Wren", 3, 3, ())
    assert sheet.traits == (Aspect(name="Webbed Toes"),)
    assert sheet.items[-1] == Item(name="Candle", count=3)


@pytest.mark.parametrize(
    "skills",
    [
        "Skills\n- Lore/Tides ★★★\n- History ★★☆\n- Notice ⭐\n- Stealth",
        "Skills\n* Lore / Tides: 3\n* History (2)\n* Notice 1\n* Stealth",
        "Skills\nLore / Tides ***\nHistory**\n*Notice\nStealth",
        "Skills\nSkill\nStars\nLore / Tides\n* * *\nHistory\n**\nNotice\n1\nStealth\n0",
        "Skills: Lore / Tides ★★★, History **, Notice *, Stealth",
        "| Skill | Stars |\n|---|---|\n| Lore / Tides | *** |\n| History | 2 |\n| Notice | ★ |\n| Stealth | |",
    ],
)
def test_other_ways_to_write_stars(skills):
    reading = read(f"Name: Wren\n\n{skills}")
    assert (stars(reading.sheet.skills), reading.notes) == (SKILLS, [])


@pytest.mark.parametrize(
    ("written", "left", "most", "noted"),
    [
        ("2/4", 2, 4, False),
        ("[x] [ ] [ ]", 2, 3, False),
        ("🫁 x4", 4, 4, False),
        ("2/3 (winded)", 2, 3, True),
        ("?? ?? ?? ??", 4, 4, True),
        ("2", 2, 3, True),
        ("5/3", 3, 3, True),
        ("900", 3, 3, True),
        ("-1", 3, 3, True),
    ],
)
def test_stamina(written, left, most, noted):
    reading = read(f"Name: Wren\nStamina: {written}")
    assert (reading.sheet.stamina, reading.sheet.max_stamina, bool(reading.notes)) == (left, most, noted)


@pytest.mark.parametrize(
    ("written", "wounds", "slots"),
    [
        ("Cracked rib", ["Cracked rib"], 3),
        ("\n♡ Cracked rib", ["Cracked rib"], 3),
        ("\n- Cut\n- Cut", ["Cut", "Cut 2"], 3),
        ("♡ Cut ♡ ♡ ♡", ["Cut"], 4),
        ("💔 ♡ ♡", ["Unnamed Wound"], 3),
        ("1/4 (Cut)", ["Cut"], 4),
        ("♡ ♡", [], 2),
        ("none", [], 3),
    ],
)
def test_wounds(written, wounds, slots):
    sheet = read(f"Name: Wren\nWounds: {written}").sheet
    assert ([wound.name for wound in sheet.wounds], sheet.wound_slots) == (wounds, slots)


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("Skills:\n* * * * Notice", "3 is the most"),
        ("Skills:\n* Magic", "no general Magic"),
        ("Skills:\n* Notice: sharp ears", "sharp ears"),
        ("Actions:\nAttack\nTrip", "Practiced Maneuvers: Trip"),
        ("Carrying:\n* * Spare Sickle", "Spare Sickle has none"),
        ("Traits:\n* Lucky (+500)", "left out the +500"),
        ("State: sleepy", "sleepy"),
    ],
)
def test_what_does_not_fit_is_named(written, said):
    assert said in " ".join(read(f"Name: Wren\n{written}").notes)


def test_history_among_the_skills_is_one():
    sheet = read("Skills:\n* Notice\nHistory\n* * Will\n\nHistory\nBorn on a barge.").sheet
    assert (stars(sheet.skills), sheet.backstory) == ({"Notice": 1, "History": 0, "Will": 2}, "Born on a barge.")


def test_a_veteran_needs_no_details_and_can_be_edited_by_hand():
    written = export(VETERAN)
    assert "Details" not in written
    assert (read(written).sheet, read(written).notes) == (VETERAN, [])
    edited = read(written.replace("×3", "×5").replace("* Will", "* * Will").replace("🫁 ✗", "🫁 🫁")).sheet
    assert (edited.items[0].count, edited.skills[2].stars, edited.stamina) == (5, 2, 2)


odd = Awkward("★", "* ", "🫁", "Skills", "Stamina", "Wounds: ", "Magic", "Attack", " (hinders all)", " (set by a GM)")


@st.composite
def characters(draw):
    rank = st.integers(0, 3)
    aspects = odd.entries(
        Aspect, limit=2, description=odd.text, bonus=st.integers(-2, 2), helps=odd.few, when=odd.line, hinders=odd.few
    )
    sheet = draw(
        st.builds(
            Character,
            id=st.just(NO_ID),
            name=odd.name,
            kind=st.sampled_from(Kind),
            concept=odd.line,
            backstory=odd.text,
            bond=odd.line,
            skills=odd.entries(Skill, stars=rank, picked=rank),
            traits=aspects,
            maneuvers=aspects,
            items=odd.items,
            stamina=st.integers(0, 2),
            max_stamina=st.integers(2, 12),
            wounds=odd.entries(Wound, limit=2, hinders=odd.few),
            wound_slots=st.integers(2, 5),
            state=st.sampled_from(State),
        )
    )
    return replace(sheet, equipped=tuple(Equipped(name=item.name, stars=draw(rank)) for item in sheet.items[:0:-1]))


@settings(max_examples=100)
@given(characters())
def test_export_then_import_is_the_identity(sheet):
    assert read(export(sheet)).sheet == sheet


@settings(max_examples=150)
@given(odd.damaged(WREN, export(VETERAN)))
def test_a_damaged_sheet_is_read_or_refused(written):
    with suppress(Refusal):
        assert read(written).sheet.name
