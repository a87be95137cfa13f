async def test_a_weapon_changes_the_result_then_the_damage(band):
    await band("""
        dice 5 2
        bo: /sd6 attack Wren aspect:Combat using:Brawling weapon:heavy
          says Result 4 · DoS 2
          says HP 1/5
        dice 3 1
        bo clicks Attack again
          says DoS 0 · Miss
        ana clicks Attack again
          refused
        dice 3
        bo: /sd6 attack Wren aspect:Combat weapon:Unarmed quality:Poor
          says takes 0
        dice 6
        bo: /sd6 attack Wren aspect:Combat weapon:hand quality:Divine
          says HP 0/5
          says lost the Combat contest
          never True Grit
        ana: /sd6 attack Tor aspect:Combat
          refused
        dice 4
        ana: /sd6 attack Tor aspect:Social
          says Social HP 4/5
        ana: /sd6 attack Wren aspect:Social
          refused
        ana: /sd6 heal Combat amount:2
          says HP 2/5
        ana: /sd6 heal
          says HP 5/5
        ana: /sd6 heal
          refused
    """)


async def test_only_a_gm_undoes_an_attack(band):
    await band("""
        dice 6
        bo: /sd6 attack Wren aspect:Combat
        bo: /undo
          refused
        gm: /undo
          says Combat HP 5/5
    """)


async def test_a_negative_quality_gives_the_opponent_a_die(band):
    await band("""
        ana: /sd6 trait add Short Sighted kind:negative
        ana: /sd6 task Short Sighted
          refused
        bo types /sd6 attack Wren aspect:Combat using:sh
          offers Short Sighted
        dice 1 1 4
        bo: /sd6 attack Wren aspect:Combat using:Brawling, Short
          says HP 4/5
    """)


async def test_an_npc_keeps_its_figures_and_traits_from_the_players(band):
    await band("""
        gm: /sd6 trait add Gout kind:negative character:Ogre
          private
        gm: /sd6 trait add Smashing kind:skill character:Ogre
        bo types /sd6 attack O
          never Ogre
        dice 5
        bo: /sd6 attack Ogre aspect:Combat
          hides bo HP 4/6
          hides bo Def
        bo types /sd6 attack Ogre aspect:C
          never HP
        bo types /sd6 attack Ogre aspect:Combat using:G
          never Gout
        bo: /sd6 attack Ogre aspect:Combat using:Gou
          refused
          never Gout
        dice 1 4
        gm: /sd6 attack Tor aspect:Combat character:Ogre using:Smashing
          hides bo Smashing
          shows bo HP 4/5
        gm: /sd6 heal character:Ogre
          private
        gm: /sd6 harm 9 aspect:Combat character:Ogre
          shows bo lost
          hides bo HP 0/6
        bo: /log export
          never /Gout|Smashing|4/6/
    """)


async def test_npcs_come_from_the_tables(band):
    await band("""
        gm: /sd6 npc Wight difficulty:Epic skill:Veteran power:Sky
          private
          says HP 8/8 · Def 4
          says level 3
        dice 1 1 1 4
        gm: /sd6 task character:Wight
        gm: /sd6 npc Rat difficulty:Easy hp:6
          refused
        gm: /sd6 npc Rat difficulty:Easy count:2 dos:3
          says Rat 1 and Rat 2
        dice
        gm: /sd6 attack Tor aspect:Combat character:Rat 2
          says HP 3/5
        gm: /sd6 npc Wight difficulty:Easy
          refused
    """)


async def test_initiative_is_a_task_and_ties_act_together(band):
    await band("""
        gm: /turn start feat:Flying
          refused
        dice 2 5 1 5
        gm: /turn start Wren, Tor, Ogre feat:Hexes
          says Tor and Wren are up
        ana clicks Next
          says ▶ Ogre
    """)


async def test_a_crowds_bonuses_stack_and_evidence_adds_up(band):
    await band("""
        gm: /sd6 crowd Wren
          refused
        gm: /sd6 crowd Wren, Tor
        bo: /sd6 harm 2 aspect:Social
        dice 4 4
        gm: /turn start
          says Result 4 · Initiative +1
          says Wren is up
        bo: /sd6 harm 1 aspect:Social
        gm: /turn end
        dice 4 4
        gm: /turn start
          says Result 5 · crowd +1, Initiative +1
        gm: /sd6 evidence 2 character:Tor
        gm: /sd6 evidence -1 character:Tor
          says +1 to Social rolls
        dice 3
        bo: /sd6 attack Wren aspect:Social
          says Result 4
        dice 3
        bo: /sd6 attack Wren aspect:Combat
          says Result 3
        gm: /sd6 evidence 0 character:Tor
          says nothing
        gm: /sd6 crowd
        dice 3
        ana: /sd6 task
          says Result 3
    """)


