from bot.rules.simple_d6.game import KEY
from bot.views.game import topics
from tests.support.limits import check_command


async def test_the_command_fits_discords_limits(play):
    command = next(each for each in play.discord.commands if each["name"] == "sd6")
    assert check_command(command) <= 8000


def test_each_help_and_rules_page_fits_one_message():
    assert all(len(topic.text) < 1900 for page in ("help", "rules") for topic in topics(KEY, page))
