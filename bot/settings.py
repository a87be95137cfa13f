"""The host's settings, from the environment or a `.env` file. `.env.example` explains each."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from bot.rules.game import games as all_games


class BadSettings(Exception):
    """One sentence that says which setting to mend."""


_UNESCAPED = str.maketrans({"\a": r"\a", "\b": r"\b", "\f": r"\f", "\n": r"\n", "\r": r"\r", "\t": r"\t", "\v": r"\v"})
_MISNAMED = (".env.txt", "env.txt", ".env.rtf")


def _as_typed(given: object) -> object:
    r"""A path as it was written. In quotes, `.env` reads the \t of C:\table as a tab, and Docker keeps the quotes."""
    if not isinstance(given, str):
        return given
    return given.strip().strip("\"'").translate(_UNESCAPED)


def _words(given: object) -> object:
    if not isinstance(given, str):
        return given
    return given.lower().translate(str.maketrans(",[]\"'", "     ")).split()


def _shards(given: object) -> object:
    words = _words(given)
    if not isinstance(words, list):
        return words
    spans = [str(word).partition("-") for word in words]
    if not all(
        first.isdecimal() and (last or first).isdecimal() and len(first + last) < 10 for first, _, last in spans
    ):
        raise ValueError("it takes shard numbers, such as 0,1 or 0-3")
    return sorted({shard for first, _, last in spans for shard in range(int(first), int(last or first) + 1)})


class Settings(BaseSettings):
    # utf-8-sig, because Notepad may put a byte-order mark before the first setting's name.
    model_config = SettingsConfigDict(
        env_file=".env", env_file_encoding="utf-8-sig", env_ignore_empty=True, extra="ignore"
    )

    discord_token: SecretStr | None = None
    database_url: Annotated[SecretStr, BeforeValidator(_as_typed)] = SecretStr("sqlite:///atomic-d6.db")
    games: Annotated[list[str], NoDecode, BeforeValidator(_words)] = Field(default_factory=lambda: list(all_games()))
    shard_count: Annotated[int, Field(ge=1)] | None = None
    shard_ids: Annotated[list[int] | None, NoDecode, BeforeValidator(_shards)] = None
    commands_per_minute: Annotated[int, Field(ge=0)] = 300
    cache_mb: Annotated[int, Field(ge=1)] = 32
    log_level: Annotated[Literal["DEBUG", "INFO", "WARNING", "ERROR"], BeforeValidator(str.upper)] = "INFO"
    health_file: Annotated[Path | None, BeforeValidator(_as_typed)] = None

    @field_validator("discord_token")
    @classmethod
    def _bare_token(cls, token: SecretStr | None) -> SecretStr | None:
        bare = token.get_secret_value().strip().strip("\"'").removeprefix("Bot ") if token else ""
        if not (bare.isascii() and bare.isprintable()) or " " in bare:
            raise ValueError("a token has no spaces or unusual characters, so copy it again")
        return SecretStr(bare) if bare else None

    @field_validator("games")
    @classmethod
    def _known_games(cls, chosen: list[str]) -> list[str]:
        if not chosen or not set(chosen) <= all_games().keys():
            raise ValueError(f"it takes one or more of {', '.join(all_games())}")
        return [game for game in all_games() if game in chosen]

    @model_validator(mode="after")
    def _shards_agree(self) -> Self:
        if self.shard_ids is not None and not (self.shard_ids and max(self.shard_ids) < (self.shard_count or 0)):
            raise ValueError("SHARD_IDS needs a SHARD_COUNT, and each id must be below it")
        return self


def misnamed_file() -> str:
    """Advice, if an editor has saved the settings under a name that is not read."""
    found = next((name for name in _MISNAMED if Path(name).is_file()), None)
    if found is None:
        return ""
    return f"There is a file called {found} here, which the bot does not read. Rename it to .env, with no ending."


def read_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        fault = error.errors()[0]
        problem = fault["msg"].removeprefix("Value error, ").replace("Input should", "it should")
        which = f"Mend {str(fault['loc'][0]).upper()}" if fault["loc"] else "Mend the settings"
        raise BadSettings(f"{which} in .env or the environment: {problem}.") from None
    except UnicodeDecodeError:
        raise BadSettings("Save .env again as UTF-8: it is in an encoding that I can't read.") from None
