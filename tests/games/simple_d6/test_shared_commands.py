async def test_feat_rolls_a_die_for_each_trait_and_reads_a_trailing_bonus_as_dice(band):
    await band("""
        dice 1 2 5 3
        ana: /feat witch, hex +1 difficulty:1 malus:true
          says Wren · Witch, Hexes
          says Result 3
          says −1 penalty, −1 Malus
        dice 1 2 5
        ana: /sd6 task Hexes +1
        ana: /feat Hexes relation:direct
          refused
    """)


async def test_a_label_adds_no_die_and_a_slip_of_a_trait_is_asked_about(band):
    await band("""
        dice 4
        ana: /feat Climb
          says Wren · Climb
          says adds no die
        ana: /feat Hexis
          refused
        dice 4 1
        ana clicks Hexes
        ana: /feat Witch, Hexis
          refused
        dice 4 1
        ana clicks Roll with no die
          says Hexis
          says adds no die
    """)


async def test_a_called_character_who_lacks_the_trait_rolls_without_it(band):
    await band("""
        gm: /call Hexis
          refused
        gm: /call Hex bonus:-1
          refused
          says Tor could not
        gm: /call hex difficulty:1
          says Hexes with a penalty of 1
        dice 5 1
        ana clicks Roll
          says Result 4
        dice 3
        bo clicks Roll
          says Result 2
          says 1 of 2
    """)


async def test_a_secret_difficulty_stays_secret_even_when_fate_replays_the_roll(band):
    await band("""
        gm: /campaign rule fate-points value:on
        gm: /call Hexes difficulty:2 secret:true characters:Wren
          never penalty
        dice 4 1
        ana clicks Roll
          hides ana /Result|penalty|chance|Failure/
          dm gm Result 2
        dice
        ana clicks Fate: make
          hides ana /Result|penalty|chance/
          dm gm Result 4
    """)


async def test_a_passive_check_rolls_unseen_and_offers_no_fate(band):
    await band("""
        gm: /campaign rule fate-points value:on
        dice 2 1 5
        gm: /passive Hexes tell:A cold draught
          private
          never Fate
          dm ana A cold draught
          no-dm bo
    """)


async def test_a_contest_asks_for_the_aspect_and_takes_its_weapon_from_using(band):
    await band("""
        bo: /sd6 gear set Maul weapon:heavy
        bo: /contest Brawling against:Wren
          refused
        dice 4 1
        bo clicks Combat
          says Combat HP 4/5
          says Not counted: Maul
        dice 4 1
        bo: /contest Brawling against:Wren against_feat:Combat using:Maul
          says Hit for 4 damage
          never Not counted
        bo: /contest Brawling against:Wren against_feat:Combat using:Maul, Hand weapon
          refused
          says one weapon
        bo: /contest Brawling against:Wren, Ogre against_feat:Combat
          refused
    """)


async def test_cast_uses_a_power_or_an_item_and_can_name_what_it_leaves(band):
    await band("""
        ana: /cast Ember
          refused
        ana: /sd6 power build Ember effects:Inflict
        ana: /feat Ember
          refused
          offers Use Ember
        dice 1 5
        ana: /cast Ember target:Tor using:Hexes effect:Singed
          says Singed
          says Spirit HP 3/5
        ana: /sd6 wealth buy Exploding potion
        dice 5
        ana: /cast Exploding target:Tor
          says Combat HP 3/5
          says Not counted: Singed
    """)


async def test_a_hit_is_one_hp_and_a_rest_restores_it_all(band):
    await band("""
        gm: /hit party aspect:Combat
          says Tor takes 1
          says Wren takes 1
        ana: /hit amount:2
          refused
        ana clicks Social
          says Social HP 3/5
        ana: /rest eat
          says 1 in Combat and 2 in Social
        gm: /rest sleep character:party
          says Tor rests, and regains 1
          says Wren has nothing to regain
        gm: /sd6 harm 2 aspect:Social character:Wren, Tor
        gm: /sd6 heal amount:1 character:Wren, Tor, Ogre
          says Social HP 4/5
    """)


async def test_a_death_roll_is_true_grit_and_a_bonus_raises_the_number_to_roll_under(band):
    await band("""
        gm: /campaign rule true-grit value:on
        gm: /adjust Tor hp:0 aspect:Combat wealth:7
          says Combat HP 0/5
        dice 2
        bo: /deathroll bonus:+2
          says under 3
          says Combat HP 1/5
        bo: /sheet
          says Wealth 7
    """)


async def test_an_aspect_is_a_quality_which_may_be_negative_or_passing(band):
    await band("""
        bo: /aspect add Guard when:on duty
        dice 3
        bo: /feat Climb
          says Not counted: Guard
        bo: /aspect add Limp bonus:-1
          says Negative Quality
        bo: /aspect add Lucky lasts:Scene
          forbidden
        gm: /aspect add Soaked bonus:-1 lasts:Scene character:party
        bo: /aspect remove Soaked
          forbidden
        gm: /time next Scene
          says Soaked ends
        bo: /aspect remove Limp
          says loses Limp
    """)
