"""The parts of a sheet, as every reply shows them."""

from bot.rules.campaign import Campaign
from bot.rules.sheet import Kind
from bot.rules.simple_d6 import casting, progress
from bot.rules.simple_d6.aspects import Aspects
from bot.rules.simple_d6.character import SPEED, Character, Effect, Gear, Sway, Track
from bot.rules.simple_d6.gear import enchants, stored_power
from bot.rules.simple_d6.powers import Currency, Power, Purchase
from bot.rules.simple_d6.tables import Grade, Weapon
from bot.views import card
from bot.views.card import Row, row
from bot.views.simple_d6.roll import signed
from bot.views.text import bold, count, dots, escape, listed, small


def hp(track: Track) -> card.Track:
    return card.Track(f"{escape(track.name)} HP", track.hp, track.most, hearts=True)


def track_row(sheet: Character, track: Track) -> Row:
    term = "Acceleration" if sheet.is_transport and track.name == SPEED else "Def"
    guard = f"{term} {sheet.defense(track)}"
    if sheet.defense(track) != track.defense:
        guard += f" (usually {track.defense})"
    return row(hp(track), guard)


def strength(sheet: Character) -> str:
    """Empty unless it is a unit."""
    return f"{sheet.standing} of {-(-sheet.tracks[0].most // sheet.troop.each)} standing" if sheet.troop else ""


def morale(sheet: Character) -> card.Track | None:
    return card.Track("Morale", sheet.troop.morale, sheet.troop.max_morale) if sheet.troop else None


def tracks(sheet: Character) -> Row:
    return row(sheet.ending, strength(sheet), *(track_row(sheet, track) for track in sheet.tracks), morale(sheet))


def effect_line(effect: Effect) -> str:
    where = f" {escape(effect.aspect)}" if effect.aspect else ""
    amount = signed(effect.amount)
    does = {
        Sway.QUALITY: "Quality",
        Sway.NEGATIVE: "Negative Quality" if effect.amount == 1 else f"Negative Quality ×{effect.amount}",
        Sway.STUN: "cannot act",
        Sway.DEF: f"{amount}{where} Def",
        Sway.COST: f"{amount}{where} Def",
        Sway.SHIELD: f"soaks {effect.amount}{where} damage",
        Sway.INITIATIVE: f"{amount} Initiative",
        Sway.DAMAGE: f"{amount} damage on the next attack",
        Sway.ATTACKS: f"{amount} damage on each attack",
        Sway.WARD: f"{signed(-effect.amount)}D6 to{where} attackers{', where it applies' if effect.narrow else ''}",
        Sway.THORNS: f"{effect.amount} damage to the next{where} attacker",
        Sway.BLIGHT: "healing is halved",
        Sway.BLEED: f"{abs(effect.amount)}{where} damage a turn",
        Sway.RESULT: f"{amount} to{where} rolls",
    }.get(effect.kind, "")
    until = dict.fromkeys((Sway.NEGATIVE, Sway.BLIGHT), "until shaken off")
    until |= {Sway.MENTAL: f"until{where} HP is above 0"}
    if effect.passing:
        until = {}
    lasts = until.get(effect.kind, "this Scene") if effect.turns is None else count(effect.turns, "turn")
    if effect.kind is Sway.COST:
        lasts = "until their next turn"
    elif effect.turns == 0:
        lasts = "until its caster's next turn"
    return f"{escape(effect.name)} ({', '.join(filter(None, (does, lasts)))})"


def cost(campaign: Campaign, sheet: Character, power: Power) -> str:
    """In plain text."""
    price = casting.price(campaign, sheet, power)
    if not price:
        return "nothing"
    paid = f"{price} {power.source} {power.pay}"
    return f"{paid} for a turn" if power.pay is Currency.DEF else paid


def _purchase(power: Power, bought: Purchase) -> str:
    """The special items with an amount all have it three times, which is DoS less 1."""
    return f"{bought.name} DoS−1" if power.uncapped and bought.times > 1 else str(bought)


def workings(power: Power) -> str:
    bought = ", ".join(_purchase(power, each) for each in power.effects)
    does = f"{escape(power.aspect)}: {bought}" if bought else "free-form"
    return dots(does, power.label and f"leaves {escape(power.label)}")


def power_line(campaign: Campaign, sheet: Character, power: Power) -> str:
    return dots(
        f"{bold(power.name)}, level {power.level}",
        workings(power),
        f"{power.pp}/{power.budget} PP",
        f"costs {escape(cost(campaign, sheet, power))}",
    )


def weapon_figures(weapon: Weapon) -> str:
    damage = f"{signed(weapon.damage)} damage"
    return f"{signed(weapon.hit)} to the result, {damage}" if weapon.hit else damage


def uses(gear: Gear) -> str:
    if not gear.uses:
        return ""
    left = f"Uses {gear.uses - gear.spent}/{gear.uses}"
    return f"{left} today" if gear.daily else left


def gear_figures(gear: Gear) -> str:
    figures = []
    if gear.weapon:
        figures.append(f"{gear.weapon}: {weapon_figures(gear.weapon)}")
    if gear.is_armor:
        does = f"{signed(gear.defense)} Def" if gear.defense else "no extra Def below Extraordinary"
        figures.append(f"{gear.grade} armor: {does}")
    if gear.grade is not Grade.ORDINARY and (gear.weapon or not gear.is_armor):
        does = "damage" if gear.weapon else "to the result, if named in `using`"
        figures.append(f"{gear.grade}: {signed(gear.grade.damage)} {does}")
    power = stored_power(gear)
    if power:
        figures.append(workings(power))
    if enchants(gear):
        figures.append("raises a weapon one grade")
    if gear.conjured:
        figures.append("this Scene")
    return dots(*figures, uses(gear))


def purse(sheet: Character) -> str:
    return f"Wealth {sheet.wealth} · Income {sheet.income}"


def free_choices(sheet: Character) -> list[str]:
    left = []
    if progress.free_qualities(sheet):
        left.append("a Quality")
    if progress.free_skills(sheet):
        left.append(count(progress.free_skills(sheet), "Skill or Power", "Skills or Powers"))
    return left


def still_free(sheet: Character) -> str:
    left = free_choices(sheet) if sheet.kind is Kind.PLAYER else []
    return small(f"Still free to choose: {listed(left)}.") if left else ""


def aspect_list(aspects: Aspects) -> str:
    named = (f"{bold(each.name)} (regenerates)" if each.regenerates else bold(each.name) for each in aspects.used)
    return f"Aspects: {', '.join(named)}"
