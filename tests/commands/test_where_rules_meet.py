"""Atomic D6's rulings where two rules meet."""

import pytest


@pytest.fixture
async def coven(play):
    """Ilse and Bram are players' characters, Wren casts, and the two Thugs are the GM's."""
    await play("""
        gm: /campaign create Eelgate
        ana: /character create Ilse concept:Ferry guard bonus:4
        ana: /aspect add Brawler direct:Punch, Dodge
        bo: /character create Bram concept:Cook bonus:3
        cy: /character create Wren concept:Hedge witch bonus:2
        cy: /aspect add Mud Witch school:Mud
        gm: /character create Thug concept:Muscle kind:npc bonus:3 count:2
        gm: /feat Punch relation:direct character:Thug 1
        gm: /feat Punch relation:direct character:Thug 2
    """)
    return play


async def test_a_one_beat_effect_lasts_through_its_bearers_whole_turn(coven):
    await coven("""
        gm: /turn start Ilse, Wren
        gm: /turn next
        dice 6 6 3
        gm: /cast Mire difficulty:1 target:Ilse effect:Bogged lasts:Beat defense:Dodge character:Wren
        gm: /turn next
          says Ilse is up
          never Bogged ends
        gm: /turn next
          says Bogged ends
    """)


async def test_a_condition_can_last_several_beats_and_time_ends_it_outright(coven):
    await coven("""
        gm: /turn start Bram, Ilse
        gm: /aspect add Dizzy beats:2 character:Ilse
        gm: /turn next
        gm: /turn next
          never Dizzy ends
        gm: /turn next
        gm: /turn next
          says Dizzy ends
        gm: /aspect add Dizzy beats:5 character:Ilse
        gm: /time next Scene
          says Dizzy ends
    """)


async def test_a_command_acts_for_whoever_of_the_callers_is_up(coven):
    await coven("""
        gm: /turn start Thug 1, Thug 2, Ilse
        gm: /feat Punch
          says Thug 1 · Punch
        gm: /turn next
        gm: /feat Punch
          says Thug 2 · Punch
    """)


async def test_starting_an_order_asks_before_it_replaces_one(coven):
    await coven("""
        gm: /turn start Ilse, Bram
        gm: /turn start Wren, Ilse
          private
          says Replace it?
        gm clicks Replace
          says Wren is up
    """)


async def test_only_a_gm_moves_a_fighter_within_the_order_or_picks_who_is_next(coven):
    await coven("""
        gm: /turn start Ilse, Bram, Wren
        cy: /turn place Wren after:Ilse
          forbidden
        ana: /turn next to:Wren
          forbidden
        gm: /turn remove Wren
        cy: /turn add Wren after:Ilse
          forbidden
        cy: /turn add Wren
        gm: /turn place Wren after:Ilse
        gm: /turn next
          says Wren is up
    """)


async def test_leaving_and_coming_back_gives_no_second_turn(coven):
    await coven("""
        gm: /turn start Ilse, Bram
        gm: /turn next
        gm: /turn remove Ilse
        gm: /turn add Ilse
        gm: /turn next
          says Beat 2
    """)


async def test_one_who_cannot_act_is_skipped(coven):
    await coven("""
        gm: /turn start Ilse, Bram, Wren
        gm: /aspect add Unconscious character:Bram
        gm: /turn next
          says skipped
          says Wren is up
    """)


async def test_one_who_has_rolled_moves_one_zone(coven):
    await coven("""
        gm: /turn start Ilse, Bram zones:Quay, Boat, Sea
        ana: /feat Punch
        ana: /turn move Sea
          refused
        ana: /turn move Boat
          public
        gm: /turn next
        bo: /turn move Sea
          public
    """)


async def test_a_benched_character_is_out_of_the_party_until_used(coven):
    await coven("""
        bo: /character bench
        gm: /passive Notice difficulty:1
          never Bram
        bo: /character use Bram
        gm: /passive Notice difficulty:1
          says Bram
    """)


async def test_a_downgraded_wound_takes_a_free_minor_slot_and_an_ally_can_treat_it(coven):
    await coven("""
        gm: /hit severity:major wound:Broken arm character:Ilse
        bo: /wound treat Broken arm character:Ilse
          public
        gm: /wound downgrade Broken arm character:Ilse
        gm: /hit severity:major wound:Gash character:Ilse
          never dying
    """)


