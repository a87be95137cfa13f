"""/domain member, leader and regent."""

from dataclasses import replace
from typing import Annotated

from bot.rules import names
from bot.rules.atomic_d6.character import Character, require_living
from bot.rules.atomic_d6.domain import Domain, Member, regrant
from bot.rules.refusal import NotAllowed, Refusal
from bot.table.actions import Option
from bot.table.table import Table
from bot.views.atomic_d6.sheet import member_line
from bot.views.reply import Reply
from bot.views.text import bold, lines
from cogs.common.atomic_d6 import WhichDomain
from cogs.common.options import from_sheet, known_characters
from cogs.domain import group

members = group.group("member", "Who belongs to a Domain")

_members = from_sheet(Domain, lambda domain: [(each.name, each.role) for each in domain.members], "domain")
MemberName = Annotated[str, Option("Which member", _members)]
Role = Annotated[str | None, Option("Their role or rank")]
Granted = Annotated[str | None, Option("The Aspect that membership gives their character")]
Holder = Annotated[str | None, Option("The character (leave out to vacate the office)", known_characters)]


def _sheet_of(table: Table, member: Member) -> Character | None:
    return table.campaign.get(member.sheet, Character) or names.same(member.name, table.known(Character))


def _grant(table: Table, member: Member, aspect: str) -> Member:
    """Change the Aspect that a member's own sheet has from the Domain."""
    sheet = _sheet_of(table, member)
    if sheet is None:
        if aspect:
            raise Refusal(
                f"{member.name} has no sheet to put an Aspect on. Leave out aspect, or make them a character."
            )
        return replace(member, aspect="")
    if aspect and not table.controls(sheet):
        raise Refusal(f"Only the player of {sheet.name} or a GM can put an Aspect on that sheet. Ask a GM to do this.")
    table.save(regrant(sheet, member.aspect, aspect))
    return replace(member, sheet=sheet.id, aspect=aspect)


@members.command()
def add(
    table: Table,
    name: Annotated[str, Option("A character, or anyone at all", known_characters)],
    role: Role = None,
    aspect: Granted = None,
    domain: WhichDomain = None,
) -> Reply:
    """Add a member. A character can gain an Aspect by joining."""
    sheet = table.controlled(domain, Domain)
    character = names.match(name, table.known(Character))
    member = Member(
        name=character.name if character else name, role=role or "", sheet=character.id if character else None
    )
    old = names.same(member.name, sheet.members)
    if old and not (role or aspect):
        raise Refusal(f"{old.name} is already a member. Change their rank with /domain member edit.")
    member = replace(old, role=role or old.role) if old else member
    member = _grant(table, member, aspect) if aspect else member
    table.save(replace(sheet, members=names.put(sheet.members, member)))
    return table.about(sheet, f"{bold(sheet.name)} gains a member: {member_line(member)}")


@members.command()
def edit(
    table: Table, name: MemberName, role: Role = None, aspect: Granted = None, domain: WhichDomain = None
) -> Reply:
    """Promote or demote a member, changing their role or their Aspect."""
    sheet = table.controlled(domain, Domain)
    old = names.find(name, sheet.members, "member")
    if not (role or aspect):
        raise Refusal(f"Say what changes for {old.name}: add role or aspect.")
    new = replace(_grant(table, old, aspect) if aspect else old, role=role or old.role)
    table.save(replace(sheet, members=names.swap(sheet.members, old, new)))
    return table.about(sheet, f"{bold(sheet.name)} now has {member_line(new)}")


@members.command()
def remove(
    table: Table,
    name: MemberName,
    aspect: Annotated[str | None, Option("An Aspect in place of the old one, such as Exiled")] = None,
    domain: WhichDomain = None,
) -> Reply:
    """Remove a member. Their character loses the Domain's Aspect."""
    sheet = table.controlled(domain, Domain)
    member = names.find(name, sheet.members, "member")
    stripped = _grant(table, member, "")
    if aspect:
        _grant(table, stripped, aspect)
    table.save(replace(sheet, members=names.without(sheet.members, member)))
    lost = f"They lose {bold(member.aspect)}." if member.aspect else ""
    gained = f"They gain {bold(aspect)}." if aspect else ""
    return table.about(sheet, lines(f"{bold(member.name)} leaves {bold(sheet.name)}.", lost, gained))


def _appoint(table: Table, office: str, character: str | None, domain: str | None) -> Reply:
    sheet = table.controlled(domain, Domain)
    if not table.is_gm and table.campaign.player_of(sheet) != table.actor.id:
        raise NotAllowed(f"Only the leader of {sheet.name} or a GM can name its {office}.")
    holder = table.target(character, Character) if character else None
    if holder:
        require_living(holder)
    elif getattr(sheet, office) is None:
        raise Refusal(f"{sheet.name} has no {office}. Add the character option to name one.")
    key = holder.id if holder else None
    changed = replace(sheet, leader=key) if office == "leader" else replace(sheet, regent=key)
    table.save(changed)
    text = (
        f"{bold(holder.name)} is now {office} of {bold(sheet.name)}."
        if holder
        else f"{bold(sheet.name)} has no {office} now."
    )
    reply = table.about(changed if table.campaign.is_secret(sheet) else sheet, text)
    return replace(reply, shows=[sheet.id, holder.id] if holder else [sheet.id])


@group.command()
def leader(table: Table, character: Holder = None, domain: WhichDomain = None) -> Reply:
    """Name a Domain's leader, whose player then acts for it."""
    return _appoint(table, "leader", character, domain)


@group.command()
def regent(table: Table, character: Holder = None, domain: WhichDomain = None) -> Reply:
    """Name the regent who acts for a Domain while its leader is away."""
    return _appoint(table, "regent", character, domain)
