"""What a spell leaves behind: an Aspect on its target, the Eldritch Burden, and escape."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from bot.rules import names
from bot.rules.atomic_d6.attempt import Attempt, strive
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import UNCONSCIOUS, Character, Life, Sustained, require_able
from bot.rules.atomic_d6.magic import Casting, is_counterspell, passive_casting
from bot.rules.atomic_d6.pool import Situation
from bot.rules.atomic_d6.traits import (
    Aspect,
    Binding,
    Feat,
    Relation,
    Roller,
    feat_called,
    linked,
    sounds_like_a_condition,
    with_aspect,
    with_feat,
    without_aspect,
)
from bot.rules.campaign import Campaign
from bot.rules.clock import Span
from bot.rules.dice import Dice
from bot.rules.order import Order
from bot.rules.refusal import Refusal, Way
from bot.rules.sheet import Sheet


@dataclass(frozen=True)
class Effect:
    name: str = ""
    """The Aspect to put on the target, if any."""
    sustain: bool = False
    lasts: Span | None = None
    hinders: tuple[str, ...] = ()
    helps: tuple[str, ...] = ()
    """The Feats that get its `bonus`, or with none the full Concept Bonus."""
    bonus: str | None = None
    beats: int = 1
    seen: bool = False
    """The table sees it laid on."""


def require_unburdened(sheet: Character) -> None:
    if sheet.sustaining:
        way = Way("Release the spell", {"character": sheet.id}, "spell release")
        raise Refusal(f"{sheet.name} can sustain one spell at a time, and holds {sheet.sustaining.spell}.", way)


def take_hold(campaign: Campaign, casting: Casting, effect: Effect, target_id: str) -> tuple[Campaign, Aspect | None]:
    """As `take_hold_of`, for one target."""
    campaign, laid = take_hold_of(campaign, casting, effect, [target_id] if casting.attempt.succeeded else [])
    return campaign, laid.get(target_id)


def take_hold_of(
    campaign: Campaign, casting: Casting, effect: Effect, caught: Sequence[str], willing: Collection[str] = ()
) -> tuple[Campaign, dict[str, Aspect]]:
    """Lay an effect on those `caught`, in a campaign that already holds everyone as the dice left them."""
    caster = casting.caster
    if not caught or (effect.sustain and not _concentrating(caster)):
        return campaign, {}
    bearers = [key for key in caught if campaign.get(key, Character)] if effect.name else []
    if effect.sustain:
        held = Sustained(spell=casting.working.name, target=next(iter(bearers), None), also=tuple(bearers[1:]))
        campaign = campaign.having(replace(caster, sustaining=held))
    laid = {}
    for bearer in filter(None, [campaign.get(key, Character) for key in bearers]):
        laid[bearer.id] = _aspect(casting, effect, bearer, unresisted=bearer.id in willing or bearer.id == caster.id)
        campaign = campaign.having(_bearing(bearer, laid[bearer.id], effect))
    return campaign, laid


def _aspect(casting: Casting, effect: Effect, bearer: Character, *, unresisted: bool) -> Aspect:
    caster = casting.caster
    working = casting.working
    bonus = Bonus.read(effect.bonus)
    harmful = effect.hinders or bonus.in_pips < 0 or sounds_like_a_condition(effect.name)
    binding = Binding(
        spell=working.name,
        caster=caster.id,
        base=working.base or 0,
        grip=min(passive_casting(caster, working.aspect), 100),
        sustained=effect.sustain,
        school=working.aspect.school,
        seen=effect.seen,
        willing=unresisted and not harmful,
    )
    # A spell renews its own unsustained effect, and never overwrites any other Aspect.
    others = [
        a for a in bearer.aspects if not (a.binding and a.binding.caster == caster.id and not a.binding.sustained)
    ]
    return Aspect(
        name=names.unused(effect.name, others),
        lasts=effect.lasts,
        beats=effect.beats,
        hinders=effect.hinders,
        binding=binding,
        bonus=bonus,
        helps=effect.helps if bonus else (),
    )


def _bearing(bearer: Character, aspect: Aspect, effect: Effect) -> Character:
    bearer = with_aspect(bearer, aspect)
    for name in () if aspect.bonus else effect.helps:
        feats = bearer.feats if names.key(name) == "all" else [feat_called(bearer, name)]
        for feat in feats:
            bearer = with_feat(bearer, linked(bearer, feat, aspect, Relation.DIRECT))
    return bearer


def bindings(sheet: Character) -> list[Aspect]:
    """The effects that others' spells have forced on a sheet."""
    return [aspect for aspect in sheet.aspects if is_forced(sheet, aspect)]


