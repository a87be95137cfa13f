"""The 2024 edition, played from the panel."""

import pytest

from bot.rules.classic import skills
from bot.rules.refusal import Refusal
from tests.support.direct import ANA, GM, direct


async def test_a_fight_is_played_from_nothing_with_one_command(play):
    await play("""
        gm: /play
        gm clicks Start a campaign
        gm submits Name=Reedwater; Game=2024 edition
        ana clicks Play
        ana clicks Create a character
        ana submits Name=Wren; Concept=Ferry guard
        ana clicks Play
        dice 4 3
        ana clicks Notice
          public
          says /Success.*Middling: 1D6/
        gm clicks Play
        gm clicks New foe
        gm submits Name=Raider; Concept=Turncoat
          private
          says Stamina 2/2
        gm clicks Hidden check
        dice 2 5 3
        gm submits Feat=Notice; Difficulty=Good
          private
          says /Wren.*passes/
        ana clicks Play
          never Raider
        gm clicks Start a fight
        dice 5 3
        gm submits Who=Wren, Raider
          public
        ana clicks Play
        ana clicks Attack
        dice 5 3
        ana submits Feat=Attack; Target=Raider
          says it hits Raider
        gm clicks Take the hit
          says Stamina 1/2
        ana clicks Next
        gm clicks Play
        gm clicks Act for Raider
        gm clicks Attack
        gm submits Target=Wren
          says defend at Middling
        dice 2 3
        ana clicks Roll
          says the attack lands
        ana clicks Take the hit
          says Stamina 2/3
        gm clicks Play
        gm clicks Harm
        gm submits Who=Raider; How much=2 hits
          says Taken out
        gm clicks Play
        gm clicks End the order
        ana clicks Play
        ana clicks Rest
        ana clicks Eat
          says Stamina 3/3
    """)


async def test_the_books_example_is_made_step_by_step(ferry):
    await ferry("""
        bo: /play
          says /Still to choose: Concept, Backstory.*Flaw.*Skills/
        bo clicks Choose a Concept
        bo submits Concept=Black Knight
        bo clicks Fill in the blanks
        bo submits Backstory=Exiled; Heritage=Elven; Bond=His squire; Strong=Might; Flaw=Proud
        bo: /play
          says Still to choose: Skills
        bo clicks Pick Skills
        bo submits Three=Necromancy; Two stars=Transmutation, Wealth; One star=Lore / Arcana, Alchemy, Notice, Logic
          says /Necromancy ★★★.*Wealth ★★.*Lore / Arcana ★/
        bo clicks Pick Skills
        bo submits No stars=Intimidation, Athletics, Will; Not listed=Swimming
          says /Necromancy ★★★.*Intimidation.*Swimming/
        bo: /play
          never Still to choose
          never Cast
        bo clicks Good
        dice 2 5 6
        bo clicks Necromancy
          says Success with a Boon
    """)


@pytest.mark.parametrize(
    ("typed", "pick"),
    [("Swimming 2", ("Swimming", 2)), ("Lore/Tides ***", ("Lore / Tides", 3)), ("Area 51", ("Area 51", 0))],
)
def test_a_typed_skill_may_end_in_its_stars(typed, pick):
    assert skills.read_pick(typed) == pick


@pytest.mark.parametrize("typed", ["Swimming 4", "**"])
def test_a_typed_skill_needs_a_name_and_three_stars_at_most(typed):
    with pytest.raises(Refusal):
        skills.read_pick(typed)


