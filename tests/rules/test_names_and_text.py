import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.rules import names, notation
from bot.rules.refusal import Refusal, UnknownName
from bot.rules.sheet import Item
from bot.views import text
from tests.support.tables import loaded

CAST = [Item(name=name) for name in ("Dan", "Daniel", "Zoë D’Arcy", "Old Tom", "Young Tom", "Sword, broken")]


@pytest.mark.parametrize(
    ("typed", "found"),
    [("DAN", "Dan"), ("dani", "Daniel"), ("zoe  d'arcy", "Zoë D’Arcy"), ("oldtom", "Old Tom"), ("arcy", "Zoë D’Arcy")],
)
def test_an_exact_name_wins_and_then_the_start_of_a_word(typed, found):
    assert names.find(typed, CAST, "item").name == found


@pytest.mark.parametrize(("typed", "offered"), [("tom", "Young Tom"), ("Danyel", "Daniel")])
def test_two_candidates_or_none_are_refused_with_the_near_ones(typed, offered):
    with pytest.raises(UnknownName) as refusal:
        names.find(typed, CAST, "item")
    assert offered in refusal.value.near


def test_a_name_with_a_comma_stays_whole_in_a_list():
    assert names.split("Dan, sword, broken,, Tom", CAST) == ["Dan", "sword, broken", "Tom"]


@pytest.mark.parametrize(
    ("typed", "faces", "total"),
    [("4D6kh3 + 1", (5, 2, 6, 3), 15), ("2d20kl1-1", (9, 4), 3), ("d%", (42,), 42), ("d4-d4", (1, 3), -2)],
)
def test_plain_dice(typed, faces, total):
    assert sum(each.total for each in notation.throw(notation.parse(typed), loaded(*faces))) == total


@pytest.mark.parametrize(
    "typed", ["", "7", "101d6", "60d6+60d6", "d1", "0d6", "2d6kh3", "2d6 1", "d6*2", "d" + "9" * 50]
)
def test_bad_dice_are_refused(typed):
    with pytest.raises(Refusal):
        notation.parse(typed)


@given(st.text("*_~`|<>@#-[]()\\:/ everyone1.\n"))
def test_escaped_text_reads_as_typed_and_leaves_no_markup(typed):
    escaped = text.escape(typed)
    assert re.sub(r"\\(.)|\u200b", lambda found: found[1] or "", escaped) == typed
    assert not re.search(r"[*_~`|<\[]|^[#>-]|@everyone|://", re.sub(r"\\.", "x", escaped), re.MULTILINE)


@given(st.text("ab \n😀\\", max_size=300))
def test_paging_loses_nothing_but_the_breaks(long):
    pages = text.pages(long, 40)
    assert all(text.length(page) <= 40 for page in pages)
    assert "".join("".join(pages).split()) == "".join(long.split())


def test_a_line_is_set_apart_from_the_list_or_quote_above_it():
    assert text.set_apart("- a\n- b\n**Head**\n> c\n-# d\ne") == "- a\n- b\n\n**Head**\n> c\n\n-# d\ne"


def test_a_chance_is_never_rounded_to_a_certainty():
    chances = (0, Fraction(1, 1296), Fraction(1, 8), Fraction(1295, 1296), 1)
    assert [text.percent(Fraction(each)) for each in chances] == ["0%", "under 1%", "13%", "over 99%", "100%"]
