"""Who may do what, and moving a game by file."""

import json

import pytest

FOR_ANOTHER = [
    "task character:Wren",
    "attack Tor aspect:Combat character:Wren",
    "trait add Sly kind:skill character:Wren",
    "trait remove Hexes character:Wren",
    "aspect move Combat to:Social character:Wren",
    "harm 1 aspect:Combat character:Wren",
    "heal character:Wren",
    "concentrate character:Wren",
    "grit character:Wren",
    "fate recover character:Wren",
    "power build Spark character:Wren",
    "power use Spark character:Wren",
    "effect remove Lucky character:Wren",
    "effect shake Cursed character:Wren",
    "xp spend Skill name:Sly character:Wren",
    "wealth buy Rope price:1 character:Wren",
    "wealth pay 1 character:Wren",
    "gear set Knife weapon:small character:Wren",
    "gear use Knife character:Wren",
    "vehicle board Tor character:Wren",
    "vehicle leave character:Wren",
    "unit attack Wren target:Tor",
    "unit clash Wren target:Tor",
    "unit retreat Wren",
]
FOR_A_GM = [
    "aspect add Luck",
    "aspect remove Social",
    "aspect set Combat maximum:9",
    "xp award 1",
    "fate award",
    "karma 1",
    "effect add Lucky kind:Quality",
    "crowd Wren, Tor",
    "evidence 2",
    "wealth give 5",
    "wealth month",
    "npc Imp difficulty:Easy",
    "unit create Mob size:5",
    "unit initiative Tor enemy:Wren",
    "unit reckon Tor enemy:Wren",
    "unit morale Tor event:1",
    "unit advance Tor",
]


@pytest.mark.parametrize(("commands", "reason"), [(FOR_ANOTHER, "not yours to play"), (FOR_A_GM, "Only a GM")])
async def test_a_player_acts_neither_for_another_nor_as_gm(band, commands, reason):
    await band("gm: /campaign rule fate-points value:on")
    for command in commands:
        await band(f"bo: /sd6 {command}\n  refused\n  says {reason}")


@pytest.fixture
async def worn(band):
    await band("""
        gm: /campaign rule fate-points value:on
        gm: /sd6 xp award 9
        gm: /sd6 wealth give 9 income:1
        ana: /sd6 aspect move Social to:Spirit
        ana: /sd6 power build Ember effects:Damage, Inflict, Ranged label:On Fire
        ana: /sd6 xp spend Power name:Ember
        ana: /sd6 wealth buy Talisman of Warding
        dice 6
        ana: /sd6 gear use Talisman
        dice 4 4
        ana: /sd6 power use Ember target:Tor
        ana: /character create Broom kind:vehicle
        ana: /sd6 vehicle board Broom driver:true
        gm: /sd6 crowd Wren, Ogre
        gm: /sd6 unit create Pikes size:12 weapon:heavy
        gm: /sd6 unit morale Pikes event:Heroic
        gm: /turn start
    """)
    return band


async def test_a_well_used_sheet_comes_back_whole_from_json(worn):
    before = (await worn("ana: /character export format:json\n  keep wren.json")).attached
    await worn("""
        ana: /sd6 heal
        ana: /character import wren.json
        ana clicks Replace
    """)
    assert json.loads((await worn("ana: /character export format:json")).attached) == json.loads(before)


async def test_a_sheet_takes_the_aspects_of_its_new_campaign(worn):
    await worn("""
        ana: /character export format:json
          keep wren.json
        gm in #away: /campaign create Elsewhere game:simple-d6
        ana in #away: /character import wren.json
          says Spirit is not in use here
        ana in #away: /sheet
          says Ember, level 2
          never /Driving|crowd/
        ana in #away: /sd6 power build Ember
          says costs 2 Combat Def
    """)


async def test_a_well_used_campaign_comes_back_whole_from_json(worn):
    async def sheets(place):
        return [
            (await worn(f"gm in {place}: /sheet {name}")).text for name in ("Wren", "Tor", "Ogre", "Broom", "Pikes")
        ]

    before = await sheets("#table")
    await worn("""
        gm: /campaign export
          keep all.json
        gm in #away: /campaign import all.json
    """)
    assert await sheets("#away") == before


async def test_a_well_used_sheet_comes_back_whole_from_markdown(worn):
    before = (await worn("ana: /character export format:json")).attached
    await worn("""
        ana: /character export
          keep wren.md
        ana: /character import wren.md
          says The two are the same
        ana clicks Replace
    """)
    assert (await worn("ana: /character export format:json")).attached == before
