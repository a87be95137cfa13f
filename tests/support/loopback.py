"""A Discord on loopback, with a real gateway socket and HTTP, for what takes a real process to show."""

import asyncio
import json
import time
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from aiohttp import web

from tests.support import limits

Json = dict[str, Any]
EPHEMERAL = 1 << 6
TOKEN = "loopback.only.token"

APP_ID = "100000000000000100"
NOW = "2026-01-01T00:00:00+00:00"
TEXT, DM = 0, 1
MEMBER_PERMISSIONS = 1 << 10 | 1 << 11 | 1 << 14 | 1 << 15 | 1 << 16 | 1 << 31 | 1 << 38
MANAGE_SERVER = 1 << 5


@dataclass
class Message:
    """A message the bot posted. `reader` is the one person who sees it, or None for the channel."""

    id: str
    channel: Json
    reader: str | None
    body: Json
    files: dict[str, bytes]

    @property
    def text(self) -> str:
        return limits.text_of(self.body)


@dataclass
class Interaction:
    id: str
    person: str
    channel: Json
    message: Message | None
    answered: asyncio.Future[float]
    finished: asyncio.Future[float]
    started: float = field(default_factory=time.perf_counter)
    callback: Json = field(default_factory=dict)


def reply(body: Any, status: int = 200) -> web.Response:
    # discord.py reads a body as JSON only when the content type has no charset.
    return web.Response(body=json.dumps(body).encode(), status=status, headers={"Content-Type": "application/json"})


def error(status: int, code: int, message: str) -> web.Response:
    return reply({"code": code, "message": message}, status)


