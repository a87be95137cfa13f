"""Where dying and passing Aspects meet the turn order."""

import pytest


@pytest.fixture
async def fight(band):
    """Pell is up, then Isolde, then the Bog Wight."""
    await band("gm: /turn start Pell, Isolde, Bog Wight")
    return band


async def test_the_dying_get_their_turn_and_the_unconscious_are_skipped(fight):
    await fight("""
        gm: /adjust Isolde life:dying
        gm: /adjust Bog Wight life:out
        gm: /turn next
          says Isolde is up
          offers Miraculous Recovery
        gm: /turn next
          says Pell is up
    """)


async def test_a_miraculous_recovery_is_rolled_at_once_and_then_once_a_turn(fight):
    await fight("""
        gm: /adjust Isolde life:dying
        dice 12
        ana: /deathroll choice:Miraculous Recovery
        ana clicks Roll to survive
          refused
          says once a turn
        gm: /turn next
        dice 12
        ana clicks Roll to survive
          says survives
        ana: /d20 death
          refused
          says once a turn
    """)


async def test_care_lasts_until_it_is_changed_or_the_dying_ends(band):
    await band("""
        gm: /adjust Isolde life:dying
        dice 8
        ana: /deathroll choice:Miraculous Recovery bonus:+2
        dice 8
        ana clicks Roll to survive
          says Total 10
          says +2 care
        dice 18
        ana: /deathroll bonus:+1
          says Total 19
          says conscious
        gm: /adjust Isolde life:dying
        dice 10
        ana: /deathroll choice:Miraculous Recovery
          says Total 10
    """)


async def test_care_between_turns_rolls_nothing_and_counts_on_the_next(fight):
    await fight("""
        gm: /adjust Isolde life:critical
        dice
        gm: /deathroll bonus:+2 character:Isolde
          says under care
        gm: /turn next
        dice 8
        ana clicks Roll to survive
          says Total 10
    """)


@pytest.mark.parametrize("step", ["/turn next", "/time next Beat"])
async def test_adrenaline_on_anothers_turn_ends_when_the_order_moves_or_time_passes(fight, step):
    await fight(f"""
        gm: /adjust Isolde life:dying
        ana: /deathroll choice:Adrenaline
        gm: {step}
          says dead, as the Adrenaline runs out
          never Isolde is up
    """)


@pytest.mark.parametrize("beats", [1, 2])
async def test_an_aspect_of_some_beats_ends_after_as_many_whole_turns_of_its_bearer(fight, beats):
    await fight(f"gm: /aspect add Dazed hinders:all beats:{beats} character:Pell")
    for _ in range(3 * beats):
        await fight("""
            gm: /turn next
              never Dazed ends
        """)
    await fight("""
        dice 10
        bo: /feat Run difficulty:10
          says Total 9
        gm: /turn next
          says Dazed ends
    """)


async def test_an_aspect_of_a_moment_ends_with_the_round(fight):
    await fight("""
        bo: /aspect add Startled lasts:Moment
        gm: /turn next
        gm: /turn next
        gm: /turn next
          says Startled ends
    """)


async def test_an_aspect_can_be_given_more_time(band):
    await band("""
        ana: /aspect add Dazed lasts:Beat
        ana: /d20 aspect edit Dazed beats:2
          says for 2 Beats
        gm: /time next Beat
          never Dazed ends
        gm: /time next Beat
          says Dazed ends
    """)


async def test_half_an_hour_outlasts_any_beats_and_a_day_outlasts_the_scene(band):
    await band("""
        ana: /aspect add Dazed beats:3
        ana: /aspect add Soaked lasts:Scene
        ana: /aspect add Hunted lasts:Act
        ana: /rest eat
          says Over by now: Dazed
          never Soaked
        ana: /rest sleep
          says Over by now: Soaked
          never Hunted
    """)
