import pytest

from bot.rules.simple_d6.roll import Hand, Roll, Thrown
from bot.views.card import Counts
from bot.views.simple_d6.roll import faces


async def test_from_nothing_to_the_end_of_a_fight(play):
    await play("""
        gm: /play
        gm clicks Start a campaign
        gm submits Name=Fenmarch; Game=Simple D6
        ana clicks Play
        ana clicks Create a character
        ana submits Name=Wren; Concept=Toll guard
        ana clicks Play
          says Still to choose: a Quality and 5 Skills or Powers
        dice 4
        ana clicks Nothing helps
          says Result 4
          never no trait called
        ana clicks Choose Quality and Skills
        ana submits Quality=Soldier; Skills=Close Combat, Sword Fighting, Stabbing, Haggling
        ana clicks Add a Power
        ana submits An attack from the book=Fireball
          says 8/8 PP
        ana clicks Move 1 HP
        ana submits From=Social; To=Combat
          says Combat HP 6/6
        ana clicks Add a weapon
        ana submits Name=Sabre
        ana clicks Play
          never Still to choose
          never Add a weapon
        gm clicks Play
        gm clicks New foe
        gm submits Name=Raider; Concept=Marsh bandit
          private
          says Combat HP 5/5 · Def 1
        gm clicks Hidden check
        dice 5 1
        gm submits Feat=Haggling; Difficulty=1
          private
          says /Wren.*passes/
        ana clicks Play
          never Raider
        gm clicks Start a fight
        dice 6 2 1
        gm submits Who=Wren, Raider
          public
        ana clicks Play
        ana clicks Attack
        dice 5 2 1
        ana submits Feat=Soldier, Stabbing; Target=Raider
          says Hit for 4 damage
          hides ana Combat HP 2/5
        ana clicks Next
        gm clicks Play
        gm clicks Act for Raider
        gm clicks Attack
        dice 5 1
        gm submits Feat=Nothing helps; Target=Wren
          says Combat HP 4/6
        gm clicks Next
        ana clicks Play
        ana clicks Cast
        dice 5 1
        ana submits Target=Raider; What helps=Soldier
          shows ana lost the Combat contest
        gm clicks Play
        gm clicks End the order
        ana clicks Play
        ana clicks Rest
        ana clicks Sleep
          says Combat HP 6/6
    """)


async def test_a_weapon_adds_nothing_to_an_argument(band):
    await band("""
        bo: /sd6 gear set Maul weapon:heavy
        bo: /play
        bo clicks Attack
        dice 5
        bo submits Target=Wren; Aspect to strike at=Social
          says Hit for 3 damage
          says Social HP 3/5
    """)


async def test_the_attack_form_lists_only_the_weaknesses_that_are_known(band):
    await band("""
        gm: /sd6 trait add Gouty kind:negative character:Ogre
        ana: /sd6 trait add Clumsy kind:negative
        dice 1
        gm: /sd6 task character:Ogre
        bo: /play
        bo clicks Attack
          never Gouty
        dice 4 1 1
        bo submits Feat=Brawling, Clumsy; Target=Wren
          says Combat HP 4/5
    """)


async def test_several_traits_in_one_task(band):
    await band("""
        ana: /play
        ana clicks Combine traits
        dice 6 6 2
        ana submits What helps=Witch, Hexes; Point Penalty=2
          says Result 5
    """)


async def test_a_power_is_built_changed_and_cast_on_an_area(band):
    await band("""
        dice 1
        gm: /sd6 task character:Ogre
        ana: /play
        ana clicks Add a Power
        ana submits Major effects=Damage
          refused
        ana clicks Back to the form
        ana submits Name=Hail
          says 3/8 PP
        ana clicks Change effects
        ana submits Major effects=Damage, Area; Minor effects=Ranged
          says 8/8 PP
        ana clicks Use it
          private
        ana clicks Choose targets
        dice 5
        ana submits On whom=Tor, Ogre
          says Hit for 3 damage each
        ana: /play
        ana clicks Edit
        ana clicks Hail
        ana clicks Aspect and cost
        ana submits Aspect that pays=Combat; Paid for in=Def
          says costs 1 Combat Def
    """)


