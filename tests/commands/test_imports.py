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


async def test_the_table_sees_a_slow_campaign_import_coming_but_not_its_refusal(party, slow_down):
    await party("""
        gm: /campaign export
          keep eelgate.json
    """)
    party.discord.files["broken.json"] = b'{"format": "atomic-d6-bot/campaign", "version": 99}'
    slow_down()
    await party("""
        jo in #away: /campaign import broken.json
          refused
        jo in #away: /campaign import eelgate.json
          public
          says is back
    """)
    sent = [request.json for request in party.discord.requests() if isinstance(request.json, dict)]
    assert [each.get("data", {}).get("flags", 0) for each in sent if each.get("type") == 5] == [0, 0]
    assert next(each for each in sent if "newer" in each.get("content", ""))["flags"] == 64
