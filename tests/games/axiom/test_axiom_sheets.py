import json

import pytest

from bot.views.game import topics
from tests.support import limits


async def test_a_new_character_is_finished_from_its_first_reply(play):
    await play("""
        gm: /campaign create Marshlight game:axiom
        ana: /character create Isolde
          says Strain 0/4 · Axiom Points 3 · Power Level 0 · Wealth 2
        bo clicks Mind +2, Body +1, Presence 0
          refused
        ana clicks Mind +2, Body +1, Presence 0
          says Body +1 · Agility -1 · Mind +2 · Presence 0
        bo clicks Talents and story
          refused
        ana clicks Talents and story
        ana submits Talents=Climbing, Singing, Darts
          refused
        ana clicks Back to the form
        ana submits Talents=Climbing, Singing; Flaw=Cannot leave a door *shut*; Conviction=Light is owed
        ana: /axiom edit
        ana submits Conviction=; Skillsets=Lamplighter
        ana: /axiom edit relationship:Corvin owes me
        ana: /sheet
          says Talents: Climbing, Singing Skillsets: Lamplighter Flaw: Cannot leave a door *shut*
          says Corvin owes me
          never /Conviction|Still to choose/
        dice 4 4
        ana clicks Mind · +2
          public
          says Total 10
        ana: /axiom attributes Agility
          says Body 0 · Agility +2 · Mind +1 · Presence -1
        ana: /axiom attributes
          private
          offers Body +2, Agility +1, Mind 0, Presence -1
    """)


async def test_a_renamed_attribute_keeps_its_figures(marsh):
    await marsh("""
        gm: /axiom rename Body name:mind
          refused
        gm: /axiom rename Body name:Blood, Bone
          refused
        gm: /axiom rename Body name:Grit
        ana types /axiom action gr
          offers Grit · +2
        ana: /axiom action Body
          refused
        dice 4 4
        ana: /axiom action Grit
          says Total 10
    """)


async def test_points_are_spent_by_players_and_given_by_the_gm(marsh):
    await marsh("""
        ana: /axiom points
          private
        ana clicks Spend one
          says Axiom Points 2
        ana: /axiom points -3
          refused
        gm: /axiom points 2 reason:Kept the oath character:Corvin
          says Axiom Points 5
        gm: /axiom points 100 character:Corvin
          refused
        gm: /axiom points 1 character:Bog Troll
          refused
        gm: /axiom points
        gm clicks Award one: Isolde
          says Axiom Points 3
        gm: /axiom points reset:true
          says Corvin · Axiom Points 3
    """)


async def test_a_key_moment_gives_each_character_one_upgrade(marsh):
    await marsh("""
        ana: /axiom trait add Darts
          refused
        ana: /axiom upgrade Talent name:Darts
          refused
        gm: /axiom advance
        ana clicks New Talent
        ana submits Name=Darts
          says gains the Talent Darts
        ana clicks Raise Power Level
          refused
        bo clicks Raise Power Level
          says Power Level 1
        ana: /axiom trait remove Darts
        ana: /axiom trait add Whistling
          public
        gm: /axiom adjust Corvin power:3
        gm: /axiom advance Corvin
        bo: /axiom upgrade Power Level
          refused
        bo: /axiom upgrade Skillset name:Forger
        bo: /sheet
          says Still to choose: 2 Talents, 1 Skillset
        gm: /axiom advance Bog Troll
          refused
    """)


async def test_consumables_run_out_and_are_replenished(marsh):
    await marsh("""
        ana: /item add Lamp Oil
        dice 4
        ana: /axiom use Lamp Oil
          never /deplet/
        dice 3
        ana: /axiom use oil
          says depleted
        ana: /axiom use oil
          refused
        ana: /axiom action Mind item:oil
          refused
        bo clicks Replenish
          refused
        ana clicks Replenish
        ana: /axiom replenish oil
          refused
        ana: /axiom gear Lamp Oil quality:Masterwork consumable:true
        dice 1 2 1
        ana: /axiom action Mind item:oil
          says depleted
        dice 4 4
        ana clicks Reroll
          says Total 10
          says depleted
        ana: /axiom replenish oil
          public
    """)


async def test_a_purchase_goes_through_even_when_wealth_falls(marsh):
    await marsh("""
        ana: /axiom buy Moderate
          refused
        dice 2
        ana: /axiom buy Inexpensive
          says Wealth 2
        dice 1
        ana: /axiom buy Inexpensive item:Rope
          says Wealth 1
          says Gains Rope
        ana: /axiom buy Inexpensive
          refused
        gm: /axiom adjust Isolde wealth:4
        ana: /axiom buy Priceless
          refused
        dice 5
        ana: /axiom buy Expensive item:Rope
          says Wealth 3
          says Rope (Masterwork)
    """)


async def test_an_items_figures_follow_it_and_leave_with_it(marsh):
    await marsh("""
        ana: /axiom gear Pole quality:Masterwork
        ana: /item edit Pole rename:Boathook
        ana: /item give Boathook to:Corvin
        dice 3 3
        bo: /axiom action Mind item:Boathook
          says Total 8
        ana: /item add Boathook
        dice 3 3
        ana: /axiom action Mind item:Boathook
          says Total 6
        bo: /item remove Boathook
        bo: /undo
        bo: /sheet
          says Boathook (Masterwork +2)
    """)


