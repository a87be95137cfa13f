"""Reading a submitted form."""

import inspect
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bot.rules.refusal import Refusal
from bot.table.actions import Action
from bot.views.reply import Box, Form


def field_id(form: Form, at: int) -> str:
    option = form.boxes[at].option
    repeated = any(box.option == option for box in form.boxes[:at])
    return f"{option}:{at}" if repeated else option


def filled_in(form: Form, sent: Mapping[str, Any]) -> Form:
    """The form as it was submitted, so that it can be reopened."""
    return replace(form, boxes=[_filled(box, sent.get(field_id(form, at))) for at, box in enumerate(form.boxes)])


def _filled(box: Box, sent: Any) -> Box:
    if box.kind == "text":
        return replace(box, value=sent or "")
    if box.kind == "tick":
        return replace(box, picked=["yes" if sent else "no"])
    positions = sent if isinstance(sent, list) else [sent]
    if box.kind == "file":
        return replace(box, picked=[key for key in positions if key])
    return replace(box, picked=[box.choices[int(at)][1] for at in positions if at is not None])


def answers(form: Form) -> dict[str, str]:
    """By option. A file is left to whoever can download it."""
    lists = {box.option for box in form.boxes if box.kind == "many"}
    found: dict[str, str] = {}
    for box in form.boxes:
        answer = box.value if box.kind == "text" else ", ".join(box.picked)
        if box.kind == "file" or not answer.strip():
            continue
        adds = box.option in lists and box.option in found
        found[box.option] = f"{found[box.option]}, {answer}" if adds else answer
    return {box.option: box.empty for box in form.boxes if box.empty} | found


def require_answers(form: Form, action: Action, args: Mapping[str, Any]) -> None:
    """Where either of two fields will do, Discord requires neither."""
    for box in form.boxes:
        if box.option not in args and action.parameters[box.option].default is inspect.Parameter.empty:
            raise Refusal(f"The form needs an answer for “{box.label}”.")
