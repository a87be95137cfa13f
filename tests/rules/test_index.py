"""A campaign's indexes follow its changes, and spare a change the sheets that it did not touch."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.rules import upkeep
from bot.rules.campaign import Campaign
from bot.rules.game import games
from bot.rules.refusal import Refusal
from bot.rules.sheet import Kind, Sheet

IDS = [f"#{number:010x}" for number in range(300)]
SHEETS = st.builds(
    Sheet,
    id=st.sampled_from(IDS[:5]),
    name=st.sampled_from(["Hùng", "Hung", "Pip"]),
    owner=st.sampled_from([None, 1, 2]),
    kind=st.sampled_from(Kind),
    benched=st.booleans(),
)


def looked_up(campaign):
    found = (campaign.party(Sheet), campaign.played_by(1, Sheet), campaign.namesakes("hung", Sheet))
    return [set(sheets) for sheets in found], campaign.has_part(2)


@given(st.lists(st.lists(SHEETS, max_size=3) | st.sampled_from(IDS[:5]), max_size=12))
def test_an_index_that_was_handed_on_equals_a_new_one(steps):
    history = [Campaign("", "atomic-d6")]
    for step in steps:
        looked_up(history[-1])
        history.append(history[-1].lacking(step) if isinstance(step, str) else history[-1].having(*step))
    for campaign in history:
        assert looked_up(campaign) == looked_up(replace(campaign))


def test_a_second_sheet_of_one_name_is_refused_by_the_name_just_given():
    campaign = Campaign("", "atomic-d6").having(Sheet(id=IDS[0], name="Pip"), Sheet(id=IDS[1], name="Hob"))
    upkeep.check_roster(campaign)
    with pytest.raises(Refusal, match="The name PIP is taken"):
        upkeep.check_roster(campaign.having(Sheet(id=IDS[1], name="PIP")))


@pytest.mark.parametrize("game", games())
def test_settling_one_change_reads_no_other_sheet(game, monkeypatch):
    kind = games()[game].character
    crowd = [kind(id=key, name=f"Hand {key}", kind=Kind.NPC) for key in IDS]
    campaign = upkeep.settle(Campaign("", game).having(*crowd))
    upkeep.check_roster(campaign)
    edited = replace(campaign.sheets[IDS[0]], concept="Ferryman")
    read = set()

    def watching(sheet, name):
        read.add(object.__getattribute__(sheet, "id"))
        return object.__getattribute__(sheet, name)

    monkeypatch.setattr(kind, "__getattribute__", watching)
    upkeep.check_roster(upkeep.settle(campaign.having(edited)))
    assert read == {IDS[0]}
