"""Cards, their dice and their portraits."""

import json

import pytest
from discord import SelectOption, ui
from sqlalchemy import func, select

from bot.art import dice
from bot.rules.game import games
from bot.slash import emoji
from bot.slash.components import ACCENTS, layout
from bot.slash.pages import Page
from bot.storage import portraits, schema
from bot.views.card import Tone, Track
from bot.views.drawn import EMOJI, FOLD, drawn
from bot.views.reply import Button, File, Menu
from tests.support import limits
from tests.support.pictures import photo

ROLLS = {
    "atomic-d6": "Climb relation:direct",
    "atomic-d20": "Reflex difficulty:10",
    "atomic-d6-2024": "Athletics difficulty:Middling",
    "axiom": "Body",
    "simple-d6": "Climb",
}


@pytest.fixture
async def pictured(party):
    party.discord.files["photo.jpg"] = photo()
    await party("ana: /character portrait photo.jpg\n  picture")
    return party


async def stored_portraits(play):
    return (await play.discord.database.rows(select(func.count()).select_from(schema.portraits)))[0][0]


async def install_emoji(play):
    await play.discord.bot.dispatcher.painter.emoji.install(play.discord.bot)


@pytest.mark.parametrize("game", games())
async def test_rolls_harm_sheets_odds_and_boards_are_cards_with_a_portrait_in_every_game(play, game):
    play.discord.files["photo.jpg"] = photo()
    hit = "amount:1 aspect:Combat" if game == "simple-d6" else "amount:1"
    await play(f"""
        gm: /campaign create Eelgate game:{game}
          no-card
        ana: /character create Ilse
        ana: /character portrait photo.jpg
        ana: /feat {ROLLS[game]}
          card
          picture
        ana: /hit {hit}
          card
          picture
        ana: /sheet
          card
          picture
        ana: /odds {ROLLS[game]}
          card
        ana: /roll 2d6+1
          card
        ana: /campaign board
          card
        ana: /undo
        ana: /item remove Nothing
          no-card
    """)


@pytest.mark.parametrize(
    ("faces", "tone"),
    [("6 4 1 1 3", Tone.SUCCESS), ("1 1 1 1 3", Tone.FAILURE), ("6 4 1 1 1", Tone.MIXED), ("1 1 1 1 6", Tone.MIXED)],
)
async def test_a_cards_colour_is_its_outcome(party, faces, tone):
    seen = await party(f"dice {faces}\nana: /feat Fencing difficulty:2")
    assert [card["accent_color"] for card in seen.messages[0].parts(limits.CONTAINER)] == [ACCENTS[tone]]


async def test_dice_are_uploaded_once_and_drawn_by_what_they_did(party):
    await install_emoji(party)
    sent = len(party.discord.requests())
    await install_emoji(party)
    assert [request.method for request in party.discord.requests(sent)] == ["GET"]
    text = (await party("dice 6 4 3 1 5\nana: /feat Fencing")).messages[0].text
    for name in ("d6_twice_6", "d6_hit_4", "d6_miss_3", "d6_miss_1", "d6_atom_5"):
        assert f"<:{name}:" in text
    assert "<:" not in (await party("ana: /roll 30d6")).messages[0].text
    assert "<:" not in (await party("ana: /log show")).messages[0].text


async def test_dice_are_digits_when_their_emoji_cannot_be_uploaded(party):
    party.discord.env.inject_error("POST", "/applications/*/emojis", status=400, code=30008, times=None)
    await install_emoji(party)
    seen = await party("dice 6 4 3 1 5\nana: /feat Fencing\n  card")
    assert "**6** **4** ~~3~~ ~~1~~" in seen.messages[0].text


def test_every_die_has_its_picture_and_no_two_look_alike():
    assert dice.every().keys() == set(EMOJI.values())
    assert len({emoji.picture(name) for name in EMOJI.values()}) == len(EMOJI)


@pytest.mark.parametrize(
    ("track", "glyphs"),
    [
        (Track("Stamina", 2, 3), "●●○"),
        (Track("Wounds", 1, 3, hearts=True), "♥♡♡"),
        (Track("HP", 1, 100), "●○○○○○○○○○"),
        (Track("HP", 99, 100), "●●●●●●●●●○"),
        (Track("HP", 7, 5), "●●●●●"),
    ],
)
def test_a_track_is_glyphs_then_its_figure(track, glyphs):
    assert drawn([track], {}).split() == [glyphs, track.label, f"{track.now}/{track.most}"]


async def test_a_ping_and_a_gms_dm_are_plain_text(party):
    seen = await party("gm: /turn start Tamsin, Oriel\n  card\n  pings ana")
    assert seen.messages[-1].text.startswith("**Tamsin Reed** is up.")
    assert not seen.messages[-1].parts(limits.CONTAINER)
    seen = await party("ana: /feat Fencing hidden:true\n  dm gm Fencing")
    assert [bool(message.parts(limits.CONTAINER)) for message in seen.messages if message.by_dm] == [False]


