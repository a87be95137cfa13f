"""The sheet."""

from collections.abc import Iterator

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.sheet import Item
from bot.rules.simple_d6 import house, task, transports
from bot.rules.simple_d6.aspects import regenerates
from bot.rules.simple_d6.character import Character, Trait, TraitKind
from bot.rules.simple_d6.powers import Power
from bot.rules.simple_d6.tables import standing
from bot.views.campaign import kind_name
from bot.views.card import Fold, Part, Title, row
from bot.views.game import item_line
from bot.views.simple_d6 import phrases
from bot.views.simple_d6.roll import why
from bot.views.text import count, dots, escape, inline, listed, quote, section, small

_HEADINGS = {TraitKind.QUALITY: "Qualities", TraitKind.SKILL: "Skills", TraitKind.NEGATIVE: "Negative Qualities"}


def trait_name(trait: Trait) -> str:
    return f"{escape(trait.name)} ({escape(trait.when)})" if trait.when else escape(trait.name)


def _item(sheet: Character, item: Item) -> str:
    gear = names.same(item.name, sheet.gear)
    return item_line(item, phrases.gear_figures(gear) if gear else "")


def _power(campaign: Campaign, sheet: Character, power: Power) -> str:
    return dots(phrases.power_line(campaign, sheet, power), inline(power.description))


def _company(campaign: Campaign, sheet: Character) -> str:
    """Whom it rides with or is weighed against. An open sheet names nobody whom the players have yet to meet."""

    def shown(key: str) -> bool:
        return campaign.is_secret(sheet) or campaign.is_known(campaign.sheets[key])

    def name(key: str) -> str:
        return escape(campaign.sheets[key].name) if shown(key) else "someone unseen"

    parts = []
    if sheet.seat:
        parts.append(f"{'Driving' if sheet.seat.driving else 'Riding on'} {name(sheet.seat.vehicle)}")
    driver = transports.driver(campaign, sheet)
    riders = [each for each in transports.riders(campaign, sheet) if shown(each.id)]
    if riders:
        aboard = (f"{name(each.id)} (driver)" if each is driver else name(each.id) for each in riders)
        parts.append(f"Aboard: {listed(aboard)}")
    if sheet.crowd:
        parts.append(f"Before a crowd, against {name(sheet.crowd.rival)}")
    return dots(*parts)


def _drill(sheet: Character) -> str:
    parts = []
    if sheet.training:
        parts.append(f"{count(sheet.training, 'Skill')} in every roll")
    if sheet.fixed_dos is not None:
        parts.append(f"attacks score DoS {sheet.fixed_dos}")
    if sheet.troop:
        parts.append(sheet.troop.weapon or "")
        if sheet.troop.fear:
            parts.append(f"Fear {sheet.troop.fear}")
        parts.append(f"{count(max(sheet.troop.zones, 0), 'zone')} to fall back to")
    return dots(*parts)


def _points(campaign: Campaign, sheet: Character) -> str:
    points = [f"XP {sheet.xp}"]
    if house.on(campaign, house.FATE):
        points.append(f"Fate {sheet.fate}")
    if house.on(campaign, house.KARMA):
        points.append(f"Karma {sheet.karma}")
    return dots(*points, phrases.purse(sheet), standing(sheet.wealth))


def _opening(campaign: Campaign, sheet: Character) -> Iterator[Part]:
    yield row(Title(sheet), kind_name(sheet), escape(sheet.concept), sheet.ending and f"**{sheet.ending}**")
    for track in sheet.tracks:
        yield row(phrases.track_row(sheet, track), "regenerates" if regenerates(campaign, sheet, track.name) else "")
    if sheet.troop:
        yield row(phrases.strength(sheet), phrases.morale(sheet))
    yield _drill(sheet)
    for kind, heading in _HEADINGS.items():
        found = [trait_name(trait) for trait in sheet.traits if trait.kind is kind]
        if found:
            yield f"**{heading}:** {', '.join(found)}"
    if sheet.effects:
        yield f"**Effects:** {', '.join(map(phrases.effect_line, sheet.effects))}"
    plain = task.at_a_glance(campaign, sheet)
    if plain.shifts or task.total(plain.extras) != sheet.training:
        yield small(f"Any task: {why(plain)}")


def whole(campaign: Campaign, sheet: Character) -> list[Part]:
    described = (f"{escape(trait.name)}: {inline(trait.description)}" for trait in sheet.traits if trait.description)
    parts = [
        *_opening(campaign, sheet),
        Fold(),
        quote(sheet.description),
        section("Powers", (_power(campaign, sheet, power) for power in sheet.powers)),
        section("Traits", described),
        section("Inventory", (_item(sheet, item) for item in sheet.items)),
        _company(campaign, sheet),
    ]
    if not (sheet.is_transport or sheet.troop):
        parts.append(_points(campaign, sheet))
    parts.append(phrases.still_free(sheet))
    return [part for part in parts if part]
