"""A character's sheet and a Domain's, and the pieces of them that other replies show."""

from collections.abc import Iterable

from bot.rules.atomic_d6 import tiers, vehicles
from bot.rules.atomic_d6.character import Character, Harm, Life, Wound
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.game import standing_pools
from bot.rules.atomic_d6.goods import Projects
from bot.rules.atomic_d6.pool import Pool
from bot.rules.atomic_d6.traits import Aspect, Implant, Link, Relation, Roller
from bot.rules.campaign import Campaign
from bot.views.campaign import kind_name
from bot.views.card import Fold, Part, Row, Title, Track, row
from bot.views.clock import duration
from bot.views.game import bonus_terms, inventory
from bot.views.text import bold, count, dots, escape, inline, lines, listed, mention, quote, section, small

_CAUSES = {Harm.MIND: " (the mind)", Harm.STRAIN: " (magical strain)"}


def tracks(sheet: Character) -> Row:
    state = "on Adrenaline" if sheet.life is Life.ADRENALINE else sheet.incapacity
    cause = "" if sheet.in_play else _CAUSES.get(sheet.cause, "")
    return row(
        Track(sheet.stamina_name, sheet.stamina, sheet.max_stamina),
        Track("Mana", sheet.mana, sheet.max_mana) if sheet.is_caster else None,
        Track("Wounds", len(sheet.wounds), sheet.wound_slots, hearts=True),
        f"**{state}**{cause}" if state else None,
    )


def named_tracks(sheet: Character) -> Row:
    return row(bold(sheet.name), tracks(sheet))


def _hinders(feats: tuple[str, ...]) -> str:
    return f"a Malus on {listed(map(escape, feats))}" if feats else ""


def _tagged(name: str, tags: Iterable[str], description: str = "") -> str:
    said = "; ".join(filter(None, tags))
    return bold(name) + (f" ({said})" if said else "") + (f": {inline(description)}" if description else "")


def feats_helped(sheet: Roller, aspect: Aspect) -> str:
    """The small print that names the Feats to which an Aspect gives a share of the Concept Bonus."""
    helped = []
    for share, relation in (("Full", Relation.DIRECT), ("Half", Relation.TANGENTIAL)):
        feats = [feat for feat in sheet.feats if Link(name=aspect.name, relation=relation) in feat.links]
        if feats:
            helped.append(f"{share} bonus on {listed(escape(feat.name) for feat in feats)}")
    return small(". ".join(helped))


def wound_line(wound: Wound) -> str:
    kind = f"{wound.severity.title()} mental" if wound.mental else wound.severity.title()
    tags = [kind if "Wound" in wound.name else f"{kind} Wound"]
    if wound.slot is not wound.severity:
        tags.append("in the last slot")
    if wound.treated:
        tags.append("in treatment")
    return _tagged(wound.name, [*tags, _hinders(wound.hinders)])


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
    tags = []
    if aspect.school:
        tags.append("casts spells" if aspect.school == aspect.name else f"school: {escape(aspect.school)}")
    if aspect.implant:
        tags.append(_implant(aspect.implant))
    if aspect.broad:
        tags.append("too broad")
    if aspect.bonus:
        tags.append(bonus_terms(aspect.bonus.signed, aspect.helps, aspect.when))
    if aspect.binding:
        source = f"from {escape(aspect.binding.spell)}"
        tags.append(f"{source}, sustained" if aspect.binding.sustained else source)
    tags += [duration(aspect.lasts, aspect.beats), _hinders(aspect.hinders)]
    return _tagged(aspect.name, tags, aspect.description)


def _feats(campaign: Campaign, sheet: Roller) -> str:
    """Each as it would roll now, the best first."""
    pools = sorted(standing_pools(sheet, campaign), key=lambda pool: pool.total, reverse=True)
    return lines("**Feats**", dots(*map(_feat, pools))) if pools else ""


def _feat(pool: Pool) -> str:
    shown = f"{escape(pool.feat)}\xa0**{str(pool.total).replace('-', '−')}**"
    return f"{shown} (Malus)" if pool.maluses else shown


def grimoire(sheet: Character) -> str:
    paradoxes = {each.name: f"Paradox +{each.amount}" for each in sheet.paradoxes}
    rows = []
    for spell in sheet.spells:
        tags = (f"difficulty {spell.difficulty}", escape(spell.school), paradoxes.pop(spell.name, ""))
        rows.append(_tagged(spell.name, tags, spell.description))
    rows += [_tagged(name, ("unwritten", tag)) for name, tag in paradoxes.items()]
    return section("Grimoire", rows)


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
        "Holds +1 from Adrenaline" if sheet.surge else "",
        f"Under care: {sheet.care.signed}" if sheet.care else "",
        count(sheet.flashbacks, "Flashback") if sheet.flashbacks else "",
    )


def crew_line(campaign: Campaign, vehicle: Character) -> str:
    aboard = [escape(each.name) for each in vehicles.crew(campaign, vehicle) if campaign.is_known(each)]
    return f"Crew: {listed(aboard) or 'nobody'}"


def character(campaign: Campaign, sheet: Character) -> list[Part]:
    power = f"Concept Bonus **{sheet.bonus}** ({tiers.reached(tiers.POWER, sheet.bonus.dice)})"
    return [
        row(Title(sheet), kind_name(sheet), mention(sheet.owner) if sheet.owner else ""),
        dots(escape(sheet.concept), power),
        tracks(sheet),
        *(f"- {wound_line(wound)}" for wound in sheet.wounds),
        held(sheet),
        crew_line(campaign, sheet) if sheet.is_vehicle else "",
        _feats(campaign, sheet),
        Fold(),
        quote(sheet.description),
        section("Aspects", map(aspect_line, sheet.aspects)),
        grimoire(sheet),
        inventory(sheet),
        _projects(campaign, sheet),
        _means(sheet, tiers.WEALTH),
    ]


def member_line(member: Member) -> str:
    return _tagged(
        member.name, (escape(member.role), member.aspect and f"Aspect: {escape(member.aspect)}"), member.description
    )


def scope(sheet: Domain) -> str:
    return f"Concept Bonus **{sheet.bonus}** ({tiers.reached(tiers.SCOPE, sheet.bonus.dice)})"


def domain(campaign: Campaign, sheet: Domain) -> list[Part]:
    holders = {"Leader": campaign.sheets.get(sheet.leader or ""), "Regent": campaign.sheets.get(sheet.regent or "")}
    offices = [
        f"{office}: {escape(holder.name)}" if holder.in_play else f"{office}: the late {escape(holder.name)}"
        for office, holder in holders.items()
        if holder
    ]
    return [
        row(Title(sheet), "Domain"),
        dots(escape(sheet.concept), scope(sheet)),
        dots(*offices),
        f"**Standing orders**\n{quote(sheet.orders)}" if sheet.orders else "",
        _feats(campaign, sheet),
        Fold(),
        quote(sheet.description),
        section("Aspects", map(aspect_line, sheet.aspects)),
        section("Prominent Members", map(member_line, sheet.members)),
        inventory(sheet, "**Holdings**"),
        _projects(campaign, sheet),
        _means(sheet, tiers.SCOPE),
    ]
