async def test_a_round_is_a_beat_and_the_order_outlives_restarts_joiners_and_deaths(party):
    await party("""
        ana: /turn start
          refused
        gm: /aspect add Winded lasts:Beat character:Tamsin
        gm: /turn start Oriel, Smuggler, Tamsin zones:Gate, Yard, Tower
          says /▶ Oriel.*Smuggler.*Tamsin/
          pings bo
        restart
        ana clicks Next
          refused
        bo clicks Next
          says ▶ Smuggler
          pings gm
        gm clicks again
          refused
        cy: /character create Pip
        cy: /turn add
        gm: /character delete Smuggler
        gm clicks Confirm
        gm: /turn next
          says ▶ Tamsin
          never Smuggler
        gm: /adjust Pip life:dead
        ana clicks Next
          says Beat 2
          says Winded ends
          says ▶ Oriel
        gm: /undo
        ana: /turn show
          says ▶ Tamsin
        cy: /turn remove character:Oriel
          refused
        bo: /turn remove
        gm: /turn end
        gm: /turn next
          refused
    """)


async def test_a_rolled_order_puts_the_most_successes_first(party):
    await party("""
        dice 4 1 3 6 3 1 1 1 1 3
        gm: /turn start Tamsin, Oriel, Smuggler feat:Notice
          says /▶ Smuggler.*○ Oriel.*○ Tamsin/
          never /bonus|Knife/
    """)


async def test_a_move_is_one_zone_or_two_for_doing_nothing_else(party):
    await party("""
        gm: /turn start zones:Quay, Yard, Stair, Tower
        ana: /turn move Tower
          refused
        ana clicks Yard
          never nothing else
        ana: /turn move Stair
          says nothing else
        ana: /turn move Tower
          refused
        gm: /turn speed Tamsin zones:2
        ana: /turn move Tower
        gm: /turn zones Tower, Roof
          says /Oriel Vance · Tower.*Tamsin Reed · Tower/
    """)


async def test_passing_on_the_turn_of_someone_on_adrenaline_ends_them(party):
    await party("""
        gm: /turn start Tamsin, Oriel
        gm: /adjust Tamsin life:adrenaline
        ana: /character import tamsin.md
          refused
        ana: /turn next
          says dead
    """)


async def test_play_goes_on_when_whoever_is_up_leaves(party):
    await party("""
        gm: /turn start Smuggler, Oriel
        gm: /turn remove Smuggler
          says Nobody is up
        bo clicks Next
          says ▶ Oriel
    """)
