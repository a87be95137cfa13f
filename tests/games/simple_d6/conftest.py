import pytest

from bot.rules.dice import Dice


@pytest.fixture
def loaded():
    """Makes dice that fall as given."""

    def load(*faces):
        left = iter(faces)
        return Dice(lambda _: next(left))

    return load


@pytest.fixture
async def band(play):
    """`ana` plays Wren, `bo` plays Tor, and `gm` has an Ogre in hiding. Spirit regenerates."""
    await play("""
        gm: /campaign create Fenmarch game:simple-d6
        gm: /sd6 aspect add Spirit regenerates:true
        ana: /character create Wren concept:Hedge witch
        ana: /sd6 trait add Witch kind:quality
        ana: /sd6 trait add Hexes kind:skill
        bo: /character create Tor concept:Toll guard
        bo: /sd6 trait add Brawling kind:skill
        gm: /sd6 npc Ogre difficulty:Medium hp:6
    """)
    return play
