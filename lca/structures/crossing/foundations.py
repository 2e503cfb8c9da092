"""The search for the foundation of one support: driven piles or a footing."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache, reduce
from math import ceil, inf, pi

import numpy as np

from lca.core.messages import msg
from lca.structures.candidates import Values, plain, ranking, worst_unity
from lca.structures.crossing.bodies import Task, forces
from lca.structures.crossing.piles import GroupLoad, Pile, all_at_once, piles
from lca.structures.crossing.soil import (
    Ground,
    design_friction,
    footing_resistance,
    pile_resistance,
)
from lca.structures.design import MPA, Check
from lca.study.crossing import Foundation

EMBEDMENTS = np.arange(2.0, 6.1, 0.5)
STEPS = np.arange(70) * 0.2  # by which a base is widened
MOST_ROWS = 8  # under a beam
HIGHEST_PRESSURE = 500.0  # kN/m2; assumed, in place of a check of settlement
LOOSEST_SAND = 5 * MPA  # cone resistance under a footing; assumed
BELOW_TIP = 4  # pile sizes of sand, over which Koppejan's rule takes its mean


@dataclass(frozen=True)
class Layout:
    """A foundation. `base` is the support's width along the span; a footing has no pile."""

    foundation: Foundation
    base: float
    pile: Pile | None = None
    count: int = 0
    embedment: float = 0.0

    def pile_length(self, task: Task, soil: Ground) -> float:
        return _pile_length(task, soil, self.embedment) if self.pile else 0.0

    def cost(self, task: Task, soil: Ground) -> float:
        return float(_cost(task, self.base, self.pile, self.count * self.pile_length(task, soil)))


def _pile_length(task: Task, soil: Ground, embedment: Values) -> Values:
    return soil.sand_depth + embedment + task.free_pile


def _cost(task: Task, base: Values, pile: Pile | None = None, metres: Values = 0.0) -> Values:
    """In m3 of concrete, with that many `metres` of pile."""
    return task.concrete_m3(base) + (metres * pile.cost if pile else 0.0)


@lru_cache(maxsize=8192)
def found(
    task: Task, soil: Ground, wanted: Foundation | None, standing: Layout | None = None
) -> tuple[Layout, tuple[Check, ...]]:
    """The cheapest foundation that passes, or else the nearest miss, with its checks.

    One that is `standing` is added to, if that can be made to pass.
    """
    kinds: list[Foundation] = [wanted or "concrete-piles"]
    if soil.surface_qc and not (wanted or task.form == "bent"):
        kinds.append("footing")
    trials = [
        _footing(task, soil, standing) if kind == "footing" else _piled(task, soil, kind, standing)
        for kind in ([standing.foundation] if standing else kinds)
    ]
    unity, _, layout = min(trials, key=lambda trial: (max(1.0, trial[0]), trial[1]))
    if standing and unity > 1:
        return found(task, soil, wanted)
    return layout, checks(task, soil, layout)


def checks(task: Task, soil: Ground, layout: Layout) -> tuple[Check, ...]:
    """What the site and the pile allow is listed only where it fails."""
    if pile := layout.pile:
        strength = _pile_checks(task, soil, pile, layout.base, layout.count, layout.embedment)
        limits = _pile_limits(task, soil, pile, layout.embedment)
    else:
        strength, limits = _footing_checks(task, soil, layout.base), [_firm_sand(task, soil)]
    return (*plain(strength), *(check for check in plain(limits) if not check.passes))


