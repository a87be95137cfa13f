"""Nobody takes another's channel, room or secrets."""

import pytest

from bot.rules import upkeep
from bot.rules.game import games
from bot.table import campaigns
from bot.views.reply import Audience


async def test_a_thread_of_another_campaigns_channel_is_not_free(party):
    await party("""
        eve in #table-thread: /campaign create Mine
          says Another campaign is played here
        eve in #table-thread: /campaign use Mine
          forbidden
        ana in #table-thread: /campaign show
          says Eelgate
    """)


async def test_a_gm_gets_back_an_unbound_channel_where_the_game_was_being_played(party):
    await party("""
        ana in #other: /feat Fencing
        restart
        eve in #other: /campaign create Mine
          says Eelgate was being played here
        ana clicks Keep Eelgate here
          forbidden
        gm clicks Keep Eelgate here
          public
        eve in #other: /campaign use Mine
          forbidden
        admin in #other: /campaign use Mine
        gm in #other: /campaign use Eelgate
          forbidden
    """)


async def test_a_gm_has_no_claim_on_a_channel_where_the_game_was_not_lately_played(party, monkeypatch):
    await party("""
        eve in #other: /campaign create Mine
          never Eelgate
        gm in #other: /campaign use Eelgate
          forbidden
        eve: /campaign delete Mine
        eve clicks Confirm
        ana in #other: /feat Fencing
        eve in #other: /campaign create Mine
    """)
    monkeypatch.setattr(campaigns, "RECLAIM_DAYS", 0)
    await party("gm in #other: /campaign use Eelgate\n  forbidden")


async def test_a_forum_is_bound_from_a_post_by_the_campaigns_gm(party):
    await party("""
        jo in #other-thread: /campaign create Threaded
          never whole forum
        jo in #post-1: /campaign create Skyreach
        eve clicks Use the whole forum
          forbidden
        jo clicks Use the whole forum
        cy in #post-2: /character create Zed
        eve in #post-2: /campaign create Mine
          never whole forum
        jo in #post-2: /campaign show
          says Zed
    """)


async def test_a_character_made_outside_the_campaigns_channels_says_what_it_joined(party):
    await party("""
        cy in #other: /character create Zed
          shows cy Zed joins the campaign Eelgate
          dm gm Zed
        dee: /character create Pip
          no-dm gm
    """)


@pytest.mark.parametrize("place", ["#other", "dm"])
async def test_someone_with_no_part_reads_nothing_outside_the_campaigns_channel(party, place):
    await party("eve: /roll d6\neve in #other: /roll d6\neve: /sheet Tamsin\n  says Duelist")
    for line in ("/log show", "/log export", "/log stats", "/sheet Tamsin", "/character list", "/campaign show"):
        await party(f"eve in {place}: {line}\n  forbidden\n  never Tamsin")
    await party(f"eve in {place} types /sheet T\n  never Tamsin\nbo in {place}: /sheet Tamsin\n  says Duelist")


async def test_one_member_cannot_use_up_a_servers_campaigns(party, monkeypatch):
    monkeypatch.setattr(campaigns, "MAX_CAMPAIGNS_EACH", 2)
    await party("""
        gm: /campaign export
          keep eelgate.json
        eve: /campaign create Junk 1
        eve: /campaign import eelgate.json
        restart
        eve: /campaign create Junk 3
          refused
        eve: /campaign import eelgate.json
          refused
        gm: /campaign create Second
          public
    """)
    await party("\n".join(f"admin: /campaign create Club {number}\n  public" for number in range(3)))


async def test_players_cannot_fill_the_room_that_is_kept_for_the_gm(party, monkeypatch):
    for name, limit in (("MAX_SHEETS", 7), ("KEPT_FOR_THE_GM", 2), ("MAX_SHEETS_EACH", 2)):
        monkeypatch.setattr(upkeep, name, limit)
    await party("""
        ana: /character create Cart kind:vehicle
        ana: /domain create Guild concept:Thatchers bonus:2
          refused
          says One player
        bo: /character create Barge kind:vehicle
        cy: /character create Pip
          refused
          says kept for the GM
        gm: /character create Thug kind:npc count:2
          says Thug 2
    """)


