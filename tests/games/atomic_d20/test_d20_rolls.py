import pytest

from tests.support.direct import ANA, GM, direct


async def test_a_maneuver_reads_in_four_lines(band):
    seen = await band("""
        ana: /d20 practice Feint, Lantern Swing
        dice 11
        ana: /d20 maneuver fei difficulty:13 using:Concept bonus:−1
          public
          pings nobody
    """)
    assert seen.messages[0].text.splitlines() == [
        "**Isolde · Feint**",
        "d20 11 · +2 · **Total 13**",
        "**Success** against difficulty 13",
        "-# +2 practiced, +1 Concept (Lantern Warden), -1 bonus · 50% chance",
    ]


async def test_a_doubtful_name_is_asked_about_and_can_stand_as_typed(band):
    await band("""
        ana: /d20 practice Shield Wall, Shield Rush
        ana: /d20 maneuver Shield difficulty:10
          refused
          offers Shield Rush
        dice 9
        ana clicks As typed
          says Total 9
          says Failure
          never Success
        dice 9
        ana: /d20 maneuver Shield Wall difficulty:10 modified:true
          says Total 10
        dice 9
        ana: /d20 maneuver Shield Wall difficulty:10 spontaneous:true
          says Total 9
    """)


async def test_bad_options_roll_nothing(band):
    await band("""
        ana: /d20 maneuver Leap difficulty:hard
          refused
        ana: /d20 cast Spark difficulty:10 bonus:101
          refused
        ana: /d20 maneuver Leap difficulty:10 using:Concept, Fortitdue
          refused
          offers Add an Aspect
        dice 5
        ana clicks Fortitude
          says Total 6
        ana: /d20 practice ,
          refused
        ana: /d20 practice a, b, c, d, e, f
          refused
        ana: /feat Leap difficulty:10 relation:direct
          refused
          says no use for relation
        ana: /contest Leap against:Pell
          refused
          says /feat
    """)


async def test_a_save_counts_its_own_bonus_once(band):
    await band("""
        ana: /d20 bonus Stealth amount:-3
        dice 2
        ana: /d20 save Stealth difficulty:10 using:Stealth
          says Total -1
        dice 2
        ana: /d20 maneuver Stealth difficulty:10
          says Total -1
        ana: /sheet
        ana clicks Stealth
        dice 12
        ana submits Difficulty=10; Using=Concept
          says Total 10
          public
    """)


async def test_menus_and_forms_roll_for_their_owner_alone(band):
    await band("""
        bo clicks Practice maneuvers
        bo submits Maneuvers=Brew; Spells=Marsh Fire
          public
        bo clicks Practice maneuvers
          refused
        ana clicks Brew ·
          refused
        ana clicks Cast Marsh Fire
          refused
        restart
        bo clicks Brew ·
        dice 8
        bo submits Difficulty=10
          says Success
        bo clicks Cast Marsh Fire
        dice 2 1 1
        bo submits Difficulty=10; bonus=+1
          says Total 5
          says Spellburn
        bo: /sheet
        bo clicks Roll a maneuver
        dice 20
        bo submits Maneuver=Swim; Difficulty=21
          says Failure
        bo clicks Cast a spell
        dice 1 5
        bo submits Spell=Mist; Difficulty=21
          says Success
    """)


async def test_a_failed_maneuver_offers_damage_placed_by_its_own_die(band):
    await band("""
        dice 7
        ana: /d20 maneuver Climb difficulty:15
        bo clicks Take damage
          refused
        ana clicks Take damage
        dice
        ana submits damage=12
          says Left Leg
          says Hearts 1/3
    """)


@pytest.mark.parametrize(("amount", "location"), [("lots", ""), ("12", "21")])
async def test_a_damage_form_that_was_typed_in_refuses_bad_numbers(sqlite_address, amount, location):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Fenwatch", game="atomic-d20")
        await table.do(ANA, "character create", name="Isolde")
        refused = await table.do(ANA, "d20.damage", character="Isolde", amount=amount, location=location)
        assert "location" in str(refused.refusal)
        taken = await table.do(ANA, "d20.damage", character="Isolde", amount="12", location="7")
        assert "Left Leg" in taken.answer.text


