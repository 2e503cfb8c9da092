"""Follows each part through the service lives of a bridge.

A lot is a quantity that comes into the bridge in one year and leaves it in one year. It is made
once and scrapped once however many lives it serves, so nothing can be counted twice.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import inf
from typing import Literal, NamedTuple

from lca.core.modules import PRODUCTION
from lca.core.units import PROCESS_UNITS
from lca.lifecycle import frequency
from lca.lifecycle.items import Carriers, Item
from lca.study.schema import Study

# When a bridge changes, a line is kept: never; if it is a `part`, or the bridge is not taken
# apart; if the bridge stays in its `place`, on whatever spans; or whenever the next BOM has it too.
Keep = Literal["never", "parts", "place", "always"]
Needs = Sequence[tuple[Item, Keep]]


@dataclass(frozen=True, eq=False)
class Host:
    """One layer of what carries a lot: its lines, and the service life in which they came."""

    items: tuple[Item, ...]
    first_life: int

    @cached_property
    def life(self) -> float:
        return min(item.life for item in self.items)


@dataclass(frozen=True, slots=True)
class Lot:
    """Service lives count from 1. `moves` holds the year and km of each relocation.

    `hosts` are what carries it, from the ground up.
    """

    item: Item
    quantity: float
    first_life: int
    last_life: int
    moves: tuple[tuple[float, float], ...] = ()
    hosts: tuple[Host, ...] = ()

    def ages(self, years: Sequence[float]) -> list[float]:
        """Of its hosts, when it comes in. `years` are those in which the service lives start."""
        return [years[self.first_life - 1] - years[host.first_life - 1] for host in self.hosts]

    def chain(self, years: Sequence[float]) -> tuple[tuple[float, float], ...]:
        """Its hosts for `frequency`, without those that always go with one further down."""
        found: list[tuple[float, float]] = []
        for host, age in zip(self.hosts, self.ages(years), strict=True):
            if not found or host.life < found[-1][0]:
                found.append((host.life, age))
        return tuple(found)


class _Kind(NamedTuple):
    """Lines of one kind can take each other's place. They are measured in kg where possible."""

    component: str
    material: str
    measure: str
    part: str | None
    module: str | None


def follow(builds: Sequence[Needs], study: Study) -> tuple[Lot, ...]:
    """The lots of an option, given the items that it needs in each service life."""
    gone: list[Lot] = []
    carriers = [Carriers([item for item, _ in needs]) for needs in builds]

    @cache
    def new(life: int, host: str | None) -> tuple[Host, ...]:
        return tuple(Host(layer, life) for layer in carriers[life - 1].under(host))

    standing = [Lot(i, i.line.quantity, 1, 1, hosts=new(1, i.host)) for i, _ in builds[0]]
    briefs, years = study.briefs, study.years
    for life, (change, needs) in enumerate(zip(study.changes, builds[1:], strict=True), start=2):
        before, after = briefs[life - 2 : life]
        respanned = bool(change.span or change.spans)
        if before and after:
            respanned = before.lengths != after.lengths
        taken_apart = respanned or bool(change.relocate_km)
        if not taken_apart and before == after and _unaltered(builds[life - 2], needs):
            standing = [replace(lot, last_life=life) for lot in standing]
            continue
        left = [_years_left(lot, change.year, years) for lot in standing]
        apart = {_kind(item) for item, _ in needs if taken_apart}
        apart -= {_kind(item) for item, keep in needs if keep == "place" and not change.relocate_km}
        # What is due for replacement is not worth taking along.
        offered = [
            (1 - study.reuse.dismantling_loss) * bool(time) if _kind(lot.item) in apart else 1.0
            for lot, time in zip(standing, left, strict=True)
        ]
        taken = _taken(standing, offered, left, _wanted(needs, apart))
        move = ((change.year, change.relocate_km),) if change.relocate_km else ()
        pairs = list(zip(standing, taken, strict=True))
        gone += [replace(lot, quantity=lot.quantity - q) for lot, q in pairs if q < lot.quantity]
        kept = [
            replace(lot, quantity=quantity, last_life=life, moves=lot.moves + move)
            for lot, quantity in pairs
            if quantity
        ]
        standing = kept + list(_placed(_added(needs, kept, life), needs, kept, new))
    return tuple(sorted((*gone, *standing), key=lambda lot: lot.first_life))


def in_bridge(item: Item) -> bool:
    """Work and transport have no mass in it, nor has a line that books one later module."""
    return not item.material.spec.process and item.line.module in (None, PRODUCTION)


def _is_spent(item: Item) -> bool:
    """Transport and work on site are done anew for each life. A weld stays with its member."""
    line = item.line
    if item.material.spec.process and line.module not in (None, PRODUCTION):
        return True
    return line.module in ("A4", "A5") or line.unit in PROCESS_UNITS


def _unaltered(before: Needs, after: Needs) -> bool:
    lines = [Counter(item.line for item, _ in needs) for needs in (before, after)]
    return lines[0] == lines[1] and all(keep != "never" for _, keep in after)


def _kind(item: Item) -> _Kind:
    line = item.line
    measure = "kg" if item.kg_per_unit else line.unit
    return _Kind(line.component.casefold(), item.material.name, measure, line.part, line.module)


def _per_unit(item: Item) -> float:
    return item.kg_per_unit or 1.0


def _years_left(lot: Lot, year: float, years: Sequence[float]) -> float:
    """From this year until its next replacement; none if that is due in this year."""
    stay = year - years[lot.first_life - 1]
    own = inf if lot.item.material.spec.coating else lot.item.life
    chain = [(life, age + stay) for life, age in (*lot.chain(years), (own, 0.0))]
    worn = list(frequency.worn(chain))
    return (
        float(min(life - since for life, since in worn)) if worn[-1][1] > frequency.EXACT else 0.0
    )


