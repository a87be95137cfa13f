import re
from pathlib import Path

import pytest

from bot.settings import Settings
from bot.slash import reference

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
    paths = [ROOT / path for path in re.findall(r"`((?:bot|cogs|tests|benchmarks)/[a-z0-9_/.]*)`", text)]
    assert [str(target) for target in (*links, *paths) if not target.exists()] == []
