"""The options that every game uses. They are defined in `bot.play.options`, and can be imported from either."""

from bot.play.options import (
    MAX_LIST,
    MAX_NOTE,
    Description,
    Hidden,
    NewName,
    Note,
    Several,
    Suggest,
    Who,
    from_sheet,
    known_characters,
    my_characters,
    plain,
    readable_characters,
)

__all__ = [
    "MAX_LIST", "MAX_NOTE", "Description", "Hidden", "NewName", "Note", "Several", "Suggest", "Who", "from_sheet",
    "known_characters", "my_characters", "plain", "readable_characters",
]  # fmt: skip
