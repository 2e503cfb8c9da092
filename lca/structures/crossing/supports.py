"""One abutment or pier as it is built: its checks, its materials and the work on it."""

from dataclasses import dataclass
from math import pi
from typing import Literal

from lca.core.bom import BomLine
from lca.core.messages import msg
from lca.inventory.trade_products import product_name
from lca.structures.crossing.bodies import COLUMN_REBAR_KG_M3, COLUMN_STRESS, Task
from lca.structures.crossing.foundations import Layout, found
from lca.structures.crossing.site_work import work_on
from lca.structures.crossing.soil import Ground, grounds
from lca.structures.design import MPA, Check
from lca.study.crossing import Crossing, Foundation


@dataclass(frozen=True)
class Support:
    """The wind and the design force in the hold-downs, in kN, size nothing."""

    task: Task
    soil: Ground
    layout: Layout
    checks: tuple[Check, ...]
    wind: float = 0.0
    hold_down: float = 0.0

    @property
    def kind(self) -> Literal["abutment", "pier"]:
        return "abutment" if self.task.is_abutment else "pier"

    @property
    def pile_length(self) -> float:
        return self.layout.pile_length(self.task, self.soil)

    @property
    def concrete_m3(self) -> float:
        """Without the piles."""
        return float(self.task.concrete_m3(self.layout.base))

    @property
    def bom(self) -> list[BomLine]:
        """The support is renewed with its foundation."""
        task, layout = self.task, self.layout
        name = msg("Abutments") if task.is_abutment else msg("Piers")
        concrete = product_name("reinforced-concrete", rebar=task.sizes.rebar_kg_m3)
        body = self.concrete_m3 - task.columns_m3
        if layout.pile:
            below = task.piles_name
            metres = layout.count * self.pile_length
            lines = [
                BomLine(below, layout.pile.product, metres, "m"),
                work_on(below, "piling", metres, "m"),
                work_on(below, "pile-trimming", layout.count, "piece"),
            ]
        else:
            below = task.footings_name
            base = float(task.base_m3(layout.base))
            body -= base
            lines = [BomLine(below, concrete, base, "m3", group="foundation")]
        columns = product_name("reinforced-concrete", rebar=COLUMN_REBAR_KG_M3)
        lines += [
            BomLine(name, product, volume, "m3", carried_by=below, group="substructure")
            for product, volume in ((concrete, body), (columns, task.columns_m3))
            if volume
        ]
        lines.append(work_on(name, "concrete-pumping", self.concrete_m3, "m3"))
        if task.dug:  # with a metre to work in on each side; dug out, and filled in again
            pit = (layout.base + 2) * (task.length + 2) * (task.dug + 0.1)
            lines.append(work_on(name, "excavation", 2 * pit, "m3"))
        return lines


def size_support(
    task: Task, soil: Ground, foundation: Foundation | None = None, standing: Layout | None = None
) -> Support:
    layout, checks = found(task, soil, foundation, standing)
    if task.column_count:
        stress = task.column_load / (pi / 4 * task.column_diameter**2) / MPA
        about = msg("Piers"), msg("compression in the columns"), msg("assumed limit")
        checks += (Check(*about, stress, COLUMN_STRESS / MPA, "MPa"),)
    return Support(task, soil, layout, checks)


def best_support(task: Task, crossing: Crossing, standing: Support | None) -> Support:
    """In the sand that makes it cheapest. One that is `standing` is added to where it stands."""
    if standing:
        return size_support(task, standing.soil, crossing.foundation, standing.layout)
    return min(
        (size_support(task, soil, crossing.foundation) for soil in grounds(crossing.soil)),
        key=lambda each: (
            max(1.0, *(check.unity for check in each.checks)),
            each.layout.cost(task, each.soil),
        ),
    )
