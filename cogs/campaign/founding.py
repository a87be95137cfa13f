"""/campaign create, list, use and delete: which campaigns there are, and where each plays."""

from typing import Annotated

from bot.play import fields
from bot.rules import names
from bot.rules.campaign import Campaign, Charter
from bot.rules.game import games
from bot.rules.refusal import Refusal
from bot.rules.values import MAX_NAME, new_id
from bot.sheets import files
from bot.table.actions import Option, Suggestions, Typed, action
from bot.table.archive import Staged
from bot.table.campaigns import Listing
from bot.table.location import no_campaign
from bot.table.table import Table
from bot.views import campaign as views
from bot.views.reply import Box, File, Form, Reply, private
from bot.views.text import bold, lines, mention, small
from cogs.campaign import group


def _games(table: Table, _: Typed) -> Suggestions:
    return [(key, games()[key].title) for key in table.offered_games]


async def _campaigns(table: Table, _: Typed) -> Suggestions:
    return [(each.name, games()[each.game].title) for each in await table.campaigns.listed()]


async def _find(table: Table, name: str) -> Listing:
    listings = await table.campaigns.listed()
    return next((each for each in listings if each.id == name), None) or names.find(name, listings, "campaign")


def _game_key(table: Table, typed: str | None) -> str:
    if not typed:
        return table.default_game
    by_key = [Listing(key, key, key) for key in games()]
    by_title = [Listing(key, game.title, key) for key, game in games().items()]
    key = (names.exact(typed, by_title) or names.find(typed, by_key, "game")).id
    if key not in table.offered_games:
        offered = ", ".join(table.offered_games)
        raise Refusal(f"This bot's host has switched {games()[key].title} off. Choose from {offered}.")
    return key


def _with_offers(table: Table, reply: Reply) -> Reply:
    """What may follow once a place is bound to the campaign on the table."""
    if table.campaigns.forum_is_free():
        reply = views.offering_the_forum(reply, table.campaign)
    if displaced := table.campaigns.displaced(table.campaign.id):
        reply = views.offering_it_back(reply, displaced.id, displaced.name)
    return reply


def establish(table: Table, campaign: Campaign, *, staged: Staged | None = None) -> Reply:
    played_here = table.campaigns.create(campaign, staged=staged)
    reply = views.founded(
        campaign, solo=table.place.server is None, played_here=played_here, imported=staged is not None
    )
    return _with_offers(table, reply) if played_here else reply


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
    offered = [(games()[key].title, key) for key in table.offered_games]
    boxes = [Box("name", "Name", limit=MAX_NAME), fields.pick("game", "Game", offered, table.default_game)]
    return Form("Start a campaign", "campaign create", boxes)


@group.command("list", reads=True, newcomers=True)
async def list_(table: Table) -> Reply:
    """List this server's campaigns, or in a DM your own."""
    listings = [(each.id, each.name, each.game) for each in await table.campaigns.listed()]
    if not listings:
        raise no_campaign()
    here = table.campaign.id if table.has_campaign else None
    return private(views.directory(listings, table.campaigns.channels, here))


@group.command(home=True)
async def use(table: Table, name: Annotated[str, Option("The campaign to play here", _campaigns)]) -> Reply:
    """Choose the campaign that this channel plays, or that your DMs with the bot are about."""
    chosen = await _find(table, name)
    if table.place.server is None:
        table.campaigns.choose_for_dms(chosen.id)
        return private(f"Your DMs with me are now about {bold(chosen.name)}.")
    await table.campaigns.play_here(chosen.id)
    here = "thread" if table.place.parent else "channel"
    return _with_offers(table, Reply(f"This {here} now plays {bold(chosen.name)}."))


@action("campaign.forum", home=True, always=True)
async def use_forum(table: Table, name: str) -> Reply:
    """Nothing can be typed in a forum itself, so it is bound from one of its posts."""
    chosen = await _find(table, name)
    if table.place.parent is None:
        raise Refusal("That is done from a post of the forum.")
    await table.campaigns.play_here(chosen.id, whole_forum=True)
    return Reply(
        f"Every post in <#{table.place.parent}> now plays {bold(chosen.name)}, unless it has its own campaign."
    )


@group.command(reads=True, newcomers=True)
async def delete(
    table: Table, name: Annotated[str | None, Option("Which one (default: the one played here)", _campaigns)] = None
) -> Reply:
    """Delete a campaign for good, with its sheets and its log. It asks first."""
    chosen = await _find(table, name) if name else None
    if chosen and chosen.id != table.campaign.id:
        if all(each.id != chosen.id for each in table.campaigns.here):
            raise Refusal(f"Choose {chosen.name} with /campaign use first.")
        await table.campaigns.look_at(chosen.id)
    table.require_steward("delete it")
    question = f"Delete {bold(table.campaign.name)}? Its sheets and its log go too, and `/undo` cannot bring them back."
    copy = "You get a copy of it as a file." if table.is_gm else "Its GMs get a copy by DM, if their DMs are open."
    return private(lines(question, copy), views.confirmation("campaign.delete", {}))


@action("campaign.delete", always=True, newcomers=True)
async def confirm_delete(table: Table) -> Reply:
    table.require_steward("delete it")
    campaign = table.campaign
    copy = await _last_copy(table)
    table.campaigns.delete(campaign)
    return Reply(f"{mention(table.actor.id)} deleted the campaign {bold(campaign.name)}.", aside=copy)


async def _last_copy(table: Table) -> Reply:
    campaign = table.campaign
    left_out = ""
    try:
        content, extension = await table.campaigns.pack(campaign, log=True)
    except Refusal:
        content, extension = await table.campaigns.pack(campaign, log=False)
        left_out = "Its log was too large for Discord, and is left out."
    text = f"{bold(campaign.name)} is deleted, and this is the only copy. **Download it now.**"
    advice = small("It holds the GM's secrets. `/campaign import` brings the campaign back from it.")
    return private(lines(text, left_out, advice), file=File(files.file_name(campaign.name, extension), content))
