"""The impacts of every design, and the years in which they fall.

One ledger holds all designs, and Brightway solves it once. Lots that are renewed on the same
clock are added up, so that a whole stock takes a few sparse products.
"""

from collections.abc import Sequence
from functools import cache
from math import inf
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from lca.analysis.stock.designs import DECK, PARTS, Designs
from lca.analysis.stock.grouping import Array
from lca.analysis.stock.paths import MEASURES, PRIMARY, Paths
from lca.core.modules import PRODUCTION
from lca.impact.factors import unit_impacts
from lca.impact.methods import Method
from lca.inventory.products import Products
from lca.lifecycle import frequency
from lca.lifecycle.ledger import Ledger, build_ledger
from lca.lifecycle.lots import in_bridge

# `make` and `scrap` are the parts of `build` and `remove` that a reused part is spared.
EVENTS = ("build", "remove", "use", "replace", "repaint", "make", "scrap")
SPARED = {"make": ("build", (PRODUCTION,)), "scrap": ("remove", ("C3", "C4", "D"))}


class Clock(NamedTuple):
    """An event, and the lives that say when it comes."""

    event: str
    life: float = inf
    hosts: tuple[tuple[float, float], ...] = ()
    coating: bool = False


BUILD, REMOVE = Clock("build"), Clock("remove")


@cache
def ages(clock: Clock, stay: float, fractions: bool) -> Sequence[tuple[int, float]]:
    """The whole years after building at which an event comes, each with the times it counts."""
    if clock in (BUILD, REMOVE):
        return [(0 if clock == BUILD else int(stay), 1.0)]
    if clock.event == "use":
        lasts = min([clock.life, *(life for life, _ in clock.hosts)])
        return [(int(min(stay, lasts) / 2), min(1.0, stay / lasts))]
    dates = frequency.dates(clock.event, stay, *clock[1:], fractions)
    return [(int(age + frequency.EXACT), times) for age, times in dates]