class Discord:
    """Holds people, servers and messages, and records every breach of Discord's rules in `faults`."""

    def __init__(self) -> None:
        self.mishaps: list[tuple[int, int]] = []
        """The (status, code) that each of the next responses to an interaction will get."""
        self.barred: set[str] = set()
        """The ids of channels that the bot cannot see."""
        self.commands_only: set[str] = set()
        """The names of servers that added the commands without the bot."""
        self.hang_ups = 0
        """How many of the next gateway connections are closed before they are greeted."""
        self.blocked = False
        """Cloudflare answers every request with a 429."""
        self.endpoint: str | None = None
        self.listeners: list[tuple[tuple[int, int], web.WebSocketResponse, count[int]]] = []
        self.logins = self.connections = 0
        self._serial = count(1)
        self.people: dict[str, str] = defaultdict(self.new_id)
        self.guilds: dict[str, str] = defaultdict(self.new_id)
        self.channels: dict[str, Json] = {}
        self.closed_dms: set[str] = set()
        self.commands: list[Json] = []
        self.messages: dict[str, Message] = {}
        self.activity: list[Message] = []
        self.faults: list[str] = []
        self.syncs = 0
        self.emojis: list[Json] = []
        self.ready = asyncio.Event()
        self.shards: dict[tuple[int, int], tuple[web.WebSocketResponse, count[int]]] = {}
        self._uploads: dict[str, bytes] = {}
        self._interactions: dict[str, Interaction] = {}

    async def __aenter__(self) -> "Discord":
        app = web.Application(client_max_size=25 << 20)
        app.router.add_get("/gateway", self._gateway)
        app.router.add_get("/cdn/{id}/{name}", self._download)
        app.router.add_route("*", "/api/v10{path:.*}", self._rest)
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.2)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.port: int = self._runner.addresses[0][1]
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._runner.cleanup()

    def forget(self) -> None:
        """Drop past messages, so that a long run does not slow this side down."""
        for store in (self.messages, self.activity, self._interactions):
            store.clear()

    def new_id(self) -> str:
        return str((1 << 38) + next(self._serial) << 22)

    def user(self, name: str) -> Json:
        user_id = APP_ID if name == "bot" else self.people[name]
        return {"id": user_id, "username": name, "discriminator": "0", "avatar": None, "bot": name == "bot"}

    def member(self, name: str) -> Json:
        permissions = MEMBER_PERMISSIONS | (MANAGE_SERVER if name == "admin" else 0)
        return {"user": self.user(name), "roles": [], "joined_at": NOW, "flags": 0, "permissions": str(permissions)}

    def add_channel(self, name: str, guild: str) -> Json:
        channel = {"id": self.new_id(), "name": name, "type": TEXT, "guild_id": self.guilds[guild], "position": 0}
        return self.channels.setdefault(name, channel)

    def dm(self, name: str) -> Json:
        return self.channels.setdefault(f"@{name}", {"id": self.new_id(), "type": DM, "recipients": [self.user(name)]})

    def upload(self, name: str, content: bytes) -> Json:
        upload_id = self.new_id()
        self._uploads[upload_id] = content
        url = f"http://127.0.0.1:{self.port}/cdn/{upload_id}/file"
        return {"id": upload_id, "filename": name, "size": len(content), "url": url, "proxy_url": url}

    async def interact(
        self, person: str, channel: Json, kind: int, data: Json, on: Message | None = None
    ) -> Interaction:
        """Send one interaction down the shard that owns its server."""
        future = asyncio.get_running_loop().create_future
        interaction = Interaction(self.new_id(), person, channel, on, future(), future())
        self._interactions[interaction.id] = interaction
        guild_id = channel.get("guild_id")
        event = {
            "id": interaction.id, "token": interaction.id, "application_id": APP_ID, "version": 1, "type": kind,
            "data": data, "channel": channel, "channel_id": channel["id"], "locale": "en-US",
            "app_permissions": str(0 if channel["id"] in self.barred else MEMBER_PERMISSIONS),
            "attachment_size_limit": 10 << 20,
            "context": 0 if guild_id else 1, "authorizing_integration_owners": {"0": guild_id or "0"},
        }  # fmt: skip
        event |= {"guild_id": guild_id, "member": self.member(person)} if guild_id else {"user": self.user(person)}
        if on:
            event["message"] = self._wire(on)
        shard = next(s for s in self.shards if (int(guild_id or 0) >> 22) % s[1] == s[0])
        await self._dispatch(shard, "INTERACTION_CREATE", event)
        for held, socket, sequence in self.listeners:
            if held == shard and socket is not self.shards[shard][0] and not socket.closed:
                await socket.send_json({"op": 0, "t": "INTERACTION_CREATE", "s": next(sequence), "d": event})
        return interaction

    async def drop_connections(self, code: int = 4000) -> None:
        self.ready.clear()
        for socket, _ in list(self.shards.values()):
            await socket.close(code=code)

    async def _dispatch(self, shard: tuple[int, int], name: str, data: Json) -> None:
        socket, sequence = self.shards[shard]
        await socket.send_json({"op": 0, "t": name, "s": next(sequence), "d": data})

    async def _gateway(self, request: web.Request) -> web.WebSocketResponse:
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        self.connections += 1
        if self.hang_ups:
            self.hang_ups -= 1
            await socket.close(code=1001)
            return socket
        await socket.send_json({"op": 10, "d": {"heartbeat_interval": 41250}})
        async for frame in socket:
            event = json.loads(frame.data)
            if event["op"] == 1:
                await socket.send_json({"op": 11})
            elif event["op"] == 2:
                await self._identify(socket, event["d"])
            elif event["op"] == 6:
                shard = next(shard for shard, (old, _) in self.shards.items() if old.closed)
                self.shards[shard] = socket, self.shards[shard][1]
                await self._dispatch(shard, "RESUMED", {})
                self.ready.set()
        return socket

    async def _identify(self, socket: web.WebSocketResponse, identity: Json) -> None:
        if identity["intents"] & (1 << 1 | 1 << 8 | 1 << 15):
            self.faults.append("asks for a privileged intent")
        shard = index, total = tuple(identity.get("shard", (0, 1)))
        self.shards[shard] = socket, count(1)
        self.listeners.append((shard, *self.shards[shard]))
        guilds = {name: key for name, key in self.guilds.items() if (int(key) >> 22) % total == index}
        guilds = {name: key for name, key in guilds.items() if name not in self.commands_only}
        await self._dispatch(shard, "READY", {
            "v": 10, "user": self.user("bot"), "session_id": "s", "shard": shard,
            "guilds": [{"id": key, "unavailable": True} for key in guilds.values()],
            "resume_gateway_url": f"ws://127.0.0.1:{self.port}/gateway", "application": {"id": APP_ID, "flags": 0},
        })  # fmt: skip
        channels = defaultdict(list)
        for channel in self.channels.values():
            if channel["type"] == TEXT:
                channels[channel["guild_id"]].append(channel)
        for name, key in guilds.items():
            everyone = {"id": key, "name": "@everyone", "permissions": str(MEMBER_PERMISSIONS)}
            await self._dispatch(shard, "GUILD_CREATE", {
                "id": key, "name": name, "owner_id": self.people["admin"], "unavailable": False, "member_count": 9,
                "roles": [everyone], "members": [self.member("bot")], "channels": channels[key],
            })  # fmt: skip
        self.ready.set()

    async def _download(self, request: web.Request) -> web.Response:
        return web.Response(body=self._uploads[request.match_info["id"]])

    async def _rest(self, request: web.Request) -> web.Response:
        body, files = None, {}
        if request.content_type.startswith("multipart"):
            form = await request.post()
            body = json.loads(form["payload_json"])
            files = {f.filename: f.file.read() for f in form.values() if isinstance(f, web.FileField)}
        elif request.can_read_body:
            body = await request.json()
        path = request.match_info["path"]
        self.logins += path == "/users/@me"
        if self.blocked:
            return web.Response(status=429, text="<html>Error 1015</html>", content_type="text/html")
        if path == "/users/@me" and request.headers["Authorization"] != f"Bot {TOKEN}":
            return error(401, 0, "401: Unauthorized")
        return self._route(request.method, path, body, files)

    def _route(self, verb: str, path: str, body: Json, files: Json) -> web.Response:  # noqa: C901 - a flat table.
        match verb, path.strip("/").split("/"):
            case "POST", ["interactions", *_] if self.mishaps:
                status, code = self.mishaps.pop(0)
                response = reply({"code": code, "message": "A mishap", "retry_after": 0.05}, status)
                response.headers["Via"] = "1.1 google"
                return response
            case "POST", ["interactions", key, _, "callback"]:
                return self._callback(self._interactions[key], body, files)
            case method, ["webhooks", _, token, *rest]:
                return self._webhook(method, self._interactions[token], rest, body, files)
            case "POST", ["channels", key, "messages"]:
                return self._channel_message(self._channel(key), body, files)
            case "POST", ["users", "@me", "channels"]:
                return reply(self.dm(self._name(body["recipient_id"])))
            case "GET", ["users", "@me"]:
                return reply(self.user("bot"))
            case "GET", ["guilds", _, "members", key]:
                return reply(self.member(self._name(key)))
            case "GET", [*_, "applications", "@me"]:
                return reply({
                    "id": APP_ID, "name": "bot", "description": "", "icon": None, "bot_public": True, "flags": 0,
                    "bot_require_code_grant": False, "owner": self.user("admin"), "verify_key": "k",
                    "interactions_endpoint_url": self.endpoint,
                })  # fmt: skip
            case "GET", ["gateway", "bot"]:
                limit = {"total": 1000, "remaining": 1000, "reset_after": 0, "max_concurrency": 1}
                return reply({"url": f"ws://127.0.0.1:{self.port}/gateway", "shards": 1, "session_start_limit": limit})
            case "PUT", _ if any(c.get("type") == 4 for c in self.commands) > any(c.get("type") == 4 for c in body):
                return error(400, 50240, "A bulk update cannot remove the Entry Point command.")
            case "PUT", ["applications", _, "commands"]:
                self.syncs += 1
                self.commands = [{**c, "id": self.new_id(), "application_id": APP_ID, "version": "1"} for c in body]
                return reply(self.commands)
            case "GET", ["applications", _, "emojis"]:
                return reply({"items": self.emojis})
            case "POST", ["applications", _, "emojis"]:
                self.emojis.append({"id": self.new_id(), "name": body["name"]})
                return reply(self.emojis[-1], 201)
            case "GET", ["applications", _, "commands"]:
                return reply(self.commands)
        self.faults.append(f"no such route here: {verb} {path}")
        return error(404, 0, "Not Found")

    def _name(self, user_id: object) -> str:
        return next(name for name, key in self.people.items() if key == str(user_id))

    def _channel(self, channel_id: str) -> Json:
        return next(channel for channel in self.channels.values() if channel["id"] == channel_id)

    def _callback(self, interaction: Interaction, body: Json, files: dict[str, bytes]) -> web.Response:
        now = time.perf_counter()
        if interaction.answered.done():
            self.faults.append("answered one interaction twice")
            return error(400, 40060, "Interaction has already been acknowledged.")
        if now - interaction.started > 3:
            self.faults.append("answered after 3 seconds")
            return error(404, 10062, "Unknown interaction")
        kind, data = body["type"], body.get("data") or {}
        interaction.callback = body
        if kind in (4, 5):
            interaction.message = self._post(interaction.channel, interaction.person, data, files)
        elif kind == 7:
            self._edit(interaction.message, data, files)
        interaction.answered.set_result(now)
        if kind not in (5, 6):
            interaction.finished.set_result(now)
        answer: Json = {"interaction": {"id": interaction.id, "type": 2}}
        if kind in (4, 5, 7):
            answer["interaction"] |= {
                "response_message_id": interaction.message.id,
                "response_message_loading": kind == 5,
                "response_message_ephemeral": bool(data.get("flags", 0) & EPHEMERAL),
            }
        if kind in (4, 7):
            answer["resource"] = {"type": kind, "message": self._wire(interaction.message)}
        return reply(answer)

    def _webhook(self, method: str, interaction: Interaction, path: list[str], body: Json, files: Json) -> web.Response:
        if not interaction.answered.done():
            self.faults.append("followed up before answering")
            return error(404, 10015, "Unknown Webhook")
        message = self.messages.get(path[1], interaction.message) if path else interaction.message
        thinking = interaction.callback["type"] == 5 and not interaction.finished.done()
        if method == "GET":
            return reply(self._wire(message))
        if method == "DELETE":
            self._delete(message)
        else:
            # After a defer, the first follow-up fills the "thinking" message and keeps its audience.
            if method == "PATCH" or thinking:
                self._edit(message, body, files)
            else:
                message = self._post(interaction.channel, interaction.person, body, files)
        if not interaction.finished.done():
            interaction.finished.set_result(time.perf_counter())
        return web.Response(status=204) if method == "DELETE" else reply(self._wire(message))

    def _channel_message(self, channel: Json, body: Json, files: Json) -> web.Response:
        if channel["type"] == DM and channel["recipients"][0]["username"] in self.closed_dms:
            return error(403, 50007, "Cannot send messages to this user")
        if channel["id"] in self.barred:
            return error(403, 50001, "Missing Access")
        return reply(self._wire(self._post(channel, None, body, files)))

    def _post(self, channel: Json, person: str | None, body: Json, files: dict[str, bytes]) -> Message:
        reader = person if (body.get("flags") or 0) & EPHEMERAL else None
        if channel["type"] == DM:
            reader = channel["recipients"][0]["username"]
        message = Message(self.new_id(), channel, reader, {}, {})
        self._edit(message, body, files)
        return message

    def _edit(self, message: Message, body: Json, files: dict[str, bytes]) -> None:
        flags = (message.body.get("flags") or 0) | (body.get("flags") or 0)
        message.body = {**message.body, **body, "flags": flags}
        message.files |= files
        for number, component in enumerate(limits.parts(body)):
            component.setdefault("id", 1000 + number)
        self.messages.pop(message.id, None)
        self.messages[message.id] = message
        self.activity.append(message)

    def _delete(self, message: Message) -> None:
        self.messages.pop(message.id, None)

    def _wire(self, message: Message) -> Json:
        body = message.body
        return {
            "id": message.id, "channel_id": message.channel["id"], "author": self.user("bot"), "type": 20,
            "content": body.get("content") or "", "embeds": body.get("embeds") or [], "attachments": [],
            "components": body.get("components") or [], "flags": body["flags"], "timestamp": NOW,
            "edited_timestamp": None, "tts": False, "pinned": False, "mention_everyone": False,
            "mentions": [], "mention_roles": [],
        }  # fmt: skip
