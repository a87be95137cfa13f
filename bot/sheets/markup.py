"""Taking off what apps wrap a sheet's words in: escapes, links, HTML, front matter and the borders of tables."""

import html
import re

_ESCAPE = re.compile(r"\\([!-/:-@\[-`{}~])")
_PICTURE = re.compile(r"!\[\[[^\[\]]{0,300}\]\]|!\[[^\[\]]{0,300}\](?:\([^()\s]{0,2000}\)|\[\w{1,40}\])")
_PICTURE_DATA = re.compile(r"\[\w{1,40}\]: <?data:image/.*")
_WIKI_LINK = re.compile(r"\[\[(?:[^\[\]|]{0,300}?(?:\\?\||#\^?))?([^\[\]|#]{1,300})\]\]")
_LINK = re.compile(r"\[([^\[\]]{2,300})\]\((?:\w{2,10}:|[#./]|[^()\s]{1,300}\.md)[^()\s]{0,2000}\)")
_ANCHOR = re.compile(r"\{#[^{}\s]{1,200}\}|\{\.(?:underline|mark)\}")
_BREAK = re.compile(r"<br ?/?>", re.IGNORECASE)
_BOLD_TAG = re.compile(r"</?(?:b|strong)>", re.IGNORECASE)
_TAG = re.compile(
    r"</?(?:u|i|em|p|span|div|font|mark|aside|center|details|summary|sup|sub)(?: [^<>]{0,300})?>", re.IGNORECASE
)
_STRUCK_TAG = re.compile(r"</?(?:del|s|strike)>", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:[a-z]{2,8}|#x[0-9a-f]{2,5}|#\d{3,6});", re.IGNORECASE)
_QUOTE = re.compile(r"^ {0,3}(?:>{1,3}(?: |$)){1,3}(?:\[!\w{1,20}\][-+]? ?)?|^-# ")
_STRESSED = re.compile(r"(\*\*\*|__\*\*|\*\*__|\*\*_|_\*\*)(?=[^\s*_])|(?<=[^\s*_])(\*\*\*|__\*\*|\*\*__|\*\*_|_\*\*)")
_SLANTED = re.compile(r"(?<!\w)_([^\s_][^_]{0,300})_(?!\w)")
_BORDER = re.compile(r"[-=+:|\s─-╿]+")
_UPRIGHTS = str.maketrans("│┃║｜：", "||||:")


def loosened(lines: list[str]) -> list[str | None]:
    """Each line as its writer saw it, or None for one that was only the app's."""
    loose = [None if _is_border(line) else _bare(line) for line in lines]
    if lines[0].strip() == "---":
        end = next((at for at, line in enumerate(lines[1:100], 1) if line.strip() == "---"), 0)
        if end and ":" in lines[1]:
            loose[1:end] = [re.sub(r"""([:-] )(["'])(.*)\2$""", r"\1\3", line or "") for line in loose[1:end]]
            loose[0] = loose[end] = ""
    return loose


def _is_border(line: str) -> bool:
    """A plain rule is no border, since it can underline a heading."""
    drawn = line.strip()
    if _PICTURE_DATA.match(drawn):
        return True
    return bool(_BORDER.fullmatch(drawn) and re.search("--|==|─|═|:-", drawn) and drawn.strip(drawn[0]))


def _bare(line: str) -> str:
    line = _QUOTE.sub("", line.translate(_UPRIGHTS).replace("\u200b", ""))
    line = _WIKI_LINK.sub(r"\1", _PICTURE.sub("", line))
    line = _ANCHOR.sub("", _LINK.sub(r"\1", line))
    line = _TAG.sub("", _BOLD_TAG.sub("**", _BREAK.sub("&#10;", line)))
    line = _STRUCK_TAG.sub("~~", line)
    line = _ENTITY.sub(lambda found: html.unescape(found[0]), line)
    line = _SLANTED.sub(r"\1", _STRESSED.sub("**", line))
    return _ESCAPE.sub(r"\1", line).removesuffix("\\")
