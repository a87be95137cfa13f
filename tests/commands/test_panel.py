"""The `/play` panel, and forms with choices. Each game's own taps are tested beside that game."""

import time

import pytest
from sqlalchemy import func, select

from bot.rules.game import games
from bot.storage import housekeeping, schema
from bot.table import controls
from tests.support import limits
from tests.support.pictures import photo


async def rows(play, table):
    return (await play.discord.database.rows(select(func.count()).select_from(table)))[0][0]


@pytest.mark.parametrize("game", games().values(), ids=games())
async def test_a_newcomer_is_led_from_nothing_to_a_roll(play, game):
    await play(f"""
        gm: /play
          private
        gm clicks Start a campaign
        gm submits Name=Eelgate; Game={game.title}
          public
          offers New foe
        ana clicks Play
          private
        ana clicks Surprise me
        ana clicks Another
        ana clicks Keep
          says joins the story
          offers Edit
        gm clicks Refresh
        gm clicks New foe
        gm submits Name=Raider; Concept=Sea raider; How many=2
          private
          says Raider 2
        ana clicks Refresh
          never Raider
    """)


async def test_a_feat_is_two_taps_from_a_card_and_the_panel_is_redrawn(party):
    await party("""
        bo: /feat Notice
        ana clicks Play
          private
          never Cast
        dice 6 4 1 1 3
        ana clicks Fencing
          public
          says 3 successes
          offers ↻ Fencing
        dice 1 1 1 1 3
        ana clicks ↻ Fencing
          says 0 successes
        restart
        bo clicks Play
          offers Cast
          offers ↻ Notice
          never ↻ Fencing
    """)


async def test_what_is_set_first_counts_for_one_roll_and_is_repeated_with_it(party):
    await party("""
        ana: /item add Sabre +2
        ana: /play
          offers Sabre +2 · +2
        ana clicks Journeyman
        ana clicks Sabre
        ana clicks Penalty
          private
          says Next roll: difficulty Journeyman · using Sabre +2 · bonus -1
        dice 4 4 1 1 1 3
        ana clicks Fencing · 4
          says 2 successes against difficulty 2
          never Next roll
        dice 1 1 1 1 1 3
        ana clicks ↻ Fencing · Journeyman
          says Failure
        ana clicks Hide it
        dice 1 1 1 1 3
        ana clicks Fencing · 4
          private
          dm gm Fencing
    """)


async def test_what_is_set_first_goes_into_an_attack(party):
    await party("""
        ana: /item add Sabre +2
        ana: /play
        ana clicks Sabre
        ana clicks Bonus +1
        ana clicks Journeyman
        ana clicks Attack
        ana submits Feat=Fencing; Target=Oriel
        dice 1 1 1 1 1 1 1 3
        bo clicks Dodge
          says +2 Sabre
    """)


async def test_a_stale_panel_acts_on_the_present_sheet_or_says_why_not(party):
    await party("""
        ana: /play
        gm in #table-thread: /adjust bonus:1 character:Tamsin
        dice 4 3
        ana clicks Fencing
        gm in dm: /adjust life:dead character:Tamsin
        ana clicks Fencing · 1
          refused
          offers New character
          never Fencing · 1
        gm: /character give @cy character:Tamsin
        ana clicks Edit
          says not yours now
          offers Surprise me
    """)


async def test_one_who_is_no_longer_a_gm_loses_the_gms_panel_at_the_next_press(party):
    await party("""
        gm: /campaign gm add @cy
        cy: /play
          says Smuggler
        gm: /campaign gm remove @cy
        cy clicks Hidden check
          forbidden
          never Smuggler
    """)


async def test_edit_reaches_items_the_name_and_the_portrait(party):
    party.discord.files["photo.jpg"] = photo()
    await party("""
        ana: /play
        ana clicks Edit
        ana clicks Add an item
        ana submits Name=Chalk; Bonus=+1; always=Fencing, Dodge
          says +1 on Fencing and Dodge
        ana clicks Chalk
        ana clicks Change
        ana submits Name=Lucky stone; always=-
          says Lucky stone (+1).
        ana clicks Lucky stone
        ana clicks Remove one
        ana clicks Portrait
        ana submits Picture=photo.jpg
          picture
        ana clicks Back
        ana clicks Sheet
          never Lucky
    """)


