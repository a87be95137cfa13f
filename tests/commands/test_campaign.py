import gzip
import json

import pytest
from sqlalchemy import func, select

from bot.sheets import files
from bot.storage import schema


async def test_channels_threads_and_servers_each_find_their_campaign(party):
    await party("""
        jo in #other: /campaign create Skyreach
        ana in #other: /feat Fencing
          refused
        ana in #other-thread: /character create Zed bonus:6
        ana in #away: /sheet
          refused
          never Tamsin
        restart
        ana in #other: /feat Notice
          says Zed
        ana in #table-thread: /feat Notice
          says Tamsin Reed
        jo: /campaign use Skyreach
          refused
        gm: /campaign use Skyreach
          refused
        jo: /campaign list
          says /Eelgate.*played here.*Skyreach/
        admin: /campaign use sky
          public
        ana: /sheet
          says Zed
        jo: /undo
        ana: /sheet
          says Tamsin
    """)


async def test_a_dm_is_about_the_only_or_the_chosen_campaign_while_on_its_server(party):
    await party("""
        ana in dm: /sheet
          says Tamsin
        ana in #away: /campaign create Elsewhere
        ana in dm: /campaign show
          refused
        ana clicks Eelgate
        ana in dm: /campaign show
          says Tamsin
        cy in dm: /campaign use Eelgate
          refused
        ana leaves
        ana in dm: /campaign show
          never Tamsin
    """)


async def test_gms_are_appointed_in_public_and_the_last_one_stays(party):
    await party("""
        ana: /campaign gm add @ana
          refused
        gm: /campaign gm remove @gm
          refused
        gm: /campaign gm add @robot
          refused
        admin: /sheet Smuggler
          refused
        admin: /campaign gm add @jo
          public
        jo: /sheet Smuggler
          says Knife in the reeds
        jo: /campaign gm remove @gm
        gm: /campaign rename Mine
          refused
        jo: /campaign rename Reedmouth
        bo: /campaign show
          says Reedmouth
          says Mana 3/3
          never Smuggler
    """)


async def test_house_rules_are_checked_and_kept(party):
    await party("""
        gm: /campaign rule big-pools value:sometimes
          refused
        gm types /campaign rule prepared value:.
          offers .2
        gm: /campaign rule Tech Level value:7
        gm: /campaign rule max-characters value:1
        ana: /character create Second
          refused
        cy: /character create Pilot
        cy: /sheet
          says Tech Level 7
        gm: /domain import saltmarsh.md
        gm: /domain sheet
          says Tech Level 7
        cy: /character give @ana
          refused
    """)


async def test_every_dead_end_has_a_button_out(play):
    await play("""
        gm: /sheet
          refused
        gm clicks Start a campaign
        gm submits name=Eelgate
          public
        cy: /feat Notice
        cy clicks Create a character
        cy submits name=Pip; bonus=lots
          refused
        cy clicks Back to the form
        cy submits bonus=3
          says Pip
        dice 6 6
        cy clicks Random Concept
          says Burglar
        cy clicks Add an Aspect
        cy submits aspect=Light fingers; full bonus=Conceal; Other=Steal; half=Dodge
        dice 1 1 1 3
        cy: /feat Steal
        cy: /cast Spark
        cy clicks Add a spellcasting Aspect
        cy submits aspect=Hedge witch; school=Fire
          says Mana 3/3
    """)


async def test_characters_are_made_chosen_given_and_deleted(party):
    await party("""
        ana: /character create TAMSIN reed
          refused
        ana: /character create Goon kind:npc
          refused
        ana: /character create Mule kind:mount
        ana: /sheet
          says Tamsin
        ana: /character use Mule
        ana: /character edit
        ana submits name=Donkey
        ana: /character list
          says Donkey (active)
          never Smuggler
        gm: /character create Goon kind:npc count:3 stamina:1 wounds:0
          private
          says Goon 1, Goon 2 and Goon 3
        gm: /character give @cy character:Goon 2
        cy: /sheet
          says Stamina 1/1
        ana: /character delete Donkey
        ana clicks Cancel
        ana: /character delete Donkey
        ana clicks Confirm
          public
        ana: /sheet
          says Tamsin
    """)


async def test_items_are_counted_edited_and_handed_over(party):
    await party("""
        ana: /item add Torch count:2
        ana: /item add torch description:Smoky
        ana: /item give Torch to:Oriel count:4
          refused
        ana: /item give Torch to:Oriel count:2
        ana: /item remove Torch
        ana: /sheet
          never Torch
        bo: /item edit Torch rename:Brand
        bo: /sheet
          says Brand ×2: Smoky
    """)


