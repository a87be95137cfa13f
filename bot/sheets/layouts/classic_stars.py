"""The 2024 edition's ranks. Its asterisks are also Markdown's bullets and emphasis, so they are made stars first."""

import re
from dataclasses import replace
from itertools import pairwise

from bot.rules import names
from bot.rules.classic.character import MAX_STARS
from bot.sheets.entries import Entry
from bot.sheets.layouts.books import as_an_entry, under_titles
from bot.sheets.outline import NEW_LINE, Block, Shape, plain
from bot.sheets.page import Page
from bot.sheets.vocabulary import Vocabulary

SKILLS = "skills"
EQUIPPED = "equipped"
STAR = "★"

_ASTERISKS = re.compile(rf"(?<![^\s|({NEW_LINE}])\*(?: {{0,3}}\*){{0,9}}(?![^\s|,;:){NEW_LINE}])(?! \d+$)")
_ATTACHED = re.compile(r"(\*{0,9})([^*]+)(\*{0,9})")
_SECOND_ASTERISK = re.compile(r"[^\s\w]\s*\*\s")
_EMOJI = re.compile(r"[⭐🌟✭✦∗＊]\ufe0f?|:star:")
_RUN = r"[★☆](?: {0,3}[★☆]){0,19}"
_IN_A_NAME = re.compile(rf" ?\({_RUN}\)|{_RUN} ?")
_NUMBER = r"\+?([0-9]{1,2})(?: stars?)?"
_LAST_NUMBER = re.compile(rf"(.*\S) +(?:{_NUMBER}|\({_NUMBER}\))")
_STATED = re.compile(rf"[★☆]|[ (]{_NUMBER}\)?$")
_HELD_GUARD = chr(0xD800 + ord(" "))
"""`GUARD`, as the outline holds it."""
_EMPTY_BULLETS = ("•", "◦", "▪")
"""What is left of the outer lists, when a list within a list is saved as text."""
_LEVEL = 4
"""The indent of a list within a list."""


def with_stars(blocks: list[Block], words: Vocabulary, *, exported: bool) -> list[Block]:
    """The outline with every rank in ★, a bullet included where it stands for one."""
    blocks = [block for block in blocks if block.text not in _EMPTY_BULLETS]
    blocks = _with_history_as_a_skill(blocks, words)
    placed = [(section, _starred(block, section)) for section, block in under_titles(blocks, words)]
    margin = min((block.depth for block in blocks if block.shape is Shape.BULLET), default=0)
    lists = [
        [block for each, block in placed if each == section and block.shape is Shape.BULLET]
        for section in (SKILLS, EQUIPPED)
    ]
    # An app that reads Markdown makes "* * Skill" a list within a list.
    nested = not exported and any(bullets[0].depth >= margin + _LEVEL for bullets in lists if bullets)
    ranked = {block.number: block for bullets in lists for block in bullets if nested or block.depth <= margin}
    as_the_book = nested or any(_SECOND_ASTERISK.match(block.source) for block in ranked.values())
    stated = any(_STATED.search(block.text) for block in ranked.values())
    # A word processor makes a real bullet of the first asterisk.
    any_bullet = as_the_book and not exported
    asterisk = as_the_book or exported or not stated
    found = []
    for section, block in placed:
        counts = block.number in ranked and (any_bullet or (asterisk and block.source.startswith("*")))
        stars = 1 + (block.depth - margin) // _LEVEL if counts else 0
        found.append(_ranked(block, stars, words) if section in (SKILLS, EQUIPPED) else block)
    return found


def _with_history_as_a_skill(blocks: list[Block], words: Vocabulary) -> list[Block]:
    """In the midst of the Skills, the bare word is one of them, and not the title of a Backstory."""
    found = blocks[:1]
    for (section, above), (_, block) in pairwise(under_titles(blocks, words)):
        is_a_skill = section == SKILLS and above.words and block.words.lower() == "history"
        found.append(as_an_entry(block) if is_a_skill and block.shape is not Shape.HEADING else block)
    return found


