"""Work on site. It is carried by what it builds, so it is done again at each replacement."""

from collections.abc import Sequence
from dataclasses import replace
from math import ceil

from lca.core.bom import BomLine
from lca.core.messages import joined, msg
from lca.inventory.trade_products import product_name
from lca.structures.crossing.span import CAST, Span, kg

CRANES = (50, 100, 200, 300, 500, 700)  # t
CRANE_OVER_LIFT = 10  # assumed; built jobs range from 6 to 28, since the reach decides
CONCRETE_KG_M3 = 2400
OWN_PILE_KG_M = 600  # assumed for the piles of a type: 500 mm square
ERECTION, TAKING_DOWN, PILING_RIG = msg("Erection"), msg("Taking down"), msg("Piling rig")


def work_on(component: str, product: str, quantity: float, unit: str) -> BomLine:
    name = joined((component, msg("site work")), ", ")
    return BomLine(name, product, quantity, unit, carried_by=component, group="site-work")


def cranes(lift_kg: float) -> tuple[int, int]:
    """Their number and their class."""
    needed = CRANE_OVER_LIFT * lift_kg / 1000
    return ceil(needed / CRANES[-1]), next((t for t in CRANES if t >= needed), CRANES[-1])


def lifting(lifts: int, heaviest_kg: float, host: str | None) -> list[BomLine]:
    """An hour for each lift, and the same again to take the deck down."""
    count, tonnes = cranes(heaviest_kg)
    lines = [
        BomLine(ERECTION, product_name(name, tonnes=tonnes), quantity, unit, carried_by=host)
        for name, quantity, unit in (("crane", count * lifts, "h"), ("crane-site", count, "piece"))
    ]
    return lines + [replace(line, component=TAKING_DOWN, module="C1") for line in lines]


def erection(spans: Sequence[Span], host: str | None) -> list[BomLine]:
    lines = []
    if lifts := sum(span.lifts[0] for span in spans):
        lines += lifting(lifts, max(span.lifts[1] for span in spans), host)
    for span in spans:
        if not span.lifts[0]:
            area = span.length * span.brief.width
            lines.append(BomLine(ERECTION, "falsework", area, "m2", carried_by=host))
        lines += filter(None, map(_placing, span.design.bom))
    return lines


def piling_rig(host: str) -> BomLine:
    return BomLine(PILING_RIG, "piling-site", 1, "piece", carried_by=host)


def _placing(line: BomLine) -> BomLine | None:
    if not kg(line):
        return None
    if line.group == "foundation" and line.material.startswith("concrete") and line.stays:
        return work_on(line.component, "piling", kg(line) / OWN_PILE_KG_M, "m")
    if line.material.startswith(CAST):
        return work_on(line.component, "concrete-pumping", kg(line) / CONCRETE_KG_M3, "m3")
    if "asphalt" in line.material:
        return work_on(line.component, "asphalt-placing", kg(line), "kg")
    return None
