"""What people put on sheets that could be taken for something else."""

import io

import docx
import pytest

from bot.rules.game import games
from bot.sheets.files import read_sheet
from bot.sheets.layout import layouts

TOP = "Name: Hob Withy\nConcept: Canal Pilot (4)\nWealth: 1\n"


def read(text, game="atomic-d6"):
    reading = read_sheet(text if isinstance(text, bytes) else text.encode(), games()[game])
    return reading.sheet, "\n".join(reading.notes)


def called(entries):
    return [entry.name for entry in entries]


@pytest.mark.parametrize("game", ["atomic-d6", "atomic-d6-2024", "atomic-d20"])
def test_dots_are_read_as_the_bot_draws_them(game):
    sheet, notes = read(f"{TOP}Stamina: ●●○", game)
    assert (sheet.stamina, sheet.max_stamina) == (2, 3)
    assert "● of Stamina" in notes


def test_solid_hearts_are_read_as_the_bot_draws_them():
    assert "counts 1 under Wounds" in read(f"{TOP}Wounds: ♥♡♡")[1]
    assert len(read(f"{TOP}Wounds: ♥♡♡", "atomic-d6-2024")[0].wounds) == 1
    assert read(f"{TOP}Hearts: ♥♥♡", "atomic-d20")[0].hearts == 2


def test_a_header_widened_with_dashes_still_heads_the_wounds():
    sheet, notes = read(f"{TOP}| Stamina: | Mana: | Wounds: {'-' * 90} |\n| [ ] | ( ) | ♡ Stubbed toe |")
    assert (called(sheet.wounds), notes) == (["Stubbed toe"], "")


@pytest.mark.parametrize("game", layouts())
def test_only_the_quantity_column_counts(game):
    rows = (
        "Name,Hob,\nConcept,Pilot (4),\nStamina,3/3,\n,,\nItem,Weight,Qty\nPole,15,1\nPie,2,30\nRum,1,0\nTea,1,02-Jan"
    )
    sheet, notes = read(rows, game)
    assert [(item.name, item.count) for item in sheet.items] == [("Pole", 1), ("Pie", 30), ("Tea", 1)]
    assert "Rum is 0" in notes
    assert "holds a date" in notes


def lists_in_word():
    document = docx.Document()
    document.add_paragraph("Hob Withy (4)")
    table = document.add_table(2, 3)
    for cell, title in zip(table.rows[0].cells, ("Aspects", "Feats", "Inventory"), strict=True):
        cell.text = title
    for cell, lines in zip(table.rows[1].cells, ("Bargeman\nOld Hand", "Row +4\nHide +1", "Pole"), strict=True):
        cell.text = lines
    table.cell(1, 2).add_paragraph().add_run("Eel pie").font.strike = True
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


LISTS_IN_HTML = """# Hob Withy (4)
<table>
<tr><th>Aspects</th><th>Feats</th><th>Inventory</th></tr>
<tr class="odd">
<td><p>Bargeman</p>
<p>Old Hand</p></td><td>Row +4<br>Hide +1</td><td><p>Pole</p><p><del>Eel pie</del></p></td>
</tr>
</table>
"""


@pytest.mark.parametrize("content", [lists_in_word(), LISTS_IN_HTML], ids=["word", "html"])
def test_lists_side_by_side_stay_apart_and_what_is_struck_out_is_named(content):
    sheet, notes = read(content)
    assert called(sheet.aspects) == ["Bargeman", "Old Hand"]
    assert (called(sheet.feats), called(sheet.items)) == (["Row", "Hide"], ["Pole"])
    assert "Eel pie" in notes


def test_columns_that_were_flattened_are_pointed_out():
    assert "columns" in read(f"{TOP}Stamina: 3/3\nAspects\nFeats\nInventory\nBargeman\nRow +4\nPole")[1]


@pytest.mark.parametrize("game", layouts())
@pytest.mark.parametrize("ending", ["see you all at eight", "Name: Hob\nthanks"])
def test_chat_after_a_list_is_not_carried(game, ending):
    sheet, notes = read(f"Name: Hob\nConcept: Pilot (4)\nStamina: 3/3\nItems: Pole, Pie, Rope\n{ending}", game)
    assert called(sheet.items) == ["Pole", "Pie", "Rope"]
    assert ending.split("\n")[-1] in notes


def test_another_games_figures_are_no_wounds():
    sheet, notes = read("Name: Hob\nPhysical: 🫁 ♡ ♡ ♡\nWounds: Gashed arm\nAC 2\nSpeed 30", "atomic-d20")
    assert called(sheet.wounds) == ["Gashed arm"]
    assert "Speed 30" in notes


def test_a_list_under_an_unknown_title_is_named():
    sheet, notes = read(f"{TOP}Feats:\n- Row 4\nContacts:\n- Old Marn\nStuff:\n- Pole")
    assert (called(sheet.feats), called(sheet.items)) == (["Row"], ["Pole"])
    assert "Old Marn" in notes


def test_a_second_characters_row_is_left_whole():
    sheet, notes = read("Name,Concept,Stamina,Inventory\nHob,Pilot (4),3/3,Pole\nPip,Cook (2),2/3,Ladle")
    assert (sheet.name, called(sheet.items)) == ("Hob", ["Pole"])
    assert "Ladle" in notes


def test_small_habits():
    sheet, notes = read("Hob\nConcept - canal pilot +3\nWealth 1\n## Tracks\n- Stamina\n  - [x] 1\n  - [ ] 2")
    assert (sheet.concept, str(sheet.bonus), sheet.stamina, sheet.aspects, notes) == ("canal pilot", "3", 1, (), "")
    assert read("Name: Hob\nXP: 1,200", "simple-d6")[0].xp == 1200
