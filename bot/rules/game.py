"""What the shared commands ask of a game. Each game's package has a `GAME`, found by `games()`."""

import pkgutil
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, ClassVar, Generic, cast

from bot.rules import gear
from bot.rules.ask import Ask
from bot.rules.campaign import LOOK, MAX_CHARACTERS, Campaign, Charter, HouseRule, Record, Seats, Spotlight
from bot.rules.clock import Clock, Unit
from bot.rules.dice import Dice
from bot.rules.modifiers import Modifier
from bot.rules.notation import dice_count
from bot.rules.order import Order, Rolls
from bot.rules.refusal import Refusal
from bot.rules.sheet import Item, Kind, S, Sheet, carry, drop

DEFAULT_GAME = "atomic-d6"


@dataclass(frozen=True)
class Draft:
    """The options of `/character create`."""

    id: str
    name: str
    kind: Kind = Kind.PLAYER
    owner: int | None = None
    concept: str = ""
    bonus: str | None = None
    stamina: int | None = None
    wounds: int | None = None


@dataclass(frozen=True)
class Odds:
    """Exact chances for `/odds`. All of it is plain text."""

    title: str
    chances: Sequence[tuple[str, Fraction]]
    note: str = ""
    not_counted: Sequence[Modifier[Any]] = ()


@dataclass(frozen=True)
class Initiative:
    """One fighter's place in a turn order. Higher scores act first."""

    sheet: Sheet
    """As the roll left it."""
    score: int
    detail: str
    """The dice and the result, in plain text that everyone may read."""
    not_counted: Sequence[Modifier[Any]] = ()
    why: str = ""
    """What set the dice, in plain text. It is for the GM if the sheet is."""


