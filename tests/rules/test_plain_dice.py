from contextlib import suppress
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules.dice import Dice
from bot.rules.plain_sum import work
from bot.rules.plain_syntax import parse
from bot.rules.refusal import Refusal
from bot.views.plain import plain
from bot.views.plain_dice import rolled


def play(typed, faces):
    left = list(faces)
    dice = Dice(lambda sides: left.pop(0))
    rolls = [work(expression, dice) for expression in parse(typed)]
    assert not left
    return rolls


@pytest.mark.parametrize(
    ("typed", "faces", "totals"),
    [
        ("(2d6+1)*10", [4, 2], [70]),
        ("2d6+1*10", [4, 2], [16]),
        ("2d6x10", [4, 2], [60]),
        ("2d6 × 2 ÷ 5", [4, 2], [2]),
        ("(1d6-6)/2", [1], [-3]),
        ("1d8 + -2", [5], [3]),
        ("1d8--2", [5], [7]),
        ("-(1d8 + 3) [healing]", [7], [-10]),
        ("10-1d4-1d4", [1, 2], [7]),
        ("2d6–1", [5, 3], [7]),
        ("２ｄ６＋１", [5, 3], [9]),
        ("2 d 6", [5, 3], [8]),
        ("3D+1", [1, 2, 3], [7]),
        ("3d dodge", [1, 2, 3], [6]),
        ("2d fire", [1, 2], [3]),
        ("d%", [77], [77]),
        ("4d6d1", [1, 2, 3, 4], [9]),
        ("4d6 kh 3", [1, 2, 3, 4], [9]),
        ("4d6dh1dl1", [1, 2, 3, 6], [5]),
        ("4d6pl1", [1, 2, 3, 4], [9]),
        ("2d20kl", [9, 4], [4]),
        ("3d6 e6 k2 +4", [6, 1, 2, 5], [15]),
        ("2d6!", [6, 2, 6, 1], [15]),
        ("2d6 ie", [6, 2, 1], [9]),
        ("1d6e5", [6, 5, 1], [12]),
        ("1d6!=5", [6], [6]),
        ("1d6!>4", [5, 4], [9]),
        ("2d6!!kh1", [6, 5, 2], [8]),
        ("2d6!kh1", [6, 5, 2], [6]),
        ("2d6r1", [1, 5, 1, 3], [8]),
        ("2d6ro1", [1, 5, 1], [6]),
        ("2d6ro<3", [2, 3, 1], [4]),
        ("4d6r1kh3", [1, 2, 3, 4, 6], [13]),
        ("3d6mi2", [1, 1, 6], [10]),
        ("3d6min2max5", [1, 3, 6], [10]),
        ("4d10>=7", [7, 10, 2, 6], [2]),
        ("4d10≥7", [7, 10, 2, 6], [2]),
        ("4d10>7", [7, 10, 2, 6], [1]),
        ("4d10 t8 f1", [1, 1, 9, 2], [-1]),
        ("2d10 t8 ie10", [10, 1, 8], [2]),
        ("4dF+2", [3, 3, 2, 1], [3]),
        ("4df fight", [1, 1, 2, 1], [-3]),
        ("3 2d6", [1, 1, 2, 2, 6, 6], [2, 4, 12]),
        ("2#d20+1", [1, 9], [2, 10]),
        ("d20+5 to hit; 2d6 fire;", [10, 1, 2], [15, 3]),
        ("d20, 2d6", [10, 1, 2], [10, 3]),
        ("d20 # first; 2d6 # second", [10, 1, 2], [10, 3]),
        ("1d8 slashing + 1d6 fire + 2", [3, 4], [9]),
        ("3d6 [fire] + 1d4 [cold]", [1, 2, 3, 4], [10]),
        ("d20+5 adv", [3, 17], [22]),
        ("d20 dis +5", [3, 17], [8]),
    ],
)
def test_an_expression_comes_to_its_total(typed, faces, totals):
    assert [roll.total for roll in play(typed, faces)] == totals


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("1d20+3 climbing the 2nd wall", "climbing the 2nd wall"),
        ("1d20 # or 2d6+1; maybe", "or 2d6+1; maybe"),
        ("1d20 ! Hello there", "Hello there"),
        ("1d20 - dodge", "- dodge"),
        ("1d20 (stealth)", "(stealth)"),
        ("1d20 vs 15", "vs 15"),
        *((f"1d20+3 {words}", words) for words in ("dex", "dmg", "DC 15", "no advantage", "press the advantage")),
        ("1d20 drop the torch", "drop the torch"),
        *((f"1d20 {word}", word) for word in ("fire", "roll", "ride", "kick", "evade", "error", "mind", "été", "攻撃")),
    ],
)
def test_words_are_only_a_label(typed, label):
    (roll,) = play(typed, [20])
    assert roll.expression.label == label
    assert roll.total in (20, 23)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        *((typed, "can't read") for typed in ("", "2+2", "2d6 3", "2d6+", "(2d6", "2d6)", "2d6*1.5", "2d6^2", "2d6²")),
        *((typed, "can't read") for typed in ("2d6 1d8", "1d8 and 2d6", "4d6 keep 3", "4d6 drop lowest", "2d6 b1")),
        *((typed, "can't read") for typed in ("2d6!p", "(1d4)d6", "4dF.1", "2d6 plus 3", "(1d4, 3)kh1", "1d6+1,5")),
        ("4d6 drop lowest + 2", "can't read"),
        ("1d1!", "2 to 1000 sides"),
        ("1d6e1", "never end"),
        ("1d6r6", "never end"),
        ("1d2r1!", "never end"),
        ("10d1000r<1000", "over 300"),
        ("1d6/0", "zero"),
        ("1d6/(2-2)", "zero"),
        ("2d6>=7", "bracket"),
        ("1d20+1d4>=3", "bracket"),
        ("2d6 d8", "keep 1 to 2"),
        ("1d20 d4", "1d20\\+1d4"),
        ("3d6<=12", "bracket"),
        ("4d6k>3", "by rank"),
        ("1d20 minus two", "can't read"),
        ("1d20 adv dis", "both"),
        ("2d6r1r2", "repeats"),
        ("5d10f1", "target"),
        ("2d6 adv", "one die"),
        ("21 1d6", "1 to 20"),
        ("20 6d6", "too many dice"),
        ("(" * 11 + "d6" + ")" * 11, "deep"),
    ],
)
def test_what_could_be_misread_or_never_end_is_refused_before_a_die_falls(typed, cause):
    with pytest.raises(Refusal, match=cause):
        parse(typed)


