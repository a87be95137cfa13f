from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Kind
from bot.rules.simple_d6 import progress, transports
from bot.rules.simple_d6.character import Character, Effect, Gear, Sway, Track, Trait, TraitKind, Troop
from bot.rules.simple_d6.game import GAME
from bot.rules.simple_d6.powers import Currency, Power, read_effects
from bot.rules.simple_d6.tables import Grade, Weapon
from bot.sheets.files import read_sheet, write_sheet
from bot.sheets.reading import NO_ID
from tests.support.awkward import Awkward

PHONE = """\
Name: Tobin Reed
Concept: Marsh guide
Quality: Ranger
Skills: Archery, Tracking, Herb lore
Combat: 4/6 HP, 1 Def
Social: 4 HP, 2 Def
XP 3, Wealth 2
Powers:
Wisp (on Combat, costs Social HP) - Damage, Ranged
Items: Hatchet (Hand weapon), Torch x3
Notes: Afraid of herons.
"""
DOCUMENT = """\
# Tobin Reed
**Concept:** Marsh guide

## Notes
Afraid of herons.

## Powers
| Power | Level | Effects | Aspect | Cost |
|---|---|---|---|---|
| Wisp | 1 | Damage, Ranged | Combat | Social HP |

## Aspects
| Aspect | HP | Max | Def |
|---|---|---|---|
| Combat | 4 | 6 | 1 |
| Social | 4 | 4 | 2 |

## Quality
Ranger

## Skills
1. Archery
2. Tracking
3. Herb lore

## Gear
Wealth: 2
XP: 3
- [ ] Hatchet: hand weapon
- [ ] 3x Torch
"""
SPREADSHEET = """\
Name,Tobin Reed,,
Concept,Marsh guide,,
Quality,Ranger,,
Skills,Archery,Tracking,Herb lore
,,,
,Combat,Social,
HP,4/6,4,
Def,1,2,
,,,
XP,3,Wealth,2
,,,
Power,Effects,Notes,
Wisp,"Damage, Ranged","on Combat, costs Social HP",
,,,
Item,Qty,Type,
Hatchet,1,Hand,
Torch,3,,
,,,
Notes,Afraid of herons.,,
"""
WISP = Power(name="Wisp", effects=read_effects("Damage, Ranged"), aspect="Combat", source="Social", free=True)
TOBIN = Character(
    id=NO_ID,
    name="Tobin Reed",
    concept="Marsh guide",
    tracks=(Track(name="Combat", hp=4, most=6), Track(name="Social", hp=4, most=4, defense=2)),
    moved_hp=True,
    traits=(
        Trait(name="Ranger", kind=TraitKind.QUALITY, free=True),
        *(Trait(name=name, free=True) for name in ("Archery", "Tracking", "Herb lore")),
    ),
    powers=(WISP,),
    xp=3,
    wealth=2,
    items=(Item(name="Hatchet"), Item(name="Torch", count=3)),
    gear=(Gear(name="Hatchet", weapon=Weapon.HAND),),
    description="Afraid of herons.",
)
POTION = Power(name="Healing potion", effects=read_effects("Heal x3"), aspect="Combat")
VETERAN = replace(
    TOBIN,
    tracks=(*TOBIN.tracks, Track(name="Inner Fire", hp=-2, defense=0)),
    traits=(
        *TOBIN.traits,
        Trait(name="Limp", kind=TraitKind.NEGATIVE, description="An old bite."),
        Trait(name="Poling", when="in shallows, mostly"),
    ),
    powers=(
        replace(WISP, level=2, effects=read_effects("Damage x2, Inflict"), label="Dazzled", description="A light."),
        Power(name="Bog speech", aspect="Social", source="Inner Fire", pay=Currency.DEF),
    ),
    effects=(Effect(name="Mired", kind=Sway.DEF, amount=-1, aspect="Combat", turns=2),),
    items=(*TOBIN.items, Item(name="Healing potion", count=2), Item(name="Poor box")),
    gear=(Gear(name="Healing potion", uses=1, power=POTION), replace(TOBIN.gear[0], grade=Grade.DIVINE)),
    karma=-1,
)
NEW = Character(id=NO_ID, name="Pip")
PUNT = Character(id=NO_ID, name="Punt", kind=Kind.VEHICLE, tracks=transports.TRACKS, wealth=0, fate=0)