async def test_care_in_critical_condition_lasts_and_the_roll_comes_once_a_turn(coven):
    await coven("""
        gm: /turn start Bram, Ilse
        gm: /hit amount:7 character:Ilse
        dice 4 1
        ana: /deathroll choice:Critical Condition bonus:+1
        ana: /deathroll
          refused
        gm: /turn next
        dice 1 5
        ana: /deathroll
        ana: /deathroll
          refused
    """)


async def test_adrenaline_ends_when_the_order_moves_on(coven):
    await coven("""
        gm: /turn start Bram, Wren, Ilse
        gm: /hit amount:7 character:Ilse
        ana clicks Adrenaline
        gm: /turn next
          says the Adrenaline runs out
    """)


async def test_adrenaline_ends_with_the_order(coven):
    await coven("""
        gm: /turn start Bram, Ilse
        gm: /hit amount:7 character:Ilse
        ana clicks Adrenaline
        gm: /turn end
          says the Adrenaline runs out
    """)


async def test_the_gm_can_spare_an_npc_that_drops(coven):
    await coven("""
        gm: /hit amount:7 character:Thug 1
        gm clicks Spare them
        gm: /sheet Thug 1
          says Unconscious
    """)


async def test_a_caster_of_several_schools_is_asked_once_which_casts_a_written_spell(coven):
    await coven("""
        cy: /aspect add Storm Caller school:Storm
        cy: /spell add Gust difficulty:1
        cy: /cast Gust
          refused
        cy clicks Storm
          says Storm Caller
        cy: /cast Gust
          says Storm Caller
    """)


async def test_part_of_a_spells_name_with_a_difficulty_may_be_a_new_spell(coven):
    await coven("""
        cy: /spell add Lightning Bolt difficulty:3
        cy: /cast Light difficulty:1
          refused
        cy clicks A new spell: Light
          says Wren · Light
          never Wren · Lightning
    """)


async def test_a_spell_on_several_is_one_roll_and_one_risk_of_strain(coven):
    await coven("""
        gm: /adjust bonus:12 character:Thug 2
        dice 6 4 1
        cy: /cast Mire difficulty:1 target:Thug 1, Thug 2 defense:Dodge effect:Bogged
          says Mana 2/3
        gm: /sheet Thug 1
          says Bogged
        gm: /adjust bonus:30 character:Thug 2
        dice 6 4 3
        cy: /cast Mire difficulty:1 target:Thug 2 defense:Dodge effect:Sunk
        gm: /sheet Thug 2
          never Sunk
    """)


async def test_a_willing_target_needs_no_escape_from_an_effect_that_helps(coven):
    await coven("""
        cy: /cast Stoneskin difficulty:1 target:Bram effect:Stony helps:Endure effect_bonus:+2
        dice 6 6 3
        bo clicks Don't resist
          never Escape
        dice 1 1 1 3
        bo: /feat Endure relation:unrelated
          says +2 Stony
        bo: /aspect remove Stony
          public
    """)


async def test_counterspell_is_a_casting_for_casters_only(coven):
    await coven("""
        gm: /aspect add Hexer school:Hex character:Thug 1
        gm: /cast Curse difficulty:1 target:Ilse character:Thug 1
          never Counterspell
        gm: /cast Curse difficulty:1 target:Wren character:Thug 1
        dice 1 1 1 3 6 6 1
        cy clicks Counterspell
          says Mana 2/3
    """)


async def test_a_sleeper_may_escape_the_spell_and_a_sleeping_caster_stops_sustaining(coven):
    await coven("""
        dice 6 6 3
        cy: /cast Ward difficulty:1 sustain:true
        gm: /aspect add Hexer school:Hex character:Thug 1
        dice 6 6 6 3
        gm: /cast Slumber difficulty:0 target:Wren defense:Resolve effect:Unconscious character:Thug 1
        cy: /sheet
          never Ward
        cy: /feat Dodge relation:unrelated
          refused
        dice 6 3
        cy: /spell escape Resolve
          says breaks free
    """)


async def test_a_player_names_only_an_npcs_usual_defences(coven):
    await coven("""
        dice
        ana: /contest Punch against:Thug 1 against_feat:Knitting
          pings gm
        ana: /contest Punch against:Thug 1 against_feat:Notice
          says wins
    """)


