from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules.atomic_d20 import planning
from bot.rules.atomic_d20.character import Aspect, Boon, Character, Gear, Life, Maneuver, Paradox, Save, Severity, Wound
from bot.rules.atomic_d20.game import GAME
from bot.rules.clock import Span
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item
from bot.sheets.files import read_sheet, write_sheet
from bot.sheets.reading import NO_ID
from tests.support.awkward import Awkward

WARDEN = """Concept:        Bell Ringer
Lineage:        Marsh gnome
Physical:       🫁 ♡ ♡ ♡
Mental:         🧠 🧠 🧠

Saves
-----
Fortitude:  1
Reflex:     0
Stealth:    -2
Armor:      3

Aspects
-------
Deaf in One Ear

Practiced Maneuvers (3)
-----------------------
Feint
Trip
Shove
Stealth
Climb
Toll
Vault

Equipment
---------
Brigandine +2
Pot Lid +1
Candle x3
"""

VETERAN = Character(
    id=NO_ID,
    name="Isolde",
    concept="Bell Ringer",
    concept_bonus=2,
    lineage="Marsh gnome",
    description="Raised in a belfry.\n\nArmor: never enough.",
    saves={Save.REFLEX: 2, Save.ARMOR: 0},
    stamina=0,
    hearts=1,
    brains=2,
    wounds=(
        Wound(name="Major Wound (Head)", severity=Severity.MAJOR, location="Head", units=2, bonus=-2, days=3),
        Wound(name="Night terrors", mental=True, bonus=-1, hinders=("Willpower",)),
    ),
    aspects=(
        Aspect(name="Owl Friend", bonus=1, helps=("Reflex",), when="at night", description="It comes to a whistle."),
        Aspect(name="Dazed", bonus=-1, helps=("all",), lasts=Span.BEAT, beats=2),
        Aspect(name="Hates bells."),
    ),
    practiced=(Maneuver(name="Feint"), Maneuver(name="Spark", spell=True)),
    boons=(Boon(name="Last words of Pell"),),
    items=(Item(name="Pot Lid", bonus="+1", helps=("Armor",)), Item(name="Candle", count=3), Item(name="Armor +2")),
)


def read(written):
    return read_sheet(written.encode(), GAME)


def export(sheet):
    return write_sheet(GAME, sheet, as_json=False).decode()


@pytest.mark.parametrize("frame", ["{}", "# Example Character Sheet\n\n{}", "```\n{}```"])
def test_the_books_layout(frame):
    reading = read(frame.format(WARDEN))
    sheet = reading.sheet
    assert reading.nameless
    assert [each.name for each in sheet.practiced] == ["Feint", "Trip", "Shove", "Stealth", "Climb"]
    assert "Toll, Vault" in reading.notes[0]
    assert len(reading.notes) == 2
    assert (sheet.concept_bonus, sheet.lineage_bonus, sheet.expertise_bonus) == (1, 1, 0)
    assert [planning.usual(sheet, each).bonus for each in ("Armor", "Fortitude", "Feint")] == [3, 1, 2]
    assert [(item.figure, item.count) for item in sheet.items] == [("+2", 1), ("+1", 1), ("", 3)]


@pytest.mark.parametrize(
    "saves",
    [
        "Saves: Fort +1, Armor 3",
        "Fortitude 1\nArmour 3",
        "| Save | Bonus |\n|---|---|\n| Fortitude | 1 |\n| Armor | 3 |",
        "Saves\nFortitude\tArmor\n1\t3",
        "Equipment\nArmor +2\n\nSaves\n- **Fortitude:** 1\n- **Armor:** 3",
    ],
)
def test_other_ways_to_write_saves(saves):
    reading = read(f"Name: Isolde\n\n{saves}")
    assert reading.sheet.saves == {Save.FORTITUDE: 1, Save.ARMOR: 3}
    assert "could not place" not in " ".join(reading.notes)


@pytest.mark.parametrize(
    ("written", "tracks"),
    [
        ("Physical: :lungs: :lungs: :heart: :heart: :broken_heart:", (2, 2, 2, 3, 3, 3)),
        ("Physical: ?? ? ? ? ?", (1, 1, 4, 4, 3, 3)),
        ("Physical: 💨 ♡ ♡ 💔\nMental: 🧠 🧠", (0, 1, 2, 3, 2, 2)),
        ("Physical: [x] [ ] [ ] [ ]", (0, 1, 3, 3, 3, 3)),
        ("Stamina 0/1, Hearts 2/4, Brains 1/3", (0, 1, 2, 4, 1, 3)),
        ("Physical: 🫁 ♡ Cut ♡ ♡", (1, 1, 2, 3, 3, 3)),
        ("Wounds: Broken arm (Major), Dread (mental)", (1, 1, 1, 3, 2, 3)),
        ("Physical: 2/3\nWounds: Cut", (1, 1, 2, 3, 3, 3)),
        ("Physical: 0/0\nMental: 7/3", (1, 1, 3, 3, 3, 3)),
    ],
)
def test_tracks(written, tracks):
    sheet = read(f"Name: Isolde\n{written}").sheet
    assert (sheet.stamina, sheet.max_stamina, sheet.hearts, sheet.max_hearts, sheet.brains, sheet.max_brains) == tracks


