async def test_defences_drop_a_rung_each_until_the_next_beat(ferry):
    await ferry("""
        dice 4 3
        ana: /classic defend Middling
          never /hit|fail/
        restart
        dice 4 2 3
        ana: /classic defend Middling
          says Failure
          says down from Middling after 1 defence
        dice 4 3
        bo: /classic defend Middling
        dice 4 3
        ana: /classic roll Middling
        dice 4 4 4 3
        ana: /classic defend Middling
        gm: /time next Beat
        dice 4 3
        ana: /classic defend Middling
    """)


async def test_a_failed_defence_offers_one_hit_to_its_own_player(ferry):
    await ferry("""
        dice 1 3
        ana: /classic defend Middling
        bo clicks Take the hit
          refused
        restart
        ana clicks Take the hit
          says Stamina 2/3
        ana clicks again
          refused
        ana: /undo
          says Stamina 3/3
    """)


async def test_an_offered_hit_goes_stale_once_the_roll_is_undone_or_slept_off(ferry):
    await ferry("""
        dice 1 3
        ana: /classic defend Middling
        ana: /undo
          refused
        gm: /undo
        ana clicks Take the hit
          refused
          says out of date
        dice 1 3
        ana: /classic defend Middling
        ana: /classic rest
        ana clicks Take the hit
          refused
    """)


async def test_an_attack_on_an_npc_leaves_its_tracks_with_the_gm(ferry):
    await ferry("""
        ana: /classic attack Good target:Wren
          refused
        dice 1 3
        ana: /classic attack Middling target:Raider
          says misses Raider
          no-dm gm
        dice 4 3
        ana: /classic attack Middling target:Raider
          hides ana Take the hit
        gm clicks Take the hit
          shows ana Raider · takes a hit
          hides ana Stamina 0/1
        gm: /classic hit Raider
          shows ana taken out
          hides ana Wounds
        ana: /classic attack Good target:Raider
          refused
    """)


async def test_an_unheard_npc_is_hurt_and_rested_in_private(ferry):
    await ferry("""
        gm: /classic hit Raider
          private
        gm: /undo
          private
        gm: /classic exert character:Raider
          private
        gm: /classic rest Raider
          private
          says Stamina 1/1
    """)


async def test_reactions_put_successes_before_npcs_and_failures_after(ferry):
    await ferry("""
        dice 3 3 4 5
        gm: /turn start Raider, Aldo, Wren
          says /▶ Wren ○ Raider ○ Aldo/
          says Success with a Boon
        gm: /turn end
        dice 1 6 3 6 1 3
        gm: /turn start Raider, Aldo, Wren feat:Good, wren=Poor
          says /▶ Aldo ○ Raider ○ Wren/
        gm: /turn end
        dice
        gm: /turn start Raider, Aldo, Wren feat:undetected
          says /▶ Aldo ○ Wren ○ Raider/
        gm: /turn end
        dice 4 3 4 3
        gm: /turn start feat:Notice
        gm: /turn end
        gm: /turn start feat:Good, Poor
          refused
        gm: /turn start feat:Nobody=Poor
          refused
    """)


async def test_a_round_can_be_fought_from_the_menus_and_clears_defences(ferry):
    await ferry("""
        dice 4 3
        gm: /turn start Wren, Raider
        bo clicks Attack Raider
          refused
        ana clicks Attack Raider
        dice 1 1 3
        ana clicks Good
          says misses Raider
        ana clicks Next
          dm gm Whom does Raider attack
        gm clicks Attack Wren
        gm clicks Middling
          public
          pings ana
        bo clicks Roll
          refused
        dice 4 3
        ana clicks Roll
          says the attack is stopped
        gm: /turn next
        dice 4 3
        ana: /classic defend Middling
    """)


