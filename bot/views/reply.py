"""What a command answers with: text, who sees it, and the controls that offer the next step."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, Literal

from bot.rules.campaign import Campaign
from bot.rules.sheet import Sheet
from bot.views.card import Part, Piece, Row, first_title, row, titles
from bot.views.plain import plain, worded
from bot.views.text import bold, lines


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
    """A field of a form. What is typed or picked in it is passed as the parameter `option`, unless it is empty.

    A second box for the same option takes what the first does not list. It adds to a list, and overrules one pick.
    """

    option: str
    label: str
    value: str = ""
    required: bool = True
    long: bool = False
    hint: str = ""
    limit: int = 200
    kind: Literal["text", "one", "many", "tick", "file"] = "text"
    """`many` passes a list with commas, `tick` passes "yes" or "no", and `file` an `Upload`."""
    choices: Sequence[tuple[str, str]] = ()
    """(label, value), 25 at most, for `one` and `many`."""
    picked: Sequence[str] = ()
    """The values that are picked when it opens. For a `tick`, "yes"."""
    empty: str = ""
    """What is passed if it is left empty, such as the "none" that clears a list."""


@dataclass(frozen=True)
class Form(Wired):
    """An answer that asks for more. Submitting it runs `action`. A refused one can be reopened as it was typed."""

    label: str
    action: str
    boxes: Sequence[Box]
    args: Mapping[str, Any] = field(default_factory=dict)
    type: Literal["form"] = "form"


Control = Button | Menu


def fit(controls: Sequence[Control], *, roomy: bool) -> bool:
    """A row holds one menu or five buttons. Plain text has five rows, and a card 40 components, less 8 of its own."""
    shown = [control for control in controls if isinstance(control, Button) or control.entries]
    buttons = sum(isinstance(control, Button) for control in shown)
    rows = len(shown) - buttons + math.ceil(buttons / 5)
    return rows + len(shown) <= 32 if roomy else rows <= 5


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
    parts: Sequence[Part] = ()
    """What `text` words, if the reply is a result and not a notice. Make such a one with `told`, or a `Telling`."""
    shows: Collection[str] = ()
    """The ids of the sheets that it brings before the players, if it is public."""
    live: bool = False
    """It is the party's board, which is redrawn as the campaign changes."""
    panel: bool = False
    """It is someone's private panel, whose controls need not last."""
    concerns: Sheet | None = None
    """Whom it is about, where it has no title to say so."""

    @property
    def face(self) -> Sheet | None:
        """Whose portrait its card shows."""
        first = first_title(self.parts)
        if first is None:
            return self.concerns
        return first.who if isinstance(first.who, Sheet) else None

    def plus(self, *parts: Part | None, controls: Sequence[Control] = ()) -> "Reply":
        """The same reply, with more at its end."""
        more = [part for part in parts if part]
        every = _as_card([*(self.parts or [self.text]), *more])
        return replace(self, text=lines(self.text, plain(*more)), parts=every, controls=[*self.controls, *controls])

    def subjects(self) -> Iterator[Sheet]:
        """The sheets that have a title in it."""
        yield from (title.who for title in titles(self.parts) if isinstance(title.who, Sheet))

    def under(self, heading: str) -> "Reply":
        return replace(self, text=lines(heading, self.text), parts=self.parts and [heading, *self.parts])


def _as_card(parts: Sequence[Part]) -> Sequence[Part]:
    """Text alone is a notice, and no card."""
    return () if all(isinstance(part, str) for part in parts) else parts


def _titled(parts: Sequence[Part]) -> set[str]:
    return {title.who.id for title in titles(parts) if isinstance(title.who, Sheet)}


def told(*parts: Part | None, controls: Sequence[Control] = (), audience: Audience = Audience.PUBLIC) -> Reply:
    kept = [part for part in parts if part]
    return Reply(plain(*kept), controls, audience, parts=_as_card(kept), shows=_titled(kept))


PLAY = Button("Play", "play", repeat=True)


def opens(label: str, form: Form) -> Button:
    return Button(label, "controls.form", {"form": form}, repeat=True)


def private(text: str, controls: Sequence[Control] = (), file: File | None = None) -> Reply:
    return Reply(text, controls, Audience.PRIVATE, file=file)


