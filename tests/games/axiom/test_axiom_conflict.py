async def test_an_npcs_sheet_reaches_only_the_gm(marsh):
    await marsh("""
        gm: /axiom gear Mossy Hide quality:Fine guard:true character:Bog Troll
          private
        gm: /axiom trait add Wrestling character:Bog Troll
          private
        gm: /axiom condition add Hungry character:Bog Troll
          private
        gm: /axiom strain character:Bog Troll
          private
        ana types /axiom attack Bo
          never Troll
        dice 4 4
        ana: /axiom attack Bog Troll
          says Total 7
          shows bo Bog Troll takes 1 Strain
          hides ana Strain 2/5
          hides ana Mossy Hide
        ana types /axiom attack Bog Troll against_using:
          never /Wrestling|Hungry/
        ana types /axiom attack Bog Troll against_item:
          never Mossy
        ana: /axiom attack Bog Troll against_using:Wrestlin
          refused
          never Wrestling
        ana: /axiom attack Bog Troll against_item:Mossy
          refused
          never Hide
        dice 4 4 6
        gm: /axiom action Body character:Isolde against:Bog Troll against_using:Wrestling
          says Total 7
          hides ana Wrestling
        dice 4 4 1
        gm: /axiom attack Isolde using:Wrestling character:Bog Troll
          shows ana Strain 1/4
          hides ana Wrestling
        ana: /log show
          never /Wrestling|Mossy|Hungry|Strain ..5/
    """)


async def test_a_condition_inflicted_in_the_open_can_be_named_by_anyone(marsh):
    await marsh("""
        dice 5 5
        ana: /axiom attack Bog Troll condition:Blinded
          says takes the Condition Blinded
          says Strain 0/5
        bo types /axiom attack Bog Troll against_using:
          offers Blinded
        dice 6 1 6
        bo: /axiom attack Bog Troll against_attribute:Presence against_using:Blinded
          says Total 15
          says takes 2 Strain
    """)


async def test_a_reroll_takes_back_the_hit_it_replaces(marsh):
    await marsh("""
        gm: /axiom npc Eel type:Shadow count:3
          says Eel 1, Eel 2 and Eel 3
        dice 3 2
        ana: /axiom attack Eel 2
          says drops
          never Scar
        bo: /axiom attack Eel 2
          refused
        dice 1 2
        ana clicks Reroll
          says Failure
          never drops
        gm: /sheet Eel 2
          says Strain 0/1
        gm: /axiom strain character:Eel 2
        ana clicks Reroll
          refused
        dice 6 6
        ana: /axiom attack
          says inflicts 2 Strain
    """)


async def test_special_traits_change_hits_until_negated(marsh):
    await marsh("""
        gm: /axiom special set Bog Troll name:Peat Skin immune:Strain concealed:true
          private
        gm: /axiom special set Bog Troll name:Tusks deals:3 actions:2
        dice 5 5
        ana: /axiom attack Bog Troll
          says unharmed
          hides ana Peat Skin
        gm: /axiom special set Bog Troll name:Peat Skin negated:true
        dice 5 5
        ana: /axiom attack Bog Troll
          says Strain 1/5
        dice 5 5
        gm: /axiom attack Corvin character:Bog Troll
          says Strain 3/4
          shows bo Tusks
        dice 6 5 1 2
        gm: /turn start Bog Troll, Corvin
          hides bo 2 actions
        gm: /axiom special remove Bog Troll name:Tusks
        dice 5 5
        gm: /axiom attack Corvin character:Bog Troll
          says Strain 4/4
          never /Scar|incapacitated/
        gm: /axiom special set Corvin name:Tusks
          refused
    """)


async def test_scars_mount_until_one_removes_the_character(marsh):
    await marsh("""
        dice 2 1
        ana: /axiom strain 9
          says Scars 1
          says incapacitated
          never Reroll
        ana: /axiom buy Inexpensive
          refused
        bo clicks Downtime
          forbidden
        dice 3 3
        ana: /axiom strain
          says Scars 2
        ana clicks Downtime
          says Strain 3/4
          says can act again
        ana clicks Downtime
          refused
        dice 3 2
        ana: /axiom strain 2
          says removed from play
          never incapacitated
        ana: /axiom downtime
          refused
        ana: /undo
          refused
        gm: /undo
          says Strain 3/4 · Scars 2
    """)


