"""The least that a discord.py bot can do: answer /feat with a constant."""

import os

import discord


def main():
    client = discord.Client(intents=discord.Intents(guilds=True), max_messages=None)
    tree = discord.app_commands.CommandTree(client)

    @tree.command(description="Answer at once")
    async def feat(interaction: discord.Interaction, feat: str, difficulty: str = ""):
        await interaction.response.send_message("3 successes")

    client.setup_hook = tree.sync
    client.run(os.environ["DISCORD_TOKEN"])
