"""Hits, Scars and healing."""

from bot.rules.axiom.character import Character
from bot.rules.axiom.harm import Blow, Healing, Hurt, chance_to_stay
from bot.views.axiom.sheet import strain
from bot.views.reply import Button, Telling
from bot.views.text import bold, dots, escape, listed, percent, small


def blow_text(blow: Blow) -> str:
    condition = f"the Condition {bold(blow.condition.name)}" if blow.condition else ""
    return listed(filter(None, (condition, f"{blow.strain} Strain" * bool(blow.strain))))


def tell_change(telling: Telling, sheet: Character, news: str) -> None:
    """News of a character, and its track: on one line, unless the track is for the GM alone."""
    if not telling.campaign.is_secret(sheet):
        telling.say(dots(news, strain(sheet)))
    else:
        telling.event(sheet, news)
        telling.confide(dots(bold(sheet.name), strain(sheet)))


def downtime_button(sheet: Character) -> Button:
    return Button(f"Downtime: {sheet.name}", "axiom.recover", {"character": sheet.id, "strain": sheet.health.strain})


def tell_hurt(telling: Telling, hurt: Hurt, verb: str = "takes") -> None:
    sheet, name, suffered = hurt.sheet, bold(hurt.sheet.name), blow_text(hurt.blow)
    tell_change(telling, sheet, f"{name} {verb} {suffered}" if suffered else f"{name} is unharmed")
    for special in hurt.specials:
        (telling.confide if special.concealed else telling.say)(small(f"Special Trait: {escape(special.name)}"))
    if hurt.scar:
        _tell_scar(telling, hurt)
    elif sheet.is_npc and sheet.health.incapacitated:
        telling.event(sheet, f"{name} drops, **incapacitated**.")
    elif hurt.blow.strain and sheet.health.strain == sheet.slots:
        telling.detail(sheet, small("Every slot is marked: any more is dangerous."))


def _tell_scar(telling: Telling, hurt: Hurt) -> None:
    sheet, (high, low) = hurt.sheet, sorted(hurt.scar, reverse=True)
    scars = sheet.health.scars
    fate = "is **removed from play**" if sheet.health.removed else "is **incapacitated** until a slot is healed"
    telling.say(
        f"Scar roll **{high}** ~~{low}~~ · {bold(sheet.name)} {fate}.",
        small(f"The higher die had to beat {scars} · {percent(chance_to_stay(scars))} chance"),
        controls=[downtime_button(sheet)] * sheet.in_play,
    )


def tell_healing(telling: Telling, healing: Healing) -> None:
    sheet, name = healing.sheet, bold(healing.sheet.name)
    if telling.campaign.is_secret(sheet):
        # How much there was to heal is part of the track.
        news = "is tended"
    else:
        news = f"recovers {healing.healed} Strain" if healing.healed else "has nothing to recover"
    tell_change(telling, sheet, f"{name} {news}{', and can act again' * healing.revived}")