def seen_by(*, hidden: bool) -> Audience:
    """The audience of a roll with a `hidden` option."""
    return Audience.HIDDEN if hidden else Audience.PUBLIC


def about(campaign: Campaign, sheet: Sheet, text: Part | Sequence[Part], controls: Sequence[Control] = ()) -> Reply:
    """Announce an edit to a sheet: in public, or privately when the sheet is the GM's."""
    parts = text if isinstance(text, list | tuple) else [text]
    return told(*parts, controls=controls, audience=Audience.PRIVATE if campaign.is_secret(sheet) else Audience.PUBLIC)


@dataclass(slots=True)
class _Draft:
    parts: list[Part] = field(default_factory=list)
    controls: list[Control] = field(default_factory=list)

    def add(self, parts: Iterable[Part | None], controls: Iterable[Control]) -> None:
        self.parts.extend(part for part in parts if part)
        self.controls.extend(controls)


class Telling:
    """Builds a public reply in which whatever belongs to a GM's sheet goes to the GM instead."""

    def __init__(self, campaign: Campaign) -> None:
        self.campaign = campaign
        self._open = _Draft()
        self._secret = _Draft()
        self._ping: int | None = None
        self._shown: set[str] = set()
        self._befallen: dict[str, Sheet] = {}

    def say(self, *text: Part | None, controls: Iterable[Control] = ()) -> None:
        """For everyone: names, dice and verdicts."""
        self._open.add(text, controls)

    def confide(self, *text: Part | None, controls: Iterable[Control] = ()) -> None:
        """For the GM."""
        self._secret.add(text, controls)

    def detail(self, sheet: Sheet, *text: Part | None, controls: Iterable[Control] = ()) -> None:
        """A sheet's tracks, traits and menus: for everyone, unless the sheet is the GM's."""
        if self.campaign.is_secret(sheet):
            self._secret.add(text, controls)
        else:
            self._open.add(text, controls)
            self._befallen[sheet.id] = sheet

    def status(self, sheet: Sheet, tracks: Piece | Row) -> None:
        """A sheet's tracks, under a line that has named it. The GM's copy stands alone, so it gets the name again."""
        if self.campaign.is_secret(sheet):
            self.confide(row(bold(sheet.name), tracks))
        else:
            self.say(tracks)

    def event(self, sheet: Sheet, *text: Part | None) -> None:
        """Something that befalls a sheet: for everyone, unless the players have yet to hear of that sheet."""
        heard = self.campaign.is_known(sheet) or sheet.id in self._shown or sheet.id in _titled(self._open.parts)
        draft = self._open if heard else self._secret
        draft.add(text, ())
        if heard:
            self._befallen[sheet.id] = sheet

    def show(self, *sheets: Sheet) -> None:
        """Note that this reply names these sheets to the players. A `Title` that is said does so by itself."""
        self._shown.update(sheet.id for sheet in sheets)

    def wait_for(self, sheet: Sheet) -> str:
        """Ping whoever decides for a sheet. Returns their mention, for the text."""
        self._ping = self.campaign.player_of(sheet) or next(iter(self.campaign.gms), None)
        return f"<@{self._ping}>" if self._ping else "GM"

    def everything(self) -> list[Part]:
        """All that was told, secret or not, for a reply that only the GM will see."""
        return [*self._open.parts, *self._secret.parts]

    def reply(self, *, hidden: bool = False, log: bool | str = False) -> Reply:
        text = plain(*self._open.parts)
        aside = None
        has_secrets = any(map(worded, self._secret.parts))
        if has_secrets or self._secret.controls:
            parts = self._secret.parts if has_secrets else ["For the GM:"]
            aside = told(*parts, controls=self._secret.controls, audience=Audience.PRIVATE)
        if aside and not text:
            return replace(aside, log=log)
        return Reply(
            text,
            self._open.controls,
            seen_by(hidden=hidden),
            aside,
            ping=self._ping,
            log=log,
            parts=_as_card(self._open.parts),
            shows=self._shown | _titled(self._open.parts),
            concerns=next(iter(self._befallen.values())) if len(self._befallen) == 1 else None,
        )
