"""Giving buttons, menus and forms their `custom_id`, and finding out later what one stands for.

A repeatable control that fits says it all in its id: `i:CAMPAIGN:ACTION:OPTION:JSON`. Any other is a row of the
`controls` table, `s:ROW:CLAIM`. Nothing is kept in memory. Both forms are promised to posted messages.
"""

import json
import secrets
import time
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Annotated, Any, TypeVar

from pydantic import Field
from pydantic_core import to_jsonable_python

from bot.rules.refusal import Refusal, Way
from bot.rules.values import adapter
from bot.storage import queries, schema
from bot.storage.database import Database
from bot.storage.housekeeping import DAY
from bot.storage.writes import Write
from bot.table import forms
from bot.table.actions import ACTIONS, action
from bot.table.location import STALE
from bot.table.request import Actor, Place, Request
from bot.table.table import Table
from bot.views.reply import PLAY, Audience, Button, Control, Form, Menu, Reply, private
from bot.views.text import lines

C = TypeVar("C", bound=Button | Menu | Form)
Stored = Annotated[Button | Menu | Form, Field(discriminator="type")]

ID_LIMIT = 100
MENU_LIMIT = 25
MORE = "more"
FLEETING_SECONDS = 7 * DAY
"""How long a row is kept for a form, a panel's control, or one on a private reply that Discord does not keep."""
_SWEPT = "s"
"""Begins a claim that can be swept once it is spent. One of an aside cannot, since For the GM posts it anew."""
SHOW_PANEL = "panel.show"


class ControlWriter:
    """Gives the controls of one answer their ids, and writes the rows of those that need one."""

    def __init__(self, request: Request, campaign: str | None, write: Write, inherited: str = "") -> None:
        self._request = request
        self._campaign = campaign
        self._write = write
        self._inherited = inherited
        """The claim of a control that only led to more controls. Using one of those spends it."""
        self._claims: dict[str, str] = {}
        self._fleeting = False

    def answer(self, answer: Reply | Form, *, gm: bool) -> Reply | Form:
        if isinstance(answer, Form):
            self._fleeting = True
            return self._identify(answer)
        if answer.parts and answer.audience is Audience.PUBLIC:
            if not (answer.controls or answer.aside or answer.after):
                return replace(answer, controls=[_play_button(self._campaign or "")])
            answer = replace(answer, controls=[*answer.controls, PLAY])
        if not (answer.controls or answer.aside or answer.after):
            return answer
        self._fleeting = gm and self._request.place.server is not None
        # An aside may go by DM, and only a stored control remembers the channel where its result belongs.
        aside = answer.aside and replace(answer.aside, controls=self._all(answer.aside.controls, stored=True))
        after = answer.after and self._posted(answer.after, answer.after.controls)
        controls = list(answer.controls)
        if aside and aside.controls and not gm and answer.audience is Audience.PUBLIC:
            # The GM's DMs may be closed, and play must not stall on that.
            args = {"text": aside.text, "controls": aside.controls}
            controls.append(Button("For the GM", "controls.aside", args, repeat=True))
            aside = self._answerable(aside)
        return replace(self._posted(answer, controls), aside=aside, after=after)

    def _posted(self, reply: Reply, controls: Sequence[Control]) -> Reply:
        vanishes = reply.audience is Audience.PRIVATE and self._request.place.server is not None
        self._fleeting = reply.panel or vanishes
        return replace(reply, controls=self._all(controls))

    def _answerable(self, aside: Reply) -> Reply:
        """A choice made by DM could not be posted where the bot has no access, so the GM is sent to the channel."""
        place = self._request.place
        if place.can_post:
            return aside
        advice = f"I can't post in <#{place.channel}> by myself, so choose there: press **For the GM**."
        return private(lines(aside.text, advice))

    def _all(self, controls: Sequence[Control], *, stored: bool = False) -> list[Control]:
        usable = (control for control in controls if isinstance(control, Button) or control.entries)
        identified: dict[str, Control] = {}
        for control in usable:
            each = self._identify(control, stored=stored)
            if isinstance(each, Menu) and each.custom_id in identified and each != identified[each.custom_id]:
                # Two menus that differ only in their entries would share an id.
                each = self._identify(control, stored=True)
            identified[each.custom_id] = each
        return list(identified.values())

    def _identify(self, control: C, *, stored: bool = False) -> C:
        ACTIONS[control.action].check([*control.args, *_filled_in(control)])
        args = to_jsonable_python({name: given for name, given in control.args.items() if given is not None})
        claim = control.claim or self._claim(control, lasting=stored and not self._fleeting)
        needs_a_row = stored or claim or (isinstance(control, Button) and control.secret)
        whole = None if needs_a_row else self._inline(control, args)
        return replace(control, custom_id=whole or self._store(control, args, claim), claim=claim)

    def _claim(self, control: Button | Menu | Form, *, lasting: bool) -> str:
        if not isinstance(control, Form) and control.repeat:
            return ""
        if self._inherited:
            return self._inherited
        token = ("" if lasting else _SWEPT) + secrets.token_hex(8)
        if isinstance(control, Form) or not control.group:
            return token
        return self._claims.setdefault(control.group, token)

    def _inline(self, control: Button | Menu | Form, args: Mapping[str, Any]) -> str | None:
        if isinstance(control, Form):
            return None
        option = control.option if isinstance(control, Menu) else ""
        if isinstance(control, Menu) and (
            len(control.entries) > MENU_LIMIT or any(len(value.encode()) > ID_LIMIT for _, value in control.entries)
        ):
            return None
        text = _inline_id(self._campaign or "", control.action, option, args)
        return text if len(text) <= ID_LIMIT else None

    def _store(self, control: Button | Menu | Form, args: Mapping[str, Any], claim: str) -> str:
        request = self._request
        row = {
            "id": secrets.token_hex(8),
            "campaign_id": self._campaign,
            "realm_id": self._write.realm,
            "channel_id": request.origin or request.place.channel,
            "user_id": request.actor.id,
            "created_at": time.time(),
            "expires_at": time.time() + FLEETING_SECONDS if self._fleeting else None,
            "claim": claim or _claim_of_its_form(control),
            "body": to_jsonable_python(replace(control, args=args, claim=claim, custom_id="")),
        }
        self._write.add(schema.controls, [row])
        return f"s:{row['id']}:{claim}"


