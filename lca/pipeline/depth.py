"""With ramps, the search for the depth of deck that gives the best whole bridge."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from math import inf

from lca.core.bom import BomLine
from lca.core.findings import finding
from lca.inventory.catalogue import Catalogue
from lca.lifecycle.profiles import asked_km
from lca.pipeline.decks import Deck
from lca.structures import search
from lca.structures.common import DEPTH_LIMIT
from lca.structures.crossing import WholeBridge
from lca.study.schema import Study

# The ratios between the best depth so far and the next that are tried, from coarse to fine.
STEPS = (0.8, 0.9, 0.95, 0.975)


@dataclass(frozen=True)
class Trial:
    deck: Deck
    bridge: WholeBridge
    price: float

    @property
    def depth(self) -> float:
        return self.deck.design.depth or 0.0


def best_depth(free: Trial, within: Callable[[float], Trial | None]) -> Trial:
    """Step to either side for as long as that pays, and then take a smaller step.

    `within` gives the bridge under a depth limit, or None if no deck passes.
    """
    best = free
    # Between these limits, sizing would give a deck that is known, or none.
    known = [(free.depth, inf)]
    for step in STEPS:
        start = None
        while start is not best:
            start = best
            for limit in (round(start.depth * step, 3), round(start.depth / step, 3)):
                if best is start and not any(low <= limit <= high for low, high in known):
                    trial = within(limit)
                    known.append((trial.depth if trial else 0.0, limit))
                    best = trial if trial and trial.price < best.price else best
    return best


def price(lines: Iterable[BomLine], study: Study, catalogue: Catalogue) -> float:
    """At the prices of the sizing, with the study's haul and what is replaced in its period.

    The lines are of materials, with their mass.
    """
    prices, total = search.usual_prices(), 0.0
    by_vehicle = prices.get(catalogue.get(study.transport.vehicle).name, prices["truck"])
    for line in (line for line in lines if line.material in prices):
        material, once, times = catalogue.get(line.material), search.price([line]), 1.0
        if line.mass_kg:
            usual = material.spec.transport_km or 0
            asked = asked_km(line.transport_km, material, study)
            haul = (usual if asked is None else asked) * by_vehicle - usual * prices["truck"]
            once += haul * line.mass_kg / 1000
            times = max(1, study.period / (line.life or material.spec.life or inf))
        total += once * times
    return total


def freed(deck: Deck, free: Deck) -> Deck:
    """A deck that was sized under a limit of our own, held to the brief's limit in its place."""
    limit = free.brief.depth_limit
    note = finding("made-shallower", depth=deck.design.depth, free=free.design.depth)
    spans = {
        span: replace(
            design,
            checks=tuple(
                replace(check, resistance=limit) if limit and check.check == DEPTH_LIMIT else check
                for check in design.checks
                if limit or check.check != DEPTH_LIMIT
            ),
            findings=(*design.findings, note),
        )
        for span, design in deck.spans.items()
    }
    return replace(free, spans=spans)
