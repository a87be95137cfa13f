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
        self.typed = typed
        self.near = near


class NotAllowed(Refusal):
    """The caller may not do that, whatever the sheets say. So its wording is safe to show about a secret one."""


class Missing(Refusal):
    """An option is needed and was not given. The caller is asked for it, and the action then runs again.

    With `choices`, each a (label, value), it is asked by a menu. Without, it is asked by a form, where `question` is
    the field's label and has 45 characters at most.
    """

    def __init__(self, question: str, option: str, choices: Sequence[tuple[str, str]] = (), hint: str = "") -> None:
        super().__init__(question)
        self.option = option
        self.choices = choices
        self.hint = hint
