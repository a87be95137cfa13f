"""The sheet, and the phrases for its parts."""

from bot.rules import names
from bot.rules.campaign import Campaign
from bot.rules.sheet import Item, Kind
from bot.rules.simple_d6 import casting, house, progress, transports
from bot.rules.simple_d6.aspects import Aspects, regenerates
from bot.rules.simple_d6.character import SPEED, Character, Effect, Gear, Sway, Track, TraitKind
from bot.rules.simple_d6.powers import Currency, Power
from bot.rules.simple_d6.tables import Grade, Weapon, standing
from bot.views.campaign import kind_name
from bot.views.game import item_name
from bot.views.simple_d6.roll import signed
from bot.views.text import bold, count, dots, escape, inline, lines, listed, small


def hp(track: Track) -> str:
    return f"{escape(track.name)} HP {track.hp}/{track.most}"


def track_line(sheet: Character, track: Track) -> str:
    guard = "Acceleration" if sheet.is_transport and track.name == SPEED else "Def"
    now = sheet.defense(track)
    return f"{hp(track)}, {guard} {now}" + f" (usually {track.defense})" * (now != track.defense)


def strength(sheet: Character) -> str:
    """Empty unless it is a unit."""
    return f"{sheet.standing} of {-(-sheet.tracks[0].most // sheet.troop.each)} standing" if sheet.troop else ""


def morale(sheet: Character) -> str:
    return f"Morale {sheet.troop.morale}/{sheet.troop.max_morale}" if sheet.troop else ""


def status(sheet: Character) -> str:
    tracks = (track_line(sheet, track) for track in sheet.tracks)
    return dots(sheet.ending, strength(sheet), *tracks, morale(sheet))


def effect_line(effect: Effect) -> str:
    where, amount = f" {escape(effect.aspect)}" * bool(effect.aspect), signed(effect.amount)
    does = {
        Sway.QUALITY: "Quality",
        Sway.NEGATIVE: "Negative Quality" + f" ×{effect.amount}" * (effect.amount != 1),
        Sway.STUN: "cannot act",
        Sway.DEF: f"{amount}{where} Def",
        Sway.COST: f"{amount}{where} Def",
        Sway.SHIELD: f"soaks {effect.amount}{where} damage",
        Sway.INITIATIVE: f"{amount} Initiative",
        Sway.DAMAGE: f"{amount} damage on the next attack",
        Sway.BLEED: f"{abs(effect.amount)}{where} damage a turn",
        Sway.RESULT: f"{amount} to{where} rolls",
    }.get(effect.kind, "")
    until = {Sway.NEGATIVE: "until shaken off", Sway.MENTAL: f"until{where} HP is above 0"}
    lasts = until.get(effect.kind, "this Scene") if effect.turns is None else count(effect.turns, "turn")
    if effect.lingers and effect.turns in (0, 1):
        lasts = "until their next turn"
    return f"{escape(effect.name)} ({', '.join(filter(None, (does, lasts)))})"


def cost(campaign: Campaign, sheet: Character, power: Power) -> str:
    """In plain text."""
    price = casting.price(campaign, sheet, power)
    return f"{price} {power.source} {power.pay}" + " for a turn" * (power.pay is Currency.DEF) if price else "nothing"


def workings(power: Power) -> str:
    does = f"{escape(power.aspect)}: {', '.join(map(str, power.effects))}" if power.effects else "free-form"
    return dots(does, power.label and f"leaves {escape(power.label)}")


def power_line(campaign: Campaign, sheet: Character, power: Power) -> str:
    spent = f"{power.pp}/{power.budget} PP"
    return dots(
        f"{bold(power.name)}, level {power.level}",
        workings(power),
        spent,
        f"costs {escape(cost(campaign, sheet, power))}",
    )


def weapon_figures(weapon: Weapon) -> str:
    return f"{signed(weapon.hit)} to the result, " * bool(weapon.hit) + f"{signed(weapon.damage)} damage"


def uses(gear: Gear) -> str:
    return (f"Uses {gear.uses - gear.spent}/{gear.uses}" + " today" * gear.daily) * bool(gear.uses)


