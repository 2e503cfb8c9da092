"""What a design must say of itself once it is part of a whole bridge."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lca.core.findings import Finding, finding
from lca.core.messages import msg, named
from lca.structures.crossing import WholeBridge, ramps
from lca.structures.design import Design
from lca.study.brief import Brief
from lca.study.crossing import Crossing

# What a type leaves out and the crossing adds. What such a remark names besides is in LEFT_OUT.
ADDED = re.compile(
    r"railing|barrier|kerb|edge beam|expansion joint|\bbearings\b|abutment|end pier|erection"
    r"|membrane|falsework",
    re.IGNORECASE,
)
NO_RAMPS = msg("without a soffit_level there are no ramps")
LEFT_OUT = msg("Formwork, drainage, lighting, sheet piling, slope paving and the road on the ramps")
NOT_CHECKED = msg(
    "Of the supports: the concrete sections, bending of piles, settlement, group effects, "
    "wind across, collision, scour and the stability of slopes"
)
SOILS: dict[str, str] = {
    "soft": msg("Soft"),
    "deep-soft": msg("Soft to a great depth"),
    "clay": msg("Clay"),
    "sand": msg("Sand"),
}


def with_crossing(design: Design, bridge: WholeBridge) -> Design:
    return replace(
        design,
        checks=design.checks + bridge.checks,
        not_checked=(*design.not_checked, NOT_CHECKED),
        left_out=(*(text for text in design.left_out if not ADDED.search(text)), LEFT_OUT),
    )


def site_findings(crossing: Crossing, briefs: Sequence[Brief]) -> list[Finding]:
    """Those that hold for every option."""
    name, brief = crossing.soil.name, briefs[0]
    name = named(name, SOILS[name]) if name and name in SOILS else name
    found = [finding("soil-assumed", name) if name else finding("soil-simplified")]
    if crossing.abutment == "wall":
        found.append(finding("walls-lean"))
    if crossing.pier and all(len(each.lengths) == 1 for each in briefs):
        found.append(finding("idle-pier"))
    if crossing.soffit_level:
        found.append(finding("ramps-by-depth", volume=ramps.fill(crossing, brief.width, 0)))
    return found + [
        finding("idle-in-crossing", key, why=why) for key, why in _idle(crossing, brief)
    ]


def _idle(crossing: Crossing, brief: Brief) -> Iterator[tuple[str, str]]:
    """The keys that the user has changed but that nothing reads, each with the reason."""
    changed = crossing.model_dump(exclude_defaults=True)
    cases = (
        (("fill_km", "ramp_gradient"), crossing.soffit_level is None, NO_RAMPS),
        (("barrier",), brief.use != "road", msg("only a road has vehicle barriers")),
    )
    yield from ((key, why) for keys, idle, why in cases for key in keys if idle and key in changed)
    ships = changed.get("ship_protection", {})
    if "energy" in ships and "dolphins" not in ships:
        yield "energy", msg("only dolphins are sized for it")
    if crossing.soil.layers[-1].thickness:
        yield "thickness", msg("the last layer is taken to go on")
