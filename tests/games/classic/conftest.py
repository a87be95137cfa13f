import pytest


@pytest.fixture
async def ferry(play):
    """`ana` plays Wren, `bo` plays Aldo, and `gm` has a Raider in hiding."""
    await play("""
        gm: /campaign create Reedwater game:atomic-d6-2024
        ana: /character create Wren concept:Ferry guard
        bo: /character create Aldo
        gm: /character create Raider concept:Turncoat kind:npc stamina:1 wounds:0
    """)
    return play
