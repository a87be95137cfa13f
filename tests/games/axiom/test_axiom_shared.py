async def test_a_feat_is_an_attribute_and_then_what_helps(marsh):
    await marsh("""
        dice 2 5 3
        ana: /feat Agility, Climbing +1 difficulty:Hard
          says Total 8
          says 1 Favorable (Climbing)
          offers Reroll
        dice 6 2 3
        ana: /feat Body malus:true
          says Total 7
        dice
        ana: /feat Climbing
          says Which Attribute
        dice 1 4 4
        ana clicks Mind
          says Total 8
        ana: /feat Body inspired:true
          refused
    """)


async def test_a_condition_is_pointed_out_unless_it_names_the_attribute(marsh):
    await marsh("""
        bo: /aspect add Dazed lasts:Scene
        bo: /aspect add Lame hinders:Agility
        bo: /aspect add Bold lasts:Act bonus:+1
        dice 4 4
        bo: /feat Body
          says Not counted: Dazed (Unfavorable), Bold (Favorable)
          never Lame
        dice 6 2 3
        bo: /feat Agility
          says Total 6
          says 1 Unfavorable (Lame)
        bo: /sheet
          says Agility +1 (rolls +1, 1 Unfavorable)
        bo: /odds Agility
          says /48% · Any Success/
          says Not counted: Dazed
        dice 6 2 3 1 1
        gm: /turn start Corvin, Isolde
          says Total 6
          says Corvin · Not counted: Dazed (Unfavorable), Bold (Favorable)
        bo: /aspect add Odd helps:Body hinders:Mind
          refused
        bo: /aspect remove Lame
          says loses the Condition Lame
    """)


async def test_an_aspect_that_does_not_last_is_a_talent_and_needs_room(marsh):
    await marsh("""
        ana: /aspect add Darts
          refused
        bo: /aspect add Brawling helps:Body
          says gains the Talent Brawling
        bo: /axiom edit talents:Brawling, Darts
        dice 1 4 4
        bo: /feat Body
          says Total 10
    """)


async def test_an_items_bonus_adds_to_its_quality_and_follows_a_renamed_attribute(marsh):
    await marsh("""
        bo: /item add Spectacles bonus:+1 helps:Mind
        bo: /axiom gear Sabre +1 quality:Fine
        gm: /axiom rename Mind name:Wits
        dice 3 3
        bo: /feat Wits
          says Total 7
          never Sabre
        dice 3 3
        bo: /contest Body against:Isolde
          says Total 6
          says Not counted: Sabre +1 (+2)
        dice 3 3
        bo: /contest Body, Sabre against:Isolde
          says Total 8
          says Strain 1/4
    """)


async def test_a_depleted_item_stops_counting_without_stopping_the_roll(marsh):
    await marsh("""
        bo: /item add Snuff bonus:+1 helps:all
        bo: /axiom gear Snuff consumable:true
        dice 3 3 1
        bo: /feat Mind
          says Total 7
        dice 3 3
        bo: /feat Mind
          says Total 6
          says Not counted: Snuff (+1 depleted)
    """)


async def test_whoever_lacks_a_called_talent_rolls_without_it(marsh):
    await marsh("""
        ana: /axiom points -3
        gm: /call Agility, Climbing difficulty:Hard
        dice 1 4 4
        ana clicks Roll
          says Total 7
        dice 2 2
        bo clicks Roll
          says Total 3
          says Rolled without Climbing
          says 1 of 2
        gm: /call Notice
          refused
    """)


async def test_a_secret_difficulty_and_its_verdict_stay_with_the_gm_through_a_reroll(marsh):
    await marsh("""
        gm: /call Mind difficulty:Very Hard secret:true characters:Isolde
          never Hard
        dice 4 4
        ana clicks Roll
          dm gm Total 4
          hides ana /Hard|Total|Failure|chance/
        dice 6 5
        ana clicks Reroll
          dm gm Total 7
          hides ana /Hard|Total|Success|chance/
    """)


async def test_a_hidden_check_offers_and_costs_nothing(marsh):
    await marsh("""
        bo: /item add Snuff bonus:+1 helps:all
        bo: /axiom gear Snuff consumable:true
        dice 6 6 1 2
        gm: /passive Mind tell:The lamp is warm
          private
          dm bo The lamp is warm
          no-dm ana
          never /Reroll|reward/
    """)


async def test_a_cast_asks_for_what_a_power_needs(marsh):
    await marsh("""
        ana: /cast Flare
          refused
          says Power Level 0
        gm: /axiom adjust Isolde power:2
        ana: /cast Flare target:Corvin effect:Dazzled lasts:Scene hinders:Mind
        ana clicks Body
        ana clicks Magnitude 1
        dice 1 4 4
        ana clicks 2 Strain
          says Flare
          says Total 8
          says Strain 2/4
          says Corvin takes the Condition Dazzled
        bo: /sheet
          says Dazzled (negative, for this Scene, on Mind)
        dice 4 4
        ana: /cast Balm aspect:Mind magnitude:2 cost:0 effect:heal
          says Strain 1/4
    """)


