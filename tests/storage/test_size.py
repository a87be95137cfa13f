"""Large campaigns and long logs. `make bench` times them: these tests count what is read."""

import asyncio
import time
from dataclasses import replace

import pytest
from sqlalchemy import func, select, update

from bot.rules.sheet import Item
from bot.rules.values import dump
from bot.sheets import campaign_file, files
from bot.storage import housekeeping, schema, tallies
from bot.storage.writes import Write
from bot.table import cache, controls, documents
from bot.table.actions import Person, Upload
from bot.table.request import Place
from cogs import log
from tests.support.direct import ANA, CHANNEL, GM, direct
from tests.support.tables import written

ELSEWHERE = Place(101, 201)


@pytest.fixture
async def table(address):
    async with direct(address) as opened:
        await opened.do(GM, "campaign create", name="Fen")
        await opened.do(ANA, "character import", text=written("tamsin"))
        yield opened


async def lengthen(table, count, **fields):
    campaign = await table.campaign()
    blank = {"actor_name": "ana", "by_gm": False, "aside": "", "changes": None, "undone": False, "again": None}
    entry = {"campaign_id": campaign.id, "at": 1.0, "actor_id": ANA.id, "secret": False, "dice": "6/6", **blank}
    await table.database.commit(Write(entries=[entry | {"text": f"Roll {n}."} | fields for n in range(count)]))


async def burden(table, items=250):
    campaign = await table.campaign()
    load = tuple(Item(name=f"Crate {n}", description="eel " * 900 + "end") for n in range(items))
    await table.restore(campaign.having(*(replace(sheet, items=load) for sheet in campaign.sheets.values())))


def reads(table, monkeypatch):
    """The number of rows that each query returns from now on."""
    counts = []
    rows = table.database.rows

    async def counting(*query):
        found = await rows(*query)
        counts.append(len(found))
        return found

    monkeypatch.setattr(table.database, "rows", counting)
    return counts


async def count(table, rows):
    return (await table.database.rows(select(func.count()).select_from(rows)))[0][0]


async def test_a_large_campaign_pushes_out_no_small_one(table, monkeypatch):
    await table.do(GM, "campaign create", ELSEWHERE, name="Moor")
    monkeypatch.setattr(table.runner.cache, "_budget", 1 << 20)
    await burden(table)
    monkeypatch.setattr(cache, "_read", None)
    for place in (ELSEWHERE, CHANNEL, ELSEWHERE):
        assert (await table.do(GM, "roll", place, dice="d6")).saved


async def test_large_campaigns_keep_to_their_room(table, monkeypatch):
    await burden(table)
    monkeypatch.setattr(table.runner.cache, "_budget", 1 << 19)
    exported = (await table.do(GM, "campaign export")).answer.file
    assert (await table.do(GM, "campaign import", ELSEWHERE, file=Upload("fen", exported.content))).saved
    assert not (await table.runner.cache.get(CHANNEL.server, solo=False)).loaded
    assert (await table.do(ANA, "feat", feat="Dodge")).saved


async def test_a_sheet_over_a_megabyte_comes_back_from_its_export(table):
    await burden(table)
    sheet = replace(*(await table.campaign()).sheets.values())
    await table.restore((await table.campaign()).having(replace(sheet, aspects=tuple(
        replace(sheet.aspects[0], name=f"Side {n}", description="fen " * 900) for n in range(60)
    ), feats=())))  # fmt: skip
    for kind in ("markdown", "json"):
        content = (await table.do(ANA, "character export", format=kind)).answer.file.content
        assert len(content) > files.MAX_SHEET_BYTES
        asked = await table.do(ANA, "character import", file=Upload("sheet", content))
        assert "The two are the same" in asked.answer.text


async def test_a_player_cannot_fill_the_memory_but_can_play_on(table, monkeypatch):
    await burden(table, 10)
    monkeypatch.setattr(documents, "MAX_PLAYER_BYTES", 1000)
    another = written("oriel") + "\n## Notes\n" + "é " * 2000
    assert "One player's sheets" in (await table.do(ANA, "character import", text=another)).answer.text
    assert (await table.do(ANA, "exert")).saved


async def test_a_document_of_a_later_format_is_left_alone(table):
    await table.database.commit(Write(steps=[update(schema.sheets).values(format=schema.DOCUMENT_FORMAT + 1)]))
    table.runner.cache.drop(CHANNEL.server)
    assert "newer release" in (await table.do(ANA, "feat", feat="Dodge")).answer.text


async def test_statistics_count_the_whole_log_and_read_only_its_end(table, monkeypatch):
    await lengthen(table, 3000)
    await lengthen(table, 700, actor_id=GM.id, secret=True, dice="1/6 2/6")
    await tallies.catch_up(table.database)
    await lengthen(table, 5)
    counts = reads(table, monkeypatch)
    assert "4405 rolled" in (await table.do(GM, "log stats")).answer.text
    assert sum(counts) < 600
    assert "3005 rolled" in (await table.do(ANA, "log stats")).answer.text
    assert "1400 rolled" in (await table.do(GM, "log stats", user=Person(GM.id))).answer.text