@pytest.mark.parametrize(
    ("typed", "faces", "shown"),
    [
        ("1d20+5>=15", [10], "10 + 5 = **15** · **Success** (needs 15 or more)"),
        ("(2d6)<7", [3, 4], "**Failure** (needs 6 or less)"),
        ("-d20+5", [10], "no advantage"),
        ("d20+5 dis", [10, 2], "**7**"),
        *((f"1d20+5 {words}", [2, 10], "**15**") for words in ("Stealth (adv)", "adv, stealth", "with advantage.")),
        ("2d6r2", [1, 4, 5], "Re-rolls 2 or less"),
        ("4d10>=7", [7, 1, 1, 1], "1 success**"),
        ("2dF", [1, 3], "`[−]` `[+]`"),
    ],
)
def test_the_reply_says_how_it_was_read(typed, faces, shown):
    assert shown in plain(*rolled("Ana", play(typed, faces), None))


PIECES = [*"d!eErRkhltfFx+-*/()[]#;,<>=% 0126", "1d6", "2d20", "10", "min", "ro", " adv", " fire", "–", "６"]


@settings(max_examples=1000)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join), st.sampled_from(["", "2d6", "3 1d4"]))
def test_any_text_gives_a_reply_or_a_refusal(text, opening):
    random = Random(1)
    dice = Dice(lambda sides: random.randint(1, sides))
    with suppress(Refusal):
        assert " = **" in plain(*rolled("Ana", [work(each, dice) for each in parse(opening + text)], None))
