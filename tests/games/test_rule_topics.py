"""`/rules` answers to the words that each book uses."""

import pytest

from bot.views.game import topics
from cogs.help import look_up

PAGES = {
    "simple-d6": {
        "Task resolution": ("Task Resolution", "Tasks", "DoS"),
        "XP": ("Character Progression",),
        "Items": ("Bags of Holding",),
        "Social combat": ("Instant Victory", "Flavor of Victory", "Evidence"),
        "Massive battles": ("Massive Battles", "Massed units"),
        "Super massive": ("Super Massive Battles", "Battle grids"),
        "House rules": ("Fate points", "True Grit", "true-grit", "Exploding Dice", "Instant Kill"),
        "Other optional": ("Spirit Shield", "Aura Shield", "Consumable Items"),
    },
    "axiom": {
        "Talents": ("Conviction", "Flaw", "Relationship"),
        "Extraordinary Powers": ("Power Level",),
        "Items": ("Equipment", "Depletion"),
        "NPC types": ("Shadow NPC", "Antagonist NPC"),
    },
    "atomic-d6-2024": {
        "Chances": ("Difficulty Dice", "Skill Rolls"),
        "Skills": ("Skills",),
        "Large battles": ("Large-Scale Battles",),
    },
    "atomic-d20": {"Spell failures": ("Critical Failures", "Spell Failures")},
}


@pytest.mark.parametrize(
    ("game", "title", "typed"),
    [(game, title, typed) for game, pages in PAGES.items() for title, terms in pages.items() for typed in terms],
)
def test_a_term_of_the_book_opens_its_page(game, title, typed):
    assert look_up(typed, topics(game, "rules")).name.startswith(title)
