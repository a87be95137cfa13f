import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.bonus import Bonus, half, third
from bot.rules.refusal import Refusal


@pytest.mark.parametrize(
    ("typed", "dice", "pips"),
    [
        *[("+1", 1, 0), ("-1", -1, 0), ("−1", -1, 0), (".2", 0, 2), ("1.1", 1, 1), ("1,1", 1, 1), ("+ 2", 2, 0)],
        *[
            ("+1D6", 1, 0),
            (".4", 1, 1),
            (".3", 1, 0),
            ("-.1", 0, -1),
            ("-1.4", -2, -1),
            ("+1-.1", 1, -1),
            ("0,2", 0, 2),
        ],
        ("100", 100, 0),
    ],
)
def test_a_bonus_reads_as_people_type_it(typed, dice, pips):
    assert Bonus.read(typed) == Bonus(dice, pips)


@pytest.mark.parametrize(
    "typed", ["lots", "+", ".", "1.10", "1 1", "1e3", "101", "-100.1", "9" * 5000, "٣", "1d8", "nan"]
)
def test_anything_else_is_refused(typed):
    with pytest.raises(Refusal):
        Bonus.read(typed)


@given(st.integers(-99, 99), st.integers(-2, 2))
def test_a_bonus_reads_back_as_written(dice, pips):
    bonus = Bonus(dice, pips)
    assert Bonus.read(str(bonus)) == Bonus.read(bonus.signed) == bonus


def test_a_minus_pip_never_borrows_from_a_die_but_a_level_does():
    assert Bonus(4) + Bonus(0, -1) == Bonus(4, -1)
    assert Bonus(4, 2) + Bonus(0, 2) == Bonus(5, 1)
    assert Bonus(2).shifted(Bonus(0, -1)) == Bonus(1, 2)
    assert Bonus(0, 1).shifted(Bonus(-2)) == Bonus()


def test_half_of_each_tier_of_power_is_that_tiers_difficulty():
    assert [half(tier.number) for tier in tiers.POWER] == [0, 1, 2, 3, 5, 7, 10, 13]
    assert (
        [tier.number for tier in tiers.FEATS]
        == [tier.number for tier in tiers.DOMAIN_FEATS]
        == [0, 1, 2, 3, 5, 7, 10, 13]
    )


def test_thirds_round_to_the_nearest():
    assert [third(number) for number in range(8)] == [0, 0, 1, 1, 1, 2, 2, 2]


@pytest.mark.parametrize(
    ("typed", "number"), [("2", 2), ("apprentice", 1), ("oly", 5), ("Elder Deity", 13), ("Province", 2)]
)
def test_a_difficulty_is_a_number_or_a_tier(typed, number):
    assert tiers.difficulty(typed) == number
