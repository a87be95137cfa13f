"""One command's changes, from the campaign it found to the rows it writes."""

import time
from collections.abc import Awaitable, Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from sqlalchemy import Table as SqlTable

from bot.rules import names, upkeep
from bot.rules.campaign import Campaign, Spotlight
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way
from bot.rules.values import dump, one_line
from bot.storage import schema
from bot.storage.queries import Listing
from bot.storage.writes import Row, Write
from bot.table import changes
from bot.table.realms import Realm, Seated, weigh
from bot.table.request import Request
from bot.views.reply import Audience, Reply
from bot.views.text import escape, lines

if TYPE_CHECKING:
    from bot.table.host import Host

MAX_CAMPAIGNS = 100


def no_campaign() -> Refusal:
    return Refusal(
        "There is no campaign here yet. Whoever will be the GM starts one with /campaign create.",
        Way("Start a campaign", action="campaign.form"),
    )


class Transaction:
    def __init__(self, host: "Host", request: Request, realm: Realm, seated: Seated | None) -> None:
        self.host, self.request, self.realm = host, request, realm
        self.seated = seated
        """As the command found it."""
        self.campaign = seated.campaign if seated else None
        """As the command has left it so far."""
        self.absence: Callable[[], Refusal] = no_campaign
        self.write = Write(realm.id, realm.solo)
        self.met: set[str] = set()
        """The sheets that the command looked up."""
        self.undoable = True
        self.afterwards: list[Callable[[], Awaitable[None]]] = []
        """Slow work to do after the commit, with the realm's lock let go."""
        self._bindings: dict[int, str | None] = {}
        self._members: dict[int, bool] = {}
        self._weights: dict[str, int] = {}
        self._dissolved: str | None = None
        self._chosen: str | None = None

    @property
    def away(self) -> bool:
        """Whether the reply stays in a DM, out of sight of the server whose campaign this is."""
        place = self.request.place
        return place.server is None and not self.realm.solo and self.request.origin in (None, place.channel)

    async def enter(self, campaign_id: str) -> Campaign:
        """Move to another campaign of this realm, before changing anything."""
        self.seated = await self.host.realms.seat(self.realm, campaign_id)
        self.campaign = self.seated.campaign
        return self.campaign

    def found(self, campaign: Campaign, *, staged: bool = False) -> None:
        """Begin a campaign. A `staged` one already has its row, put there by an import."""
        if len(self.realm.campaigns) >= MAX_CAMPAIGNS:
            raise Refusal(f"There are {MAX_CAMPAIGNS} campaigns here already. Make room with /campaign delete.")
        self.seated, self.campaign, self.undoable = Seated(Campaign(campaign.id, campaign.game)), campaign, False
        if not staged:
            self.write.add(schema.campaigns, [campaign_row(campaign)])

    def dissolve(self, campaign: Campaign) -> None:
        self.write.detach(campaign.id)
        self.seated, self.campaign, self._dissolved = None, None, campaign.id

    def bound(self, channel: int) -> str | None:
        return self._bindings.get(channel, self.realm.channels.get(channel))

    def bind(self, channel: int, campaign_id: str | None) -> None:
        self._bindings[channel] = campaign_id if campaign_id in self._listed() else None

    def invite(self, user: int) -> None:
        """Let someone reach this campaign from a DM. The bot still sends them none until they act."""
        if self.seated and user not in self.seated.members:
            self._members.setdefault(user, False)

    def choose(self, campaign_id: str) -> None:
        """Make a campaign the one that the caller's DMs are about."""
        self._chosen = campaign_id

    def rewrite(self, campaign: Campaign) -> None:
        """Store a campaign as given, outside the journal."""
        if self.seated:
            self._write_documents(self.seated.campaign, campaign)
            self.campaign, self.write.revision = campaign, self.realm.revision

    def spend(self, claim: str) -> None:
        self.write.add(schema.claims, [{"token": claim, "campaign_id": self.campaign.id if self.campaign else None}])

    def members(self) -> dict[int, bool]:
        known = self.seated.members if self.seated else {}
        return known | self._members if self._members else known

    def close(self, reply: Reply, dice: Dice) -> bool:
        """Turn all that the action did into rows. Returns whether it rolled or changed anything."""
        changed = self._dissolved is not None
        if self.seated and self.campaign:
            changed = self._close_campaign(self.seated, self.campaign, reply, dice)
        if self._chosen:
            self.write.set_member(self._chosen, self.request.actor.id, chosen_at=time.time())
        if (
            self._dissolved
            or self._members
            or self._bindings
            or (self.seated and self.campaign is not self.seated.campaign)
        ):
            self.write.revision = self.realm.revision
        return changed or bool(dice.rolled)

    def _close_campaign(self, seated: Seated, campaign: Campaign, reply: Reply, dice: Dice) -> bool:
        before, actor = seated.campaign, self.request.actor
        if campaign is not before:
            campaign = upkeep.settle(campaign)
            upkeep.check_roster(campaign)
        patch = changes.between(before, campaign) + changes.of_channels(self.realm.channels, self._bindings)
        by_gm = actor.id in before.gms
        secret = reply.audience is not Audience.PUBLIC or (by_gm and self.away)
        if campaign is not before:
            campaign = _without_new_names(before, campaign)
        if not secret:
            campaign = self._spotlight(campaign, reply)
        self.campaign = campaign
        if campaign is not before:
            self._write_documents(before, campaign)
        for channel, target in self._bindings.items():
            self.write.bind(channel, target)
        if not seated.members.get(actor.id):
            self._members[actor.id] = True
        self._write_members(seated)
        if not (patch or dice.rolled or reply.log):
            return False
        self.write.entries.append(
            {
                "campaign_id": campaign.id,
                "at": time.time(),
                "actor_id": actor.id,
                "actor_name": one_line(actor.name),
                "by_gm": by_gm,
                "secret": secret,
                "text": reply.log if isinstance(reply.log, str) else reply.text,
                "aside": reply.aside.text if reply.aside else "",
                "dice": " ".join(f"{face}/{sides}" for sides, face in dice.rolled),
                "changes": patch if patch and self.undoable else None,
                "undone": False,
            }
        )
        return True

    def _spotlight(self, campaign: Campaign, reply: Reply) -> Campaign:
        """Note each of the GM's sheets that this reply names in public for the first time."""
        on_show = self.met.union([fighter.sheet for fighter in campaign.record(Order).fighters])
        unheard = [s for s in map(campaign.sheets.get, on_show) if s and not s.owner and not campaign.is_known(s)]
        if not unheard:
            return campaign
        text = lines(reply.text, reply.after.text if reply.after else "")
        named = [sheet.id for sheet in unheard if escape(sheet.name) in text]
        seen = [key for key in campaign.record(Spotlight).seen if key in campaign.sheets]
        return campaign.having(Spotlight(seen=(*seen, *named))) if named else campaign

    def _write_documents(self, before: Campaign, after: Campaign) -> None:
        if after.name != before.name or not before.records:
            self._check_name(after)
            moved = {} if before.records else {"realm_id": self.realm.id, "created_at": time.time()}
            self.write.set_campaign(after.id, name=after.name, name_key=names.key(after.name), **moved)
        sheets: dict[str, Row | None] = dict.fromkeys(before.sheets.keys() - after.sheets.keys())
        for key, sheet in after.sheets.items():
            if sheet is not before.sheets.get(key) and sheet != before.sheets.get(key):
                kind = sheet.kind.value if sheet.shelf == "character" else sheet.shelf
                columns = {"shelf": sheet.shelf, "kind": kind, "owner_id": sheet.owner}
                sheets[key] = {**columns, "name_key": names.key(sheet.name), "data": dump(sheet)}
        self._write_rows(schema.sheets, "id", after.id, sheets)
        records = {key: record for key, record in after.records.items() if record != before.records.get(key)}
        self._write_rows(schema.records, "key", after.id, {key: {"data": dump(r)} for key, r in records.items()})

    def _write_rows(self, table: SqlTable, column: str, campaign: str, rows: dict[str, Any]) -> None:
        self._weights |= {key: weigh(row["data"]) if row else 0 for key, row in rows.items()}
        stamped = {key: row and row | {"format": schema.DOCUMENT_FORMAT} for key, row in rows.items()}
        self.write.set_rows(table, campaign, column, stamped)

    def _write_members(self, seated: Seated) -> None:
        for user, acted in self._members.items():
            if user in seated.members:
                self.write.set_member(seated.campaign.id, user, acted=acted)
            else:
                self.write.add(schema.members, [{"campaign_id": seated.campaign.id, "user_id": user, "acted": acted}])

    def _check_name(self, campaign: Campaign) -> None:
        twin = names.exact(campaign.name, self.realm.campaigns.values())
        if twin and twin.id != campaign.id:
            raise Refusal(f"There is already a campaign called {twin.name} here. Choose another name.")

    def _listed(self) -> set[str]:
        return {*self.realm.campaigns, *([self.campaign.id] if self.campaign else [])}

    def landed(self) -> None:
        """Bring memory up to what is now on disk."""
        realm = self.realm
        realm.revision += 1
        if self._dissolved:
            del realm.campaigns[self._dissolved]
            realm.seated.pop(self._dissolved, None)
        bindings = realm.channels | self._bindings
        realm.channels = {channel: key for channel, key in bindings.items() if key and key != self._dissolved}
        if self.seated and self.campaign:
            campaign, weights = self.campaign, self.seated.weights | self._weights
            realm.campaigns[campaign.id] = Listing(campaign.id, campaign.name, campaign.game)
            weights = {key: weight for key, weight in weights.items() if weight}
            realm.seated[campaign.id] = replace(self.seated, campaign=campaign, members=self.members(), weights=weights)
        self.host.realms.keep(realm)


def _without_new_names(before: Campaign, after: Campaign) -> Campaign:
    """The players have heard a sheet's old name, and not its new one."""
    seen = after.record(Spotlight).seen
    kept = [
        k
        for k in seen
        if k not in before.sheets or k not in after.sheets or before.sheets[k].name == after.sheets[k].name
    ]
    return after if len(kept) == len(seen) else after.having(Spotlight(seen=tuple(kept)))


def campaign_row(campaign: Campaign) -> Row:
    """A campaign's row before it has a realm."""
    naming = {"name": campaign.name, "name_key": names.key(campaign.name)}
    return {"id": campaign.id, "game": campaign.game, "created_at": time.time(), **naming}
