from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules.axiom.character import Character, Condition, Gear, Health, NpcType, Special, Trait, TraitKind
from bot.rules.axiom.game import GAME
from bot.rules.axiom.tables import Band, Quality
from bot.rules.clock import Span
from bot.rules.game import Draft
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Kind
from bot.sheets.files import read_sheet, write_sheet
from bot.sheets.reading import NO_ID
from tests.support.awkward import Awkward

PHONE = """\
Name: Maren Holt
Concept: Weary ferry pilot
Body 0, Agility +1, Mind +2, Presence -1
Strain: 1/4
Axiom Points: 2
Wealth: 3
Talents: Knots, Weather sense
Skillset: Pilot
Flaw: Never turns back
Items: Boathook (Fine), Flare x3 (consumable), Rope (50 ft)
Backstory: Grew up on the locks.
"""
DOCUMENT = """\
# Maren Holt

## Backstory
Grew up on the locks.

## Equipment
| Item | Qty | Quality | Consumable |
|---|---|---|---|
| Boathook | 1 | Fine | no |
| Flare | 3 | | yes |
| Rope (50 ft) | | | |

## Attributes
| Body | Agility | Mind | Presence |
|---|---|---|---|
| 0 | +1 | +2 | -1 |

**Strain:** [x] [ ] [ ] [ ]
**Axiom Points:** 2
**Wealth Level:** 3
**Concept:** Weary ferry pilot

## Talents
- Knots
- Weather sense

## Skillset
Pilot

## Flaw
Never turns back
"""
SPREADSHEET = """\
Name,Maren Holt,
Concept,Weary ferry pilot,
Flaw,Never turns back,
,,
Attribute,Modifier,
Body,0,
Agility,1,
Mind,2,
Presence,-1,
,,
Strain,1,4
Axiom Points,2,
Wealth,3,
Talents,Knots,Weather sense
Skillset,Pilot,
,,
Item,Qty,Notes
Boathook,1,Fine
Flare,3,consumable
Rope (50 ft),1,
,,
Notes,Grew up on the locks.,
"""
MAREN = Character(
    id=NO_ID,
    name="Maren Holt",
    concept="Weary ferry pilot",
    attributes=(0, 1, 2, -1),
    health=Health(strain=1),
    points=2,
    wealth=3,
    traits=(
        Trait(name="Knots", kind=TraitKind.TALENT),
        Trait(name="Weather sense", kind=TraitKind.TALENT),
        Trait(name="Pilot", kind=TraitKind.SKILLSET),
    ),
    flaw="Never turns back",
    items=(Item(name="Boathook"), Item(name="Flare", count=3), Item(name="Rope (50 ft)")),
    gear=(Gear(name="Boathook", quality=Quality.FINE), Gear(name="Flare", consumable=True)),
    description="Grew up on the locks.",
)
VETERAN = replace(
    MAREN,
    traits=(*MAREN.traits, Trait(name="Night eyes", kind=TraitKind.TALENT, bears_on=(2,), when="at dusk, or later")),
    earned_talents=1,
    upgrades=1,
    health=Health(
        strain=4, scars=1, incapacitated=True, conditions=(Condition(name="Soaked", lasts=Span.SCENE, evident=True),)
    ),
    items=(*MAREN.items, Item(name="Fine wine"), Item(name="Chart (Fine)", count=2, bonus="+1", helps=("Mind",))),
    gear=(Gear(name="Flare", consumable=True, depleted=True, range=Band.FAR), MAREN.gear[0]),
)
EEL = Character(
    id=NO_ID,
    name="Lock Eel",
    kind=Kind.NPC,
    npc_type=NpcType.ANTAGONIST,
    slots=6,
    specials=(Special(name="Needle teeth", description="They snap off.", deals=2, concealed=True),),
)
NEW = GAME.new_sheet(Draft(NO_ID, "Pip"), None)


def read(text):
    return read_sheet(text.encode(), GAME)


def export(sheet):
    return write_sheet(GAME, sheet, as_json=False).decode()


@pytest.mark.parametrize("text", [PHONE, DOCUMENT, SPREADSHEET], ids=["phone", "document", "spreadsheet"])
def test_each_way_of_keeping_a_sheet_reads_alike(text):
    reading = read_sheet(text.encode())
    assert (reading.sheet, reading.notes) == (MAREN, [])


def test_what_is_left_out_is_a_new_characters():
    reading = read("Name: Pip\nTalents:")
    assert reading.sheet == NEW
    assert "Body +2" in reading.notes[0]


@pytest.mark.parametrize(
    ("written", "strain"),
    [("2", 2), ("2 of 4", 2), ("2/2", 2), ("[x] [x]", 2), ("●○○○", 1), ("cut hand, bruises", 2), ("none", 0), ("9", 4)],
)
def test_strain_never_shortens_the_track(written, strain):
    sheet = read(f"Name: Pip\nStrain: {written}").sheet
    assert (sheet.health.strain, sheet.slots) == (strain, 4)


