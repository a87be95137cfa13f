"""What a power does to its target, and what it costs."""

import pytest


@pytest.fixture
async def mage(marsh):
    await marsh("gm: /axiom adjust Isolde power:1")
    return marsh


async def test_a_power_that_helps_is_unopposed_and_leaves_a_favorable_condition(mage):
    await mage("""
        dice 3 4
        ana: /cast Haste aspect:Mind magnitude:1 cost:0 target:Corvin effect:Swift helps:Agility beats:2
          says Total 7
          says Corvin gains the Condition Swift for 2 Beats
        dice 1 4 4
        bo: /feat Agility
          says Total 9
        dice 6 6
        ana: /axiom power 1 attribute:Body cost:0 effect:Help condition:Warded
          says Isolde gains the Condition Warded · Strain 0/4
        ana: /axiom power 1 attribute:Body cost:0 effect:Help
          refused
        ana: /cast Haste aspect:Mind magnitude:1 cost:0 effect:Swift helps:Agility hinders:Mind
          refused
        ana: /cast Haste aspect:Mind magnitude:1 cost:0 effect:Swift helps:Agility defense:Mind
          refused
    """)


async def test_a_cast_at_someone_asks_what_it_does_before_it_costs_anything(mage):
    await mage("""
        dice
        ana: /cast Flare aspect:Mind magnitude:1 cost:1 target:Corvin
          private
        dice 5 5
        ana clicks deal 1 Strain
          says Corvin takes 1 Strain
        dice 5 5
        ana: /cast Glamour aspect:Mind magnitude:1 cost:1 target:Corvin effect:none
          never Corvin takes
    """)


async def test_the_gm_can_refund_a_cast_that_worked_and_its_scar_with_it(mage):
    await mage("""
        dice 1 2
        ana: /cast Flare aspect:Mind magnitude:1 cost:3
          never refund
        dice 5 5 4 4
        ana: /cast Flare aspect:Mind magnitude:1 cost:2
          says Scars 1
        ana clicks refund
          forbidden
        gm clicks refund
          says refunded the cost of the power · Strain 3/4
        ana: /sheet
          never /Scars|incapacitated/
        dice 5 5
        ana: /cast Flare aspect:Mind magnitude:1 cost:1
        ana: /rest sleep
        gm clicks refund
          refused
    """)


async def test_a_refund_leaves_what_a_power_did_for_its_own_user(mage):
    await mage("""
        ana: /hit amount:2
        dice 5 5
        ana: /cast Balm aspect:Mind magnitude:1 cost:1 effect:Heal
        gm clicks refund
          says refunded the cost of the power · Strain 1/4
    """)
