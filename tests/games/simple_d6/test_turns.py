"""Where effects, Powers and 0 HP meet the turn order."""


async def test_an_effect_ends_once_its_bearer_has_had_that_many_whole_turns(band):
    await band("""
        dice 6 1
        gm: /turn start
        gm: /aspect add Lucky beats:2 character:Tor
          says 2 turns
        gm: /aspect add Keen lasts:Beat character:Wren
        gm: /turn next
          never ends
        gm: /turn next
          says Keen ends
          says Lucky (Quality, 2 turns)
        gm: /turn next
          never ends
        gm: /turn next
          says Lucky (Quality, 1 turn)
        gm: /turn next
          says Lucky ends
        gm: /aspect add Keen lasts:Beat character:Wren
        gm: /time next Beat
          says Keen ends
    """)


async def test_a_guard_on_an_ally_holds_until_its_caster_is_up_again(band):
    await band("""
        ana: /sd6 power build Aegis effects:Guard, Ranged
        dice 6 2 4
        gm: /turn start Ogre, Tor, Wren
        gm: /turn next
        dice 4
        ana: /cast Aegis target:Tor
        gm: /turn next
        gm: /turn next
          says Ogre is up
        dice 5
        gm: /sd6 attack Tor aspect:Combat
          says takes 1 after Def 2
        gm: /turn next
        bo: /sheet
          never Guarded
    """)


async def test_bleeding_comes_at_the_end_of_its_bearers_turn(band):
    await band("""
        dice 1 6
        gm: /turn start
        gm: /sd6 effect add Venom kind:Bleed character:Tor aspect:Combat turns:1
        gm: /turn next
          never leaves
        gm: /turn next
          says Venom leaves Combat HP 4/5; Venom ends
    """)


async def test_a_def_cost_lasts_one_turn_and_does_not_pile_up_outside_an_order(band):
    await band("""
        ana: /sd6 power build Jab effects:Damage source:Combat
        ana: /cast Jab target:Tor
        ana: /cast Jab target:Ogre
          says Combat Def 0 for a turn
        dice 1 6
        gm: /turn start
        ana: /sheet
          never Jab cost
        dice 1
        ana: /cast Jab target:Ogre
        gm: /turn next
        dice 4
        bo: /sd6 attack Wren aspect:Combat
          says HP 3/5
        gm: /turn next
        ana: /sheet
          never Jab cost
        dice 1
        ana: /cast Jab target:Ogre
        gm: /turn end
        ana: /sheet
          never Jab cost
    """)


async def test_one_at_zero_hp_in_any_aspect_is_skipped(band):
    await band("""
        dice 1 6
        gm: /turn start
        gm: /hit Tor amount:5 aspect:Social
        gm: /turn next
          says skipped
          says until Social HP is above 0
          says Wren is up
        bo: /sd6 heal amount:1
        gm: /turn next
          says Tor is up
    """)


async def test_one_felled_while_acting_together_gets_one_blow_at_full_strength(band):
    await band("""
        gm: /campaign rule fatigue value:on
        gm: /campaign rule vitality value:on
        dice 4 4
        gm: /turn start
        dice 6
        bo: /sd6 attack Wren aspect:Combat damage:9
          says dead
          says still gets a blow
        dice 5
        ana: /sd6 attack Tor aspect:Combat character:Wren
          says HP 3/5
          never Attack again
        ana: /sd6 attack Tor aspect:Combat character:Wren
          refused
    """)


async def test_one_who_has_struck_gets_no_second_blow_for_being_felled(band):
    await band("""
        dice 4 4
        gm: /turn start
        ana: /sd6 attack Ogre aspect:Combat
        dice 6
        bo: /sd6 attack Wren aspect:Combat damage:9
          never still gets
        ana: /sd6 attack Tor aspect:Combat
          refused
    """)


async def test_a_stun_takes_the_next_turn_and_not_the_blow_of_one_acting_together(band):
    await band("""
        ana: /sd6 power build Hold effects:Stun
        dice 4 4
        gm: /turn start
        dice 5
        ana: /cast Hold target:Tor
        dice 5
        bo: /sd6 attack Wren aspect:Combat
          says HP 3/5
        gm: /turn next
          says skipped, being stunned
    """)


async def test_units_acting_together_strike_at_the_strength_they_began_with(band):
    await band("""
        gm: /sd6 unit create Pikes size:2 hp:1 defense:0
        gm: /sd6 unit create Wolves size:2 hp:1 defense:0
        gm: /turn start
        dice
        gm: /sd6 unit initiative Pikes enemy:Wolves
          says Replace it
        dice 1 1 1 1
        gm clicks Replace
        dice 6 6
        gm: /sd6 unit attack Pikes target:Wolves
          says defeated
        dice 3 1
        gm: /sd6 unit attack Wolves target:Pikes
          says 2 attackers
        gm: /sd6 unit attack Wolves target:Pikes
          refused
    """)


async def test_a_place_that_the_gm_gives_stands_while_others_are_slowed(band):
    await band("""
        dice 1 5 4
        gm: /turn start Ogre, Tor, Wren
        gm: /turn place Ogre
        gm: /turn next
          says Ogre is up
        gm: /turn next
        gm: /sd6 effect add Mired kind:Initiative amount:-2 character:Tor
        gm: /turn next
          says Ogre is up
        gm: /turn next
          says Wren is up
    """)
