"""What the ground offers: to a driven pile (NEN 9997-1) and to a footing (EN 1997-1 annex D)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, takewhile
from math import atan, exp, inf, pi, radians, sin, tan

import numpy as np

from lca.structures.candidates import Values
from lca.structures.design import MPA
from lca.study.crossing import Layer, Soil

WATER_WEIGHT, SAND_WEIGHT = 10.0, 18.0
# Table 7.c for driven piles with a closed tip; xi for three soundings, from table A.10a.
ALPHA_TIP, ALPHA_SHAFT, ALPHA_TENSION = 0.7, 0.010, 0.007
XI, GAMMA_COMPRESSION, GAMMA_TENSION, GAMMA_VARYING = 1.30, 1.2, 1.35, 1.5
HIGHEST_QC = 15 * MPA
DRAG = 0.25  # the lower limit of K0 tan(delta), which governs in clay and peat
SOFT_QC = 0.5 * MPA  # assumed for all that lies on the bearing sand
GAMMA_FRICTION, GAMMA_WEIGHT = 1.15, 1.1  # the second is unverified
# Assumption: m of clay and peat, and the fill factor. These are the built-in profiles.
FILL_FACTORS = ((0, 6, 13.5, 20), (1.0, 1.1, 1.3, 1.5))
# Assumptions, in m below the surface.
UNDER_A_FOOTING = 0.6, 5.0  # what lies higher is dug out
HIGHEST_CLAY = 10.0  # under the piles; higher clay would settle too much
THICK_ENOUGH = 8.5  # m of sand for any pile, with four times its size below the tip


@dataclass(frozen=True)
class Ground:
    """Soft layers on one bearing sand, which starts at `sand_depth`.

    `stress` is the integral of the effective stress down to `soft_depth`, in kN/m. `qc` holds
    for `sand_thickness` m. `surface_qc` is the least that is known of the sand under a footing.
    """

    sand_depth: float
    soft_depth: float
    stress: float
    qc: float
    friction_angle: float
    fill_factor: float
    sand_thickness: float
    surface_qc: float
    on_clay: bool = False


@lru_cache(maxsize=256)
def ground(soil: Soil) -> Ground:
    """With the last layer as the bearing sand, which is taken to go on."""
    return _on_layer(soil, len(soil.layers) - 1)


@lru_cache(maxsize=256)
def grounds(soil: Soil) -> tuple[Ground, ...]:
    """Each sand that might bear the piles: the last layer, and higher ones with a `qc`.

    A sand on peat or on shallow clay is none of them: it would settle with its piles.
    """
    found, layers = [ground(soil)], list(_with_depths(soil))
    for number in range(len(layers) - 1):
        soft = [(layer.kind, top) for layer, top, _ in layers[number:] if layer.kind != "sand"]
        if all(kind == "clay" and top >= HIGHEST_CLAY for kind, top in soft):
            found += [
                replace(_on_layer(soil, number), qc=qc, sand_thickness=m, on_clay=bool(soft))
                for qc, m in _strengths(soil.layers[number:])
            ]
    return tuple(found)


def _with_depths(soil: Soil) -> Iterator[tuple[Layer, float, float]]:
    """Each layer with its top and its bottom."""
    tops = [*accumulate((layer.thickness or 0.0 for layer in soil.layers[:-1]), initial=0.0)]
    return zip(soil.layers, tops, [*tops[1:], inf], strict=True)


def _strengths(layers: tuple[Layer, ...]) -> Iterator[tuple[float, float]]:
    """The cone resistances that the sand at the top has at least, each with the m that it does."""
    sands = takewhile(lambda layer: layer.kind == "sand" and layer.qc, layers)
    reach: dict[float, float] = {}
    least, thickness = inf, 0.0
    for number, layer in enumerate(sands, start=1):
        least = min(least, (layer.qc or 0.0) * MPA)
        thickness += inf if number == len(layers) else layer.thickness or 0.0
        reach[least] = thickness
        if thickness >= THICK_ENOUGH:
            break
    yield from reach.items()


def _on_layer(soil: Soil, bearing: int) -> Ground:
    """Sand above the lowest clay or peat settles with it, so it drags on a pile as well."""
    depth = stress = integral = soft_depth = soft_integral = 0.0
    for layer in soil.layers[:bearing]:
        thickness = layer.thickness or 0.0
        dry = min(thickness, max(0.0, soil.groundwater - depth))
        for part, uplift in ((dry, 0.0), (thickness - dry, WATER_WEIGHT)):
            gain = (layer.unit_weight - uplift) * part
            integral += (stress + gain / 2) * part
            stress += gain
        depth += thickness
        if layer.kind != "sand":
            soft_depth, soft_integral = depth, integral
    soft = sum(layer.thickness or 0.0 for layer in soil.layers if layer.kind != "sand")
    fill = soil.fill_factor or float(np.interp(soft, *FILL_FACTORS))
    qc = (soil.layers[bearing].qc or 0.0) * MPA
    return Ground(
        depth, soft_depth, soft_integral, qc, soil.friction_angle, fill, inf, _surface_qc(soil)
    )


def _surface_qc(soil: Soil) -> float:
    """Zero if there is clay or peat at any depth, since a footing would settle on that."""
    highest, lowest = UNDER_A_FOOTING
    near = (x.qc for x, top, bottom in _with_depths(soil) if top < lowest and bottom > highest)
    return min(filter(None, near), default=inf) * MPA if soil.is_sand else 0.0


def tip_pressure(below: Values, least: Values, above: Values, alpha: float = ALPHA_TIP) -> Values:
    """Koppejan's rule, 7.6.2.3, from the mean cone resistances I, II and III."""
    return np.minimum(alpha * ((below + least) / 2 + above) / 2, HIGHEST_QC)