class Game(ABC, Generic[S]):
    """`S` is the game's character sheet."""

    key: ClassVar[str]
    """As typed in `/campaign create game:` and in the GAMES setting."""
    title: ClassVar[str]
    character: type[S]
    other_sheets: ClassVar[tuple[type[Sheet], ...]] = ()
    own_records: ClassVar[tuple[type[Record], ...]] = ()
    own_rules: ClassVar[tuple[HouseRule, ...]] = ()
    kinds: ClassVar[tuple[Kind, ...]] = (Kind.PLAYER, Kind.NPC)
    draft_options: ClassVar[tuple[str, ...]] = ()
    """Which of a draft's `bonus`, `stamina` and `wounds` mean something here. The others are refused."""
    roll_command: ClassVar[str]
    """Named to someone who types another game's command."""
    instead: ClassVar[Mapping[str, str]] = {}
    """This game's command for another game's, where `roll_command` is not it: {"hit": "/classic hit"}."""
    plays: ClassVar[Mapping[str, Collection[str]]] = {"odds": ("feat", "bonus", "difficulty")}
    """The shared commands that its `Verbs` play, each with the options that mean something here.

    Any other is refused. `character` and `characters` need no listing.
    """
    item_figures: ClassVar[str] = ""
    """The sheet's field, if any, that holds the game's own figures by item name. They follow their items."""
    default_zones: ClassVar[tuple[str, ...]] = ()
    moves_in_a_beat: ClassVar[int] = 2
    """For one who does nothing else."""
    to_go_further: ClassVar[str] = "A GM can change a speed with /turn speed."
    ties_act_together: ClassVar[bool] = False
    actor_picks_next: ClassVar[bool] = False

    @property
    def shelves(self) -> dict[str, type[Sheet]]:
        return {Sheet.shelf: self.character} | {cls.shelf: cls for cls in self.other_sheets}

    @property
    def records(self) -> dict[str, type[Record]]:
        shared: tuple[type[Record], ...] = (Charter, Seats, Spotlight, Clock, Order, Rolls)
        return {cls.key: cls for cls in shared + self.own_records}

    @property
    def house_rules(self) -> tuple[HouseRule, ...]:
        return (MAX_CHARACTERS, *self.own_rules, LOOK)

    @abstractmethod
    def new_sheet(self, draft: Draft, campaign: Campaign) -> S: ...

    def odds(
        self, campaign: Campaign, sheet: S | None, feat: str | None, bonus: str | None, difficulty: str | None
    ) -> Odds:
        """The short form of `chances`. A game writes one of the two."""
        return self.chances(campaign, sheet, Ask(feat or "", difficulty, bonus))

    def chances(self, campaign: Campaign, sheet: S | None, ask: Ask) -> Odds:
        """Answer `/odds`, counting what a roll would."""
        return self.odds(campaign, sheet, ask.feat or None, ask.bonus, ask.difficulty)

    def modifiers(self, campaign: Campaign, sheet: S, ask: Ask, opponent: S | None = None) -> Sequence[Modifier[Any]]:
        """All on the two sheets that can bear on a roll. It never refuses, since `ask` may be half typed."""
        return ()

    def read_figure(self, typed: str) -> str:
        """A typed bonus for an item, as it is stored."""
        number = dice_count(typed)
        if number is None or abs(number) > 100:
            raise Refusal(f"In {self.title} a bonus is a whole number up to 100, such as +1 or -2.")
        return f"{number:+}"

    @abstractmethod
    def rollable(self, campaign: Campaign, sheet: S | None) -> Iterable[tuple[str, str]]:
        """Each (name, figure) to suggest for a `feat` option."""

    @abstractmethod
    def initiative(self, campaign: Campaign, sheets: Sequence[S], feat: str | None, dice: Dice) -> list[Initiative]:
        """Roll for turn order, or return nothing to keep the order that the GM listed. `sheets` come by name."""

    def difficulties(self) -> Iterable[tuple[str, str]]:
        """Each (name, figure) to suggest for a `difficulty` option."""
        return ()

    def levels(self, figure: str) -> Iterable[tuple[str, str]]:
        """Each (name, figure) to suggest for the `bonus` or the `wealth` of `/adjust`."""
        return ()

    def defences(self, campaign: Campaign, sheet: S | None) -> Iterable[tuple[str, str]]:
        """Each (name, figure) to suggest for an opponent's side of a roll. `sheet` is None if it is a secret."""
        return ()

    def castable(self, campaign: Campaign, sheet: S) -> Iterable[tuple[str, str]]:
        """Each (name, figure) to suggest for the `spell` of `/cast`."""
        return ()

    def channels(self, campaign: Campaign, sheet: S) -> Iterable[tuple[str, str]]:
        """Each (name, figure) to suggest for the `aspect` that a spell is cast through, or that harm falls on."""
        return ()

    def aspects(self, sheet: S) -> Iterable[tuple[str, str]]:
        """Each (name, figure) that `/aspect remove` can take off."""
        return ()

    def conditions(self, sheet: S) -> Iterable[str]:
        """The names of whatever passing states the character is in, for the party's board."""
        return ()

    def is_inspired(self, sheet: S) -> bool:
        """Whether the character holds a bonus that `inspired` spends."""
        return False

    def incapacity(self, sheet: S) -> str:
        """Why the character cannot roll at present, in a word or two, if so."""
        return "" if sheet.in_play else "out of play"

    def require_able(self, sheet: S) -> None:
        """Refuse if the character cannot act at present, as when a player moves it."""
        if not sheet.in_play:
            raise Refusal(f"{sheet.name} is out of play.")

    def fate_is_sealed(self, sheet: S) -> bool:
        """Whether importing a fresh sheet over this one would cheat death, which is for a GM alone to do."""
        return not sheet.in_play

    def has_a_turn(self, sheet: S) -> bool:
        """False for one who is skipped: who cannot act, and has no roll to make either."""
        return not self.incapacity(sheet)

    def begin_turn(self, sheet: S) -> S:
        """The sheet as its turn begins, even a turn that is skipped. See `bot.rules.clock.begin_turn`."""
        return sheet

    def order_moves(self, sheet: S) -> tuple[S, Sequence[str]]:
        """Any character, once anyone's turn has been passed on, and what to announce of it, in plain text."""
        return sheet, ()

    def round_passes(self, sheet: S) -> tuple[S, Sequence[str]]:
        """A fighter, once an order has come round. What it counts by its own turns must not run out here."""
        aged, news = self.time_passes(sheet, Unit.BEAT)
        return cast("S", aged), news

    def between_orders(self, sheet: S) -> S:
        """Any character as an order starts or ends, without whatever lasted only "this turn"."""
        return sheet

    def end_turn(self, sheet: S) -> tuple[S, Sequence[str]]:
        """The sheet once its turn has been passed on, and what to announce of it, in plain text."""
        return sheet, ()

    def time_passes(self, sheet: Sheet, unit: Unit) -> tuple[Sheet, Sequence[str]]:
        """The sheet once a new `unit` has begun, and what to announce of it, in plain text."""
        return sheet, ()

    def settle(self, campaign: Campaign) -> Iterable[Sheet | Record]:
        """Documents to mend after any change, so that those which refer to each other still agree."""
        return ()

    def arrive(self, sheet: Sheet, campaign: Campaign) -> tuple[Sheet, Sequence[str]]:
        """Fit an imported sheet to its new campaign, and say in plain text what that changed."""
        return sheet, ()

    def carry_over(self, old: S, new: S) -> tuple[S, Sequence[str]]:
        """Keep what others laid on a sheet when its player imports a new one over it, and say so in plain text."""
        return new, ()

    def hand_over(self, giver: S, taker: S, item: Item, count: int) -> tuple[S, S]:
        """Move an item. A game that keeps figures about items moves those too."""
        return drop(giver, item, count), carry(taker, replace(item, count=count))

    def rename_item(self, sheet: S, old: str, new: str) -> S:
        """Follow an item's new name in whatever else on the sheet refers to it."""
        return gear.renamed(sheet, self.item_figures, old, new)


@cache
def games() -> Mapping[str, Game[Any]]:
    """Every game, the default first, whether or not the host has switched it on."""
    packages = [found.name for found in pkgutil.iter_modules([str(Path(__file__).parent)]) if found.ispkg]
    found = [import_module(f"bot.rules.{package}.game").GAME for package in packages]
    return {game.key: game for game in sorted(found, key=lambda game: (game.key != DEFAULT_GAME, game.key))}


def game_called(key: object) -> Game[Any]:
    if not isinstance(key, str) or key not in games():
        raise Refusal(f"This bot does not know that game. It plays {', '.join(games())}.")
    return games()[key]


def package_of(game: str) -> str:
    """The name of a game's package, which is the same in each layer."""
    return type(games()[game]).__module__.split(".")[2]
