"""Sheets coming in, and the way back out of an import."""

from tests.sheets.test_sources import GRID, document, workbook


async def test_a_document_and_a_workbook_import(party):
    party.discord.files |= {"hob.docx": document(styled=True), "hob.xlsx": workbook(GRID), "bad.docx": b"PK\x03\x04"}
    await party("""
        cy: /character import hob.docx
          says Hob Withy joins
        cy: /item add Lantern
        cy: /character import hob.xlsx
          private
          says Lantern
          offers Replace
        cy: /character import bad.docx
          refused
          says damaged
    """)


async def test_undo_takes_back_that_import_and_no_later_change(party):
    party.discord.files["hob.xlsx"] = workbook(GRID)
    await party("""
        cy: /character import hob.xlsx
        ana: /item add Rope
        bo clicks Undo
          forbidden
        gm clicks Undo
          says Undone
        gm: /campaign show
          never Hob Withy
        ana: /sheet
          says Rope
    """)


async def test_undo_leaves_an_import_that_play_has_built_on(party):
    await party("""
        ana: /domain import saltmarsh.md
        ana: /domain edit concept:Sunken
        ana clicks Undo
          refused
          says later change
        ana: /undo
        ana: /undo
        ana clicks Undo
          refused
          says undone already
    """)


async def test_undo_of_a_replace_brings_the_old_sheet_back(party):
    await party("""
        ana: /item add Rope
        ana: /character import tamsin.md
        ana clicks Replace
        ana clicks Undo
        ana: /sheet
          says Rope
    """)
