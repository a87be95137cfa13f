"""What is on a sheet reaches the dice, or the reply says that it did not."""


async def test_rungs_are_added_up_before_the_ladder_ends(ferry):
    await ferry("""
        dice 1 1 1 1 4 3
        ana: /classic roll Superb bonus:+1 malus:true
          says still Superb
        dice 4 3
        ana: /classic defend Middling
        dice 1 1 1 1 4 3
        ana: /classic defend Superb bonus:+1
        dice 4 4 4 4 4 3
        ana: /feat Will difficulty:Terrible bonus:-2
          says already the lowest rung
    """)


async def test_gear_that_helps_a_field_counts_in_the_roll_the_odds_and_the_sheet(ferry):
    await ferry("""
        ana: /item add Almanac bonus:+1 helps:Lore
        ana: /classic skill set Lore / Tides stars:1
        dice 1 4 3
        ana: /feat Tides difficulty:Middling
          says up from Middling: Almanac +1
        ana: /odds Tides difficulty:Middling
          says 75% chance
        ana: /odds Tides
          says Middling → Good
        ana: /sheet
          says Lore / Tides ★ · Almanac +1
        dice 4 3
        ana: /feat Will difficulty:Middling
          never Almanac
    """)


async def test_a_weapon_is_pointed_out_in_an_attack_and_counted_when_named(ferry):
    await ferry("""
        ana: /item add Axe +2
        dice 1 3
        ana: /classic attack Middling
          says Not counted: Axe +2
        dice 1 1 1 3
        ana: /contest Attack against:Aldo difficulty:Middling using:Axe
          says up from Middling: Axe +2
          never Not counted
        ana: /feat Good using:Bow
          refused
    """)


async def test_a_wound_is_pointed_out_until_it_names_what_it_hinders(ferry):
    await ferry("""
        ana: /hit amount:4 wound:Sprain
        dice 4 3
        ana: /feat Athletics difficulty:Middling
          says Not counted: Sprain (−1)
        dice 4 3 4 3
        gm: /turn start
          says Wren · Not counted: Sprain (−1)
        ana: /classic wound rename hinders:Athletics, Reaction
        ana: /classic wound rename to:Bad ankle
        dice 4 4 3
        ana: /feat Athletics difficulty:Middling
          says down from Middling: Bad ankle −1
        gm: /turn end
        dice 4 3 4 4 3
        gm: /turn start
          says /Wren: Poor.*Bad ankle −1/
        dice 4 3
        ana: /feat Logic difficulty:Middling
          never ankle
    """)


async def test_a_trait_counts_by_its_terms_and_keeps_them_when_described_anew(ferry):
    await ferry("""
        ana: /aspect add Owl eyes helps:Notice
          refused
        ana: /aspect add Owl eyes bonus:+1 helps:Notice when:at night
        ana: /aspect add Owl eyes description:From her mother
        ana: /aspect add Dazed hinders:all
        dice 4 4 3
        ana: /feat Notice difficulty:Middling
          says Dazed −1
          says Not counted: Owl eyes (+1 at night)
        ana types /feat Notice using:ow
          offers Owl eyes · +1 at night
        dice 4 3
        ana: /feat Notice difficulty:Middling using:Owl eyes
    """)


async def test_a_maneuver_counts_when_it_is_rolled_even_in_a_battle(ferry):
    await ferry("""
        ana: /classic maneuver add Feint bonus:+1
        gm: /classic battle start The Ford
        gm: /classic battle stage Middling
        dice 1 4 3
        ana: /classic battle roll Feint
          says up from Middling: Feint +1
    """)


async def test_a_shield_is_pointed_out_when_a_defence_does_not_say_how(ferry):
    await ferry("""
        ana: /item add Buckler bonus:+1 helps:Block
        dice 4 3
        ana: /classic defend Middling
          says Not counted: Buckler (+1)
        dice 4 3
        ana: /classic defend Middling skill:Block
          says after 1 defence
          says Buckler +1
    """)


async def test_an_npcs_modifiers_are_named_to_the_gm_alone(ferry):
    await ferry("""
        gm: /item add Mail bonus:+1 helps:Defence character:Raider
        dice 1 3
        ana: /contest Attack against:Raider difficulty:Middling
          hides ana Mail
          dm gm Mail (−1 on Raider)
        ana: /contest Attack against:Raider difficulty:Middling using:Mail
          refused
        dice 1 1 3
        gm: /contest Attack against:Raider difficulty:Middling using:Mail character:Wren
          hides ana Mail
          shows gm Mail on Raider −1
        dice 4 4 3
        gm: /classic defend Middling character:Raider
          hides ana Mail
          shows gm Mail +1
    """)


async def test_an_import_over_ones_own_sheet_keeps_the_gms_stars(ferry):
    await ferry("""
        ana: /classic skill set Wealth stars:3
        ana: /character export format:json
          keep wren.json
        gm: /adjust Wren wealth:1
        ana: /character import wren.json
        ana clicks Replace
        ana: /sheet
          says Wealth ★ (set by a GM)
    """)