def read(text):
    return read_sheet(text.encode(), GAME)


def export(sheet):
    return write_sheet(GAME, sheet, as_json=False).decode()


@pytest.mark.parametrize("text", [PHONE, DOCUMENT, SPREADSHEET], ids=["phone", "document", "spreadsheet"])
def test_each_way_of_keeping_a_sheet_reads_alike(text):
    reading = read_sheet(text.encode())
    assert (reading.sheet, reading.notes) == (TOBIN, [])


def test_what_is_left_out_is_a_new_characters():
    reading = read("Name: Pip\nSkills:")
    assert reading.sheet == NEW
    assert "5 HP and 1 Def" in reading.notes[0]


@pytest.mark.parametrize(
    ("written", "figures"),
    [
        ("Combat: HP 6, Def 2", (6, 6, 2)),
        ("Combat 6 HP 2 Def", (6, 6, 2)),
        ("Combat (6 HP / 2 Def)", (6, 6, 2)),
        ("Combat HP: 3/6\nCombat Def: 2", (3, 6, 2)),
        ("## Combat\nHP: 3/6\nDefense: 2", (3, 6, 2)),
        ("HP: 6\nDef: 2", (6, 6, 2)),
        ("Aspects: Combat 6/2", (6, 6, 2)),
        ("Combat: 2 HP", (2, 5, 1)),
        ("Combat: 9/5 HP, 500 Def", (5, 5, 1)),
        ("Combat: 0/0 HP, 1 Def", (0, 5, 1)),
    ],
)
def test_an_aspect_is_known_by_its_figures(written, figures):
    sheet = read(f"Name: Pip\n{written}").sheet
    assert [(each.name, each.hp, each.most, each.defense) for each in sheet.tracks] == [("Combat", *figures)]


def test_aspects_can_share_a_line():
    sheet = read("Name: Pip\nAspects: Combat 6 HP 1 Def, Social 4 HP 1 Def").sheet
    assert [(each.name, each.most) for each in sheet.tracks] == [("Combat", 6), ("Social", 4)]


def test_a_skill_or_an_item_is_not_taken_for_an_aspect():
    sheet = read("Name: Pip\nSkills\n- Combat\n- Magic\nItems\n- Salve: 3 HP\n- Mana x2").sheet
    assert (sheet.tracks, len(sheet.traits), len(sheet.items)) == (NEW.tracks, 2, 2)


def test_only_five_skills_and_powers_are_free():
    reading = read("Name: Pip\nSkills: Axes, Bows, Cards, Dice, Eels, Flutes\nWealth: 1")
    assert progress.free_skills(reading.sheet) == 0
    assert "earned: Flutes" in reading.notes[-1]


def test_a_power_as_the_book_writes_it():
    text = "Name: Pip\nSocial: 5 HP, 1 Def\nSpirit: 5 HP, 1 Def\nPowers\nLvl 1 Fireball (S-2/0): Burns from afar"
    (power,) = read(text).sheet.powers
    assert (power.name, power.source, power.pp, power.description) == ("Fireball", "Spirit", 8, "Burns from afar")


def test_one_of_the_books_potions_has_its_figures():
    assert read("Name: Pip\nItems: Healing potion x2").sheet.gear == VETERAN.gear[:1]


def test_a_power_over_its_points_is_left_free_form():
    reading = read("Name: Pip\nPowers\n- Doom: Damage, Stun, Inflict")
    assert reading.sheet.powers[0].effects == ()
    assert "9 PP" in reading.notes[-1]


