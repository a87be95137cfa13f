"""What a roll is for, and how a `feat` option says so."""

import re
from enum import StrEnum

_OPENING = re.compile(r"(?ai)(attack|defen[cs]e|defend|skirmish|reaction)(?:(?:\s+with\s|\s*[,:])\s*(.*))?")


class Purpose(StrEnum):
    """The values are stored with posted buttons."""

    ROLL = "roll"
    ATTACK = "attack"
    DEFEND = "defend"
    SKIRMISH = "skirmish"
    REACT = "reaction"

    @property
    def noun(self) -> str:
        """Empty for a plain Skill Roll, which goes by its Skill alone."""
        return _NOUNS.get(self, "")


_NOUNS = {Purpose.ATTACK: "Attack", Purpose.DEFEND: "Defence", Purpose.SKIRMISH: "Skirmish", Purpose.REACT: "Reaction"}


def read_feat(feat: str) -> tuple[Purpose, str]:
    """The purpose and the Skill in "Defence with Parry". Any other words are a Skill."""
    found = _OPENING.fullmatch(feat)
    if not found:
        return Purpose.ROLL, feat
    word = found[1].lower()
    purpose = Purpose.DEFEND if word.startswith("defen") else Purpose(word)
    return purpose, found[2] or ""


def as_feat(purpose: Purpose, skill: str | None) -> str:
    """What `read_feat` reads back."""
    return " with ".join(filter(None, (purpose.noun, skill)))
