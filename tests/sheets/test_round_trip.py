from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules import names
from bot.rules.atomic_d6.bonus import Bonus
from bot.rules.atomic_d6.character import Character, Inspiration, Life, Paradox, Spell, Sustained, Wound
from bot.rules.atomic_d6.domain import Domain, Member
from bot.rules.atomic_d6.game import GAME
from bot.rules.atomic_d6.traits import Aspect, Binding, Feat, Implant, Relation
from bot.rules.clock import Span
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Kind
from bot.rules.values import one_line
from bot.sheets.files import read_sheet, write_sheet
from bot.sheets.reading import NO_ID
from tests.support.tables import example, written

AWKWARD = [
    *"*_`|#\\-=~<>[](){}:&?♡×.,\"' 1xé💀",
    *("**", "```", "---", " - ", "(4)", "{{ a }}", "Feats", "Details", "Inventory", "Wealth Level: 3", "â™¡", "&#65;"),
    *(
        "Spellcraft",
        "(in treatment)",
        " ×2",
        "<!--",
        "-->",
        "Name: ",
        "Stamina",
        "Bonus",
        "• ",
        "1. ",
        "No Concept yet",
    ),
]
line = st.lists(st.sampled_from(AWKWARD), max_size=4).map("".join)
name = line.filter(lambda text: names.key(one_line(text)))
text = st.lists(line, max_size=3).map("\n".join)
level = st.integers(0, 300).map(lambda pips: Bonus.of(0, pips))
few = st.lists(name, max_size=2).map(tuple)


def entries(cls, most=3, **fields):
    return st.lists(st.builds(cls, name=name, **fields), max_size=most, unique_by=lambda e: names.key(e.name)).map(
        tuple
    )


def sheets(cls, **fields):
    aspects = entries(
        Aspect,
        description=text,
        school=line,
        lasts=st.none() | st.sampled_from(Span),
        hinders=few,
        broad=st.booleans(),
        implant=st.none() | st.builds(Implant, disabled=st.booleans()),
        binding=st.none() | st.builds(Binding, spell=name, caster=st.just(NO_ID)),
    )
    fixed = st.builds(Bonus, st.integers(-99, 99), st.integers(-2, 2))
    feats = entries(
        Feat, relation=st.sampled_from(Relation), aspect=line, malus=st.booleans(), malus_from=line, bonus=fixed
    )
    items = entries(Item, description=text, count=st.integers(1, 3))
    common = {"concept": line, "description": text, "bonus": level, "wealth": level, "tech": st.integers(0, 10)}
    built = st.builds(cls, id=st.just(NO_ID), name=name, aspects=aspects, feats=feats, items=items, **common, **fields)
    return built | built.map(linked)


def linked(sheet):
    pairs = zip(sheet.feats, sheet.aspects, strict=False)
    return replace(sheet, feats=tuple(replace(feat, aspect=aspect.name) for feat, aspect in pairs))


characters = sheets(
    Character,
    kind=st.sampled_from(Kind),
    stamina=st.integers(0, 2),
    max_stamina=st.integers(2, 5),
    mana=st.just(0),
    max_mana=st.integers(0, 3),
    wounds=entries(Wound, 2, treated=st.booleans(), mental=st.booleans(), hinders=few),
    wound_slots=st.integers(2, 5),
    life=st.sampled_from(Life),
    spells=entries(Spell, difficulty=st.integers(0, 200), description=text),
    paradoxes=entries(Paradox, amount=st.integers(0, 9)),
    sustaining=st.none() | st.builds(Sustained, spell=name),
    inspirations=entries(Inspiration),
)
domains = sheets(Domain, members=entries(Member, role=line, description=text), orders=text)


@settings(max_examples=150)
@given(characters | domains, st.booleans())
def test_export_then_import_is_the_identity(sheet, as_json):
    assert read_sheet(write_sheet(GAME, sheet, as_json=as_json)).sheet == sheet


@pytest.mark.parametrize("which", ["tamsin", "oriel", "saltmarsh"])
def test_a_plain_sheet_needs_no_details(which):
    assert b"Details" not in write_sheet(GAME, example(which), as_json=False)


def test_a_number_changed_by_hand_outranks_the_details():
    tamsin = example("tamsin")
    broad = replace(tamsin, aspects=(replace(tamsin.aspects[0], broad=True), *tamsin.aspects[1:]))
    reading = read_sheet(write_sheet(GAME, broad, as_json=False).replace(b"| Fencing | 2", b"| Fencing | 4"))
    assert reading.sheet.feats[0].bonus == Bonus(2)
    assert "Fencing 4" in reading.notes[0]


@st.composite
def damaged(draw):
    source = draw(
        st.sampled_from(
            [written("tamsin"), written("saltmarsh"), write_sheet(GAME, example("oriel"), as_json=True).decode()]
        )
    )
    for _ in range(draw(st.integers(1, 6))):
        at = draw(st.integers(0, len(source)))
        source = source[:at] + draw(text) + source[at + draw(st.integers(0, 60)) :]
    return source.encode()


@settings(max_examples=300)
@given(st.binary() | st.lists(text, max_size=12).map(lambda lines: "\n".join(lines).encode()) | damaged())
def test_any_bytes_give_a_sheet_or_a_refusal(content):
    with suppress(Refusal):
        assert read_sheet(content).sheet.name