async def test_an_npc_takes_a_type_and_loses_it_when_given_to_a_player(marsh):
    await marsh("""
        gm: /character create Warden kind:npc
        gm clicks Supporting
          private
          says Strain 0/2
        gm: /axiom npc Warden type:Antagonist best:Mind tough:true
          says Mind +2
        gm: /axiom npc Isolde type:Shadow
          refused
        gm: /axiom adjust Warden slots:9 strain:7 attribute:Body modifier:4
          private
          says Strain 7/9
          says Body +4
        gm: /character give cy character:Warden
        cy: /sheet
          says Strain 4/4
          never Antagonist
    """)


async def test_adjusting_refuses_what_a_sheet_cannot_hold(marsh):
    await marsh("""
        gm: /axiom adjust Isolde
          refused
        gm: /axiom adjust Isolde strain:5
          refused
        gm: /axiom adjust Isolde slots:5
          refused
        gm: /axiom adjust Isolde modifier:1
          refused
        gm: /axiom adjust Isolde scars:2 removed:true
          says removed from play
        gm: /axiom adjust Isolde removed:false
        ana: /axiom action Body
          public
    """)


FOR_ANOTHER = (
    "action Body|power 1 attribute:Body cost:0|hazard Body|attack|move Short|strain|downtime|heal using:Climbing|"
    "condition add Wet|condition remove Cold|gear Net|use Rope|replenish Oil|buy Inexpensive|attributes Mind|"
    "edit flaw:Vain|trait add Darts|trait remove Climbing|points -1|upgrade Power Level"
)
FOR_THE_GM = (
    "adjust power:1|advance|rename Body name:Grit|points 1|points reset:true|npc Rat type:Shadow|"
    "special set Bog Troll name:Horns|special remove Bog Troll name:Horns"
)


async def test_a_player_acts_for_nobody_else(marsh):
    for command in FOR_ANOTHER.split("|"):
        await marsh(f"bo: /axiom {command} character:Isolde\n  refused\n  says not yours")
    for command in FOR_THE_GM.split("|"):
        await marsh(f"bo: /axiom {command}\n  refused\n  says Only a GM")


async def test_a_well_used_sheet_and_campaign_survive_export(marsh):
    await marsh("""
        gm: /axiom rename Mind name:Wits
        gm: /axiom special set Bog Troll name:Tusks deals:3 description:Yellow and long
        gm: /axiom advance
        ana: /axiom upgrade Talent name:Darts
        ana: /axiom edit conviction:Light is owed flaw:Nosy relationship:Corvin lies
        ana: /axiom attributes Presence, Wits
        ana: /axiom gear Darts quality:Fine consumable:true range:Short guard:true
        ana: /axiom condition add Soaked lasts:Act
        dice 5 5 1
        ana: /axiom attack Bog Troll item:Darts condition:Pinned
        dice 5 5
        ana: /axiom strain 5
    """)
    sheet = json.loads((await marsh("ana: /character export format:json\n  keep isolde.json")).attached)
    before = json.loads((await marsh("gm: /campaign export\n  keep marsh.json")).attached)
    await marsh("""
        ana in dm: /campaign create Alone game:axiom
        ana in dm: /character import isolde.json
          says Read: 4 Talents and Skillsets, 1 Condition, 1 item
    """)
    assert json.loads((await marsh("ana in dm: /character export format:json")).attached) == sheet
    await marsh("gm in #away: /campaign import marsh.json")
    after = json.loads((await marsh("gm in #away: /campaign export")).attached)
    assert (after["sheets"], after["records"]) == (before["sheets"], before["records"])


@pytest.mark.parametrize("page", ["help", "rules"])
def test_every_topic_fits_one_message(page):
    assert all(limits.size(topic.text) < 1900 for topic in topics("axiom", page))


async def test_help_and_rules_are_axioms(marsh):
    await marsh("""
        ana: /help
          says /play
          says Axiom Points
        ana: /rules scars
          says removed from play
    """)


async def test_the_command_is_within_discords_limits(play):
    assert limits.check_command(next(each for each in play.discord.commands if each["name"] == "axiom")) <= 8000


async def test_a_player_chooses_starting_wealth_until_it_is_spent_or_set(play):
    await play("""
        gm: /campaign create Marshlight game:axiom
        ana: /character create Isolde
        bo clicks Wealth 4
          forbidden
        ana clicks Wealth 1
        ana clicks Wealth 4
          says Isolde starts with Wealth 4
        dice 2
        ana: /axiom buy Expensive
          says Wealth 3
        ana clicks Wealth 4
          refused
        bo: /character create Corvin
        gm: /adjust Corvin wealth:1
          never choosing
        bo clicks Wealth 4
          refused
    """)


async def test_a_new_character_has_power_level_1_if_the_gm_allows(play):
    await play("""
        gm: /campaign create Marshlight game:axiom
        ana: /character create Isolde
        ana clicks allow powers
          forbidden
        gm clicks allow powers
          says Power Level 1
        bo: /character create Corvin
        gm: /axiom adjust Corvin power:3
        gm clicks allow powers
          refused
    """)


async def test_awards_rests_for_all_and_attributes_are_the_gms_to_give(marsh):
    await marsh("""
        ana: /axiom points 1
          forbidden
        ana: /axiom points reset:true
          forbidden
        ana: /axiom downtime party:true
          forbidden
        ana: /axiom adjust attribute:Body modifier:5
          forbidden
    """)


async def test_only_its_player_rerolls_a_roll_or_takes_its_reward(marsh):
    await marsh("""
        dice 6 6
        ana: /feat Body
        bo clicks Reroll
          forbidden
        bo clicks Axiom Point
          forbidden
    """)