async def test_downtime_heals_one_or_two_with_a_skill(marsh):
    await marsh("""
        ana: /axiom strain 4
        bo: /axiom strain 4
        ana: /axiom downtime using:First Aid
          says Strain 2/4
        bo: /axiom downtime using:First Aid
          refused
        bo: /axiom downtime healer:Isolde
          refused
        bo: /axiom downtime using:First Aid healer:Isolde
          says Strain 2/4
        bo: /axiom downtime party:true
          refused
        gm: /axiom downtime
          says Corvin recovers 1 Strain · Strain 1/4
          says Isolde recovers 1 Strain · Strain 1/4
        gm: /axiom downtime character:Bog Troll
          private
    """)


async def test_a_healing_roll_needs_a_skill_and_a_patient(marsh):
    await marsh("""
        ana: /axiom heal Corvin using:First Aid
          refused
        dice 6 6
        bo: /axiom strain 5
        ana: /axiom heal Corvin
          refused
        dice 1 2 2
        ana clicks First Aid
          says Failure
        dice 1 3 4
        ana clicks Reroll
          says Corvin recovers 1 Strain, and can act again
        ana: /axiom heal Bog Troll using:First Aid difficulty:Easy
          public
    """)


async def test_the_highest_total_acts_first_and_each_actor_picks_the_next(marsh):
    await marsh("""
        dice 1 2 3 3 6 5
        gm: /turn start Corvin, Isolde, Bog Troll feat:Mind
          says Isolde: Mind 6 5 · Total 11
          says Isolde is up
          says Immediate – Short – Far
        bo: /turn next Corvin
          refused
        ana: /turn next Bog Troll
          says Bog Troll is up
        gm: /turn next Isolde
          refused
    """)


async def test_moves_and_weapons_follow_the_range_bands(marsh):
    await marsh("""
        dice 1 2 6 5
        gm: /turn start
          says Isolde: Agility 6 5
        ana: /turn move Far
          refused
        ana: /axiom gear Sling range:Far
        dice 6 2 2
        ana: /axiom attack Corvin item:Sling
          says 1 Unfavorable (Immediate range)
        dice
        ana: /axiom move Immediate
          says can still act
        dice 1 2
        ana: /axiom move Far
          says stays at Immediate
        dice 4 4
        ana clicks Reroll
          says reaches Far
        gm: /turn zones Immediate, Short
        ana clicks Reroll
          refused
        gm: /turn next
        gm: /turn next
        dice
        ana: /axiom move Short
          says whole turn
        ana: /axiom move Immediate
          refused
        ana: /turn show
          says Isolde · Short
        dice 6 2 2
        ana: /axiom attack Corvin item:Sling distance:Far
          says 1 Favorable (Far range)
        gm: /turn end
        dice 4 4
        ana: /axiom move Far
          says Total 9
    """)


async def test_a_reroll_shows_the_track_that_it_puts_back(marsh):
    await marsh("""
        dice 5 5
        ana: /axiom attack Corvin
          says Strain 1/4
        dice 1 2
        ana clicks Reroll
          says Corvin is as before the first roll · Strain 0/4
        dice 1 2
        ana: /axiom hazard Body strain:2
          says Strain 2/4
        dice 5 5
        ana clicks Reroll
          says Isolde is as before the first roll · Strain 0/4
    """)


async def test_a_reroll_puts_back_an_npcs_track_in_secret(marsh):
    seen = await marsh("""
        dice 5 5
        ana: /axiom attack Bog Troll
        dice 1 2
        ana clicks Reroll
          dm gm Strain 0/5
    """)
    assert sum("Strain 0/5" in message.text for message in seen.messages) == 1
