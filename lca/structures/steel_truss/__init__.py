"""A welded half-through footbridge: two tubular Warren trusses, cross girders and a deck."""

from lca.core.messages import msg
from lca.structures import catalogue, comfort
from lca.structures.candidates import plain
from lca.structures.common import cover
from lca.structures.design import OPEN_RAILINGS, RAILING_HEIGHT, Design, Structure, Variant
from lca.structures.floor.ribbed import PLATES_MM, RIBS_MM
from lca.structures.search import billed
from lca.structures.steel_truss import quantities
from lca.structures.steel_truss.search import TrussParameters, lightest_bridge
from lca.study.brief import Brief

NOT_CHECKED = (
    "Wind, temperature, railing loads and lateral vibration",
    "Fatigue",
    "Secondary moments at the welded joints, also from the rotation of a loaded cross girder",
    "Support nodes, and the connection of cross girder to chord (taken as rigid in the U-frames)",
)
OF_STEEL = "Local deflection of the deck plate"
OF_PLANKS = "The bracing, and the fixings of stringers and planks"


def size(brief: Brief, given: TrussParameters) -> Design:
    bridge = lightest_bridge(brief, given)
    floor, deck = bridge.floor, bridge.floor.deck
    sizes: dict[str, float | int | str] = {
        "panels": deck.panels,
        "depth": bridge.truss.depth,
        "chord": bridge.chord.name,
        "brace": bridge.brace.name,
        **floor.sizes,
    }
    smallest = {
        "Chords": bridge.chord == catalogue.tubes()[0],
        "Braces": bridge.brace == catalogue.tubes()[0],
        "Cross girders": floor.girder == catalogue.beams()[0],
        "Deck": sizes.get("plate_mm") == PLATES_MM[0],
        "Deck ribs": sizes.get("rib_mm") == RIBS_MM[0],
    }
    misfits = (check for check in plain(bridge.joint_limits()) if not check.passes)
    return Design(
        bom=billed(quantities.bom(bridge)) + cover(brief, "Deck"),
        checks=plain((*misfits, *bridge.checks(), *deck.checks())),
        sizes=sizes,
        not_checked=(*NOT_CHECKED, OF_STEEL if given.deck == "steel" else OF_PLANKS),
        minimum_sizes=tuple(member for member, is_smallest in smallest.items() if is_smallest),
        drawing=quantities.drawing(bridge),
        depth=floor.depth,
        bearings_per_end=2,
        wind_depth=max(bridge.truss.depth, floor.depth + OPEN_RAILINGS),
        trusses_are_railing=bridge.truss.depth - floor.depth >= RAILING_HEIGHT,
    )


STRUCTURE = Structure(
    name="steel-truss",
    label=msg("Steel truss"),
    summary="Two welded Warren trusses of steel tubes, with a steel deck or planks",
    uses=("footbridge",),
    spans=(5.0, 50.0),
    widths=(1.5, 8.0),
    parameters=TrussParameters,
    size=size,
    variants=(
        Variant(msg("Steel truss")),
        Variant(msg("Steel truss, azobé planks"), {"deck": "azobe"}),
    ),
    damping=comfort.METAL,
)