def _snap(part: float, whole: float) -> float:
    """Rounding noise must not leave a sliver of a lot behind."""
    if part < whole * 1e-9:
        return 0.0
    return whole if part > whole * (1 - 1e-9) else part


def _wanted(needs: Needs, apart: Container[_Kind]) -> dict[_Kind, float]:
    """How much of each kind the next life could take over. The kinds `apart` are taken apart."""
    wanted: dict[_Kind, float] = defaultdict(float)
    for item, keep in needs:
        taken_apart = _kind(item) in apart
        fits = keep == "always" or (keep != "never" and (item.line.part or not taken_apart))
        # The piling of a pile that stays where it is need not be done again.
        lasting = item.line.group == "site-work" and item.line.carried_by and not taken_apart
        if fits and (lasting or not _is_spent(item)):
            wanted[_kind(item)] += item.line.quantity * _per_unit(item)
    return wanted


def _host(item: Item) -> str | None:
    """What is no part in itself, such as surfacing or paint, stays only as far as this does."""
    return item.host.casefold() if item.host and not item.line.part else None


def _taken(
    standing: Sequence[Lot],
    offered: Sequence[float],
    years_left: Sequence[float],
    wanted: dict[_Kind, float],
) -> list[float]:
    """How much of each lot is kept: at most its `offered` share, the longest-lasting first."""
    order = sorted(range(len(standing)), key=lambda index: -years_left[index])
    stays: dict[str | None, float] = {}
    taken = [0.0] * len(standing)
    for _ in range(len(standing) + 1):  # each round reaches one carrier further
        room = wanted.copy()
        for index in order:
            lot = standing[index]
            kind, per_unit = _kind(lot.item), _per_unit(lot.item)
            share = min(offered[index], stays.get(_host(lot.item), 1.0))
            taken[index] = _snap(min(lot.quantity * share, room[kind] / per_unit), lot.quantity)
            room[kind] -= taken[index] * per_unit
        previous, stays = stays, _shares_kept(standing, taken)
        if stays == previous:
            break
    return taken


def _shares_kept(standing: Sequence[Lot], taken: Sequence[float]) -> dict[str | None, float]:
    """Of each component, leaving aside its paint and the work on it."""
    had: dict[str, float] = defaultdict(float)
    kept: dict[str, float] = defaultdict(float)
    for lot, quantity in zip(standing, taken, strict=True):
        if in_bridge(lot.item) and not lot.item.material.spec.coating:
            component, per_unit = _kind(lot.item).component, _per_unit(lot.item)
            had[component] += lot.quantity * per_unit
            kept[component] += quantity * per_unit
    return {name: round(kept[name] / amount, 12) for name, amount in had.items() if amount}


def _added(needs: Needs, kept: Sequence[Lot], life: int) -> list[Lot]:
    """What the next life needs beyond what is kept. Second-hand lines are covered first."""
    supplied: dict[_Kind, float] = defaultdict(float)
    for lot in kept:
        supplied[_kind(lot.item)] += lot.quantity * _per_unit(lot.item)
    added = {}
    for index, (item, _) in sorted(enumerate(needs), key=lambda pair: not pair[1][0].line.reused):
        kind, needed = _kind(item), item.line.quantity
        covered = _snap(min(needed, supplied[kind] / _per_unit(item)), needed)
        supplied[kind] -= covered * _per_unit(item)
        if covered < needed:
            added[index] = Lot(item, needed - covered, life, life)
    return [added[index] for index in sorted(added)]


def _placed(
    added: Sequence[Lot],
    needs: Needs,
    kept: Sequence[Lot],
    new: Callable[[int, str | None], tuple[Host, ...]],
) -> Iterator[Lot]:
    """The added lots with their hosts, split where these differ in age.

    Each kind is taken to fill the bridge from one side, the oldest first. So surfacing on a new
    strip has new hosts, and new surfacing on a kept deck has that deck with its age.
    """
    needed: dict[_Kind, float] = defaultdict(float)
    for item, _ in needs:
        needed[_kind(item)] += item.line.quantity * _per_unit(item)
    # By kind, the share of the bridge up to which each kept lot reaches.
    reach: dict[_Kind, list[tuple[float, Lot]]] = defaultdict(list)
    for lot in sorted(kept, key=lambda lot: lot.first_life):
        kind = _kind(lot.item)
        start = reach[kind][-1][0] if reach[kind] else 0.0
        reach[kind].append((start + lot.quantity * _per_unit(lot.item) / needed[kind], lot))

    @cache
    def standing(host: Host) -> list[tuple[float, Lot]]:
        """The line that wears out first stands for its layer, or else the heaviest."""
        return reach[_kind(min(host.items, key=lambda i: (i.lasts, -(i.mass_kg or 0))))]

    for lot in added:
        hosts, own = new(lot.first_life, lot.item.host), reach[_kind(lot.item)]
        done = own[-1][0] if own else 0.0
        shares: dict[tuple[Host, ...], float] = defaultdict(float)
        for layer in reversed(range(len(hosts))):
            for end, old in standing(hosts[layer]):
                if end > done + frequency.EXACT:
                    *below, top = new(old.first_life, old.item.line.component)
                    shares[*(old.hosts or below), top, *hosts[layer + 1 :]] += end - done
                    done = end
        if done < 1 - frequency.EXACT or not shares:
            shares[hosts] = 1 - done
        for chain, share in shares.items():
            part = share / sum(shares.values()) if len(shares) > 1 else 1.0
            yield replace(lot, quantity=lot.quantity * part, hosts=chain)
