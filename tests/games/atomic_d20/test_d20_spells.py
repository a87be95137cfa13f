"""Practiced maneuvers that are marked as spells."""

import pytest


@pytest.fixture
async def witch(band):
    """Pell has practiced Brew and the spell Hex."""
    await band("bo: /d20 practice Brew spells:Hex")
    return band


@pytest.mark.parametrize("command", ["/feat Hex", "/cast Hex", "/d20 maneuver Hex", "/d20 cast Hex"])
async def test_a_spell_meets_paradox_and_burns_however_it_is_rolled(witch, command):
    await witch(f"""
        gm: /d20 paradox Hex amount:3
        dice 10 2 3
        bo: {command} difficulty:10
          says Total 12
          says Failure against difficulty 13
          says Stamina 0/1
    """)


async def test_a_called_spell_burns_only_one_for_whom_it_is_a_spell(witch):
    await witch("""
        gm: /call Hex difficulty:10
        dice 2 2 3
        bo clicks Roll
          says Spellburn
        dice 2
        ana clicks Roll
          never Spellburn
    """)


@pytest.mark.parametrize(
    "command", ["/passive Hex difficulty:10", "/call Hex difficulty:10 secret:true", "/turn start feat:Hex"]
)
async def test_a_spell_is_not_rolled_where_it_could_not_burn(witch, command):
    await witch(f"""
        gm: {command}
          refused
          says Hex is a spell
    """)


async def test_only_spells_are_offered_as_castings(witch):
    await witch("""
        bo types /cast spell:
          offers Hex
          never Brew
        bo: /sheet
          says Hex (spell) +2
          offers Cast Hex
          never Cast Brew
    """)


async def test_a_mark_is_set_at_any_time_and_outlasts_the_next_practice(witch):
    await witch("""
        ana clicks Mark Brew
          forbidden
        bo clicks Mark Brew
          offers Cast Brew
        bo: /d20 spell Brew
          refused
        bo: /d20 spell Hex spell:false
          never Cast Hex
        bo: /rest sleep
        bo: /d20 practice Brew, Hex
          says Brew (spell) and Hex.
        bo: /rest sleep
        bo: /d20 practice
        bo submits Maneuvers=Brew; Spells=Hex
          says Brew and Hex (spell)
    """)


async def test_spells_count_towards_the_five_and_none_has_a_saves_name(band):
    await band("""
        bo: /d20 practice a, b, c spells:d, e, f
          refused
          says five at most
        bo: /d20 practice spells:Armor
          refused
          says is a save
    """)


async def test_the_odds_of_a_spell_count_paradox_and_the_natural_one(witch):
    await witch("""
        gm: /d20 paradox Hex amount:3
        bo: /odds Hex difficulty:10
          says 51% · 10
          says 1% · 25
    """)


async def test_what_hinders_spells_counts_on_every_casting_and_nothing_else(witch):
    await witch("""
        bo: /aspect add Heavy mail bonus:-2 hinders:Spells, Stealth
        dice 10
        bo: /feat Hex difficulty:5
          says Total 10
        dice 10
        bo: /cast Mist difficulty:5
          says Total 8
        dice 10
        bo: /feat Brew difficulty:5
          says Total 12
    """)
