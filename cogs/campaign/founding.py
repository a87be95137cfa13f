"""/campaign create, list, use and delete: which campaigns there are, and where each plays."""

from functools import partial
from typing import Annotated

from bot.rules import names
from bot.rules.campaign import Campaign, Charter
from bot.rules.game import games
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME, new_id
from bot.storage import housekeeping
from bot.storage.queries import Listing
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.table import Table
from bot.table.transaction import no_campaign
from bot.views import campaign as views
from bot.views.reply import Box, Form, Reply, private
from bot.views.text import bold, mention
from cogs.campaign import group


def _games(table: Table, _: Typed) -> Suggestions:
    return [(key, games()[key].title) for key in table.transaction.host.games]


async def _listings(table: Table) -> list[Listing]:
    if table.place.server is None:
        return [each.campaign for each in await table.transaction.host.memberships(table.actor.id)]
    return list(table.transaction.realm.campaigns.values())


async def _campaigns(table: Table, _: Typed) -> Suggestions:
    return [(each.name, games()[each.game].title) for each in await _listings(table)]


async def _find(table: Table, name: str) -> Listing:
    listings = await _listings(table)
    return next((each for each in listings if each.id == name), None) or names.find(name, listings, "campaign")


def _game_key(table: Table, typed: str | None) -> str:
    if not typed:
        return table.default_game
    known = [Listing(key, name, key) for key, game in games().items() for name in (key, game.title)]
    key = (names.exact(typed, known) or names.find(typed, known[::2], "game")).id
    if key not in (offered := table.transaction.host.games):
        raise Refusal(f"This bot's host has switched {games()[key].title} off. Choose from {', '.join(offered)}.")
    return key


def establish(table: Table, campaign: Campaign, *, imported: bool = False) -> Reply:
    transaction, solo = table.transaction, table.place.server is None
    transaction.found(campaign, staged=imported)
    free = not solo and transaction.bound(table.place.channel) is None
    if solo:
        transaction.choose(campaign.id)
    elif free:
        transaction.bind(table.place.channel, campaign.id)
    return views.founded(campaign, solo=solo, bound=free, imported=imported)


@group.command(home=True)
def create(
    table: Table,
    name: Annotated[str, Option("What to call it", most=MAX_NAME)],
    game: Annotated[str | None, Option("The game it plays (default: Atomic D6)", _games)] = None,
) -> Reply:
    """Start a campaign, with you as its GM. In a DM, a solo campaign."""
    charter = Charter(name=name, gms=(table.actor.id,))
    return establish(table, Campaign(new_id(), _game_key(table, game)).having(charter))


@action("campaign.form", reads=True, home=True, always=True)
def form(table: Table) -> Form:
    offered = ", ".join(table.transaction.host.games)
    boxes = [Box("name", "Name", limit=MAX_NAME), Box("game", "Game", table.default_game, required=False, hint=offered)]
    return Form("Start a campaign", "campaign create", boxes)


@group.command("list", reads=True)
async def list_(table: Table) -> Reply:
    """List this server's campaigns, or in a DM your own."""
    listings = await _listings(table)
    if not listings:
        raise no_campaign()
    channels = table.transaction.realm.channels if table.place.server else {}
    here = table.campaign.id if table.has_campaign else None
    return private(views.directory([(each.id, each.name, each.game) for each in listings], channels, here))


@group.command(home=True)
async def use(table: Table, name: Annotated[str, Option("The campaign to play here", _campaigns)]) -> Reply:
    """Choose the campaign that this channel plays, or that your DMs with the bot are about."""
    transaction, place, chosen = table.transaction, table.place, await _find(table, name)
    if place.server is None:
        transaction.choose(chosen.id)
        return private(f"Your DMs with me are now about {bold(chosen.name)}.")
    displaced = transaction.bound(place.channel) or transaction.bound(place.parent or 0)
    for key in filter(None, (displaced, chosen.id)):
        await transaction.enter(key)
        table.require_steward("change which campaign this channel plays")
    transaction.bind(place.channel, chosen.id)
    return Reply(f"This channel now plays {bold(chosen.name)}.")


@group.command(reads=True)
async def delete(
    table: Table, name: Annotated[str | None, Option("Which one (default: the one played here)", _campaigns)] = None
) -> Reply:
    """Delete a campaign for good, with its sheets and its log. It asks first."""
    chosen = await _find(table, name) if name else None
    if chosen and chosen.id != table.campaign.id:
        if chosen.id not in table.transaction.realm.campaigns:
            raise Refusal(f"Choose {chosen.name} with /campaign use first.")
        async with table.transaction.host.realms.lock(table.transaction.realm.id):
            await table.transaction.enter(chosen.id)
    table.require_steward("delete it")
    warning = "Its sheets and its log go too, and `/undo` cannot bring them back. `/campaign export` saves a copy."
    return private(f"Delete {bold(table.campaign.name)}? {warning}", views.confirmation("campaign.delete", {}))


@action("campaign.delete", always=True)
def confirm_delete(table: Table) -> Reply:
    table.require_steward("delete it")
    campaign, transaction = table.campaign, table.transaction
    transaction.dissolve(campaign)
    transaction.afterwards.append(partial(housekeeping.purge, transaction.host.database, campaign.id))
    return Reply(f"{mention(table.actor.id)} deleted the campaign {bold(campaign.name)}.")
