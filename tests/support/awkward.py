"""Strategies for text that could pass for a sheet's structure."""

from hypothesis import strategies as st

from bot.rules import names
from bot.rules.sheet import Item
from bot.rules.values import one_line

_ANY_GAME = [
    *"*_`|#\\-=~<>[](){}:;&?♡×.,\"' 1xé💀",
    *("**", "```", "---", " - ", "(4)", " ×2", "<!--", "-->", "&#65;", "â™¡", "• ", "1. ", "999", "-7", "/0", "²"),
    *("Details", "Items", "Notes", "Name: ", "Wealth: 3", "none", " (+1)", " +2", " x3", "2/3", "a b c d e f g "),
]


class Awkward:
    def __init__(self, *words):
        self.line = st.lists(st.sampled_from([*_ANY_GAME, *words]), max_size=4).map("".join)
        self.name = self.line.filter(lambda text: names.key(one_line(text)))
        self.text = st.lists(self.line, max_size=3).map("\n".join)
        self.few = st.lists(self.name, max_size=2).map(tuple)
        figure = st.sampled_from(["", "+1", "-2", "+0", "+.2", "+999"])
        self.items = self.entries(
            Item, description=self.text, count=st.integers(1, 3), bonus=figure, helps=self.few, when=self.line
        )

    def entries(self, cls, least=0, limit=3, **fields):
        built = st.builds(cls, name=self.name, **fields)
        return st.lists(built, min_size=least, max_size=limit, unique_by=lambda each: names.key(each.name)).map(tuple)

    def damaged(self, *sheets):
        @st.composite
        def damage(draw):
            source = draw(st.sampled_from(sheets))
            for _ in range(draw(st.integers(1, 6))):
                at = draw(st.integers(0, len(source)))
                source = source[:at] + draw(self.text) + source[at + draw(st.integers(0, 30)) :]
            return source

        return damage()
