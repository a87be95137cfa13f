"""The commands that every game shares, as they play Atomic D20."""

import pytest


async def test_feat_rolls_a_maneuver_or_a_save_and_asks_for_a_missing_difficulty(band):
    await band("""
        ana: /d20 practice Feint
        ana: /d20 bonus Reflex amount:3
        dice 10
        ana: /feat fei, Concept +2 difficulty:14 malus:true
          says Total 14
          says +2 practiced, +1 Concept (Lantern Warden), +2 bonus, -1 malus
          never Not counted
        dice
        ana: /feat refl
          says How hard is it
        dice 10
        ana clicks Difficulty 14
          says Reflex save
          says Total 13
          says Failure
          says Not counted: Concept
    """)


async def test_a_maneuver_is_not_mistaken_for_the_start_of_an_items_name(band):
    await band("""
        ana: /item add Rune Blade +2
        dice 10
        ana: /feat Run difficulty:10
          says Total 10
          never Rune Blade
        dice 10
        ana: /feat Attack difficulty:10
          says Total 10
          says Not counted: Rune Blade +2
        dice 10
        ana: /feat blade difficulty:10
          says Total 12
    """)


async def test_what_helps_a_roll_counts_in_the_roll_the_odds_the_sheet_and_initiative(band):
    await band("""
        ana: /item add Grey Cloak bonus:+2 helps:Stealth
        ana: /item add Soft Boots bonus:+1 helps:Stealth when:on stone
        ana: /aspect add Clumsy hinders:all
        dice 10
        ana: /feat Stealth difficulty:10
          says Total 11
          says Not counted: Soft Boots (+1 on stone)
        dice 10
        ana: /d20 maneuver Sneak difficulty:10 using:Stealth, boots
          says Total 12
        ana: /odds Stealth
          says d20 +1
          says Not counted: Soft Boots
        ana: /sheet
          says Stealth +1 (with Grey Cloak and Clumsy)
        ana types /feat ste
          offers Stealth · +1
        gm: /aspect add Mistborn helps:Stealth character:Bog Wight
        dice 5 10
        gm: /turn start Isolde, Bog Wight feat:Stealth
          says Total 6
          says Total 11
          says Not counted: Soft Boots
          hides ana Mistborn
    """)


async def test_an_npcs_modifiers_go_to_the_gm_alone(band):
    await band("""
        gm: /aspect add Gravechill bonus:2 character:Bog Wight
        gm: /aspect add Rotten bonus:-1 character:Bog Wight
        dice 10
        gm: /feat Gravechill difficulty:10 character:Bog Wight
          shows ana Total 12
          says Not counted: Rotten
          hides ana Gravechill
          hides ana Rotten
    """)


async def test_a_called_bonus_counts_for_whoever_has_it(band):
    await band("""
        ana: /aspect add Keen bonus:2
        gm: /call Perception, Keen, Owl, Fox difficulty:10
          refused
        gm: /call Perception difficulty:hard
          refused
        gm: /call Perception, Keen difficulty:10
        dice 8
        ana clicks Roll
          says Success
        dice 8
        bo clicks Roll
          says Total 8
          says 1 of 2
    """)


async def test_a_secret_call_shows_no_difficulty_verdict_or_chance(band):
    await band("""
        gm: /call Climb difficulty:17 secret:true characters:Isolde
          never difficulty
        dice 8
        ana clicks Roll
          says Total 8
          dm gm Failure against difficulty 17
          hides ana /difficulty|Failure|chance/
          never Take damage
    """)


async def test_a_hidden_check_costs_nothing_and_tells_those_who_pass(band):
    await band("""
        gm: /adjust Bog Wight life:dying
        gm: /deathroll Last words allies:Isolde character:Bog Wight
        dice 9 10
        gm: /passive Perception difficulty:10 using:Last words tell:A ripple
          private
          dm gm Total 9
          dm bo A ripple
          no-dm ana
        dice 9
        ana: /feat Leap difficulty:10 inspired:true
          says Total 10
        ana: /feat Leap difficulty:10 inspired:true
          refused
    """)


