"""What holds for every command."""

import logging
import re
from pathlib import Path

import pytest

from bot.rules.campaign import Charter, Seats, Spotlight
from bot.rules.clock import Clock
from bot.rules.game import games
from bot.rules.order import Order, Rolls
from bot.slash import sync
from bot.slash.pages import paginate
from bot.slash.tree import slash_actions
from bot.table.actions import ACTIONS
from bot.table.request import Actor, Place, Request
from bot.views.game import topics
from bot.views.reply import Button, Menu, Reply
from bot.views.text import length
from tests.support import limits, typing

SLASH = {action.name: action for action in slash_actions(games())}


async def test_the_registered_commands_are_within_discords_limits(play):
    commands = play.discord.commands
    assert len(commands) <= 100
    assert all(limits.check_command(command) <= 8000 for command in commands)
    assert all(command["contexts"] == [0, 1] for command in commands)
    assert not play.discord.bot.intents.value & (1 << 1 | 1 << 8 | 1 << 15)


async def test_commands_are_registered_again_only_when_they_differ(play):
    def syncs():
        return sum(request.method == "PUT" for request in play.discord.requests())

    await play("restart")
    assert syncs() == 1
    await play.discord.restart(games=["atomic-d6"])
    assert syncs() == 2


def test_some_scene_types_every_command():
    scenes = "\n".join(path.read_text(encoding="utf-8") for path in Path(__file__).parents[1].rglob("test_*.py"))
    assert [name for name in SLASH if not re.search(rf": /{name}\b", scenes)] == []


def _line(play, name, **given):
    """A command with each required option filled in plausibly."""
    path, _ = typing.parse(play.discord.commands, f"/{name}")
    plausible = {typing.INTEGER: "1", typing.BOOLEAN: "true", typing.USER: "@bo", typing.ATTACHMENT: "tamsin.md"}
    for option in path[-1].get("options", []):
        if option.get("required"):
            choice = (option.get("choices") or [{}])[0].get("value")
            given.setdefault(option["name"], choice or plausible.get(option["type"], "1"))
    return f"/{name} " + " ".join(f"{option}:{text}" for option, text in given.items())


@pytest.mark.parametrize("game", games())
async def test_no_command_lets_a_player_act_for_another(play, game):
    await play(f"""
        gm: /campaign create Eelgate game:{game}
        ana: /character create Tamsin
        bo: /character create Oriel
        gm: /character create Smuggler concept:Werewolf kind:npc
        gm: /turn start
    """)
    for name, action in SLASH.items():
        for victim in (
            ("Tamsin", "Smuggler") if action.game in (None, game) and "character" in action.parameters else ()
        ):
            if action.parameters["character"].option:
                seen = await play(f"bo: {_line(play, name, character=victim)}\n  private\n  never Werewolf")
                assert not seen.changed, name


async def test_no_command_lets_a_player_act_for_anothers_domain(party):
    await party("ana: /domain create Reed Guild concept:Thatchers bonus:2")
    for name, action in SLASH.items():
        if "domain" in action.parameters and name != "domain sheet":
            await party(f"bo: {_line(party, name, domain='Reed Guild')}\n  refused")


@pytest.mark.parametrize("game", [None, *games()])
async def test_every_command_and_suggestion_answers_careless_input(play, game):
    if game:
        await play(f"gm: /campaign create Eelgate game:{game}\ngm: /character create Tamsin")
    channel = play.discord.channels["#table"]
    gm, table = Actor(play.discord.user("gm").id, "gm"), Place(play.discord.guilds["home"].id, channel.id)
    for name, action in SLASH.items():
        if action.game in (None, game or "atomic-d6") and not name.startswith("campaign"):
            seen = await play(f"gm: {_line(play, name)}")
            assert seen.form or seen.messages, name
            for option in (o for o, p in action.parameters.items() if p.option and p.option.suggest):
                assert len(await play.discord.bot.runner.suggest(Request(gm, table, name), option, "")) <= 25


async def test_a_command_of_another_game_names_the_one_to_use(play):
    for game in list(games().values())[1:]:
        await play(f"""
            gm: /campaign create {game.key} game:{game.key}
            gm: /campaign use {game.key}
            gm: /craft item Raft feat:Carpentry difficulty:1
              refused
              says belongs to Atomic D6
              says /{game.instead.get("craft", game.roll_command)[1:]}/
        """)


async def test_a_game_that_is_switched_off_keeps_its_data(party):
    other = list(games())[-1]
    await party.discord.restart(games=[other])
    assert "domain" not in {command["name"] for command in party.discord.commands}
    await party("""
        ana: /sheet
          refused
          says switched off
        jo in #other: /campaign create New game:atomic-d6
          refused
        gm: /campaign export
          attaches Tamsin
    """)
    await party.discord.restart(games=list(games()))
    await party("ana: /feat Fencing\n  public")


async def test_typed_text_stays_text(party):
    seen = await party(r"""
        cy: /character create **Bold** @everyone <@1> concept:# Big [link](https://example.com)
        cy: /feat Notice note:`@here` ||x|| \
          says **Bold**
          pings nobody
    """)
    assert r"\*\*Bold\*\*" in seen.messages[0].text
    assert "@everyone" not in seen.messages[0].text
    assert r"\<@1>" in seen.messages[0].text


