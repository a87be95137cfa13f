"""Odds, and how the dice have fallen."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction

from bot.rules.game import Odds
from bot.views.card import Part, Title
from bot.views.modifiers import not_counted
from bot.views.text import bar, escape, lines, percent, small

_ODDS_BAR = 5
"""Short enough to leave a phone room for the words beside it."""


def odds(found: Odds) -> list[Part]:
    rows = [f"`{bar(chance, _ODDS_BAR)}` **{percent(chance)}** · {escape(label)}" for label, chance in found.chances]
    return [Title(found.title), *rows, small(escape(found.note)), small(not_counted(found.not_counted))]


def statistics(faces: Mapping[int, Counter[int]]) -> str:
    """`faces` counts each face of each size of die."""
    parts = []
    for sides, seen in sorted(faces.items()):
        total = seen.total()
        mean = sum(face * times for face, times in seen.items()) / total
        parts.append(f"**D{sides}** · {total} rolled · average {mean:.2f}, by chance {(sides + 1) / 2:g}")
        if sides <= 20:
            most = max(seen.values())
            for face in range(1, sides + 1):
                share = percent(Fraction(seen[face], total), 1)
                parts.append(f"`{face:>2} {bar(Fraction(seen[face], most))}` {seen[face]} · {share}")
            parts.append(small(f"Chance gives each face {percent(Fraction(1, sides), 1)} of the time."))
    return lines(*parts) or "No dice have been rolled in this campaign yet."
