"""Who an interaction came from, and where."""

import discord

from bot.table.request import Actor, Place


def who_and_where(interaction: discord.Interaction) -> tuple[Actor, Place]:
    user = interaction.user
    return Actor(user.id, user.display_name, interaction.permissions.manage_guild), _place(interaction)


def lacks_the_bot(interaction: discord.Interaction) -> bool:
    """Whether this is a server that added the commands without the bot user."""
    return interaction.guild_id is not None and interaction.client.get_guild(interaction.guild_id) is None


def _place(interaction: discord.Interaction) -> Place:
    channel = interaction.channel
    channel_id = interaction.channel_id or 0
    if interaction.guild_id is None:
        return Place(None, channel_id)
    may = interaction.app_permissions
    has_access = may.view_channel and not lacks_the_bot(interaction)
    if not isinstance(channel, discord.Thread):
        return Place(interaction.guild_id, channel_id, can_post=has_access and may.send_messages)
    # Discord does not say what a thread hangs from, so any parent that is not a known text channel counts as a forum.
    in_forum = not isinstance(channel.parent, discord.TextChannel)
    can_post = has_access and may.send_messages_in_threads
    return Place(interaction.guild_id, channel_id, channel.parent_id, in_forum, can_post)
