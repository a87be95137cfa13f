"""Suggestions' labels, which Discord sends in place of their values once a command has been edited or pasted."""

from collections.abc import Mapping

from bot.rules.names import FIGURE
from bot.views.text import clip, length

LIMIT = 100
_FIGURE_LIMIT = 60
_CLIPPED = "…"


def label(name: str, figure: str) -> str:
    if not figure:
        return clip(name, LIMIT)
    ending = FIGURE + clip(figure, _FIGURE_LIMIT)
    return clip(name, LIMIT - length(ending)) + ending


def value(name: str) -> str:
    """A clipped name still matches, as the start of the whole one."""
    return clip(name, LIMIT).removesuffix(_CLIPPED)


def may_be_label(typed: object) -> bool:
    return isinstance(typed, str) and (FIGURE in typed or typed.endswith(_CLIPPED))


def strip(typed: str, figures: Mapping[str, str], *, many: bool) -> str:
    """What was meant by a label, or by a list of them. `figures` holds what the option suggests, by name."""
    if not many:
        labelled = {label(name, figure): name for name, figure in figures.items()}
        return labelled.get(typed) or _name_in(typed, figures)
    names = []
    while FIGURE in typed:
        earlier, _, last = typed.partition(FIGURE)
        name = _name_in(typed[earlier.rfind(",") + 1 :].lstrip(), figures)
        if FIGURE in name:
            earlier = earlier[: earlier.rfind(",") + 1] + name
            last = typed.partition(name)[2].removeprefix(FIGURE)
        names.append(earlier.strip())
        typed = _after_figure(last, figures)
    return ", ".join([*names, typed.strip()] if typed else names)


def _name_in(typed: str, figures: Mapping[str, str]) -> str:
    """The name that `typed` opens with. One that is on a sheet may itself look like a label."""
    known = [name for name in figures if FIGURE in name and typed.startswith(name)]
    if known:
        return max(known, key=len)
    return typed.partition(FIGURE)[0].removesuffix(_CLIPPED) if FIGURE in typed else typed


def _after_figure(text: str, figures: Mapping[str, str]) -> str:
    """The rest of a list. A figure can hold commas of its own, as a Concept does."""
    shown = (clip(figure, _FIGURE_LIMIT) for figure in figures.values())
    fitting = [figure for figure in shown if f"{text},".startswith(f"{figure},")]
    return text.removeprefix(max(fitting, key=len, default="")).partition(",")[2]
