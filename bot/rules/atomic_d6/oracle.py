"""Chance for solo play: the book's tables, and a yes-or-no question."""

from dataclasses import dataclass
from enum import StrEnum

from bot.rules.atomic_d6.tiers import TECH_LEVELS
from bot.rules.clock import Span
from bot.rules.dice import Dice


def _grid(text: str) -> list[list[str]]:
    entries = [entry.strip() for entry in text.split(",")]
    return [entries[at : at + 6] for at in range(0, len(entries), 6)]


_MORTAL = _grid("""
    Fugitive, Wandering Outcast, Martial Artist, Architect of Flesh, Cage Fighter, Woodsman,
    Fraudster, Battle-Scarred Veteran, Traveling Performer, Merchant, Bounty Hunter, Chef,
    Dissident Scholar, Doctor, Monster Hunter, Mercenary, Illusionist, Freedom Fighter,
    Feral Warrior, Secret Agent, Quack, Pilgrim, Alchemist, Smuggler,
    Gambler, Craftsman, Shaman, Ace Pilot, War Priest, Treasure Hunter,
    Tourist, Mystic, Secret Society Initiate, Elementalist, Mob Associate, Burglar
""")
_DIVINE = _grid("""
    God of War and Conquest, Keeper of Forbidden Knowledge, Celestial Guardian of Balance,
        Titan of the Roaring Storms, The Unseen Hand of Fate, Weaver of Dreams and Nightmares,
    Primordial Chaos Given Form, Divine Judge of the Afterlife, Architect of Reality and Worlds,
        Eternal Warden of the Underworld, Herald of the End Times, Bringer of Cosmic Enlightenment,
    The Endless Wanderer, Patron of Heroes and Champions, The Whispering Shadow,
        The Cosmic Trickster, The Burning Phoenix of Rebirth, Shaper of Flesh and Mutation,
    Lord of the Wild Hunt, Keeper of the Celestial Forge, Master of Time’s Flow,
        God of Love and Betrayal, The Abyssal Watcher, Harbinger of the Starborn Age,
    Titan of the Shattered Sun, Shepherd of Lost Souls, The Relentless Lawbringer,
        The Ever-Hungering Maw, The Eternal Duelist, The Architect of Divine Machines,
    Guardian of the First Flame, The Thousand-Faced Deity, The Last Remnant of a Forgotten Pantheon,
        The Serpent That Encircles the World, The Cosmic Librarian, The God That Was Never Meant to Exist
""")


class Chart(StrEnum):
    MORTAL = "mortal concept"
    DIVINE = "divine concept"
    TIME = "time"
    TECH = "tech level"
    FALLEN = "fallen civilization"
    AI = "AI path"
    COSMIC = "cosmic conflict"


_ROWS = {
    Chart.MORTAL: _MORTAL,
    Chart.DIVINE: _DIVINE,
    Chart.TIME: [[span.value for span in Span]],
    Chart.TECH: [[f"T{level} {name}" for level, name in enumerate(TECH_LEVELS)]],
    Chart.FALLEN: [
        ["Cataclysmic Collapse", "Stagnation", "Technological Regression", "Cosmic Extinction", "Digital Ascension"]
    ],
    Chart.AI: [["Synthetic Ascension", "Hybrid Civilization", "AI Collapse", "AI as a Tool", "AI Dystopia"]],
    Chart.COSMIC: [
        ["Reality Wars", "The Collapse vs. Expansion Dilemma", "Time War", "The Energy War", "Post-Mortality Conflict"]
    ],
}


def consult(chart: Chart, dice: Dice) -> str:
    """The row's die comes first. A plain list takes one die with as many sides as it has entries."""
    rows = _ROWS[chart]
    row = rows[dice.roll(len(rows)) - 1] if len(rows) > 1 else rows[0]
    return row[dice.roll(len(row)) - 1]


class Likelihood(StrEnum):
    VERY_LIKELY = "very likely"
    LIKELY = "likely"
    EVEN = "even"
    UNLIKELY = "unlikely"
    VERY_UNLIKELY = "very unlikely"

    @property
    def needs(self) -> int:
        return list(Likelihood).index(self) + 2


@dataclass(frozen=True)
class Answer:
    odds: Likelihood
    face: int
    atomic: int

    @property
    def yes(self) -> bool:
        return self.face >= self.odds.needs


def ask(odds: Likelihood, dice: Dice) -> Answer:
    return Answer(odds, face=dice.roll(), atomic=dice.roll())