async def test_edit_lists_every_kind_of_entry_at_once(party):
    await party("""
        ana: /play
        ana clicks Edit
          offers Duelist
          offers Rapier
    """)


async def test_a_gm_opens_any_characters_panel_and_copies_a_foe(party):
    await party("""
        gm: /play
        gm clicks Smuggler
        gm clicks Copy
        gm submits How many=2
          private
          says Smuggler 1 and Smuggler 2
        gm clicks GM's panel
        gm clicks Tamsin
        dice 1 1 1 1 3
        gm clicks Fencing
          says Tamsin Reed · Fencing
    """)


async def test_a_fight_begins_with_the_party_and_the_newest_foes_but_no_other_secret(party):
    await party("""
        gm: /character create Rat kind:npc count:2
        gm: /play
        gm clicks Start a fight
        gm submits Zones=Quay
          shows ana Rat 2
          shows ana Rat 1
          hides ana Smuggler
    """)


async def test_a_form_with_neither_of_two_fields_is_refused_and_keeps_its_picks(party):
    await party("""
        gm: /play
        gm clicks Hidden check
        gm submits Difficulty=Journeyman; Who=Tamsin
          refused
          says needs an answer
        gm clicks Back to the form
        gm submits type another=Haggle
          says Haggle
          says Difficulty 2
          never Oriel Vance: passive
    """)


async def test_a_long_list_of_feats_pages_and_a_great_cast_still_fits(party):
    feats = ", ".join(f"Knack {number}" for number in range(30))
    await party(f"""
        ana: /aspect add Dabbler direct:{feats}
        gm: /character create Rat kind:npc count:25
        gm: /character create Bat kind:npc count:25
        ana: /play
        ana clicks More…
        ana clicks Knack 29
          says Tamsin Reed · Knack 29
        gm: /play
          says more, in the menu
        gm clicks Harm
        gm submits type another=Rat 1
          says Rat 1 takes a hit
    """)


async def test_a_hidden_check_of_a_great_party_leaves_nobody_out(party):
    for number in range(25):
        await party(f"cy: /character create Zed {number + 10}")
    await party("""
        gm: /play
        gm clicks Hidden check
        gm submits Feat=Notice; Difficulty=Apprentice
          says Zed 34
    """)


async def test_a_panel_in_a_dm_refuses_before_the_form_what_needs_the_table(party):
    await party("""
        gm in dm: /play
        gm clicks Start a fight
          forbidden
        ana in dm: /play
        ana clicks Attack
          forbidden
    """)


async def test_a_panel_is_one_message_in_the_plain_look_too(party):
    seen = await party("gm: /campaign rule look value:plain\nbo: /play\n  no-card")
    assert len(seen.messages) == 1
    assert seen.messages[0].parts(limits.MENU)
    await party("bo clicks Notice\n  no-card\n  offers ↻ Notice")


async def test_a_slow_answer_still_redraws_the_panel(party, slow_down):
    await party("ana: /play")
    slow_down()
    await party("ana clicks Fencing\n  public\n  offers ↻ Fencing")


async def test_opening_panels_and_forms_writes_nothing_that_lasts(party, monkeypatch):
    before = [await rows(party, table) for table in (schema.controls, schema.claims, schema.journal)]
    await party("""
        ana: /play
        ana clicks Journeyman
        ana clicks Bonus +1
        ana clicks Attack
        ana clicks Edit
        gm: /play
        gm clicks New foe
    """)
    later = time.time() + controls.FLEETING_SECONDS + 1
    with monkeypatch.context() as patch:
        patch.setattr(housekeeping.time, "time", lambda: later)
        await housekeeping.sweep(party.discord.database)
    assert [await rows(party, table) for table in (schema.controls, schema.claims, schema.journal)] == before
    await party("ana clicks Add an item\n  refused\n  offers Play")


async def test_a_sheet_can_be_attached_to_the_paste_form(party):
    await party("""
        gm in #other: /campaign create Second
        cy in #other: /play
        cy clicks Paste a sheet
        cy submits attach=oriel.md
          says Oriel Vance joins
    """)
