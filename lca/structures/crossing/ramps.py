"""The two approach ramps of a raised bridge. Their shape is an assumption."""

from lca.core.bom import BomLine
from lca.core.messages import msg
from lca.structures.crossing.site_work import work_on
from lca.structures.crossing.soil import ground
from lca.study.crossing import Crossing

RAMPS = msg("Ramps")
VERGES = 2.0  # m, by which the crest is wider than the deck
SIDE_SLOPE = 2.0  # 1:2


def volume(height: float, width: float, gradient: float) -> float:
    return 2 * height / gradient * ((width + VERGES) * height / 2 + SIDE_SLOPE * height**2 / 3)


def fill(crossing: Crossing, width: float, depth: float) -> float:
    """m3 to bring for ramps that reach `depth` above the underside of the deck."""
    if crossing.soffit_level is None:
        return 0.0
    height = crossing.soffit_level + depth
    return volume(height, width, crossing.ramp_gradient) * ground(crossing.soil).fill_factor


def holds(line: BomLine) -> bool:
    """Whether a line of the crossing is the fill, or the work on it."""
    return RAMPS in (line.component, line.carried_by)


def bom(crossing: Crossing, charged: float) -> list[BomLine]:
    if not charged:
        return []
    return [
        BomLine(RAMPS, "fill-sand", charged, "m3", transport_km=crossing.fill_km),
        work_on(RAMPS, "fill-placing", charged, "m3"),
    ]