async def test_a_form_of_the_first_release_still_takes_typed_skills(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Reedwater", game="atomic-d6-2024")
        await table.do(ANA, "character create", name="Wren")
        outcome = await table.do(ANA, "classic.skills", character="Wren", two="Rowing, Lore/Tides")
        assert "Lore / Tides ★★" in outcome.answer.text


async def test_edit_reaches_everything_on_a_sheet(ferry):
    await ferry("""
        ana: /play
        ana clicks Edit
        ana clicks Add a Skill
        ana submits Skill=Lore; Speciality=Tides; Stars=★★
          says Lore / Tides ★★
        ana clicks Lore / Tides
        ana clicks ★★★
          says now has Lore / Tides ★★★
        ana clicks Add a Trait
        ana submits Name=Keen eyes; Bonus=+1; helps=Notice; hinders=Social
          says /Keen eyes .\\+1.*Notice; hinders Social/
        ana clicks Keen eyes
        ana clicks Change
        ana submits Bonus=No bonus; helps=-
          says Keen eyes (hinders Social)
        ana clicks Keen eyes
        ana clicks Remove
          says loses Keen eyes
        ana clicks Add a Maneuver
        ana submits Name=Hook and pull; Bonus=+2
        ana clicks Hook and pull
        ana clicks Change
        ana submits Only when=in a boat
          says /\\+2.*in a boat/
        ana clicks Add an item
        ana submits Name=Pike; Bonus=+1; helps=Attack
        ana clicks Pike
        ana clicks Equip
          says equips Pike
        ana clicks Pike
        ana clicks Stow
          says stows Pike
        ana clicks Pike
        ana clicks Change
        ana submits Bonus=+2
          says /\\+2.*Attack/
        ana: /hit amount:4 wound:Sprain
        ana clicks Refresh
        ana clicks Sprain
        ana clicks Change
        ana submits hinders=Athletics
          says Sprain (hinders Athletics)
        ana clicks Sprain
        ana clicks with a scar
        ana submits Scar=Limp
          says /leaves Limp.*Wounds 0/3/
    """)


async def test_the_fullest_pages_fit(ferry):
    await ferry("""
        bo: /hit amount:4
        bo: /classic skill set Notice stars:1
        bo: /aspect add Tall
        bo: /classic maneuver add Feint
        bo: /item add Rope
        gm: /adjust character:Aldo stamina:1
        gm: /classic battle start The ford
        gm: /classic battle stage Good
        gm: /turn start characters:Aldo, Raider
        bo: /feat Notice difficulty:Good
        bo: /feat Will difficulty:Good
        bo: /feat Logic difficulty:Good
        bo: /character create Pip
        bo: /character use Aldo
    """)
    assert len((await ferry("bo: /play")).messages) == 1
    assert len((await ferry("gm: /play")).messages) == 1
    await ferry("""
        gm clicks Aldo
        gm clicks Edit
          offers Back
        gm clicks Set tracks
        gm submits Stamina left=0; Most Stamina=5
          says Stamina 0/5
    """)


async def test_one_who_falls_comes_round_or_is_killed(ferry):
    await ferry("""
        gm: /play
        gm clicks Harm
        gm submits Who=Wren; How much=7 hits
          says Taken out
        ana: /play
          never Kill Wren
          offers Name the Wound
        ana clicks Come round
          says /comes round.*Stamina 3/3/
        ana: /hit amount:4
        gm: /play
        gm clicks Wren
        gm clicks Kill Wren
          says Wren is dead
        gm clicks Bring to life
          says adjusts Wren
    """)


async def test_defences_wear_down_until_the_gm_starts_a_beat(ferry):
    await ferry("""
        ana: /play
        dice 4 3
        ana clicks Defend: Parry
          says the attack is stopped
        dice 4 4 3
        ana clicks Defend: Dodge
          says down from Middling
        gm: /play
        gm clicks New Beat
        dice 4 3
        ana clicks Defend: Block
          never down from
    """)


async def test_the_gm_awards_stars_that_a_player_cannot_change(ferry):
    await ferry("""
        gm: /play
          never Advance
        gm clicks Award stars
        gm submits Who=Wren, Aldo; Skill=Wealth; Stars=★★
          says /Wren now has Wealth ★★/
        ana: /play
        ana clicks Edit
        ana clicks Wealth
          never Remove
    """)


async def test_a_foe_is_as_strong_as_picked_and_its_copy_is_unhurt(ferry):
    await ferry("""
        gm: /play
        gm clicks New foe
        gm submits Name=Ogre; How strong=Tough; Good at=Attacking
          says Stamina 3/3
        gm: /hit character:Ogre amount:4
        gm: /play
        gm clicks Ogre
        gm clicks Attack
        gm submits Target=Wren, Aldo
          says defend at Poor
        gm clicks Copy
        gm submits Name=Troll
          says /Troll is ready.*Stamina 3/3.*Wounds 0/1/
    """)


async def test_a_large_battle_is_run_by_taps(ferry):
    await ferry("""
        gm: /play
        gm clicks Large battle
        gm submits Name=The ford
        ana clicks set a stage
        ana submits Chance=Superb
          forbidden
        gm clicks set a stage
        gm submits Chance=Good; What=Cross
        ana: /play
        dice 2 5 3
        ana clicks Fight the battle
          says the stage is won
        gm: /play
        gm clicks End the battle
          says won 1 of 1
    """)
