async def test_a_task_reads_in_four_lines(band):
    seen = await band("""
        dice 2 6 6
        ana: /sd6 task witch, hex
          public
    """)
    assert seen.messages[0].text.splitlines() == [
        "**Wren · Witch, Hexes**",
        "**6** **6** ~~2~~",
        "**Yes, and, and** · Result 7 · DoS 5 · Critical Success",
        "-# 3 dice: 1 + Witch + Hexes · 96% chance",
    ]


async def test_penalties_take_points_and_advanced_tasks_take_a_die(band):
    await band("""
        dice 2 1
        ana: /sd6 task dice:1 penalty:4
          says No, and · Result 1 · DoS 0
          never Yes
        dice 4
        ana: /sd6 task Hexes, Hexes advanced:true note:**loud** @everyone
          says Yes · Result 4
          pings nobody
        ana: /sd6 task advanced:true
          refused
          says impossible
        ana: /sd6 task dice:100
          refused
        ana: /sd6 task Hexis
          refused
          offers Hexes
        dice 3 1
        ana: /sd6 task Hexes hidden:true
          private
          dm gm Yes, but
    """)


async def test_one_quality_and_five_skills_or_powers_are_free(band):
    await band("""
        cy: /character create Pim
        cy clicks Choose Quality
        cy submits Quality=Tinker; Skills=a1, b1, c1, d1, e1, f1
          refused
        cy clicks Choose Quality
        cy submits Quality=Tinker; Skills=Locks, Clocks, Haggling, Running
          says 1 Skill or Power
        cy: /sd6 power build Spark
        cy clicks Choose Quality
          refused
        cy: /sd6 trait add Climbing kind:skill
          refused
        cy: /sd6 trait add Brave kind:quality
          refused
        cy: /sd6 trait add Limp kind:negative
          public
        gm: /sd6 trait add Hero of the Fen kind:quality character:Pim
          says grant
        cy: /sd6 trait remove Spark
        cy: /sd6 trait add locks kind:skill
          refused
        cy: /sd6 trait add Climbing kind:skill
        gm: /sd6 xp award 4 character:Pim
        cy: /sd6 trait add Juggling kind:skill
          refused
        cy clicks Buy it
          says XP 2
        cy: /sd6 power build Glow effects:Other
          refused
        cy clicks Buy it
          says XP 0
          says Glow, level 1
    """)


async def test_xp_buys_at_the_books_prices(band):
    await band("""
        ana: /sd6 xp spend Skill name:Herbs
          refused
        gm: /sd6 xp award 22
          says Tor earns 22
        ana: /sd6 xp spend Skill name:Herbs
          says XP 20
        ana: /sd6 xp spend HP
          refused
        ana clicks Social
          says XP 17
          says Social HP 6/6
        ana: /sd6 xp spend Def aspect:Combat
          says XP 12
          says Combat HP 5/5 · Def 2
        ana: /sd6 xp spend Power name:Ember
          says XP 10
        ana clicks Choose its effects
        ana submits Major effects=Damage; Minor effects=Ranged
          says 5/8 PP
        ana: /sd6 xp spend Power name:Ember
          says XP 6
          says Damage x2, Ranged
        ana: /sd6 xp spend Power name:Ember
          says XP 0
          says level 3
        ana: /undo
        ana: /sheet
          says level 2
          says XP 6
    """)


async def test_the_gm_sets_the_aspects_and_a_player_moves_one_hp(band):
    await band("""
        ana: /sd6 aspect move Combat to:Combat
          refused
        ana: /sd6 aspect move Combat to:Spirit
          says Combat HP 4/4
          says Spirit HP 6/6
        ana: /sd6 aspect move Social to:Spirit
          refused
        gm: /sd6 aspect remove Spirit
        ana: /sheet
          never Spirit
        gm: /undo
        ana: /sheet
          says Spirit HP 6/6 · Def 1 · regenerates
        gm: /sd6 aspect add Spirit regenerates:true
          refused
        gm: /sd6 aspect add spirit
          never regenerates
        gm: /sd6 aspect set Social character:Wren maximum:8 defense:2
          says Social HP 8/8 · Def 2
        gm: /sd6 aspect set Social character:Wren hp:9
          refused
        gm: /sd6 aspect remove Spirit
        gm: /sd6 aspect remove Social
        gm: /sd6 aspect remove Combat
          refused
    """)


async def test_odds_take_skills_powers_and_bare_dice(band):
    await band("""
        ana: /odds Witch, Hexes difficulty:1
          private
          says 88% · 3 Yes, but
        cy: /odds bonus:2
          says 89% · 3 Yes, but
        ana: /sd6 power build Ember effects:Damage
        ana: /odds Ember, Hexes
          says 89% · DoS 1
        ana: /odds bonus:lots
          refused
        ana types /odds he
          offers Hexes · +1 die
    """)


async def test_the_sheet_rolls_from_its_menu_for_its_player_alone(band):
    await band("""
        ana: /sheet public:true
        dice 4 1
        ana clicks Hexes
          says Result 4
        bo clicks Hexes
          refused
        bo clicks plain task
          refused
    """)


async def test_an_award_goes_to_the_character_named_or_else_to_the_party(band):
    await band("""
        gm: /sd6 xp award 3 character:Tor
          says Tor earns 3 XP
          never Wren
        gm: /sd6 xp award 1
          says Tor earns 1 XP · XP 4
          says Wren earns 1 XP · XP 1
    """)
