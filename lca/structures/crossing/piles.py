"""The piles on offer, and the forces in a group of them. Sizes and limits are assumptions."""

from dataclasses import astuple, dataclass
from functools import cache
from math import inf, pi
from typing import NamedTuple

import numpy as np

from lca.inventory.trade_products import product_mass, product_name
from lca.structures.candidates import Values
from lca.structures.crossing.bodies import HEAVY, Forces, Task
from lca.structures.crossing.soil import Ground
from lca.structures.design import MM, MPA
from lca.structures.search import usual_prices
from lca.study.crossing import Foundation

CONCRETE_MM, SMALLEST_UNDER_ROAD_MM = (250, 290, 320, 350, 400, 450, 500), 350
TUBES_MM = ((273, 8), (323.9, 8), (406.4, 10), (508, 12.5))
TIMBER_MM = (200, 250, 300)
RAKE = 5  # raking piles stand at 5:1
SIDEWAYS_KN_M = 100.0  # what a pile takes by bending, per m of its size; twice that in sand


@dataclass(frozen=True)
class Pile:
    """`cost` is that of one m, in m3 of concrete. `strength` is that of the shaft, in kN."""

    product: str
    material: str
    size: float
    area: float
    perimeter: float
    longest: float
    strength: float
    cost: float


@cache
def piles(foundation: Foundation, light: bool) -> tuple[Pile, ...]:
    if foundation == "steel-piles":
        return tuple(_tube(*tube) for tube in TUBES_MM)
    if foundation == "timber-piles":
        return tuple(map(_timber, TIMBER_MM))
    return tuple(_concrete(mm) for mm in CONCRETE_MM if light or mm >= SMALLEST_UNDER_ROAD_MM)


@cache
def all_at_once(offered: tuple[Pile, ...]) -> Pile:
    """One record of arrays, with the piles along the first of three axes."""
    columns: list[Values] = [np.array(each) for each in zip(*map(astuple, offered), strict=True)]
    return Pile(*(column[:, None, None] for column in columns))


def _concrete(mm: float) -> Pile:
    name, side = product_name("pile-concrete", width=mm), mm * MM
    return Pile(name, "concrete-c50-60", side, side**2, 4 * side, 70 * side, inf, side**2)


def _timber(mm: float) -> Pile:
    name, side = product_name("pile-timber", width=mm), mm * MM
    cost = _cost(name, "hardwood")
    return Pile(name, "hardwood", side, side**2, 4 * side, 18, 10 * MPA * side**2, cost)


def _tube(mm: float, wall_mm: float) -> Pile:
    name, size = product_name("pile-steel", diameter=mm, wall=wall_mm), mm * MM
    strength = 0.5 * 355 * MPA * pi * (size - wall_mm * MM) * wall_mm * MM
    cost = _cost(name, "steel-hollow")
    return Pile(name, "steel-hollow", size, pi / 4 * size**2, pi * size, 40, strength, cost)


def _cost(product: str, material: str) -> float:
    prices = usual_prices()
    concrete = 2400 * prices["concrete-c30-37"] + HEAVY.rebar_kg_m3 * prices["rebar"]
    return product_mass(product) * prices[material] / concrete


class GroupLoad(NamedTuple):
    """Sums over all piles: the load, its swing from the moment, and the thrust to be raked for.

    `sideways` is what one pile takes without raking.
    """

    vertical: Values
    swing: Values
    thrust: Values
    sideways: float

    @classmethod
    def of(cls, load: Forces, task: Task, base: Values, pile: Pile, soil: Ground) -> "GroupLoad":
        """A wall's piles all rake forward. The outer rows stand 0.5 m from the edges."""
        swing = 0.0 if task.is_beam else 2 * load.moment / (base - 1)
        thrust = load.horizontal - (load.vertical / RAKE if task.form == "wall" else 0.0)
        support = (1 if soil.soft_depth else 2) * (0.5 if task.form == "bent" else 1)
        return cls(load.vertical, swing, thrust, SIDEWAYS_KN_M * pile.size * support)

    def in_pile(self, count: Values, sign: int) -> Values:
        """The greatest compression (`sign` 1) or tension (-1)."""
        raking = RAKE * np.maximum(0.0, self.thrust / count - self.sideways)
        return (sign * self.vertical + self.swing) / count + raking

    def piles_needed(self, resistance: Values, sign: int) -> Values:
        """The count at which `in_pile` equals the resistance."""
        axial, resistance = sign * self.vertical + self.swing, np.maximum(resistance, 1e-3)
        raked = (axial + RAKE * self.thrust) / (resistance + RAKE * self.sideways)
        return np.maximum(axial / resistance, raked)
