"""The time and memory that reading a sheet takes, up to the largest files allowed."""

import io
import time
import tracemalloc

import docx
import openpyxl

from bot.sheets.files import read_sheet
from bot.sheets.outline import MAX_LINES
from tests.support.tables import written

TOP = ["Hob Withy (4)", "Stamina: 3/3", "Notes"]
LINE = "Day {}: poled the barge up to the lock"


def lines(count):
    return [*TOP, *(LINE.format(day) for day in range(count))]


def saved(document):
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def text(count):
    return "\n".join(lines(count)).encode()


def separated(count):
    return "\n".join(f"{line},," for line in lines(count)).encode()


def word(count):
    document = docx.Document()
    last = document.add_paragraph()
    for line in lines(count):
        last.insert_paragraph_before(line)
    return saved(document)


def workbook(count):
    book = openpyxl.Workbook()
    for line in lines(count):
        book.active.append([line])
    return saved(book)


def cost(content):
    """Seconds, and the MB that Python's own objects take at the peak."""
    began = time.perf_counter()
    read_sheet(content)
    took = time.perf_counter() - began
    tracemalloc.start()
    read_sheet(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return took, peak / 2**20


def report():
    usual = written("tamsin").encode()
    print(f"Reading a usual sheet: {min(cost(usual)[0] for _ in range(10)) * 1000:.1f} ms")
    for kind, make in {"text": text, "CSV": separated, ".docx": word, ".xlsx": workbook}.items():
        read_sheet(make(5))
        costs = ((count, *cost(make(count))) for count in (MAX_LINES // 10, MAX_LINES - 10))
        print(
            f"Reading {kind}:", "; ".join(f"{n:,} lines in {took:.2f} s and {peak:.0f} MB" for n, took, peak in costs)
        )
