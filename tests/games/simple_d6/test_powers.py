async def test_a_power_pays_rolls_and_leaves_its_mark(band):
    await band("""
        ana: /sd6 power build Ember effects:Damage, Inflict, Ranged label:On Fire
          says costs 2 Spirit HP
        ana clicks Use it
          refused
          never Ogre
        dice 5
        ana clicks Tor
          says Combat HP 3/5
          says Spirit HP 3/5
          says On Fire
        dice 1 3
        ana: /sd6 power use Ember target:Tor using:On Fire
          says takes 0
          never Negative Quality
        ana: /sd6 power use Ember target:Tor
          refused
        ana: /sd6 concentrate
          says Spirit HP 2/5
        ana: /sd6 concentrate Combat
          refused
        gm: /time next Scene
        bo: /sd6 effect remove On Fire
          refused
        ana clicks Shake off
          refused
        dice 2
        bo clicks Shake off
          says On Fire stays
        dice 1 3
        bo: /sd6 effect shake On Fire using:Brawling
          says On Fire ends
        bo clicks Shake off
          refused
    """)


async def test_a_power_over_its_pp_is_refused_with_the_bill(band):
    await band("""
        ana: /sd6 power build Rust effects:Damage, Sunder for 2 turns, Sixes
          refused
          says 10 PP
        ana: /sd6 power build Rust effects:Damage level:2
          refused
        ana types /sd6 power build Rust effects:Damage, ran
          offers 2 PP
    """)


async def test_a_second_level_rolls_twice_and_costs_twice(band):
    await band("""
        gm: /sd6 power build Lash character:Wren level:2 effects:Damage x2, Pierce x2, Boost x2 source:Combat pay:Def
        dice 1 1 4 3
        ana: /sd6 power use Lash target:Ogre using:Witch, Hexes split:3, 1
          says DoS 5 in all
          dm gm HP 1/6
          says Combat Def -1 for a turn
        dice 3
        bo: /sd6 attack Wren aspect:Combat
          says HP 3/5
        gm: /time next Beat
          says Lash cost ends
    """)


async def test_an_area_splits_its_damage_evenly(band):
    await band("""
        ana: /sd6 power build Blast effects:Damage, Area, Ranged
        ana: /sd6 power use Blast target:Tor
          refused
        dice 6
        ana: /sd6 power use Blast target:Tor, Ogre
          says 3 damage each
          says Combat HP 3/5
          hides ana HP 4/6
    """)


async def test_a_stun_is_resisted_by_def_and_costs_whole_turns(band):
    await band("""
        ana: /sd6 power build Hold effects:Stun x2, Ranged
        dice 6 1
        gm: /turn start
        bo clicks Next
        dice 4
        ana: /sd6 power use Hold target:Tor
          says Nothing takes hold
        dice 6
        ana: /sd6 power use Hold target:Tor
          says Stunned (cannot act, 1 turn)
        bo: /sd6 task
          refused
        gm: /turn next
          says skipped, being stunned
          says Stunned ends
        dice 4
        bo: /sd6 task
    """)


async def test_a_guard_on_oneself_holds_through_ones_next_turn(band):
    await band("""
        ana: /sd6 power build Shell effects:Guard source:Combat
          says costs 1 Combat HP
        dice 6 1
        gm: /turn start
        gm: /turn next
        dice 3
        ana: /sd6 power use Shell
          says Combat HP 4/5
        gm: /turn next
        dice 4
        bo: /sd6 attack Wren aspect:Combat
          says takes 0 after Def 2
        gm: /turn next
        gm: /turn next
          says Guarded ends
    """)


async def test_haste_reorders_the_next_beat_and_no_later_one(band):
    await band("""
        gm: /sd6 power build Quicken character:Wren level:2 effects:Haste x2
        dice 4 3
        gm: /turn start
        gm: /turn next
        dice 3 1
        ana: /sd6 power use Quicken
        gm: /turn next
          says Wren is up
        ana: /sd6 concentrate
        ana: /sd6 concentrate
          refused
        gm: /turn next
          says Tor is up
        gm: /turn next
          says Beat 3
          says Tor is up
    """)