async def test_edit_reaches_traits_items_and_effects(band):
    await band("""
        gm: /sd6 wealth give 5
        gm: /sd6 effect add Cursed kind:Negative Quality character:Wren
        ana: /play
        ana clicks Edit
        ana clicks Hexes
        ana clicks Change
        ana submits Name=Witch
          refused
        ana clicks Back to the form
        ana submits Name=Charms; When it counts=at night
          says Charms (at night)
        ana: /play
        ana clicks Edit
        ana clicks Add an item
        ana submits Name=Coat
        ana clicks Coat
        ana clicks Weapon, armor or tool
        ana submits How fine it is=Extraordinary; It is armor=true
          says +1 Def
        ana clicks Coat
        ana clicks Charges and effects
        ana submits Uses=2; Minor effects=Heal x2
          says Uses 2/2
        ana clicks Buy
        ana submits Item=Healing potion
          says Wealth 3
        ana clicks Pay
        ana submits How much=2; To whom=Tor
          says Wealth 8
        ana clicks Cursed
          never Remove
        dice 4
        ana clicks Shake it off
          says Cursed ends
    """)


async def test_falling_and_getting_up(band):
    await band("""
        gm: /play
        gm clicks More tools
        gm clicks House rules
        gm submits Rule=fate-points
        gm: /play
        gm clicks Harm
        gm submits Who=Wren
          says Combat HP 4/5
        gm clicks Harm
        gm submits Who=Wren; HP lost=4
          says lost the Combat contest
          card
        ana: /play
        ana clicks Fate: regain 2 HP
          says Combat HP 2/5
        gm clicks More tools
        gm clicks Heal
        gm submits Who=Wren; HP, if not all=1
          says Combat HP 3/5
    """)


async def test_xp_is_given_and_spent(band):
    await band("""
        ana: /play
          never Spend XP
        gm: /play
        gm clicks Advance
        gm submits Size=Large
          says XP 3
        ana: /play
        ana clicks Spend XP
          never +1 Combat Def
        ana clicks +1 Combat HP
          says Combat HP 6/6
        gm: /sd6 xp award 8
        ana: /play
        ana clicks Spend XP
        ana clicks Buy a Power
        ana submits Or another Power from the book=Healing spell
          says XP 6
        ana clicks Spend XP
        ana clicks Healing spell to level 2
          says XP 2
        ana clicks Spend XP
        ana clicks Buy a Skill
        ana submits Name=Herbs
          says XP 0
    """)


async def test_a_copy_of_a_foe_starts_unhurt(band):
    await band("""
        gm: /play
        gm clicks New foe
        gm submits Name=Troll; Toughness=Hard; Training=Veteran
          says Combat HP 6/6 · Def 3
        gm: /hit amount:4 aspect:Combat character:Troll
        gm: /sd6 effect add Cracked kind:Def amount:-1 aspect:Combat character:Troll
        gm: /play
        gm clicks Troll
        gm clicks Copy
        gm submits Name=Twin
          says Combat HP 6/6 · Def 3
    """)


async def test_the_gms_tools(band):
    await band("""
        gm: /play
        gm clicks More tools
        gm clicks Evidence
        gm submits Whose rolls=Wren; Evidence=Weak
          says −1 to Social rolls
        gm clicks More tools
        gm clicks Add an effect
        gm submits Who=Tor; Name=Muddy
          says Muddy (Negative Quality
        gm clicks More tools
        gm clicks Give Wealth
        gm submits Wealth each=3
          says Wealth 4
        gm clicks More tools
        gm clicks Raise a unit
        gm submits Name=Levy; Members=2
        gm: /play
        gm clicks Levy
          offers Change Morale
        gm clicks Attack
        dice 5 1
        gm submits Target=Tor
          says 1 hit
    """)


@pytest.mark.parametrize(
    ("best", "penalty", "secret", "counts"),
    [
        (3, 0, False, Counts.ONCE),
        (2, 0, False, Counts.PLAIN),
        (5, 3, False, Counts.PLAIN),
        (5, 1, True, Counts.PLAIN),
    ],
)
def test_the_kept_die_looks_a_hit_only_in_a_roll_that_is_seen_to_succeed(best, penalty, secret, counts):
    (throw,) = faces(Roll(Hand(2, -penalty), Thrown((1, best))), secret=secret).pieces
    assert [die.counts for die in throw.dice] == [counts, Counts.NOT]
