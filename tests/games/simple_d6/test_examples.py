"""The book's example Powers and special items, in use."""

import pytest

from bot.rules.campaign import Campaign
from bot.rules.simple_d6 import casting, examples, progress
from bot.rules.simple_d6.character import Character, Track
from bot.rules.simple_d6.game import KEY
from bot.rules.simple_d6.powers import Power, Trick, read_effects
from bot.rules.simple_d6.roll import Roll, Thrown
from bot.rules.simple_d6.situation import Situation


@pytest.mark.parametrize("example", examples.EXAMPLES, ids=lambda example: example.name)
def test_each_example_power_can_be_built_at_level_one_and_used(example):
    wren = Character(id="#000000000a", name="Wren")
    hurt = (Track(name="Combat", hp=3), Track(name="Social", hp=3))
    others = [Character(id=f"#000000000{key}", name=key, tracks=hurt) for key in "bc"]
    field = Campaign("field", KEY).having(wren, *others)
    power = progress.designed(field, wren, Power(name=example.name), examples.design(field, example))
    begun = casting.begin(field, wren, power, others if power.times(Trick.AREA) else others[:1], Situation())
    done = casting.resolve(field, begun, [Roll(begun.hands[0], Thrown((6,)))])
    assert done.marks[1].sheet != others[0]


def test_a_short_name_keeps_the_effect_that_it_first_meant():
    assert [each.name for each in read_effects("Ble, M, C, Bli")] == ["Bleed", "Mental", "Cleanse", "Blight"]


async def test_a_power_named_as_in_the_book_is_offered_its_effects(band):
    await band("""
        ana types /sd6 power build name:Fireb
          offers Damage, Inflict, Ranged
        ana: /sd6 power build Fireball
          says free-form
        ana clicks Build it as the book does
          says leaves On Fire
          says costs 2 Spirit HP
    """)


async def test_an_attack_bonus_bought_for_turns_counts_in_every_attack(band):
    await band("""
        ana: /sd6 power build Warcry effects:Empower for 3 turns, Ranged
        dice 5
        ana: /cast Warcry target:Tor
          says +1 damage on each attack, 2 turns
        dice 3
        bo: /sd6 attack Ogre aspect:Combat
          says Hit for 2 damage
        dice 3
        bo clicks Attack again
          says Hit for 2 damage
    """)


async def test_a_ward_costs_attackers_a_die_and_a_named_one_only_where_it_applies(band):
    await band("""
        ana: /sd6 power build Veil effects:Ward, Ranged
        dice 4
        ana: /cast Veil
        bo: /sd6 attack Wren aspect:Combat
          refused
          says With Veil, that leaves no dice
        dice 1
        bo: /sd6 attack Wren aspect:Combat using:Brawling
          says −1 Veil
        ana: /sd6 effect remove Veil
        dice 4
        ana: /cast Veil effect:Resistance to Fire
        dice 1 1
        bo: /sd6 attack Wren aspect:Combat using:Brawling
          says Not counted
        dice 1
        bo: /sd6 attack Wren aspect:Combat using:Brawling, Resistance to Fire
        gm: /sd6 effect add Scales kind:Ward character:Ogre aspect:Combat
        dice 1
        bo: /sd6 attack Ogre aspect:Combat using:Brawling
          hides bo Scales
    """)


async def test_a_boost_rescues_a_casting_that_scored_nothing(band):
    await band("""
        ana: /sd6 power build Flurry effects:Other, Ranged, Boost label:Extra attack
        dice 2
        ana: /cast Flurry target:Tor
          says DoS 1, with Boost +1
          says Extra attack (1 turn)
          never Failure
    """)


async def test_a_power_above_level_one_shows_how_its_rolls_became_damage(band):
    await band("""
        gm: /sd6 power build Lash character:Wren level:2 effects:Damage x2, Boost source:Combat
        dice 5 4
        ana: /cast Lash target:Ogre
          says Hit for 6 damage
          says damage: DoS 3 + 2, +1 Boost
        gm: /sd6 power build Lash character:Wren effects:Damage
        dice 4 5
        ana: /cast Lash target:Tor
          says Hit for 3 damage
          says the best 1 of 2 rolls
    """)


