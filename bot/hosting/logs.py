"""Logging that holds no token and no database password."""

import logging
from contextlib import suppress
from urllib.parse import quote

from bot.settings import Settings
from bot.storage.engine import CannotOpen, parse_url


class Redacting(logging.Formatter):
    def __init__(self, secrets: list[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")
        self._secrets = [secret for secret in secrets if secret]

    def format(self, record: logging.LogRecord) -> str:
        text = super().format(record)
        for secret in self._secrets:
            text = text.replace(secret, "[hidden]")
        return text


def _without_trace(record: logging.LogRecord) -> bool:
    """A dropped connection is routine, and its trace would only alarm a host."""
    if record.exc_info and record.exc_info[1]:
        record.msg = f"{record.getMessage()} ({type(record.exc_info[1]).__name__})"
        record.args = record.exc_info = None
    return True


def set_up(settings: Settings) -> None:
    secrets = [settings.discord_token.get_secret_value()] if settings.discord_token else []
    with suppress(CannotOpen):
        password = parse_url(settings.database_url.get_secret_value()).password or ""
        secrets += [password, quote(password, safe="")]
    handler = logging.StreamHandler()
    handler.setFormatter(Redacting(secrets))
    # Libraries stay above DEBUG whatever the setting: there they log whole payloads, hidden rolls among them.
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(settings.log_level)
    logging.getLogger("discord").setLevel(max(logging.getLevelNamesMapping()[settings.log_level], logging.INFO))
    logging.getLogger("discord.client").addFilter(lambda record: "voice will NOT" not in str(record.msg))
    logging.getLogger("discord.shard").addFilter(_without_trace)
