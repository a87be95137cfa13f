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
        ana clicks Name the Wound
          refused
          says out of date
        ana: /classic wound rename to:Sprain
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
          refused
        gm: /classic battle start The Ford
        gm: /classic battle start Another
          refused
        ana: /classic battle roll
          refused
        ana: /classic battle stage Superb
          refused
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
          refused
        gm clicks what came of it
        gm submits What=The ferry burns
        gm: /classic battle stage Middling
        dice 3 6
        ana: /classic battle roll
        gm: /classic battle note A deserter offers help
        ana: /classic battle show
          says /won 1 of 2.*The ferry burns.*Failure with a Boon by Wren.*deserter/
        ana: /classic battle end
          refused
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
