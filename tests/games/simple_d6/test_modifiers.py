from dataclasses import replace

import pytest

from bot.rules.campaign import Campaign
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item
from bot.rules.simple_d6 import fate
from bot.rules.simple_d6.character import Character, Effect, Sway, Trait
from bot.rules.simple_d6.game import GAME, KEY

WREN = Character(
    id="#000000000a",
    name="Wren",
    items=(Item(name="Rope"),),
    traits=(Trait(name="Hexes"),),
    effects=(Effect(name="Damp"),),
)
FIRST_MARK = "85ca8cf6b8073b44ebc64dd32d43116e2e0c3e127ae2509217411176d9f3a7d1"
"""Version 1.0's fingerprint of that sheet."""


def test_a_fate_button_of_the_first_release_holds_until_the_sheet_changes():
    field = Campaign("field", KEY).having(WREN)
    assert fate.fingerprint(field, [WREN.id]) == FIRST_MARK
    with pytest.raises(Refusal, match="out of date"):
        fate.rewind(field.having(replace(WREN, items=(Item(name="Rope", bonus="+1"),))), [WREN], FIRST_MARK)


def test_an_import_lifts_no_harmful_effect_or_bad_karma():
    cursed = replace(WREN, karma=-2, effects=(Effect(name="Cursed", kind=Sway.NEGATIVE), Effect(name="Blessed")))
    kept, notes = GAME.carry_over(cursed, replace(WREN, effects=()))
    assert ([effect.name for effect in kept.effects], kept.karma, len(notes)) == (["Cursed"], -2, 2)


async def test_an_item_counts_where_it_helps_in_the_roll_the_odds_and_the_sheet(band):
    await band("""
        ana: /item add Fetish bonus:+1 helps:Hexes
        ana: /item add Lantern bonus:+2 when:at night
        dice 1 1 4
        ana: /feat Hexes
          says +1 Fetish
          says Not counted: Lantern
        dice 1 1 1 4
        ana: /feat Witch using:Lantern
          never /Fetish|Not counted/
        ana: /odds Hexes
          says 3 dice
          says Not counted: Lantern
        ana: /sheet
          offers Hexes · 3 dice
        dice 2 1 1 4
        gm: /turn start feat:Hexes
          says Fetish +1
          says Not counted: Lantern
    """)


async def test_a_cursed_item_never_leaves_initiative_without_a_die(band):
    await band("""
        ana: /item add Millstone bonus:-2 helps:all
        dice 2 4
        gm: /turn start
          says Wren is up
    """)


async def test_a_fine_tool_and_evidence_shift_the_result_when_named(band):
    await band("""
        bo: /sd6 gear set Lockpicks quality:Extraordinary
        gm: /sd6 evidence 2 character:Tor
        dice 3
        bo: /feat Pick using:Lockpicks
          says Result 4
          says Not counted: Evidence
        dice 3
        bo: /feat Plead using:Evidence
          says Result 5
    """)


async def test_an_npcs_negative_quality_is_named_to_the_gm_alone(band):
    await band("""
        gm: /aspect add Gout bonus:-1 character:Ogre
        dice 3 1
        bo: /contest Brawling against:Ogre against_feat:Combat
          hides bo Gout
          dm gm Not counted: Gout
        dice 3 1 1
        gm: /contest Brawling against:Ogre against_feat:Combat using:Gout character:Tor
          hides bo Gout
    """)


async def test_a_player_is_not_told_that_an_npc_was_already_down(band):
    await band("""
        gm: /adjust Ogre hp:0 aspect:Combat
        dice 5
        bo: /sd6 attack Ogre aspect:Combat
          hides bo already
          dm gm already lost
          offers Attack again
    """)


async def test_no_refusal_or_suggestion_lists_a_secret_sheets_aspects(band):
    await band("""
        gm: /sd6 unit create Horde size:10
        ana: /sd6 power build Ember effects:Damage
        bo: /sd6 attack Horde aspect:Social
          refused
          never Combat
        ana: /cast Ember target:Horde aspect:Social
          refused
          never Combat
        bo: /contest Brawling against:Horde
          offers Social
        dice 3
        bo: /sd6 attack Horde aspect:comb
        bo types /sd6 attack Horde aspect:S
          offers Social
    """)
