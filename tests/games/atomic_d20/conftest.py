import pytest

from bot.rules.atomic_d20.character import Character
from bot.rules.dice import Dice


@pytest.fixture
def hero():
    return lambda **fields: Character(**{"id": "#00000000aa", "name": "Isolde", "owner": 1, **fields})


@pytest.fixture
def loaded():
    """Dice that show these faces in turn, and fail the test if asked for more."""

    def load(*faces):
        queue = list(faces)
        return Dice(lambda _: queue.pop(0))

    return load


@pytest.fixture
async def band(play):
    """Atomic D20 under way: `ana` plays Isolde, `bo` plays Pell, and `gm` has a Bog Wight in hiding."""
    await play("""
        gm: /campaign create Fenwatch game:atomic-d20
        ana: /character create Isolde concept:Lantern Warden
        bo: /character create Pell concept:Hedge Witch
        gm: /character create Bog Wight concept:Drowned sentry kind:npc
    """)
    return play