async def test_a_group_in_a_contest_scores_its_rounded_mean(coven):
    await coven("""
        gm: /adjust bonus:18 character:Thug 2
        dice 4 1 1 1 3
        ana: /contest Punch against:Thug 1, Thug 2 against_feat:Dodge
          offers Take the hit: Ilse
        dice 4 4 1 1 3
        ana: /contest Punch against:Thug 1, Thug 2 against_feat:Dodge
          says Ilse wins
    """)


async def test_the_last_answer_to_a_call_gives_the_groups_verdict(coven):
    await coven("""
        gm: /call Notice difficulty:1 relation:unrelated
        dice 4 3
        ana clicks Roll
        dice 1 3
        bo clicks Roll
          never of 3
        dice 5 3
        cy clicks Roll
          says 2 of 3
    """)


async def test_a_domains_wealth_moves_with_its_bonus_and_a_dead_leader_needs_a_successor(coven):
    await coven("""
        ana: /domain create Guild concept:Thatchers bonus:2
        dice 6
        gm: /domain advance large
        gm: /domain sheet Guild
          says Wealth 4
        gm: /adjust life:dead character:Ilse
          shows gm Guild
        ana: /domain feat Thatch relation:direct domain:Guild
          refused
    """)


async def test_a_vehicles_crew_act_for_it_and_share_its_damage(coven):
    await coven("""
        ana: /character create Punt concept:Flat boat kind:vehicle
        bo: /vehicle burn Punt
          forbidden
        bo: /vehicle board Punt
        bo: /hit wound:Split rudder hinders:Pilot character:Punt
        dice 1 1 3
        bo: /feat Pilot relation:direct
          says Split rudder
          offers Burn fuel
        bo: /vehicle burn Punt amount:3
        bo: /feat Pilot
          never Burn fuel
        bo: /vehicle leave Punt
        dice 1 1 1 3
        bo: /feat Pilot
    """)


async def test_each_player_in_a_defending_group_picks_their_own_defence(coven):
    await coven("""
        gm: /contest Punch character:Thug 1 against:Ilse, Bram
          pings ana
        bo clicks Dodge
          forbidden
        dice
        ana clicks Dodge
          pings bo
        restart
        ana clicks Block
          forbidden
        dice 4 1 1 3
        bo clicks Block
          says Ilse · Dodge · passive 2
          says Bram · Block · passive 1
          says Ilse and Bram win, 2 to 1
    """)


async def test_a_player_cannot_pick_an_npcs_defence_by_listing_it_after_their_own_mount(coven):
    await coven("""
        ana: /character create Mule concept:Stubborn kind:mount
        dice
        ana: /contest Punch character:Ilse against:Mule, Thug 1 against_feat:Knitting
          pings gm
        dice 4 1 1 1 3
        gm clicks Punch
          says Mule · Knitting
          says Thug 1 · Punch · passive 2
    """)


async def test_members_who_cannot_act_are_left_out_of_a_contest(coven):
    await coven("""
        gm: /aspect add Unconscious character:Bram, Thug 2
        dice 6 6 1 1 3
        gm: /contest Punch character:Ilse, Bram against:Thug 1, Thug 2 against_feat:Dodge
          says Ilse wins, 4 to 1
          says Left out: Bram
          says Left out: Thug 2
        gm: /contest Punch character:Thug 1 against:Bram against_feat:Dodge
          refused
    """)


async def test_the_defence_that_the_attacker_proposed_is_on_the_defenders_menu(coven):
    await coven("""
        ana: /contest Punch against:Bram against_feat:Judo Throw
        dice 4 1 1 1 3
        bo clicks Judo Throw
          says Bram · Judo Throw · passive 1
    """)


async def test_passing_the_turn_does_not_skip_the_roll_to_survive(coven):
    await coven("""
        gm: /adjust Ilse life:critical
        gm: /turn start Ilse, Bram
        ana: /turn next
          says has yet to roll to survive
        dice 4
        ana: /deathroll
          says Still in Critical Condition
        ana: /deathroll
          refused
        gm: /turn next
        dice 5
        ana: /deathroll
        ana: /deathroll
          refused
        gm: /turn next
          never has yet to roll
        gm: /turn next
        gm: /turn next
        gm: /turn next
        dice 4
        ana: /deathroll
          says Another roll is due now
    """)