async def test_cast_meets_paradox_and_counts_the_aspect_that_it_works_through(band):
    await band("""
        bo: /aspect add Marsh lore bonus:2
        gm: /d20 paradox Spark amount:3 character:Pell, Isolde
        dice 10 3 4
        bo: /cast spa difficulty:10 aspect:Marsh
          says Total 12
          says Failure against difficulty 13
          says Stamina 0/1
    """)


async def test_a_hit_is_one_point_unless_told_and_only_a_gm_skips_stamina(band):
    await band("""
        ana: /hit severity:minor
          forbidden
        gm: /hit Isolde severity:minor amount:3
          refused
        dice 8
        gm: /hit Isolde severity:minor hinders:Run wound:Blister
          says Stamina 1/1 · Hearts 2/3
        dice 10
        ana: /feat Run difficulty:10
          says Total 9
        dice 10
        ana: /feat Sing difficulty:10
          says Total 10
          never Blister
        dice
        gm: /hit party
          says Stamina 0/1 · Hearts 2/3
          says Stamina 0/1 · Hearts 3/3
        gm: /rest eat character:party
          says Stamina 1/1 · Hearts 2/3
        ana: /rest sleep
          says Hearts 3/3
    """)


async def test_a_wounds_button_does_not_settle_for_another_wound(band):
    await band("""
        gm: /adjust Isolde max_wounds:9
        ana: /d20 damage 10 location:20
        ana: /d20 damage 10 location:20 wound:Major Wound (Head) again
        gm: /d20 heal Isolde wound:Major Wound (Head)
        ana clicks Name the Wound
          refused
          says out of date
    """)


@pytest.mark.parametrize("choice", ["Critical Condition", "Miraculous Recovery"])
async def test_either_name_means_the_fight_for_life_and_care_adds_to_it(band, choice):
    await band(f"""
        gm: /adjust Isolde hearts:0
        ana: /deathroll Adrenaline bonus:+1
          refused
        dice 9
        ana: /deathroll {choice} bonus:+1
          says Total 10
          says still dying
        ana: /deathroll Adrenaline
          refused
        dice 17
        ana: /deathroll bonus:+2
          says conscious
    """)


async def test_a_deathroll_with_no_choice_offers_the_three(band):
    await band("""
        gm: /adjust Isolde hearts:0
        ana: /deathroll
          refused
        ana clicks Inspiring last words
          says For Pell
    """)


async def test_an_aspect_ends_with_its_span_and_takes_a_list(band):
    await band("""
        gm: /aspect add Soaked hinders:all lasts:Scene character:Isolde, Pell
        gm: /aspect add Odd hinders:all bonus:1 character:Pell
          refused
        gm: /time next Beat
        dice 10
        bo: /feat Leap difficulty:10
          says Total 9
        ana: /aspect remove Soaked
        gm: /time next Scene
          says Soaked ends
        bo: /sheet
          never Soaked
    """)


async def test_adjust_sets_concept_tracks_and_life_and_a_shorter_track_fells_nobody(band):
    await band("""
        gm: /adjust Isolde hearts:1 bonus:3
        gm: /adjust Isolde max_wounds:2
          says Hearts 1/2 · Brains 2/2
        gm: /adjust Isolde life:Adrenaline
        dice 10
        ana: /feat Lunge difficulty:10 using:Concept
          says Total 14
    """)


async def test_a_players_import_keeps_the_paradox_that_the_gm_set(band):
    await band("""
        bo: /character export format:json
          keep pell.json
        gm: /d20 paradox Spark amount:3 character:Pell
        bo: /aspect add Sly
        bo: /character import pell.json
        bo clicks Replace
          says Spark +3
        bo: /sheet
          says Spark +3
          never Sly
    """)
