"""The house rules."""

from bot.rules.atomic_d6.tiers import MAX_TECH
from bot.rules.campaign import HouseRule

BIG_POOLS = HouseRule("big-pools", "Dice past ten: a flat success each, or rolled too", ("flat", "roll-all"))
PREPARED = HouseRule("prepared", "What a spell earns by being in the grimoire", (".1", "0", ".2"))
NO_MANA = HouseRule("no-mana", "Casting with no Mana: a Bane hits twice, or no casting", ("overdraw", "forbid"))
TECH_LEVEL = HouseRule("tech-level", "The Tech Level that new characters start with", ("2",), MAX_TECH)
