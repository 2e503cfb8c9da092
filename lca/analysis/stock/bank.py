"""The component bank: parts of demountable bridges wait for a bridge that needs the same size.

A part is made once and scrapped once. Entering the bank takes back the scrapping that the removal
of its bridge booked; leaving it takes back the making that the new bridge booked. The new bridge
is built before the old one goes, so a part is on offer from the year after its release.
All of that counts for the share of the new bridge's stay that lies within the period.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from math import inf
from typing import NamedTuple

import numpy as np
import pandas as pd

from lca.analysis.stock.grouping import Array
from lca.analysis.stock.impacts import Clock, Impacts, ages
from lca.lifecycle import frequency
from lca.study.policy import Bank

BALANCE = ("taken_in_kg", "given_out_kg", "scrapped_kg")
TAKEN, GIVEN, SCRAPPED, RENEWED = range(4)
# Parts are interchangeable if all of these are the same.
KIND = ["part", "material", "unit", "profile", "lasts", "hosts"]
Renewals = list[tuple[int, float]]


class Spell(NamedTuple):
    """A quantity of one kind of part, in bridges that are built and removed in the same years.

    `share` is how much of their stay lies within the period.
    """

    built: int
    end: int
    share: float
    quantity: float


@dataclass
class Batch:
    """`age` is the years that the parts have served; it stands still in storage."""

    quantity: float
    age: float
    since: int


@dataclass
class Shelf:
    """One kind of part. `moves` has the quantity TAKEN, GIVEN, SCRAPPED and RENEWED each year.

    It has them twice: as they happen, and for the share that counts. `costs` has what one unit
    of each move adds to the score, by year.
    """

    rules: Bank
    life: float
    years: int
    fractions: bool
    moves: Array
    costs: Array
    # What carries the part and outlasts it, where replacements are whole.
    hosts: frequency.Hosts = ()
    stored: list[Batch] = field(default_factory=list)
    # By move and year, the quantity and the part of it that counts.
    booked: dict[tuple[int, int], list[float]] = field(
        default_factory=lambda: defaultdict(lambda: [0.0, 0.0])
    )
    # By year of release, the quantity of each age.
    coming: dict[int, dict[float, float]] = field(
        default_factory=lambda: defaultdict(lambda: defaultdict(float))
    )

    def play(self, spells: list[Spell]) -> None:
        starting = defaultdict(list)
        for spell in spells:
            if spell.built < 0:
                self._release(spell, spell.quantity, 0)
            else:
                starting[spell.built].append(spell)
        for year in range(self.years):
            if year in starting:
                self._supply(year, starting[year])
            self._scrap(year, year - self.rules.storage_years)
            for age, quantity in sorted(self.coming.pop(year, {}).items()):
                self._book(TAKEN, year, quantity, quantity)
                self.stored.append(Batch(quantity, age, year))
        self._scrap(self.years, self.years)
        for (move, year), quantities in self.booked.items():
            self.moves[move, :, year] += quantities

    def _supply(self, year: int, spells: list[Spell]) -> None:
        """The longest stored go first. The bridges of one year share alike."""
        host_life = min((life for life, _ in self.hosts), default=inf)
        stays = [min(spell.end - year, host_life) for spell in spells]
        wanted = {n: spell.quantity for n, spell in enumerate(spells)}
        for batch in self.stored:
            renewals = {n: _sooner(self.life, stays[n], batch.age, self.fractions) for n in wanted}
            takers = [n for n in wanted if self._pays(year, batch, renewals[n])]
            if demand := sum(wanted[n] for n in takers):
                met = min(1.0, batch.quantity / demand)
                orders = [(spells[n], met * wanted[n], renewals[n]) for n in takers]
                self._give(year, batch, orders)
                for n in takers:
                    wanted[n] -= met * wanted[n]
                wanted = {n: left for n, left in wanted.items() if left}
                batch.quantity = max(0.0, batch.quantity - demand)
        self.stored = [batch for batch in self.stored if batch.quantity]
        for n, left in wanted.items():
            self._release(spells[n], left, 0)

    def _pays(self, year: int, batch: Batch, sooner: Renewals) -> bool:
        """A part stays on the shelf if renewing it sooner would cost more than it spares."""
        if not sooner:
            return True
        taken, given, _, renewed = self._costs
        spared = -taken[batch.since] - given[year]
        return sum(n * renewed[year + later] for later, n in sooner) <= max(0, spared)

    def _give(self, year: int, batch: Batch, orders: list[tuple[Spell, float, Renewals]]) -> None:
        given = counted = 0.0
        for spell, quantity, sooner in orders:
            counts = quantity * spell.share
            given, counted = given + quantity, counted + counts
            for later, times in sooner:
                self._book(RENEWED, year + later, times * quantity, times * counts)
            self._release(spell, quantity, batch.age)
        self._book(TAKEN, batch.since, 0.0, counted - given)
        self._book(GIVEN, year, given, counted)

    def _book(self, move: int, year: int, quantity: float, counted: float) -> None:
        entry = self.booked[move, year]
        entry[0] += quantity
        entry[1] += counted

    @cached_property
    def _costs(self) -> list[list[float]]:
        """Single numbers are quicker to read from a list."""
        return [row.tolist() for row in self.costs]

    def _release(self, spell: Spell, quantity: float, age: float) -> None:
        if spell.end >= self.years or not quantity:
            return
        served = age + spell.end - spell.built
        if spell.built >= 0:  # it may have been renewed on the way
            stay = spell.end - spell.built
            for _, since in frequency.worn([(life, stay) for life, _ in self.hosts]):
                served = float(since) if since < stay else served
            served = served % self.life or self.life
        if served < self.life and self.life - served >= self.rules.min_remaining_life:
            self.coming[spell.end][served] += quantity * (1 - self.rules.dismantling_loss)

    def _scrap(self, year: int, since: int) -> None:
        while self.stored and self.stored[0].since <= since:
            quantity = self.stored.pop(0).quantity
            self._book(SCRAPPED, year, quantity, quantity)


@lru_cache(maxsize=16384)
def _sooner(life: float, stay: float, age: float, fractions: bool) -> Renewals:
    """How long after fitting a used part is renewed, and how often, less that for a new one."""
    return [
        (max(0, int(when - head_start)), sign * times)
        for head_start, sign in (((age, 1), (0, -1)) if age + stay > life else ())
        for when, times in ages(Clock("replace", life), stay + head_start, fractions)
    ]


def run_bank(
    rules: Bank, stays: pd.DataFrame, demountable: list[int], impacts: Impacts, years: int
) -> tuple[Array, pd.DataFrame]:
    """What the bank changes, as it happens and as it counts, and its balance of each year."""
    lots = impacts.lots.assign(lasts=impacts.lots[["life", "host_life"]].min(axis=1))
    pairs = zip(lots["hosts"], lots["lasts"], strict=True)
    longer = [tuple(h for h in on if h[0] > life and not impacts.fractions) for on, life in pairs]
    lots["hosts"] = pd.Series(longer, index=lots.index, dtype=object)
    is_part = lots["design"].isin(demountable) & (lots["part"] != "") & ~lots["coating"]
    parts = lots[is_part & (lots["quantity"] > 0)]
    kinds = parts.groupby(KIND).ngroup()
    examples = dict(zip(kinds, parts.index, strict=True))
    spells = stays.groupby(["design", "built", "end", "share"], as_index=False)[["scale"]].sum()
    held = spells.merge(parts[["design", "quantity"]].assign(kind=kinds))
    held["quantity"] *= held["scale"]
    summed = held.groupby(["kind", "built", "end", "share"], as_index=False)[["quantity"]].sum()
    by_kind = defaultdict(list)
    for kind, *spell in summed.itertuples(index=False, name=None):
        by_kind[kind].append(Spell(*spell))
    flows = np.zeros((2, impacts.paths.years, impacts.paths.channels, 4))
    balance, weights = np.zeros((len(BALANCE), years + 1)), impacts.paths.score_weights
    for kind, own in by_kind.items():
        lot = examples[kind]
        quantity, kg, life = (float(lots[key].iloc[lot]) for key in ("quantity", "kg", "lasts"))
        make, scrap, renew = (impacts.of_lot[event][lot] for event in ("make", "scrap", "replace"))
        effects = np.array([-scrap, -make, scrap, renew]) / quantity
        costs = np.einsum("kcm,ycm->ky", effects, weights)
        shelf = Shelf(rules, life, years, impacts.fractions, np.zeros((4, *flows.shape[:2])), costs)
        shelf.hosts = lots["hosts"].iloc[lot]
        shelf.play(own)
        flows += np.einsum("kty,kcm->tycm", shelf.moves, effects)
        balance += shelf.moves[:RENEWED, 0, : years + 1] * kg / quantity
    table = pd.DataFrame(balance.T, columns=list(BALANCE))
    stored = (balance[TAKEN] - balance[GIVEN] - balance[SCRAPPED]).cumsum()
    return flows, table.assign(stored_kg=stored.round(6) + 0.0)
