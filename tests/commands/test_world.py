async def test_a_domain_rolls_like_a_character_and_is_secret_until_a_player_leads_it(party):
    await party("""
        gm: /domain import saltmarsh.md
          private
        ana: /domain list
          never Saltmarsh
        ana: /domain sheet Saltmarsh League
          refused
        dice 4 4 1 1 6
        gm: /domain feat Muster relation:direct difficulty:Province
          shows ana Success with a Boon
        dice 1 1 1 3
        gm: /domain feat Borrow relation:direct financial:true
        ana: /domain feat Muster domain:Saltmarsh
          refused
        gm: /domain leader Tamsin
          public
        ana: /domain regent Oriel
        bo: /domain leader Oriel
          refused
        bo: /domain aspect add Rich in salt direct:Trade
        bo: /domain aspect edit Rich hinders:Muster
        dice 1 1 3
        bo: /domain feat Muster
          says Powerless tier
        bo: /domain aspect remove Rich
        bo: /domain ruling set Trade relation:tangential bonus:+1
          says 3 dice
        bo: /domain ruling remove Trade
        ana: /domain holding add Toll chain
        ana: /domain holding edit Toll description:Rusty
        ana: /domain holding remove Salt Pans
        ana: /domain edit bonus:9
          refused
        ana: /domain edit name:The League
        dice 6
        gm: /domain advance large lose:true
        cy: /domain sheet The League
          says Concept Bonus 2 (Village)
          says Toll chain: Rusty
          says Wealth 1
        ana: /domain export
          keep league.md
        ana: /domain import league.md
        ana clicks Replace
          says led by Tamsin Reed
        ana: /domain delete
        ana clicks Confirm
        ana: /undo
        ana: /domain list
          says The League
    """)


async def test_a_domains_defender_chooses_its_defence(party):
    terms = "against_relation:tangential mode:active-active"
    await party(f"""
        ana: /domain create Reed Guild concept:Thatchers bonus:Village
        gm: /domain create Iron Crown concept:Empire bonus:6
        dice 6 6 3 1 1 1 3
        gm: /domain contest Strike domain:Reed relation:direct against:Iron against_feat:Hold {terms}
          says Reed Guild wins
          never Take the hit
        dice
        ana: /domain contest Strike domain:Reed against:Iron Crown against_feat:Crush against_relation:unrelated
        dice 4 4 3
        gm clicks Direct
          shows ana Iron Crown wins
    """)


async def test_a_domain_turn_lists_orders_and_the_leader_rolls(party):
    await party("""
        ana: /domain create Reed Guild concept:Thatchers bonus:2
        gm: /domain create Iron Crown concept:Empire bonus:6
        ana: /domain orders Mend the dyke
        gm: /domain orders Poison the wells domain:Iron
          private
        ana: /domain turn
          refused
        gm: /domain turn
          shows ana Mend the dyke
          hides ana /Poison|Iron/
        gm clicks Set difficulty: Reed
        gm submits difficulty=Village
          pings ana
        bo clicks Roll
          refused
        dice 4 1 3
        ana clicks Roll
          says Success
          never Ruling kept
        gm clicks Set difficulty: Iron
        gm submits difficulty=2
          private
        gm clicks Roll
          private
        ana: /log export
          never /Poison|Iron/
    """)


async def test_membership_grants_an_aspect_that_follows_rank(party):
    await party("""
        ana: /domain create Reed Guild concept:Thatchers bonus:2
        ana: /domain member add Oriel aspect:Apprentice Thatcher
          refused
        ana: /domain member add Old Nan role:Founder
        gm: /domain member add Oriel aspect:Apprentice Thatcher
        gm: /domain member edit Oriel aspect:Master Thatcher
        bo: /sheet
          says Master Thatcher
          never Apprentice Thatcher
        gm: /domain member remove Oriel aspect:Blacklisted
        bo: /sheet
          says Blacklisted
          never Thatcher
    """)