def _starred(block: Block, section: str) -> Block:
    is_a_cell = block.shape is Shape.ROW or not block.text.strip("* ")
    if not is_a_cell and section not in (SKILLS, EQUIPPED):
        return block
    if block.depth >= _LEVEL and block.shape is Shape.TEXT and not block.text.startswith("*"):
        return block
    text = _ASTERISKS.sub(lambda run: STAR * run[0].count("*"), block.text)
    attached = _ATTACHED.fullmatch(text)
    if attached and bool(attached[1]) != bool(attached[3]):
        text = f"{STAR * len(attached[1])} {attached[2]} {STAR * len(attached[3])}".strip()
    return replace(block, text=text if block.exact else _EMOJI.sub(STAR, text))


def _ranked(block: Block, stars: int, words: Vocabulary) -> Block:
    """A line with a rank is an entry, even one called History or Stamina."""
    has_its_own = STAR in block.text and not block.exact and not _SECOND_ASTERISK.match(block.source)
    if stars and not has_its_own:
        gap = "" if block.text.startswith(STAR) else " "
        block = replace(block, text=STAR * stars + gap + block.text, depth=0)
    if block.shape is Shape.ROW and STAR in block.words:
        block = replace(block, shape=Shape.TEXT, text=block.words)
    if STAR not in block.text or block.shape not in (Shape.TEXT, Shape.BULLET):
        return block
    if words.section(block.words.partition(":")[0]) in (SKILLS, EQUIPPED) and ":" in block.words:
        return block
    is_a_title = words.section(block.words) or words.field_of(block.words)
    return as_an_entry(block) if is_a_title else block


def could_be_ranked(name: str) -> bool:
    return bool(_IN_A_NAME.search(name) or _EMOJI.search(name) or _LAST_NUMBER.fullmatch(name))


def take_stars(entry: Entry, page: Page, *, numbers: bool) -> int:
    """Take an entry's rank out of its words. With `numbers`, a bare one is a rank and not a count."""
    stars = _beside(entry, numbers=numbers)
    if stars is None:
        stars = _in_the_name(entry, numbers=numbers)
    else:
        _in_the_name(entry, numbers=False)
    if stars > MAX_STARS:
        page.notes.append(
            f"{plain(entry.name)[:80]} has {stars} stars, and {MAX_STARS} is the most, so I gave it that."
        )
    return min(stars, MAX_STARS)


def _rank(text: str, *, numbers: bool) -> int | None:
    if re.fullmatch(_RUN, text):
        return text.count(STAR)
    number = re.fullmatch(_NUMBER, text)
    return int(number[1]) if number and (numbers or "star" in text) else None


def _beside(entry: Entry, *, numbers: bool) -> int | None:
    """In a column of its own, or after a colon."""
    for column, cell in entry.cells.items():
        stars = _rank(cell, numbers=numbers or column == "stars")
        if stars is not None:
            del entry.cells[column]
            return stars
    stars = _rank(entry.lines[0], numbers=numbers) if entry.lines and not entry.opened_by.exact else None
    if stars is not None:
        del entry.lines[0]
    return stars


def _in_the_name(entry: Entry, *, numbers: bool) -> int:
    name = entry.name
    # The bot's own words may hold stars, so there only those before them count.
    guard = _HELD_GUARD in name
    found = _IN_A_NAME.match(name) if guard else _IN_A_NAME.search(name)
    stars = found[0].count(STAR) if found else 0
    if found:
        name = f"{name[: found.start()]} {name[found.end() :]}".replace("  ", " ").strip()
    if numbers and not guard and (number := _LAST_NUMBER.fullmatch(name)):
        name, stars = number[1], int(number[2] or number[3])
    if names.key(plain(name)):
        entry.name = name
        return stars
    return 0
