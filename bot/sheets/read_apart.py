"""Reading a sheet in a process of its own: the file on standard input, and the reading as JSON on standard output."""

import json
import sys

from bot.rules.game import game_called
from bot.rules.refusal import Refusal
from bot.rules.values import dump, load
from bot.sheets import files, portrait
from bot.sheets.reading import Reading


def packed(reading: Reading) -> bytes:
    fields = {
        "game": reading.game.key,
        "shelf": reading.sheet.shelf,
        "sheet": dump(reading.sheet),
        "notes": reading.notes,
        "unstated": reading.unstated,
        "portrait": portrait.as_text(reading.portrait or b""),
        "nameless": reading.nameless,
    }
    return json.dumps(fields).encode()


def unpacked(content: bytes) -> Reading:
    fields = json.loads(content)
    game = game_called(fields["game"])
    sheet = load(game.shelves[fields["shelf"]], fields["sheet"])
    picture = portrait.from_text(fields["portrait"]) if fields["portrait"] else None
    return Reading(game, sheet, fields["notes"], tuple(fields["unstated"]), picture, fields["nameless"])


def main(game: str) -> int:
    try:
        sys.stdout.buffer.write(packed(files.read_sheet(sys.stdin.buffer.read(), game_called(game))))
    except Refusal as refusal:
        sys.stdout.buffer.write(str(refusal).encode(errors="replace"))
        return portrait.REFUSED
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
