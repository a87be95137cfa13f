import json


async def test_a_new_character_is_filled_in_by_two_forms(ferry):
    await ferry("""
        cy: /character create Isolde
        bo clicks Fill in the blanks
          refused
        cy clicks Fill in the blanks
        cy submits Backstory=Raised on barges; Strong=Wits; Flaw=Proud
          says Strong Attribute: Wits
        bo clicks Pick Skills
          refused
        cy clicks Pick Skills
        cy submits Three=Archery; Two stars=Notice, Wealth, Will; Not listed=Lore/Tides 1
          refused
        cy clicks Back to the form
        cy submits Two stars=Notice, Wealth
          says /Lore / Tides ★ .*left to pick: 3 × ★/
        cy: /classic skill pick
        cy submits No stars=notice
          refused
          says twice
        cy: /classic describe bond:Her sister
        cy: /classic describe
        cy submits Flaw= ; Heritage=Fenfolk
        cy: /sheet
          says /Archery ★★★.*Raised on barges.*Fenfolk.*Her sister/
          never Proud
    """)


async def test_skills_are_held_to_a_spread(ferry):
    await ferry("""
        ana: /classic skill set Polearms stars:3 speciality:Boathook
          says /Polearms / Boathook ★★★/
        ana: /classic skill set Will stars:3
          refused
        ana: /classic skill set Wealth stars:1 speciality:Land
          refused
        ana: /classic skill set Magic stars:1
          refused
        ana: /classic skill set / stars:1
          refused
        ana types /classic skill remove pol
          offers /★★★/
        ana: /classic skill remove pol
        ana: /classic skill set Will stars:3
          public
        gm: /classic skill set Axes stars:3 character:Raider
        gm: /classic skill award Knives stars:3 character:Raider
          says Knives
    """)


async def test_stars_that_a_gm_set_are_the_gms_to_change(ferry):
    await ferry("""
        ana: /classic skill set Wealth stars:2
        ana: /classic skill award Wealth stars:3
          forbidden
        gm: /classic skill award Wealth stars:1 character:Wren
          says set by a GM
        ana: /classic skill set Wealth stars:2
          forbidden
        ana: /classic skill remove Wealth
          forbidden
        ana: /classic skill pick
        ana submits One star=Notice
          says /Wealth ★ .set by a GM/
    """)


async def test_traits_and_maneuvers_come_and_go(ferry):
    await ferry("""
        ana: /classic trait add Salt-white hair
        ana: /classic trait add salt-white hair
          refused
        ana: /classic maneuver add Hook and pull description:Drags a rider down
        ana types /classic attack Good skill:hoo
          offers Hook and pull · Maneuver
        ana: /classic trait remove salt
        ana: /classic maneuver remove hook
        ana: /undo
        ana: /sheet
          says Drags a rider down
          never hair
    """)


async def test_equipment_follows_its_item(ferry):
    await ferry("""
        ana: /classic equip Pole
          refused
        ana: /item add Pole
        ana: /classic equip Pole stars:2
        ana: /item edit Pole rename:Boathook
        ana: /sheet
          says /Equipped - Boathook .★★./
        ana: /item give Boathook to:Aldo
        ana: /classic stow Boathook
          refused
        ana: /undo
        ana: /classic stow Boathook
        ana: /sheet
          says /Carrying - Boathook/
    """)


async def test_a_player_acts_for_nobody_else(ferry):
    await ferry("""
        ana: /classic hit count:4 wound:Gash
        ana: /classic skill set Will stars:1
        ana: /classic trait add Tall
        ana: /classic maneuver add Trip
        ana: /item add Pole
        ana: /classic equip Pole
        gm: /classic battle start The Ford
        gm: /classic battle stage Good
    """)
    commands = (
        "roll Good, attack Good, defend Good, skirmish Good, battle roll, hit, exert, rest, wound heal, "
        "wound rename to:X, adjust stamina:1, describe flaw:X, skill pick, skill set Will stars:2, skill remove Will, "
        "skill award Will stars:2, trait add X, trait remove Tall, maneuver add X, maneuver remove Trip, "
        "equip Pole stars:1, stow Pole"
    )
    for command in commands.split(", "):
        seen = await ferry(f"bo: /classic {command} character:Wren\n  refused")
        assert "not yours" in seen.text or "Only a GM" in seen.text, command


async def test_a_well_used_sheet_and_campaign_survive_export_and_import(ferry):
    exported = await ferry("""
        ana: /classic describe backstory:Raised on barges heritage:Fenfolk bond:Aldo attribute:Wits flaw:Proud
        ana: /classic skill set Lore stars:2 speciality:Tides
        gm: /classic skill award Wealth stars:3 character:Wren
        ana: /classic trait add Tall
        ana: /classic maneuver add Trip description:A low sweep
        ana: /item add Pole
        ana: /classic equip Pole stars:1
        ana: /classic hit count:4 wound:Gash
        dice 1 3
        ana: /classic defend Middling
        gm: /classic battle start The Ford
        gm: /classic battle stage Good name:Hold the bank
        dice 5 1 6
        ana clicks Roll
        gm: /campaign export
          keep campaign.json
        ana: /character export format:json
          keep wren.json
    """)
    again = await ferry("""
        ana: /character delete Wren
        ana clicks Confirm
        ana: /character import wren.json
          says 2 Skills, 1 Trait, 1 Maneuver, 1 item
        ana: /character export format:json
    """)
    assert json.loads(again.files[0]) == json.loads(exported.files[0])
    moved = await ferry("""
        gm in #away: /campaign import campaign.json
        ana in #away: /classic battle show
          says /Hold the bank · Good · Success with a Boon by Wren/
        ana in #away: /character export format:json
    """)
    assert json.loads(moved.files[0]) == json.loads(exported.files[0])
