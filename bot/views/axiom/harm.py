"""Hits, Scars and healing."""

from bot.rules.axiom.character import Character, Condition
from bot.rules.axiom.harm import Blow, Healing, Hurt, chance_to_stay, defences
from bot.rules.clock import Span
from bot.views.axiom.sheet import duration, strain
from bot.views.card import Counts, Die, Throw, Tone, Verdict, row
from bot.views.reply import Button, Menu, Telling
from bot.views.text import bold, count, escape, listed, percent, small


def _condition_text(condition: Condition) -> str:
    text = f"the Condition {bold(condition.name)}"
    return f"{text} {duration(condition)}" if condition.lasts else text


def duration_menu(sheet: Character, condition: Condition, *, hidden: bool) -> Menu:
    beats = [(count(number, "Beat"), str(number)) for number in (1, 2, 3)]
    longer = [(f"This {span}", span.value) for span in (Span.SCENE, Span.SEQUENCE, Span.ACT)]
    args = {"sheet": sheet.id, "name": condition.name, "hidden": hidden}
    return Menu("GM: how long does it last? (Now: until removed)", "axiom.duration", "lasts", [*beats, *longer], args)


def tell_defences_left_out(telling: Telling, sheet: Character) -> None:
    """Harm that is no attack goes past them, which the GM may not have meant."""
    if left_out := defences(sheet):
        named = listed(escape(special.name) for special in left_out)
        telling.confide(small(f"Not counted: {named}. Special Traits lessen attacks only."))


def blow_text(blow: Blow) -> str:
    parts = []
    if blow.condition:
        parts.append(_condition_text(blow.condition))
    if blow.strain:
        parts.append(f"{blow.strain} Strain")
    return listed(parts)


def tell_track(telling: Telling, sheet: Character, news: str) -> None:
    """News that is as secret as the track beside it."""
    telling.detail(sheet, row(news, strain(sheet)))


def tell_change(telling: Telling, sheet: Character, news: str) -> None:
    """News that the table can see for itself, and the track: on one line, unless that is for the GM alone."""
    if telling.campaign.is_secret(sheet):
        telling.event(sheet, news)
        telling.status(sheet, strain(sheet))
    else:
        tell_track(telling, sheet, news)


def downtime_button(sheet: Character) -> Button:
    return Button(f"Downtime: {sheet.name}", "axiom.recover", {"character": sheet.id, "strain": sheet.health.strain})


def tell_hurt(telling: Telling, hurt: Hurt) -> None:
    name = bold(hurt.sheet.name)
    suffered = blow_text(hurt.blow)
    verb = "gains" if hurt.blow.condition and hurt.blow.condition.positive else "takes"
    tell_change(telling, hurt.sheet, f"{name} {verb} {suffered}" if suffered else f"{name} is unharmed")
    for special in hurt.specials:
        tell = telling.confide if special.concealed else telling.say
        tell(small(f"Special Trait: {escape(special.name)}"))
    _tell_aftermath(telling, hurt)


def tell_cost(telling: Telling, paid: Hurt) -> None:
    tell_track(telling, paid.sheet, f"{bold(paid.sheet.name)} pays {blow_text(paid.blow)}")
    _tell_aftermath(telling, paid)


def _tell_aftermath(telling: Telling, hurt: Hurt) -> None:
    sheet = hurt.sheet
    if hurt.scar:
        _tell_scar(telling, hurt)
    elif sheet.is_npc and sheet.health.incapacitated:
        telling.event(sheet, Verdict(f"{bold(sheet.name)} drops, **incapacitated**.", Tone.FAILURE))
    elif hurt.blow.strain and sheet.health.strain == sheet.slots:
        telling.detail(sheet, small("Every slot is marked: any more is dangerous."))


def _tell_scar(telling: Telling, hurt: Hurt) -> None:
    sheet = hurt.sheet
    high, low = sorted(hurt.scar, reverse=True)
    scars = sheet.health.scars
    if sheet.health.removed:
        fate = Verdict(f"{bold(sheet.name)} is **removed from play**.", Tone.FAILURE)
    else:
        fate = Verdict(f"{bold(sheet.name)} is **incapacitated** until a slot is healed.", Tone.FAILURE)
    telling.detail(
        sheet,
        Throw([Die(high) if sheet.health.removed else Die(high, Counts.ONCE), Die(low, Counts.NOT)], "Scar roll"),
        fate,
        small(f"The higher die had to beat {scars} · {percent(chance_to_stay(scars))} chance"),
        controls=[downtime_button(sheet)] if sheet.in_play else [],
    )


def tell_healing(telling: Telling, healing: Healing) -> None:
    news = f"recovers {healing.healed} Strain" if healing.healed else "has nothing to recover"
    if healing.revived:
        news += ", and can act again"
    tell_track(telling, healing.sheet, f"{bold(healing.sheet.name)} {news}")