async def test_someone_taken_out_does_nothing_until_they_rest(ferry):
    await ferry("""
        ana: /classic hit wound:Bruise
          says Stamina 2/3 · Wounds 0/3
          says leaves no mark
        ana: /classic hit count:5 wound:Gash
          says Stamina 0/3 · Wounds 3/3
          never taken out
        ana: /classic hit
          says taken out
        ana: /classic hit
          refused
        ana: /classic defend Good
          refused
        gm: /classic call Good characters:Wren
          refused
        gm: /classic call Good
          says Left out: Wren (taken out)
        dice 1 3
        gm: /turn start
          says /▶ Aldo ○ Wren/
        ana: /sheet
        dice
        ana clicks Rest
          says comes round
          says Stamina 3/3 · Wounds 3/3
    """)


async def test_wounds_are_named_and_healed_one_by_one(ferry):
    await ferry("""
        ana: /classic wound heal
          refused
        ana: /classic hit count:5
        bo clicks Name the Wound
          refused
        ana clicks Name the Wound
        ana submits Name=Cut brow
          says Cut brow
        ana: /classic wound rename to:Sprain
        ana clicks Name the Wound
          refused
          says out of date
        ana: /classic wound heal cut scar:Notched eyebrow
          says Wounds 1/3
        ana: /classic rest
        bo clicks Heal Sprain
          refused
        ana clicks Heal Sprain
          says Wounds 0/3
        ana: /sheet
          says Notched eyebrow
    """)


async def test_only_a_gm_sets_tracks_and_fates(ferry):
    await ferry("""
        ana: /classic adjust max_stamina:9
          refused
        gm: /classic adjust Wren
          refused
        gm: /classic adjust Wren stamina:4
          refused
        gm: /classic adjust Wren max_stamina:2 wound_slots:4
          says Stamina 2/2 · Wounds 0/4
        gm: /classic adjust Wren state:dead
        ana: /classic rest
          refused
        gm: /campaign show
          never Wren
    """)


async def test_a_skirmish_offers_its_costs(ferry):
    await ferry("""
        dice 4 1 1
        ana: /classic skirmish Good
          says the fight is won
          says The GM says what the fight cost
          never Take the hit
        ana clicks Spend a Stamina
          says Stamina 2/3
        ana: /classic exert 3
          refused
        gm: /classic call Middling to:skirmish
        dice 2 3
        bo clicks Roll
          says Aldo · Skirmish
        bo clicks Take the hit
          says Stamina 2/3
    """)


async def test_a_battle_is_kept_stage_by_stage(ferry):
    await ferry("""
        gm: /classic battle stage Good
          refused
        ana: /classic battle start The Ford
          forbidden
        gm: /classic battle start The Ford
        gm: /classic battle start Another
          refused
        ana: /classic battle roll
          refused
        ana: /classic battle stage Superb
          forbidden
        gm: /classic battle stage Poor name:Hold the bank
        gm: /classic battle note Too soon
          refused
        gm: /classic battle stage Good
          says Stage 1: Hold the bank
        dice 2 5 1
        bo clicks Roll
          says Success with a Bane
        ana clicks Roll
          refused
          says out of date
        ana clicks what came of it
          forbidden
        gm clicks what came of it
        gm submits What=The ferry burns
        gm: /classic battle stage Middling
        dice 3 6
        ana: /classic battle roll
        ana: /classic battle note We win
          forbidden
        gm: /classic battle note A deserter offers help
        ana: /classic battle show
          says /won 1 of 2.*The ferry burns.*Failure with a Boon by Wren.*deserter/
        ana: /classic battle end
          forbidden
        gm: /classic battle end
          says The Ford is over
        gm clicks what came of it
          refused
        gm: /undo
        ana: /classic battle show
          says won 1 of 2
    """)


async def test_a_hidden_stage_looks_unrolled_to_the_players(ferry):
    before = await ferry("""
        gm: /classic battle start The Ford
        gm: /classic battle stage Middling
        bo: /classic battle show
    """)
    after = await ferry("""
        dice 6 3
        gm: /classic battle roll character:Raider hidden:true
          private
        gm: /classic battle note A spy slips in
          private
        bo: /classic battle show
    """)
    assert after.everything == before.everything
    await ferry("""
        gm: /classic battle end
          hides bo /Success|Raider|spy/
    """)


