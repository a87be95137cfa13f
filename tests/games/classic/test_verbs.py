"""The shared commands in this game."""

import pytest

from bot.rules.classic.game import KEY
from bot.table.actions import ACTIONS
from bot.views.card import Counts, Title, Tone, Verdict
from tests.support.direct import ANA, GM, direct


async def test_a_roll_with_no_chance_asks_for_one_and_keeps_its_options(ferry):
    await ferry("""
        ana: /feat Notice +1 note:By lamplight
          refused
          offers Terrible
        dice 1 2 5 3
        ana clicks Good
          public
          says up from Good: bonus +1
          says By lamplight
        dice 6 2 3
        ana: /feat Poor
          says Wren · Skill Roll
          says Failure
    """)


async def test_only_a_gm_rolls_without_a_character(ferry):
    await ferry("""
        dice 4 3
        gm: /feat Weather difficulty:Middling
          says gm · Weather
        cy: /feat Weather difficulty:Middling
          refused
          offers Create a character
    """)


async def test_a_dodge_is_a_defence_only_when_rolled_as_one(ferry):
    await ferry("""
        dice 1 3
        ana: /feat Dodge difficulty:Middling
          says Defence with Dodge
          never Take the hit
        dice 4 3
        ana: /feat Defence with Dodge difficulty:Middling
          says Wren · Defence · Dodge
        ana: /odds Defence difficulty:Middling
          says Poor · 2D6 keep lowest · 25% chance
        dice 4 1 3
        ana: /classic defend Middling
          offers Take the hit
    """)


@pytest.mark.parametrize("call", ["/call Notice difficulty:Middling", "/classic call Middling skill:Notice"])
async def test_both_calls_count_gear_for_whoever_has_it_and_tell_the_groups_result(ferry, call):
    await ferry(f"""
        ana: /item add Spyglass +1
        gm: {call} using:Spyglass
          says roll Notice at Middling
        dice 1 4 3
        ana clicks Roll
          says Spyglass +1
        dice 1 3
        bo clicks Roll
          says 1 of 2 made it
    """)


async def test_a_call_is_refused_until_it_has_a_chance_and_a_sound_bonus(ferry):
    await ferry("""
        gm: /call Notice difficulty:Good bonus:.2
          refused
        gm: /call Notice difficulty:Good secret:true
          refused
        gm: /call Defence
          refused
        gm clicks Middling
          says defend at Middling
        dice 1 3
        ana clicks Roll
          offers Take the hit
        dice 4 3
        bo clicks Roll
          never As a group
    """)


async def test_a_hidden_check_costs_nothing_and_tells_those_who_succeed(ferry):
    await ferry("""
        dice 1 3 5 3
        gm: /passive Defence difficulty:Middling tell:A dart whistles past
          private
          never Take the hit
          dm ana A dart whistles past
          no-dm bo
        dice 4 3
        ana: /classic defend Middling
    """)


async def test_a_contest_is_one_attack_on_one_target(ferry):
    await ferry("""
        ana: /contest Axes against:Aldo, Raider difficulty:Good
          refused
        ana: /contest Axes against:Aldo
          refused
        dice 4 3
        ana clicks Middling
          says Wren · Attack · Axes
        bo clicks Take the hit
          says Stamina 2/3
    """)


async def test_harm_rest_healing_traits_and_awards_take_a_list(ferry):
    await ferry("""
        ana: /hit Wren, Aldo
          refused
        gm: /hit party amount:4 wound:Burn
          says /Aldo.*Stamina 0/3 · Wounds 1/3.*Wren.*Stamina 0/3 · Wounds 1/3/
        gm: /rest sleep Wren, Aldo
          says /Wren.*Stamina 3/3.*Aldo.*Stamina 3/3/
        gm: /classic wound heal character:party scar:Singed
          says /Aldo.*Wounds 0/3.*Wren.*Wounds 0/3/
        gm: /aspect remove Singed character:party
          says /Aldo loses Singed.*Wren loses Singed/
        gm: /classic skill award Will stars:1 character:party
          says /Aldo now has Will ★.*Wren now has Will ★/
        ana: /hit
          says Stamina 2/3
        ana: /rest eat
          says Stamina 3/3
    """)


async def test_adjust_keeps_stamina_spent_and_knows_three_fates(ferry):
    await ferry("""
        ana: /hit
        gm: /adjust Wren max_stamina:5 max_wounds:2 wealth:2
          says Stamina 4/5 · Wounds 0/2
        ana: /sheet
          says Wealth ★★ (set by a GM)
        gm: /adjust Wren wealth:4
          refused
        gm: /adjust Wren life:dying
          refused
        gm: /adjust Wren life:out
          says taken out
        ana: /feat Good
          refused
    """)


@pytest.mark.parametrize("command", ["roll", "attack", "defend", "skirmish", "call", "battle roll"])
async def test_each_roll_of_the_group_takes_every_option_that_means_something(play, command):
    assert {"bonus", "malus", "using", "note", "hidden"} <= ACTIONS[f"classic {command}"].parameters.keys()


async def test_a_call_posted_by_version_one_is_answered_once(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Reedwater", game=KEY)
        await table.do(ANA, "character create", name="Wren")
        sheets = list((await table.campaign()).sheets)
        stored = {"token": "ab12", "purpose": "defend", "chance": "Good", "skill": "Parry", "sheets": sheets}
        first = await table.do(ANA, "classic.answer", call=stored)
        second = await table.do(ANA, "classic.answer", call=stored)
    assert first.answer.text.startswith("**Wren · Defence · Parry**")
    assert "Good: 2D6 keep highest" in first.answer.text
    assert "already been made" in str(second.refusal)


async def test_a_roll_is_data_until_it_is_worded(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Reedwater", game=KEY)
        await table.do(ANA, "character create", name="Wren")
        outcome = await table.do(ANA, "feat", feat="Notice", difficulty="Great")
    title, dice, verdict, _ = outcome.answer.parts
    pool, atomic = dice.pieces
    assert isinstance(title, Title)
    assert [die.counts for die in (*pool.dice[1:], *atomic.dice)] == [Counts.NOT, Counts.NOT, Counts.ATOMIC]
    assert isinstance(verdict, Verdict)
    assert verdict.tone is not Tone.NEUTRAL
