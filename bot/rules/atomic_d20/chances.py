"""What `/odds` answers."""

from fractions import Fraction

from bot.rules.ask import Ask
from bot.rules.atomic_d20 import magic, planning
from bot.rules.atomic_d20.character import Character
from bot.rules.atomic_d20.maneuver import Plan, full_name
from bot.rules.atomic_d20.numbers import read_bonus, read_difficulty
from bot.rules.atomic_d20.odds import maneuver_chance, spell_chance
from bot.rules.campaign import Campaign
from bot.rules.game import Odds
from bot.rules.refusal import Refusal

_RUNGS = (5, 10, 15, 20, 25)


def of(campaign: Campaign, sheet: Character | None, ask: Ask) -> Odds:
    wanted = read_difficulty(ask.difficulty) if ask.difficulty else None
    planned = planning.plan_feat(sheet, ask) if sheet else _without_a_sheet(ask)
    paradox = magic.paradox_on(campaign, sheet, planned.name)
    rungs = _RUNGS if wanted is None else sorted({*_RUNGS, wanted})
    chances = [(f"{rung} ◀" if rung == wanted else str(rung), _chance(planned, rung, paradox)) for rung in rungs]
    note = "The chance to meet each difficulty."
    if planned.terms:
        note = f"The chance to meet each difficulty, with {', '.join(planned.terms)}."
    if planned.spell:
        note += f" It is a spell, and Paradox +{paradox} is counted." if paradox else " It is a spell."
    elif wanted is None:
        note += " Add a difficulty for a spell's chance."
    else:
        chances.append((f"{wanted} as a spell", spell_chance(planned.bonus, wanted + paradox)))
        if paradox:
            note += f" As a spell, Paradox +{paradox} is counted."
    title = filter(None, [sheet.name if sheet else "", planned.name, f"d20 {planned.bonus:+}"])
    return Odds(" · ".join(title), chances, note, planned.not_counted)


def _chance(planned: Plan, difficulty: int, paradox: int) -> Fraction:
    if planned.spell:
        return spell_chance(planned.bonus, difficulty + paradox)
    return maneuver_chance(planned.bonus, difficulty)


def _without_a_sheet(ask: Ask) -> Plan:
    if ask.using or ask.inspired:
        raise Refusal("There is no sheet to take that from. Add the character option, or give a bonus instead.")
    return Plan(full_name(ask.feat, ()) if ask.feat else "", extra=read_bonus(ask.bonus), malus=ask.malus)