async def test_prices_shift_with_tech_level(party):
    await party("""
        gm: /adjust Tamsin tech:3
        ana: /buy Horse price:Working-Class
          says can afford
        ana: /buy Radio price:1 tech:4
          says cannot
          private
        ana: /buy Flint spear price:6 tech:0
          says Price 2
        ana: /buy Idol price:6 tech:0 antiquity:true
          says cannot
        ana: /buy Drone price:0 tech:6
          says cannot
        ana: /sheet
          says Flint spear
          says Wealth 2
          never /Radio|Idol|Drone/
    """)


async def test_crafting_far_from_your_tech_level_is_a_malus_and_projects_keep_progress(party):
    await party("""
        dice 4 1 3
        ana: /craft item Compass difficulty:2 feat:Notice tech:0
          says Failure
        dice 4 4 1 1 3
        ana: /craft item Net difficulty:2 feat:Notice tech:3
        ana: /domain create Reed Guild concept:Thatchers bonus:2
        ana: /craft project Dyke feats:2 difficulty:1 domain:Reed
        ana: /craft project Folly feats:9 difficulty:1
        bo: /craft abandon Folly
          refused
        ana: /craft abandon Folly
        dice 4 1 3
        ana: /craft work Dyke feat:Build relation:direct
          says Dyke: 1/2
        dice 1 1 3
        bo: /craft work Dyke feat:Notice
        bo: /craft list
          says 1/2
        dice 6 1 3
        bo: /craft work Dyke feat:Notice
          says finished
        ana: /domain sheet
          says /Holdings - Dyke/
        ana: /sheet
          says Net
          never Compass
    """)


async def test_a_vehicle_burns_fuel_and_is_repaired(party):
    await party("""
        ana: /character create Punt kind:vehicle
        ana: /hit Punt wound:Leak
          says Fuel 3/3 · Wounds 1/3
        ana: /feat Pilot relation:direct
        bo clicks Burn fuel
          refused
        ana clicks Burn fuel
          says Fuel 2/3
        ana: /vehicle burn amount:3
          refused
        ana: /rest eat character:Punt
          refused
        ana: /vehicle refuel
          says Fuel 3/3
        dice 4 4 3
        bo: /vehicle repair Punt difficulty:2 feat:Notice
          says Wounds 0/3
        gm: /turn start Punt zones:Quay, Reach
        ana: /turn move Reach
          offers Burn fuel
        gm: /hit Punt severity:major
        gm: /hit Punt severity:major
          says wrecked
    """)


async def test_a_solo_game_in_dms(play):
    await play("""
        ana in dm: /campaign create Long Night
        dice 2 5
        ana in dm: /oracle table mortal concept
          says Bounty Hunter
        dice 3 6
        ana in dm: /oracle ask Is it locked? odds:likely
          says Yes with a Boon
        ana in dm: /world add The Flood kind:event
        ana in dm: /world add Glass Sea kind:geography before:Flood
        ana in dm: /world add Eels kind:species
        ana in dm: /world destroy Eels by:Flood
          refused
        ana in dm: /world destroy Glass by:Flood
        ana in dm: /world edit Flood rename:The Drowning
        ana in dm: /world timeline
          says /Glass Sea.*destroyed by The Drowning.*Eels/
        ana in dm: /log note The sea is gone
        ana in dm: /log export
          attaches The sea is gone
        bo in dm: /world timeline
          refused
    """)


async def test_elder_deities_shape_one_element_each_in_turn(party):
    await party("""
        ana: /world aeon
          refused
        gm: /world aeon
          pings bo
        ana: /world add Moon kind:planetology
          refused
        bo: /world add Sun kind:cosmology
        bo: /world add Stars kind:cosmology
          refused
        ana clicks Pass the Aeon
          refused
        bo clicks again
          pings ana
        ana clicks again
          refused
        ana: /world add Moon kind:planetology
        gm: /world aeon end:true
        bo: /world add Stars kind:cosmology
          public
    """)


async def test_a_player_regent_rolls_for_a_secret_domain(party):
    await party("""
        gm: /domain import saltmarsh.md
        gm: /domain regent Tamsin
        ana: /domain orders Raise the tolls
          private
        gm: /domain turn
        gm clicks Set difficulty
        gm submits difficulty=0
          pings ana
          never tolls
        ana clicks Roll
          private
          dm gm Success
    """)
