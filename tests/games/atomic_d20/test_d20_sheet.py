import json

import pytest

from bot.views.game import topics
from tests.support.limits import check_command


async def test_every_bonus_is_set_by_name_and_a_new_name_makes_an_aspect(band):
    await band("""
        ana: /d20 describe lineage:Marsh gnome
        ana: /d20 describe expertise:Locks
        ana: /d20 bonus Concept amount:2
          says was +1
        ana: /d20 bonus gnome amount:1
        ana: /d20 bonus Expertise amount:+3
        ana: /d20 bonus fort amount:4
        ana: /d20 bonus Cursed amount:−1
          says gains the Aspect Cursed -1
        ana: /d20 bonus Cursed amount:much
          refused
        dice 1
        ana: /d20 maneuver Pick difficulty:10 using:Concept, Lineage, Locks, Fortitude, Cursed
          says Total 10
          says Success
        ana: /d20 bonus Reflxe amount:1
          says If you meant Reflex
        ana: /undo
        ana: /sheet
          says Lineage +1 · Marsh gnome
          says Fortitude +4
          never Reflxe
    """)


async def test_a_new_character_is_filled_in_from_its_buttons(band):
    await band("""
        ana clicks Lineage and Expertise
          refused
        ana clicks Add an Aspect
          refused
        bo clicks Lineage and Expertise
        bo submits (Lineage)=+1; Lineage=Fenfolk; (Expertise)=2; Expertise=Herbs
          says Expertise +2 · Herbs
        bo clicks Add an Aspect
        bo submits Name=Owl Friend; Bonus=1
          says Owl Friend +1
    """)


async def test_aspects_are_added_edited_and_removed(band):
    await band("""
        ana: /d20 aspect add Keen description:Misses little
        ana: /d20 aspect add keen
          refused
        ana: /d20 aspect edit Keen
          refused
        ana: /d20 aspect edit Keen bonus:2 rename:Hawk Eyed
        ana: /sheet
          says Hawk Eyed +2: Misses little
        ana: /d20 aspect remove Hawk
        ana: /d20 maneuver Spot difficulty:9 using:Hawk
          refused
    """)


async def test_a_bonus_follows_its_item_and_goes_with_it(band):
    await band("""
        ana: /item add Buckler
        ana: /d20 bonus Buckler amount:1
        ana: /item edit Buckler rename:Oak Buckler
        ana: /item give Oak to:Pell
        ana: /d20 maneuver Block difficulty:9 using:Buckler
          refused
        bo: /item remove Oak
        bo: /undo
        dice 8
        bo: /d20 maneuver Block difficulty:9 using:Buckler
          says Total 9
        bo: /item remove Oak
        bo: /item add Oak Buckler
        dice 8
        bo: /d20 maneuver Block difficulty:9 using:Buckler
          says Total 8
    """)


async def test_npcs_can_be_made_frail_or_mighty(band):
    await band("""
        gm: /character create Rat kind:npc stamina:0 wounds:1 bonus:-1
          says Stamina 0/0 · Hearts 1/1 · Brains 1/1
        gm: /sheet Rat
          says Concept -1
        gm: /character create Mote kind:npc wounds:0
          refused
    """)


async def test_a_player_acts_for_nobody_else(band):
    await band("""
        ana: /d20 aspect add Keen
        ana: /d20 damage 10 location:20
    """)
    commands = [
        "maneuver Leap difficulty:5",
        "save Reflex difficulty:5",
        "cast Spark difficulty:5",
        "practice Leap",
        "paradox Spark amount:1",
        "damage 3",
        "exert",
        "rest",
        "heal wound:Head",
        "wound Head rename:Dent",
        "adjust hearts:1",
        "death Adrenaline",
        "bonus Concept amount:0",
        "describe lineage:Toad",
        "aspect add Dull",
        "aspect edit Keen bonus:1",
        "aspect remove Keen",
    ]
    for command in commands:
        for victim in ("Isolde", "Bog Wight"):
            await band(f"bo: /d20 {command} character:{victim}\n  refused\n  says /not yours|Only a GM|no character/")


async def test_a_player_undoes_a_slip_but_not_the_dice(band):
    await band("""
        ana: /d20 practice Fient
        ana: /undo
        ana: /d20 practice Feint
          public
        dice 2 6 6 20
        ana: /d20 cast Spark difficulty:10
        ana: /undo
          refused
        gm: /undo
        ana: /sheet
          says Hearts 3/3
          never Head
    """)


async def test_a_well_used_sheet_and_its_campaign_come_back_whole_from_json(band):
    await band("""
        ana: /d20 describe lineage:Gnome expertise:Locks
        ana: /d20 bonus Stealth amount:-3
        ana: /d20 aspect add Keen bonus:1 description:Misses little
        ana: /item add Buckler count:2
        ana: /d20 bonus Buckler amount:1
        ana: /d20 practice Feint, Spark
        ana: /d20 damage 10 location:20 wound:Split brow
        ana: /d20 exert
        ana: /d20 damage 2 mental:true
        gm: /d20 paradox Spark amount:2 character:Isolde
        gm: /d20 paradox Mist amount:4
        gm: /d20 adjust Pell hearts:0
        bo: /d20 death Last words
    """)
    shown = (await band("ana: /sheet")).text
    exported = (await band("ana: /character export format:json\n  keep isolde.json")).attached
    assert json.loads(exported)["game"] == "atomic-d20"
    await band("""
        gm: /campaign export
          keep fenwatch.json
        gm in #away: /campaign import fenwatch.json
    """)
    assert (await band("ana in #away: /sheet")).text == shown
    await band("""
        gm in #other: /campaign create Elsewhere game:atomic-d20
        ana in #other: /character import isolde.json
          says 1 Aspect, 2 practiced maneuvers, 1 item
    """)
    assert (await band("ana in #other: /character export format:json")).attached == exported


async def test_the_command_and_its_pages_fit_discord(band):
    assert check_command(next(command for command in band.discord.commands if command["name"] == "d20")) <= 8000
    assert all(len(topic.text) < 1900 for page in ("help", "rules") for topic in topics("atomic-d20", page))
    await band("""
        ana: /help
          says /feat
        ana: /rules location
          says 15–16 Groin
    """)


async def test_a_lineage_or_an_expertise_starts_at_plus_one_when_it_is_first_written(band):
    await band("""
        ana: /d20 describe lineage:Dwarf
          says Lineage +1
          never Expertise
        ana: /d20 bonus Lineage amount:0
        ana: /d20 bonus Expertise amount:3
        ana: /d20 describe lineage:Hill dwarf expertise:Locks
          says Lineage +0
          says Expertise +3
        bo: /d20 describe
        bo submits (Lineage)=-; Lineage=Gnome; (Expertise)=0; Expertise=Herbs
          says Lineage +1
          says Expertise +0
    """)


@pytest.mark.parametrize(("choice", "total"), [("A boon", 11), ("A bane", 9)])
async def test_an_aspect_with_no_figure_is_offered_a_small_boon_or_bane(band, choice, total):
    await band(f"""
        ana: /aspect add Marked
        bo clicks {choice}
          forbidden
        ana clicks {choice}
        dice 10
        ana: /feat Haggle difficulty:10 using:Marked
          says Total {total}
    """)
