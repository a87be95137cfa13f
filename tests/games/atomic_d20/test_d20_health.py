import pytest


@pytest.fixture
async def fallen(band):
    """Isolde is dying."""
    await band("""
        ana: /d20 damage 10 location:20
        gm: /d20 damage 10 location:9 character:Isolde
          says dying
          pings ana
          never /dead|conscious/
    """)
    return band


async def test_damage_gives_all_three_tracks_and_rest_mends_them(band):
    await band("""
        ana: /d20 damage 0
          refused
        dice
        ana: /d20 damage 9
          says Stamina 0/1 · Hearts 3/3 · Brains 3/3
          never Wound
        dice 13
        ana: /d20 damage 1
          says Right Arm
        dice
        ana: /d20 damage 1 mental:true wound:Night terrors
          says Stamina 0/1 · Hearts 2/3 · Brains 2/3
        ana: /d20 rest wound:Night
          refused
        dice
        ana: /d20 rest
          says Stamina 1/1 · Hearts 2/3 · Brains 2/3
        ana types /d20 rest day wound:ni
          offers Night terrors · Minor, mind
        ana: /d20 rest day wound:Night
          says Hearts 2/3 · Brains 3/3
          offers Practice maneuvers
        ana: /sheet
        ana clicks Rest a day
          says Hearts 3/3
        ana clicks again
          refused
    """)


async def test_a_major_wound_hinders_when_named_until_the_gm_heals_it(band):
    await band("""
        dice 8
        ana: /d20 damage 10
        bo clicks Name the Wound
          refused
        ana clicks Name the Wound
        ana submits Name=Twisted knee
          says Twisted knee (Major Wound, Right Leg)
        dice 10
        ana: /d20 maneuver Run difficulty:10
          says Total 10
          says Not counted: Twisted knee (−2)
        dice 10
        ana: /d20 maneuver Run difficulty:10 using:Right Leg
          says Total 8
        ana: /d20 bonus knee amount:1
          refused
        ana: /d20 rest day wound:knee
          refused
        ana: /d20 rest day
          says Hearts 1/3
        ana: /d20 wound knee rename:Bad leg
        ana: /d20 heal
          forbidden
        ana: /d20 damage 10 mental:true
        gm: /d20 heal Isolde
          refused
        gm clicks Bad leg
          public
          says Hearts 3/3 · Brains 1/3
        gm: /d20 heal Isolde
          says Brains 3/3
        gm: /d20 heal Isolde
          refused
    """)


async def test_exertion_spends_stamina_that_is_there(band):
    await band("""
        ana: /d20 exert
          says Stamina 0/1
        ana: /d20 exert
          refused
        bo clicks Rest half an hour
          refused
        ana clicks Rest half an hour
          says Stamina 1/1
    """)


async def test_the_unconscious_wake_with_a_rest_and_the_catatonic_never(band):
    await band("""
        bo: /d20 damage 10 mental:true
        bo: /d20 damage 10 mental:true nonlethal:true
          says unconscious
          never /dying|catatonic/
        bo: /d20 cast Spark difficulty:5
          refused
        bo: /d20 death
          refused
        bo clicks Rest half an hour
          says conscious
          says Brains 1/3
        bo: /d20 damage 10 mental:true
          says catatonic
        bo: /d20 rest day
          refused
        gm: /d20 adjust Pell brains:2
          says conscious
    """)


async def test_a_miraculous_recovery_is_chosen_once_and_rolled_until_it_ends(fallen):
    await fallen("""
        ana: /d20 maneuver Crawl difficulty:2
          refused
        ana: /d20 rest
          refused
        bo clicks Miraculous Recovery
          refused
        ana: /d20 death
          refused
        restart
        dice 10
        ana clicks Miraculous Recovery
          says dying
          never /dead|conscious/
        ana clicks Adrenaline
          refused
        ana: /d20 death Adrenaline
          refused
        dice 18
        ana: /d20 death
        dice 9
        ana clicks Roll to survive
          says dead
          never conscious
        ana clicks Roll to survive
          refused
          says out of date
        ana: /d20 damage 3
          refused
        ana: /undo
          refused
        gm: /undo
        gm: /turn start Isolde
          says must roll to survive
        dice 20
        ana clicks Roll to survive
          says conscious
          says Hearts 1/3
    """)


async def test_a_button_from_an_earlier_fall_does_not_decide_a_later_one(fallen):
    await fallen("""
        bo clicks Adrenaline
          refused
        gm: /d20 adjust Isolde state:conscious
        gm: /d20 adjust Isolde hearts:0
          says dying
        ana clicks again
          refused
          says out of date
    """)


async def test_last_words_leave_each_ally_a_boon_for_one_roll(fallen):
    await fallen("""
        ana: /d20 death Inspiring last words words:Keep the light
          says dead
          says For Pell
        dice 9
        bo: /d20 maneuver Charge difficulty:10
          says Total 9
        dice 9
        bo: /d20 maneuver Charge difficulty:10 using:Last words
          says Total 10
        bo: /d20 maneuver Charge difficulty:10 using:Last words
          refused
    """)


@pytest.mark.parametrize("wait", ["gm: /time next Scene", "bo: /d20 rest"])
async def test_a_held_boon_outlasts_a_beat_but_not_ten_minutes(fallen, wait):
    await fallen(f"""
        ana clicks Inspiring last words
        gm: /time next Beat
        gm: /turn start
          says Last words of Isolde
        {wait}
          says /lapse/
        bo: /sheet
          never Last words
    """)


