"""The table that an action is handed: its campaign, its dice, and what its caller may touch."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, NoReturn

from bot.rules import names
from bot.rules.campaign import Campaign, R, Record, Seats
from bot.rules.dice import Dice
from bot.rules.game import DEFAULT_GAME, Game, games
from bot.rules.order import Order
from bot.rules.refusal import NotAllowed, Refusal
from bot.rules.sheet import S, Sheet
from bot.sheets.reading import Reading
from bot.storage import queries
from bot.table import again, erasure, reading, undo
from bot.table.actions import Person
from bot.table.campaigns import Campaigns
from bot.table.log import Log
from bot.table.portraits import Portraits
from bot.table.refusals import for_whom
from bot.table.services import Services
from bot.table.transaction import Transaction
from bot.views.card import Part
from bot.views.reply import Control, Reply, Telling, about


class Table:
    """Saving only changes `campaign`. It reaches the disk if the action returns, and is forgotten if it raises."""

    def __init__(self, services: Services, transaction: Transaction, dice: Dice) -> None:
        self.actor = transaction.request.actor
        self.place = transaction.request.place
        self.dice = dice
        self._services = services
        self._transaction = transaction

    @property
    def has_campaign(self) -> bool:
        return self._transaction.campaign is not None

    @property
    def campaign(self) -> Campaign:
        if self._transaction.campaign is None:
            raise self._transaction.absence()
        return self._transaction.campaign

    @campaign.setter
    def campaign(self, campaign: Campaign) -> None:
        self._transaction.campaign = campaign

    @property
    def campaigns(self) -> Campaigns:
        """All of this server's campaigns, and where each is played."""
        return Campaigns(self._services, self._transaction)

    @property
    def log(self) -> Log:
        """The campaign's log, as far as the caller may read it."""
        return Log(self._services.database, self.campaign.id, secrets=self.is_gm)

    @property
    def portraits(self) -> Portraits:
        return Portraits(self._services, self._transaction, self.campaign.id)

    @property
    def game(self) -> Game[Any]:
        """The campaign's game. With no campaign, the one that a new campaign would play."""
        return games()[self.campaign.game if self.has_campaign else self.default_game]

    @property
    def offered_games(self) -> Sequence[str]:
        return self._services.games

    @property
    def default_game(self) -> str:
        return DEFAULT_GAME if DEFAULT_GAME in self.offered_games else self.offered_games[0]

    @property
    def is_gm(self) -> bool:
        return self.actor.id in self.campaign.gms

    @property
    def is_steward(self) -> bool:
        """A GM, or someone with Manage Server on the campaign's own server."""
        return self.is_gm or (self.actor.manages_server and self.place.server is not None)

    @property
    def in_own_channel(self) -> bool:
        """False in a DM about a server's campaign, and in a channel that is bound to none."""
        return not (self._transaction.away or self._transaction.unbound)

    def require_campaign(self) -> None:
        if not self.has_campaign:
            raise self._transaction.absence()

    def require_gm(self, to: str) -> None:
        if not self.is_gm:
            raise NotAllowed(f"Only a GM of {self.campaign.name} can {to}. Ask one: /campaign show lists them.")

    def require_steward(self, to: str) -> None:
        if not self.is_steward:
            raise NotAllowed(f"Only a GM of {self.campaign.name}, or someone with Manage Server, can {to}.")

    def require_player(self, person: Person) -> None:
        """Someone who can be given a part in this campaign, in front of the table."""
        if self.place.server is None:
            raise Refusal("That is done in the open, in a channel of the campaign's server. A solo campaign has none.")
        if person.bot:
            raise Refusal("That is a bot, and a bot cannot play. Pick a person.")

    def require_company(self, to: str) -> None:
        """For what waits on someone else, who would never see it in the caller's DMs."""
        if self._transaction.away:
            raise NotAllowed(f"Nobody else can see this DM. Go to a channel of {self.campaign.name} to {to}.")

    def invite(self, user: int) -> None:
        """Let someone reach this campaign from a DM."""
        self._transaction.invite(user)

    @property
    def moment(self) -> float:
        """Names this action's change to `undo`."""
        return self._transaction.at

    async def undo(self, moment: float | None = None) -> undo.Undone:
        """Take back the change of that moment, or else the caller's last, or for a GM the campaign's."""
        self.require_campaign()
        return await undo.undo(self._services.database, self._transaction, self.campaign, moment)

    async def read_sheet(self, content: bytes) -> Reading:
        """Slow, so it belongs in an action that `reads`."""
        return await reading.read(self._services, self._transaction.server.id, self.game, content)

    async def own_rolls(self) -> list[again.Roll]:
        """The caller's latest rolls that can be made again, newest first."""
        rows = await queries.own_rolls(self._services.database, self.campaign.id, self.actor.id)
        return [again.read(row.id, row.again) for row in rows]

    def keep_out_of_undo(self) -> None:
        """For a change that is only bookkeeping, which `/undo` should pass over."""
        self._transaction.undoable = False

    async def erase_caller(self) -> int:
        """For an `unlocked` action. Returns how many campaigns held something of theirs."""
        return await erasure.erase(self._services.cache, self._transaction.request)

    def record(self, cls: type[R]) -> R:
        return self.campaign.record(cls)

    def save(self, *documents: Sheet | Record) -> None:
        """A sheet that has not changed costs nothing, so a plain roll stays a plain append to the journal."""
        held = self.campaign.sheets
        if changed := [d for d in documents if not (isinstance(d, Sheet) and held.get(d.id) is d)]:
            self.campaign = self.campaign.having(*changed)

    def spend(self, token: str) -> None:
        """Use something up for good, in the same commit as the action."""
        self._transaction.spend(token)

    async def spent(self, tokens: Collection[str]) -> set[str]:
        """Those of `tokens` that `spend` has used up."""
        return await queries.claimed(self._services.database, tokens)

    def delete(self, sheet: Sheet) -> None:
        self.campaign = self.campaign.lacking(sheet.id)

    def activate(self, sheet: Sheet, user: int) -> None:
        seats = self.record(Seats)
        self.save(replace(seats, active={**seats.active, user: sheet.id}))

    def about(self, sheet: Sheet, text: Part | Sequence[Part], controls: Sequence[Control] = ()) -> Reply:
        return about(self.campaign, sheet, text, controls)

    def telling(self) -> Telling:
        """With no campaign, as for a roll that needs no sheet, there is nothing to keep secret."""
        return Telling(self.campaign if self.has_campaign else Campaign("", self.default_game))

    def controls(self, sheet: Sheet) -> bool:
        return self.is_gm or self.campaign.plays(self.actor.id, sheet)

    def reads(self, sheet: Sheet) -> bool:
        return not self.campaign.is_secret(sheet) or self.controls(sheet)

    def known(self, cls: type[S]) -> list[S]:
        """The sheets whose names may be shown to the caller."""
        return self._known_of(self.campaign.all(cls))

    def _known_of(self, sheets: list[S]) -> list[S]:
        return [sheet for sheet in sheets if self.controls(sheet) or self.campaign.is_known(sheet)]

    def mine(self, cls: type[S]) -> list[S]:
        """The sheets that the caller may act for."""
        return [sheet for sheet in self.campaign.all(cls) if self.controls(sheet)]

    def active(self, cls: type[S]) -> S | None:
        """Whom the caller acts for unasked: theirs that is up, else their active character, else their only one."""
        own = self._candidates(cls) if cls.shelf == Sheet.shelf else self.mine(cls)
        return self._note(own[0]) if len(own) == 1 else None

    def _candidates(self, cls: type[S]) -> list[S]:
        campaign = self.campaign
        chosen = campaign.get(self.record(Seats).active.get(self.actor.id), cls)
        acting = filter(None, (campaign.get(fighter.sheet, cls) for fighter in self.record(Order).acting))
        up = [sheet for sheet in acting if sheet.owner == self.actor.id or (sheet.owner is None and self.is_gm)]
        if up and chosen not in up:
            return up
        if chosen and self.controls(chosen):
            return [chosen]
        return campaign.played_by(self.actor.id, cls)

    def controlled(self, name: str | None, cls: type[S]) -> S:
        """A sheet that the caller may act for or edit: the one named, else their active one."""
        return self.require_control(self._find(name, cls) if name else self.active(cls) or self._ask(cls))

    def controlled_each(self, typed: str | None, cls: type[S]) -> list[S]:
        """As `controlled`, for a list with commas. "party" stands for the whole of it."""
        if self._means_the_party(typed, cls):
            return [self.require_control(sheet) for sheet in self.several(None, cls)]
        listed = self.campaign.split(typed, cls)
        sheets = [self.controlled(name, cls) for name in listed] or [self.controlled(None, cls)]
        return list({sheet.id: sheet for sheet in sheets}.values())

    def _means_the_party(self, typed: str | None, cls: type[S]) -> bool:
        return names.key(typed or "") in ("party", "theparty") and not self.campaign.namesakes(typed or "", cls)

    def require_control(self, sheet: S) -> S:
        if not self.controls(sheet):
            who = "a GM" if self.campaign.is_secret(sheet) else "its player or a GM"
            raise NotAllowed(f"{sheet.name} is not yours to play. Only {who} can do that.")
        return sheet

    def owned(self, name: str | None, cls: type[S]) -> S:
        return self.require_owner(self.controlled(name, cls))

    def require_owner(self, sheet: S) -> S:
        """For deleting, replacing or giving away, which a vehicle's crew may not do although they act for it."""
        self.require_control(sheet)
        if sheet.shelf == Sheet.shelf and not self.is_gm and sheet.owner != self.actor.id:
            raise NotAllowed(f"{sheet.name} is not yours. Only its owner or a GM can do that.")
        return sheet

    def readable(self, name: str | None, cls: type[S]) -> S:
        """A sheet that the caller may look at."""
        sheet = self._find(name, cls) if name else self.active(cls) or self._ask(cls)
        if not self.reads(sheet):
            raise NotAllowed(f"The sheet of {sheet.name} is the GM's. Ask them what you can tell.")
        return sheet

    def target(self, name: str, cls: type[S]) -> S:
        """Anyone's sheet, to act against. In a channel, a name that the players have not heard works typed in full.

        From a DM, a player could try out the GM's sheets with nobody watching, so there those are refused. A
        hidden roll reaches only those that the players have heard of.
        """
        hidden = bool(self._transaction.request.args.get("hidden"))
        unwatched = (self._transaction.away or hidden) and not self.is_gm
        unheard = None if unwatched else names.exact(name, self.campaign.namesakes(name, cls))
        sheet = self._note(unheard) if unheard else self._find(name, cls)
        if not self.reads(sheet):
            self.require_company(f"act on {sheet.name}")
        return sheet

    def several(self, typed: str | None, cls: type[S]) -> list[S]:
        """The targets in a list with commas, in the order typed. With no list, or "party", the party."""
        listed = [] if self._means_the_party(typed, cls) else self.campaign.split(typed, cls)
        sheets = [self.target(name, cls) for name in listed] or self.campaign.party(cls)
        if not sheets:
            raise Refusal("The party has nobody in it. Players join with /character create or /character import.")
        return list({sheet.id: sheet for sheet in sheets}.values())

    def sheet(self, sheet_id: str, cls: type[S]) -> S:
        """The sheet that a control or another document refers to. It checks no permission."""
        sheet = self.campaign.get(sheet_id, cls)
        if sheet is None:
            raise Refusal(f"That is out of date: the {cls.shelf} it was for is no longer in the campaign.")
        return self._note(sheet)

    def _find(self, name: str, cls: type[S]) -> S:
        namesakes = self.campaign.namesakes(name, cls)
        if len(name) == 11 and name.startswith("#") and not names.same(name, namesakes):
            return self.sheet(name, cls)
        found = names.exact(name, self._known_of(namesakes))
        if not found and names.FIGURE not in name:
            found = names.match(name, self._known_of(self.campaign.answering_to(name, cls)))
        return self._note(found or names.find(name, self.known(cls), cls.shelf.replace("domain", "Domain")))

    def _note(self, sheet: S) -> S:
        self._transaction.looked_up.add(sheet.id)
        return sheet

    def _ask(self, cls: type[S]) -> NoReturn:
        raise for_whom(cls.shelf, self.mine(cls))
