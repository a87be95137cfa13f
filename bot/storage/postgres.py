"""Connecting to PostgreSQL by an address as a hosting service gives it out, with or without a pooler between."""

import ssl
from typing import Any

from sqlalchemy import URL, event
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine
from sqlalchemy.util import await_

_FOR_ASYNCPG = frozenset({
    "host", "port", "passfile", "service", "target_session_attrs", "krbsrvname", "gsslib", "options",
    "application_name", "sslmode", "sslrootcert", "sslcert", "sslkey", "sslcrl", "sslpassword", "sslnegotiation",
    "ssl_min_protocol_version", "ssl_max_protocol_version",
})  # fmt: skip
OPTIONS = _FOR_ASYNCPG | {"connect_timeout", "pgbouncer"}
"""Those that take effect. asyncpg would send any other to the server as a setting, and be turned away."""

_SSL_MODES = {"true": "require", "1": "require", "on": "require", "false": "disable", "0": "disable", "off": "disable"}
_WITHOUT_NAMED_STATEMENTS = {
    "statement_cache_size": 0,
    "prepared_statement_cache_size": 0,
    "prepared_statement_name_func": lambda: "",
}


def normalised(url: URL) -> URL:
    """As libpq reads it, where an option outranks the same part of the address. asyncpg has that the other way."""
    options = {name: given[-1] for name, given in url.normalized_query.items()}
    if mode := options.pop("ssl", "").lower():
        options.setdefault("sslmode", _SSL_MODES.get(mode, mode))
    host = None if "host" in options else url.host
    port = options.pop("port", url.port)
    if port and not host:
        options["port"] = str(port)
    if "connect_timeout" in options:
        options["connect_timeout"] = str(int(options["connect_timeout"]))
    return URL.create(
        "postgresql+asyncpg",
        username=options.pop("user", url.username),
        password=options.pop("password", url.password),
        host=host,
        port=int(port) if port and host else None,
        database=options.pop("dbname", options.pop("database", url.database)),
        query=options,
    )


def make_engine(url: URL) -> AsyncEngine:
    engine = create_async_engine("postgresql+asyncpg://", hide_parameters=True, pool_size=8, max_overflow=2)
    arguments = _arguments(url)
    pooled = True if url.query.get("pgbouncer") == "true" else None

    @event.listens_for(engine.sync_engine, "do_connect")
    def prepare(_dialect: object, _record: object, _positional: object, keywords: dict[str, Any]) -> None:
        nonlocal pooled
        if pooled is None:
            pooled = await_(_is_pooled(arguments))
        keywords.update(arguments)
        if pooled:
            keywords.update(_WITHOUT_NAMED_STATEMENTS)

    return engine


def _arguments(url: URL) -> dict[str, Any]:
    options = {name: given for name, given in url.query.items() if name in _FOR_ASYNCPG}
    timeout = int(str(url.query.get("connect_timeout", 0))) or 10
    arguments: dict[str, Any] = {"timeout": timeout, "command_timeout": 60}
    if options.get("sslrootcert") == "system":
        del options["sslrootcert"]
        arguments["ssl"] = ssl.create_default_context()
    address = url.set(drivername="postgresql", query=options)
    return arguments | {"dsn": address.render_as_string(hide_password=False)}


async def _is_pooled(arguments: dict[str, Any]) -> bool:
    """A pooler hands each transaction to any server process, where a named statement is missing or is another's.

    It gives itself away by making up the process id that it greets a client with.
    """
    import asyncpg

    connection = await asyncpg.connect(**arguments, statement_cache_size=0)
    try:
        return bool(connection.get_server_pid() != await connection.fetchval("SELECT pg_backend_pid()"))
    finally:
        await connection.close()