async def test_erased_dice_leave_the_statistics(table):
    await lengthen(table, 1000)
    await table.do(GM, "log stats")
    await table.use(ANA, (await table.do(ANA, "privacy erase")).answer.controls[0])
    assert "No dice" in (await table.do(GM, "log stats")).answer.text


async def test_a_long_log_comes_in_parts(table, monkeypatch):
    monkeypatch.setattr(log, "PART_ENTRIES", 500)
    await lengthen(table, 1200)
    parts = [(await table.do(GM, "log export")).answer]
    while parts[-1].controls:
        parts.append((await table.use(GM, parts[-1].controls[0])).answer)
    assert [part.file.content.count(b"Roll ") for part in parts] == [498, 500, 202]


async def test_a_log_too_long_to_export_is_refused_unread_with_ways_out(table, monkeypatch):
    await lengthen(table, 8000)
    monkeypatch.setattr(files, "MAX_UPLOAD_BYTES", 20_000)
    counts = reads(table, monkeypatch)
    refused = (await table.do(GM, "campaign export")).answer
    assert sum(counts) < 1100
    assert refused.controls[0].label == "Sheets alone"
    shortened = (await table.use(GM, refused.controls[1])).answer.file
    assert (await table.do(GM, "campaign import", ELSEWHERE, file=Upload("fen", shortened.content))).saved


async def test_what_can_no_longer_be_pressed_is_swept_and_public_buttons_stay(table, monkeypatch):
    await table.do(GM, "character import", text=written("oriel"))
    undo = (await table.do(ANA, "domain import", text=written("saltmarsh"))).answer.controls[2]
    before = await count(table, schema.controls)
    confirm = (await table.do(GM, "character delete", character="Oriel")).answer.controls[0]
    await table.use(GM, confirm)
    await table.do(GM, "undo")
    await table.do(ANA, "character delete", character="Tamsin")
    later = time.time() + controls.FLEETING_SECONDS + 2 * housekeeping.DAY
    with monkeypatch.context() as patch:
        patch.setattr(housekeeping.time, "time", lambda: later)
        await housekeeping.sweep(table.database)
    assert (await count(table, schema.controls), await count(table, schema.claims)) == (before, 0)
    assert "out of date" in (await table.use(GM, confirm)).answer.text
    assert "Undone" in (await table.use(ANA, undo)).answer.text


async def test_a_campaign_loads_while_its_servers_other_tables_play_and_is_never_stale(table, monkeypatch):
    beside = Place(CHANNEL.server, 202)
    await table.do(GM, "campaign create", beside, name="Moor")
    table.runner.cache.drop(CHANNEL.server)
    await table.do(GM, "roll", beside, dice="d6")
    has_read, may_end = asyncio.Event(), asyncio.Event()
    read = cache._read

    async def slowly(*args):
        monkeypatch.setattr(cache, "_read", read)
        loaded = await read(*args)
        has_read.set()
        await may_end.wait()
        return loaded

    monkeypatch.setattr(cache, "_read", slowly)
    waiting = asyncio.create_task(table.do(ANA, "sheet"))
    await has_read.wait()
    assert (await asyncio.wait_for(table.do(GM, "roll", beside, dice="d6"), 60)).saved
    campaign = await table.campaign()
    await table.restore(campaign.having(*(replace(sheet, concept="Eel queen") for sheet in campaign.sheets.values())))
    del (await table.runner.cache.held(CHANNEL.server)).loaded[campaign.id]
    may_end.set()
    assert "Eel queen" in (await waiting).answer.text


async def test_no_sheet_grows_past_what_a_campaigns_file_can_hold(table, monkeypatch):
    [sheet] = (await table.campaign()).sheets.values()
    values = campaign_file.values_in({"shelf": sheet.shelf, "sheet": dump(sheet)})
    for module in (campaign_file, documents):
        monkeypatch.setattr(module, "MAX_VALUES", values)
    assert "values" in (await table.do(ANA, "item add", name="Coin")).answer.text
    assert (await table.do(ANA, "exert")).saved
    exported = (await table.do(GM, "campaign export")).answer.file
    assert (await table.do(GM, "campaign import", ELSEWHERE, file=Upload("fen", exported.content))).saved


async def test_an_erasure_keeps_the_others_tally(table, monkeypatch):
    await lengthen(table, 3000, actor_id=GM.id)
    await table.do(GM, "log stats")
    await table.use(ANA, (await table.do(ANA, "privacy erase")).answer.controls[0])
    counts = reads(table, monkeypatch)
    assert "3000 rolled" in (await table.do(GM, "log stats")).answer.text
    assert sum(counts) < 600


async def test_a_button_that_brings_a_form_back_goes_with_the_forms_claim(play, monkeypatch):
    await play("""
        ana in dm: /campaign create Solo
        ana in dm: /character create
        ana in dm submits name=Pip; bonus=lots
        ana in dm clicks Back to the form
        ana in dm submits bonus=3
    """)
    later = time.time() + controls.FLEETING_SECONDS + 2 * housekeeping.DAY
    with monkeypatch.context() as patch:
        patch.setattr(housekeeping.time, "time", lambda: later)
        await housekeeping.sweep(play.discord.database)
    await play("ana in dm clicks Back to the form\n  says out of date")
