"""A Warren pony truss of steel-reinforced recycled plastic, after Prochazkova 2012."""

from collections.abc import Iterator

import numpy as np

from lca.core.bom import BomLine
from lca.core.findings import finding
from lca.core.messages import msg
from lca.structures import comfort, common
from lca.structures.design import (
    MM,
    OPEN_RAILINGS,
    RAILING_HEIGHT,
    Design,
    Shape,
    Structure,
    rectangle,
)
from lca.structures.plastic_truss.search import (
    PLANKS_MM,
    STRUTS,
    PlasticTrussParameters,
    search,
)
from lca.structures.plastic_truss.truss import BOTTOM, ROW_DISTANCE, SCREWS_KG_M2, Truss
from lca.structures.words import compound
from lca.study.brief import Brief

PLASTIC = "recycled-plastic"
MOST_STRINGERS_DRAWN = 60
_CARRIERS = {"Cross beams": BOTTOM, "End beams": BOTTOM, "Stringers": "Cross beams"}


def size(brief: Brief, given: PlasticTrussParameters) -> Design:
    truss = search(brief, given)
    floor, warren = truss.frame.floor, truss.frame.warren
    smallest = [name for name, (beam, _) in truss.members.items() if beam == STRUTS[0]]
    return Design(
        bom=(*_quantities(truss), *common.cover(brief, "Planks")),
        checks=truss.checks,
        sizes={
            "form": "3d" if floor.grid.spatial else "plane",
            "panels": warren.panels,
            "truss_depth": warren.depth,
            "top_chord": truss.top.name,
            "bottom_chord": truss.bottom.name,
            "diagonal": truss.diagonal.name,
            "cross_beam": floor.cross_beam.name,
            "end_beam": floor.end_beam.name,
            "stringer": floor.stringer.name,
            "plank_mm": floor.plank_mm,
            "pin_mm": truss.pin_mm,
            "strap_mm": truss.strap_mm,
        },
        not_checked=(
            "The passing of force from a joint's strap to the bars of its chord, and splices",
            "Railing load on the top chord between nodes; sideways movement; sag of the planks",
            "Wind, lengthwise loads, temperature, fatigue and fire",
        ),
        left_out=("Tubes welded to the bars at the joints, and wind bracing",),
        findings=(finding("unproven-joints"),),
        minimum_sizes=(*smallest, *(["Planks"] if floor.plank_mm <= PLANKS_MM[0] else [])),
        drawing=(*_elevation(truss), *_section(truss)),
        depth=truss.depth,
        bearings_per_end=2,
        wind_depth=max(warren.depth, truss.depth + OPEN_RAILINGS),
        trusses_are_railing=warren.depth - truss.depth >= RAILING_HEIGHT,
    )


def _quantities(truss: Truss) -> Iterator[BomLine]:
    floor = truss.frame.floor
    for name, (beam, length) in (truss.members | floor.members).items():
        yield BomLine(
            name, PLASTIC, beam.plastic_kg_m * length, "kg", carried_by=_CARRIERS.get(name)
        )
        yield BomLine(
            compound(name, "bars"), "rebar", beam.steel_kg_m * length, "kg", carried_by=name
        )
    straps, pins = truss.hardware_kg
    screws = SCREWS_KG_M2 * floor.grid.brief.deck_area
    yield BomLine("Planks", PLASTIC, floor.planks_kg, "kg", carried_by="Stringers")
    yield BomLine("Straps", "steel-galvanised", straps, "kg", carried_by=BOTTOM)
    yield BomLine("Pins", "steel-fasteners", pins, "kg", carried_by=BOTTOM)
    yield BomLine("Screws and nuts", "steel-fasteners", screws, "kg", carried_by="Planks")


def _levels(truss: Truss) -> tuple[float, float]:
    """Of the centres of the bottom and the top chord."""
    bottom = -truss.frame.floor.depth - truss.bottom.height / 2
    return bottom, bottom + truss.frame.warren.depth


def _elevation(truss: Truss) -> Iterator[Shape]:
    floor, warren, (low, high) = truss.frame.floor, truss.frame.warren, _levels(truss)
    deck = floor.plank_mm * MM + floor.stringer.height
    top, bottom, cross = truss.top.height, truss.bottom.height, floor.cross_beam
    yield rectangle("elevation", 0, 0, warren.span, deck, PLASTIC)
    yield rectangle("elevation", 0, low + bottom / 2, warren.span, bottom, PLASTIC)
    yield rectangle("elevation", warren.panel / 2, high + top / 2, warren.lengths[0], top, PLASTIC)
    nodes = [(i * warren.panel / 2, high if i % 2 else low) for i in range(2 * warren.panels + 1)]
    yield Shape("elevation", tuple(nodes), PLASTIC)
    for x, _ in nodes[::2]:
        yield rectangle("elevation", x - cross.width / 2, -deck, cross.width, cross.height, PLASTIC)


def _section(truss: Truss) -> Iterator[Shape]:
    floor, grid, (low, high) = truss.frame.floor, truss.frame.floor.grid, _levels(truss)
    plank, stringer, width = floor.plank_mm * MM, floor.stringer, grid.brief.width

    def centred(x: float, top: float, across: float, height: float) -> Shape:
        return rectangle("section", x - across / 2, top, across, height, PLASTIC)

    yield centred(0, 0, width, plank)
    yield centred(0, -plank - stringer.height, grid.cross_length, floor.cross_beam.height)
    edge = (width - stringer.width) / 2
    for x in np.linspace(-edge, edge, min(grid.stringers, MOST_STRINGERS_DRAWN)).tolist():
        yield centred(x, -plank, stringer.width, stringer.height)
    for middle in (-grid.cross_span / 2, grid.cross_span / 2):
        yield centred(middle, high + truss.top.height / 2, truss.top.width, truss.top.height)
        for offset in (-ROW_DISTANCE / 2, ROW_DISTANCE / 2) if grid.spatial else (0,):
            chord = truss.bottom
            yield centred(middle + offset, low + chord.height / 2, chord.width, chord.height)
            yield Shape("section", ((middle + offset, low), (middle, high)), PLASTIC)


STRUCTURE = Structure(
    name="plastic-truss",
    label=msg("Recycled plastic truss"),
    summary="Warren pony truss of steel-reinforced recycled plastic, plane or 3D",
    uses=("footbridge",),
    spans=(6, 18),
    widths=(1.5, 3),
    parameters=PlasticTrussParameters,
    size=size,
    damping=comfort.PLASTIC,
)
