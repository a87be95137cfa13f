import pytest
from sqlalchemy import make_url, text

from bot.storage.database import Database
from bot.storage.engine import CannotOpen, describe, parse_url, unused_options


def test_an_option_outranks_the_same_part_of_the_address():
    url = parse_url(" postgres://db/bot?user=me&password=hunter2&port=6543&ssl=true&sslrootcert=ca.pem\n")
    assert (url.username, url.password, url.port) == ("me", "hunter2", 6543)
    assert dict(url.query) == {"sslmode": "require", "sslrootcert": "ca.pem"}
    assert "hunter2" not in describe(url)


def test_an_option_that_has_no_effect_is_named():
    assert "channel_binding" in unused_options(parse_url("postgres://db/bot?sslmode=require&channel_binding=require"))
    assert unused_options(parse_url("postgres://db/bot?sslmode=require")) == ""


async def test_options_reach_the_server(postgres_address):
    url = make_url(postgres_address)
    options = {"user": url.username, "port": str(url.port), "options": "-c statement_timeout=7000", "unheard_of": "1"}
    pasted = url._replace(username="nobody", port=None).update_query_dict(options)
    database = await Database.open(pasted.render_as_string(hide_password=False))
    assert await database.rows(text("SHOW statement_timeout")) == [("7s",)]
    await database.close()


async def test_a_root_certificate_that_is_named_is_needed(postgres_address):
    with pytest.raises(CannotOpen, match="No such file"):
        await Database.open(f"{postgres_address}?sslmode=verify-full&sslrootcert=/nowhere/ca.pem")