def _claim_of_its_form(control: Button | Menu | Form) -> str | None:
    """A button that brings a form back must be swept with that form's claim."""
    form = control.args.get("form")
    return form.claim if isinstance(form, Form) and form.claim else None


def claim_expiry(claim: str) -> float | None:
    """When a claim that is spent now can go: after any private button that could bring its control back."""
    return time.time() + FLEETING_SECONDS + DAY if claim.startswith(_SWEPT) else None


def _inline_id(campaign: str, name: str, option: str, args: Mapping[str, Any]) -> str:
    return f"i:{campaign}:{name}:{option}:{json.dumps(args, separators=(',', ':'))}"


def inline(control: C, campaign: str) -> C:
    """Give its id to a small, repeatable button that is posted outside any command."""
    return replace(control, custom_id=_inline_id(campaign, control.action, "", control.args))


@lru_cache(maxsize=1024)
def _play_button(campaign: str) -> Button:
    """The only control on most rolls."""
    return inline(PLAY, campaign)


def redraws_a_panel(custom_id: str) -> bool:
    return custom_id.startswith("i:") and custom_id.split(":")[2] == SHOW_PANEL


def _filled_in(control: Button | Menu | Form) -> list[str]:
    if isinstance(control, Form):
        return [box.option for box in control.boxes]
    return [control.option] if isinstance(control, Menu) else []


def menu_values(menu: Menu) -> list[tuple[str, str]]:
    """The (label, value) pairs to post. A stored menu sends positions, and ends with a way to the rest."""
    if menu.custom_id.startswith("i:"):
        return list(menu.entries)
    numbered = [(label, str(at)) for at, (label, _) in enumerate(menu.entries)]
    return numbered if len(numbered) <= MENU_LIMIT else [*numbered[: MENU_LIMIT - 1], ("More…", MORE)]


async def request_for(
    database: Database, actor: Actor, place: Place, custom_id: str, choice: str, typed: Mapping[str, Any] | None
) -> Request:
    """What a press, a menu's `choice` or a form's `typed` fields ask for."""
    if custom_id.startswith("i:"):
        _, campaign, name, option, args = custom_id.split(":", 4)
        return Request(actor, place, name, json.loads(args) | ({option: choice} if option else {}), campaign or None)
    row = await queries.control(database, custom_id.split(":")[1])
    if row is None:
        return Request(actor, place, "controls.stale")
    control = adapter(Stored).validate_python(row.body)
    request = Request(actor, place, control.action, control.args, row.campaign_id, control.claim, row.channel_id)
    if isinstance(control, Form) and typed is None:
        return replace(request, action="controls.form", args={"form": control})
    if isinstance(control, Form) and typed is not None:
        filled = forms.filled_in(control, typed)
        return replace(request, args={**control.args, **forms.answers(filled)}, form=filled)
    if isinstance(control, Menu) and choice == MORE:
        rest = replace(control, entries=control.entries[MENU_LIMIT - 1 :])
        return replace(request, action="controls.more", args={"menu": rest})
    if isinstance(control, Menu):
        return replace(request, args={**control.args, control.option: control.entries[int(choice)][1]})
    return request


@action("controls.more", reads=True, newcomers=True)
def more(_: Table, menu: Menu) -> Reply:
    return replace(private("Here is the rest of that menu.", [menu]), panel=menu.repeat)


@action("controls.stale", reads=True, newcomers=True, always=True)
def stale(_: Table) -> Reply:
    raise Refusal(STALE, Way(PLAY.label, action=PLAY.action))


@action("controls.form", reads=True, newcomers=True, always=True)
def reopen(_: Table, form: Form) -> Form:
    return form


@action("controls.aside", reads=True)
def aside(table: Table, text: str, controls: list[Stored]) -> Reply:
    table.require_gm("open that")
    return private(text, [control for control in controls if not isinstance(control, Form)])


@action("controls.cancel", always=True)
def cancel(_: Table) -> Reply:
    return Reply("Cancelled. Nothing was changed.", audience=Audience.PRIVATE, update=True)
