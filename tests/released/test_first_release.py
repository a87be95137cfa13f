"""What the first release stored opens whole, and plays on. `make.py` says how it was made."""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from bot.rules.values import dump
from bot.sheets.files import read_sheet
from bot.table import controls
from bot.table.actions import Upload
from bot.table.request import Place
from tests.support.direct import ANA, GM, direct

HERE = Path(__file__).parent
TABLES = json.loads((HERE / "tables.json").read_text())
HURT_AND_WHOLE = {
    "atomic-d6": ("Stamina 2/3", "Stamina 3/3"),
    "atomic-d20": ("Stamina 0/1", "Stamina 1/1"),
    "atomic-d6-2024": ("Stamina 2/3", "Stamina 3/3"),
    "axiom": ("Strain 2/4", "Strain 0/4"),
    "simple-d6": ("Combat HP 3/5", "Combat HP 5/5"),
}
ROLLS = {
    "atomic-d6": {"feat": "Climb", "relation": "direct"},
    "atomic-d20": {"feat": "Reflex", "difficulty": "10"},
    "atomic-d6-2024": {"feat": "Athletics", "difficulty": "Middling"},
    "axiom": {"feat": "Body"},
    "simple-d6": {"feat": "Climb"},
}


@pytest.fixture
async def table(tmp_path):
    with closing(sqlite3.connect(tmp_path / "bot.db")) as connection:
        connection.executescript((HERE / "database.sql").read_text(encoding="utf-8"))
    async with direct(f"sqlite:///{tmp_path}/bot.db") as opened:
        yield opened


async def said(table, actor, action, place, /, **args):
    outcome = await table.do(actor, action, place, **args)
    assert outcome.refusal is None, outcome.refusal
    return outcome.answer.text


def upload(name):
    return Upload(name, (HERE / name).read_bytes())


def holds(now, then):
    """Whether everything that was stored is still there. A later release may have added fields."""
    if isinstance(then, dict):
        return all(key in now and holds(now[key], each) for key, each in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


@pytest.mark.parametrize("game", TABLES)
async def test_a_database_keeps_its_sheets_secrets_buttons_and_undo_history(table, game):
    place = Place(100, TABLES[game]["channel"])
    hurt, whole = HURT_AND_WHOLE[game]
    assert hurt in await said(table, ANA, "sheet", place)
    assert "Werewolf" in await said(table, GM, "log show", place)
    assert "Werewolf" not in await said(table, ANA, "log show", place)
    await said(table, GM, "undo", place)
    assert whole in await said(table, ANA, "sheet", place)
    press = await controls.request_for(table.database, GM, place, TABLES[game]["next"], "", None)
    assert (await table.runner.perform(press)).saved
    assert "Chalk" in await said(table, ANA, "feat", place, using="Chalk", **ROLLS[game])


@pytest.mark.parametrize("game", TABLES)
async def test_a_campaign_export_imports_whole(sqlite_address, game):
    exported = json.loads((HERE / f"{game}.campaign.json").read_text(encoding="utf-8"))
    place = Place(100, 200)
    async with direct(sqlite_address) as table:
        await said(table, GM, "campaign import", place, file=upload(f"{game}.campaign.json"))
        campaign = await table.campaign()
        for each in exported["sheets"]:
            assert holds(dump(campaign.sheets[each["sheet"]["id"]]), each["sheet"])
        assert holds({key: dump(record) for key, record in campaign.records.items()}, exported["records"])
        assert re.search("Ilse.*Chalk", await said(table, ANA, "feat", place, using="Chalk", **ROLLS[game]), re.DOTALL)


@pytest.mark.parametrize("name", sorted(path.name for path in HERE.glob("*.sheet.*")))
async def test_a_sheet_export_imports_whole(sqlite_address, name):
    game = name.partition(".")[0]
    exported = json.loads((HERE / f"{game}.sheet.json").read_text(encoding="utf-8"))
    place = Place(100, 200)
    async with direct(sqlite_address) as table:
        await said(table, GM, "campaign create", place, name="Eelgate", game=game)
        await said(table, ANA, "character import", place, file=upload(name))
        assert HURT_AND_WHOLE[game][0] in await said(table, ANA, "sheet", place)
    assert holds(dump(read_sheet(upload(name).content).sheet), exported["sheet"])
