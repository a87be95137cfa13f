async def test_a_roll_reads_in_four_lines(party):
    seen = await party("""
        dice 1 6 3 4 5
        ana: /feat Fencing difficulty:2
          public
          pings nobody
    """)
    assert seen.messages[0].text.splitlines() == [
        "**Tamsin Reed · Fencing**",
        "**6** **4** ~~3~~ ~~1~~ · Atomic D6 **5**",
        "**Success** with a **Boon**: 3 successes against difficulty 2",
        "-# 4 dice: full bonus from Duelist · 77% chance",
    ]


async def test_verdicts_and_twists_are_named_only_when_they_happen(party):
    await party("""
        dice 3 3 2 4 1
        ana: /feat fen difficulty:Journeyman
          says Failure with a Bane: 1 success
          never Boon
        dice 6 4 4
        bo: /feat Forgery
          says 3 successes · Master tier
          never /fail|boon|bane/
        dice 3 5 1 1 4
        ana: /feat Parry bonus:,2
          says /5→6 3→4/
          says 3 successes
    """)


async def test_a_new_feat_gets_one_ruling_which_the_gm_can_change(party):
    await party("""
        ana: /feat Fensing
          refused
          offers Fencing
        ana: /feat Climb difficulty:2
          refused
        restart
        dice 4 4 3
        ana clicks Tangential
          public
          says Ruling kept
        ana clicks again
          refused
        bo clicks change ruling
          refused
        gm clicks change ruling
        gm clicks Direct
          public
        dice 1 1 1 1 3
        ana: /feat climb
    """)


async def test_a_relation_on_a_known_feat_holds_for_one_roll_unless_kept(party):
    await party("""
        dice 1 1 1 1 3
        ana: /feat Shoot relation:direct
        dice 1 3
        ana: /feat Shoot
        bo clicks Keep this ruling
          refused
        ana clicks Keep this ruling
        dice 1 1 1 1 3
        ana: /feat Shoot
    """)


async def test_a_hidden_roll_leaves_no_ruling_for_others_to_read(party):
    await party("""
        ana: /feat Pickpocket relation:direct hidden:true
          private
          dm gm Pickpocket
        bo: /sheet Tamsin
          never Pickpocket
    """)


async def test_with_no_character_the_bonus_is_the_pool(play):
    await play("""
        dice 6 4 1 1 1 1 1 1 1 1 3
        cy: /feat Smite bonus:13
          says 6 successes
        cy: /feat Smite
          refused
          offers Start a campaign
        gm: /campaign create Eelgate
        cy: /feat Smite
          refused
          offers Create a character
        gm: /campaign rule big-pools value:roll-all
        dice 1 1 1 1 1 1 1 1 1 1 1 1 1 3
        cy: /feat Smite bonus:13
          says 0 successes
    """)


async def test_bad_options_roll_nothing(party):
    await party("""
        ana: /feat Dodge bonus:lots
          refused
        ana: /feat Dodge bonus:101
          refused
        ana: /feat Dodge difficulty:Mastre
          refused
          offers Master
        ana: /feat Dodge inspired:true
          refused
        gm: /campaign rule big-pools value:roll-all
        ana: /feat Dodge bonus:97
          refused
    """)


async def test_suggestions_carry_their_figures(party):
    await party("""
        ana types /feat fe
          offers Fencing · 4 dice
        ana types /feat Dodge difficulty:oly
          offers Olympian · 5
        ana types /feat Dodge difficulty:2
          offers 2 · Journeyman
        ana types /feat Juggle
          offers Juggle · new Feat
        dice 1 1 1 1 3
        ana: /feat Fencing · 4 dice difficulty:Olympian · 5
          says against difficulty 5
    """)


async def test_feats_follow_their_aspects(party):
    await party("""
        ana: /aspect edit Duelist rename:Blade for Hire broad:true
        dice 1 1 3
        ana: /feat Fencing
          says Blade for Hire, too broad
        ana: /aspect remove Blade
          says Now unrelated
        dice 1 3
        ana: /feat Fencing
        ana: /aspect add Archer direct:Shoot, Hunt tangential:Fencing
        dice 1 1 1 1 3
        ana: /feat Hunt
        ana: /character feat set Hunt relation:direct malus:Marsh Fever bonus:+1
          says 3 dice
        ana: /aspect remove Marsh Fever
        dice 1 1 1 1 1 3
        ana: /feat Hunt
        ana: /character feat remove Hunt
        ana: /feat Hunt
          refused
    """)


async def test_the_sheet_rolls_any_feat_from_its_menu(party):
    await party("""
        ana: /sheet
          private
          says Stamina 3/3
          never Mana
        dice 1 1 3
        ana clicks Block
          public
        dice 1 1 1 1 3
        ana clicks Parry
        ana: /sheet public:true
          public
        bo clicks Parry
          refused
    """)
