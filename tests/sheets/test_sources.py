"""One character, as people keep it in each kind of app."""

import csv
import datetime as dt
import io
import zipfile
from contextlib import suppress
from dataclasses import replace
from random import Random

import docx
import openpyxl
import pytest

from bot.rules.refusal import Refusal
from bot.sheets import office, read_apart
from bot.sheets.files import read_sheet

FEATS = [["Feat", "Bonus", "Aspect"], ["Row", "4", "Bargeman"], ["History", "2", "Old Hand"], ["Hide", "1", ""]]
ASPECTS = [["Bargeman", "He poles a barge."], ["Old Hand", "He has seen every lock."]]
BOOK = """
# Hob Withy (4)
| Stamina | Mana | Wounds |
|---|---|---|
| [x] | ( ) | ♡ Stubbed toe |
| [ ] | ( ) | ♡ |
| [ ] | ( ) | ♡ |
## Feats
| Feat | Bonus | Aspect |
| Row | 4 | Bargeman |
| History | 2 | Old Hand |
| Hide | 1 | |
## Canal Pilot (4)
### Bargeman
He poles a barge.
### Old Hand
He has seen every lock.
## Inventory
#### Wealth Level: 1
#### Pole
#### Eel pie ×3
"""
GRID = [
    ["Hob Withy (4)"],
    [],
    ["Stamina", "Mana", "Wounds"],
    ["2/3", "3/3", "Stubbed toe"],
    [],
    *FEATS,
    [],
    ["Canal Pilot (4)"],
    *ASPECTS,
    [],
    ["Inventory"],
    ["Wealth Level", "1"],
    ["Pole", "1"],
    ["Eel pie", "3"],
]
SIDE_BY_SIDE = [
    ["", "Name", "Hob Withy", "", "", "Stamina", "2/3"],
    ["", "Concept", "Canal Pilot", "", "", "Wounds", "Stubbed toe"],
    ["", "Concept Bonus", "4", "", "", "Wealth", "1"],
    [],
    ["", *FEATS[0], "", "Aspects"],
    ["", *FEATS[1], "", *ASPECTS[0]],
    ["", *FEATS[2], "", *ASPECTS[1]],
    ["", *FEATS[3], "", "Item", "Qty"],
    ["", "", "", "", "", "Pole"],
    ["", "", "", "", "", "Eel pie", "3"],
]
TYPED = {
    "a phone's note": """
Inventory: Pole, 3x Eel pie
Name: Hob Withy
Concept: Canal Pilot (4)
Stamina 2/3, Mana 3/3, Wealth 1
Wounds: Stubbed toe
Feats: Row 4 (Bargeman), History 2 (Old Hand), Hide 1
ASPECTS
Bargeman - he poles a barge
Old Hand - he has seen every lock
""",
    "a chat message": """
**Hob Withy (4)**
*Canal Pilot (4)*
**Stamina:** 2/3 | **Wounds:** :heart: Stubbed toe
__**:game_die: Feats**__
- Row: 4 (Bargeman)
- History (Old Hand): 2
- Hide: 1
__**Aspects**__
- **Bargeman**: He poles a barge.
- **Old Hand** — He has seen every lock.
__**🎒 Gear**__
Wealth: 1
- Pole
- Eel pie (x3)
""",
    "a vault of notes": """---
name: "Hob Withy"
wealth: 1
---
# Hob Withy \\(4\\)
Stamina:: \\[x\\] \\[ \\] \\[ \\]
## Wounds
- Stubbed toe
## Canal Pilot (4)
> [!note] Bargeman
> He poles a barge.

Old Hand: He has seen every lock.
## Inventory
- [ ] [[Pole]]
- [x] Eel pie x3
## Feats
| Feat | Bonus | Aspect |
| :-- | :-- | :-- |
| Row | 4 | [[#Bargeman]] |
| History | 2 | [[Aspects/old\\|Old Hand]] |
| Hide | 1 | |
""",
}


def separated(rows, separator=","):
    file = io.StringIO()
    csv.writer(file, delimiter=separator).writerows(row + [""] * (8 - len(row)) for row in rows)
    return file.getvalue().encode("utf-8-sig")


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([int(cell) if str(cell).isdigit() else cell or None for cell in row])
    return saved(book)


def document(*, styled):
    made = docx.Document()

    def heading(text, level):
        if styled:
            made.add_heading(text, level)
        else:
            made.add_paragraph().add_run(text).bold = True

    def table(rows):
        for row, cells in zip(made.add_table(len(rows), 3).rows, rows, strict=True):
            for cell, text in zip(row.cells, cells, strict=True):
                cell.text = text

    heading("Hob Withy (4)", 0)
    table(GRID[2:4])
    heading("Feats", 1)
    table(FEATS)
    heading("Canal Pilot (4)", 1)
    for name, description in ASPECTS:
        heading(name, 2)
        made.add_paragraph(description)
    heading("Inventory", 1)
    made.add_paragraph("Wealth Level: 1")
    made.add_paragraph("Pole", style="List Bullet")
    made.add_paragraph("Eel pie x3", style="List Bullet")
    return saved(made)


def cell_by_cell(between):
    return "\n".join(between.join(row) if row in FEATS + GRID[2:4] else " - ".join(row) for row in GRID if row).encode()