def gear_figures(gear: Gear) -> str:
    return dots(
        gear.weapon and f"{gear.weapon} ({weapon_figures(gear.weapon)})",
        f"{gear.grade} ({signed(gear.grade.damage)} damage)" * (gear.grade is not Grade.ORDINARY),
        workings(gear.power) if gear.power else "",
        uses(gear),
    )


def purse(sheet: Character) -> str:
    return f"Wealth {sheet.wealth} · Income {sheet.income}"


def points(campaign: Campaign, sheet: Character) -> str:
    fate, karma = house.on(campaign, house.FATE), house.on(campaign, house.KARMA)
    return dots(f"XP {sheet.xp}", f"Fate {sheet.fate}" * fate, f"Karma {sheet.karma}" * karma)


def still_free(sheet: Character) -> str:
    if sheet.kind is not Kind.PLAYER:
        return ""
    skills = progress.free_skills(sheet)
    left = ["a Quality"] * progress.free_qualities(sheet)
    left += [count(skills, "Skill or Power", "Skills or Powers")] * bool(skills)
    return small(f"Still free to choose: {listed(left)}.") if left else ""


def aspect_list(aspects: Aspects) -> str:
    return "Aspects: " + ", ".join(bold(each.name) + " (regenerates)" * each.regenerates for each in aspects.used)


def _item(sheet: Character, item: Item) -> str:
    gear = names.same(item.name, sheet.gear)
    about = dots(gear_figures(gear) if gear else "", inline(item.description))
    return f"- {item_name(item)}" + f": {about}" * bool(about)


def _company(campaign: Campaign, sheet: Character) -> str:
    """Whom it rides with or is weighed against. An open sheet names nobody whom the players have yet to meet."""

    def name(key: str) -> str:
        other = campaign.sheets[key]
        return escape(other.name) if campaign.is_secret(sheet) or campaign.is_known(other) else "someone unseen"

    riders = transports.riders(campaign, sheet)
    riders = [each for each in riders if campaign.is_secret(sheet) or campaign.is_known(each)]
    aboard = (escape(each.name) + " (driver)" * bool(each.seat and each.seat.driving) for each in riders)
    return dots(
        f"{'Driving' if sheet.seat.driving else 'Riding on'} {name(sheet.seat.vehicle)}" if sheet.seat else "",
        f"Aboard: {listed(aboard)}" * bool(riders),
        f"Before a crowd, against {name(sheet.crowd.rival)}" if sheet.crowd else "",
    )


def _drill(sheet: Character) -> str:
    troop = sheet.troop
    return dots(
        strength(sheet),
        morale(sheet),
        f"{count(sheet.training, 'Skill')} in every roll" * bool(sheet.training),
        f"attacks score DoS {sheet.fixed_dos}" * (sheet.fixed_dos is not None),
        dots(troop.weapon, f"Fear {troop.fear}" * bool(troop.fear)) if troop else "",
        f"{count(max(troop.zones, 0), 'zone')} to fall back to" if troop else "",
    )


def whole(campaign: Campaign, sheet: Character) -> str:
    tracks = (
        f"- {track_line(sheet, t)}" + ", regenerates" * regenerates(campaign, sheet, t.name) for t in sheet.tracks
    )
    headings = {TraitKind.QUALITY: "Qualities", TraitKind.SKILL: "Skills", TraitKind.NEGATIVE: "Negative Qualities"}
    traits = {title: [escape(t.name) for t in sheet.traits if t.kind is kind] for kind, title in headings.items()}
    person = not (sheet.is_transport or sheet.troop)
    return lines(
        dots(bold(sheet.name), kind_name(sheet), escape(sheet.concept), sheet.ending and f"**{sheet.ending}**"),
        *tracks,
        _drill(sheet),
        *(f"**{title}:** {', '.join(found)}" for title, found in traits.items() if found),
        "**Powers**" * bool(sheet.powers),
        *(f"- {power_line(campaign, sheet, power)}" for power in sheet.powers),
        f"**Effects:** {', '.join(map(effect_line, sheet.effects))}" * bool(sheet.effects),
        "**Inventory**" * bool(sheet.items),
        *(_item(sheet, item) for item in sheet.items),
        _company(campaign, sheet),
        dots(points(campaign, sheet), purse(sheet), standing(sheet.wealth)) * person,
        still_free(sheet),
    )
