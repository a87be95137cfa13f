async def test_a_roll_reads_in_four_lines_and_names_what_it_left_out(marsh):
    seen = await marsh("""
        ana: /axiom gear Grapnel quality:Fine
        dice 2 5 3
        ana: /axiom action Agility difficulty:Hard using:climb item:Grapnel
          public
          pings nobody
    """)
    assert seen.messages[0].text.splitlines() == [
        "**Isolde · Agility**",
        "**5** **3** ~~2~~ · **Total 8**",
        "**Success** with a **Complication**",
        "-# best 2 of 3 dice: 1 Favorable (Climbing) · +1 Agility, +1 Grapnel, -2 Hard · 81% chance",
        "-# Not counted: First Aid (Favorable), Lamplighter (Favorable)",
    ]


async def test_outcomes_are_named_only_when_they_happen(marsh):
    await marsh("""
        dice 4 4
        ana: /axiom action Body
          says Success
          never /fail|complication|advantage/
        dice 1 3
        ana: /axiom action Body
          says Failure
          never /success|complication/
        dice 1 1
        ana: /axiom action Body difficulty:+9 note:*loud* @everyone
          says Failure with a Complication
          never /success/
          pings nobody
        dice 3 3
        ana: /axiom action Mind favorable:7 unfavorable:2 wealth:true
          says Total 7
          says 7 capped at 2
    """)


async def test_conditions_count_when_named_and_end_with_their_time(marsh):
    await marsh("""
        ana: /axiom condition add Soaked lasts:Scene
        ana: /axiom condition add Emboldened positive:true
        ana types /axiom action Body using:Climbing, so
          offers Climbing, Soaked · negative Condition
        dice 6 2 3
        ana: /axiom action Body using:Soaked
          says Total 7
        dice 6 2 3
        ana: /axiom action Body using:Emboldened
          says Total 11
        gm: /time next Beat
          never Soaked
        gm: /time next Scene
          says Soaked ends
        ana: /axiom condition remove Emb
        ana: /sheet
          never Conditions
    """)


async def test_bad_options_roll_nothing(marsh):
    await marsh("""
        ana: /axiom action Bodi
          refused
          offers Body
        ana: /axiom action Body using:Climbing, Juggling
          refused
        ana: /axiom action Body item:Sword
          refused
        ana: /axiom action Body difficulty:3
          refused
        ana: /axiom action Body against_attribute:Mind
          refused
        ana: /axiom attack Isolde
          refused
        ana: /feat Dodge
          refused
          offers Agility
    """)


async def test_rerolls_end_with_the_points(marsh):
    await marsh("""
        dice 1 2 2
        ana: /axiom action Mind favorable:1
        bo clicks Reroll
          refused
        restart
        dice 1 2 3
        ana clicks Reroll
          says Axiom Points 2
          never Total 4
        ana clicks again
          refused
        dice 1 2 3
        ana clicks Reroll
        dice 1 6 5
        ana clicks Reroll
          says Axiom Points 0
          never /Reroll|fail/
    """)


async def test_a_reroll_is_stale_after_a_later_roll_or_harm_but_not_after_others_roll(marsh):
    await marsh("""
        dice 1 2
        ana: /axiom action Mind
        ana: /axiom strain
        ana clicks Reroll
          refused
          says out of date
        ana: /undo
        dice 6 6
        gm: /axiom action Body character:Bog Troll
          says Story Advantage
          never /Reroll|Axiom Point/
        dice 3 3
        ana clicks Reroll
        gm: /axiom action Body character:Isolde hidden:true
        ana clicks Reroll
          refused
          says latest roll
    """)


async def test_a_pair_of_sixes_earns_one_reward(marsh):
    await marsh("""
        dice 6 6
        ana: /axiom action Mind
        bo clicks Axiom Point
          refused
        ana clicks Axiom Point
          says Axiom Points 4
        ana clicks again
          refused
        dice 6 6
        ana: /axiom action Mind
        ana clicks Story Advantage
          says takes a Story Advantage
        ana: /axiom points
          says Axiom Points 4
    """)


async def test_a_hidden_roll_stays_hidden_through_its_buttons(marsh):
    await marsh("""
        dice 1 2
        ana: /axiom action Mind hidden:true
          private
          dm gm Total 3
        dice 6 6
        ana clicks Reroll
          private
          dm gm Total 12
        ana clicks Axiom Point
          private
        bo: /log show
          never Total
    """)


async def test_a_power_needs_its_level_and_costs_strain_unless_refunded(marsh):
    await marsh("""
        ana: /axiom power 1 attribute:Mind cost:1
          refused
          says Power Level 0
        gm: /axiom adjust Isolde power:2
        ana: /axiom power 3 attribute:Mind cost:1
          refused
        dice 5 5 1
        ana: /axiom power 1 attribute:Mind cost:1
          says Strain 1/4
        dice 4 3
        ana: /axiom power 2 attribute:Mind cost:9 refund:true
          says refunded
          says Strain 1/4
          never /Scar|incapacitated/
        dice 4 3
        ana: /axiom power 2 attribute:Mind cost:0 effect:Heal
          says Strain 0/4
        dice 6 6
        ana: /axiom power 2 attribute:Mind cost:1 target:Corvin condition:Dazzled
          says Corvin takes the Condition Dazzled and 1 Strain
        ana: /axiom power 2 attribute:Mind cost:1 effect:Heal condition:Dazzled
          refused
    """)


async def test_a_powers_scar_roll_is_made_once_and_a_refund_lifts_it(marsh):
    await marsh("""
        gm: /axiom adjust Isolde power:1 strain:3
        dice 1 2 5 3
        ana: /axiom power 1 attribute:Mind cost:2 refund:true
          says Scars 1
        dice 2 2
        ana clicks Reroll
          says Scar roll 5 3
          says Scars 1
        dice 5 5
        ana clicks Reroll
          says Strain 3/4
          never /Scar|incapacitated/
        dice 1 2 1 1
        ana: /axiom power 1 attribute:Mind cost:2 refund:true
          says removed from play
          never Reroll
    """)


async def test_a_hazard_harms_only_without_a_success(marsh):
    await marsh("""
        dice 1 2
        ana: /axiom hazard Agility strain:2 condition:Burning
          says Strain 2/4
        dice 3 3
        ana clicks Reroll
          says avoids the harm
        ana: /sheet
          says Strain 0/4
          never Burning
        dice 1 2
        ana: /axiom hazard Agility
          says Strain 1/4
    """)


async def test_odds_are_exact_and_private(marsh):
    await marsh("""
        ana: /odds Body difficulty:Hard
          private
          says /58% · Any Success/
          says /81% · if 1 Favorable/
        gm: /odds bonus:+1
          says /72% · Any Success/
        ana: /odds bonus:lots
          refused
        ana: /odds Body character:Bog Troll
          refused
    """)


async def test_undo_passes_over_rolls_that_changed_nothing(marsh):
    await marsh("""
        ana: /axiom strain 2
        ana: /axiom action Body
        ana: /undo
          says Strain 0/4
        dice 5 5
        ana: /axiom attack Corvin
        ana: /axiom action Body
        ana: /undo
          refused
        gm: /undo
          says /Corvin · Strain 0.4/
    """)


async def test_a_quality_stands_for_an_item_that_is_not_on_the_sheet(marsh):
    await marsh("""
        dice 4 3
        ana: /axiom action Mind item:masterwork
          says Total 9
        ana: /axiom gear Fine china quality:Average
        dice 4 3
        ana: /axiom action Mind item:Fine
          says Total 7
          says Fine china
        ana: /axiom action Mind item:Crowbar
          refused
    """)