async def test_a_spell_burns_only_when_it_fails(band):
    await band("""
        dice 10
        bo: /d20 cast Spark difficulty:10
          says Success
          never /fail|burn/
        dice 1 6 5
        bo: /d20 cast Spark difficulty:10
          says Success
          says Miraculous recovery
          never /fail|burn/
        dice 1 2 5 5 17
        bo: /d20 cast Spark difficulty:2 bonus:+5
          says Failure
          says Invert effect
          says Lower Torso
          says Stamina 1/1 · Hearts 1/3 · Brains 3/3
          never Success
        dice 2 6 6 3
        bo: /d20 cast Spark difficulty:10
          says dying
          pings bo
          offers Adrenaline
    """)


async def test_paradox_is_the_gms_and_hardens_one_spell(band):
    await band("""
        bo: /d20 paradox Spark amount:0
          refused
        gm: /d20 paradox Spark amount:0
          refused
        gm: /d20 paradox Spark amount:3
          public
        gm: /d20 paradox spark amount:5 character:Isolde
        bo types /d20 cast sp
          offers Spark · Paradox +3
        gm types /d20 paradox sp
          offers Spark
        dice 12 1 1
        bo: /d20 cast Spark difficulty:10
          says Failure against difficulty 13
        dice 15
        ana: /d20 cast Spark difficulty:10
          says Success against difficulty 15
        dice 10
        bo: /d20 cast Mist difficulty:10
          never Paradox
        bo: /odds Spark difficulty:10
          says 41% · 10 as a spell
          says As a spell, Paradox +3 is counted
        gm: /d20 paradox Spark amount:0
        bo: /sheet
          never Paradox
        gm: /undo
        bo: /sheet
          says Spark +3
    """)


async def test_hidden_rolls_reach_only_the_roller_and_the_gm(band):
    await band("""
        dice 3
        ana: /d20 maneuver Pickpocket difficulty:10 hidden:true
          private
          dm gm Pickpocket
        ana clicks Take damage
        ana submits damage=2
          private
        dice 3 6 6 20
        ana: /d20 cast Hex difficulty:10 hidden:true
          private
        ana clicks Name the Wound
        ana submits Name=Scorched ear
          private
        dice 4
        ana: /d20 damage 10 hidden:true
          private
        dice 12
        ana clicks Miraculous Recovery
          private
        bo: /log show
          never /Pickpocket|Hex|Miraculous|Scorched/
        bo: /sheet Isolde
          never /Pickpocket|Hex\\b/
    """)


async def test_odds_and_suggestions_read_the_sheet(band):
    await band("""
        ana: /d20 practice Feint
        ana: /odds Feint, Concept difficulty:14 bonus:+1
          private
          says d20 +4
          says 55% · 14
        ana: /odds Feint, Trip
          refused
        cy: /odds bonus:2 difficulty:14
          says 45% · 14
        ana types /d20 maneuver f
          offers Feint · +2 practiced
        ana types /d20 maneuver Feint difficulty:9 using:Reflex, con
          offers Reflex, Concept · +1 Lantern Warden
        dice 6
        ana: /d20 maneuver Feint · +2 practiced difficulty:9 using:Reflex, Concept · +1 Lantern Warden
          says Total 9
    """)


async def test_turn_order_is_as_listed_or_a_d20_each(band):
    await band("""
        dice
        gm: /turn start Pell, Isolde
          says Pell is up
        ana: /d20 bonus Reflex amount:3
        gm: /turn end
        dice 4 10 12
        gm: /turn start Pell, Isolde, Bog Wight feat:Reflex
          says Isolde is up
          says Total 13
    """)


async def test_typed_text_stays_text(band):
    seen = await band("""
        ana: /d20 bonus **Big** @everyone amount:1
        dice 9
        ana: /d20 maneuver __Leap__ difficulty:9 using:**Big** note:# loud
          pings nobody
    """)
    text = seen.messages[0].text
    assert all(escaped in text for escaped in (r"\_\_Leap\_\_", r"\*\*Big\*\*", r"\# loud"))
    assert "@everyone" not in text


async def test_only_a_gm_sets_paradox_or_sees_its_suggestions(band):
    await band("""
        gm: /d20 paradox Spark amount:3
        gm: /d20 paradox Fog amount:2 character:Bog Wight
        bo: /d20 paradox Spark amount:1
          forbidden
        bo: /d20 paradox Spark amount:1 character:Pell
          forbidden
        gm types /d20 paradox s
          offers Spark · Paradox +3
        bo types /d20 paradox s
          never Spark
        gm types /d20 paradox character:Bog Wight name:f
          offers Fog
        bo types /d20 paradox character:Bog Wight name:f
          never Fog
    """)
