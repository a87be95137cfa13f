"""What goes into the table, and what comes out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bot.rules.refusal import Refusal
from bot.views.reply import Form, Reply


@dataclass(frozen=True, slots=True)
class Actor:
    id: int
    name: str
    manages_server: bool = False


@dataclass(frozen=True, slots=True)
class Place:
    server: int | None
    """None in a DM."""
    channel: int
    parent: int | None = None
    """The channel that a thread hangs from."""
    in_forum: bool = False
    can_post: bool = True
    """Whether the bot can post here unasked. It can answer an interaction anywhere."""


@dataclass(slots=True)
class Request:
    actor: Actor
    place: Place
    action: str
    args: Mapping[str, Any] = field(default_factory=dict)
    campaign: str | None = None
    """A control stays with the campaign that it was posted for."""
    claim: str = ""
    origin: int | None = None
    """The channel where a control's story began. It differs from `place` for one that went to a GM by DM."""
    form: Form | None = None
    """The form that was submitted, as it was filled in."""


@dataclass(slots=True)
class Outcome:
    answer: Reply | Form
    saved: bool = False
    """Something was rolled or changed, and is on disk."""
    spent: str = ""
    """The claim that was used up."""
    campaign: str = ""
    """Its name."""
    server: int | None = None
    """The campaign's, wherever the caller is."""
    gms: Sequence[int] = ()
    acted: Mapping[int, bool] = field(default_factory=dict)
    """Only those who have acted in the campaign may be sent a DM."""
    origin: int | None = None
    notice: Reply | None = None
    """Word to the GMs of a change that was made out of their sight."""
    refusal: Refusal | None = None
    campaign_id: str = ""
    plain: bool = False
    """The campaign has asked for no cards."""
