"""Deleting and erasing take only what they were asked to."""

import time

from sqlalchemy import select

from bot.storage import housekeeping, schema
from bot.table import retention


async def test_deleting_hands_the_gm_a_copy_of_that_campaign(party):
    await party("""
        gm in #other: /campaign create Old Coast
        cy in #other: /character create Pip
        gm: /campaign delete Old Coast
        gm clicks Confirm
          hides ana Pip
          never Tamsin
          keep old.json
        gm in #other: /campaign import old.json
        cy in #other: /sheet
          says Pip
        admin: /campaign delete
        admin clicks Confirm
          hides admin Knife in the reeds
          dm gm only copy
    """)


async def test_an_erasure_leaves_everyone_elses_undo_history(party):
    await party("""
        gm: /campaign gm add @jo
        bo: /item add Rope
        gm: /turn start Tamsin, Oriel
        gm: /hit Tamsin
        jo: /character delete Oriel
        jo clicks Confirm
        ana: /privacy erase
        ana clicks Confirm
        jo: /privacy erase
        jo clicks Confirm
        gm: /undo
          says Oriel Vance
        gm: /undo
          says Turn order
        bo: /undo
          says Rope
    """)
    everything = repr([await party.discord.database.rows(select(table)) for table in schema.metadata.sorted_tables])
    assert str(party.discord.user("ana").id) not in everything
    assert str(party.discord.user("jo").id) not in everything
    assert "Duelist" not in everything


async def test_an_erasure_takes_a_campaign_that_nobody_else_has_played_in(party):
    await party("""
        eve in #other: /campaign create Mine
        eve: /privacy erase
        eve clicks Confirm
        gm: /privacy erase
        gm clicks Confirm
        ana: /campaign list
          says Eelgate
          never Mine
    """)


async def test_a_server_that_plays_without_the_bot_is_kept_and_a_deletion_is_logged(party, monkeypatch, caplog):
    cache, home, start = party.discord.bot.runner.cache, party.discord.guilds["home"].id, time.time()

    async def kept(days):
        with monkeypatch.context() as later:
            later.setattr(time, "time", lambda: start + days * housekeeping.DAY)
            await retention.review_servers(cache, set(), lambda _: True)
        return bool(await party.discord.database.rows(select(schema.sheets)))

    await housekeeping.mark_played(party.discord.database, home, start)
    assert await kept(200)
    assert not await kept(367)
    assert f"Deleted the campaigns of server {home}" in caplog.text


async def test_a_server_that_removed_the_bot_is_not_listed_in_dms(party):
    await party("ana in dm: /campaign list\n  says Eelgate")
    await housekeeping.mark_absent(party.discord.database, [party.discord.guilds["home"].id], time.time())
    await party("ana in dm: /campaign list\n  never Eelgate\nana in dm: /sheet\n  never Tamsin")


async def test_undo_never_leaves_a_campaign_without_a_gm(party):
    await party("""
        gm: /campaign gm add @ana
        gm: /privacy erase
        gm clicks Confirm
        ana: /undo
          refused
          says without a GM
    """)


async def test_a_players_undo_brings_back_nothing_that_a_later_change_rules_out(party):
    await party("""
        dice 6 6 3
        bo: /cast Ward difficulty:1 sustain:true
        bo: /spell release
        gm: /aspect add Unconscious character:Oriel
        bo: /undo
          refused
    """)


async def test_a_players_undo_keeps_to_the_limit_on_characters(party):
    await party("""
        ana: /character delete Tamsin
        ana clicks Confirm
        gm: /character give @ana character:Smuggler
        gm: /campaign rule max-characters value:1
        ana: /undo
          refused
    """)
