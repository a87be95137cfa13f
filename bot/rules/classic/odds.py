"""What `/odds` shows: the whole ladder, or the six outcomes of one chance."""

from fractions import Fraction

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.classic.chance import Chance, Twist, chance_figures, in_percent, outcome_name, read_chance
from bot.rules.classic.character import Character
from bot.rules.classic.combat import UNDETECTED
from bot.rules.classic.terms import Terms, read, settle
from bot.rules.game import Odds

__all__ = ["answer", "chance_figures", "in_percent", "outcomes"]

_TWIST = Fraction(1, 3)


def outcomes(chance: Chance) -> list[tuple[str, Fraction]]:
    return [
        (outcome_name(succeeded, twist), (chance.odds if succeeded else 1 - chance.odds) * _TWIST)
        for succeeded in (True, False)
        for twist in (Twist.BOON, None, Twist.BANE)
    ]


def answer(
    sheet: Character | None,
    feat: str | None,
    bonus: str | None,
    difficulty: str | None,
    *,
    malus: bool = False,
    using: str | None = None,
) -> Odds:
    """Either `feat` or `difficulty` may be the chance. With neither, a `bonus` moves Middling."""
    if names.key(feat or "") == names.key(UNDETECTED):
        return Odds(UNDETECTED, [("Ahead of the NPCs", Fraction(1))], "An ambush needs no reaction roll.")
    purpose, ask = read(sheet, Ask(feat or "", difficulty, bonus, malus, using=using))
    terms = settle(sheet, ask, purpose)
    if ask.difficulty:
        return _one_chance(terms, read_chance(ask.difficulty))
    return _one_chance(terms, Chance.MIDDLING) if bonus else _ladder(terms)


def _one_chance(terms: Terms, asked: Chance) -> Odds:
    chance = terms.moved(asked)
    title = _title(terms, f"{chance} · {chance.in_dice} · {in_percent(chance)} chance")
    notes = _notes(terms)
    if chance is not asked:
        notes.append(f"It began at {asked}.")
    notes.append(f"That is {_one_in(chance.odds)}, whatever the Atomic D6 shows.")
    rows = [(name.replace(" with a ", ", "), share) for name, share in outcomes(chance)]
    return Odds(title, rows, " ".join(notes), terms.weighed.not_counted)


def _ladder(terms: Terms) -> Odds:
    rows = []
    for asked in Chance:
        chance = terms.moved(asked)
        name = f"{asked} · {chance.dice}D6" if chance is asked else f"{asked} → {chance}"
        rows.append((name, chance.odds))
    note = " ".join(
        [
            *_notes(terms),
            "Keep the highest die above Middling, and the lowest below. Name a chance to see its six outcomes.",
        ]
    )
    return Odds(_title(terms, "The nine chances"), rows, note, terms.weighed.not_counted)


def _title(terms: Terms, ending: str) -> str:
    return " · ".join(filter(None, (terms.purpose.noun, terms.label.name, ending)))


def _notes(terms: Terms) -> list[str]:
    notes = ["Stars add no dice."] if terms.label.name else []
    reasons = terms.reasons()
    if terms.earlier:
        reasons.append(f"earlier defences −{terms.earlier}")
    if reasons:
        notes.append(f"Counted: {', '.join(reasons)}.")
    return notes


def _one_in(odds: Fraction) -> str:
    return f"{odds.numerator} in {odds.denominator}"
