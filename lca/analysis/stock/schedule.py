"""When each bridge goes, and what comes in its place. Years count from 0, the first played."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
import pandas as pd

from lca.analysis.stock.designs import RAMPS, SUPPORTS
from lca.analysis.stock.fleet import Cohort
from lca.analysis.stock.grouping import Array, Rows
from lca.core.errors import fault, suggest
from lca.lifecycle.frequency import EXACT
from lca.readers.stock_words import built_in
from lca.structures.design import Structure
from lca.study.policy import Policy, StockSettings

GOLDEN = (5**0.5 - 1) / 2
SPREAD = 0.4  # sites are outgrown this share sooner or later than on average
NEVER = 10_000
LEAST_LEFT = 30  # assumed: the years of life for which supports are worth keeping


def types_of(policy: Policy, types: Mapping[str, Structure]) -> set[str]:
    """The bridge types that a policy chooses from."""
    words: dict[str, Collection[str]] = {name: (name,) for name in types}
    words |= {name: m.types + m.others for name, m in built_in().materials.items() if m.types}
    words |= {"any": types, "demountable": [name for name in types if types[name].demountable]}
    for word in policy.types:
        if word not in words:
            remedy = suggest(word, words)
            raise fault("", "policy-type-unknown", policy=policy.name, word=word, remedy=remedy)
    return {name for word in policy.types for name in words[word]}


def choices(
    cohorts: Sequence[Cohort],
    standing: Sequence[int],
    wanted: Collection[str],
    scores: Array,
    fills: Array,
    per_m3: Array,
) -> Rows:
    """By cohort and year: the lowest-scoring design that is wanted, or else the one standing.

    The fill that is there already comes off the score of each, at what it scores `per_m3`.
    """
    chosen = []
    for cohort, own in zip(cohorts, standing, strict=True):
        options = np.array([n for name, n in cohort.options.items() if name in wanted] or [own])
        spared = np.minimum(fills[options], fills[own])[:, None] * per_m3[options]
        chosen.append(options[(scores[options] - spared).argmin(axis=0)])
    return np.array(chosen)


def with_dates(sites: pd.DataFrame, settings: StockSettings) -> pd.DataFrame:
    """Add the year in which the first bridge is `worn` out, and how long a bridge is `needed`.

    The overdue are worked off at an even deck area a year, the furthest past their life first.
    Outgrown sites are spread evenly over the rows as they are sorted.
    """
    built, life = sites["built"].to_numpy(), sites["life"].to_numpy()
    worn = built + np.where(built < 0, np.maximum(1, life + EXACT).astype(int), settings.life)
    late = np.flatnonzero(worn < 0)
    late = late[np.argsort(built[late] / life[late], kind="stable")]
    area = sites["area"].to_numpy()[late]
    overdue = worn < 0
    worn[late] = ((area.cumsum() - area) / area.sum() * settings.backlog_years + EXACT).astype(int)
    draw = (0.5 + GOLDEN * np.arange(len(sites))) % 1 / max(settings.outgrown.share, EXACT)
    after = np.rint(settings.outgrown.after * (1 + SPREAD * (2 * np.minimum(draw, 1) - 1)))
    needed = np.where(draw < 1, after, NEVER).astype(int)
    # A bridge that has outlasted its turn stays until the next.
    outgrown = built + needed * np.maximum(1, -(built // needed))
    return sites.assign(worn=worn, overdue=overdue, needed=needed, outgrown=outgrown)


def stays_under(
    policy: Policy, sites: pd.DataFrame, chosen: Rows, asks: Array, settings: StockSettings
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A row per bridge that stands in the period, and a row per repair.

    A stay has its `design`, the `scale` from that to its own deck area, and the years `built` and
    `end`. That of a listed bridge ends with the period at the latest; a successor's may run on,
    and then counts for the `share` of its years that lies within the period. So does a repair,
    for the years that it gains.

    A successor stands on `kept` supports if it `asks` no more of them, in load and in depth. It
    goes when they are worn out. `grew` says that it came because its site outgrew the one before.
    """
    years = settings.years
    gained = np.rint(sites["life"] * policy.extension).astype(int) * (sites["built"] < 0)
    leaves = (sites["worn"] + gained).clip(upper=sites["outgrown"])
    end = leaves.clip(upper=years)
    repairs = sites[["design"]].assign(
        year=sites["worn"],
        scale=sites["scale"] * policy.repair,
        share=(end - sites["worn"]) / (leaves - sites["worn"]),
    )[sites["worn"] < end]
    columns = ["cohort", "needed", "design", "scale", "area", "built"]
    first = sites[columns].assign(site=sites.index, end=end, replaces=False, kept=False, grew=False)
    stays = [first[sites["built"] < years]]
    while len(due := stays[-1][stays[-1]["end"] < years]):
        design = chosen[due["cohort"], due["end"]]
        left = due["built"] + settings.life - due["end"]
        turn = (due["built"] + due["needed"]).where(due["replaces"], sites["outgrown"][due.index])
        grew = due["end"] == turn
        kept = (
            (policy.supports == "kept")
            & ~(due["replaces"] | grew)
            & (left >= LEAST_LEFT)
            & np.asarray(np.all(asks[design] <= asks[due["design"]], axis=1))
        )
        stay = np.minimum(due["needed"], left.where(kept, settings.life))
        new = due.assign(design=design, built=due["end"], end=due["end"] + stay)
        stays.append(new.assign(replaces=True, kept=kept, grew=grew))
    every = pd.concat(stays, ignore_index=True)
    share = (years - every["built"]) / (every["end"] - every["built"])
    return every.assign(share=share.clip(upper=1)), repairs


def supports(stays: pd.DataFrame, years: int) -> pd.DataFrame:
    """The stays of the supports. Those that are kept outstay their deck."""
    until = stays[stays["kept"]].set_index("site")["end"].clip(upper=years)
    own = stays[~stays["kept"]]
    end = own["site"].map(until).where(~own["replaces"]).fillna(own["end"]).astype(int)
    return own.assign(end=end, of=SUPPORTS)


def ramps(stays: pd.DataFrame, fills: Array) -> pd.DataFrame:
    """The stays of the fill. It is never taken away, so a successor brings only what lacks."""
    own = stays[fills[stays["design"]] > 0]
    needed = pd.Series(fills[own["design"]], index=own.index)
    there = needed.groupby(own["site"]).cummax().groupby(own["site"]).shift(fill_value=0)
    return own.assign(scale=own["scale"] * (1 - there / needed).clip(lower=0), of=RAMPS)
