"""Advancements, purchases and the world's timeline."""

from bot.rules.atomic_d6.advancement import Advancement, Figure
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.goods import Quote
from bot.rules.atomic_d6.traits import Roller
from bot.rules.atomic_d6.world import Creation, World
from bot.views.atomic_d6.roll import signed
from bot.views.card import Counts, Die, Throw, Title, row
from bot.views.reply import Telling
from bot.views.text import bold, count, dots, escape, inline, lines, small


def tell_advancement(telling: Telling, advancement: Advancement) -> None:
    figure = advancement.figure
    step = advancement.step
    title = Title(f"{advancement.size.title()} Advancement", "Concept Bonus" if figure is Figure.CONCEPT else "Wealth")
    counts = Counts.ONCE if step.in_pips > 0 else Counts.PLAIN
    rolled = row(
        Throw([Die(advancement.face, counts if step else Counts.NOT)], "Rolled"),
        f"**{signed(step)}**" if step else "no change",
    )
    if all(telling.campaign.is_secret(sheet) for sheet, _ in advancement.sheets):
        telling.confide(title, rolled)
    else:
        telling.say(title, rolled)
    for before, after in advancement.sheets:
        change = f"{figure.of(before)} → **{figure.of(after)}**" if before != after else f"stays at {figure.of(after)}"
        if figure is Figure.CONCEPT and after.wealth != before.wealth:
            change += f", and Wealth {before.wealth} → **{after.wealth}**"
        telling.detail(after, f"{bold(after.name)}: {change}")


def purchase(buyer: Roller, item: str, quote: Quote) -> str:
    distance = f"{count(abs(quote.gap), 'Tech Level')} {'above' if quote.gap > 0 else 'below'} the buyer"
    if quote.price is None:
        return f"{bold(buyer.name)} **cannot** buy {bold(item)} at any price: it is {distance}."
    verdict = f"**can afford** {bold(item)}, and has it now" if quote.affordable else f"**cannot** afford {bold(item)}"
    if quote.shift:
        shift = f"Listed at {quote.listed}, {signed(Bonus(quote.shift))} for being {distance}"
    else:
        shift = "An antiquity gets no discount" if quote.gap < 0 else ""
    return lines(f"{bold(buyer.name)} {verdict}.", f"Price {quote.price} against Wealth {buyer.wealth}", small(shift))


def creation_line(creation: Creation) -> str:
    fate = f"destroyed by {escape(creation.destroyed_by)}" if creation.destroyed_by else ""
    return dots(bold(creation.name), creation.kind.value, fate, inline(creation.description))


def timeline(world: World) -> str:
    rows = [f"{number}. {creation_line(creation)}" for number, creation in enumerate(world.timeline, 1)]
    return lines("**Timeline**, earliest first", *rows or ["Nothing has been made yet. Begin with `/world add`."])