async def test_harm_rest_and_figures_take_a_list(marsh):
    await marsh("""
        gm: /hit party amount:3
          says Corvin takes 3 Strain · Strain 3/4
        gm: /rest sleep character:party using:First Aid
          says Isolde recovers 2 Strain
          says Corvin recovers 1 Strain
        gm: /adjust Isolde, Corvin wealth:4 life:out
          says incapacitated
          says Wealth 4
        gm: /adjust Isolde life:alive
          says Strain 3/4
        gm: /adjust Isolde wealth:9
          refused
        gm: /axiom points 1 character:party
          says Corvin earns 1 point
        ana: /deathroll
          refused
          says /hit
    """)


async def test_a_roll_against_an_npc_gives_its_figures_to_the_gm_alone(marsh):
    await marsh("""
        gm: /aspect add Hungry lasts:Scene character:Bog Troll
        gm: /axiom gear Hide quality:Masterwork guard:true character:Bog Troll
        dice 2 2
        ana: /contest Body against:Bog Troll
          hides ana /chance|-[24] Bog|Hungry|Hide/
          dm gm -2 Bog Troll's Hide
          dm gm Not counted: Hungry
        ana: /contest Body against:Bog Troll against_bonus:-5
          forbidden
        ana: /contest Body against:Bog Troll using:Hungry
          refused
        ana: /contest Body against:Bog Troll against_using:Hungry
          forbidden
          says Talents, Skillsets and Conditions
        dice 1 4 4
        gm: /contest Body against:Bog Troll character:Isolde against_using:Hungry against_bonus:+1
          says Total 5
          hides ana Hungry
    """)


async def test_an_npcs_recovery_and_costs_go_to_the_gm_alone(marsh):
    await marsh("""
        gm: /hit Bog Troll amount:5
        dice 1 5 5
        ana: /axiom heal Bog Troll using:First Aid
          shows ana is tended
          hides ana /act again|Strain/
          dm gm can act again
        dice 1 1 2
        ana clicks Reroll
          hides ana /as before|Strain/
        gm: /rest eat character:Bog Troll
          private
        gm: /axiom adjust Bog Troll power:1 strain:0
        dice 4 4
        gm: /cast Mire aspect:Body magnitude:1 cost:2 character:Bog Troll
          says pays 2 Strain
          hides ana Strain
    """)


async def test_an_import_over_ones_own_sheet_keeps_scars_and_conditions(marsh):
    await marsh("""
        ana: /character export format:json
          keep isolde.json
        gm: /aspect add Cursed hinders:all character:Isolde
        gm: /axiom adjust Isolde scars:2
        ana: /item add Rope
        ana: /character import isolde.json
        ana clicks Replace
          says Cursed stays
        ana: /sheet
          says Scars 2
          says Cursed
          never Rope
    """)


async def test_a_financial_roll_adds_the_wealth_modifier(marsh):
    await marsh("""
        gm: /adjust Isolde wealth:4
        dice 3 3
        ana: /feat Presence financial:true
          says Total 8
          says +3 Wealth
        dice 3 3
        ana: /contest Presence against:Corvin financial:true
          says Total 9
        ana: /odds Presence financial:true
          says 2d6+2
        gm: /odds bonus:+1 financial:true
          refused
    """)


async def test_a_reroll_corrects_the_count_of_a_called_group(marsh):
    await marsh("""
        ana: /axiom points -2
        gm: /call Mind
        dice 1 2
        ana clicks Roll
          never As a group
        dice 5 5
        ana clicks Reroll
          never As a group
        dice 5 5
        bo clicks Roll
          says 2 of 2 made it, which is a majority
        restart
        dice 1 2
        bo clicks Reroll
          says 1 of 2 made it, which is no majority
    """)


async def test_the_count_of_a_secret_call_stays_with_the_gm_through_a_reroll(marsh):
    await marsh("""
        ana: /axiom points -3
        gm: /call Mind difficulty:Hard secret:true
        dice 5 5
        ana clicks Roll
        dice 1 2
        bo clicks Roll
          dm gm 1 of 2
        dice 5 5
        bo clicks Reroll
          hides bo 2 of 2
    """)


async def test_a_defensive_special_trait_is_pointed_out_when_harm_goes_past_it(marsh):
    await marsh("""
        gm: /axiom special set Bog Troll name:Peat Skin immune:Strain
        gm: /hit Bog Troll
          says Strain 1/5
          hides ana Not counted: Peat Skin
    """)