@pytest.mark.parametrize(
    ("written", "bonus"), [("Keen", 0), ("Keen +2", 2), ("Keen: -1", -1), ("Keen (hinders Feint)", -1)]
)
def test_an_aspects_figure(written, bonus):
    assert [(each.name, each.bonus) for each in read(f"Aspects\n{written}").sheet.aspects] == [("Keen", bonus)]


@pytest.mark.parametrize(("written", "bonus"), [("Bard", 1), ("Bard +3", 3), ("Bard (0)", 0), ("Bard (Journeyman)", 2)])
def test_a_concepts_figure(written, bonus):
    assert read(f"Concept: {written}").sheet.concept_bonus == bonus


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("Reflex: 500", "Reflex: 500"),
        ("Saves\nLuck: 2", "Luck: 2"),
        ("Physical: 0/3", "is dying"),
        ("Mental: 0/3", "is catatonic"),
        ("Maneuvers\nFeint +4", "+4 of Feint"),
        ("Maneuvers\nFeint: a false lunge", "a false lunge"),
        ("Wounds\nCut (+1)", "never helps"),
    ],
)
def test_what_does_not_fit_is_named(written, said):
    assert said in " ".join(read(f"Name: Isolde\n{written}").notes)


@pytest.mark.parametrize("listed", ["Armor x2", "Item\nQty\nArmor\n2", "Item    Qty\nArmor   2"])
def test_an_item_may_have_a_saves_name(listed):
    sheet = read(f"Equipment\n{listed}\n\nSaves\nArmor: 3").sheet
    assert (sheet.items, sheet.saves) == ((Item(name="Armor", count=2),), {Save.ARMOR: 3})


def test_a_veteran_needs_no_details_and_can_be_edited_by_hand():
    written = export(VETERAN)
    assert "Details" not in written
    assert (read(written).sheet, read(written).notes) == (VETERAN, [])
    edited = read(written.replace("Ringer (+2)", "Ringer (+3)").replace("💨", "🫁").replace("Stealth:", "Stealth: 4"))
    assert (edited.sheet.concept_bonus, edited.sheet.stamina, edited.sheet.saves[Save.STEALTH]) == (3, 1, 4)


async def test_the_description_is_shown_and_edited(play):
    await play("""
        gm: /campaign create Fenwatch game:atomic-d20
        ana: /character create Isolde
        ana: /d20 describe description:Raised in a belfry
        ana: /d20 describe lineage:Gnome
        ana: /d20 describe
        ana submits Expertise=Bells
        ana: /sheet
          says Raised in a belfry
    """)


odd = Awkward(
    "🫁", "Saves", "Armor", "Stamina", "Attack", " (spell)", " (Major)", " (hinders all)", "Minor Wound (Head)"
)


bonus = st.integers(-3, 3)
characters = st.builds(
    Character,
    id=st.just(NO_ID),
    name=odd.name,
    concept=odd.line,
    concept_bonus=bonus,
    lineage=odd.line,
    lineage_bonus=bonus,
    description=odd.text,
    saves=st.dictionaries(st.sampled_from(Save), bonus),
    aspects=odd.entries(
        Aspect, bonus=bonus, description=odd.text, helps=odd.few, when=odd.line, lasts=st.none() | st.sampled_from(Span)
    ),
    practiced=odd.entries(Maneuver, spell=st.booleans()),
    items=odd.items,
    gear=odd.entries(Gear, limit=1, bonus=bonus),
    paradoxes=odd.entries(Paradox, limit=1),
    boons=odd.entries(Boon, limit=1),
    stamina=st.just(0),
    max_stamina=st.integers(0, 2),
    hearts=st.integers(1, 3),
    max_hearts=st.integers(3, 12),
    wounds=odd.entries(
        Wound, limit=2, severity=st.sampled_from(Severity), mental=st.booleans(), bonus=bonus, hinders=odd.few
    ),
    life=st.sampled_from(Life),
)


@settings(max_examples=100)
@given(characters)
def test_export_then_import_is_the_identity(sheet):
    assert read(export(sheet)).sheet == sheet


@settings(max_examples=150)
@given(odd.damaged(WARDEN, export(VETERAN)))
def test_a_damaged_sheet_is_read_or_refused(written):
    with suppress(Refusal):
        assert read(written).sheet.name
