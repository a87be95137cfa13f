import pytest


@pytest.fixture
async def marsh(play):
    """Axiom under way: `ana` plays Isolde, `bo` plays Corvin, and `gm` has a Bog Troll in hiding."""
    await play("""
        gm: /campaign create Marshlight game:axiom
        ana: /character create Isolde concept:Stubborn lamplighter
        ana: /axiom edit talents:Climbing, First Aid skillsets:Lamplighter
        bo: /character create Corvin concept:Disbarred notary
        gm: /axiom npc Bog Troll type:Antagonist
    """)
    return play