def _is_in_a_spell(sheet: Sheet) -> bool:
    """Whether it is at either end of a sustained one."""
    if not isinstance(sheet, Character):
        return False
    return bool(sheet.sustaining) or any(aspect.binding and aspect.binding.sustained for aspect in sheet.aspects)


def sustained_by(campaign: Campaign, caster: Character) -> Iterator[tuple[Character, Aspect]]:
    """The effects that hang on a caster's concentration, each with its bearer."""
    for bearer in campaign.where(_is_in_a_spell, Character):
        for aspect in bearer.aspects:
            if aspect.binding and aspect.binding.sustained and aspect.binding.caster == caster.id:
                yield bearer, aspect


def is_forced(sheet: Roller, aspect: Aspect) -> bool:
    return aspect.binding is not None and aspect.binding.caster != sheet.id and not aspect.binding.willing


def escapable(sheet: Character) -> list[Aspect]:
    """The effects that can be fought now. One who sleeps under a spell can fight that, and nothing else."""
    if not sheet.incapacity:
        return bindings(sheet)
    return [aspect for aspect in bindings(sheet) if sheet.life is Life.ALIVE and aspect is sheet.aspect(UNCONSCIOUS)]


def escape_difficulty(campaign: Campaign, binding: Binding) -> int:
    """By the school that cast it, or by the caster's best where that is not known."""
    caster = campaign.get(binding.caster, Character)
    if caster is None:
        return binding.base + binding.grip
    schools = [aspect for aspect in caster.aspects if aspect.school and binding.school in ("", aspect.school)]
    return binding.base + max((passive_casting(caster, aspect) for aspect in schools), default=binding.grip)


def escape(
    campaign: Campaign, sheet: Character, aspect: Aspect, feat: Feat, situation: Situation, dice: Dice
) -> Attempt[Character]:
    if aspect not in escapable(sheet):
        require_able(sheet)
    if is_counterspell(feat.name):
        raise Refusal("Counterspell answers a spell as it is cast. Break free with another Feat, such as Resolve.")
    binding = aspect.binding or Binding(spell=aspect.name)
    in_turns = bool(campaign.record(Order).fighters)
    if binding.tried and in_turns:
        raise Refusal(f"{sheet.name} has already tried to escape {aspect.name} in this Beat. Try again in the next.")
    difficulty = escape_difficulty(campaign, binding)
    rolled = strive(campaign, sheet, feat, replace(situation, resisting=True), dice, difficulty)
    if rolled.succeeded:
        return replace(rolled, sheet=without_aspect(rolled.sheet, aspect))
    return replace(rolled, sheet=with_aspect(rolled.sheet, replace(aspect, binding=replace(binding, tried=in_turns))))


def settle(campaign: Campaign) -> Iterator[Character]:
    """A sustained spell and its Aspect stand together: when either end is gone, so is the other."""
    for sheet in campaign.where(_is_in_a_spell, Character):
        mended = replace(sheet, sustaining=None) if sheet.sustaining and not holds(campaign, sheet) else sheet
        for aspect in sheet.aspects:
            if aspect.binding and aspect.binding.sustained and not _upheld(campaign, sheet, aspect.binding):
                mended = without_aspect(mended, aspect)
        if mended is not sheet:
            yield mended


def _upheld(campaign: Campaign, bearer: Character, binding: Binding) -> bool:
    caster = campaign.get(binding.caster, Character)
    if caster is None or caster.sustaining is None:
        return False
    return bearer.id in caster.sustaining.bearers and holds(campaign, caster)


def _concentrating(caster: Character) -> bool:
    return not caster.incapacity


def holds(campaign: Campaign, caster: Character) -> bool:
    if not caster.sustaining or not _concentrating(caster):
        return False
    if not caster.sustaining.bearers:
        return True
    bearers = filter(None, (campaign.get(key, Character) for key in caster.sustaining.bearers))
    links = [aspect.binding for bearer in bearers for aspect in bearer.aspects]
    return any(link and link.sustained and link.caster == caster.id for link in links)
