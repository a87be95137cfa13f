"""A character's sheet and a Domain's, and the pieces of them that other replies show."""

from collections.abc import Iterable

from bot.rules.atomic_d6 import tiers
from bot.rules.atomic_d6.character import Character, Harm, Life, Wound
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.goods import Projects
from bot.rules.atomic_d6.pool import Situation, pool_for
from bot.rules.atomic_d6.traits import Aspect, Implant, Roller
from bot.rules.campaign import Campaign
from bot.rules.clock import Span
from bot.views.campaign import kind_name
from bot.views.game import inventory
from bot.views.text import bold, count, dots, escape, inline, lines, listed, mention, quote, section


def tracks(sheet: Character) -> str:
    state = "on Adrenaline" if sheet.life is Life.ADRENALINE else sheet.incapacity
    cause = {Harm.MIND: " (the mind)", Harm.STRAIN: " (magical strain)"}.get(sheet.cause, "") * (not sheet.in_play)
    return dots(
        f"{sheet.stamina_name} {sheet.stamina}/{sheet.max_stamina}",
        f"Mana {sheet.mana}/{sheet.max_mana}" * sheet.is_caster,
        f"Wounds {len(sheet.wounds)}/{sheet.wound_slots}",
        state and f"**{state}**{cause}",
    )


def named_tracks(sheet: Character) -> str:
    return dots(bold(sheet.name), tracks(sheet))


def _hinders(feats: tuple[str, ...]) -> str:
    return f"a Malus on {listed(map(escape, feats))}" if feats else ""


def _tagged(name: str, tags: Iterable[str], description: str = "") -> str:
    said = "; ".join(filter(None, tags))
    return bold(name) + (f" ({said})" if said else "") + (f": {inline(description)}" if description else "")


def wound_line(wound: Wound) -> str:
    kind = f"{wound.severity.title()}{' mental' * wound.mental}{' Wound' * ('Wound' not in wound.name)}"
    slot = "in the last slot" * (wound.slot is not wound.severity)
    return _tagged(wound.name, (kind, slot, "in treatment" * wound.treated, _hinders(wound.hinders)))


def _implant(implant: Implant) -> str:
    traits = {
        "implant": True,
        "disabled": implant.disabled,
        "unpowered": not implant.powered,
        "supply lacking": not implant.supplied,
        "Stamina waived": not implant.costs_stamina,
        "Mana waived": not implant.costs_mana,
    }
    return ", ".join(trait for trait, holds in traits.items() if holds)


def aspect_line(aspect: Aspect) -> str:
    binding, lasts = aspect.binding, aspect.lasts
    tags = (
        "casts spells" if aspect.school == aspect.name else aspect.school and f"school: {escape(aspect.school)}",
        _implant(aspect.implant) if aspect.implant else "",
        "too broad" * aspect.broad,
        f"from {escape(binding.spell)}{', sustained' * binding.sustained}" if binding else "",
        "" if lasts is None else "Permanent" if lasts is Span.PERMANENT else f"lasts the {lasts}",
        _hinders(aspect.hinders),
    )
    return _tagged(aspect.name, tags, aspect.description)


def _feats(sheet: Roller) -> str:
    """Each as it would roll now, the best first."""
    pools = sorted((pool_for(sheet, feat, Situation()) for feat in sheet.feats), key=lambda p: p.total, reverse=True)
    shown = (f"{escape(p.feat)}\xa0**{str(p.total).replace('-', '−')}**{' (Malus)' * bool(p.maluses)}" for p in pools)
    return lines("**Feats**", dots(*shown)) if pools else ""


def grimoire(sheet: Character) -> str:
    paradoxes = {each.name: f"Paradox +{each.amount}" for each in sheet.paradoxes}
    written = [
        _tagged(s.name, (f"difficulty {s.difficulty}", paradoxes.pop(s.name, "")), s.description) for s in sheet.spells
    ]
    return section("Grimoire", [*written, *(_tagged(name, ("unwritten", tag)) for name, tag in paradoxes.items())])


def _means(sheet: Roller, ladder: tiers.Ladder) -> str:
    wealth = f"Wealth {sheet.wealth} ({tiers.reached(ladder, sheet.wealth.dice)})"
    return dots(wealth, f"Tech Level {sheet.tech} ({tiers.TECH_LEVELS[sheet.tech]})")


def _projects(campaign: Campaign, sheet: Roller) -> str:
    own = (project for project in campaign.record(Projects).projects if project.sheet == sheet.id)
    return section("Projects", (f"{escape(p.name)}: {p.done}/{p.needed}" for p in own))


def contents(sheet: Roller, item: str, more: str) -> str:
    entries = (
        count(len(sheet.feats), "Feat"),
        count(len(sheet.aspects), "Aspect"),
        count(len(sheet.items), item),
        more,
    )
    return f"Read: Concept Bonus {sheet.bonus}, Wealth {sheet.wealth}, {', '.join(filter(None, entries))}"


def held(sheet: Character) -> str:
    return dots(
        f"Sustaining {bold(sheet.sustaining.spell)}" if sheet.sustaining else "",
        *(f"Holds +1 from the last words of {escape(each.name)}" for each in sheet.inspirations),
        "Holds +1 from Adrenaline" * sheet.surge,
        count(sheet.flashbacks, "Flashback") * bool(sheet.flashbacks),
    )


def character(campaign: Campaign, sheet: Character) -> str:
    power = f"Concept Bonus **{sheet.bonus}** ({tiers.reached(tiers.POWER, sheet.bonus.dice)})"
    return lines(
        dots(bold(sheet.name), kind_name(sheet), mention(sheet.owner) if sheet.owner else ""),
        dots(escape(sheet.concept), power),
        quote(sheet.description),
        tracks(sheet),
        *(f"- {wound_line(wound)}" for wound in sheet.wounds),
        held(sheet),
        _feats(sheet),
        section("Aspects", map(aspect_line, sheet.aspects)),
        grimoire(sheet),
        inventory(sheet),
        _projects(campaign, sheet),
        _means(sheet, tiers.WEALTH),
    )


def member_line(member: Member) -> str:
    return _tagged(
        member.name, (escape(member.role), member.aspect and f"Aspect: {escape(member.aspect)}"), member.description
    )


def scope(sheet: Domain) -> str:
    return f"Concept Bonus **{sheet.bonus}** ({tiers.reached(tiers.SCOPE, sheet.bonus.dice)})"


def domain(campaign: Campaign, sheet: Domain) -> str:
    offices = {"Leader": campaign.sheets.get(sheet.leader or ""), "Regent": campaign.sheets.get(sheet.regent or "")}
    return lines(
        dots(bold(sheet.name), "Domain"),
        dots(escape(sheet.concept), scope(sheet)),
        quote(sheet.description),
        dots(*(f"{office}: {escape(holder.name)}" for office, holder in offices.items() if holder)),
        sheet.orders and f"**Standing orders**\n{quote(sheet.orders)}",
        _feats(sheet),
        section("Aspects", map(aspect_line, sheet.aspects)),
        section("Prominent Members", map(member_line, sheet.members)),
        inventory(sheet, "**Holdings**"),
        _projects(campaign, sheet),
        _means(sheet, tiers.SCOPE),
    )
