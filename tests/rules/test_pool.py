from dataclasses import replace

import pytest

from bot.rules.atomic_d6 import goods, oracle
from bot.rules.atomic_d6.advancement import Figure, Size, advance
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Wound
from bot.rules.atomic_d6.contest import group_passive
from bot.rules.atomic_d6.pool import Pool, Situation, pool_for
from bot.rules.atomic_d6.traits import Aspect, Feat, Implant, Relation
from tests.support.tables import loaded


def hero(bonus="9", **more):
    return Character(id="#0000000001", name="Ione", bonus=bonus, **more)


@pytest.mark.parametrize(
    ("relation", "malus", "total"),
    [
        *[("direct", False, "9.1"), ("direct", True, "5"), ("tangential", False, "5")],
        *[("tangential", True, "3"), ("unrelated", False, "3"), ("unrelated", True, "3")],
    ],
)
def test_the_books_table_of_shares(relation, malus, total):
    assert str(pool_for(hero("9.1"), Feat(name="Run", relation=relation), Situation(malus=malus)).total) == total


def test_a_second_malus_changes_nothing():
    sheet = hero(wounds=(Wound(name="Limp", hinders=("run",)),))
    pool = pool_for(sheet, Feat(name="Run", relation="direct", malus=True), Situation(malus=True))
    assert pool.total == Bonus(5)
    assert "Limp" in pool.maluses


@pytest.mark.parametrize(
    ("aspect", "dice"),
    [({}, 9), ({"broad": True}, 5), ({"implant": Implant(disabled=True)}, 3), ({"implant": Implant(powered=False)}, 3)],
)
def test_a_feat_depends_on_the_state_of_its_aspect(aspect, dice):
    sheet = hero(aspects=(Aspect(name="Legs", **aspect),))
    assert pool_for(sheet, Feat(name="Run", relation="direct", aspect="Legs")).total == Bonus(dice)


def test_a_defence_never_falls_below_the_floor():
    hampered = Situation(Bonus(-8))
    assert pool_for(hero(), Feat(name="Judo throw", relation="direct"), hampered).total == Bonus(3)
    assert pool_for(hero(), Feat(name="Resolve", relation="direct"), hampered).total == Bonus(1)
    assert pool_for(hero(), Feat(name="Resolve"), replace(hampered, resisting=True)).passive == 2


@pytest.mark.parametrize(
    ("bonus", "extra", "score"),
    [("4", "0", 2), ("9", "0", 5), ("26", "0", 13), ("4.2", "0", 2), ("4.2", ".1", 3), ("2", "-5", 0)],
)
def test_a_passive_score_has_no_minimum_and_no_cap(bonus, extra, score):
    assert (
        pool_for(hero(bonus), Feat(name="Notice", relation=Relation.DIRECT), Situation(Bonus.read(extra))).passive
        == score
    )


def test_a_groups_passive_score_is_the_mean_rounded_up_from_a_half():
    pools = [Pool("Notice", Bonus(dice)) for dice in (4, 6)]
    assert (group_passive(pools, Bonus()), group_passive(pools, Bonus(-2))) == (3, 1)


@pytest.mark.parametrize(("size", "levels"), [("small", "2 2 2 2.1 2.1 2.2"), ("large", "2 2 2 3 3 4")])
def test_the_books_tables_of_advancement(size, levels):
    rolls = (advance([hero("2")], Size(size), Figure.CONCEPT, loaded(face), lose=False) for face in range(1, 7))
    assert [str(each.sheets[0][1].bonus) for each in rolls] == levels.split()


def test_the_books_table_of_prices():
    quotes = [goods.quote(hero(tech=5), Bonus(6), tech, antiquity=False).price for tech in range(2, 9)]
    assert [price and price.dice for price in quotes] == [2, 2, 4, 6, 8, 10, None]
    assert goods.quote(hero(tech=5), Bonus(6), 0, antiquity=True).price == Bonus(6)


@pytest.mark.parametrize("chart", [oracle.Chart.MORTAL, oracle.Chart.DIVINE])
def test_each_table_of_concepts_has_36_entries(chart):
    assert len({oracle.consult(chart, loaded(row, column)) for row in range(1, 7) for column in range(1, 7)}) == 36


@pytest.mark.parametrize(
    ("chart", "faces", "entry"),
    [
        ("mortal concept", (2, 5), "Bounty Hunter"),
        ("divine concept", (6, 3), "The Last Remnant of a Forgotten Pantheon"),
        ("time", (4,), "Sequence"),
        ("tech level", (11,), "T10 Universal Age"),
        ("fallen civilization", (2,), "Stagnation"),
        ("AI path", (5,), "AI Dystopia"),
        ("cosmic conflict", (3,), "Time War"),
    ],
)
def test_the_row_die_comes_first(chart, faces, entry):
    assert oracle.consult(oracle.Chart(chart), loaded(*faces)) == entry