def _piled(
    task: Task, soil: Ground, kind: Foundation, standing: Layout | None
) -> tuple[float, float, Layout]:
    """For each pile, embedment and base the fewest piles that pass, as far as they fit."""
    offered = piles(kind, task.use == "footbridge")
    offered = (standing.pile,) if standing and standing.pile else offered
    embedment = (np.array([standing.embedment]) if standing else EMBEDMENTS)[:, None]
    pile = all_at_once(offered)
    spacing = 3 * pile.size
    if task.is_beam:
        rows: Values = np.arange(1, MOST_ROWS + 1)
        base = np.maximum(task.narrowest, spacing * (rows - 1) + pile.size + 0.4)
    else:
        base = np.tile(task.narrowest + STEPS, (len(offered), 1, 1))
        rows = np.floor((base - 1) / spacing + 1e-9) + 1
    room = rows * np.maximum(1, np.floor(task.length / spacing + 1e-9))
    resistance = pile_resistance(soil, pile.area, pile.perimeter, embedment, task.fill)
    limits = {1: np.minimum(resistance.net, pile.strength), -1: resistance.tension}
    groups = [GroupLoad.of(load, task, base, pile, soil) for load in forces(task, base)]
    needed = _greatest(g.piles_needed(limits[sign], sign) for g in groups for sign in limits)
    fewest = max(
        2 if task.is_beam else 4, ceil(task.width / 2.5), standing.count if standing else 0
    )
    step = 1 if task.is_beam else 2
    count = step * np.ceil(np.maximum(needed + 1e-9, fewest) / step)
    crowded = (fewest > room) | (rows < (1 if task.is_beam else 2))
    count = np.minimum(count, np.maximum(step * (room // step), step))
    if standing:
        base = np.maximum(base, standing.base)
    strength = _pile_checks(task, soil, pile, base, count, embedment)
    unity = worst_unity([*strength, *_pile_limits(task, soil, pile, embedment)])
    unity = np.where(crowded, inf, unity)
    cost = _cost(task, base, pile, count * _pile_length(task, soil, embedment))
    size, deep, wide = at = np.unravel_index(np.argmin(ranking(cost, unity)), cost.shape)
    width = round(float(base[size, 0, wide]), 6)
    layout = Layout(kind, width, offered[size], int(count[at]), float(embedment[deep, 0]))
    return float(unity[at]), float(cost[at]), layout


def _pile_checks(
    task: Task, soil: Ground, pile: Pile, base: Values, count: Values, embedment: Values
) -> list[Check]:
    member, assumed = task.piles_name, msg("assumed limit")
    resistance = pile_resistance(soil, pile.area, pile.perimeter, embedment, task.fill)
    groups = [GroupLoad.of(load, task, base, pile, soil) for load in forces(task, base)]
    push, pull = (_greatest(g.in_pile(count, sign) for g in groups) for sign in (1, -1))
    shaft = Check(member, msg("strength of the shaft"), assumed, push, pile.strength, "kN")
    return [
        Check(member, msg("bearing capacity"), "NEN 9997-1 7.6.2.3", push, resistance.net, "kN"),
        Check(member, msg("tension"), "NEN 9997-1 7.6.3.3", pull, resistance.tension, "kN"),
        *([shaft] if np.all(pile.strength < inf) else []),
    ]


def _pile_limits(task: Task, soil: Ground, pile: Pile, embedment: Values) -> list[Check]:
    member, length = task.piles_name, _pile_length(task, soil, embedment)
    needed = embedment + BELOW_TIP * (4 * pile.area / pi) ** 0.5
    sand = msg("thickness of the bearing sand"), "NEN 9997-1 7.6.2.3"
    return [
        Check(member, msg("pile length"), msg("assumed limit"), length, pile.longest, "m"),
        Check(member, *sand, needed, soil.sand_thickness, "m"),
    ]


def _firm_sand(task: Task, soil: Ground) -> Check:
    about = task.footings_name, msg("cone resistance"), msg("assumed limit")
    return Check(*about, LOOSEST_SAND / MPA, soil.surface_qc / MPA, "MPa")


def _footing(task: Task, soil: Ground, standing: Layout | None) -> tuple[float, float, Layout]:
    base = (standing.base if standing else task.narrowest) + STEPS
    unity = worst_unity([*_footing_checks(task, soil, base), _firm_sand(task, soil)])
    cost = _cost(task, base)
    best = np.argmin(ranking(cost, unity))
    return float(unity[best]), float(cost[best]), Layout("footing", round(float(base[best]), 6))


def _footing_checks(task: Task, soil: Ground, base: Values) -> list[Check]:
    """Each under its worst combination. The slope at a bank seat halves its capacity."""
    member = task.footings_name
    slope, angle = 0.5 if task.form == "bank-seat" else 1.0, soil.friction_angle
    vertical, horizontal, moment = (
        np.array(each) for each in zip(*forces(task, base), strict=True)
    )
    along = np.maximum(base - 2 * moment / vertical, 1e-3)
    capacity = slope * footing_resistance(
        angle, along, task.length, task.dug, horizontal[0] / vertical
    )
    worst = np.argmax(vertical / np.maximum(capacity, 1e-9), axis=0, keepdims=True)
    load, capacity = (np.take_along_axis(each, worst, 0)[0] for each in (vertical, capacity))
    friction = vertical.min(axis=0) * design_friction(angle)
    offset, pressure = (moment / vertical).max(axis=0), (vertical / along).max(axis=0) / task.length
    return [
        Check(member, msg("bearing capacity"), "EN 1997-1 D.4", load, capacity, "kN"),
        Check(member, msg("sliding"), "EN 1997-1 6.5.3", horizontal[0], friction, "kN"),
        Check(member, msg("eccentricity"), "EN 1997-1 6.5.4", offset, base / 3, "m"),
        Check(
            member, msg("soil pressure"), msg("assumed limit"), pressure, HIGHEST_PRESSURE, "kN/m2"
        ),
    ]


def _greatest(values: Iterable[Values]) -> Values:
    return reduce(np.maximum, values, 0.0)
