"""What is asked of a roll, in any game: the options as they were typed. Each game reads them in its own terms."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.refusal import Refusal

_TRAILING_BONUS = re.compile(r"(.*?)[\s,]*(?<![^\s,])([-+−–]\s?(?:\d+(?:[dD]6?)?(?:\.\d)?|\.\d))")


@dataclass(frozen=True, slots=True)
class Ask:
    """It is stored with posted controls, so a new field needs a default."""

    feat: str = ""
    difficulty: str | None = None
    bonus: str | None = None
    malus: bool = False
    relation: str | None = None
    using: str | None = None
    """Modifiers to count, with commas between."""
    inspired: bool = False
    financial: bool = False
    note: str | None = None
    hidden: bool = False
    called: bool = False
    """The GM named the trait for several characters, so one who lacks it rolls without it."""
    secret: bool = False
    """The difficulty and the verdict go to the GM alone."""
    unseen: bool = False
    """The player never learns of the roll, so it offers them nothing and costs them nothing."""

    def with_trailing_bonus(self, known: Callable[[], Iterable[str]]) -> "Ask":
        """Read "Dodge +1" as Dodge with a bonus, unless something on a sheet is called that."""
        found = _TRAILING_BONUS.fullmatch(self.feat)
        if not found or not found[1]:
            return self
        last = self.feat.rpartition(",")[2]
        if any(names.key(name) in (names.key(self.feat), names.key(last)) for name in known()):
            return self
        if self.bonus:
            raise Refusal(f"That gives two bonuses, {found[2]} and {self.bonus}. Add them up in the bonus option.")
        return replace(self, feat=found[1], bonus=found[2])