async def test_treating_one_in_critical_condition_asks_the_gm_what_the_care_is_worth(coven):
    await coven("""
        gm: /hit Ilse amount:7 wound:Gash
        dice 4
        ana clicks Critical Condition
        bo: /wound treat Gash character:Ilse
          says The GM says how much
        bo clicks care is worth +1
          forbidden
        gm clicks care is worth +1
          says under care
        dice 1 6
        ana clicks Roll to survive
          says conscious
    """)


async def test_a_caster_who_falls_is_told_to_have_let_the_effect_go(coven):
    await coven("""
        dice 6 6 3
        gm: /cast Mire difficulty:1 target:Ilse effect:Bogged sustain:true defense:Dodge character:Wren
        gm: /aspect add Unconscious character:Wren
          says Mire is no longer sustained
          says Ilse loses Bogged
        gm: /undo
        gm: /hit Wren amount:7
          says Ilse loses Bogged
    """)


async def test_a_caster_put_to_sleep_by_a_spell_stops_sustaining(coven):
    await coven("""
        bo: /aspect add Herbalist school:Herbs
        dice 6 6 3
        cy: /cast Glow difficulty:1 effect:Lit sustain:true
        dice 6 6 6 3
        gm: /cast Nap difficulty:1 target:Wren effect:Unconscious defense:Resolve character:Bram
          says Wren loses Lit
    """)


async def test_a_spell_whose_strain_fells_its_caster_cannot_be_sustained(coven):
    await coven("""
        gm: /hit Wren amount:6
        dice 6 6 1
        cy: /cast Glow difficulty:1 effect:Lit sustain:true
          says cannot sustain Glow
          never gains Lit
    """)


async def test_a_feat_is_as_it_was_once_the_spell_that_helped_it_ends(coven):
    await coven("""
        dice 6 6 3
        cy: /cast Might difficulty:1 effect:Mighty helps:Melee lasts:Scene
          says Full bonus on Melee
        gm: /time next Scene
        dice 4 3
        cy: /feat Melee
          says unrelated
          never Mighty
    """)


async def test_counterspell_is_no_way_out_of_a_spell_that_has_taken_hold(coven):
    await coven("""
        dice 6 6 3
        gm: /cast Mire difficulty:1 target:Ilse effect:Bogged defense:Dodge character:Wren
        ana: /spell escape Counterspell
          refused
          says another Feat
    """)


async def test_a_spells_odds_mark_its_difficulty_with_its_paradox(coven):
    await coven("""
        cy: /spell add Mire difficulty:1
        gm: /spell paradox Mire amount:2 character:Wren
        cy: /odds Mire
          says /3 Master ◀/
        cy: /odds Spellcraft
          says Spellcraft · 2 dice
    """)


async def test_a_hidden_vehicles_wounds_hinder_its_crew_unnamed(coven):
    await coven("""
        ana: /aspect add Boatwoman direct:Pilot
        gm: /character create Cutter concept:Revenue boat kind:vehicle hidden:true
        gm: /hit Cutter wound:Sawn keel hinders:Pilot
        gm: /hit Cutter wound:Bomb aboard
        gm: /vehicle board Cutter character:Ilse
        dice 4 4 3
        ana: /feat Pilot
          says 2 dice
          never Sawn keel
          hides bo Bomb aboard
    """)


async def test_a_wreck_points_to_repair_which_is_under_a_malus_two_tech_levels_away(coven):
    await coven("""
        ana: /aspect add Tinker direct:Repair
        ana: /character create Launch concept:Motor boat kind:vehicle
        gm: /adjust Launch tech:4
        gm: /hit Launch amount:4
          offers Name Unnamed Wound 2
        ana: /vehicle burn Launch
          refused
          says vehicle repair
        dice 6 1 3
        ana: /vehicle repair Launch difficulty:2
          says Malus from a gap of 2 Tech Levels
          says is mended
    """)


async def test_a_hit_that_stamina_absorbs_disables_no_implant(coven):
    await coven("""
        ana: /aspect add Glass eye implant:true direct:Notice
        ana: /hit disables:Glass eye
          says Glass eye is unharmed
    """)
