"""The rest of a bridge, sized for its deck: furniture, supports, foundations, ramps and site work.

The lines name products in trade units. All is a pure function of the spans and the crossing.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from lca.core.bom import BomLine, summed
from lca.core.messages import msg
from lca.structures.codes.loads import factors
from lca.structures.crossing import actions, drawing, furniture, ramps, ships, site_work
from lca.structures.crossing.bearings import size_bearing
from lca.structures.crossing.bodies import Task
from lca.structures.crossing.span import Span
from lca.structures.crossing.supports import Support, best_support
from lca.structures.design import Check, Shape, weight
from lca.study.brief import Brief
from lca.study.crossing import Crossing

UNEVEN = 1.5  # assumed: the bearing that takes most, over the mean


@dataclass(frozen=True)
class WholeBridge:
    """`supports` run from one bank to the other. `checks` has the worst of each kind.

    `on_deck` are the lines that go with the deck, and `on_site` those of the supports. `around`
    are those that other spans leave as they are: the ramps and the ship protection.
    """

    crossing: Crossing
    spans: tuple[Span, ...]
    supports: tuple[Support, ...]
    on_deck: tuple[BomLine, ...]
    on_site: tuple[BomLine, ...]
    around: tuple[BomLine, ...]
    checks: tuple[Check, ...]
    # The fill that the depth of this deck, or of a deeper one before it, adds to the ramps.
    ramp_m3: float

    @property
    def bom(self) -> tuple[BomLine, ...]:
        return self.on_deck + self.on_site + self.around

    @property
    def feasible(self) -> bool:
        return all(check.passes for check in self.checks)

    @cached_property
    def drawing(self) -> tuple[Shape, ...]:
        return drawing.elevation(self.spans, self.supports, self.crossing)


def whole_bridge(
    spans: Sequence[Span],
    crossing: Crossing,
    standing: Sequence[Support] = (),
    fill_m3: float = 0.0,
) -> WholeBridge:
    """Supports that are `standing`, one for each place, are added to. So is `fill_m3`."""
    longest = max(spans, key=lambda span: span.length)
    brief, host = longest.brief, longest.main.component if longest.main else None
    supports = tuple(
        _support(spans, place, crossing, standing[place] if standing else None)
        for place in range(len(spans) + 1)
    )
    checks = [check for support in supports for check in support.checks]
    on_deck = [
        BomLine(msg("Expansion joints"), furniture.joint(brief), len(supports) * brief.width, "m")
    ]
    for span in spans:
        lines, bearing_checks = _furniture(span, crossing)
        on_deck += lines
        checks += bearing_checks
    on_deck = [replace(line, carried_by=host) for line in on_deck] + site_work.erection(spans, host)
    on_site = [line for support in supports for line in support.bom]
    around: list[BomLine] = []
    if crossing.ship_protection:
        steel, dolphin_checks = ships.protection(crossing.ship_protection)
        around += steel
        checks += dolphin_checks
    for lines in (on_site, around):
        if piling := next((line for line in lines if line.material == "piling"), None):
            lines.append(site_work.piling_rig(piling.carried_by or ""))
            break
    depth = max(span.depth for span in spans)
    charged = ramps.fill(crossing, brief.width, depth) - ramps.fill(crossing, brief.width, 0)
    charged = max(charged, fill_m3)
    around += ramps.bom(crossing, charged)
    boms = summed(on_deck), summed(on_site), summed(around)
    return WholeBridge(crossing, tuple(spans), supports, *boms, tuple(_worst(checks)), charged)


def _edges(span: Span, crossing: Crossing) -> dict[str, str]:
    trusses = span.design.trusses_are_railing
    return furniture.edges(span.brief, crossing, trusses, span.has_concrete_deck)


def _on_each_end(span: Span, crossing: Crossing) -> float:
    """The permanent reaction."""
    kg_m = span.mass_kg / span.length + furniture.edges_kg_m(_edges(span, crossing).values())
    return weight(kg_m + span.extra_kg_m) * span.reach / 2


def _hold_down(span: Span, crossing: Crossing) -> float:
    permanent = _on_each_end(span, crossing)
    return actions.hold_down(span.brief, crossing.wind_pressure, span.reach, permanent)


def _support(
    spans: Sequence[Span], place: int, crossing: Crossing, standing: Support | None
) -> Support:
    resting = spans[max(0, place - 1) : place + 1]
    brief: Brief = min(resting, key=lambda span: span.length).brief
    depth, abutment = max(span.depth for span in spans), len(resting) == 1
    raised = abutment and crossing.soffit_level is not None
    joint = weight(furniture.mass_of(furniture.joint(brief)) * brief.width)
    task = Task(
        form=crossing.abutment if abutment else crossing.pier_form,
        use=brief.use,
        factors=factors(brief),
        width=brief.width,
        depth=max(span.depth for span in resting),
        clearance=crossing.headroom + depth - max(span.depth for span in resting),
        fill=(crossing.soffit_level or 0.0) + depth if raised else 0.0,
        permanent=joint + sum(_on_each_end(span, crossing) for span in resting),
        traffic=actions.traffic(brief, [span.reach for span in resting]),
        lengthwise=actions.lengthwise(brief, [span.length for span in resting]),
    )
    support = best_support(task, crossing, standing)
    pressure = crossing.wind_pressure
    wind = sum(actions.wind_across(pressure, brief.width, s.wind_depth, s.reach) for s in resting)
    return replace(support, wind=wind, hold_down=max(_hold_down(s, crossing) for s in resting))


def _furniture(span: Span, crossing: Crossing) -> tuple[list[BomLine], tuple[Check, ...]]:
    """What is along the edges can be unbolted with a demountable deck, unless it is concrete."""
    lines = [
        BomLine(
            name, product, 2 * span.length, "m", part=None if "concrete" in product else product
        )
        for name, product in _edges(span, crossing).items()
    ]
    traffic = actions.traffic(span.brief, [span.reach])
    reaction = factors(span.brief).ultimate(_on_each_end(span, crossing), traffic)
    bearing, checks = size_bearing(UNEVEN * reaction / span.bearings, span.movement_mm)
    lines.append(BomLine(msg("Bearings"), bearing, 2 * span.bearings, "piece"))
    if _hold_down(span, crossing):
        mass = 2 * span.bearings * furniture.HOLD_DOWN_KG
        lines.append(BomLine(msg("Hold-downs"), "steel-galvanised", mass, "kg", group="furniture"))
    return lines, checks


def _worst(checks: Iterable[Check]) -> Iterator[Check]:
    kinds: dict[tuple[str, str], list[Check]] = {}
    for check in checks:
        kinds.setdefault((check.member, check.check), []).append(check)
    return (max(alike, key=lambda check: check.unity) for alike in kinds.values())
