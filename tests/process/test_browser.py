import re

import pytest
from playwright.sync_api import expect

from tests.support.browser import CHROMIUM, offline_table


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the path")
def test_a_roll_and_a_hidden_check_at_the_offline_table(tmp_path):
    with offline_table(tmp_path) as phone:
        phone.sees("Welcome to the offline table")
        phone.type("/feat", feat="Fencing", difficulty="2").sees("4 dice: full bonus from Duelist")
        roll = phone.messages.filter(has_text="Tamsin Reed · Fencing")
        expect(roll.get_by_role("img", name="Portrait")).to_be_visible()
        expect(roll.get_by_role("img", name=re.compile("d6_"))).to_have_count(5)
        phone.be("GM").type("/passive", feat="Notice", difficulty="2").sees("passive 2 · passes")
        phone.be("Bo").sees("Tamsin Reed · Fencing")
        expect(phone.messages.filter(has_text="Hidden check")).to_have_count(0)


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the path")
def test_a_roll_and_a_new_foe_by_tapping(tmp_path):
    with offline_table(tmp_path) as phone:
        phone.sees("Welcome to the offline table").tap("Play")
        phone.pick("Roll", "Fencing").sees("4 dice: full bonus from Duelist")
        phone.be("GM").tap("Play").tap("New foe").submit(Name="Eel").sees("Eel is ready")
