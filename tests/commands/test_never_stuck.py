"""Where Discord does what a simple model of it would not."""

import pytest

from bot.table import labels


def edits(play, since):
    return [r for r in play.discord.requests(since) if r.method == "PATCH" or (r.json or {}).get("type") == 7]


@pytest.mark.parametrize(
    "steps",
    [
        "ana: /sheet\nana clicks Fencing",
        "ana: /sheet public:true\nbo clicks Fencing",
        "ana: /contest Fencing against:Oriel\ncy clicks Dodge",
    ],
    ids=["rolled", "refused", "refused and not spent"],
)
async def test_a_menu_is_cleared_so_that_its_entry_can_be_picked_again(party, steps):
    opening, pick = steps.split("\n")
    await party(opening)
    since = len(party.discord.requests())
    await party(pick)
    assert len(edits(party, since)) == 1


async def test_a_failed_lookup_is_refused_and_a_good_one_is_remembered(party):
    await party("ana in dm: /campaign create Alone\nana in dm: /campaign use Eelgate\nrestart")
    path = f"/guilds/{party.discord.guilds['home'].id}/members/{party.discord.user('ana').id}"
    party.discord.env.inject_error("GET", path, status=503, code=0, times=1)
    await party("ana in dm: /character create Hermit\n  refused\n  says can't tell me")
    since = len(party.discord.requests())
    await party("ana in dm: /sheet\n  says Tamsin\nana in dm types /feat F\n  offers Fencing")
    assert sum(request.path == path for request in party.discord.requests(since)) == 1


async def test_a_label_is_read_as_the_name_that_it_stood_for(party):
    await party("""
        cy: /character create Pip concept:Cook, thief, liar
        cy: /feat Haggle · new Feat relation:direct difficulty:Master · 3
          says difficulty 3
        cy: /sheet
          says Haggle
          never new Feat
        gm: /call Notice characters:Pip · Cook, thief, liar, Oriel Vance
          says Oriel Vance and Pip
        gm types /call Notice characters:Pip · Cook, thief, liar, Or
          offers Pip, Oriel Vance
        cy: /item add Salt · Pepper
        cy: /item remove Salt · Pepper
          says parts with Salt · Pepper
    """)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Ilse, Bram · Smith, retired", "Ilse, Bram"),
        ("Bram · Smith, retired, Ilse · Sailor", "Bram, Ilse"),
        ("Ilse · an old figure, Bram", "Ilse, Bram"),
        ("Ilse, A · B · Odd, Bram", "Ilse, A · B, Bram"),
    ],
)
def test_labels_in_a_list(typed, meant):
    figures = {"Ilse": "Sailor", "Bram": "Smith, retired", "A · B": "Odd"}
    assert labels.strip(typed, figures, many=True).replace(", ", ",") == meant.replace(", ", ",")


async def test_a_call_is_not_made_where_no_player_can_see_it(play):
    await play("""
        gm: /campaign create Eelgate game:atomic-d6-2024
        ana: /character create Tamsin
        gm in dm: /classic call Good
          forbidden
    """)


async def test_an_emoji_or_a_mention_in_a_note_shows_as_itself_and_pings_nobody(party):
    seen = await party("ana: /feat Notice note:<:big_grin:123456789012345678> for <@42> in <#7> *\n  pings nobody")
    assert r"<:big_grin:123456789012345678> for <@42> in <#7> \*" in seen.messages[0].text


async def test_names_that_differ_by_an_accent_are_two_names(party):
    seen = await party("""
        cy: /character create Май concept:Spring
        dee: /character create Маи concept:Other
          public
        dee: /character create МАЙ
          refused
        cy: /item add Hùng
        cy: /item add Hưng
        cy: /item remove Hung
          refused
          offers Hưng
        restart
        dee: /sheet Май
          says Spring
        cy: /character export
    """)
    assert list(seen.messages[0].files) == ["май.md"]
