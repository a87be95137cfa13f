import time

from sqlalchemy import select, update

from bot.storage import schema
from bot.table import retention


async def test_a_player_undoes_their_own_changes_and_never_loses_a_later_one(party):
    await party("""
        ana: /item add Silver key
        gm: /item add Cursed ring character:Tamsin
        ana: /undo
          public
        ana: /sheet
          says Cursed ring
          never Silver key
        ana: /hit
        gm: /hit Tamsin
        ana: /undo
          refused
        gm: /undo
        ana: /undo
          says Stamina 3/3
    """)


async def test_only_a_gm_undoes_what_dice_caused_and_the_roll_stays_in_the_log(party):
    await party("""
        dice 1 1 1
        bo: /cast Marsh Light
        bo: /undo
          refused
        gm: /undo
          says Stamina 3/3 · Mana 3/3
        bo: /log show
          says /undone.*Marsh Light/
    """)


async def test_a_secret_reaches_no_player_by_log_export_statistics_or_undo(party):
    await party("""
        dice 6 6 6 6 6
        ana: /feat Fencing hidden:true note:the duke
        dice 17
        gm: /roll d20 hidden:true
          private
        gm: /passive Notice difficulty:1
        gm: /log note the butler did it hidden:true
        gm: /aspect add Werewolf character:Smuggler
          private
        gm: /undo
          private
        dice 2 3
        gm: /feat Melee character:Smuggler
        gm: /hit Smuggler
    """)
    secrets = "/duke|d20|passes|butler|Werewolf|Knife|Stamina 2|a third/"
    for person in ("bo", "admin"):
        for line in ("/log show", "/log export", "/log stats", "/undo", "/character list", "/campaign show"):
            await party(f"{person}: {line}\n  never {secrets}")
    await party("""
        bo: /log stats
          says D6 · 2 rolled
        gm: /log stats
          says D6 · 7 rolled
        gm: /log export
          private
          attaches /(?s)duke.*passes.*butler.*Werewolf.*Stamina 2/
    """)


async def test_the_log_pages_back_to_its_beginning(party):
    await party("\n".join(f"ana: /log note entry {number}" for number in range(15)))
    await party("""
        bo: /log show
          says entry 14
          never begins
        bo clicks Older
          says Eelgate begins
          never entry 14
    """)


async def test_odds_and_plain_dice(party):
    await party("""
        ana: /odds Fencing difficulty:3
          private
          says 77% · 2
          says 52% · 3 Master ◀
        ana: /odds Fencing bonus:.1
          says 91%
        cy in #away: /odds bonus:26
          says 26 dice
        dice 5 2 6 3
        cy in #away: /roll 4D6kh3 + 1
          says 15
        cy: /roll 101d6
          refused
    """)


async def test_a_person_erases_their_own_data_everywhere(party):
    await party("""
        ana in dm: /campaign create Diary
        ana: /privacy show
          says 30 days
        ana: /feat Fencing
        ana: /privacy erase
        ana clicks Confirm
          says 2 campaigns
        gm: /campaign export
          attaches Oriel
          never Tamsin
    """)
    everything = [await party.discord.database.rows(select(table)) for table in schema.metadata.sorted_tables]
    assert str(party.discord.user("ana").id) not in repr(everything)


async def test_a_servers_data_goes_30_days_after_removal_but_not_for_an_outage(party):
    runner, database, home = party.discord.bot.runner, party.discord.database, party.discord.guilds["home"].id

    async def review(present, days_ago=None):
        if days_ago:
            async with database.engine.begin() as connection:
                await connection.execute(update(schema.realms).values(removed_at=time.time() - days_ago * 86400))
        await retention.review_servers(runner.cache, present, lambda _: True)
        return [row.removed_at is not None for row in await database.rows(select(schema.realms))]

    assert await review({home}) == [False]
    assert await review(set()) == [True]
    assert await review(set(), days_ago=29) == [True]
    assert await review({home}, days_ago=31) == [False]
    assert await review(set(), days_ago=31) == []
    assert await database.rows(select(schema.sheets)) == []


async def test_a_players_undo_yields_to_any_later_change_that_builds_on_it(party):
    await party("""
        ana: /hit
        gm: /hit Tamsin
        gm: /adjust Tamsin stamina:2
        ana: /undo
          refused
        ana: /character create Pip
        gm: /turn start Pip, Oriel
        ana: /undo
          refused
        bo: /item add Rope
        gm: /character give @cy character:Oriel
        bo: /undo
          refused
    """)
    await party("gm: /undo\n  public\n" * 7 + "  says Stamina 3/3")


async def test_undoing_a_choice_of_death_offers_it_again(party):
    await party("""
        gm: /adjust Tamsin life:dying
        ana clicks Adrenaline
        ana: /undo
          offers Last words
    """)


async def test_what_a_gm_does_in_a_dm_stays_secret(party):
    await party("""
        gm in dm: /feat Conceal character:Smuggler
        gm in dm: /log note The duke is the traitor
        ana in dm: /item add Crown
        bo: /log show
          says Crown
          never /Smuggler|duke/
        bo: /character list
          never Smuggler
        gm in dm: /call Notice
          refused
        ana in dm: /contest Fencing against:Oriel
          refused
    """)


async def test_an_npcs_new_name_its_own_spells_and_its_rests_stay_the_gms(party):
    await party("""
        gm: /aspect add Bog witch school:Mud character:Smuggler
        gm: /spell paradox Harden amount:1 character:Smuggler
        dice 6 6 1
        gm: /cast Harden difficulty:0 effect:Stoneskin character:Smuggler
          hides ana /Stoneskin|Paradox|Mana/
        gm: /rest eat character:Smuggler
          private
        ana types /contest Dodge against:s
          offers Smuggler
        gm: /character edit Smuggler name:Sir Traitor
        ana types /contest Dodge against:s
          never Traitor
    """)
