"""Start an entry point with discord.py pointed at loopback. Usage: launch.py PORT MODULE:FUNCTION [ARG ...]"""

import sys
from importlib import import_module

import discord
import yarl

if __name__ == "__main__":
    port, entry_point, *arguments = sys.argv[1:]
    discord.http.Route.BASE = f"http://127.0.0.1:{port}/api/v10"
    discord.gateway.DiscordWebSocket.DEFAULT_GATEWAY = yarl.URL(f"ws://127.0.0.1:{port}/gateway")
    module, function = entry_point.split(":")
    sys.argv = ["atomic-d6", *arguments]
    sys.exit(getattr(import_module(module), function)())
