"""Atomic D20 from the panel."""

import pytest


@pytest.fixture
async def begun(play):
    """`ana` has a blank Isolde. No scene here types any other command."""
    await play("""
        gm: /play
        gm clicks Start a campaign
        gm submits Name=Fenwatch; Game=Atomic D20
        ana clicks Play
        ana clicks Create a character
        ana submits Name=Isolde; Concept=Lantern Warden
    """)
    return play


async def test_from_nothing_to_the_end_of_a_fight(begun):
    await begun("""
        ana clicks Practice maneuvers
        ana submits Maneuvers=Feint
        gm clicks Play
        gm clicks New foe
        gm submits Name=Wight; Concept=Drowned sentry
          private
          says Hearts 3/3
        gm clicks Play
        gm clicks Hidden check
        dice 12
        gm submits Feat=Perception; Difficulty=12
          private
          says /Isolde.*passes/
        ana clicks Play
          never Wight
        gm clicks Play
        gm clicks Start a fight
        gm submits Who=Isolde, Wight
        ana clicks Play
        ana clicks Attack
        dice 7
        ana submits Feat=Feint; Target=Wight
          says Failure against difficulty 10
          never /(Deal|Take) damage/
        ana clicks Next
        gm clicks Play
        gm clicks Act for Wight
        gm clicks Attack
        dice 7
        gm submits Feat=Strike; Target=Isolde
          says Total 10
          pings ana
          hides ana Drowned sentry
        ana clicks Deal damage
        ana submits Damage=4
          says Stamina 0/1
        ana clicks Play
        ana clicks Attack
        dice 19
        ana submits Feat=Feint; Target=Wight; Difficulty=22; Using=Concept
          says Feint on Wight
          says Total 22
          pings gm
        ana clicks Deal damage
          forbidden
        restart
        gm clicks Deal damage
        dice
        gm submits Damage=12
          says Neck
          hides ana Hearts 1/3
        ana clicks Play
        dice 20
        ana clicks ↻ Feint on Wight · 22
        gm clicks Deal damage
        dice 3
        gm submits Damage=10; Location=Roll for it; Nonlethal=true
          says Right Shoulder
          shows ana Wight is unconscious
        gm clicks Play
        gm clicks End the order
        ana clicks Play
        ana clicks Rest
        ana clicks Eat
          says Stamina 1/1
    """)


async def test_the_books_example_is_made_step_by_step(begun):
    await begun("""
        ana clicks Play
          says Still to choose: Lineage, saves, Aspects, maneuvers and equipment
        ana clicks Lineage and Expertise
        ana submits Lineage=Elf
        ana clicks Set saves (1 of 2)
        ana submits Fortitude=+3; Willpower=+2
        ana clicks Set saves (2 of 2)
        ana submits Perception=+1; Stealth=-3; Armor=+3
        ana clicks Add an Aspect
        ana submits Name=Armorer
        ana clicks Play
          says Still to choose: maneuvers and equipment
        ana clicks Add an Aspect
        ana submits Name=Burned face; Bonus=-1
        ana clicks Practice maneuvers
        ana submits Maneuvers=Block, Parry, Riposte, Shield Bash; Spells=Summon Skeleton
        ana clicks List equipment
        ana submits Items=Plate and Mail +2, War Axe, Kite Shield +1, Rations
        ana clicks Play
          never Still to choose
          offers Cast
        ana clicks Sheet
          says Lineage +1 · Elf
          says Fortitude +3 · Reflex +0 · Willpower +2 · Perception +1 · Stealth -3 · Armor +3
          says Armorer +0 · Burned face -1
          says Summon Skeleton (spell) +2
          says Plate and Mail +2 · War Axe · Kite Shield +1 · Rations
        ana clicks Block ·
        dice 5
        ana submits Using=Kite Shield, Armor; practiced=true
          says Total 10
    """)


async def test_a_blank_sheet_rolls_at_a_tap_and_a_bonus_is_raised_under_edit(begun):
    await begun("""
        ana clicks Play
          says difficulty 10
          never Cast
        dice 9
        ana clicks Concept · +1 Lantern
          says Success against difficulty 10
        ana clicks Play
        ana clicks Edit
        ana clicks Concept (bonus)
        ana clicks +2
          says Concept (Lantern Warden) +2, was +1
        ana clicks Play
        ana clicks Exert
          says Stamina 0/1
    """)