@pytest.mark.parametrize("line", ["Player: Ana", "XP: -4", "Karma: 900", "Kind: dragon"])
def test_a_line_that_does_not_fit_is_named(line):
    reading = read(f"Name: Pip\nSkills: Axes, Bows\n{line}")
    assert [trait.name for trait in reading.sheet.traits] == ["Axes", "Bows"]
    assert line in reading.notes[-1]


def test_a_refusal_speaks_of_simple_d6():
    with pytest.raises(Refusal, match="Quality"):
        read("Just a few words.")


@pytest.mark.parametrize("sheet", [NEW, TOBIN, VETERAN, PUNT], ids=lambda sheet: sheet.name)
def test_an_ordinary_export_needs_no_details_and_no_notes(sheet):
    text = export(sheet)
    assert "Details" not in text
    assert (read(text).sheet, read(text).notes) == (sheet, [])


def test_an_edit_by_hand_takes_effect():
    text = export(VETERAN).replace("4/6 HP", "6/7 HP").replace("Divine", "Poor").replace("Archery", "Slings")
    sheet = read(text).sheet
    assert (sheet.tracks[0].most, sheet.gear[1].grade, sheet.traits[1].name) == (7, Grade.POOR, "Slings")


odd = Awkward("Skills", "Quality: ", "Combat", " 5 HP", "Def 1", "(earned)", "Poor ", "Damage", "Lvl 2 ", "XP 4")
characters = st.builds(
    Character,
    id=st.just(NO_ID),
    name=odd.name,
    kind=st.sampled_from(Kind),
    concept=odd.line,
    description=odd.text,
    tracks=odd.entries(Track, 1, hp=st.integers(-9, 9), most=st.integers(1, 9), defense=st.integers(0, 3)),
    traits=odd.entries(Trait, kind=st.sampled_from(TraitKind), free=st.booleans(), when=odd.line, description=odd.text),
    powers=odd.entries(
        Power,
        effects=st.sampled_from(["", "Damage, Ranged", "Stun for 9 turns"]).map(read_effects),
        aspect=odd.line,
        source=odd.line,
        label=odd.line,
        description=odd.text,
    ),
    effects=odd.entries(Effect, kind=st.sampled_from(Sway), amount=st.integers(-100, 100)),
    items=odd.items,
    troop=st.none() | st.just(Troop()),
)


@settings(max_examples=100)
@given(characters, st.sampled_from(Grade))
def test_export_then_import_is_the_identity(sheet, grade):
    sheet = replace(sheet, gear=tuple(Gear(name=item.name, grade=grade) for item in sheet.items[:0:-1]))
    assert read_sheet(export(sheet).encode()).sheet == sheet


@settings(max_examples=200)
@given(odd.damaged(PHONE, DOCUMENT, SPREADSHEET, export(VETERAN)))
def test_a_damaged_sheet_gives_a_sheet_or_a_refusal(text):
    with suppress(Refusal):
        assert read(text).sheet.name


async def test_an_imported_power_draws_on_the_aspects_of_its_new_campaign(play):
    await play("""
        gm: /campaign create Fens game:simple-d6
        gm: /sd6 aspect add Spirit regenerates:true
        ana: /character create Tobin
        ana: /sd6 power build name:Mend effects:Heal
        ana: /character export
          attaches costs Spirit HP
          keep tobin.md
        gm in #away: /campaign create Downs game:simple-d6
        bo in #away: /character import tobin.md
          says Mend acts on Combat and costs Combat Def
        bo in #away: /cast Mend
          public
    """)


async def test_physical_is_combat_under_another_name(play):
    await play("""
        gm: /campaign create Fens game:simple-d6
        gm: /sd6 aspect add Physical
        ana: /character create Tobin
        ana: /sd6 aspect move source:Social to:Physical
        gm: /sd6 aspect remove Combat
        ana: /character export
          keep tobin.md
        gm in #away: /campaign create Downs game:simple-d6
        bo in #away: /character import tobin.md
          says Physical is called Combat here
          says Combat HP 6/6
    """)
