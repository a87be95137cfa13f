"""Axiom, played from the panel."""


async def test_from_nothing_to_the_end_of_a_fight_with_one_command(play):
    await play("""
        gm: /play
        gm clicks Start a campaign
        gm submits Name=Marshlight; Game=Axiom
        ana clicks Play
        ana clicks Create a character
        ana submits Name=Isolde; Concept=Stubborn lamplighter
        ana clicks Play
          says Still to choose: Attributes, 2 Talents, 1 Skillset, any items and Wealth
          never Cast
        ana clicks Agility +2, Body +1, Mind 0, Presence -1
        ana clicks Talents and story
        ana submits Talents=Climbing, Fencing; Skillsets=Lamplighter; Flaw=Never backs down
          says Still to choose: any items and Wealth
        ana clicks Add an item
        ana submits Name=Pole; Quality=Fine
          says Pole (Fine +1)
        ana clicks Wealth 3
          says starts with Wealth 3
          never Still to choose
        dice 4 4
        ana clicks Agility
          public
          says Total 10
        gm clicks Play
        gm clicks New foe
        gm submits Name=Raider; Concept=Reed pirate
          private
          says Strain 0/2
        gm clicks Hidden check
        dice 5 4
        gm submits Feat=Mind; Difficulty=Hard
          private
          says Total 7
        ana clicks Play
          never Raider
        gm clicks Start a fight
        dice 5 5 2 2
        gm submits Who=Isolde, Raider
          public
        ana clicks Play
        ana clicks Attack
        dice 4 3
        ana submits Feat=Body; Target=Raider
          says Total 7
          says Raider takes 1 Strain
        ana clicks Next
        gm clicks Play
        gm clicks Act for Raider
        gm clicks Attack
        dice 3 3
        gm submits Target=Isolde
          says Total 7
          says Isolde takes 1 Strain
        ana clicks Play
        ana clicks Attack
        dice 4 3 1
        ana submits Feat=Agility; Target=Raider; What counts=Fencing, Pole
          says Total 10
          says Raider drops
        gm clicks Play
        gm clicks End the order
        ana clicks Play
        ana clicks Rest
        ana clicks Sleep
          says Strain 0/4
    """)


async def test_edit_reaches_talents_conditions_and_gear(marsh):
    await marsh("""
        ana: /play
        ana clicks Edit
        ana clicks Add a Condition
        ana submits Name=Soaked; Or so many Beats=2
          says Soaked (negative, for 2 Beats)
        ana clicks Add an item
        ana submits Name=Flares; It can run out=true
        ana clicks Climbing
        ana clicks Change
        ana submits Name=Scaling; It always counts for=Agility
          says Scaling (on Agility)
        ana clicks Soaked
        ana clicks Change
        ana submits Name=Drenched
          says Drenched (negative, for 2 Beats)
        ana clicks Drenched
        ana clicks Remove
          says loses the Condition Drenched
        ana clicks Flares
        ana clicks Quality and range
        ana submits Quality=Masterwork; Range=Far
          says Masterwork +2, consumable, Far range
        ana clicks Flares
        ana clicks Change
        ana submits How many=3
          says Flares ×3
        ana: /play
        ana clicks Use a consumable
        dice 1
        ana submits Item=Flares
          says depleted
        ana clicks Replenish an item
        ana submits Item=Flares
          says replenishes Flares
        dice 5 4 1
        ana clicks Agility · +1
          says Total 10
    """)


async def test_powers_are_granted_and_cast_by_form(marsh):
    await marsh("""
        gm: /play
        gm clicks Set Power Level or Wealth
        gm submits Who=Isolde; Power Level=1
        ana: /play
        ana clicks Cast
        dice 5 4 1
        ana submits Power=Lantern Ward; One Attribute=Mind, Lamplighter; Target=Corvin; Effect=Help
          says Total 9
          says Isolde pays 1 Strain
          says Corvin gains the Condition Lantern Ward
        gm clicks Set Power Level or Wealth
        gm submits Who=Isolde; Power Level=2
        ana: /play
        ana clicks Cast
        dice
        ana submits Power=Dazzle; Target=Corvin; Effect=Hinder
        dice 5 5
        ana clicks Magnitude 2
          says Corvin takes the Condition Dazzle
    """)


async def test_the_fallen_are_healed_or_take_downtime(marsh):
    await marsh("""
        gm: /play
        gm clicks Harm
        dice 4 2
        gm submits Who=Corvin; Strain=5
          says incapacitated
        bo: /play
          never Attack
        bo clicks Downtime
          says can act again
        ana: /play
        ana clicks Heal someone
        dice 5 5 1
        ana submits Patient=Corvin; Talent or Skillset=First Aid
          says Strain 2/4
        bo clicks Recover with skilled care
        bo submits A companion's care instead=Isolde
        bo clicks First Aid
          says recovers 2 Strain
        gm clicks Spring a hazard
        dice 2 3
        gm submits Who=Isolde; Attribute=Mind; Strain at risk=2
          says Strain 2/4
        gm clicks Party downtime
          says Strain 1/4
    """)


async def test_the_other_deeds_run_their_commands(marsh):
    await marsh("""
        ana: /play
        ana clicks Move
        dice 4 4
        ana submits To=Far
          says Total 9
        ana clicks Roll against someone
          never Bog Troll
        dice 4 4
        ana submits Against=Corvin; Their Attribute=Presence
          says Total 11
        ana clicks Avoid a hazard
        dice 1 2
        ana submits Or a Condition at risk=Mired
          says takes the Condition Mired
        ana clicks Spend an Axiom Point
        ana submits What for=A boat is moored here
          says Axiom Points 2
        ana clicks Buy something
        dice 1
        ana submits Name=Oil
          says Wealth 1
        gm: /play
        gm clicks Give a Condition
        gm submits Who=Corvin; Name=Bold; It helps=true
          says Bold (positive)
        gm clicks Rename an Attribute
        gm submits Attribute=Body; Name=Might
          says now called Might
        gm clicks Axiom Points
        gm clicks Award one: Corvin
          says Axiom Points 4
    """)


async def test_a_key_moment_is_spent_from_the_panel(marsh):
    await marsh("""
        gm: /play
        gm clicks Advance
        gm submits Who=Isolde
          shows One upgrade for Isolde
        ana: /play
          says Still to choose: 1 upgrade
        ana clicks New Talent
        ana submits Name=Darts
          says gains the Talent Darts
          never Raise Power Level
    """)


async def test_a_foe_is_made_changed_and_copied_unhurt(marsh):
    await marsh("""
        gm: /play
        gm clicks New foe
        gm submits Name=Hag; Type=Tough Antagonist; Best Attribute=Mind
          says Strain 0/6
        gm clicks Hag
        gm clicks Edit
        gm clicks Add a Special Trait
        gm submits Name=Talons; Strain on a hit=3
          private
          says deals 3 Strain
        gm clicks Add a Talent or Skillset
        gm submits Name=Witchery; Kind=Skillset
          says the Skillset Witchery
        gm clicks Set figures
        gm submits Strain marked=4
          private
          says Strain 4/6
        gm clicks Talons
        gm clicks Conceal
          says concealed
        gm clicks Talons
        gm clicks Negate
          says negated
        gm: /play
        gm clicks Hag
        gm clicks Copy
        gm submits Name=Crone
          says Strain 0/6
        gm: /play
        gm clicks Crone
        gm clicks Attack
        dice 2 3
        gm submits Target=Isolde
          says Total 9
          says Isolde takes 3 Strain
    """)
