"""Strategies for the layouts of the 2024 edition and Atomic D20: text that could pass for structure, and damage."""

from hypothesis import strategies as st

from bot.rules import names
from bot.rules.sheet import Item
from bot.rules.values import one_line

PIECES = [
    *'*_`|#\\-=<>[]():;&?♡🫁★×.," 1xé💀',
    *("**", "* ", "```", "---", " - ", " (+1)", " +2", " 2", " x3", "2/3", "<!--", "-->", "&#65;", "• ", "1. ", "none"),
    *("Skills", "Details", "Notes", "Saves", "Armor", "Name: ", "Stamina", "Wounds: ", "Magic", "Attack", "Rope"),
    *(
        " (spell)",
        " (Major)",
        " (hinders all)",
        " (set by a GM)",
        "Minor Wound (Head)",
        "999999999999",
        "a b c d e f g ",
    ),
]
line = st.lists(st.sampled_from(PIECES), max_size=4).map("".join)
name = line.filter(lambda text: names.key(one_line(text)))
text = st.lists(line, max_size=3).map("\n".join)
few = st.lists(name, max_size=2).map(tuple)


def entries(cls, most=3, **fields):
    built = st.builds(cls, name=name, **fields)
    return st.lists(built, max_size=most, unique_by=lambda entry: names.key(entry.name)).map(tuple)


figure = st.sampled_from(["", "+1", "-2", "+0", "+.2", "+999"])
items = entries(Item, description=text, count=st.integers(1, 3), bonus=figure, helps=few, when=line)


@st.composite
def damaged(draw, *sheets):
    source = draw(st.sampled_from(sheets))
    for _ in range(draw(st.integers(1, 6))):
        at = draw(st.integers(0, len(source)))
        source = source[:at] + draw(text) + source[at + draw(st.integers(0, 30)) :]
    return source
