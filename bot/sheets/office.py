"""Word processors' and spreadsheets' files as text for the outline. Their libraries load only when one arrives."""

import io
import re
import warnings
import zipfile

from bot.rules.refusal import Refusal

MAX_UNPACKED_BYTES = 30 << 20
MAX_XML_BYTES = 8 << 20
"""Pictures aside."""
MAX_PARTS = 1000
_DAMAGED = "That file is damaged, or was not saved to the end. Save it again, or paste the sheet."


def is_office(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def text_of(content: bytes) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        raise Refusal(_DAMAGED) from None
    _check_size(parts)
    folders = {part.filename.partition("/")[0] for part in parts}
    if "word" in folders:
        from bot.sheets.word import document_text as read
    elif "xl" in folders:
        from bot.sheets.spreadsheet import workbook_text as read
    else:
        kind = "an .odt or .ods" if "content.xml" in folders else "an archive, or a kind of document"
        raise Refusal(
            f"That file is {kind} that I can't open. Save the sheet as .docx, .xlsx, .csv or .txt, or paste it."
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            return read(content)
    except Refusal:
        raise
    except Exception:  # noqa: BLE001 - Both libraries raise whatever their parsers do.
        raise Refusal(_DAMAGED) from None


def _check_size(parts: list[zipfile.ZipInfo]) -> None:
    """The stated sizes can be trusted, since `zipfile` unpacks no more than a part states."""
    whole = sum(part.file_size for part in parts)
    text = sum(part.file_size for part in parts if not re.search(r"/(media|fonts|embeddings)/", part.filename))
    if whole > MAX_UNPACKED_BYTES or text > MAX_XML_BYTES or len(parts) > MAX_PARTS:
        raise Refusal(
            f"That file is too large once unpacked: the limit is {MAX_XML_BYTES >> 20} MB of text, and "
            f"{MAX_UNPACKED_BYTES >> 20} MB with pictures. Copy the sheet alone into a new file, or paste it."
        )
