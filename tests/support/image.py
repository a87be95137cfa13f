"""Play, back up and restore in a Buildah container of the image. `.ci/image` runs this."""

import asyncio
import os
import shutil
import sys
import tempfile
from pathlib import Path

from tests.support.loopback import TOKEN, Discord
from tests.support.process import Process, Table, seat, until

IMAGE_USER = 10001


class Contained(Process):
    """The image's own Python, user, settings and volume."""

    container = sys.argv[-1]

    async def spawn(self, *arguments, output):
        run = (
            "buildah",
            "run",
            "--volume",
            f"{self.folder}:/outside",
            "--env",
            f"DISCORD_TOKEN={TOKEN}",
            self.container,
        )
        launcher = ("python", "-P", "/outside/launch.py", str(self.discord.port), self.entry_point)
        # The shell notes the bot's process id, since a signal to Buildah would not reach it.
        noting = ("sh", "-c", 'echo $$ >"/outside/$0.pid"; exec "$@"', arguments[0])
        return await asyncio.create_subprocess_exec(
            *run, *noting, *launcher, *arguments, stdout=output, stderr=asyncio.subprocess.STDOUT
        )

    async def stop(self, how=15):
        if self.child and self.child.returncode is None:
            os.kill(int((self.folder / "run.pid").read_text()), how)
        return self.child and await self.child.wait()

    async def succeeds(self, *arguments):
        status, said = await self.once(*arguments)
        print(said, end="")
        assert status == 0


async def main(folder):
    shutil.copy(Path(__file__).with_name("launch.py"), folder)
    os.chown(folder, IMAGE_USER, -1)
    async with Discord() as discord, Contained(discord, folder) as bot:
        discord.add_channel("#table", "server")
        table = Table(discord, bot)
        await bot.start("--stay")
        await seat(table)
        print((await table.do("ana", "/feat Fencing difficulty:2")).text)
        await until(lambda: "Ready" in bot.log.read_text())
        await bot.succeeds("backup", "saved.db")
        await table.do("ana", "/item add Coin")
        assert await bot.stop() == 0
        await bot.succeeds("restore", "saved.db")
        await bot.start("--stay")
        sheet = await table.sheet()
        assert "Tamsin" in sheet
        assert "Coin" not in sheet


with tempfile.TemporaryDirectory() as name:
    asyncio.run(main(Path(name)))