async def test_the_largest_party_pool_and_note_fit_with_nothing_cut(party):
    names = [f"{number:02} " + "*" * 74 for number in range(40)]
    await party("gm: /campaign rule big-pools value:roll-all")
    await party("\n".join(f"cy: /character create {name} bonus:100" for name in names))
    for line in (
        "/group Notice difficulty:2 relation:direct",
        "/passive Notice difficulty:2",
        "/campaign show",
        "/turn start",
        "/call Notice",
    ):
        seen = await party(f"gm: {line}")
        assert all(name[:3] in seen.text + seen.attached for name in names), line
    seen = await party(f"cy: /feat Notice relation:direct note:{'*' * 1000}")
    assert seen.text.count("*") == 1074
    seen = await party(f"cy: /log note {'_' * 4000}")
    assert (seen.text + seen.attached).count("_") >= 4000
    await party("cy: /odds Notice bonus:67\n  says 100 dice\ncy: /log show\n  private")


def test_controls_that_overflow_a_message_run_on_into_the_next():
    controls = [*[Button("Tap", "roll")] * 30, Menu("Pick", "roll", "dice", [("d6", "d6")])]
    assert [len(page.controls) for page in paginate(Reply("Many", controls), {})] == [21, 10]


async def test_a_menu_pages_past_25_entries(party):
    await party(f"""
        ana: /aspect add Polymath direct:{", ".join(f"Art{number:02}" for number in range(60))}
        ana: /sheet
        ana clicks More…
        ana clicks More…
        ana clicks Art59
          public
    """)


async def test_an_unexpected_error_apologises_privately_and_changes_nothing(party, monkeypatch, caplog):
    def broken(*_):
        raise ValueError("the butler did it")

    monkeypatch.setattr("bot.views.atomic_d6.harm.tell_tracks", broken)
    seen = await party("ana: /hit\n  private\n  says Nothing was changed\n  never butler")
    assert not seen.changed
    assert re.search(r"reference (\w+)", seen.text)[1] in caplog.text
    assert "Traceback" in caplog.text
    assert "butler did it\n" not in caplog.text
    caplog.clear()
    await party("ana: /sheet\n  says Stamina 3/3")


async def test_a_flood_of_commands_is_refused_for_that_person_only(party, caplog):
    caplog.set_level(logging.ERROR)
    await party.discord.restart(commands_per_minute=3)
    await party("ana: /roll d6\n  public\n" * 3 + "ana: /roll d6\n  refused\n  says Slow down\nbo: /roll d6\n  public")


@pytest.mark.parametrize("page", ["help", "rules"])
@pytest.mark.parametrize("game", games())
def test_each_help_page_fits_a_message_and_links_to_real_commands(game, page):
    ids = {name.split()[0]: 10**19 for name in SLASH}
    for topic in [*topics(game, page), *topics(None, "help")]:
        assert length(sync.link(f"**{topic.name}**\n{topic.text}", ids)) <= 2000, topic.name
        assert set(re.findall(r"`/([a-z0-9 ]+)`", topic.text)) <= ACTIONS.keys(), topic.name


async def test_help_and_rules_are_private_and_found_by_a_word(party):
    seen = await party("""
        cy in #away: /help
          private
          offers Start a campaign
        ana: /help
    """)
    assert "</play:" in seen.messages[0].text
    await party("""
        ana clicks Magic
          says grimoire
        ana: /rules pips
          says Three pips
        ana: /rules wounds
          says Minor
        ana: /rules antiquity
          says no discount
        ana types /rules dea
          offers Death and dying
        ana: /rules zzz
          refused
    """)


ROLLS = {"bonus", "using", "note", "hidden"}
FEATS = ROLLS | {"malus", "relation", "inspired"}
KINDS_OF_ROLL = {
    "feat": FEATS | {"difficulty", "financial"},
    "contest": FEATS | {"financial"},
    "cast": FEATS - {"relation"} | {"difficulty"},
    "spell escape": FEATS,
    "craft item": FEATS | {"difficulty"},
    "craft work": FEATS,
    "vehicle repair": FEATS | {"difficulty"},
    "implant repair": FEATS | {"difficulty"},
    "domain feat": FEATS - {"inspired"} | {"difficulty", "financial"},
    "domain contest": FEATS - {"inspired"} | {"financial"},
    "rest eat": ROLLS | {"inspired"},
    "rest sleep": ROLLS | {"inspired"},
    "deathroll": ROLLS,
    "group": FEATS - {"inspired"} | {"difficulty"},
    "call": FEATS - {"inspired", "hidden"} | {"difficulty"},
    "passive": FEATS - {"inspired", "hidden"} | {"difficulty"},
    "odds": FEATS - {"note", "hidden"} | {"difficulty", "financial"},
}


@pytest.mark.parametrize("command", KINDS_OF_ROLL)
def test_a_roll_command_has_each_option_that_its_kind_of_roll_takes(command):
    assert KINDS_OF_ROLL[command] - set(SLASH[command].parameters) == set()


@pytest.mark.parametrize("game", games().values(), ids=games())
def test_a_games_shared_rolls_all_take_what_its_feat_takes(game):
    for command in {"feat", "contest", "cast"} & set(game.plays):
        assert {"using", "note", "hidden"} <= set(game.plays[command]), command
    for command in ("call", "passive", "odds"):
        shared = set(game.plays["feat"]) & KINDS_OF_ROLL[command]
        assert shared - set(game.plays[command]) == set(), command


@pytest.mark.parametrize("game", games().values(), ids=games())
def test_a_game_plays_only_options_that_exist_and_keeps_records_of_its_own(game):
    for command, options in game.plays.items():
        assert set(options) - set(SLASH[command].parameters) == set(), command
    assert {Charter, Seats, Spotlight, Clock, Order, Rolls} <= set(game.records.values())
