import re

import pytest

from bot.rules.classic.game import GAME, KEY
from bot.table.actions import ACTIONS
from bot.views.game import topics
from tests.support import limits


async def test_a_roll_reads_in_four_lines_and_stars_add_no_dice(ferry):
    seen = await ferry("""
        ana: /classic skill set Notice stars:3
        dice 2 5 1
        ana: /classic roll Good skill:not
          public
          pings nobody
    """)
    assert seen.messages[0].text.splitlines() == [
        "**Wren · Notice**",
        "**5** ~~2~~ · Atomic D6 **1**",
        "**Success** with a **Bane**",
        "-# Good: 2D6 keep highest · 75% chance · Notice ★★★ (stars add no dice)",
    ]


async def test_an_outcome_is_named_only_when_it_happens(ferry):
    await ferry("""
        dice 6 3 6 4
        ana: /classic roll bad skill:*Juggling* @everyone
          says Failure
          says *Juggling*
          pings nobody
          never /success|boon|bane/
        dice 1 4 6
        ana: /classic roll Fair
          says Success with a Boon
          never /fail|bane/
    """)


async def test_a_chance_is_suggested_with_its_odds_and_a_slip_rolls_nothing(ferry):
    await ferry("""
        ana types /classic roll gre
          offers Great · 3D6 keep highest, 87.5%
        dice 1 1 1 3
        ana: /classic roll Great · 3D6 keep highest, 87.5%
        ana: /classic roll g
          refused
        ana: /classic defend Midling
          refused
        dice 4 3
        ana clicks Middling
          says Defence
    """)


async def test_a_gm_or_someone_with_no_campaign_rolls_without_a_sheet(play):
    await play("""
        dice 4 3
        cy: /classic roll Middling
          says cy · Skill Roll
        gm: /campaign create Reedwater game:atomic-d6-2024
        dice 4 3
        gm: /classic roll Middling
        cy: /classic roll Middling
          refused
          offers Create a character
    """)


@pytest.mark.parametrize("command", ["roll", "attack", "defend", "skirmish"])
async def test_a_hidden_roll_reaches_only_its_roller_and_the_gm(ferry, command):
    await ferry(f"""
        dice 1 3
        ana: /classic {command} Middling skill:Skulking hidden:true
          private
          dm gm Skulking
        bo: /log show
          never Skulking
        bo: /sheet Wren
          never /defence/
    """)


async def test_an_npcs_stars_and_name_stay_with_the_gm(ferry):
    await ferry("""
        gm: /classic skill set Axes stars:3 character:Raider
          private
        ana types /classic attack Good target:r
          never Raider
        ana types /classic roll Good character:Raider skill:a
          never Axes
        dice 5 3
        gm: /classic roll Middling skill:Axes character:Raider
          shows ana Success
          hides ana /★/
    """)


async def test_the_sheet_rolls_from_its_menus_for_its_player_alone(ferry):
    await ferry("""
        ana: /sheet public:true
        bo clicks Stealth
          refused
        bo clicks Defend: Good
          refused
        ana clicks Stealth
          private
        dice 1 1 1 3
        ana clicks Great
          public
          says Wren · Stealth
        ana clicks Parry
        dice 4 3
        ana clicks Middling
          says Defence · Parry
        dice 4 3
        ana clicks Defend: Good
          says down from Good
    """)


async def test_each_player_called_rolls_once(ferry):
    await ferry("""
        ana: /classic call Good
          refused
        gm: /classic call Good skill:Notice
          says Aldo and Wren: roll Notice at Good
        cy clicks Roll
          refused
        restart
        dice 1 4 3
        ana clicks Roll
          says Wren · Notice
        ana clicks again
          refused
        gm clicks Roll
          refused
        dice 1 1 3
        gm clicks Aldo
          says Aldo · Notice
        bo clicks Roll
          refused
    """)


async def test_odds_give_the_ladder_or_one_chances_outcomes(ferry):
    await ferry("""
        ana: /odds
          private
          says 97% · Superb · 5D6
        ana: /odds difficulty:Good
          says 75% chance
          says 25% · Success, Bane
        ana: /odds Terrible bonus:+2
          says /Bad · 3D6 keep lowest · 12.5%/
        ana: /odds Notice difficulty:Poor
          says Stars add no dice
        ana: /odds Undetected
          says 100%
        ana: /odds Good bonus:.2
          refused
        ana: /odds Juggling
          says Juggling · The nine chances
        ana: /odds difficulty:Superbb
          refused
          offers Superb
    """)


async def test_another_games_command_names_this_ones(ferry):
    await ferry("""
        ana: /exert
          refused
          says /classic exert
        ana: /cast Spark
          refused
          says /feat
        ana: /help
          says /feat
        ana: /rules defence
          says Terrible at worst
    """)


async def test_the_command_and_its_pages_fit_discord_and_name_only_real_commands(play):
    assert limits.check_command(next(c for c in play.discord.commands if c["name"] == "classic")) <= 8000
    pages = [topic.text for page in ("help", "rules") for topic in topics(KEY, page)]
    assert max(map(len, pages)) < 1900
    named = {*re.findall(r"`/([a-z ]+)`", "\n".join(pages)), *(name[1:] for name in GAME.instead.values())}
    assert named <= ACTIONS.keys()