async def test_a_sheet_goes_out_and_comes_back(party):
    await party("""
        gm: /hit Oriel wound:Burnt thumb severity:minor hinders:Forgery
        bo: /character export
          private
          keep oriel-now.md
        bo: /character export format:json
          keep oriel.json
        bo: /hit
        ana: /character import oriel.json
          refused
        bo: /character import oriel-now.md
        bo clicks Replace
        jo in #away: /campaign create Elsewhere
        bo in #away: /character import saltmarsh.md
          refused
          says /domain import/
        bo in #away: /character import oriel.json
    """)
    for place in ("#table", "#away"):
        again = await party(f"bo in {place}: /character export format:json")
        assert again.files == [party.discord.files["oriel.json"]]


async def test_a_sheet_can_be_pasted(party):
    await party("cy: /character import")
    seen = await party.step("cy submits paste=Hob (3)\n===\n## Feats\nShoot | 3 | Poacher\n?!? what")
    assert "Hob joins" in seen.text
    assert "could not place line 5" in seen.text


async def test_an_oversized_file_is_refused_before_it_is_downloaded(party, monkeypatch):
    party.discord.files["big.md"] = b"x" * (files.MAX_UPLOAD_BYTES + 1)
    monkeypatch.delattr("discord.Attachment.read")
    await party("""
        cy: /character import big.md
          refused
          says too large
    """)


async def well_played(play):
    seen = await play("""
        gm: /domain import saltmarsh.md
        gm: /domain leader Tamsin
        ana: /craft project Lighthouse feats:3 difficulty:2
        gm: /world add The Flood kind:event
        gm: /turn start Tamsin, Smuggler zones:Quay, Boat
        dice 6 6 3
        bo: /cast Marsh Light target:Smuggler defense:Dodge effect:Dazzled sustain:true
        ana: /feat Conceal hidden:true note:palm the key
        gm: /campaign export
          private
          keep eelgate.json
    """)
    return json.loads(seen.files[0])


@pytest.mark.parametrize("packed", [False, True])
async def test_a_campaign_comes_back_whole_under_a_new_gm(party, packed):
    before = await well_played(party)
    if packed:
        party.discord.files["eelgate.json"] = gzip.compress(party.discord.files["eelgate.json"])
    seen = await party("""
        jo in #away: /campaign import eelgate.json
          public
        ana in #away: /sheet
          says Lighthouse: 0/3
        bo in #away: /log export
          never palm the key
        gm in #away: /campaign export
          refused
        jo in #away: /undo
          refused
        jo in #away: /campaign export
    """)
    after = json.loads(seen.files[0])
    assert after["records"]["charter"].pop("gms") != before["records"]["charter"].pop("gms")
    assert after | {"journal": after["journal"][:-1]} == before


async def test_an_import_touches_no_other_campaign(party):
    await well_played(party)
    await party("""
        jo in #other: /campaign import eelgate.json
          says Eelgate 2
        jo in #other: /hit Tamsin
        ana: /sheet
          says Stamina 3/3
    """)


@pytest.mark.parametrize(
    "damage",
    [
        lambda whole: whole | {"version": 99},
        lambda whole: whole | {"journal": [*whole["journal"], {"text": 7}]},
        lambda whole: whole | {"sheets": whole["sheets"] * 2},
        lambda whole: whole | {"records": {"charter": {"rules": {"tech-level": "banana"}}}},
        lambda whole: whole | {"records": []},
        lambda whole: whole | {"extra": json.loads("[" * 50 + "]" * 50)},
        lambda whole: [whole],
    ],
)
async def test_a_damaged_campaign_file_imports_nothing(party, damage):
    party.discord.files["bad.json"] = json.dumps(damage(await well_played(party))).encode()
    await party("""
        jo in #other: /campaign import bad.json
          refused
        jo in #other: /campaign import tamsin.md
          refused
    """)
    assert await party.discord.database.rows(select(func.count()).select_from(schema.campaigns)) == [(1,)]


async def test_an_export_too_large_for_discord_is_compressed(party, monkeypatch):
    await party("ana: /log note " + "eels " * 700)
    monkeypatch.setattr(files, "MAX_UPLOAD_BYTES", 4000)
    seen = await party("gm: /campaign export")
    assert list(seen.messages[0].files) == ["eelgate.json.gz"]
    assert json.loads(gzip.decompress(seen.files[0]))["game"] == "atomic-d6"


async def test_deleting_a_campaign_leaves_no_row_behind(party):
    await party("""
        ana: /campaign delete
          refused
        admin: /campaign delete
          private
        admin clicks Confirm
          public
        ana clicks Show sheet
          refused
    """)
    for table in (schema.campaigns, schema.sheets, schema.journal, schema.members, schema.channels):
        assert await party.discord.database.rows(select(table)) == []


async def test_campaigns_of_one_name_are_told_apart_in_a_dm(party):
    await party("""
        ana in #away: /campaign create Eelgate
        ana in dm: /sheet
          offers Eelgate (away)
        ana in dm: /campaign use Eelgate (home)
        ana in dm: /sheet
          says Tamsin
    """)