@pytest.mark.parametrize(
    "written",
    [
        "Attributes: -1, 0, +1, +2",
        "Attributes\nMight: -1\nGrace: 0\nWits: +1\nCharm: +2",
        "Attributes\n| Might | Grace | Wits | Charm |\n| -1 | 0 | 1 | 2 |",
        "Might -1\nGrace 0\nWits +1\nCharm +2\nStrain: 0",
        "Presence +2\nMind +1\nAgility 0",
    ],
)
def test_attributes_that_take_a_guess_say_so(written):
    reading = read(f"Name: Pip\n{written}")
    assert reading.sheet.attributes == (-1, 0, 1, 2)
    assert "Attributes" in reading.notes[0]


@pytest.mark.parametrize("line", ["Player: Ana", "Power Level: 7", "Wealth: 12", "Axiom Points: -1", "Status: odd"])
def test_a_line_that_does_not_fit_is_named(line):
    reading = read(f"Name: Pip\nTalents: Knots, Maps\n{line}")
    assert [trait.name for trait in reading.sheet.traits] == ["Knots", "Maps"]
    assert line in reading.notes[-1]


def test_several_relationships_are_run_together():
    sheet = read("# Pip\n## Talents\n- Knots\n## Relationships\n- Bo owes me\n- I fear Cy").sheet
    assert (sheet.relationship, len(sheet.traits)) == ("Bo owes me; I fear Cy", 1)


def test_a_third_talent_has_a_place():
    assert read("Name: Pip\nTalents: Knots, Maps, Darts").sheet.room_for(TraitKind.TALENT) == 3


def test_a_quality_and_its_modifier_count_once():
    sheet = read("Name: Pip\nItems\n- Sabre (Fine, +1)").sheet
    assert (sheet.gear[0].quality, sheet.items[0].figure) == (Quality.FINE, "")


def test_a_refusal_speaks_of_axiom():
    with pytest.raises(Refusal, match="Talents"):
        read("Just a few words.")


@pytest.mark.parametrize("sheet", [NEW, MAREN, VETERAN, EEL], ids=lambda sheet: sheet.name)
def test_an_ordinary_export_needs_no_details_and_no_notes(sheet):
    text = export(sheet)
    assert "Details" not in text
    assert (read(text).sheet, read(text).notes) == (sheet, [])


def test_an_edit_by_hand_takes_effect():
    text = export(VETERAN).replace("Mind: +2", "Mind: +3").replace("Boathook (Fine", "Boathook (Masterwork")
    sheet = read(text.replace("- Knots", "- Darts")).sheet
    assert (sheet.attributes[2], sheet.gear[1].quality, sheet.traits[0].name) == (3, Quality.MASTERWORK, "Darts")


odd = Awkward("Talents", "Strain: 2", "Body", "(Fine)", "Fine ", "guard", "when: ", "Flaw: ", "Conditions", "on Mind")
places = st.lists(st.integers(0, 3), max_size=2).map(tuple)
edge = {"bears_on": places, "when": odd.line, "description": odd.text}
characters = st.builds(
    Character,
    id=st.just(NO_ID),
    name=odd.name,
    kind=st.sampled_from(Kind),
    concept=odd.line,
    description=odd.text,
    flaw=odd.line,
    attributes=st.tuples(*[st.integers(-20, 20)] * 4),
    slots=st.integers(2, 6),
    health=st.builds(
        Health,
        strain=st.integers(0, 2),
        removed=st.booleans(),
        conditions=odd.entries(Condition, lasts=st.sampled_from([None, Span.BEAT, Span.ACT]), **edge),
    ),
    traits=odd.entries(Trait, kind=st.sampled_from(TraitKind), **edge),
    items=odd.items,
    specials=odd.entries(Special, description=odd.line, deals=st.integers(1, 3)),
    npc_type=st.none() | st.sampled_from(NpcType),
    attributes_unpicked=st.booleans(),
    wealth_unpicked=st.booleans(),
)


@settings(max_examples=100)
@given(characters, st.sampled_from(Quality))
def test_export_then_import_is_the_identity(sheet, quality):
    sheet = replace(sheet, gear=tuple(Gear(name=item.name, quality=quality) for item in sheet.items[:0:-1]))
    assert read_sheet(export(sheet).encode()).sheet == sheet


@settings(max_examples=200)
@given(odd.damaged(PHONE, DOCUMENT, SPREADSHEET, export(VETERAN), export(EEL)))
def test_a_damaged_sheet_gives_a_sheet_or_a_refusal(text):
    with suppress(Refusal):
        assert read(text).sheet.name


async def test_an_export_is_ready_to_play_in_another_campaign(play):
    await play("""
        gm: /campaign create Locks game:axiom
        ana: /character create Maren
        ana: /axiom edit talents:Knots skillsets:Pilot
        ana: /axiom trait add Maps
        ana: /character export
          attaches Knots
          never Details
          keep maren.md
        gm in #away: /campaign create Weirs game:axiom
        bo in #away: /character import maren.md
          never Check these
        bo in #away: /feat Mind, Maps
          says Favorable
    """)
