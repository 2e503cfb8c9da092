"""Plays a list of bridges forward under each policy, and adds it up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from lca.analysis.stock import findings, schedule, sites
from lca.analysis.stock.bank import BALANCE, run_bank
from lca.analysis.stock.designs import DECK, NONE, RAMPS, Designs
from lca.analysis.stock.findings import Samples
from lca.analysis.stock.fleet import Cohort, size_fleet
from lca.analysis.stock.grouping import Array, Rows
from lca.analysis.stock.impacts import Impacts
from lca.analysis.stock.paths import MEASURES, Paths
from lca.analysis.stock.results import StockResults
from lca.core.errors import Problems, fault
from lca.core.findings import Finding, finding
from lca.impact.methods import Method, load_methods
from lca.pipeline.inputs import Inputs, Progress
from lca.readers.stock import BridgeList
from lca.readers.stock_words import title
from lca.study.policy import Policy, StockSettings

# Sorted by these, the order of the list has no bearing on the result.
ORDER = ["use", "type", "span", "width", "year_built", "spans", "soil", "row"]


@dataclass(frozen=True)
class Played:
    """One policy. `used` holds the type and use of every bridge that stands in the period."""

    yearly: pd.DataFrame
    spread: pd.DataFrame
    replacements: pd.DataFrame
    built: pd.DataFrame
    bank: pd.DataFrame
    used: set[tuple[str, str]]
    # The types among the replacements that have a component with a negative net score.
    negative: list[str]


@dataclass(frozen=True)
class Stock:
    """All that the policies share."""

    settings: StockSettings
    designs: Designs
    impacts: Impacts
    samples: Samples
    cohorts: Sequence[Cohort]
    standing: Sequence[int]
    scores: Array
    sites: pd.DataFrame
    # The row in the list of each site.
    rows: Rows

    def under(self, policy: Policy) -> Played:
        years, impacts = self.settings.years, self.impacts
        wanted = schedule.types_of(policy, self.designs.types)
        fills, per_m3 = self._fill
        chosen = schedule.choices(self.cohorts, self.standing, wanted, self.scores, fills, per_m3)
        asks = np.array([(sized.load, sized.depth) for sized in self.designs.sized])
        stays, repairs = schedule.stays_under(policy, self.sites, chosen, asks, self.settings)
        parts = stays.assign(of=DECK)
        if self.settings.crossing:
            parts = pd.concat(
                [parts, schedule.supports(stays, years), schedule.ramps(stays, fills)]
            )
        happening, spread = impacts.of_stays(parts)
        flows = np.array([happening, impacts.of_stays(_counted(parts))[0]])
        besides = np.array([impacts.of_repairs(each) for each in (repairs, _counted(repairs))])
        about = {"policy": policy.name, "year": self.settings.start + np.arange(years + 1)}
        bank = pd.DataFrame(columns=[*about, *BALANCE, "stored_kg"])
        if policy.bank:
            demountable = [n for n, each in enumerate(self.designs.sized) if each.plan.demountable]
            change, balance = run_bank(policy.bank, stays, demountable, impacts, years)
            besides, bank = besides + change, pd.DataFrame(about).join(balance)
        new = stays[stays["replaces"]]
        yearly = pd.DataFrame(about).assign(
            closing=np.arange(years + 1) == years,
            replaced=np.bincount(new["built"], minlength=years + 1),
            **dict(
                zip(MEASURES, _closed(impacts.paths.applied(flows + besides), years).T, strict=True)
            ),
        )
        # A repair or a reused part counts in its year, and what follows the period in the last.
        rest = np.add.reduceat(impacts.paths.applied(besides[1]), np.arange(years))
        even = yearly[["policy", "year"]][:years].join(
            pd.DataFrame(spread[:years] + rest, columns=list(MEASURES))
        )
        used = self._kinds(stays)
        if any(self.samples.scores[key].co2e is None for key in used):
            yearly["co2e"] = even["co2e"] = np.nan
        names = pd.Categorical([sized.type for sized in self.designs.sized])
        new = new.assign(
            policy=policy.name,
            row=self.rows[new["site"]],
            year=new["built"] + self.settings.start,
            type=names[new["design"].to_numpy()],
            supports_kept=new["kept"],
            outgrown=new["grew"],
        )
        areas = new.groupby(["policy", "type"], observed=True)["area"]
        built = areas.agg(bridges="size", deck_area_m2="sum").reset_index().astype({"type": str})
        negative = self._negative(stays[stays["built"] >= 0])
        replacements = new[["policy", "row", "year", "type", "outgrown", "supports_kept"]]
        return Played(yearly, even, replacements, built, bank, used, negative)

    @cached_property
    def _fill(self) -> tuple[Array, Array]:
        """By design the m3 in its ramps, and by year too what one m3 scores."""
        fills = np.array([sized.fill for sized in self.designs.sized])
        scores = self.impacts.lifetime_scores(self.settings.years, self.settings.life, [RAMPS])
        return fills, scores / np.where(fills > 0, fills, 1)[:, None]

    def _kinds(self, stays: pd.DataFrame) -> set[tuple[str, str]]:
        sized = [self.designs.sized[number] for number in stays["design"].unique()]
        return {(each.type, each.size.use) for each in sized}

    def _negative(self, stays: pd.DataFrame) -> list[str]:
        below_zero = self._kinds(stays[self.scores[stays["design"], stays["built"]] < 0])
        for key in self._kinds(stays):
            if any(score < 0 for score in self.samples.scores[key].by_component.values()):
                below_zero.add(key)
        return sorted({kind for kind, _ in below_zero})


def play(
    name: str,
    listed: BridgeList,
    settings: StockSettings,
    inputs: Inputs,
    progress: Progress | None = None,
) -> StockResults:
    bridges = listed.bridges.sort_values(
        [key for key in ORDER if key in listed.bridges], ignore_index=True
    )
    designs = Designs(settings, inputs)
    (method,) = load_methods(designs.study)
    paths = Paths(settings, method, designs.catalogue)
    wanted = {kind for each in settings.played for kind in schedule.types_of(each, designs.types)}
    fleet = size_fleet(bridges, designs, wanted, settings.groups, progress)
    if not any(cohort.options for cohort in fleet.cohorts):
        _refuse_all(listed, designs)
    samples = findings.assess_samples(designs, method)
    cohorts = _with_data(fleet.cohorts, designs, samples, method)
    impacts = Impacts(designs, method, paths)
    scores = impacts.lifetime_scores(settings.years, settings.life)
    standing = sites.standing_designs(cohorts, scores[:, 0])
    first = sites.site_table(bridges, cohorts, standing, designs, settings.start)
    if first["built"].min() >= settings.years:
        raise fault(listed.place, "no-bridge-stands", year=settings.start + settings.years)
    first = schedule.with_dates(first, settings)
    rows = bridges["row"].to_numpy()
    stock = Stock(settings, designs, impacts, samples, cohorts, standing, scores, first, rows)
    played = {policy.name: stock.under(policy) for policy in settings.played}
    table = sites.bridge_table(bridges, first, designs, settings).reset_index(drop=True)
    yearly = _against_baseline([each.yearly for each in played.values()])
    banks = [each.bank for each in played.values()]
    used = {key for each in played.values() for key in each.used}
    general = [
        *sites.row_findings(table, listed.place),
        *_policy_findings(settings.played, played, fleet.grouped),
        *listed.findings,
        *samples.never_chosen(method),
        *findings.assumptions(settings, fleet, paths, int(table["overdue"].sum())),
    ]
    return StockResults(
        name=name,
        totals=_totals(yearly, played, samples),
        yearly=yearly,
        built=pd.concat([each.built for each in played.values()], ignore_index=True),
        bank=pd.concat([bank for bank in banks if len(bank)] or banks, ignore_index=True),
        bridges=table,
        spread=pd.concat([each.spread for each in played.values()], ignore_index=True),
        replacements=pd.concat([each.replacements for each in played.values()], ignore_index=True),
        settings=settings,
        method=method,
        **findings.told(general, [*samples.general, *samples.about(used)]),
    )


def _refuse_all(listed: BridgeList, designs: Designs) -> None:
    problems = Problems()
    problems.add(listed.place, "no-bridge-left")
    for row, kind, use in listed.bridges[["row", "type", "use"]].itertuples(index=False):
        why = sites.problem(kind, use, None, False, designs)
        problems.add("", "bridge-not-played", place=listed.place, row=row, why=why)
    problems.raise_any()


def _with_data(
    cohorts: Sequence[Cohort], designs: Designs, samples: Samples, method: Method
) -> list[Cohort]:
    """A type that a study would not rank is never chosen, and cannot stand in the baseline."""
    problems = Problems()
    kept = []
    for cohort in cohorts:
        use = cohort.size.use
        options = {k: n for k, n in cohort.options.items() if not samples.not_ranked((k, use))}
        for kind, number in cohort.options.items():
            needed = number == cohort.own or (cohort.own == NONE and not options)
            if needed and (why := samples.not_ranked((kind, use))):
                values = {"type": title(kind), "use": title(use), "method": method.name}
                problems.add("", "type-not-scored", reason=why.text, **values)
        kept += [replace(cohort, options=options)] if options else []
    problems.raise_any()
    return kept


def _counted(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(scale=table["scale"] * table["share"])


def _closed(measures: Array, years: int) -> Array:
    """What happens in each year, then a closing entry that brings the sum to what counts."""
    happening, counted = measures
    return np.vstack([happening[:years], counted.sum(axis=0) - happening[:years].sum(axis=0)])


def _against_baseline(tables: Sequence[pd.DataFrame]) -> pd.DataFrame:
    changes = [
        table.assign(**{f"{key}_change": table[key] - tables[0][key] for key in MEASURES})
        for table in tables
    ]
    return pd.concat(changes, ignore_index=True)


def _totals(yearly: pd.DataFrame, played: dict[str, Played], samples: Samples) -> pd.DataFrame:
    totals = yearly.drop(columns=["year", "closing"]).groupby("policy", sort=False).sum(min_count=1)
    scores = [[samples.scores[key] for key in each.used] for each in played.values()]
    return totals.assign(
        complete=[all(score.complete for score in own) for own in scores],
        co2e_complete=[all(score.co2e_complete for score in own) for own in scores],
        perverse=[bool(each.negative) for each in played.values()],
    )


def _policy_findings(
    policies: Sequence[Policy], played: dict[str, Played], grouped: bool
) -> list[Finding]:
    found = []
    if names := tuple(policy.label for policy in policies if played[policy.name].negative):
        types = tuple(map(title, sorted({k for each in played.values() for k in each.negative})))
        found.append(finding("stock-negative", policies=names, types=types).about(*names))
    for policy in policies:
        if (
            policy.supports == "kept"
            and not played[policy.name].replacements["supports_kept"].any()
        ):
            found.append(finding("no-supports-kept", years=schedule.LEAST_LEFT).about(policy.label))
        given = played[policy.name].bank["given_out_kg"]
        if len(given) and (grouped or not given.any()):
            code = "bank-overstated" if given.any() else "bank-idle"
            found.append(finding(code, policy.label).about(policy.label))
    return found