def shaft_friction(
    perimeter: float, qc: float, length: Values, alpha: float = ALPHA_SHAFT
) -> Values:
    return perimeter * alpha * min(qc, HIGHEST_QC) * length


def design_resistance(calculated: Values, xi: float = XI) -> Values:
    return calculated / (xi * GAMMA_COMPRESSION)


def negative_friction(perimeter: float, stress: float) -> float:
    """7.3.2.2, with a load factor of 1."""
    return DRAG * perimeter * stress


@dataclass(frozen=True)
class Resistance:
    """Of one pile, in kN. `tip` and `shaft` have no factors yet."""

    tip: Values
    shaft: Values
    drag: float
    tension: Values

    @property
    def net(self) -> Values:
        return design_resistance(self.tip + self.shaft) - self.drag


def pile_resistance(
    soil: Ground, area: float, perimeter: float, embedment: Values, fill: float = 0.0
) -> Resistance:
    """With `embedment` m in the sand. Half of the `fill` drags, as it ends at the abutment."""
    in_sand = np.minimum(1.0, embedment / (8 * (4 * area / pi) ** 0.5))
    above = in_sand * soil.qc + (1 - in_sand) * min(SOFT_QC, soil.qc)
    pull = shaft_friction(perimeter, soil.qc, embedment, ALPHA_TENSION)
    return Resistance(
        tip=area * tip_pressure(soil.qc, soil.qc, above),
        shaft=shaft_friction(perimeter, soil.qc, embedment),
        drag=negative_friction(perimeter, soil.stress + SAND_WEIGHT / 2 * fill * soil.soft_depth),
        tension=pull / (XI * GAMMA_TENSION * GAMMA_VARYING),
    )


def design_friction(angle: float) -> float:
    """The tangent of the design angle."""
    return tan(radians(angle)) / GAMMA_FRICTION


def bearing_factors(angle: float) -> tuple[float, float]:
    """Nq and N-gamma, D.4."""
    friction = design_friction(angle)
    n_q = exp(pi * friction) * tan(pi / 4 + atan(friction) / 2) ** 2
    return n_q, 2 * (n_q - 1) * friction


def footing_resistance(
    angle: float, along: Values, across: float, depth: float, inclination: Values
) -> Values:
    """D.4, drained and with the water at the base. `inclination` is H/V, and H acts `along`."""
    n_q, n_gamma = bearing_factors(angle)
    narrow = np.minimum(along, across)
    ratio = narrow / np.maximum(along, across)
    power = (2 + along / across) / (1 + along / across)
    upright = np.maximum(0.0, 1 - inclination)
    cover = SAND_WEIGHT * depth * n_q * (1 + ratio * sin(atan(design_friction(angle))))
    wedge = 0.5 * WATER_WEIGHT * narrow * n_gamma * (1 - 0.3 * ratio) * upright
    return along * across * (cover + wedge) * upright**power / GAMMA_WEIGHT
