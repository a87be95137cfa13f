"""A typed command line, as Discord's composer reads it."""

import re

SUBCOMMAND, GROUP, STRING, INTEGER, BOOLEAN, USER, ATTACHMENT = 1, 2, 3, 4, 5, 6, 11


def parse(commands, line):
    """`/feat Dodge bonus:+1` as its path of commands, and (option, text) pairs. Bare text fills the first option."""
    path, rest, candidates = [], line.removeprefix("/"), commands
    while candidates:
        word, _, rest = rest.partition(" ")
        path.append({command["name"]: command for command in candidates}[word])
        candidates = [option for option in path[-1].get("options", []) if option["type"] in (SUBCOMMAND, GROUP)]
    options = {option["name"]: option for option in path[-1].get("options", [])}
    bare, *pairs = re.split(r"(?:^| )([a-z_]+):(?!//)", rest)
    typed = ({next(iter(options)): bare} if bare else {}) | dict(zip(pairs[::2], pairs[1::2], strict=True))
    return path, [(options[name], text) for name, text in typed.items()]


def scalar(option, text):
    if choices := option.get("choices"):
        return next(c["value"] for c in choices if text.casefold() in (c["name"].casefold(), c["value"].casefold()))
    return {INTEGER: int, BOOLEAN: "true".__eq__}.get(option["type"], str)(text)
