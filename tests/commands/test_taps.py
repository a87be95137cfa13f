"""Atomic D6 played from the panel."""

import pytest


@pytest.fixture
async def quay(play):
    """Ana plays Ilse, who has one Aspect, and the GM has a Wrecker in hiding."""
    await play("""
        gm: /play
        gm clicks Start a campaign
        gm submits Name=Eelgate; Game=Atomic D6
        ana clicks Play
        ana clicks Create a character
        ana submits Name=Ilse; Concept=Ferry guard
        ana clicks Add an Aspect
        ana submits Aspect=Boathook; full bonus=Melee, Parry
        gm clicks Play
        gm clicks New foe
        gm submits Name=Wrecker; Concept=Drunk sailor
          private
    """)
    return play


async def test_a_fight_is_played_to_its_end(quay):
    await quay("""
        gm clicks Play
        gm clicks New foe
        gm submits Name=Rat; Concept=Bilge rat; strong=Minion
        gm clicks Play
        gm clicks Start a fight
        gm submits Who=Ilse, Wrecker, Rat
        ana clicks Play
        ana clicks Attack
        ana submits Target=Rat
          says with Melee
        dice 6 4 3
        gm clicks Dodge
          says Ilse wins, 3 to 1
        gm clicks Take the hit
          says Rat drops, dead
        ana clicks Next
        gm clicks Play
        gm clicks Act for Wrecker
        gm clicks Attack
        gm submits Feat=Melee; Target=Ilse
        ana clicks With a modifier
        dice 4 4 3
        ana submits Defend with=Parry; Bonus=+3
          says Ilse wins, 3 to 2
        gm clicks GM's panel
        gm clicks End the order
          public
    """)


async def test_the_books_swordsman_is_made_step_by_step(quay):
    await quay("""
        bo clicks Play
        bo clicks Create a character
        bo submits Name=Kaelion; bonus=4
        bo clicks Play
          says a Concept, up to five Aspects and something to carry
        bo clicks Write a Concept
        bo submits Concept=Cursed Prince
        bo clicks Add an Aspect
        bo submits Aspect=Elf; full bonus=Notice
          says an Aspect for how you fight
        bo clicks Add an Aspect
        bo submits Aspect=Swordsman; full bonus=Dodge, Parry; Other Feats=Swordsmanship; half=Block, Endure
        bo clicks Add an item
        bo submits Name=Moonshade; Bonus=+1
          never Still to choose
        bo clicks Sheet
          says Swordsmanship 4
          says Notice 4
          says Block 2
    """)


async def test_edit_reaches_aspects_and_feats(quay):
    await quay("""
        ana clicks Play
        ana clicks Edit
        ana clicks Boathook
        ana clicks Helps and hinders
        ana submits full bonus=Shoot
        ana clicks Boathook
        ana clicks Change
        ana submits Name=Harpooner
        ana clicks Harpooner
        ana clicks Bonus and duration
        ana submits Bonus=+2; always=Shoot
        ana clicks Add a Feat
        ana submits Name=Row; Which Aspect=Harpooner
          says rolls 4 dice for Row
        ana clicks Notice
        ana clicks Change
        ana submits fixed=+2
          says rolls 3 dice for Notice
        ana clicks Play
          offers Melee 1 die
          offers Shoot 4 dice
    """)


async def test_an_improvised_spell_leaves_an_effect_that_is_escaped(quay):
    await quay("""
        bo clicks Play
        bo clicks Create a character
        bo submits Name=Wren; Concept=Hedge witch
        bo clicks Add an Aspect
        bo submits Aspect=Mud Witch; School=Mud
        bo clicks Play
        bo clicks Cast
          never Wrecker
        bo submits Spell=Mire; Target=Ilse; Effect=Bogged
          private
        bo clicks Say what it does
        bo submits hinders=Dodge; Sustain=true
        dice 6 6 3
        ana clicks Parry
          says Ilse gains Bogged
          says a Malus on Dodge
        bo clicks Play
          offers Release the spell
        ana clicks Play
        ana clicks Escape Bogged
        dice 6 6 3
        ana clicks Melee
          says Ilse breaks free
        bo clicks Play
        bo clicks Edit
        bo clicks Write a spell
        bo submits Name=Splash; Difficulty=Journeyman
        bo clicks Play
        bo clicks Cast
        dice 4 3 3
        bo submits Spell=Splash
          says 2 successes against difficulty 2
    """)


