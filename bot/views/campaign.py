"""Campaigns and their people."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.rules.campaign import Campaign
from bot.rules.clock import Clock
from bot.rules.game import games
from bot.rules.sheet import Kind, Sheet
from bot.views.clock import reading
from bot.views.game import view_of
from bot.views.reply import PLAY, Button, Reply, private
from bot.views.text import bold, dots, escape, lines, listed, mention, small

JOIN = (
    Button("Create a character", "character create", style="primary", repeat=True),
    Button("Paste a sheet", "character import", repeat=True),
)


def founded(campaign: Campaign, *, solo: bool, played_here: bool, imported: bool = False) -> Reply:
    title = f"{bold(campaign.name)} {'is back' if imported else 'begins'}: {games()[campaign.game].title}"
    who = "played solo in your DMs" if solo else f"with {mention(campaign.gms[0])} as GM"
    controls = [Button("Help", "help", repeat=True)]
    if not played_here:
        advice = "Another campaign is played here. Use `/campaign use` in the channel where this one will play."
    elif imported:
        advice = "Players keep their characters. Everyone taps **Play** for a panel of their own."
        controls = [replace(PLAY, style="primary"), *controls]
    else:
        advice = "Next, everyone taps **Play** for a panel of their own, and makes a character."
        controls = [replace(PLAY, style="primary"), *JOIN, *controls]
    return Reply(lines(f"{title}, {who}.", advice), controls)


def offering_the_forum(reply: Reply, campaign: Campaign) -> Reply:
    button = Button("Use the whole forum", "campaign.forum", {"name": campaign.id}, repeat=True)
    return reply.plus(small("That goes for this post alone, so far."), controls=[button])


def offering_it_back(reply: Reply, campaign_id: str, name: str) -> Reply:
    button = Button(f"Keep {name} here", "campaign use", {"name": campaign_id}, repeat=True)
    return reply.plus(f"{bold(name)} was being played here. Its GM can have the channel back.", controls=[button])


def changed_unseen(user: int, where: str, reply: Reply) -> Reply:
    return private(lines(f"{mention(user)} did this in {where}:", reply.text))


def without_the_bot(invite_link: str) -> Reply:
    return private(
        "This server has my commands, but I am not a member of it. Play works, and is kept. These do not:\n"
        "- DMs from me, so a GM finds hidden rolls in `/log show`, and NPCs' choices behind **For the GM**\n"
        "- playing this server's campaigns from a DM\n"
        f"To mend that, someone with Manage Server opens [this invite link](<{invite_link}>)."
    )


def overview(campaign: Campaign) -> str:
    game = games()[campaign.game]
    view = view_of(campaign.game)
    party = [
        f"- {dots(bold(sheet.name), mention(sheet.owner or 0), view.status(campaign, sheet))}"
        for sheet in campaign.party(game.character)
    ]
    rules = [f"{r.name} {campaign.rule(r)}" for r in game.house_rules if campaign.rule(r) != r.choices[0]]
    return lines(
        dots(bold(campaign.name), game.title),
        f"GM: {listed(map(mention, campaign.gms)) or 'nobody. Someone with Manage Server can use `/campaign gm add`'}",
        *party or ["Nobody has a character yet."],
        small(reading(campaign.record(Clock))),
        small(f"House rules: {', '.join(rules)}") if rules else "",
    )


def directory(campaigns: Sequence[tuple[str, str, str]], channels: Mapping[int, str], here: str | None) -> str:
    """`campaigns` holds each (id, name, game)."""
    rows = []
    for key, name, game in campaigns:
        places = " ".join(f"<#{channel}>" for channel, bound in channels.items() if bound == key)
        rows.append(f"- {dots(bold(name), games()[game].title, places, 'played here' if key == here else '')}")
    return lines("**Campaigns**", *rows, small("`/campaign use` changes the one played here."))


def roster(campaign: Campaign, sheets: Sequence[tuple[Sheet, bool]], active: Sheet | None) -> str:
    """Each sheet comes with whether the reader may see more than its name."""
    rows = []
    for sheet, readable in sorted(sheets, key=lambda each: list(Kind).index(each[0].kind)):
        name = f"{bold(sheet.name)} (active)" if sheet is active else bold(sheet.name)
        whose = dots(kind_name(sheet), mention(sheet.owner) if sheet.owner else "")
        more = dots(escape(sheet.concept), view_of(campaign.game).status(campaign, sheet)) if readable else ""
        rows.append(f"- {dots(name, whose, more)}")
    return lines(f"**Characters of** {bold(campaign.name)}", *rows or ["There are none yet."])


def kind_name(sheet: Sheet) -> str:
    if sheet.benched:
        return "benched"
    return {Kind.PLAYER: "", Kind.NPC: "NPC"}.get(sheet.kind, sheet.kind.value)


def confirmation(action: str, args: Mapping[str, object], label: str = "Confirm") -> list[Button]:
    return [Button(label, action, args, "danger", group="sure"), Button("Cancel", "controls.cancel", group="sure")]