async def test_edit_reaches_aspects_items_and_maneuvers(begun):
    await begun("""
        ana clicks Practice maneuvers
        ana submits Maneuvers=Feint
        ana clicks Play
        ana clicks Edit
        ana clicks Add an Aspect
        ana submits Name=Sly; counts for=Feint; type another=Haggle
          says Sly +1 on Feint and Haggle
        ana clicks Add an item
        ana submits Name=Cloak; Bonus=+2; counts for=Stealth
        ana clicks Play
        ana clicks Edit
        ana clicks Sly
        ana clicks Change
        ana submits Bonus=+3; counts for=-
          says Sly +3
          never on Feint
        ana clicks Sly (Aspect)
        ana clicks When and how long
        ana submits Beats=2
          says for 2 Beats
        ana clicks Cloak
        ana clicks Change
        ana submits Bonus=-1
          says Cloak (−1 on Stealth)
        ana clicks Play
        ana clicks Edit
        ana clicks Feint
        ana clicks Mark as a spell
          says is a spell
    """)


async def test_a_spell_meets_paradox_and_burns_or_lands(begun):
    await begun("""
        ana clicks Practice maneuvers
        ana submits Spells=Spark
        gm clicks Play
        gm clicks New foe
        gm submits Name=Rat; strong=Minion
        gm clicks Paradox
        gm submits Spell=Spark; Added=2
        gm clicks Start a fight
        gm submits Who=Isolde, Rat
        ana clicks Play
        ana clicks Cast
        dice 9 2 3
        ana submits Target=Rat
          says Failure against difficulty 12
          says Stamina 0/1
          never Deal damage
        ana clicks Play
        ana clicks Cast
        dice 10
        ana submits Target=Rat
          says Success
        gm clicks Deal damage
        gm submits mind=true
          says Rat is catatonic
        ana clicks Play
        ana clicks ↻ Spark on Rat
          refused
    """)


async def test_falling_care_and_mending(begun):
    await begun("""
        gm clicks Play
        gm clicks Harm
        gm submits Who=Isolde
          says Stamina 0/1
        gm clicks Harm
        dice 20
        gm submits Who=Isolde; outright=major; Name=Split brow
        gm clicks Harm
        dice 7
        gm submits Who=Isolde; Damage=3; Name=Limp
          says dying
        ana clicks Play
          never Exert
        dice 12
        ana clicks Miraculous Recovery
        ana clicks Play
        ana clicks Someone gives care
        dice 17
        ana submits Care=+2
          says conscious
        ana clicks Play
        ana clicks Edit
        ana clicks Limp
          never Heal it
        ana clicks Change
        ana submits hinders=Reflex
          says −1 on Reflex
        ana clicks Limp
        ana clicks Take a day to mend it
          says /Limp.* is healed/
        gm clicks Play
        gm clicks Heal Isolde
          says Hearts 3/3
        gm clicks Set tracks
        gm submits Who=Isolde; Stamina=0
        gm clicks Pause for half an hour
          says Stamina 1/1
    """)


async def test_a_foe_has_its_ranks_figures_and_its_copy_is_unhurt(begun):
    await begun("""
        gm clicks Play
        gm clicks New foe
        gm submits Name=Troll; strong=Master; Good at=Crush, Hurl
          says Stamina 3/3 · Hearts 6/6
        gm clicks Harm
        dice 20
        gm submits Who=Troll; Damage=10
          says Hearts 4/6
        gm clicks Play
        gm clicks Troll
          offers Hurl · +2 practiced
          never Still to choose
        gm clicks Copy
        gm submits Name=Ogre
          says Hearts 6/6
        gm clicks Edit
        gm clicks Track lengths
        gm submits Hearts=8
          says Hearts 6/8
    """)


async def test_the_fullest_pages_fit_discord(begun):
    seen = await begun("""
        ana clicks Practice maneuvers
        ana submits Maneuvers=Feint; Spells=Spark
        ana clicks Add an Aspect
        ana submits Name=Sly
        ana clicks List equipment
        ana submits Items=Rope
        gm clicks Play
        gm clicks New foe
        gm submits Name=Wight
        gm clicks Harm
        dice 20
        gm submits Who=Isolde; outright=minor
        gm clicks Start a fight
        gm submits Who=Wight, Isolde
        gm clicks Play
          offers Paradox
          offers Own character
        gm clicks Isolde
        gm clicks Edit
          offers Minor Wound
          offers Sly (Aspect)
          offers Rope (item)
          offers Feint (maneuver)
          offers Armor (bonus)
          offers Track lengths
          offers Back
    """)
    assert len(seen.messages) == 1
