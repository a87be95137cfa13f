async def test_a_roller_wins_a_tie_and_the_loser_takes_the_hit_once(party):
    await party("""
        dice 4 1 1 1 3
        ana: /contest Fencing against:Smuggler against_feat:Dodge
          says Tamsin Reed wins
        ana clicks Take the hit
          refused
        restart
        gm clicks Take the hit
          hides ana Stamina 2/3
        gm clicks again
          refused
    """)


async def test_nobody_rolls_until_the_defender_has_chosen(party):
    await party("""
        dice
        ana: /contest Fencing against:Oriel against_feat:Conceal mode:active-active against_bonus:-5
          pings bo
        ana clicks Dodge
          refused
        ana clicks Something else
          refused
        dice 4 4 1 1 3 4 4 6
        bo clicks Resolve
          says Tie
          says Boon
          never Take the hit
        bo clicks again
          refused
    """)


async def test_a_defender_can_invent_a_defence(party):
    await party("""
        ana: /contest Fencing against:Oriel
        bo clicks Something else
        dice 4 1 1 1 3
        bo submits defend=Judo Throw; relation=dir; bonus=+2
          says Oriel Vance wins
          offers Take the hit: Tamsin Reed
        bo: /sheet
          says Judo Throw 2
    """)


async def test_an_npcs_menu_goes_to_the_gm_even_with_dms_closed(party):
    await party("""
        gm closes dms
        dice
        ana: /contest Fencing against:Smuggler against_feat:Dodge mode:active-active
          pings gm
          never Parry
        ana clicks For the GM
          refused
        gm clicks For the GM
          private
        dice 6 6 1 1 3 4 3
        gm clicks Parry
          shows ana Tamsin Reed wins
          hides ana a third of the bonus
    """)


async def test_a_defence_chosen_by_dm_is_rolled_at_the_table(party):
    await party("""
        ana: /contest Fencing against:Smuggler
          dm gm Choose the defence
        gm clicks Dodge
          public
          shows bo wins
    """)


async def test_a_waiting_contest_goes_stale_with_its_attacker(party):
    await party("""
        ana: /contest Fencing against:Oriel
        gm: /adjust Tamsin life:dead
        bo clicks Dodge
          refused
        gm: /character delete Tamsin
        gm clicks Confirm
        bo clicks Dodge
          refused
          says out of date
    """)


async def test_passive_against_passive_rolls_nothing_and_can_tie(party):
    await party("""
        dice
        gm: /contest Notice character:Oriel against:Tamsin against_feat:Conceal mode:passive-passive
          says Tie
        ana: /contest Fencing against:Tamsin
          refused
    """)


async def test_a_group_needs_more_than_half_and_rolls_in_order_of_name(party):
    await party("""
        ana: /group Notice difficulty:2
          refused
        dice 4 1 3 6 1 1 1 3
        gm: /group Notice difficulty:2
          says Failure: 1 of 2
        cy: /character create Zed
        dice 4 4 1 3 6 1 1 1 1 3 1 1 3
        gm: /group Notice difficulty:2 bonus:+1
          never /fail/
        dice
        gm: /group Notice difficulty:3 passive:true bonus:+2
          says Group passive 3
          never /fail/
        gm: /group Juggle difficulty:1
          refused
          offers Unrelated
        gm: /aspect add Unconscious character:Zed
        dice 1 1 3 1 1 1 1 3
        gm: /group Notice difficulty:1
          says Left out: Zed
    """)


async def test_each_character_answers_a_call_once(party):
    await party("""
        ana: /call Notice
          refused
        gm: /call Notice difficulty:2
        cy clicks Roll
          refused
        dice 4 4 3
        bo clicks Roll
          says Success
        bo clicks again
          refused
        gm clicks Roll
          refused
        dice 1 1 1 1 3
        gm clicks Tamsin
        ana clicks Roll
          refused
    """)


async def test_a_secret_call_keeps_its_difficulty_and_verdict_for_the_gm(party):
    seen = await party("""
        gm: /call Climb difficulty:77 secret:true characters:Tamsin
          never 77
          pings ana
    """)
    assert all(custom_id.startswith("s:") for _, custom_id, _ in seen.messages[0].controls)
    await party("""
        ana clicks Roll
          refused
        dice 4 4 3
        ana clicks Tangential
          shows ana 2 successes
          hides ana /Failure|77|chance/
        ana: /log export
          never /Failure|difficulty 77/
    """)


async def test_a_hidden_check_reaches_the_gm_and_whispers_to_those_who_pass(party):
    await party(r"""
        dice
        gm: /passive notice difficulty:2
          private
          dm gm /Oriel Vance\W+passive 1\W+misses.*Tamsin Reed\W+passive 2\W+passes/
          no-dm ana
        dice 4 1 1 3
        gm: /passive Notice against:3 tell:A reed snaps
          dm ana A reed snaps
          no-dm bo
        dice 1 1 3
        gm in dm: /passive Notice against:Smuggler
          dm gm /Oriel Vance\W+passive 1\W+passes/
        dice 6 3
        gm: /passive Notise against:Smuggler against_feat:Conceal
          dm gm not on the sheet
          dm gm Did you mean Notice
        admin: /passive Notice difficulty:2
          refused
        gm: /passive Notice tell:Nothing to pass
          refused
        gm closes dms
        ana closes dms
        gm: /passive Notice difficulty:2 tell:Psst
          private
          says /Tamsin Reed\W+passive 2\W+passes/
          says tell them yourself
        ana types /contest Fencing against:smu
          never Smuggler
    """)


async def test_nobody_is_sent_a_dm_before_they_have_acted(party):
    await party("""
        ana: /character give @cy
        gm: /campaign gm add @jo
        gm: /passive Notice difficulty:1 tell:Psst
          no-dm cy
        bo: /feat Notice hidden:true
          dm gm Notice
          no-dm jo
    """)
