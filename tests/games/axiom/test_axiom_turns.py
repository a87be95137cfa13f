"""Conditions and moves in a turn order."""

import pytest


@pytest.fixture
async def fight(marsh):
    """Isolde is up, then Corvin, then the Bog Troll."""
    await marsh("""
        dice 1 2 3 3 6 5
        gm: /turn start Corvin, Isolde, Bog Troll
    """)
    return marsh


async def test_a_condition_of_one_beat_lasts_a_whole_turn_of_its_bearer(fight):
    await fight("""
        ana: /aspect add Dazed lasts:Beat hinders:all
        bo: /axiom condition add Bold positive:true lasts:Beat
        gm: /turn next
          never ends
        gm: /turn next
          says Corvin: Bold ends
        gm: /turn next
          says Beat 2
          says Dazed (negative, for 1 Beat
        dice 6 2 3
        ana: /feat Body
          says Total 7
        gm: /turn next
          says Isolde: Dazed ends
    """)


async def test_a_condition_of_several_beats_counts_down_by_turns_and_by_the_clock(fight):
    await fight("""
        bo: /aspect add Burning beats:3
          says for 3 Beats
        gm: /turn next
        gm: /turn next
        gm: /time next Beat
        bo: /sheet
          says Burning (negative, for 1 Beat)
        bo: /axiom condition add Soaked beats:5
        gm: /time next Scene
          says Burning ends; Soaked ends
        bo: /axiom condition add Soaked beats:2 lasts:Act
          refused
    """)


async def test_a_skipped_turn_counts_against_a_condition(fight):
    await fight("""
        gm: /adjust Corvin life:out
        gm: /aspect add Burning beats:1 character:Corvin
        gm: /turn next
          says skipped, being incapacitated; Burning ends
    """)


async def test_the_gm_says_how_long_an_inflicted_condition_lasts(fight):
    await fight("""
        dice 5 5
        ana: /axiom attack Corvin condition:Prone
        ana clicks 2 Beats
          forbidden
        gm clicks 2 Beats
          says Corvin has the Condition Prone (negative, for 2 Beats)
        dice 1 2
        ana: /axiom hazard Body condition:Soaked
        gm clicks This Scene
          says Soaked (negative, for this Scene)
        dice 1 2
        ana: /axiom hazard Body condition:Muddy
        ana: /aspect remove Muddy
        gm clicks This Act
          refused
    """)


async def test_a_far_move_is_all_the_moving_of_a_beat_even_when_it_fails(fight):
    await fight("""
        dice 1 2
        ana: /axiom move Far
        ana: /axiom move Far
          refused
        ana: /axiom move Short
          refused
        gm: /turn next
        gm: /turn next
        gm: /turn next
        dice 4 4
        ana: /axiom move Far
          says reaches Far
    """)


async def test_a_short_move_after_a_roll_is_left_to_the_gm(fight):
    await fight("""
        ana: /feat Body
        ana: /axiom move Short
          says already rolled
        bo: /axiom move Short
          never already rolled
    """)


async def test_what_set_an_npcs_initiative_goes_to_the_gm(marsh):
    await marsh("""
        gm: /aspect add Sluggish hinders:Agility character:Bog Troll
        gm: /aspect add Lurking character:Bog Troll
        dice 6 2 3 1 1
        gm: /turn start Bog Troll, Corvin
          shows bo Total 6
          hides bo Sluggish Unfavorable
          hides bo Not counted: Lurking
    """)


async def test_a_reroll_stays_open_while_only_the_length_of_conditions_changes(fight):
    await fight("""
        bo: /aspect add Burning beats:3
        dice 5 5
        ana: /axiom attack Corvin condition:Prone
        gm clicks 2 Beats
        gm: /time next Beat
        gm: /turn next
        dice 1 2
        ana clicks Reroll
          says Corvin is as before the first roll
        bo: /sheet
          says Burning (negative, for 2 Beats)
          never Prone
    """)
