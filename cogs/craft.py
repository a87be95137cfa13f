"""/craft"""

from dataclasses import replace
from typing import Annotated

from bot.play.atomic_d6.rolls import try_feat
from bot.play.options import FeatOptions, Who, asked
from bot.rules import names
from bot.rules.atomic_d6 import goods, tiers
from bot.rules.atomic_d6.character import Character
from bot.rules.atomic_d6.goods import Project, Projects
from bot.rules.atomic_d6.traits import Roller
from bot.rules.sheet import Item, carry
from bot.table.actions import Group, Option, Suggestions, Typed
from bot.table.table import Table
from bot.views.atomic_d6.roll import tell_attempt
from bot.views.game import bonuses_read
from bot.views.reply import Reply, private
from bot.views.text import bold, count, escape, lines, small
from cogs.common.atomic_d6 import GAME, Difficulty, FeatName, ForDomain, TechLevel, acting, ladder

group = Group("craft", "Make items, and work on large projects", GAME)


def _visible(table: Table) -> list[Project]:
    return [p for p in table.record(Projects).projects if table.reads(table.campaign.sheets[p.sheet])]


def _projects(table: Table, _: Typed) -> Suggestions:
    return [(each.name, f"{each.done}/{each.needed}") for each in _visible(table)]


ProjectName = Annotated[str, Option("Which project", _projects)]


@group.command()
def item(
    table: Table,
    name: Annotated[str, Option("What you are making")],
    difficulty: Difficulty,
    feat: FeatName,
    options: FeatOptions,
    tech: TechLevel = None,
    character: Who = None,
) -> Reply:
    """Roll a Feat to make an item. Two Tech Levels away or more is a Malus."""
    sheet = table.controlled(character, Character)
    made = Item(name=name)
    ask = asked(table, feat, difficulty, options)
    rolled = try_feat(table, sheet, ask, lambda situation: goods.at_tech(situation, sheet, tech))
    telling = table.telling()
    tell_attempt(telling, rolled, f"Crafting {made.name} with {rolled.pool.feat}", ask.note)
    if rolled.succeeded:
        table.save(carry(rolled.sheet, made))
        telling.detail(sheet, f"{bold(made.name)} goes in the inventory.", small(bonuses_read([made])))
    return telling.reply(hidden=ask.hidden)


@group.command()
def project(
    table: Table,
    name: Annotated[str, Option("What is being built, such as a castle")],
    feats: Annotated[int, Option("How many successful Feats it takes", least=1, most=100)],
    difficulty: Difficulty,
    tech: TechLevel = None,
    character: Who = None,
    domain: ForDomain = None,
) -> Reply:
    """Begin a large project, which takes several successful Feats."""
    owner = acting(table, character, domain)
    begun = Project(name=name, sheet=owner.id, needed=feats, difficulty=tiers.difficulty(difficulty), tech=tech)
    table.save(Projects(projects=names.add(table.record(Projects).projects, begun, "a project")))
    terms = f"It takes {count(feats, 'Feat')} at difficulty {begun.difficulty}. Roll each with `/craft work`."
    return table.about(owner, lines(f"{bold(owner.name)} begins {bold(begun.name)}: 0/{feats}", small(terms)))


@group.command()
def work(
    table: Table,
    project: ProjectName,
    feat: FeatName,
    options: FeatOptions,
    difficulty: Annotated[
        str | None, Option("For this one Feat (GM; default: the project's)", ladder(tiers.FEATS))
    ] = None,
    character: Who = None,
    domain: ForDomain = None,
) -> Reply:
    """Roll one Feat towards a large project. Anyone may help."""
    job = names.find(project, _visible(table), "project")
    owner = table.sheet(job.sheet, Roller)
    worker = acting(table, character, domain) if character or domain or not table.controls(owner) else owner
    if difficulty:
        table.require_gm("change a project's difficulty")
    ask = asked(table, feat, difficulty or str(job.difficulty), options)
    if table.campaign.is_secret(owner):
        ask = replace(ask, hidden=True)
    rolled = try_feat(table, worker, ask, lambda situation: goods.at_tech(situation, worker, job.tech))
    telling = table.telling()
    tell_attempt(telling, rolled, f"Work on {job.name} with {rolled.pool.feat}", ask.note)
    if rolled.succeeded:
        table.campaign, job = goods.progress(table.campaign, job)
    progress = f"{bold(job.name)}: {job.done}/{job.needed}"
    if job.done == job.needed:
        progress += f", **finished**. It belongs to {escape(owner.name)}."
    telling.say(progress)
    return telling.reply(hidden=ask.hidden)


@group.command("list", reads=True)
def list_(table: Table) -> Reply:
    """List the large projects under way."""
    sheets = table.campaign.sheets
    rows = [
        f"- {bold(p.name)} · {p.done}/{p.needed} · difficulty {p.difficulty} · {escape(sheets[p.sheet].name)}"
        for p in _visible(table)
    ]
    return private(lines(*rows) or "No project is under way. Begin one with `/craft project`.")


@group.command()
def abandon(table: Table, project: ProjectName) -> Reply:
    """Give up a large project."""
    job = names.find(project, _visible(table), "project")
    owner = table.require_control(table.campaign.sheets[job.sheet])
    table.save(Projects(projects=names.without(table.record(Projects).projects, job)))
    return table.about(owner, f"{bold(owner.name)} abandons {bold(job.name)} at {job.done}/{job.needed}.")
