"""Discord's documented limits, which simcord does not hold a bot to."""

import re

NAME = re.compile(r"[-_a-z0-9]{1,32}")
ROW, BUTTON, MENU, TEXT_INPUT, TEXT, THUMBNAIL, CONTAINER = 1, 2, 3, 4, 10, 11, 17
UPLOAD, RADIO, TICK = 19, 21, 23
CARD = 1 << 15


def parts(node):
    """Every component of a message or a form, depth first."""
    for child in filter(None, [*(node.get("components") or []), node.get("accessory"), node.get("component")]):
        yield child
        yield from parts(child)


def text_of(body):
    """What a person reads in a message, plain or a card."""
    texts = [body.get("content"), *(part["content"] for part in parts(body) if part["type"] == TEXT)]
    return "\n".join(filter(None, texts))


def size(text):
    return len((text or "").encode("utf-16-le")) // 2


def check_payload(body):
    """Any message, form or list of suggestions that the bot sends."""
    body = body.get("data") or body
    content, rows, controls = body.get("content"), body.get("components") or [], list(parts(body))
    ids = [control["custom_id"] for control in controls if "custom_id" in control]
    assert size(content) <= 2000
    assert all(0 < len(row["components"]) <= 5 for row in controls if row["type"] == ROW)
    if (body.get("flags") or 0) & CARD:
        assert not content
        assert not (body.get("allowed_mentions") or {}).get("users")
        assert len(controls) <= 40
        assert sum(size(control.get("content")) for control in controls) <= 4000
        assert all(control["content"].strip() for control in controls if control["type"] == TEXT)
    else:
        assert len(rows) <= 5
    assert len(ids) == len(set(ids))
    assert all(0 < size(each) <= 100 for each in ids)
    assert size(body.get("title")) <= 45
    if "@" in text_of(body):
        mentions = body["allowed_mentions"]
        assert not mentions.get("parse")
        assert len(mentions.get("users", [])) <= 1
    for control in controls:
        _check_control(control)
    choices = body.get("choices", [])
    assert len(choices) <= 25
    assert all(0 < size(choice["name"]) <= 100 and 0 < size(choice["value"]) <= 100 for choice in choices)


def _check_control(control):
    assert size(control.get("label")) <= (80 if control["type"] == BUTTON else 45)
    if control["type"] == MENU:
        options = control["options"]
        assert 0 < len(options) == len({option["value"] for option in options}) <= 25
        assert all(0 < size(option["label"]) <= 100 and 0 < size(option["value"]) <= 100 for option in options)
    if control["type"] == TEXT_INPUT:
        assert size(control.get("placeholder")) <= 100
        assert len(control.get("value") or "") <= control["max_length"] <= 4000


def check_command(node, depth=0):
    """Returns the characters that count towards a command's 8,000."""
    options, choices = node.get("options", []), node.get("choices", [])
    required = [option.get("required", False) for option in options]
    assert NAME.fullmatch(node["name"])
    assert 4 <= len(node["description"]) <= 100, node["name"]
    assert len(options) == len({option["name"] for option in options}) <= 25, node["name"]
    assert required == sorted(required, reverse=True)
    assert len(choices) <= 25
    assert not (choices and node.get("autocomplete"))
    assert node.get("max_length", 1) <= 6000
    assert depth <= 3
    own = len(node["name"] + node["description"]) + sum(len(c["name"] + str(c["value"])) for c in choices)
    return own + sum(check_command(option, depth + 1) for option in options)
