async def test_only_its_player_spends_a_characters_fate(band):
    await band("""
        gm: /campaign rule fate-points value:on
        dice 2
        bo: /sd6 task
        ana clicks Fate: make
          forbidden
        dice
        bo clicks Fate: make
          says Result 6
    """)


async def test_only_a_gm_sets_a_powers_level_outright(band):
    await band("""
        ana: /sd6 power build Ember level:2
          forbidden
    """)


async def test_a_transport_answers_only_to_its_owner_or_driver(band):
    await band("""
        ana: /character create Cart kind:vehicle
        ana: /sd6 harm 2 aspect:Speed character:Cart
        ana: /sd6 vehicle board Cart driver:true character:Wren
        bo: /sd6 vehicle board Cart driver:true
          forbidden
        bo: /sd6 vehicle accelerate Cart
          forbidden
    """)