async def test_thorns_hurt_the_next_attacker_only(band):
    await band("""
        ana: /sd6 power build Burr effects:Thorns x3, Ranged
        dice 6
        ana: /cast Burr
        dice 1
        bo: /sd6 attack Wren aspect:Combat
          says Tor takes 2 after Def 1
        dice 1
        bo: /sd6 attack Wren aspect:Combat
          never Thorns
    """)


async def test_blight_halves_healing_until_it_is_shaken_off(band):
    await band("""
        ana: /sd6 power build Rot effects:Damage, Boost, Blight
        gm: /sd6 wealth give 3
        dice 6
        ana: /cast Rot target:Tor
          says HP 1/5
          offers Shake off Blighted
        bo: /sd6 wealth buy Healing potion
        dice 5
        bo clicks Use it
          says regains 1, halved by Blight
        dice 3
        bo clicks Shake off Blighted
          says Blighted ends
    """)


async def test_mines_and_conjured_weapons_work_until_the_scene_ends(band):
    await band("""
        ana: /sd6 power build Trap effects:Mines x2, Ranged
        gm: /sd6 power build Forge character:Wren level:3 effects:Conjure x3, Ranged source:Social pay:Def
        dice 6
        ana: /cast Trap
          says Mine ×2
        dice 5
        ana: /sd6 gear use Mine target:Tor
          says Combat HP 3/5
        dice 3 1 1
        ana: /cast Forge target:Tor
        dice 3
        bo: /sd6 attack Ogre aspect:Combat using:Conjured weapon
          says Hit for 3 damage
        gm: /time next Scene
          says Mine fades
          says Conjured weapon fades
    """)


async def test_a_healing_potion_restores_dos_less_one_with_no_cap(band):
    await band("""
        gm: /sd6 wealth give 3
        gm: /sd6 aspect set Combat character:Wren maximum:9 hp:1
        ana: /sd6 wealth buy Healing potion
          says Heal DoS−1
        dice 6 6 6
        ana: /sd6 gear use Healing potion using:Witch, Hexes
          says regains 5
    """)


async def test_a_scroll_of_enchanting_raises_a_weapon_one_grade(band):
    await band("""
        gm: /sd6 wealth give 24
        bo: /sd6 wealth buy Scroll of Enchanting
        bo: /sd6 gear use Scroll
          refused
        bo: /sd6 gear set Pike weapon:hand quality:Extraordinary
        bo types /sd6 gear use Scroll target:P
          offers Pike
        bo clicks Use it
        bo clicks Pike
          says Pike is now Divine
          says used up
        bo: /sd6 wealth buy Scroll of Enchanting
        bo: /sd6 gear use Scroll target:Pike
          refused
    """)


async def test_only_the_best_armor_adds_def_and_only_from_extraordinary_up(band):
    await band("""
        bo: /sd6 gear set Chain mail quality:Poor
        bo: /sheet
          never usually
        bo: /sd6 gear set Chain mail quality:Extraordinary
          says +1 Def
        bo: /sd6 gear set Cloak quality:Divine armor:true
        dice 6
        ana: /sd6 attack Tor aspect:Combat
          says takes 1 after Def 3
        dice 6
        ana: /sd6 attack Tor aspect:Social
          says takes 3 after Def 1
        bo: /item give Cloak to:Wren
        dice 6
        ana: /sd6 attack Tor aspect:Combat
          says takes 2 after Def 2
    """)


async def test_one_driver_among_an_areas_targets_does_not_shield_the_rest(band):
    await band("""
        bo: /character create Cart kind:vehicle
        bo: /sd6 vehicle board Cart driver:true character:Tor
        ana: /sd6 power build Blast effects:Damage, Area
        dice 5
        ana: /cast Blast target:Tor, Ogre
          says Result 5
          says Not counted
    """)