async def test_the_plain_look_has_no_cards_and_can_change_in_mid_fight(pictured):
    await pictured("""
        gm: /turn start Tamsin, Oriel
        gm: /campaign rule look value:plain
        ana: /feat Fencing
          no-card
          no-picture
        ana clicks Next
          no-card
          says Oriel Vance is up
        gm: /turn show
          no-card
        gm: /campaign rule look value:cards
        bo clicks Next
          card
    """)


async def test_a_spent_button_comes_off_a_card_that_keeps_its_portrait(pictured):
    await pictured("dice 1 1 1 1 3\ngm: /contest Fencing against:Oriel against_feat:Dodge character:Tamsin")
    seen = await pictured("ana clicks Take the hit\n  never Take the hit")
    assert seen.messages[0].parts(limits.THUMBNAIL)
    assert [label for label, *_ in seen.messages[0].controls] == ["Play"]


async def test_a_slow_card_fills_a_defer(pictured, slow_down):
    slow_down()
    await pictured("""
        ana: /hit
          public
          picture
        ana: /sheet
          private
          picture
    """)


@pytest.mark.parametrize("letter", ["x", "字"])
async def test_a_long_sheet_pages_and_a_longer_one_is_a_file_with_nothing_cut(pictured, letter):
    await pictured(f"ana: /item add Tome description:{letter * 3990}")
    seen = await pictured("ana: /sheet\n  card\n  picture")
    assert seen.text.count(letter) >= 3990
    assert all(len(message.text.encode()) < 10_000 for message in seen.messages)
    for number in range(3):
        await pictured(f"ana: /item add Volume {number} description:{letter * 3990}")
    seen = await pictured("ana: /sheet\n  card\n  says in the file")
    assert seen.attached.count(letter) >= 4 * 3990


async def test_a_picture_that_discord_will_not_take_costs_no_result(pictured):
    pictured.discord.env.inject_error("POST", "/interactions/*", status=400, code=40005, times=1)
    await pictured("""
        ana: /hit
          public
          says Stamina 2/3
          no-picture
    """)


async def test_a_portrait_is_its_players_to_set_remove_and_undo(pictured):
    await pictured("""
        bo: /character portrait photo.jpg character:Tamsin
          forbidden
        ana: /character portrait tamsin.md
          refused
          says not a picture
        ana: /character portrait
          refused
        ana: /character portrait remove:true
        ana: /sheet
          no-picture
        ana: /undo
        restart
        ana: /say Well met, @everyone.
          public
          picture
          pings nobody
        ana: /log show
          says Well met
    """)


async def test_an_npcs_portrait_shows_once_the_npc_has(pictured):
    await pictured("""
        gm: /character portrait photo.jpg character:Smuggler
          private
        ana: /say Hello character:Smuggler
          refused
          no-picture
        gm in dm: /say Psst character:Smuggler
          refused
        gm: /say Psst character:Smuggler
          public
          picture
        ana types /contest Fencing against:Sm
          offers Smuggler
    """)


async def test_json_exports_carry_portraits(pictured):
    seen = await pictured("ana: /character export format:json\n  keep tamsin.json")
    assert "portrait" not in json.loads(seen.attached)["sheet"]
    await pictured("""
        ana: /character export
          says Only the format json
          keep tamsin-again.md
        ana: /character import tamsin-again.md
        ana clicks Replace
        ana: /sheet
          picture
        gm: /campaign export
          keep eelgate.json
        gm in #away: /campaign import eelgate.json
        ana in #away: /sheet
          picture
        gm in #other: /campaign create Second
        bo in #other: /character import tamsin.json
        bo in #other: /sheet
          picture
    """)


async def test_erasing_takes_portraits_whoever_brought_them(pictured):
    await pictured("""
        gm: /character portrait photo.jpg character:Tamsin
        gm: /character portrait photo.jpg character:Smuggler
        ana: /privacy erase
        ana clicks Confirm
    """)
    assert await stored_portraits(pictured) == 1


async def test_only_a_few_unused_portraits_are_kept(pictured, monkeypatch):
    monkeypatch.setattr(portraits, "SPARES", 1)
    for _ in range(3):
        await pictured("ana: /character portrait photo.jpg")
    assert await stored_portraits(pictured) == 3


def test_a_cards_json_is_what_discord_py_makes_of_the_same_card():
    controls = [Button("Go", "play", custom_id="i:go"), Menu("Pick", "play", "x", [("One", "1")], custom_id="i:pick")]
    page = Page(f"Head\n- Body\n{FOLD}\nMore", controls, [File("a.md", b"")], tone=Tone.MIXED, portrait=b"face")
    card = ui.Container(
        ui.Section("Head", accessory=ui.Thumbnail("attachment://portrait.webp", description="Portrait")),
        ui.TextDisplay("- Body"),
        ui.Separator(),
        ui.TextDisplay("More"),
        ui.File("attachment://a.md"),
        ui.ActionRow(ui.Select(custom_id="i:pick", placeholder="Pick", options=[SelectOption(label="One", value="1")])),
        ui.ActionRow(ui.Button(label="Go", custom_id="i:go")),
        accent_colour=ACCENTS[Tone.MIXED],
    )
    assert layout(page) == [card.to_component_dict()]