ATTACKS = {
    "atomic-d6": ("/contest Melee against:Baron against_feat:Dodge", "/adjust Baron life:dead"),
    "atomic-d6-2024": ("/classic attack Good target:Baron", "/classic adjust Baron state:dead"),
    "axiom": ("/axiom attack Baron", "/axiom strain 9 character:Baron"),
    "simple-d6": ("/sd6 attack Baron aspect:Combat", "/sd6 harm 99 aspect:Combat character:Baron"),
}


@pytest.mark.parametrize("game", ATTACKS)
async def test_a_player_learns_nothing_of_an_npc_from_a_dm_or_a_refusal(play, game):
    attack, kill = ATTACKS[game]
    await play(f"""
        gm: /campaign create Eelgate game:{game}
        ana: /character create Tamsin
        gm: /character create Baron kind:npc
        ana in dm: {attack}
          refused
          says There is no character called
        gm: /turn start Tamsin, Baron
        ana in dm: {attack}
          forbidden
        gm: /turn end
    """)
    assert (await play(f"gm in dm: {kill}")).changed
    await play(f"ana: {attack}\n  never /dead|defeated|out of|no defence|removed/")


@pytest.mark.parametrize("game", games())
async def test_the_gm_is_told_what_a_player_changes_from_a_dm(play, game):
    await play(f"""
        gm: /campaign create Eelgate game:{game}
        ana: /character create Tamsin
        ana in dm: /item add Crown
          dm gm Crown
        ana in dm: /roll d6
          no-dm gm
        ana: /item add Rope
          no-dm gm
    """)


async def test_a_replace_says_whose_sheet_it_is_and_what_changes_and_sheds_no_spell(party):
    await party("""
        bo: /cast Marsh Light target:Tamsin effect:Dazzled difficulty:0
        ana clicks Don't resist
        ana: /hit
        gm: /character import tamsin.md
          says /played by <@\\d+>.*Stamina: 2 → 3/
        ana in dm: /character import tamsin.md
          says is yours
        ana clicks Replace
          dm gm /Stamina: 2 → 3/
        ana: /sheet
          says Dazzled
    """)


async def test_an_ex_gm_cannot_undo_what_they_did_as_a_gm(party):
    await party("""
        gm: /campaign gm add @jo
        jo: /character create Pip
        jo: /item add Curse character:Tamsin
        gm: /campaign gm remove @jo
        jo: /undo
          forbidden
    """)


async def test_a_player_cannot_undo_a_sheet_that_a_later_change_refers_to(party):
    await party("""
        gm: /domain import saltmarsh.md
        cy: /character create Pip
        gm: /domain regent Pip
        cy: /undo
          refused
    """)


async def test_only_a_gm_opens_what_is_for_the_gm(party):
    await party("""
        gm closes dms
        ana: /contest Fencing against:Smuggler
        ana clicks For the GM
          forbidden
        admin clicks For the GM
          forbidden
    """)


async def test_a_secret_healer_is_not_named_to_the_table(play):
    await play("""
        gm: /campaign create Eelgate game:axiom
        ana: /character create Tamsin
        gm: /character create Leech kind:npc
        gm: /axiom trait add Bonesetter kind:talent character:Leech
        gm: /axiom strain 3 character:Tamsin
        gm: /axiom downtime character:Tamsin healer:Leech using:Bonesetter
          says doubles recovery
          never /Leech|Bonesetter/
    """)


async def test_a_gm_who_has_left_the_server_is_sent_no_secret(party):
    await party("""
        gm leaves
        ana: /feat Fencing hidden:true
          no-dm gm
    """)


async def test_an_npcs_sheet_is_never_shown_in_public(party):
    await party("gm: /sheet Smuggler public:true\n  refused")


async def test_a_secret_result_takes_no_button_off_a_public_message(party, monkeypatch):
    await party("dice 6 6 6 6 3\nana: /contest Fencing against:Smuggler against_feat:Dodge")
    monkeypatch.setattr("bot.views.reply.seen_by", lambda hidden: Audience.HIDDEN)
    await party("gm clicks Take the hit\n  says takes a hit\n  private")


async def test_a_player_can_neither_remove_a_gm_nor_learn_what_an_npc_was(party):
    await party("""
        gm: /campaign gm add @cy
        ana: /campaign gm remove @cy
          forbidden
        gm: /character export character:Smuggler format:json
          keep smuggler.json
        gm: /character edit character:Smuggler concept:Werewolf
        gm: /character import smuggler.json kind:player
        gm clicks Replace
          public
          shows ana is replaced
          never What changed
    """)
