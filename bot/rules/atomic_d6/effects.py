"""What a spell leaves behind: an Aspect on its target, the Eldritch Burden, and escape."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d6.attempt import Attempt, attempt
from bot.rules.atomic_d6.character import Character, Life, Sustained
from bot.rules.atomic_d6.magic import Casting, passive_casting
from bot.rules.atomic_d6.pool import Situation
from bot.rules.atomic_d6.traits import Aspect, Binding, Feat, with_aspect, without_aspect
from bot.rules.campaign import Campaign
from bot.rules.clock import Span
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way

_CONCENTRATING = (Life.ALIVE, Life.ADRENALINE)


@dataclass(frozen=True)
class Effect:
    name: str = ""
    """The Aspect to put on the target, if any."""
    sustain: bool = False
    lasts: Span | None = None
    hinders: tuple[str, ...] = ()


def require_unburdened(sheet: Character) -> None:
    if sheet.sustaining:
        way = Way("Release the spell", {"character": sheet.id}, "spell release")
        raise Refusal(f"{sheet.name} can sustain one spell at a time, and holds {sheet.sustaining.spell}.", way)


def take_hold(campaign: Campaign, casting: Casting, effect: Effect, target_id: str) -> tuple[Campaign, Aspect | None]:
    """Apply a casting's effect to a campaign that already holds its caster and target as the dice left them."""
    caster, working = casting.caster, casting.working
    if not casting.attempt.succeeded or (effect.sustain and caster.life not in _CONCENTRATING):
        return campaign, None
    if effect.sustain:
        held = Sustained(spell=working.name, target=target_id if effect.name else None)
        campaign = campaign.having(replace(caster, sustaining=held))
    target = campaign.get(target_id, Character)
    if not effect.name or target is None:
        return campaign, None
    grip = min(passive_casting(caster, working.aspect), 100)
    binding = Binding(spell=working.name, caster=caster.id, base=working.base or 0, grip=grip, sustained=effect.sustain)
    # A spell renews its own unsustained effect, and never overwrites any other Aspect.
    others = [
        a for a in target.aspects if not (a.binding and a.binding.caster == caster.id and not a.binding.sustained)
    ]
    aspect = Aspect(name=names.unused(effect.name, others), lasts=effect.lasts, hinders=effect.hinders, binding=binding)
    return campaign.having(with_aspect(target, aspect)), aspect


def bindings(sheet: Character) -> list[Aspect]:
    """The effects that others' spells have put on a sheet."""
    return [aspect for aspect in sheet.aspects if aspect.binding and aspect.binding.caster != sheet.id]


def escape_difficulty(campaign: Campaign, binding: Binding) -> int:
    caster = campaign.get(binding.caster, Character)
    scores = [passive_casting(caster, aspect) for aspect in caster.aspects if aspect.school] if caster else []
    return binding.base + max(scores, default=binding.grip)


def escape(
    campaign: Campaign, sheet: Character, aspect: Aspect, feat: Feat, situation: Situation, dice: Dice
) -> Attempt[Character]:
    binding, in_turns = aspect.binding or Binding(spell=aspect.name), bool(campaign.record(Order).fighters)
    if binding.tried and in_turns:
        raise Refusal(f"{sheet.name} has already tried to escape {aspect.name} in this Beat. Try again in the next.")
    difficulty = escape_difficulty(campaign, binding)
    rolled = attempt(campaign, sheet, feat, replace(situation, resisting=True), dice, difficulty)
    if rolled.succeeded:
        return replace(rolled, sheet=without_aspect(rolled.sheet, aspect))
    return replace(rolled, sheet=with_aspect(rolled.sheet, replace(aspect, binding=replace(binding, tried=in_turns))))


def settle(campaign: Campaign) -> Iterator[Character]:
    """A sustained spell and its Aspect stand together: when either end is gone, so is the other."""
    for sheet in campaign.sheets.values():
        if not isinstance(sheet, Character):
            continue
        mended = replace(sheet, sustaining=None) if sheet.sustaining and not holds(campaign, sheet) else sheet
        for aspect in sheet.aspects:
            if aspect.binding and aspect.binding.sustained:
                caster = campaign.get(aspect.binding.caster, Character)
                if not (
                    caster and caster.sustaining and caster.sustaining.target == sheet.id and holds(campaign, caster)
                ):
                    mended = without_aspect(mended, aspect)
        if mended is not sheet:
            yield mended


def holds(campaign: Campaign, caster: Character) -> bool:
    if not caster.sustaining or caster.life not in _CONCENTRATING:
        return False
    if caster.sustaining.target is None:
        return True
    target = campaign.get(caster.sustaining.target, Character)
    links = [aspect.binding for aspect in target.aspects] if target else []
    return any(link and link.sustained and link.caster == caster.id for link in links)