async def test_defence_penalties_go_when_an_order_starts_or_ends(ferry):
    await ferry("""
        dice 4 3
        ana: /classic defend Middling
        dice 4 3
        bo: /classic defend Middling
        gm: /turn start Wren, Raider feat:Undetected
        dice 4 3
        ana: /classic defend Middling
          never down from
        dice 4 3
        bo: /classic defend Middling
          never down from
        gm: /turn end
        gm: /undo
        dice 4 4 3
        ana: /classic defend Middling
          says down from Middling after 1 defence
        gm: /turn end
        dice 4 3
        ana: /classic defend Middling
          never down from
    """)


async def test_one_who_is_taken_out_is_skipped(ferry):
    await ferry("""
        gm: /turn start Aldo, Wren, Raider feat:Undetected
        ana: /hit amount:7
        gm: /turn next
          says skipped, being taken out
          says Raider is up
    """)


async def test_only_a_gm_calls_for_a_defence_from_an_npcs_turn(ferry):
    await ferry("""
        gm: /campaign gm add bo
        dice 1 3
        bo: /turn start Wren, Raider
          offers Attack Wren
        gm: /campaign gm remove bo
        bo clicks Attack Wren
          forbidden
          says attack with an NPC
    """)


async def test_an_npcs_contest_has_the_players_roll_to_defend(ferry):
    await ferry("""
        dice
        gm: /contest Spear against:Wren, Aldo character:Raider
          says to stop Raider
        dice
        gm clicks Good
          shows ana Raider attacks with Spear
          says defend at Good
        dice 1 2 3
        ana clicks Roll
          says Wren · Defence
          offers Take the hit
        dice 4 2 3
        bo clicks Roll
          says the attack is stopped
    """)


async def test_what_helps_an_npcs_attack_lowers_the_defence_and_is_named_to_the_gm(ferry):
    await ferry("""
        gm: /item add Venom +2 character:Raider
        gm: /contest Attack against:Wren character:Raider difficulty:Great using:Venom bonus:+1
          says Great becomes Poor
          shows ana defend at Poor
          hides ana Venom
        dice 4 4 3
        ana clicks Roll
          says the attack is stopped
    """)


async def test_an_npc_rolls_its_own_attack_in_secret_or_against_another_npc(ferry):
    await ferry("""
        dice 4 3
        gm: /contest Spear against:Wren character:Raider difficulty:Middling hidden:true
          private
          says it hits Wren
        gm: /character create Hound kind:npc
        dice 1 3
        gm: /contest Spear against:Hound character:Raider difficulty:Middling
          says it misses Hound
    """)


async def test_the_gm_is_offered_the_fate_of_one_who_is_taken_out(ferry):
    await ferry("""
        ana: /hit amount:7
        ana clicks Get Wren back up
          forbidden
        gm clicks Get Wren back up
          says Stamina 0/3 · Wounds 3/3
          says Wren · gets back up
        ana: /hit
        gm clicks Kill Wren
          says is dead
        bo: /hit amount:7
        bo: /rest eat
        gm clicks Kill Aldo
          refused
          says out of date
    """)


async def test_naming_a_wound_offers_to_name_the_next(ferry):
    await ferry("""
        ana: /hit amount:5
        ana clicks Name the Wound
        ana submits Name=Cut brow
        ana clicks Name the Wound
        ana submits Name=Sprain
          never Name the Wound
        ana: /sheet
          says /Cut brow.*Sprain/
          never Unnamed
    """)


async def test_a_defenders_wound_named_in_an_npcs_attack_counts_once(ferry):
    await ferry("""
        ana: /hit amount:4 wound:Gash
        gm: /contest Spear against:Wren character:Raider difficulty:Good using:Gash
          says defend at Good, counting Gash
        dice 4 3
        ana clicks Roll
          says down from Good: Gash −1
          never Not counted
    """)


async def test_the_fate_that_follows_a_hidden_hit_is_hidden(ferry):
    await ferry("""
        gm: /feat Stealth character:Raider difficulty:Good
        gm: /classic hit Raider count:2 hidden:true
        gm clicks Kill Raider
          private
          says Raider · is dead
    """)
