"""Scenes: short games with loaded dice, and the replies they must get. `docs/architecture.md` lists the steps."""

import re
from dataclasses import dataclass, field

from sqlalchemy import func, select

from bot.rules.refusal import NotAllowed
from bot.storage import schema
from tests.support import limits

STEP = re.compile(r"(?s)(?P<person>\w+)(?: in (?P<place>\S+))?(?::| (?P<verb>types|clicks|submits)) (?P<text>.+)")


def plain(text):
    """Text as it reads once Discord has drawn its markup. A die reads as its face, and a track as its figure."""
    text = re.sub(r"<:\w+_(\d+):\d+>|[●○♥♡]+\N{NO-BREAK SPACE}", lambda found: found[1] or "", text)
    linked = re.sub(r"(?<!\\)<(/[a-z0-9 ]+):\d+>", r"\1", text)
    return " ".join(re.sub(r"\\(\W|_)|[*_`~\u200b]", lambda found: found[1] or "", linked).split())


def holds(text, wanted):
    """Whether `text` has the whole words `wanted`, or matches it when written as /a pattern/.

    The dots between a row's pieces are passed over, since a card may put each on a line of its own.
    """
    text, wanted = text.replace(" · ", " "), wanted.replace(" · ", " ")
    is_pattern = len(wanted) > 2 and wanted[0] == wanted[-1] == "/"
    pattern = wanted[1:-1] if is_pattern else rf"(?<![\w.]){re.escape(wanted)}(?!\w|\.\d)"
    return re.search(pattern, text, re.IGNORECASE) is not None


def labelled(wanted, offered):
    """What has just that label, else the first whose label holds it."""
    found = [(label, each) for label, each in offered if wanted.casefold() in label.casefold()]
    assert found, f"nothing is labelled {wanted}, of {[label for label, _ in offered]}"
    return min(found, key=lambda pair: pair[0].casefold() != wanted.casefold())[1]


@dataclass
class Seen:
    """What one step posted or changed."""

    messages: list = field(default_factory=list)
    choices: list = field(default_factory=list)
    form: dict | None = None
    pinged: set = field(default_factory=set)
    changed: bool = False
    """Whether any die was rolled, or any sheet, record or log entry written."""
    refusal: Exception | None = None

    @property
    def text(self):
        return plain("\n".join(message.text for message in self.messages))

    @property
    def offered(self):
        return [c["name"] for c in self.choices] + [label for m in self.messages for label, *_ in m.controls]

    @property
    def files(self):
        return [
            content for message in self.messages for name, content in message.files.items() if name != "portrait.webp"
        ]

    @property
    def attached(self):
        return b"\n".join(self.files).decode(errors="replace")

    @property
    def everything(self):
        return "\n".join([self.text, self.attached, *self.offered])

    def by(self, person):
        return Seen([message for message in self.messages if message.reader in (None, person)])

    def __str__(self):
        shown = (f"({m.reader or 'public'}) {m.text} {[label for label, *_ in m.controls]}" for m in self.messages)
        return "\n".join([*shown, *map(str, self.choices), *([str(self.form)] if self.form else [])])


