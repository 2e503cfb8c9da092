"""Railings, barriers, kerbs, joints and surfacing. They are products in trade units."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from lca.core.bom import BomLine
from lca.core.messages import joined, msg
from lca.inventory.trade_products import product_mass, product_name
from lca.structures import common
from lca.structures.design import MM, weight
from lca.study.brief import Brief
from lca.study.crossing import Crossing

TOP_LAYER = 40 * MM  # assumed
# So much asphalt on a road stands for the furniture too, as a load on the deck (Milev 2022, 3.2).
ASPHALT_WITH_FURNITURE = 150 * MM
HOLD_DOWN_KG = 10.0  # assumed, for each bearing
mass_of = cache(product_mass)


def edges(brief: Brief, crossing: Crossing, trusses: bool, concrete: bool) -> dict[str, str]:
    """The components along each edge, with their products."""
    found: dict[str, str] = {}
    if crossing.railing != "none":
        infill = "railing-infill" + f"-{crossing.railing}" * (crossing.railing != "steel")
        found[msg("Railings")] = infill if trusses else f"railing-{crossing.railing}"
    if brief.use == "road":
        found[msg("Kerbs")] = "kerb-concrete" if concrete else "kerb-steel"
        if crossing.barrier != "none":
            found[msg("Vehicle barriers")] = f"barrier-{crossing.barrier}"
    return found


def edges_kg_m(products: Iterable[str]) -> float:
    """Per m of bridge."""
    return 2 * sum(map(mass_of, products))


def joint(brief: Brief) -> str:
    return "joint-steel" if brief.use == "road" else "joint-cover-plate"


def loaded(brief: Brief, crossing: Crossing, extra_kg_m: float = 0.0) -> Brief:
    """The brief that a deck is sized for: the same for every type, so with a whole railing.

    `extra_kg_m` is the user's own furniture.
    """
    products = edges(brief, crossing, trusses=False, concrete=True)
    asphalt = common.surfacing_thickness(brief) if brief.surfacing_type == "asphalt" else 0.0
    if brief.use == "road" and asphalt >= ASPHALT_WITH_FURNITURE - 1e-9:
        # It was never meant to stand for a barrier of concrete.
        products = {key: name for key, name in products.items() if name == "barrier-concrete"}
    load = weight(edges_kg_m(products.values()) + extra_kg_m) / brief.width
    return common.furnished(brief, load) if load else brief


def surfaced(bom: tuple[BomLine, ...], brief: Brief) -> tuple[BomLine, ...]:
    """With the surfacing as furniture, and asphalt in layers that each have their life."""
    sealed = any(line.material == "bitumen-membrane" for line in bom)
    lines = []
    for line in bom:
        if line.component == "Surfacing" and line.material == "asphalt" and line.unit == "kg":
            lines += _layers(line, common.surfacing_thickness(brief) or TOP_LAYER, sealed)
        elif line.component in ("Surfacing", "Waterproofing"):
            lines.append(replace(line, group="furniture"))
        else:
            lines.append(replace(line, stays=True) if line.group == "foundation" else line)
    return tuple(lines)


def _layers(line: BomLine, thickness: float, sealed: bool) -> list[BomLine]:
    top = min(thickness, TOP_LAYER)
    area = line.quantity / mass_of(product_name("asphalt-top", thickness=thickness / MM))
    lower = joined((msg("Surfacing"), msg("lower layers")), ", ")
    layers = [
        (not sealed, msg("Waterproofing"), "membrane"),
        (thickness > top, lower, product_name("asphalt-lower", thickness=(thickness - top) / MM)),
        (True, line.component, product_name("asphalt-top", thickness=top / MM)),
    ]
    lines, host = [], line.carried_by
    for needed, name, product in layers:
        if needed:
            lines.append(BomLine(name, product, area, "m2", carried_by=host, group="furniture"))
            host = name
    return lines