async def test_adrenaline_is_one_turn_with_a_boon_and_then_death(fallen):
    await fallen("""
        ana clicks Adrenaline
          never dead
        dice 9
        ana: /d20 maneuver Lunge difficulty:10
          says Total 10
        dice 9 6 6
        ana: /d20 cast Flare difficulty:10
          says Total 9
        bo clicks End turn
          refused
        ana: /d20 death
          refused
        ana clicks End turn
          public
          says dead
        ana: /undo
          refused
        gm: /undo
        gm: /time next Scene
          says dead
    """)


async def test_the_gm_rests_the_party_but_not_its_dying(fallen):
    await fallen("""
        bo: /d20 exert
        bo: /d20 rest party:true
          forbidden
        gm: /d20 rest party:true character:Pell
          refused
        gm: /d20 rest day party:true
          says Isolde is dying
          says Stamina 1/1
          never Bog Wight
    """)


async def test_only_the_gm_adjusts_and_within_the_maximums(band):
    await band("""
        ana: /d20 adjust max_hearts:9
          forbidden
        gm: /d20 adjust Isolde hearts:4
          refused
        gm: /d20 adjust Isolde
          refused
        gm: /d20 adjust Isolde max_hearts:5 max_stamina:2 brains:1
          says Stamina 2/2 · Hearts 5/5 · Brains 1/3
    """)


async def test_an_npc_shows_its_die_and_verdict_and_keeps_the_rest(band):
    await band("""
        gm: /d20 bonus Gravechill amount:2 character:Bog Wight
          private
        gm: /d20 practice Drag Under character:Bog Wight
          private
        gm: /d20 paradox Fog amount:2 character:Bog Wight
          private
        gm: /d20 damage 3 character:Bog Wight
          private
        ana types /d20 death allies:
          never Bog Wight
        dice 3 5 5 18
        gm: /d20 cast Fog difficulty:10 using:Gravechill character:Bog Wight
          shows ana Total 5
          shows ana Failure
          hides ana Gravechill
          hides ana Paradox
          hides ana Hearts 1/3
          hides ana Upper Torso
          hides ana Name the Wound
        ana types /d20 maneuver Claw character:Bog Wight using:
          never Gravechill
        gm: /d20 rest day character:Bog Wight
          hides ana Stamina 1/1
        gm: /d20 damage 10 character:Bog Wight
          shows ana dying
          hides ana Hearts 0/3
          hides ana Adrenaline
        dice 19
        gm clicks Miraculous Recovery
          shows ana conscious
          hides ana Hearts 1/3
        gm: /d20 adjust Bog Wight state:dying
          private
        gm clicks Inspiring last words
          never Isolde
        ana: /log show
          never /Gravechill|Drag Under|Hearts 0/
    """)


async def test_adrenaline_ends_when_the_turn_is_passed_on(band):
    await band("""
        gm: /turn start Isolde, Pell
        ana: /d20 damage 10 location:3
        ana: /d20 damage 10 location:4
        ana: /d20 death Adrenaline
        ana: /turn next
          says dead, as the Adrenaline runs out
        ana: /d20 maneuver Lunge difficulty:10
          refused
          says dead
    """)


async def test_undoing_a_last_breath_offers_the_choice_again(band):
    await band("""
        ana: /d20 damage 10 location:3
        ana: /d20 damage 10 location:4
        ana: /d20 death Adrenaline
        gm: /undo
          offers Miraculous Recovery
    """)


async def test_the_dying_cannot_import_their_way_back_to_health(band):
    await band("""
        ana: /character export format:json
          keep isolde.json
        ana: /d20 damage 10 location:3
        ana: /d20 damage 10 location:4
        ana: /character import isolde.json
          refused
        ana: /sheet
          says Hearts 0/3
    """)


async def test_open_wounds_hold_their_hearts_and_the_next_one_healed_replaces_the_heart_from_waking(band):
    await band("""
        ana: /d20 exert
        ana: /d20 damage 12 location:8
        ana: /d20 damage 3 nonlethal:true location:9
        ana: /rest eat
          says Hearts 1/3
        ana: /rest sleep
          says Hearts 1/3
          says still open hold
        gm: /d20 heal Isolde
          says Hearts 3/3
          never still open
    """)


async def test_a_major_wound_holds_two_hearts_though_it_found_only_one_to_take(fallen):
    await fallen("""
        gm: /d20 heal Isolde wound:Head
          says conscious
          says Hearts 1/3
        gm: /d20 heal Isolde
          says Hearts 3/3
    """)


async def test_the_gm_is_offered_a_major_wounds_healing_after_seven_days_of_rest(band):
    await band("ana: /d20 damage 10 location:8 wound:Gash")
    for day in range(1, 7):
        await band(f"""
            ana: /rest sleep
              says rested {day} of 7 days
              never Heal it
        """)
    await band("""
        ana: /rest sleep
          says Hearts 1/3
        ana clicks Heal it
          forbidden
        ana: /d20 wound Gash rename:Gashed thigh
        gm clicks Heal it
          refused
          says out of date
        ana: /rest sleep
        gm clicks Heal it
          says Hearts 3/3
    """)


async def test_what_the_gm_adjusts_is_listed_without_the_bookkeeping(band):
    await band("""
        gm: /adjust Isolde life:dying
          says Life
          never Breath
    """)
