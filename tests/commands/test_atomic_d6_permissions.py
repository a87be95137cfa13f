"""What a player may not do in Atomic D6, where the command itself is open to them."""

import pytest

from bot.rules.refusal import NotAllowed
from tests.support.direct import ANA, GM, direct


@pytest.fixture
async def fen(play):
    """Ilse leads the Guild and owns the Punt, Wren casts, and the Thug is the GM's."""
    await play("""
        gm: /campaign create Eelgate
        ana: /character create Ilse concept:Ferry guard bonus:4
        ana: /character create Punt concept:Flat boat kind:vehicle
        ana: /domain create Guild concept:Thatchers bonus:2
        cy: /character create Wren concept:Hedge witch bonus:2
        cy: /aspect add Mud Witch school:Mud
        gm: /character create Thug concept:Muscle kind:npc
    """)
    return play


async def test_only_a_gm_edits_an_aspect_that_anothers_spell_laid_on(fen):
    await fen("""
        dice 6 6 3
        gm: /cast Mire difficulty:1 target:Ilse effect:Bogged hinders:Dodge defense:Dodge character:Wren
        ana: /aspect edit Bogged hinders:none
          forbidden
        ana: /aspect remove Bogged
          forbidden
        gm: /aspect edit Bogged hinders:none character:Ilse
          public
    """)


async def test_only_a_gm_gives_a_new_character_tracks_of_another_length(fen):
    await fen("""
        bo: /character create Bram concept:Cook stamina:9
          forbidden
        bo: /character create Bram concept:Cook wounds:9
          forbidden
        bo: /character create Bram concept:Cook
          says Stamina 3/3
    """)


async def test_nothing_that_waits_on_another_player_begins_in_a_dm(fen):
    await fen("""
        cy in dm: /cast Mire difficulty:1 target:Ilse
          forbidden
          says to cast at someone
        cy in dm: /contest Melee against:Ilse
          forbidden
          says to challenge someone
        gm: /world aeon deities:Wren, Ilse
        cy in dm: /world aeon
          forbidden
          says to pass on an Aeon
    """)


async def test_a_leader_neither_advances_their_domain_nor_sets_its_figures(fen):
    await fen("""
        ana: /domain advance large domain:Guild
          forbidden
        ana: /domain edit bonus:9
          forbidden
        ana: /domain edit wealth:9
          forbidden
    """)


async def test_a_player_cannot_open_the_form_for_a_domain_turns_difficulty(fen):
    """The button is shown to GMs alone, so the player here is one who has just stopped being one."""
    await fen("""
        ana: /domain orders Thatch the hall
        gm: /campaign gm add user:cy
        cy: /domain turn
        cy clicks Set difficulty
          form
        gm: /campaign gm remove user:cy
        cy clicks Set difficulty
          forbidden
    """)


async def test_a_player_cannot_submit_the_form_for_a_domain_turns_difficulty(sqlite_address):
    async with direct(sqlite_address) as table:
        await table.do(GM, "campaign create", name="Eelgate")
        await table.do(ANA, "character create", name="Ilse")
        await table.do(ANA, "domain create", name="Guild", concept="Thatchers", bonus="2")
        guild = next(sheet for sheet in (await table.campaign()).sheets.values() if sheet.name == "Guild")
        answers = {"domain": guild.id, "difficulty": "0", "feat": "Thatch", "ruling": "direct"}
        assert isinstance((await table.do(ANA, "domain.set", **answers)).refusal, NotAllowed)
        assert (await table.do(GM, "domain.set", **answers)).refusal is None


@pytest.mark.parametrize("attack", ["/contest Melee against:Wren", "/cast Mire difficulty:1 target:Wren"])
async def test_only_a_gm_picks_the_defence_against_a_hidden_roll(fen, attack):
    await fen(f"""
        gm: /aspect add Hexer school:Hexes character:Thug
        gm: /campaign gm add user:cy
        cy: {attack} character:Thug hidden:true
        gm: /campaign gm remove user:cy
        cy clicks Dodge
          forbidden
          says choose for Wren
    """)


async def test_only_its_crew_refuels_a_vehicle(fen):
    await fen("""
        ana: /vehicle burn Punt
        cy: /vehicle refuel Punt
          forbidden
        ana: /vehicle refuel Punt
          says Fuel 3/3
    """)


async def test_only_the_target_answers_a_spell(fen):
    await fen("""
        cy: /cast Mire difficulty:1 target:Ilse
        cy clicks Don't resist
          forbidden
        cy clicks Something else
          forbidden
    """)


async def test_a_player_takes_none_of_the_gms_decisions(fen):
    await fen("""
        ana: /hit severity:minor
          forbidden
        ana: /world aeon
          forbidden
        ana: /craft project Barn feats:2 difficulty:3
        ana: /craft work Barn feat:Endure difficulty:0
          forbidden
        cy: /craft abandon Barn
          forbidden
        ana: /feat Juggle relation:direct
        ana clicks change ruling
          forbidden
        ana: /feat Melee relation:direct
        cy clicks Keep this ruling
          forbidden
    """)