async def test_only_a_ranged_power_crosses_zones(band):
    await band("""
        ana: /sd6 power build Touch effects:Damage
        gm: /turn start zones:Bank, Bridge
        gm: /turn move Bridge character:Tor
        ana: /sd6 power use Touch target:Tor
          refused
          says not Ranged
    """)


async def test_a_hostile_power_heals_its_user_and_bleeds_its_target(band):
    await band("""
        ana: /sd6 power build Leech effects:Damage, Heal, Bleed
        ana: /sd6 harm 2 aspect:Combat
        dice 4
        ana: /sd6 power use Leech target:Tor
          says Wren regains 1
          says Tor takes 1
        gm: /time next Beat
          says Bleeding leaves Combat HP 3/5; Bleeding ends
    """)


async def test_a_mental_effect_needs_zero_hp_and_ends_above_it(band):
    await band("""
        ana: /sd6 power build Visions effects:Damage, Mental, Ranged aspect:Spirit
        dice 6
        ana: /sd6 power use Visions target:Tor
          never until
        dice 6
        ana: /sd6 power use Visions target:Tor
          says until Spirit HP is above 0
        bo: /sd6 concentrate
        bo: /sheet
          never Visions
    """)


async def test_buffs_are_used_up_dispelled_and_cleansed(band):
    await band("""
        ana: /sd6 power build Bless effects:Empower x2, Grant source:Social pay:Def label:Lucky
        ana: /sd6 power build Strip effects:Dispel source:Social pay:Def
        ana: /sd6 power build Purge effects:Cleanse source:Social pay:Def
        dice 6
        ana: /sd6 power use Bless target:Tor
        dice 3 1
        bo: /sd6 attack Ogre aspect:Combat using:Lucky
          says Hit for 3 damage
        dice 4
        ana: /sd6 power use Strip target:Tor
          says stripped of Lucky
        gm: /sd6 effect add Poisoned kind:Result character:Tor amount:-1 turns:7
          says this Scene
        dice 4
        bo: /sd6 task
          says Result 3
        dice 3
        ana: /sd6 power use Purge target:Tor
          says stripped of Poisoned
        gm: /sd6 effect add Cover kind:Def character:Tor aspect:Combat
        bo: /sd6 effect remove Cover
          says Cover ends
    """)


async def test_wealth_is_a_balance_with_an_income(band):
    await band("""
        ana: /sd6 wealth buy Healing potion
          refused
          says cannot afford
        gm: /sd6 wealth month
          refused
        gm: /sd6 wealth give 2 income:3 character:Wren
        gm: /sd6 wealth month
          says Wealth 6
        ana: /sd6 wealth buy Rope
          refused
        ana: /sd6 wealth buy Rope price:1
          says Wealth 5
        ana: /sd6 wealth pay 2 to:Tor
          says Tor · Wealth 3
        ana: /sd6 wealth buy healing potion
          says Wealth 0
        ana: /sd6 harm 4 aspect:Combat
        dice 5
        ana clicks Use it
          says Combat HP 3/5
          says used up
        ana: /sheet
          never potion
    """)


async def test_an_items_uses_follow_it_and_run_out(band):
    await band("""
        gm: /sd6 wealth give 40
        ana: /sd6 wealth buy Talisman of Shielding
        dice 5
        ana: /sd6 gear use Talisman
          says Uses 2/3
        dice 6
        bo: /sd6 attack Wren aspect:Combat
          says takes 1 after Def 1 and 2 shielded
        ana: /item edit Talisman rename:Old Charm
        ana: /item give Old Charm to:Tor
        bo: /sheet
          says Uses 2/3
        bo: /sd6 gear set Javelin weapon:hand quality:Extraordinary uses:1
        dice 3
        bo: /sd6 attack Ogre aspect:Combat weapon:jav
          says Hit for 3 damage
          says used up
        bo clicks Attack again
          refused
        bo: /sd6 gear set Horn uses:1 daily:true
        bo: /sd6 gear use Horn
          says Uses 0/1
        bo: /sd6 gear use Horn
          refused
        gm: /time next Sequence
          says Horn recharges
        bo: /sd6 gear set Bomb effects:Damage, Stun, Inflict
          refused
    """)
