from bot.rules.axiom.character import Character, Condition, Health
from bot.rules.axiom.reroll import Standing, reroll
from bot.rules.campaign import Campaign
from bot.rules.dice import Dice
from bot.rules.sheet import Kind
from bot.rules.values import load

HERO, FOE = "#0000000001", "#0000000002"
PINNED = {"name": "Pinned", "positive": False, "lasts": None, "evident": True}
UNHURT = {"strain": 0, "scars": 0, "incapacitated": False, "removed": False, "conditions": []}
POSTED = {
    "attempt": {
        "sheet": HERO,
        "title": "Attack · Body against Troll",
        "pool": {"modifiers": [{"amount": -2, "source": "Troll's Body", "cover": "Troll"}], "circumstances": []},
        "effect": "Attack",
        "target": FOE,
        "condition": PINNED,
    },
    "mark": "",
    "faces": [5, 5],
    "changes": [{"sheet": FOE, "before": UNHURT, "after": UNHURT | {"conditions": [PINNED]}}],
    "scars": {},
    "uses": [],
}


def test_a_reroll_stored_without_the_newer_fields_still_takes_back_its_hit():
    pinned = Health(conditions=(Condition(name="Pinned", evident=True),))
    campaign = Campaign("", "axiom").having(
        Character(id=HERO, name="Isolde", owner=1), Character(id=FOE, name="Troll", kind=Kind.NPC, health=pinned)
    )
    outcome = reroll(campaign, load(Standing, POSTED), Dice(lambda _: 3))
    assert outcome.roll.total == 4
    assert outcome.attempt.pool.has_secrets
    assert outcome.campaign.get(FOE, Character).health == Health()