async def test_a_chase_turns_on_speed_durability_and_the_driver(band):
    await band("""
        bo: /character create Cart kind:vehicle
          says Speed HP 5/5 · Acceleration 1
        ana: /sd6 vehicle board Cart driver:true
          refused
        ana: /sd6 vehicle board Tor
          refused
        bo: /sd6 vehicle board Cart driver:true
        ana: /sd6 vehicle board Cart
        dice 5
        gm: /sd6 attack Cart aspect:Speed character:Ogre
          says Speed HP 3/5
        dice 4
        gm: /sd6 attack Cart aspect:Combat character:Ogre
          says Durability HP 4/5
        ana: /sd6 vehicle accelerate
          refused
        bo: /sd6 vehicle accelerate
          says Speed HP 4/5
        gm: /character create Boar kind:mount hidden:true
        ana: /sd6 attack Boar aspect:Speed
          refused
          says impossible
        dice 6
        gm: /sd6 attack Tor aspect:Combat character:Ogre weapon:massive
          says Result 3
          says take over
        dice 2
        ana: /sd6 vehicle board Cart driver:true using:Witch
          never drives
        dice 3
        ana: /sd6 vehicle board Cart driver:true using:Witch
          says Wren drives Cart
        bo: /sd6 vehicle leave
        bo: /sd6 vehicle leave
          refused
        bo: /character delete Cart
        bo clicks Confirm
        ana: /sheet
          never Driving
    """)


async def test_massed_units_pool_their_hp_and_break_by_morale(band):
    await band("""
        gm: /sd6 unit create Pikes size:4 skills:1 weapon:hand
          private
          says HP 20/20
        gm: /sd6 unit create Wolves size:25 hp:2 defense:0 fear:1 zones:1
        dice 1 2 4 6 3
        gm: /sd6 unit attack Pikes target:Wolves
          shows ana 3 hits for 10 damage
          hides ana HP 40/50
        gm: /sd6 unit attack Pikes target:Wolves attackers:5
          refused
        gm: /sd6 attack Wolves aspect:Combat character:Pikes
          refused
        dice 3
        gm: /sd6 unit clash Wolves target:Pikes flanking:true
          says 2 fallen
        dice 4
        bo: /sd6 attack Wolves aspect:Combat
          dm gm 19 of 25 standing
        gm: /sd6 unit reckon Pikes enemy:Wolves
          private
          says Pikes · Morale 2/5 · −1 Fear, −2 heavy losses
          says Wolves · Morale 2/5 · −1 more fallen, −2 heavy losses
        gm: /sd6 unit morale Pikes event:-2
          shows ana must retreat
        gm: /sd6 unit attack Pikes target:Wolves
          refused
        dice 1 4
        gm: /sd6 unit retreat Pikes leadership:1
          says Morale 3/5
        gm clicks Fall back
          refused
        gm: /sd6 unit advance Pikes
          says Morale 5/5
        gm: /sd6 unit morale Wolves event:Objective
          shows ana rout
        dice
        gm clicks Fall back: Wolves
          says leaving 1 behind
        gm clicks Fall back: Wolves
          shows ana defeated
    """)


async def test_the_side_with_more_sixes_goes_first(band):
    await band("""
        gm: /sd6 unit create Pikes size:3
        gm: /sd6 unit initiative Pikes enemy:Pikes
          refused
        dice 6 5 5 1 6 6
        gm: /sd6 unit initiative Pikes enemy:Wren, Tor using:Hexes
          says Wren and Tor: 2 sixes
          says Wren and Tor are up
    """)


async def test_each_figure_of_a_blow_or_a_healing_says_what_it_is(band):
    await band("""
        gm: /sd6 unit create Levy size:3
        gm: /sd6 unit create Horde size:10
        dice 5 6 1
        gm: /sd6 unit attack Levy target:Horde
          says Horde takes 5 after Def 1 on each hit
        bo: /sd6 harm 5 aspect:Combat
          never already
        dice 4
        ana: /sd6 attack Tor aspect:Combat
          says Tor had already lost that contest
        bo: /sd6 harm 2 aspect:Social
        bo: /sd6 heal
          says Tor regains 5 in Combat and 2 in Social
    """)


async def test_a_refusal_to_a_defeated_unit_names_what_restores_it(band):
    await band("""
        gm: /sd6 unit create Pikes size:3 zones:0
        gm: /sd6 unit morale Pikes event:-10
        gm: /sd6 unit attack Pikes target:Tor
          refused
          says sd6 unit morale
        gm: /sd6 unit morale Pikes event:6
        gm: /sd6 unit retreat Pikes
          says defeated
        gm: /sd6 unit attack Pikes target:Tor
          refused
          says sd6 unit advance
        gm: /sd6 unit advance Pikes
          says Morale 5/5
    """)


async def test_morale_is_reckoned_for_the_units_of_a_side_that_has_heroes_too(band):
    await band("""
        gm: /sd6 unit create Pikes size:3
        gm: /sd6 unit create Wolves size:3 fear:1
        gm: /sd6 unit reckon Pikes, Tor enemy:Wolves
          says Morale 4/5
    """)
