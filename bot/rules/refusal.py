"""Saying no. A refusal reaches its caller privately, and nothing is rolled or changed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Way:
    """A way out of a refusal, shown as a button. With no `action`, the refused one runs again with `args` added."""

    label: str
    args: Mapping[str, object] = field(default_factory=dict)
    action: str | None = None


class Refusal(Exception):
    """Why not, and what to do next, in plain text. It is escaped whole, and each /command in it becomes a link."""

    def __init__(self, message: str, *ways: Way) -> None:
        super().__init__(message)
        self.ways = ways


class UnknownName(Refusal):
    """A name that fits nothing, or several things. Each near name becomes a button that tries again with it."""

    def __init__(self, message: str, typed: str, near: Sequence[str], *ways: Way) -> None:
        super().__init__(message, *ways)
        self.typed, self.near = typed, near


class NotAllowed(Refusal):
    """The caller may not do that, whatever the sheets say. So its wording is safe to show about a secret one."""
