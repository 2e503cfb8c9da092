"""Sizes each type for each size once, through the same steps as a study."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from lca.core.errors import InputError, fault
from lca.core.messages import msg
from lca.lifecycle.lots import in_bridge
from lca.pipeline.inputs import Inputs
from lca.pipeline.plan import Plan, plan_options
from lca.structures import registry
from lca.structures.crossing import ramps
from lca.study.brief import Brief
from lca.study.crossing import Crossing
from lca.study.options import Option
from lca.study.policy import StockSettings
from lca.study.schema import Study
from lca.study.validation import Locator, validate

NONE = -1
# The parts of a bridge that may each stay for other years.
PARTS = DECK, SUPPORTS, RAMPS = range(3)
SHARED_WITH_A_STUDY = ("libraries", "materials", "transport", "site", "timber", "crossing")


class Size(NamedTuple):
    """Without a crossing, one span stands for all. A blank `soil` is that of the settings."""

    use: str
    span: float
    width: float
    spans: int = 1
    soil: str = ""

    @property
    def area(self) -> float:
        return self.spans * self.span * self.width


@dataclass(frozen=True)
class Sized:
    """A design that passes. `life` is the years until the main structure of its deck is worn out.

    `parts` says of each component that is not the deck's whether it is of the SUPPORTS or the
    RAMPS. `load` is the kN of the deck on its supports, and `fill` the m3 in its ramps.
    """

    type: str
    size: Size
    plan: Plan
    life: float
    parts: Mapping[str, int]
    load: float
    depth: float
    fill: float


class Designs:
    """`sized` holds the designs that pass, in the order in which they were asked for."""

    def __init__(self, settings: StockSettings, inputs: Inputs) -> None:
        self.inputs = inputs
        self.types = registry.available(inputs.structures)
        study = {key: getattr(settings, key) for key in SHARED_WITH_A_STUDY} | {
            "period": settings.life,
            "methods": settings.method,
            # Each design puts its own in their place.
            "brief": Brief(use="footbridge", span=10, width=3),
            "options": Option(name="any", structure="any"),
        }
        self.study = validate(Study, study, Locator(msg("settings")))
        self.catalogue = inputs.catalogue(self.study)
        self.sized: list[Sized] = []
        self._on_soil: dict[str, Crossing] = {}
        self._numbers: dict[tuple[str, Size], int] = {}

    def study_of(self, kind: str, size: Size, name: str = "") -> Study:
        spans = (size.span,) * size.spans if size.spans > 1 else None
        brief = Brief(use=size.use, span=size.span, spans=spans, width=size.width)
        crossing = self._crossing(size.soil)
        if crossing and crossing.foundation == "timber-piles" and size.use != "footbridge":
            raise fault("crossing.foundation", "timber-piles-too-light")
        option = Option(name=name or kind, structure=kind)
        own = {"brief": brief, "options": (option,), "crossing": crossing}
        return self.study.model_copy(update=own)

    def _crossing(self, soil: str) -> Crossing | None:
        if not (self.study.crossing and soil):
            return self.study.crossing
        if soil not in self._on_soil:
            given = dict(self.study.crossing) | {"soil": soil}
            self._on_soil[soil] = validate(Crossing, given, Locator("crossing"))
        return self._on_soil[soil]

    def number(self, kind: str, size: Size) -> int:
        """The place of the design in `sized`, or NONE if this type cannot carry the bridge."""
        if (kind, size) not in self._numbers:
            sized = self._size(kind, size)
            self._numbers[kind, size] = len(self.sized) if sized else NONE
            self.sized += [sized] if sized else []
        return self._numbers[kind, size]

    def validated(self, size: Size) -> list[str]:
        """The types whose intended range holds this size."""
        return [
            name
            for name, kind in self.types.items()
            if size.use in kind.uses
            and kind.spans[0] <= size.span <= kind.spans[1]
            and kind.widths[0] <= size.width <= kind.widths[1]
        ]

    def _size(self, kind: str, size: Size) -> Sized | None:
        if size.use not in self.types[kind].uses:
            return None
        study = self.study_of(kind, size, str(len(self.sized)))
        try:
            (plan,) = plan_options(study, self.inputs, self.catalogue)
        except InputError:
            if kind in self.validated(size):  # then the fault is in the settings
                raise
            return None
        if not plan.feasible:
            return None
        added = {line.component for bridge in plan.bridges for line in bridge.bom}
        lives = [
            item.life
            for item in plan.builds[0].items
            if in_bridge(item)
            and not (item.line.carried_by or item.material.spec.coating)
            and item.line.component not in added
        ]
        return Sized(
            kind,
            size,
            replace(plan, items=(), designs=(), findings=(), bridges=()),
            min([*lives, study.period]),
            {
                line.component: RAMPS if ramps.holds(line) else SUPPORTS
                for bridge in plan.bridges
                for line in (*bridge.on_site, *bridge.around)
            },
            sum(each.task.permanent for bridge in plan.bridges for each in bridge.supports),
            plan.depth or 0.0,
            sum(bridge.ramp_m3 for bridge in plan.bridges),
        )