class Impacts:
    """`lots` has a row per lot of every design, and `of_lot` its impacts by event.

    `on_clock` has the impacts of each design by channel and measure: first of every design as
    new, then of every design as an existing bridge, whose main structure is never renewed.
    That is for the decks; the same follows for the other PARTS.
    """

    def __init__(self, designs: Designs, method: Method, paths: Paths) -> None:
        self.paths, self.count = paths, len(designs.sized)
        self.rows = 2 * len(PARTS) * self.count
        products = Products(designs.catalogue, method.standard)
        plans = [sized.plan for sized in designs.sized]
        ledger = build_ledger(plans, designs.study, products, method.rules)
        self.fractions = ledger.fractions
        items = [lot.item for plan in plans for lot in plan.lots]
        self.lots = ledger.lots.assign(
            design=ledger.lots["option"].astype(int),
            kg=ledger.lots["mass_kg"].fillna(0) * [in_bridge(item) for item in items],
            of=[
                sized.parts.get(lot.item.line.component, DECK)
                for sized in designs.sized
                for lot in sized.plan.lots
            ],
            part=[item.line.part or "" for item in items],
        )
        factors = unit_impacts(ledger.activities, products, method)
        unit = _by_profile(ledger, paths.per_unit(factors), method, paths)
        primary = self.lots["kg"] * [
            1 - (products.recycled_content(i.material) or 0) for i in items
        ]
        quantity = self.lots["quantity"].to_numpy()[:, None, None]
        self.of_lot = {e: unit[e][self.lots["profile"].to_numpy()] * quantity for e in EVENTS}
        for event in ("build", "replace", "repaint", "make"):
            self.of_lot[event][:, 0, PRIMARY] = primary
        self.on_clock = self._by_clock(np.array([sized.life for sized in designs.sized]))

    def _by_clock(self, structure_life: Array) -> dict[Clock, Array]:
        new = self.lots[["design", "life", "hosts", "coating"]]
        worn = structure_life[new["design"]]
        new = new.assign(design=new["design"] + 2 * self.count * self.lots["of"])
        pairs = zip(new["hosts"], worn, strict=True)
        sooner = [tuple(host for host in hosts if host[0] < limit) for hosts, limit in pairs]
        existing = new.assign(
            design=new["design"] + self.count,
            life=new["life"].where(new["life"] < worn, inf),
            hosts=pd.Series(sooner, index=new.index, dtype=object),
        )
        found: dict[Clock, Array] = {}
        for lots in (new, existing):
            alike = lots.groupby(["life", "hosts", "coating"]).indices
            for rows in alike.values():
                life, hosts, coating = lots.iloc[rows[0], 1:]
                lives = float(life), hosts, bool(coating)
                for clock in (BUILD, REMOVE, *(Clock(event, *lives) for event in EVENTS[2:5])):
                    values = self.of_lot[clock.event][rows]
                    if clock not in found:
                        found[clock] = np.zeros((self.rows, *values.shape[1:]))
                    np.add.at(found[clock], lots["design"].to_numpy()[rows], values)
        return {c: values for c, values in found.items() if values.any() or c in (BUILD, REMOVE)}

    def lifetime_scores(self, years: int, life: int, parts: Sequence[int] = PARTS) -> Array:
        """By design and year of building: its score over a whole life, along the paths."""
        weights = self.paths.score_weights
        scores = np.zeros((self.count, years))
        for clock, values in self.on_clock.items():
            if dates := ages(clock, life, self.fractions):
                summed = sum(times * weights[age : age + years] for age, times in dates)
                blocks = np.split(values, 2 * len(PARTS))
                new = sum(blocks[2 * part] for part in parts)
                scores += np.tensordot(new, summed, axes=((1, 2), (1, 2)))
        return scores

    def of_stays(self, stays: pd.DataFrame) -> tuple[Array, Array]:
        """The flows by year, channel and measure. What came before year 0 is left out.

        Then the MEASURES by year, with all of each stay spread evenly over its years from 0 on.
        """
        years = self.paths.years
        built, end = stays["built"].to_numpy(), stays["end"].to_numpy()
        spells, spell = np.unique(built * years + end, return_inverse=True)
        block = (built < 0) + 2 * stays["of"].to_numpy()
        places = spell, stays["design"].to_numpy() + self.count * block
        standing = sparse.csr_array((stays["scale"], places), shape=(len(spells), self.rows))
        first, last = np.divmod(spells, years)
        flows = np.zeros((years, self.paths.channels, 4))
        totals = np.zeros((len(spells), len(MEASURES)))
        for clock, values in self.on_clock.items():
            amounts = standing @ values.reshape(len(values), -1)
            used = np.flatnonzero(amounts.any(axis=1))
            amounts, stay = amounts.reshape(-1, *flows.shape[1:]), (last - first)[used]
            for length in np.unique(stay).tolist():
                rows = used[stay == length]
                for age, times in ages(clock, length, self.fractions):
                    due = rows[first[rows] + age >= 0]
                    flows[first[due] + age] += times * amounts[due]
                    totals[due] += times * self.paths.applied(amounts[due], first[due] + age)
        begin, year = np.maximum(0, first), np.arange(years)[:, None]
        serves = (begin <= year) & (year < np.maximum(last, begin + 1))
        return flows, serves @ (totals / serves.sum(axis=0)[:, None])

    def of_repairs(self, repairs: pd.DataFrame) -> Array:
        """A repair takes a share of a deck out and puts as much new in."""
        whole, years = self.on_clock[BUILD] + self.on_clock[REMOVE], self.paths.years
        places = repairs["year"], repairs["design"]
        shares = sparse.csr_array((repairs["scale"], places), shape=(years, len(whole)))
        return np.asarray(shares @ whole.reshape(len(whole), -1)).reshape(years, -1, 4)


def _by_profile(ledger: Ledger, unit: Array, method: Method, paths: Paths) -> dict[str, Array]:
    """For each event, one unit of each profile by channel and measure. The last has no data."""
    bookings = ledger.bookings[(ledger.bookings["module"] != "D") | method.rules.count_d]
    # A cleaner material is also cleaner where it is lost on site, and spares less in module D.
    is_made = bookings["stage"].isin([PRODUCTION, "D"])
    made = is_made.groupby([bookings["profile"], bookings["activity"]]).transform("any")
    names = [profile.product.material.name for profile in ledger.profiles]
    channels = np.array([paths.materials.get(name, 0) for name in names], dtype=int)
    bookings = bookings.assign(channel=channels[bookings["profile"]] * made.astype(int))
    found = {}
    for event in EVENTS:
        booked, stages = SPARED.get(event, (event, None))
        rows = bookings[bookings["event"] == booked]
        rows = rows[rows["stage"].isin(stages)] if stages else rows
        found[event] = np.zeros((len(names) + 1, paths.channels, 4))
        values = unit[rows["activity"]] * rows["per_unit"].to_numpy()[:, None]
        np.add.at(found[event], (rows["profile"].to_numpy(), rows["channel"].to_numpy()), values)
    return found