SOURCES = {
    **{name: text.encode for name, text in TYPED.items()},
    "CSV": lambda: separated(GRID),
    "CSV with semicolons": lambda: separated(GRID, ";"),
    "tabs": lambda: separated(GRID, "\t"),
    "CSV side by side": lambda: separated(SIDE_BY_SIDE),
    "xlsx": lambda: workbook(GRID),
    "xlsx side by side": lambda: workbook(SIDE_BY_SIDE),
    "docx": lambda: document(styled=True),
    "docx with bold headings": lambda: document(styled=False),
    "one cell a line": lambda: cell_by_cell("\n"),
}


def essentials(sheet):
    return replace(sheet, aspects=tuple(replace(aspect, description="") for aspect in sheet.aspects))


def read(text):
    return read_sheet(text.encode())


@pytest.mark.parametrize("source", SOURCES)
def test_every_source_gives_the_same_character(source):
    reading = read_sheet(SOURCES[source]())
    assert essentials(reading.sheet) == essentials(read(BOOK).sheet)
    assert "poles a barge" in reading.sheet.aspects[0].description
    assert reading.notes == []


@pytest.mark.parametrize(
    ("line", "slots", "wounds"),
    [
        ("♡ Cut", 3, [("Cut", "minor")]),
        ("Cut, Bruise", 3, [("Cut", "minor"), ("Bruise", "minor")]),
        ("Broken leg (major)", 3, [("Broken leg", "major")]),
        ("1/4 (Cut)", 4, [("Cut", "minor")]),
        ("none", 3, []),
        ("0/3", 3, []),
        ("♡ Cut 💀", 1, [("Cut", "minor")]),
        ("♡ ♡", 2, []),
    ],
)
def test_listing_wounds_never_shortens_the_track(line, slots, wounds):
    sheet = read(f"Hob (4)\nWounds: {line}\nFeats\nRow 4").sheet
    assert (sheet.wound_slots, [(wound.name, wound.severity) for wound in sheet.wounds]) == (slots, wounds)


@pytest.mark.parametrize("date", ["02/03/26", "3-Feb", "02. Mrz", "46056", dt.datetime(2026, 2, 3)])  # noqa: DTZ001
def test_a_figure_that_became_a_date_is_named_as_one(date):
    reading = read_sheet(workbook([*GRID[:3], [date, "3/3"], *GRID[4:]]))
    assert (reading.sheet.stamina, reading.sheet.max_stamina) == (3, 3)
    assert any("Stamina" in note and "date" in note for note in reading.notes)


def test_the_story_goes_into_the_description_and_what_does_not_fit_is_named():
    reading = read(f"{BOOK}## Backstory\nBorn afloat.\n## Notes\n- Owes a toll\n{'word ' * 900}\n## Allies\nMaud")
    assert reading.sheet.description.startswith("Born afloat.\n\nNotes:\n- Owes a toll")
    assert [word for word in ("4,000", "Allies", "Maud") if word not in " ".join(reading.notes)] == []


def test_no_line_is_lost_in_silence():
    random = Random(7)
    for text in (BOOK, *TYPED.values()):
        for _ in range(60):
            lines = text.split("\n")
            shape = random.choice(["{}", "- {}", "## {}", "**{}**", "{}: 3", "| {} | 2 |", "    {}", "It is {}."])
            lines.insert(random.randrange(len(lines)), shape.format("Zanzibar"))
            with suppress(Refusal):
                reading = read("\n".join(lines))
                assert "Zanzibar" in f"{reading.sheet} {reading.notes}", lines


def archive(**parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in parts.items():
            packed.writestr(name.replace("_", "/"), content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: archive(word_document=bytes(office.MAX_XML_BYTES + 1)), "unpacked"),
        (lambda: archive(word_media_a=bytes(office.MAX_UNPACKED_BYTES + 1)), "unpacked"),
        (lambda: archive(word_document=b"<w"), "damaged"),
        (lambda: archive(content=b"text"), "Save the sheet as .docx"),
        (lambda: workbook([["a"] * 101]), "100 columns"),
    ],
)
def test_an_office_file_that_cannot_be_read_is_refused_with_the_cause(make, cause):
    with pytest.raises(Refusal, match=cause):
        read_sheet(make())


@pytest.mark.parametrize("source", SOURCES)
def test_a_damaged_file_gives_a_sheet_or_a_refusal(source):
    random = Random(source)
    whole = SOURCES[source]()
    for _ in range(15 if office.is_office(whole) else 150):
        content = whole
        for _ in range(random.randint(1, 4)):
            at, other = random.randrange(len(content)), random.randrange(len(content))
            piece = random.choice([content[other : other + 20], b"\n", b"|", b"\t", b",", b":", b""])
            content = content[:at] + piece + content[at + random.randrange(12) :]
        with suppress(Refusal):
            assert read_sheet(content).sheet.name


def test_a_reading_crosses_between_processes_whole():
    reading = read(f"{BOOK}## Allies\nMaud")
    assert read_apart.unpacked(read_apart.packed(reading)) == reading


def test_an_export_of_layout_1_keeps_words_that_look_like_structure():
    sheet = read(
        "Hob (2)\n========\n\nPilot (2)\n--------\n\nNotes\nMana: 1/2\n\nInventory\n--------\n\n"
        "#### Wealth Level: 2\n#### Candle x3\nBackstory\n\n<!-- Atomic D6 sheet, layout 1 ♡ -->\n"
    ).sheet
    assert (sheet.description, sheet.max_mana, sheet.aspects) == ("Notes\nMana: 1/2", 3, ())
    assert [(item.name, item.count, item.description) for item in sheet.items] == [("Candle x3", 1, "Backstory")]
