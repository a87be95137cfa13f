"""The party's live board."""

import pytest

from bot.slash import boards
from bot.slash.pages import Look, paginate
from bot.storage import boards as stored
from bot.table.request import Place
from tests.support.direct import ANA, BO, GM, direct
from tests.support.scene import plain


@pytest.fixture
async def posted(party, monkeypatch):
    monkeypatch.setattr(boards, "BETWEEN_EDITS", 0)
    party.board = (await party("gm: /campaign board\n  card\n  never Smuggler")).messages[0]
    return party


async def board(play):
    await play.discord.bot.dispatcher.boards.finish()
    return plain(next(each.text for each in play.discord.messages() if each.id == play.board.id))


def edits(play):
    return [each for each in play.discord.requests() if each.method == "PATCH" and each.path.startswith("/channels")]


async def test_it_follows_tracks_conditions_the_scene_and_the_turn_across_a_restart(posted):
    await posted("""
        restart
        ana in #table-thread: /hit
        gm: /aspect add Soaked lasts:Act character:Oriel
        gm: /time next Scene
        gm: /turn start Smuggler, Tamsin
    """)
    text = await board(posted)
    for shown in ("Tamsin Reed Stamina 2/3", "Oriel Vance · Soaked", "Scene 2", "Up now: Smuggler"):
        assert shown in text


async def test_a_secret_or_a_plain_roll_never_stirs_it(posted):
    await posted("""
        gm in dm: /hit Tamsin
        ana: /hit hidden:true
        gm: /character create Spy kind:npc
        gm: /hit Smuggler
        gm: /undo
        ana: /feat Fencing
    """)
    assert "Stamina 3/3 Wounds" in await board(posted)
    assert edits(posted) == []


async def test_a_newer_board_retires_it(posted):
    await posted("ana in #table-thread: /campaign board\nana: /hit")
    assert "retired" in await board(posted)
    assert "Stamina" not in await board(posted)


@pytest.mark.parametrize(("status", "code"), [(404, 10008), (403, 50001)])
async def test_one_that_is_deleted_or_out_of_reach_is_given_up_until_it_is_refreshed(posted, status, code):
    posted.discord.env.inject_error("PATCH", "/channels/*", status=status, code=code, times=1)
    await posted("ana: /hit\nana: /hit")
    assert "Stamina 1/3" not in await board(posted)
    assert len(edits(posted)) == 1
    [campaign] = posted.discord.campaigns(posted.discord.guilds["home"].id)
    assert await stored.find(posted.discord.database, campaign.id) is None
    await posted("bo clicks Refresh\n  says Stamina 1/3\nana: /hit")
    assert "Stamina 0/3" in await board(posted)


async def test_a_fault_that_goes_on_is_tried_only_a_few_times(posted):
    posted.discord.env.inject_error("PATCH", "/channels/*", status=400, code=50083, times=None)
    await posted("ana: /hit")
    await board(posted)
    assert len(edits(posted)) == boards.TRIES


async def test_an_erased_character_comes_off_it(posted):
    await posted("ana: /privacy erase\nana clicks Confirm")
    assert "Tamsin" not in await board(posted)


async def test_it_follows_a_change_of_look(posted):
    await posted("gm: /campaign rule look value:plain\nana: /hit\n  no-card")
    assert "Stamina 2/3" in await board(posted)


async def test_where_it_cannot_be_edited_it_says_so(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Eelgate")
        answer = (await table.do(GM, "campaign board", Place(100, 200, can_post=False))).answer
        assert not answer.live
        assert "until someone presses Refresh" in answer.text


async def test_a_great_party_fits_one_message_and_says_who_is_left_out(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Eelgate")
        for number in range(60):
            await table.do((ANA, BO)[number % 2], "character create", name=f"{number} {'字' * 70}")
        answer = (await table.do(GM, "campaign board")).answer
        [page] = paginate(answer, {}, Look(cards=True))
        assert "more, who are all in" in page.text
