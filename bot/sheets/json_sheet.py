"""One sheet of any game as versioned JSON."""

import json
import re
from typing import Any

from bot.rules.game import Game, game_called
from bot.rules.refusal import Refusal
from bot.rules.sheet import S, Sheet
from bot.rules.values import dump, load
from bot.sheets import portrait
from bot.sheets.reading import NO_ID, Reading

FORMAT = "atomic-d6-bot/sheet"
CAMPAIGN_FORMAT = "atomic-d6-bot/campaign"
VERSION = 1
MAX_DEPTH = 20
_OF_THE_CAMPAIGN = {"id": NO_ID, "owner": None, "portrait": ""}
TOO_DEEP = f"That file is nested over {MAX_DEPTH} deep, which no export is. Check that it is the right one."


def with_id(sheet: S, new: str) -> S:
    """The sheet under another id, its references to itself included."""
    return load(type(sheet), json.loads(json.dumps(dump(sheet)).replace(f'"{sheet.id}"', f'"{new}"')))


def check_header(found: Any, version: Any, wanted: str) -> None:
    if found != wanted:
        other = {FORMAT: "one sheet. Use /character import", CAMPAIGN_FORMAT: "a whole campaign. Use /campaign import"}
        known = isinstance(found, str) and other.get(found)
        raise Refusal(f"That file holds {known}." if known else "That JSON is not an export of this bot.")
    if type(version) is not int or version < 1:
        raise Refusal("That file has no format version that I know. Export it again.")
    if version > VERSION:
        raise Refusal("That file was exported by a newer release of the bot. Ask this bot's host to upgrade it.")


def write(game: Game[Any], sheet: Sheet, picture: bytes | None = None) -> str:
    data = {name: field for name, field in dump(with_id(sheet, NO_ID)).items() if name not in _OF_THE_CAMPAIGN}
    document = {"format": FORMAT, "version": VERSION, "game": game.key, "shelf": sheet.shelf, "sheet": data}
    if picture:
        document["portrait"] = portrait.as_text(picture)
    return json.dumps(document, indent=2, ensure_ascii=False) + "\n"


def read(text: str) -> Reading:
    depth = 0
    for token in re.finditer(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]', text):
        if token[0] in ("[", "{"):
            depth += 1
        elif token[0] in ("]", "}"):
            depth -= 1
        if depth > MAX_DEPTH:
            raise Refusal(TOO_DEEP)
    try:
        document = json.loads(text)
    except ValueError as error:
        raise Refusal(f"That JSON is damaged: {str(error)[:120]}. Export it again.") from None
    document = document if isinstance(document, dict) else {}
    check_header(document.get("format"), document.get("version"), FORMAT)
    game = game_called(document.get("game"))
    data = document.get("sheet")
    cls = game.shelves.get(str(document.get("shelf")))
    if cls is None or not isinstance(data, dict):
        raise Refusal("That file has no sheet in it. Export it again.")
    picture = portrait.from_text(document["portrait"]) if document.get("portrait") else None
    return Reading(game, load(cls, data | _OF_THE_CAMPAIGN), [], portrait=picture)
