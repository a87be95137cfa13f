"""What is asked of a roll, read and weighed before any die is thrown."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.ask import Ask
from bot.rules.classic import modifiers, skills
from bot.rules.classic.chance import Chance, chance_called, chance_figures, read_chance
from bot.rules.classic.character import Character
from bot.rules.classic.purpose import Purpose, read_feat
from bot.rules.modifiers import Modifier, Weighed, weigh
from bot.rules.notation import dice_count
from bot.rules.refusal import Missing, Refusal

MAX_BONUS = 99


@dataclass(frozen=True)
class Terms:
    """All that moves a chance, whichever chance the GM gives."""

    purpose: Purpose
    label: skills.Label
    bonus: int
    malus: bool
    weighed: Weighed[int]
    earlier: int
    """Defences already made in this Beat, if this is another."""

    @property
    def rungs(self) -> int:
        """Apart from the drop for earlier defences."""
        rungs = self.bonus + sum(each.effect for each in self.weighed.counted)
        return rungs + modifiers.HINDRANCE if self.malus else rungs

    def moved(self, asked: Chance) -> Chance:
        """Everything is added up first, so only the sum stops at the ladder's end."""
        return asked.shifted(self.rungs - self.earlier)

    def reasons(self) -> list[str]:
        """In plain text, without what an opposing NPC keeps secret."""
        reasons = [modifiers.with_figure(each) for each in self.weighed.counted if not each.secret]
        if self.bonus > 0:
            reasons.append(f"bonus +{self.bonus}")
        if self.bonus < 0:
            reasons.append(f"penalty −{-self.bonus}")
        if self.malus:
            reasons.append("malus −1")
        return reasons


def read(sheet: Character | None, ask: Ask) -> tuple[Purpose, Ask]:
    """A shared command's ask, with `feat` cut down to the Skill. With no difficulty, `feat` may be the chance."""
    chance = None if ask.difficulty else _chance_in(sheet, ask.feat)
    if chance:
        return Purpose.ROLL, replace(ask, feat="", difficulty=chance.value)
    purpose, skill = read_feat(ask.feat)
    return purpose, replace(ask, feat=skill)


def _chance_in(sheet: Character | None, feat: str) -> Chance | None:
    """The start of a chance's name will do, unless it is also the start of a Skill's."""
    whole = chance_called(feat)
    if whole or any(names.starts_a_word(feat, name) for name, _ in skills.label_figures(sheet)):
        return whole
    fitting = [chance for chance in Chance if names.starts_a_word(feat, chance)]
    return fitting[0] if len(fitting) == 1 else None


def chance_of(ask: Ask, question: str = "What chance does the GM give?") -> Chance:
    """The game has no default: the GM names every chance."""
    if not ask.difficulty:
        choices = [(f"{name}{names.FIGURE}{figure}", name) for name, figure in chance_figures()]
        raise Missing(question, "difficulty", choices)
    return read_chance(ask.difficulty)


def read_bonus(typed: str | None) -> int:
    rungs = dice_count(typed) if typed else 0
    if rungs is None or abs(rungs) > MAX_BONUS:
        raise Refusal("In this game a bonus is a number of rungs up or down, such as +1 or -2.")
    return rungs


def settle(
    sheet: Character | None,
    ask: Ask,
    purpose: Purpose = Purpose.ROLL,
    opposing: Sequence[Modifier[int]] = (),
    *,
    secrets: bool = False,
) -> Terms:
    """`ask.feat` is the Skill. With `secrets`, as for a GM, `using` can name what an opposing NPC has."""
    label = skills.label(sheet, ask.feat)
    own = modifiers.bearing(sheet, purpose, label.name) if sheet else []
    weighed = weigh([*own, *opposing], ask.using, secrets=secrets)
    earlier = sheet.defences if sheet and purpose is Purpose.DEFEND else 0
    return Terms(purpose, label, read_bonus(ask.bonus), ask.malus, weighed, earlier)
