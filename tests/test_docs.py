import re
from importlib import import_module
from pathlib import Path

import pytest

from bot.rules.game import games
from bot.settings import Settings
from bot.slash import reference
from bot.slash.tree import slash_actions
from bot.table.actions import Flags

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_command_reference_is_current():
    assert (ROOT / "docs/commands.md").read_text(encoding="utf-8") == reference.write(), "run make reference"


def test_the_example_settings_explain_every_setting():
    example = (ROOT / ".env.example").read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^#? ?([A-Z_]+)=", example)) == {name.upper() for name in Settings.model_fields}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_and_path_in_the_docs_leads_somewhere(page):
    text = page.read_text(encoding="utf-8")
    links = [page.parent / link for link in re.findall(r"\]\((?!https?:|#)([^)#]+)", text)]
    paths = [
        ROOT / path for path in re.findall(r"`((?:bot|cogs|tests|benchmarks|deploy|migrations)/[a-z0-9_/.-]*)`", text)
    ]
    assert [str(target) for target in (*links, *paths) if not target.exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_command_in_the_docs_exists_with_the_options_shown(page):
    known = {action.name: action for action in slash_actions(games())}
    for name, options in re.findall(r"`/((?:[a-z0-9]+(?: |(?=`)))+)([^`]*)`", page.read_text(encoding="utf-8")):
        fitting = [each for each in known if f"{name} ".startswith(f"{each} ") or each.startswith(f"{name.strip()} ")]
        assert fitting or name.startswith(("duel", "data")), name
        taken = {option for each in fitting for option in known[each].parameters}
        assert set(re.findall(r"(?<![\w\[])([a-z_]+):", options)) <= taken, name


def test_the_map_of_rules_names_what_is_there():
    for module, name in re.findall(r"`([a-z]+)\.(\w+)`", (ROOT / "docs/rules.md").read_text(encoding="utf-8")):
        assert hasattr(import_module(f"bot.rules.atomic_d6.{module}"), name)


def test_the_architectures_example_is_the_file_that_it_names_and_every_flag_is_explained():
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    example = page.partition("```python\n")[2].partition("```")[0]
    assert (ROOT / "cogs/exert.py").read_text(encoding="utf-8").endswith(example)
    assert set(re.findall(r"(?m)^\| `(\w+)=", page)) == set(Flags.__annotations__)