async def test_a_character_falls_recovers_and_is_tended(quay):
    await quay("""
        gm clicks Play
        gm clicks Harm
        gm submits Who=Ilse; hits=7; Name of the Wound=Gash
          says dying
        ana clicks Play
          never Attack
        dice 6
        ana clicks Critical Condition
          says conscious
        ana clicks Play
        ana clicks Tend
        ana clicks Treatment is over
          offers Sleep
        ana clicks Play
        ana clicks Edit
        ana clicks Gash
        ana clicks Heal it outright
          says Wounds 2/3
    """)


async def test_the_gm_rewards_the_party(quay):
    await quay("""
        gm clicks Play
        gm clicks Advance
        dice 6
        gm submits Size=Large
          says 2 → 4
        gm clicks Grant a Flashback
        gm submits Who=Ilse
        gm clicks Group roll
        dice 4 1 1 1 3
        gm submits Feat=Melee
          says 1 of 1 met difficulty 1
        ana clicks Play
        ana clicks Other moves
        ana clicks Spend a Flashback
          says 0 Flashbacks left
        ana clicks Buy
        ana submits What=Lantern; Price=Working-Class
          says can afford Lantern
    """)


async def test_a_copy_of_a_foe_begins_unhurt(quay):
    await quay("""
        gm clicks Play
        gm clicks New foe
        gm submits Name=Hag; strong=Master; Good at=Shoot, Magic
        gm clicks Play
        gm clicks Hag
          offers Shoot 6 dice
          offers Cast
        gm clicks Edit
        gm clicks Set figures
        gm submits Stamina=1
          says Stamina 1/3
        gm clicks Back
        gm clicks Copy
        gm submits Name=Sister
          says /Sister is ready.*Stamina 3.3/
    """)


async def test_a_domain_is_founded_given_orders_and_takes_its_turn(quay):
    await quay("""
        gm clicks Play
        gm clicks Domains
        gm clicks Found a Domain
        gm submits Name=Iron Crown; Concept=Empire
          private
        gm clicks Found a Domain
        gm submits Name=Guild; Concept=Thatchers; Scope=Province; Leader=Ilse
          public
        ana clicks Play
        ana clicks Domains
          never Iron Crown
          never Domain Turn
        ana clicks Guild
        ana clicks Add an Aspect
        ana submits Aspect=Reed beds; full bonus=Thatch
        ana clicks Give orders
        ana submits Orders=Mend the dyke
        gm clicks Play
        gm clicks Domains
        gm clicks Domain Turn
          hides ana Iron Crown
        gm clicks Set difficulty: Guild
        gm submits Difficulty=Province
          pings ana
        dice 4 4 1 1 3
        ana clicks Roll
          says 2 successes against difficulty 2
        bo clicks Act for it
          forbidden
        ana clicks Name a leader
        ana submits Who=-
          says Guild has no leader now
    """)


async def test_a_condition_is_added_and_shaken_off(quay):
    await quay("""
        ana clicks Play
        ana clicks Edit
        ana clicks Add a Condition
        ana submits Condition=Unconscious
        ana clicks Back
          never Attack
        ana clicks Come round
          says Ilse loses Unconscious
          offers Other moves
    """)


async def test_a_players_panel_crews_and_repairs_a_vehicle(quay):
    await quay("""
        gm: /character create Punt concept:Flat boat kind:vehicle
        gm: /hit character:Punt
        ana clicks Play
        ana clicks Other moves
        ana clicks Board Punt
          says Ilse boards Punt
        ana clicks Repair Punt
        dice 6 6 3
        ana submits Feat=Melee
          says is mended
    """)