class Scene:
    """`await play(text)` plays the lines and returns what the last step showed. Run pytest with -s to read along."""

    def __init__(self, discord):
        self.discord, self.seen = discord, Seen()
        self._faces = self._pressed = self._opened = None

    async def __call__(self, text):
        lines = [line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("# ")]
        margin = len(lines[0]) - len(lines[0].lstrip())
        for line in lines:
            if line[margin] == " ":
                assert self._met(line.strip()), f"not so: {line.strip()}\n{self.seen}"
            else:
                await self.step(line.strip())
        return self.seen

    async def step(self, line):
        print(line[:200])  # noqa: T201
        match line.split():
            case ["dice", *faces]:
                self._faces = [int(face) for face in faces]
            case ["restart"]:
                await self.discord.restart()
            case [person, "closes", "dms"]:
                self.discord.close_dms(person)
            case [person, "leaves"]:
                self.discord.leave(person)
            case _:
                await self._act(**STEP.fullmatch(line).groupdict())
        return self.seen

    async def stored(self):
        """Every sheet and record on disk, and the length of the journal."""
        rows = self.discord.database.rows
        tables = (schema.sheets, schema.records, schema.channels)
        documents = [sorted(map(repr, await rows(select(table)))) for table in tables]
        return documents, (await rows(select(func.count()).select_from(schema.journal)))[0][0]

    async def _act(self, person, place, verb, text):
        discord, faces, self._faces = self.discord, self._faces, None
        discord.faces, discord.rolled, discord.outcome = list(faces or []), [], None
        earlier, sent, stored = discord.messages(), len(discord.requests()), await self.stored()
        seen = self.seen = Seen()
        if verb == "types":
            seen.choices = await discord.type(person, place or "#table", text, completing=True)
        else:
            self._opened = await self._interact(person, place or "#table", verb, text, earlier)
            assert self._opened[1].acknowledged
            seen.form, seen.refusal = self._opened[1].modal, discord.outcome.refusal
        known = {message.id: message for message in earlier}
        seen.messages = [message for message in discord.messages() if message != known.get(message.id)]
        seen.changed = bool(discord.rolled) or stored != await self.stored()
        for body in (request.json for request in discord.requests(sent) if isinstance(request.json, dict)):
            limits.check_payload(body)
            allowed = ((body.get("data") or body).get("allowed_mentions") or {}).get("users", [])
            seen.pinged |= {name for name, user in discord.users.items() if user.id in map(int, allowed)}
        print("    | " + str(seen)[:3000].replace("\n", "\n    | "))  # noqa: T201
        self._check_whom_it_shows(seen)
        assert faces is None or discord.rolled == faces, f"rolled {discord.rolled}\n{seen}"

    def _check_whom_it_shows(self, seen):
        """A saved result that names an NPC in public must say so, or the players' suggestions would still lack it."""
        outcome = self.discord.outcome
        if not (outcome and outcome.saved and outcome.server):
            return
        public = plain("\n".join(message.text for message in seen.messages if message.reader is None))
        for campaign in self.discord.campaigns(outcome.server):
            for sheet in campaign.sheets.values() if campaign.name == outcome.campaign else ():
                named = not sheet.name.isdigit() and re.search(rf"(?<!\w){re.escape(sheet.name)}(?!\w| \d)", public)
                assert campaign.is_known(sheet) or not named, f"{sheet.name} is named in public, but not shown\n{seen}"

    async def _interact(self, person, place, verb, text, messages):
        if verb == "submits":
            actor, opened = self._opened
            answers = dict(answer.split("=", 1) for answer in text.split("; "))
            rows = [(row["label"], row["component"]) for row in opened.modal["components"]]
            given = {labelled(label, rows)["custom_id"]: answer for label, answer in answers.items()}
            values = {box["custom_id"]: self._fill(box, given.get(box["custom_id"])) for _, box in rows}
            values = {key: value for key, value in values.items() if value not in (None, [])}
            return actor, await actor.submit_modal(opened, values)
        if verb != "clicks":
            return await self.discord.type(person, place, text)
        if text != "again":
            visible = (message for message in reversed(messages) if message.reader in (None, person))
            offering = (m for m in visible if any(text.casefold() in label.casefold() for label, *_ in m.controls))
            message = next(offering, None)
            assert message, f"{person} sees no control labelled {text}"
            self._pressed = (message, *labelled(text, [(label, rest) for label, *rest in message.controls]))
        return await self.discord.press(person, *self._pressed)

    def _fill(self, box, answer):
        """A field's value once `answer` is typed, picked or uploaded there. None leaves it as it was shown."""
        if box["type"] == limits.TEXT_INPUT:
            return box.get("value") or "" if answer is None else answer
        if box["type"] == limits.TICK:
            return bool(box.get("default")) if answer is None else answer == "true"
        if box["type"] == limits.UPLOAD:
            return answer and (answer, self.discord.files[answer])
        options = [(option["label"], option["value"]) for option in box["options"]]
        picked = [option["value"] for option in box["options"] if option.get("default")]
        if answer is not None:
            wanted = answer.split(", ") if box.get("max_values", 1) > 1 else [answer]
            picked = [labelled(each, options) for each in wanted if each != "-"]
        return next(iter(picked), None) if box["type"] == limits.RADIO else picked

    def _met(self, line):
        seen, (word, _, wanted) = self.seen, line.partition(" ")
        person, _, about = wanted.partition(" ")
        public = any(message.reader is None for message in seen.messages)
        dms = [plain(message.text) for message in seen.messages if message.by_dm and message.reader == person]
        if word == "keep":
            self.discord.files[wanted] = seen.files[0]
            return True
        checks = {
            "public": lambda: public,
            "private": lambda: not public,
            "refused": lambda: seen.refusal and seen.messages and not public and not seen.changed,
            "forbidden": lambda: checks["refused"]() and isinstance(seen.refusal, NotAllowed),
            "says": lambda: holds(seen.text, wanted),
            "never": lambda: not holds(seen.everything, wanted),
            "offers": lambda: any(holds(label, wanted) for label in seen.offered),
            "attaches": lambda: holds(seen.attached, wanted),
            "dm": lambda: any(holds(dm, about) for dm in dms),
            "no-dm": lambda: not dms,
            "shows": lambda: holds(seen.by(person).everything, about),
            "hides": lambda: holds(seen.everything, about) and not holds(seen.by(person).everything, about),
            "pings": lambda: seen.pinged == {person} - {"nobody"},
            "card": lambda: any(message.parts(limits.CONTAINER) for message in seen.messages),
            "no-card": lambda: seen.messages and not checks["card"](),
            "picture": lambda: any(message.parts(limits.THUMBNAIL) for message in seen.messages),
            "no-picture": lambda: not checks["picture"](),
            "form": lambda: seen.form is not None,
        }
        return checks[word]()
