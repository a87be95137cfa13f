BIND = "bo: /cast Chains difficulty:2 target:Smuggler defense:Dodge effect:Entangled sustain:true hinders:Melee"


async def test_the_books_illusory_chains(party):
    await party(f"""
        gm: /adjust Oriel bonus:3
        dice 4 4 1 3
        {BIND}
          says Failure
          never Entangled
        dice 6 4 1 3
        {BIND}
          says Resistance 3
          dm gm break free
        bo: /hit
        bo: /rest eat
          refused
        bo: /cast Veil difficulty:1 sustain:true
          refused
        dice 6 3
        gm: /spell escape Endure character:Smuggler
          says Failure: 2 successes against Escape Difficulty 4
        bo: /spell release
        gm: /sheet Smuggler
          never Entangled
        bo: /spell release
          refused
    """)


async def test_a_bound_target_is_offered_one_escape_a_beat(party):
    await party("""
        gm: /turn start
        bo: /cast Snare difficulty:0 target:Tamsin effect:Snared sustain:true resist:active
          pings ana
        bo clicks Don't resist
          refused
        dice 6 6 3 4 1 1 1 3
        ana clicks Parry
          says Resistance 1
        ana: /aspect remove Snared
          refused
        bo clicks Escape Snared
          refused
        ana clicks Escape Snared
        dice 1 1 3
        ana clicks Endure
          says Snared holds
        ana: /spell escape Endure
          refused
        gm: /time next Beat
        dice 4 1 3
        ana: /spell escape Endure
          says breaks free
        bo: /sheet
          never Sustaining
        gm: /undo
        bo: /sheet
          says Sustaining Snare
    """)


async def test_a_willing_target_adds_nothing_and_an_effect_runs_out(party):
    await party("""
        bo: /cast Ward target:Tamsin lasts:Scene
          refused
        bo clicks Difficulty 1
        dice 4 1 3
        ana clicks Don't resist
          says Tamsin Reed gains Ward
        gm: /time next Scene
          says Ward ends
    """)


async def test_a_spell_never_overwrites_an_aspect(party):
    await party("""
        dice 6 6 3
        gm: /cast Swap character:Oriel difficulty:0 target:Tamsin defense:Shoot effect:Duelist sustain:true
        bo: /spell release
        dice 1 1 1 1 3
        ana: /feat Fencing
    """)


async def test_a_bane_costs_mana_and_a_hit_until_strain_kills(party):
    await party(f"""
        ana: /cast Spark difficulty:1
          refused
        dice 6 6 3
        {BIND}
        dice 4 4 1
        bo: /cast Flicker difficulty:1
          says Stamina 2/3 · Mana 2/3
          never /fail/
        gm: /adjust Oriel mana:0 stamina:0
        gm: /time next Scene
        dice 1 1 2
        bo: /cast Flicker difficulty:1
          says Wounds 2/3
        dice 1 1 2
        bo: /cast Flicker difficulty:1
          says dying
          says Chains is no longer sustained
        gm: /sheet Smuggler
          never Entangled
        bo clicks Last words
          says dead of magical strain
    """)


async def test_mana_returns_only_with_a_sequence(party):
    await party("""
        gm: /campaign rule no-mana value:forbid
        gm: /adjust Oriel mana:0
        bo: /rest sleep
        bo: /cast Marsh Light
          refused
        gm: /time next Act
          says Mana 3/3
        bo: /time show
          says Act 2
    """)


async def test_the_grimoire_supplies_a_difficulty_and_a_pip_and_paradox_raises_it(party):
    await party("""
        ana: /spell add Spark difficulty:1
          refused
        bo: /spell add Phantom difficulty:Apprentice
        dice 3 1 3
        bo clicks Cast it
          says Success
        bo: /spell paradox Phantom amount:-1
          refused
        gm: /spell paradox phan amount:1 character:Oriel
        gm: /campaign rule prepared value:.2
        dice 3 3 3
        bo: /cast Phantom
          says 2 successes against Resistance 2
        bo: /spell remove Phantom
        bo: /spell list
          says Phantom (unwritten; Paradox +1)
        gm: /hit Oriel severity:minor wound:Split lip hinders:Spellcraft
        dice 1 3
        bo: /cast Marsh Light
          says Split lip
    """)


async def test_an_implant_costs_stamina_and_mana_unless_waived(party):
    await party("""
        ana: /aspect add Coil school:Lightning implant:true direct:Shoot
        dice 1 1 1 1 3
        ana: /feat Shoot
          says Stamina 2/3
        dice 1 1 1 1 3
        ana: /cast Arc difficulty:1
          says Stamina 1/3 · Mana 2/3
        ana: /exert
        dice 1 3
        ana: /feat Shoot
          says Coil is unpowered
        ana: /cast Arc difficulty:1
          refused
        ana: /implant waive Coil
          refused
        gm: /implant waive Coil character:Tamsin
        dice 1 1 1 1 3
        ana: /cast Arc difficulty:1
          never Mana
    """)


async def test_an_implant_fails_by_a_wound_or_for_want_of_supply(party):
    await party("""
        ana: /aspect add Glass eye implant:true direct:Shoot
        gm: /hit Tamsin severity:minor disables:Glass eye
        dice 1 3
        ana: /feat Shoot
          says disabled
        dice 6 3
        bo: /implant repair Glass eye difficulty:2 patient:Tamsin relation:tangential
          says works again
        ana: /implant supply Glass eye lacking:true
        ana: /rest eat
          says stops working
        ana: /implant supply Glass eye lacking:false
        ana: /rest eat
          says recharged
        ana: /implant disable Glass eye
          says disabled
    """)
