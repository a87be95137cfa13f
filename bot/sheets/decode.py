"""From bytes as people save them to text."""

import codecs
import re

from bot.rules.refusal import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAVE_AS = "Save the sheet as .docx, .xlsx, .csv or .txt, or paste it."
_A_PICTURE = "That file is a picture, and I can't read writing in one. Paste the sheet's text, or send its document."
_NOT_TEXT = {
    _A_PICTURE: (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"RIFF", b"II*\0", b"MM\0*"),
    "That file is a PDF, which I can't read. Send the document it was made from, or copy its text and paste that.": (
        b"%PDF",
    ),
    f"That file is an older .doc or .xls, or has a password. {_SAVE_AS}": (b"\xd0\xcf\x11\xe0",),
    f"That file is in a word processor's Rich Text Format. {_SAVE_AS}": (b"{\\rtf",),
    f"That file is an archive or a word processor's document, not text. {_SAVE_AS}": (b"PK\x03\x04", b"\x1f\x8b"),
    f"That file is a web page. {_SAVE_AS}": (b"<!DOCTYPE html", b"<!doctype html", b"<html"),
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
_TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]{0,20}m")
_LEGACY = ["cp1252", "mac_roman", "cp850", "cp1250", "cp1251", "cp1253", "cp932", "gb18030", "cp949"]
# In Western text a letter outside ASCII sits among ASCII ones, and these marks are the usual ones.
_WESTERN = re.compile(r"[À-ÿŒœŠšŽž‘’“”–—…•×·°±½¼¾£€«»¡¿©®™\xa0]")
_UNLIKELY = re.compile(r"[^\x00-\x7f\xa0]{3}|[a-z][À-ÖØ-ÞŽŠ]|(?<!\S)[ÐÑÒ](?=[\sA-Za-z])|[a-z][‘“”][a-z]")


def decode(content: bytes) -> tuple[str, list[str]]:
    """The text, and a note for any guess that the bytes left open."""
    if content[4:8] == b"ftyp":
        raise Refusal(_A_PICTURE)
    for cause, marks in _NOT_TEXT.items():
        if content.startswith(marks):
            raise Refusal(cause)
    text, notes = _decode(content)
    text = _TERMINAL_COLOUR.sub("", text)
    if len(_CONTROL.findall(text)) > len(text) // 50:
        raise Refusal(f"That file is not text. {_SAVE_AS}")
    text = re.sub(r"\r\r?\n|\r", "\n", text.replace("\ufeff", "").rstrip("\0\x1a"))
    if not text.strip():
        raise Refusal("That file is empty. Check that the sheet was saved, and send it again.")
    return text, notes


def _decode(content: bytes) -> tuple[str, list[str]]:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _wide(content) or "utf-8"
    try:
        return content.decode(encoding), []
    except UnicodeDecodeError:
        text = content.decode(encoding, "replace")
    lost = text.count("\ufffd")
    if encoding != "utf-8" or sum(not char.isascii() for char in text) > 2 * lost:
        return text, [f"{lost} damaged character(s) could not be read, and show as \ufffd."]
    encoding = _legacy(content)
    guess = f"The file is not Unicode, so I read it as {encoding}. Check accented letters, or save it as UTF-8."
    return content.decode(encoding, "replace"), [guess]


def _wide(content: bytes) -> str | None:
    """UTF-16 or UTF-32 with no byte-order mark, told by where its zero bytes fall."""
    zeros = tuple(content[at:2000:4].count(0) > len(content[at:2000:4]) / 2 for at in range(4))
    patterns = {"0101": "utf-16-le", "1010": "utf-16-be", "0111": "utf-32-le", "1110": "utf-32-be"}
    return patterns.get("".join(str(int(zero)) for zero in zeros))


def _legacy(content: bytes) -> str:
    """A sheet has too few accents for statistics to go on, so the Western code pages are tried by sight first."""
    for encoding in _LEGACY[:3]:
        text = content.decode(encoding, "replace")
        if _WESTERN.sub("", text).isascii() and not _UNLIKELY.search(text):
            return encoding

    from charset_normalizer import from_bytes

    best = from_bytes(content, cp_isolation=_LEGACY).best()
    return best.encoding if best else _LEGACY[0]


def ungarble(text: str) -> tuple[str, list[str]]:
    """Undo an earlier wrong decoding, as when ♡ has become â™¡."""
    if not re.search("[ÂÃâð‚√Ôï]", text):
        return text, []

    from ftfy import fix_encoding

    mended = "\n".join(line if line.isascii() or len(line) > 5000 else fix_encoding(line) for line in text.split("\n"))
    mended = mended.replace("\ufeff", "")
    if mended == text:
        return text, []
    return mended, ["Some characters had been garbled by a wrong encoding, and I restored them."]
