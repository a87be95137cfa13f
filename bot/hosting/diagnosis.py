"""What went wrong between the bot and Discord, and what a host can do about it."""

import ssl
import sys
from dataclasses import dataclass

import aiohttp
import discord

ASK_FOR_ONE = "Put your bot's token from the Discord Developer Portal in .env as DISCORD_TOKEN=..., then start again."
REJECTED = (
    "Discord rejected the token, so press Reset Token on your application's Bot page in the Developer Portal "
    "and put the new one in .env as DISCORD_TOKEN."
)
NO_DISCORD = "Discord could not be reached, so check this machine's internet connection and start again."
BLOCKED = (
    "Discord is turning this machine's address away for too many requests (HTTP 429), so wait an hour and start "
    "again. On a shared host, another customer's bot can cause that."
)
ENDPOINT = (
    "The application has an Interactions Endpoint URL, so Discord sends every command there and none to this bot. "
    "Clear it on the General Information page of the Developer Portal."
)
_FATAL_CLOSES = {
    4004: REJECTED,
    4010: "Discord rejected the shard settings, so check SHARD_COUNT and SHARD_IDS.",
    4011: "The bot is on too many servers for its shards, so raise SHARD_COUNT or leave it unset.",
    **dict.fromkeys((4012, 4013, 4014), "Discord no longer accepts this release, so upgrade the bot and start again."),
}
_TOO_MANY_REQUESTS = 429

CONNECTION_FAULTS = (
    discord.DiscordException,
    discord.gateway.ReconnectWebSocket,
    aiohttp.ClientError,
    OSError,
)


@dataclass(frozen=True)
class Diagnosis:
    advice: str
    passing: bool = False
    """It may clear up by itself, so trying again later is worthwhile."""
    least_wait: float = 0


def diagnose(error: BaseException) -> Diagnosis:
    if isinstance(error, discord.LoginFailure):
        return Diagnosis(REJECTED)
    if isinstance(error, discord.PrivilegedIntentsRequired):
        return Diagnosis(_FATAL_CLOSES[4014])
    if isinstance(error, discord.ConnectionClosed) and error.code in _FATAL_CLOSES:
        return Diagnosis(_FATAL_CLOSES[error.code])
    if isinstance(error, aiohttp.ClientConnectorCertificateError | ssl.SSLCertVerificationError):
        return Diagnosis(_bad_certificate(), passing=True)
    if isinstance(error, discord.GatewayNotFound) and error.__cause__:
        return diagnose(error.__cause__)
    if isinstance(error, discord.HTTPException) and error.status == _TOO_MANY_REQUESTS:
        return Diagnosis(BLOCKED, passing=True, least_wait=3600)
    if isinstance(error, discord.HTTPException) and not isinstance(error, discord.DiscordServerError):
        return Diagnosis(
            f"Discord turned the bot away (HTTP {error.status}, code {error.code}), so upgrade the bot, check that "
            "no firewall or proxy is in the way, and start again.",
            passing=True,
            least_wait=600,
        )
    return Diagnosis(NO_DISCORD, passing=True)


def _bad_certificate() -> str:
    if sys.platform == "darwin":
        mend = "run Install Certificates.command from the Python folder in Applications"
    else:
        mend = "install this system's root certificates (ca-certificates), or set SSL_CERT_FILE to them"
    return (
        f"Discord's certificate could not be verified, so {mend}. A wrong clock, or a proxy or antivirus that "
        "reads HTTPS, does the same."
    )
