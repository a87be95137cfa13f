"""What is written on an Atomic D6 sheet reaches the dice, or the reply says that it did not."""

import pytest


@pytest.fixture
async def ilse(play):
    """Ilse has a Concept Bonus of 6, so her shares are 6, 3 and 2 dice."""
    await play("""
        gm: /campaign create Eelgate
        ana: /character create Ilse concept:Ferry guard bonus:6
        ana: /aspect add Brawler direct:Punch, Dodge tangential:Climb
        gm: /character create Thug concept:Muscle kind:npc bonus:2
    """)
    return play


async def test_gear_counts_always_when_named_or_not_at_all(ilse):
    await ilse("""
        ana: /item add Chalk bonus:+1 helps:Climb
        ana: /item add Lantern bonus:+2 helps:Climb when:at night
        ana: /item add Quilted Coat +2
          says I read
        dice 1 1 1 1 3
        ana: /feat Climb
          says +1 Chalk
          says Not counted: Lantern (+2 at night)
          never Coat
        dice 1 1 1 1 1 1 1 1 3
        ana: /feat Climb using:Lantern, Quilted
          never Not counted
        ana: /feat Climb using:Ladder
          refused
        ana: /odds Climb using:Lantern
          says 6 dice
        ana: /sheet
          says Climb 4
    """)


async def test_an_item_keeps_its_figures_when_renamed_and_given(ilse):
    await ilse("""
        bo: /character create Bram concept:Cook bonus:3
        ana: /item add Chalk bonus:+1 helps:all
        ana: /item edit Chalk rename:Lucky stone
        ana: /item give Lucky stone to:Bram
        dice 1 1 3
        bo: /feat Juggle relation:unrelated
          says +1 Lucky stone
    """)


async def test_a_wound_that_names_no_feats_is_pointed_out_and_counts_when_named(ilse):
    await ilse("""
        ana: /hit amount:4 wound:Cracked rib
        dice 1 1 1 1 1 1 3
        ana: /feat Punch
          says Not counted: Cracked rib
        dice 1 1 1 3
        ana: /feat Punch using:rib
          says Malus from Cracked rib
    """)


async def test_only_three_uncounted_modifiers_are_named(ilse):
    for name in ("Awl", "Bell", "Cord", "Drum", "Ewer"):
        await ilse(f"ana: /item add {name} bonus:+1 when:at sea")
    await ilse("ana: /feat Punch\n  says and 2 more\n  never Ewer")


async def test_a_passing_aspect_never_lowers_a_feat_and_leaves_it_as_it_was(ilse):
    await ilse("""
        ana: /aspect add Light-footed tangential:Dodge direct:Climb lasts:Scene
        ana: /sheet
          says Dodge 6
          says Climb 6
        gm: /time next Scene
        ana: /sheet
          says Dodge 6
          says Climb 3
    """)


async def test_a_ruling_belongs_to_the_only_aspect(ilse):
    await ilse("""
        ana: /feat Wrestle relation:direct
          says full bonus from Brawler
        ana: /aspect remove Brawler
        dice 1 1 3
        ana: /feat Wrestle
    """)


async def test_a_bonus_after_the_name_is_a_bonus(ilse):
    await ilse("""
        dice 1 1 1 1 3
        ana: /feat Climb +1
          says Ilse · Climb
        ana: /feat Climb +1 bonus:+1
          refused
    """)


async def test_an_npcs_modifiers_are_named_to_the_gm_alone(ilse):
    await ilse("""
        gm: /item add Knuckles bonus:+1 when:up close character:Thug
        gm: /feat Punch relation:direct character:Thug
          shows gm Knuckles
          hides ana Knuckles
    """)


async def test_a_hidden_contest_waits_on_no_player(ilse):
    await ilse("""
        gm: /contest Sneak against:Ilse against_feat:Notice character:Thug relation:direct hidden:true
          private
          says wins
    """)


async def test_harm_and_rest_take_a_list(ilse):
    await ilse("""
        bo: /character create Bram concept:Cook bonus:3
        gm: /hit character:Ilse, Bram
          says /Ilse.*Stamina 2/3.*Bram.*Stamina 2/3/
        ana: /hit character:Ilse, Bram
          forbidden
        dice 1 3 4 3
        gm: /rest eat character:party
          says Stamina 3/3
    """)
