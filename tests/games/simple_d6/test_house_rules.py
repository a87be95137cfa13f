async def test_every_house_rule_starts_off(band):
    await band("""
        ana: /sd6 task team:1
          refused
        ana: /sd6 task karma:true
          refused
        ana: /sd6 harm 9 aspect:Combat
          says HP 0/5
        ana: /sd6 grit
          refused
        ana: /sd6 fate recover
          refused
        gm: /sd6 karma 1
          refused
        dice 6 6
        ana: /sd6 task Hexes aspect:Combat
          says Result 7
          never Fate
    """)


async def test_fate_replays_an_attack_with_one_die_made_a_six(band):
    await band("""
        gm: /campaign rule fate-points value:on
        dice 4 1
        bo: /sd6 attack Wren aspect:Combat using:Brawling
          says HP 4/5
        ana clicks Fate: make
          refused
        restart
        dice
        bo clicks Fate: make
          says Result 6
          says HP 2/5
          says Fate 0
        bo clicks again
          refused
        ana: /sd6 fate recover
          says HP 4/5
        ana: /sd6 fate recover
          refused
    """)


async def test_fate_cannot_change_a_roll_that_play_has_built_on(band):
    await band("""
        gm: /campaign rule fate-points value:on
        dice 4
        bo: /sd6 attack Wren aspect:Combat
        ana: /sd6 heal
        bo clicks Fate: make
          refused
          says out of date
    """)


async def test_fate_pays_for_a_power_or_an_item_once_and_keeps_a_roll_hidden(band):
    await band("""
        gm: /campaign rule fate-points value:on
        gm: /sd6 fate award 2
          says Fate 3
        ana: /sd6 power build Mend effects:Heal x3
        ana: /sd6 harm 4 aspect:Combat
        dice 1
        ana: /sd6 power use Mend
        ana clicks Fate: make
          says Combat HP 4/5
          says Spirit HP 3/5
        ana: /sd6 wealth buy Exploding potion
        dice 1
        ana: /sd6 gear use Exploding target:Tor
        ana clicks Fate: make
          says Combat HP 2/5
        dice 1
        ana: /sd6 task hidden:true
        ana clicks Fate: make
          private
          dm gm Result 6
    """)


async def test_karma_buys_a_die_or_makes_hits_worse(band):
    await band("""
        gm: /campaign rule karma value:on
        gm: /sd6 karma 1 character:Tor
        gm: /sd6 karma -1 character:Wren
        dice 1 4
        bo: /sd6 attack Wren aspect:Combat karma:true
          says HP 3/5
          says Karma 0
        bo: /sd6 task karma:true
          refused
    """)


async def test_true_grit_is_one_roll_strictly_under_def(band):
    await band("""
        gm: /campaign rule true-grit value:on
        gm: /sd6 aspect set Combat character:Tor defense:3
        bo: /sd6 grit
          refused
        bo: /sd6 harm 5 aspect:Combat
        ana clicks True Grit
          refused
        dice 2
        bo clicks True Grit
          says HP 1/5
        bo: /sd6 harm 1 aspect:Combat
        dice 3
        bo: /sd6 grit
          says Failure
          says HP 0/5
        bo clicks True Grit
          refused
    """)


async def test_the_worst_fatigue_holds_in_every_roll(band):
    await band("""
        gm: /campaign rule fatigue value:on
        bo: /sd6 harm 2 aspect:Combat
        dice 5
        bo: /sd6 task aspect:Combat
          says Result 5
        bo: /sd6 harm 1 aspect:Combat
        dice 5
        bo: /sd6 attack Ogre aspect:Combat
          says Result 4
        bo: /sd6 harm 1 aspect:Combat
        dice 5
        bo: /sd6 attack Ogre aspect:Combat
          says Result 3
        dice 5
        bo: /sd6 attack Ogre aspect:Social
          says Result 3
        dice 5
        bo: /feat Climb
          says Result 3
    """)


async def test_vitality_kills_only_past_minus_the_maximum(band):
    await band("""
        gm: /campaign rule vitality value:on
        bo: /sd6 harm 10 aspect:Combat
          says HP -5/5
          never dead
        bo: /sd6 harm 1 aspect:Combat
          says dead
        bo: /sd6 heal
          refused
        bo: /sd6 task
          refused
        gm: /sd6 aspect set Combat character:Tor hp:1
          never dead
    """)


async def test_criticals_teamwork_and_exploding_dice_change_the_sixes(band):
    await band("""
        gm: /campaign rule criticals value:on
        gm: /campaign rule teamwork value:on
        dice 6 6 6 5
        ana: /sd6 task Hexes team:2
          says Result 9
        gm: /campaign rule exploding-dice value:on
        dice 6 6 4
        ana: /sd6 task
          says DoS 10
    """)


async def test_a_roll_offered_by_a_hidden_roll_is_hidden_too(band):
    await band("""
        gm: /campaign rule true-grit value:on
        dice 6
        gm: /sd6 attack Tor aspect:Combat weapon:heavy character:Ogre hidden:true
          says HP 0/5
        dice 4
        gm clicks True Grit
          private
        ana: /sd6 power build Itch effects:Inflict
        dice 5
        ana: /sd6 power use Itch target:Tor hidden:true
        dice 1
        gm clicks Shake off Itch
          private
        dice 5
        gm clicks Shake off Itch
          private
          says Itch ends
    """)
