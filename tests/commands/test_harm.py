import pytest

TO_THE_BRINK = "\n".join(["ana: /hit"] * 7)


async def test_hits_take_stamina_then_wounds_then_life(party):
    await party("""
        ana: /hit wound:Scratch
          says Stamina 2/3
          never /Minor|Scratch/
        ana: /exert
        ana: /hit
        ana: /exert
          refused
        ana: /hit
          says Minor
          says Wounds 1/3
        bo clicks Name the Wound
          refused
        ana clicks Name the Wound
        ana submits name=Slashed arm; Feats it hinders=Fencing; Other Feats=Climb
          says a Malus on Fencing and Climb
        dice 1 1 3
        ana: /feat Fencing
          says Malus from Slashed arm
        ana: /hit
        ana: /hit
          says Major
        ana: /deathroll
          refused
        ana: /hit
          says dying
          pings ana
          never dead
        ana: /feat Dodge
          refused
        ana: /hit
          refused
    """)


async def test_a_named_severity_skips_stamina_and_takes_the_lowest_slot_that_holds_it(party):
    await party("""
        ana: /hit severity:minor
          refused
        gm: /hit Tamsin severity:major
          says Stamina 3/3 · Wounds 1/3
        gm: /hit Tamsin severity:major mental:true
          says dying
        dice 3
        ana clicks Critical Condition
          says The mind of Tamsin Reed is dead
        gm: /hit Oriel severity:minor
        gm: /hit Oriel severity:minor
        gm: /hit Oriel severity:minor
          says Wounds 3/3
          never Major
    """)


async def test_critical_condition_is_chosen_once_and_rolled_each_turn(party):
    await party(TO_THE_BRINK)
    await party("""
        gm: /turn start
        bo clicks Critical Condition
          refused
        dice 4
        ana clicks Critical Condition
          says Critical Condition
        ana: /deathroll choice:Adrenaline
          refused
        bo clicks Next
          says must roll
          pings ana
        dice 2 5
        ana: /deathroll bonus:1.1
          says 5→6
          says Stamina 1/3
    """)


async def test_adrenaline_gives_one_roll_a_die_and_no_healing_stops_the_end(party):
    await party(TO_THE_BRINK)
    await party("""
        ana clicks Adrenaline
        dice 1 1 1 1 1 3
        ana: /feat Fencing
          says +1 Adrenaline
        dice 1 1 1 1 3
        ana: /feat Fencing
        ana: /wound heal Unnamed Wound
        ana: /rest eat
          refused
        ana clicks End turn
          says dead
        ana: /undo
          refused
        gm: /undo
          says on Adrenaline
    """)


@pytest.mark.parametrize(("sequences", "check"), [(1, "says last words of Tamsin Reed"), (2, "refused")])
async def test_last_words_last_until_the_next_sequence_ends(party, sequences, check):
    await party(TO_THE_BRINK + "\nana: /deathroll Last words words:Mind the tide")
    await party(
        "bo: /sheet\n  says Holds +1 from the last words of Tamsin Reed\n" + "gm: /time next Sequence\n" * sequences
    )
    await party(f"""
        bo: /feat Notice inspired:true
          {check}
        bo: /feat Notice inspired:true
          refused
    """)


async def test_only_a_gm_brings_back_the_dead(party):
    await party(TO_THE_BRINK)
    await party("""
        ana clicks Last words
        ana: /undo
          refused
        ana: /character import tamsin.md
          refused
        ana: /adjust life:alive
          refused
        gm: /adjust Tamsin stamina:4
          refused
        gm: /adjust Tamsin life:alive stamina:4 max_stamina:5 max_wounds:5
          says Stamina 4/5 · Wounds 3/5
        ana: /feat Dodge
          public
    """)


async def test_an_npc_drops_without_a_choice(party):
    await party("""
        gm: /adjust Smuggler max_stamina:1 max_wounds:0
          private
        gm: /hit Smuggler
          private
        gm: /feat Melee character:Smuggler
          shows ana Smuggler
          hides ana a third of the bonus
        gm: /hit Smuggler
          shows ana dead
          never Last words
    """)


async def test_a_meal_rolls_a_die_for_each_missing_stamina(party):
    await party("""
        dice
        ana: /rest eat
          says nothing is rolled
        gm: /adjust Tamsin stamina:0
        dice 6 3 3 1
        ana: /rest eat
          says Stamina 1/3
          says Bane
        ana: /rest eat rations:poor
          refused
        dice 5 6 3
        ana clicks Time has passed
          says Stamina 2/3
        gm: /time next Scene
        dice 4 3
        ana: /rest eat
          says Stamina 3/3
    """)


async def test_a_major_wound_is_treated_downgraded_and_slept_off(party):
    await party("""
        ana: /hit
        gm: /hit Tamsin wound:Bruise severity:minor
        gm: /hit Tamsin wound:Broken leg severity:major
        dice 5 3
        ana: /rest sleep
          says Stamina 2/3 · Wounds 2/3
        ana: /wound downgrade Broken
          refused
        ana: /wound treat Broken
        ana clicks Treatment is over
        ana: /wound edit Bruise mental:true
        ana: /rest sleep
        dice 1 6 3
        ana clicks Time has passed
          says Broken leg healed
          offers Leave an Aspect
        ana: /wound heal Bruise aspect:Jumpy
        ana: /sheet
          says Wounds 0/3
          says Jumpy
    """)


async def test_one_die_advances_the_party_and_feats_grow_with_it(party):
    await party("""
        ana: /advance small
          refused
        dice 6
        gm: /advance small
          says 4.2
          says 2.2
        dice 4
        gm: /advance small
        dice 1 1 1 3
        ana: /feat Block
        dice 5
        gm: /advance small what:wealth characters:Oriel lose:true
          says 1.2
        dice 6
        gm: /advance large characters:Smuggler
          private
    """)


async def test_a_flashback_is_granted_and_spent(party):
    await party("""
        ana: /flashback grant
          refused
        gm: /flashback grant
        ana: /flashback spend note:I packed a rope
          public
        ana: /flashback spend
          refused
    """)
