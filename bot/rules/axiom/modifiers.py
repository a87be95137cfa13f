"""What on a sheet can bear on an Action Roll: Talents, Skillsets, Conditions and items."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from bot.rules import gear as items
from bot.rules.axiom.attributes import Attribute
from bot.rules.axiom.character import Character, Condition, Gear, Trait
from bot.rules.axiom.pool import Edge, edges, gear_worth, guards, is_evident, worth
from bot.rules.campaign import Campaign
from bot.rules.modifiers import Applies, Modifier
from bot.rules.sheet import Item

Source = Edge | Gear


def edge_kind(edge: Edge) -> str:
    if isinstance(edge, Trait):
        return edge.kind
    return "positive Condition" if edge.positive else "negative Condition"


def own(
    sheet: Character, attribute: Attribute | None, *, attack: bool = False, also: Sequence[str] = ()
) -> list[Modifier[Source]]:
    """The roller's. `also` are other names that the roll goes by, for an item that `helps` one of them."""
    rolled = [*also]
    if attribute:
        rolled.append(attribute.name)
    if attack:
        rolled.append("attack")
    found = [_of_edge(edge, attribute) for edge in edges(sheet)]
    for item, gear in zip(sheet.items, sheet.kit, strict=True):
        found.append(_of_item(item, gear, gear_worth(sheet, gear), rolled, attack=attack))
    return found


def opposing(
    campaign: Campaign, foe: Character, attribute: Attribute | None, *, guarded: bool = True
) -> list[Modifier[Source]]:
    """An opponent's, as they bear on the roller. Unless `guarded`, their guard has given way to other items."""
    guarding = guards(foe) if guarded else []
    secret = campaign.is_secret(foe)
    found = []
    for each in own(foe, attribute):
        source = each.effect
        figure = f"{-gear_worth(foe, source):+}" if isinstance(source, Gear) else _die(-worth(source))
        applies = Applies.ALWAYS if source in guarding and not each.when else each.applies
        hidden = secret and not is_evident(source)
        found.append(replace(each, figure=figure, applies=applies, bearer=foe.name, secret=hidden))
    return found


def most_telling_first(modifiers: Iterable[Modifier[Source]]) -> list[Modifier[Source]]:
    """Only a few are named as not counted, and a Condition is more easily forgotten than a Talent."""
    kinds = [Condition, Gear, Trait]
    return sorted(modifiers, key=lambda each: kinds.index(type(each.effect)))


def _die(worth: int) -> str:
    return "Favorable" if worth > 0 else "Unfavorable"


def _of_edge(edge: Edge, attribute: Attribute | None) -> Modifier[Source]:
    if not edge.bears_on:
        applies = Applies.MAYBE
    elif attribute is None or attribute.at not in edge.bears_on:
        applies = Applies.IF_NAMED
    else:
        applies = Applies.MAYBE if edge.when else Applies.ALWAYS
    return Modifier(edge.name, _die(worth(edge)), applies, edge, edge.when)


def _of_item(item: Item, gear: Gear, amount: int, rolled: Sequence[str], *, attack: bool) -> Modifier[Source]:
    applies = Applies.IF_NAMED
    if amount or gear.range:
        weapon = items.is_weapon(item) or gear.range is not None
        applies = items.applies(item, rolled, weapon=attack and weapon)
    if gear.depleted and applies is Applies.ALWAYS:
        applies = Applies.MAYBE
    return Modifier(item.name, f"{amount:+}", applies, gear, "depleted" if gear.depleted else item.when)
