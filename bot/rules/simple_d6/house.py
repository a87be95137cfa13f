"""The house rules, all off by default."""

from dataclasses import replace

from bot.rules.campaign import Campaign, HouseRule
from bot.rules.refusal import Refusal
from bot.rules.simple_d6.character import Character

_SWITCH = ("off", "on")

FATE = HouseRule("fate-points", "A Fate point turns a die into a 6, or brings back 2 HP", _SWITCH)
KARMA = HouseRule("karma", "A Karma point buys a die. Below 0, each attack on you deals 1 more", _SWITCH)
TRUE_GRIT = HouseRule("true-grit", "At 0 HP, a die strictly under your Def brings you back to 1", _SWITCH)
CRITICALS = HouseRule("criticals", "Each extra 6 adds 2 to the result", _SWITCH)
FATIGUE = HouseRule("fatigue", "All rolls are at -1 from half HP in any Aspect, and -2 at 1 HP", _SWITCH)
VITALITY = HouseRule("vitality", "HP can fall to minus its maximum. Further than that kills", _SWITCH)
TEAMWORK = HouseRule("teamwork", "Helpers lend dice, each worth +1 on a 6", _SWITCH)
EXPLODING = HouseRule("exploding-dice", "Each 6 is rolled again, and the new die's DoS is added", _SWITCH)

RULES = (FATE, KARMA, TRUE_GRIT, CRITICALS, FATIGUE, VITALITY, TEAMWORK, EXPLODING)


def on(campaign: Campaign, rule: HouseRule) -> bool:
    return campaign.rule(rule) == "on"


def require(campaign: Campaign, rule: HouseRule) -> None:
    if not on(campaign, rule):
        raise Refusal(f"The house rule {rule.name} is off in this campaign. A GM turns it on with /campaign rule.")


def spend_karma(campaign: Campaign, sheet: Character) -> Character:
    require(campaign, KARMA)
    if sheet.karma < 1:
        raise Refusal(f"{sheet.name} has no Karma to spend. A GM gives it with /sd6 karma.")
    return replace(sheet, karma=sheet.karma - 1)
