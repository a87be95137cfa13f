"""An item has one bonus, wherever it was set and however it was stored."""

import json

import pytest

from bot.rules.atomic_d20 import bonuses
from bot.rules.atomic_d20.character import Character, Gear
from bot.rules.sheet import Item
from bot.rules.values import dump, load


@pytest.fixture
async def old_hand(band):
    """`cy` plays Wren, whose Buckler has its +2 where version 1.0 kept it."""
    document = json.loads((await band("ana: /character export format:json")).attached)
    sheet = next(each for each in (document, *document.values()) if isinstance(each, dict) and "concept" in each)
    sheet |= {"name": "Wren", "items": [{"name": "Buckler"}], "gear": [{"name": "Buckler", "bonus": 2}]}
    await band(f"""
        cy: /character import
        cy submits Paste={json.dumps(document)}
    """)
    return band


async def test_item_and_d20_bonus_set_the_same_figure(band):
    await band("""
        ana: /item add Quilted Coat +2
        ana: /d20 bonus Coat amount:3
          says was +2
        ana: /item edit Coat helps:Armor
          says +3 on Armor
        ana: /item edit Coat bonus:1
        dice 10
        ana: /feat Armor difficulty:10
          says Total 11
        ana: /d20 bonus Coat amount:0
          says was +1
        ana: /sheet
          says Armor +0
    """)


@pytest.mark.parametrize(
    ("step", "who", "total"),
    [
        ("/item edit Buckler rename:Oak Buckler", "cy", 12),
        ("/item edit Buckler rename:Buckler +3", "cy", 13),
        ("/item edit Buckler helps:Block", "cy", 12),
        ("/item edit Buckler bonus:none", "cy", 10),
        ("/d20 bonus Buckler amount:1", "cy", 11),
        ("/item give Buckler to:Pell", "bo", 12),
    ],
)
async def test_a_figure_stored_in_gear_is_the_items_bonus(old_hand, step, who, total):
    await old_hand(f"""
        cy: {step}
          public
        dice 10
        {who}: /feat Block difficulty:10 using:Buckler
          says Total {total}
        cy: /undo
        cy: /sheet
          says Buckler (+2)
    """)


def test_a_figure_stored_in_gear_is_written_back_there_for_undo_to_find(hero):
    sheet = hero(items=(Item(name="Coat +3"),), gear=(Gear(name="Coat +3", bonus=1),))
    stored = dump(sheet)
    assert sheet.items[0].figure == "+1"
    assert (stored["items"][0]["bonus"], stored["gear"]) == ("", [{"name": "Coat +3", "bonus": 1}])
    assert load(Character, stored) == sheet
    assert bonuses.gear_bonus(load(Character, stored | {"gear": []}), "Coat +3") == 3
