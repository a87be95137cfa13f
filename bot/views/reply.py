"""What a command answers with: text, who sees it, and the controls that offer the next step."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, Literal

from bot.rules.campaign import Campaign
from bot.rules.order import Order
from bot.rules.sheet import Sheet
from bot.views.text import bold, dots, escape, lines


class Audience(Enum):
    PUBLIC = auto()
    PRIVATE = auto()
    """The caller alone. If it is a roll or a change, the log keeps it for GMs."""
    HIDDEN = auto()
    """The caller, and each GM by DM."""
    BY_DM = auto()
    """The caller by DM, or privately in place when DMs are closed."""


@dataclass(frozen=True, kw_only=True)
class Wired:
    """Filled in by the table before a control is posted."""

    custom_id: str = ""
    claim: str = ""
    """The token that using the control spends."""


@dataclass(frozen=True)
class Button(Wired):
    """Runs `action` with `args`. An action is a command ("rest eat") or a function marked `@action`.

    A posted button outlives releases, so an action's name and parameters are as fixed as a command's.
    """

    label: str
    action: str
    args: Mapping[str, Any] = field(default_factory=dict)
    style: Literal["primary", "secondary", "success", "danger"] = "secondary"
    group: str = ""
    """Controls of one group are alternatives: using one uses them all up, in the reply and its aside alike."""
    repeat: bool = False
    """Otherwise it acts once."""
    secret: bool = False
    """Its `args` stay in the database. Anyone who can see a button can read its `custom_id`."""
    type: Literal["button"] = "button"


@dataclass(frozen=True)
class Menu(Wired):
    """As a button, with the chosen entry's value passed as the parameter `option`. It pages itself past 25."""

    label: str
    action: str
    option: str
    entries: Sequence[tuple[str, str]]
    """(label, value)"""
    args: Mapping[str, Any] = field(default_factory=dict)
    group: str = ""
    repeat: bool = False
    type: Literal["menu"] = "menu"


@dataclass(frozen=True)
class Box:
    """A text field of a form. What is typed in it is passed as the parameter `option`, unless it is empty."""

    option: str
    label: str
    value: str = ""
    required: bool = True
    long: bool = False
    hint: str = ""
    limit: int = 200


@dataclass(frozen=True)
class Form(Wired):
    """An answer that asks for more. Submitting it runs `action`. A refused one can be reopened as it was typed."""

    label: str
    action: str
    boxes: Sequence[Box]
    args: Mapping[str, Any] = field(default_factory=dict)
    type: Literal["form"] = "form"


Control = Button | Menu


@dataclass(frozen=True)
class File:
    name: str
    content: bytes


@dataclass(frozen=True, slots=True)
class Reply:
    """Text too long for a message is split, or sent as a file: a view never cuts it."""

    text: str
    controls: Sequence[Control] = ()
    audience: Audience = Audience.PUBLIC
    aside: "Reply | None" = None
    """For GMs only: in place if the caller is one, else by DM."""
    after: "Reply | None" = None
    """A second public message. An edit pings nobody, so a reply that updates its message pings with this."""
    whispers: Sequence[tuple[int, str]] = ()
    """(user, text), by DM."""
    ping: int | None = None
    """The one person whose mention in `text` notifies them: whoever play waits on."""
    file: File | None = None
    update: bool = False
    """Take the place of the message whose control was used, if the same people can see that."""
    log: bool | str = False
    """Rolls and changes are always logged. True logs this too, and a string is logged in place of `text`."""

    def plus(self, text: str, *controls: Control) -> "Reply":
        return replace(self, text=lines(self.text, text), controls=[*self.controls, *controls])

    def shows(self, campaign: Campaign, looked_up: set[str]) -> list[str]:
        on_show = looked_up.union(fighter.sheet for fighter in campaign.record(Order).fighters)
        unheard = [s for s in map(campaign.sheets.get, on_show) if s and not campaign.is_known(s)]
        text = lines(self.text, self.after.text if self.after else "")
        return [sheet.id for sheet in unheard if escape(sheet.name) in text]


def private(text: str, controls: Sequence[Control] = (), file: File | None = None) -> Reply:
    return Reply(text, controls, Audience.PRIVATE, file=file)


def seen_by(*, hidden: bool) -> Audience:
    """The audience of a roll with a `hidden` option."""
    return Audience.HIDDEN if hidden else Audience.PUBLIC


def about(campaign: Campaign, sheet: Sheet, text: str, controls: Sequence[Control] = ()) -> Reply:
    """Announce an edit to a sheet: in public, or privately when the sheet is the GM's."""
    return Reply(text, controls, Audience.PRIVATE if campaign.is_secret(sheet) else Audience.PUBLIC)


class Telling:
    """Builds a public reply in which whatever belongs to a GM's sheet goes to the GM instead."""

    def __init__(self, campaign: Campaign) -> None:
        self.campaign = campaign
        self._open: tuple[list[str | None], list[Control]] = ([], [])
        self._secret: tuple[list[str | None], list[Control]] = ([], [])
        self._ping: int | None = None
        self._shown: set[str] = set()

    def say(self, *text: str | None, controls: Iterable[Control] = ()) -> None:
        """For everyone: names, dice and verdicts."""
        self._open[0].extend(text)
        self._open[1].extend(controls)

    def confide(self, *text: str | None, controls: Iterable[Control] = ()) -> None:
        """For the GM."""
        self._secret[0].extend(text)
        self._secret[1].extend(controls)

    def detail(self, sheet: Sheet, *text: str | None, controls: Iterable[Control] = ()) -> None:
        """A sheet's tracks, traits and menus: for everyone, unless the sheet is the GM's."""
        (self.confide if self.campaign.is_secret(sheet) else self.say)(*text, controls=controls)

    def status(self, sheet: Sheet, tracks: str) -> None:
        """A sheet's tracks, under a line that has named it. The GM's copy stands alone, so it gets the name again."""
        self.detail(sheet, dots(bold(sheet.name) * self.campaign.is_secret(sheet), tracks))

    def event(self, sheet: Sheet, *text: str | None) -> None:
        """Something that befalls a sheet: for everyone, unless the players have yet to hear of that sheet."""
        (self.say if self.campaign.is_known(sheet) or sheet.id in self._shown else self.confide)(*text)

    def show(self, sheet: Sheet) -> None:
        """Note that this reply brings a sheet before the players."""
        self._shown.add(sheet.id)

    def wait_for(self, sheet: Sheet) -> str:
        """Ping whoever decides for a sheet. Returns their mention, for the text."""
        self._ping = self.campaign.player_of(sheet) or next(iter(self.campaign.gms), None)
        return f"<@{self._ping}>" if self._ping else "GM"

    def reply(self, *, hidden: bool = False, log: bool | str = False) -> Reply:
        text, secret = lines(*self._open[0]), lines(*self._secret[0])
        aside = private(secret or "For the GM:", self._secret[1]) if secret or self._secret[1] else None
        if aside and not text:
            return Reply(aside.text, aside.controls, Audience.PRIVATE, log=log)
        return Reply(text, self._open[1], seen_by(hidden=hidden), aside, ping=self._ping, log=log)
