"""The concrete of an abutment or pier, and the forces at its underside.

The proportions are assumptions. The width of the base, along the span, may be an array.
"""

from dataclasses import dataclass
from math import ceil, pi
from typing import Literal, NamedTuple

import numpy as np

from lca.core.messages import msg
from lca.structures.candidates import Values
from lca.structures.codes.loads import Factors
from lca.structures.crossing.soil import SAND_WEIGHT
from lca.structures.design import MPA
from lca.study.brief import Use

Form = Literal["bank-seat", "wall", "bent", "columns"]
CONCRETE_WEIGHT = 25.0
PLINTH = 0.2  # the height of a bearing with its plinth
COVER = 0.5  # of soil on a base
ACTIVE = 1 / 3  # the coefficient of earth pressure
COLUMN_STRESS = 8 * MPA
SHORTEST = 1.5


class Proportions(NamedTuple):
    beam: float  # the height of a seat, cap beam or base
    back_wall: float
    seat: float  # the narrowest
    cap: float
    wall: float  # the thinnest
    column: float
    columns: int  # the fewest
    rebar_kg_m3: float


LIGHT = Proportions(0.6, 0.2, 0.6, 0.8, 0.4, 0.5, 1, 120)
HEAVY = Proportions(1.0, 0.3, 1.4, 1.6, 0.8, 0.8, 2, 150)
COLUMN_REBAR_KG_M3 = 250
APPROACH_SLAB_M2 = {"footbridge": 0.2 * 2, "road": 0.3 * 4, "ecoduct": 0.0}
TRAFFIC_BEHIND = {"footbridge": 5.0, "road": 20.0, "ecoduct": 5.0}  # kN/m2; unverified


@dataclass(frozen=True)
class Task:
    """What one support must do. Its loads are characteristic, and `fill` is the ramp's height."""

    form: Form
    use: Use
    factors: Factors
    width: float
    depth: float
    clearance: float
    fill: float
    permanent: float
    traffic: float
    lengthwise: float

    @property
    def is_abutment(self) -> bool:
        return self.form in ("bank-seat", "wall")

    @property
    def piles_name(self) -> str:
        return msg("Abutment piles") if self.is_abutment else msg("Pier piles")

    @property
    def footings_name(self) -> str:
        return msg("Abutment footings") if self.is_abutment else msg("Pier footings")

    @property
    def is_beam(self) -> bool:
        """A beam straight on its piles, without a stem."""
        return self.form in ("bank-seat", "bent")

    @property
    def sizes(self) -> Proportions:
        return LIGHT if self.use == "footbridge" else HEAVY

    @property
    def length(self) -> float:
        return max(SHORTEST, self.width)

    @property
    def narrowest(self) -> float:
        return {"bank-seat": self.sizes.seat, "bent": self.sizes.cap}.get(self.form, 2.0)

    @property
    def thickness(self) -> float:
        """Of the base, and of a wall's stem."""
        if self.form != "wall":
            return self.sizes.beam
        return _up(max(self.sizes.wall, (self.clearance + self.depth) / 8), 0.05)

    @property
    def bearing_level(self) -> float:
        """Above the underside."""
        if self.form == "wall":
            return self.clearance + COVER + self.thickness - PLINTH
        return self.thickness if self.is_beam else self.column_length + 2 * self.thickness

    @property
    def height(self) -> float:
        """From the underside to the top of the deck."""
        return self.bearing_level + PLINTH + self.depth

    @property
    def dug(self) -> float:
        """The depth of the underside in the ground."""
        return {"bank-seat": self.thickness, "bent": 0.0}.get(self.form, COVER + self.thickness)

    @property
    def free_pile(self) -> float:
        """The length of a pile above the ground, or in the fill."""
        if self.form == "bent":
            return max(0.0, self.clearance - self.thickness - PLINTH)
        return max(0.0, self.fill - self.height) if self.is_abutment else 0.0

    @property
    def column_count(self) -> int:
        return max(self.sizes.columns, ceil(self.width / 5)) if self.form == "columns" else 0

    @property
    def column_length(self) -> float:
        return max(0.0, self.clearance + COVER - PLINTH - self.thickness)

    @property
    def column_load(self) -> float:
        permanent = self.permanent + CONCRETE_WEIGHT * self.upper_m3
        return self.factors.ultimate(permanent, self.traffic) / self.column_count

    @property
    def column_diameter(self) -> float:
        needed = (4 * self.column_load / (pi * COLUMN_STRESS)) ** 0.5
        return _up(max(self.sizes.column, self.column_length / 6, needed), 0.1)

    @property
    def columns_m3(self) -> float:
        count = self.column_count
        return count and count * pi / 4 * self.column_diameter**2 * self.column_length

    @property
    def slab_m3(self) -> float:
        return APPROACH_SLAB_M2[self.use] * self.length * self.is_abutment

    @property
    def upper_m3(self) -> float:
        """What stands on the base: a crosshead, or the stem, back wall and wing walls."""
        if not self.is_abutment:
            return 0.0 if self.is_beam else self.sizes.cap * self.thickness * self.length
        stem = self.thickness * (self.bearing_level - self.thickness)
        back = self.sizes.back_wall * (self.depth + PLINTH)
        return (stem + back) * self.length + 1.5 * self.sizes.back_wall * self.height**2

    def base_m3(self, base: Values) -> Values:
        return base * self.thickness * self.length

    def concrete_m3(self, base: Values) -> Values:
        return self.base_m3(base) + self.upper_m3 + self.columns_m3 + self.slab_m3


class Forces(NamedTuple):
    """Design values at the underside."""

    vertical: Values
    horizontal: float
    moment: Values


def forces(task: Task, base: Values) -> list[Forces]:
    """In 6.10a, in 6.10b, and with the least weight. All three have the full horizontal load."""
    factors, height = task.factors, task.height
    retained = ACTIVE * height * task.length * task.is_abutment
    earth = factors.permanent_a * SAND_WEIGHT * height / 2 * retained
    behind = factors.traffic * TRAFFIC_BEHIND[task.use] * retained
    braking = factors.traffic * task.lengthwise
    overturning = earth * height / 3 + behind * height / 2 + braking * task.bearing_level
    on_base = task.permanent + CONCRETE_WEIGHT * (
        task.upper_m3 + task.columns_m3 + task.slab_m3 / 2
    )
    # A wall stands a quarter of the base from its toe, and has soil on its heel.
    wall = task.form == "wall"
    heel, lever = np.maximum(0.0, 0.75 * base - task.thickness), base / 4 - task.thickness / 2
    soil = SAND_WEIGHT * heel * (height - task.thickness) * task.length * wall
    found = []
    for on_weight, on_traffic in (*factors.pairs, (factors.favourable, 0.0)):
        stem = on_weight * on_base + on_traffic * task.traffic
        vertical = stem + on_weight * (CONCRETE_WEIGHT * task.base_m3(base) + soil)
        moment = overturning + stem * lever * wall - on_weight * soil * (base - heel) / 2
        found.append(Forces(vertical, earth + behind + braking, np.abs(moment)))
    return found


def _up(size: float, step: float) -> float:
    return round(ceil(size / step - 1e-9) * step, 6)
