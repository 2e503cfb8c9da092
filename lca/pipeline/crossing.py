"""From an option's deck to its whole bridge, in each service life."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from lca.core.bom import BomLine, scaled, summed
from lca.core.findings import Finding, finding
from lca.core.messages import msg
from lca.core.modules import PRODUCTION
from lca.inventory.catalogue import Catalogue
from lca.inventory.trade_products import TradeProducts
from lca.lifecycle.items import Item, is_applied
from lca.lifecycle.lots import Keep, in_bridge
from lca.pipeline.decks import Deck, Sizer
from lca.pipeline.depth import Trial, best_depth, freed, price
from lca.structures import search
from lca.structures.common import depth_checks
from lca.structures.crossing import WholeBridge, furniture, whole_bridge
from lca.structures.crossing.site_work import CONCRETE_KG_M3, ERECTION, PILING_RIG, TAKING_DOWN
from lca.structures.crossing.span import Span, kg
from lca.structures.crossing.statements import bare_deck, made_twice
from lca.structures.crossing.supports import Support
from lca.structures.design import Design
from lca.study.crossing import Crossing
from lca.study.schema import Study

NEGLIGIBLE = 0.1  # assumed, as a share of the deck's weight
Lines = list[tuple[BomLine, Keep]]
Whole = tuple[Deck, WholeBridge | None]


class _Place(NamedTuple):
    """What one service life starts from: the supports that stay, and the user's furniture."""

    standing: Sequence[Support]
    extra_kg_m: float


class Site:
    """The crossing of a study, with the materials and products by which its lines are weighed.

    `extras` are the user's lines beside the deck, for each service life. Their furniture is a load.
    """

    def __init__(
        self, crossing: Crossing, study: Study, catalogue: Catalogue, extras: Sequence[Lines]
    ) -> None:
        self.crossing, self.study, self.catalogue = crossing, study, catalogue
        self.products = TradeProducts(study, catalogue)
        self.briefs = [brief for brief in study.briefs if brief]
        self.extras = [self._weighed(line for line, _ in lines) for lines in extras]

    def sized(self, sizer: Sizer, demountable: bool) -> list[Whole]:
        """A demountable deck keeps sizes that still pass. One of unknown depth stays bare."""
        lives: list[Whole] = []
        for life, brief in enumerate(self.briefs):
            place = self._place(life, lives[-1][1] if lives else None)
            loaded = furniture.loaded(brief, self.crossing, place.extra_kg_m)
            before = lives[-1][0] if lives and demountable else None
            deck = sizer.deck(loaded, before)
            if not deck.design.depth:
                lives.append((sizer.deck(brief, before), None))
            elif before and deck.design.sizes == before.design.sizes:
                lives.append(self._under(deck, place))
            else:
                lives.append(self._at_best_depth(deck, sizer, place))
        return lives

    def listed(self, boms: Sequence[Sequence[BomLine]], depth: float) -> list[WholeBridge]:
        """For a deck that is given as lines. Its weight is taken to be spread evenly."""
        bridges: list[WholeBridge] = []
        for life, (bom, brief) in enumerate(zip(boms, self.briefs, strict=True)):
            lines = self._weighed(bom)
            place, spans = self._place(life, bridges[-1] if bridges else None), {}
            for span in set(brief.lengths):
                share = tuple(scaled(line, span / brief.length) for line in lines)
                design = Design(share, (), depth=depth)
                spans[span] = Span(brief.one_span(span), design, place.extra_kg_m)
            bridge = self._bridge([spans[span] for span in brief.lengths], place.standing)
            limit = depth_checks(msg("Deck"), depth, brief)
            bridges.append(replace(bridge, checks=(*limit, *bridge.checks)))
        return bridges

    def completed(
        self, lives: list[Lines], bridges: Sequence[WholeBridge], keep: Keep
    ) -> list[Lines]:
        """With the lines of the crossing. `keep` is the deck's rule, which its furniture shares."""
        found = []
        for life, (lines, bridge) in enumerate(zip(lives, bridges, strict=True)):
            added: Lines = [(line, keep) for line in bridge.on_deck]
            added += [(line, "parts") for line in bridge.on_site]
            added += [(line, "place") for line in bridge.around]
            # A change brings its own plant, if there is work for it.
            anew: dict[str, object] = {
                ERECTION: life and self.briefs[life] != self.briefs[life - 1],
                PILING_RIG: life and _piles(bridge) != _piles(bridges[life - 1]),
            }
            added = [(line, "never" if anew.get(line.component) else rule) for line, rule in added]
            found.append([(self._with_removal(line), rule) for line, rule in lines + added])
        return found

    def not_carried(self, bridges: Sequence[WholeBridge]) -> list[Finding]:
        """Extra lines without a group may lie on the deck or beside it, so they are no load."""
        for extras, bridge in zip(self.extras, bridges, strict=True):
            lines = [line for line in extras if line.group == "superstructure" and kg(line)]
            mass = sum(map(kg, lines))
            if mass > NEGLIGIBLE * sum(span.mass_kg for span in bridge.spans):
                components = tuple(line.component for line in lines)
                return [finding("extras-not-carried", components=components, tonnes=mass / 1000)]
        return []

    def without_declared(self, lines: Lines) -> Lines:
        """Without the crane that takes the deck down, if the user's own data for it declares C1."""
        crane = [x for x, _ in lines if x.component == TAKING_DOWN and x.group == "site-work"]
        hosts = (x.material for x, _ in lines if crane and x.component == crane[0].carried_by)
        material = self.catalogue.find(next(hosts, ""))
        data = material.choices[0].data if material and material.choices else None
        dataset = self.catalogue.datasets.get(data.casefold()) if isinstance(data, str) else None
        if dataset and not dataset.built_in and any(row.module == "C1" for row in dataset.rows):
            return [pair for pair in lines if pair[0] not in crane]
        return lines

    def _with_removal(self, line: BomLine) -> BomLine:
        """The line with the diesel that it takes to break it out, mill it or cut it up."""
        material = self.catalogue.find(line.material)
        if not material or line.stays or material.spec.process:
            return line
        rates = self._removal_rates
        kind = next((word for word in rates if word in material.name), "")
        return replace(line, removal_l_kg=rates[kind])

    @cached_property
    def _removal_rates(self) -> dict[str, float]:
        """Litres per kg, by a word in the name of a material."""

        def litres(product: str, unit: str) -> float:
            (parts,) = self.products.expanded([BomLine("", product, 1, unit)])
            return 1000 * sum(part.quantity for part in parts if part.material == "diesel")

        digging = litres("fill-placing", "m3") / furniture.mass_of("fill-soil")
        return {
            "concrete": litres("demolition-concrete", "m3") / CONCRETE_KG_M3,
            **dict.fromkeys(("asphalt", "surfacing", "membrane"), litres("milling", "kg")),
            **dict.fromkeys(("soil", "sand", "gravel"), digging),
            "": litres("dismantling", "kg"),
        }

    def _place(self, life: int, before: WholeBridge | None) -> _Place:
        extra_kg = sum(kg(line) for line in self.extras[life] if line.group == "furniture")
        return _Place(self._standing(life, before), extra_kg / self.briefs[life].length)

    def _standing(self, life: int, before: WholeBridge | None) -> Sequence[Support]:
        """The supports stay unless the bridge moves or its spans change."""
        if not before or self.study.changes[life - 1].relocate_km:
            return ()
        same = self.briefs[life].lengths == self.briefs[life - 1].lengths
        return before.supports if same else ()

    def _at_best_depth(self, free: Deck, sizer: Sizer, place: _Place) -> Whole:
        whole = self._under(free, place)
        main = whole[1].spans[0].main
        priced = main and main.material in search.usual_prices()
        if self.crossing.soffit_level is None or not (priced and free.design.feasible):
            return whole

        def within(limit: float) -> Trial | None:
            deck = sizer.deck(free.brief.model_copy(update={"depth_limit": limit}))
            if not deck.design.feasible:
                return None
            return self._trial(*self._under(freed(deck, free), place))

        best = best_depth(self._trial(*whole), within)
        return best.deck, best.bridge

    def _trial(self, deck: Deck, bridge: WholeBridge) -> Trial:
        lines = self._weighed(replace(x, module=None) for x in (*deck.design.bom, *bridge.bom))
        cost = price(lines, self.study, self.catalogue) if bridge.feasible else inf
        return Trial(deck, bridge, cost)

    def _under(self, deck: Deck, place: _Place) -> tuple[Deck, WholeBridge]:
        designs, spans = {}, {}
        for span, design in deck.spans.items():
            parts = self.products.expanded(furniture.surfaced(design.bom, deck.brief))
            bom = tuple(part for some in parts for part in some)
            designs[span] = replace(design, bom=bom)
            weighed = replace(design, bom=self._weighed(bom))
            spans[span] = Span(deck.brief.one_span(span), weighed, place.extra_kg_m)
        bridge = self._bridge([spans[span] for span in deck.brief.lengths], place.standing)
        return replace(deck, spans=designs), bridge

    def _bridge(self, spans: Sequence[Span], standing: Sequence[Support]) -> WholeBridge:
        bridge = whole_bridge(spans, self.crossing, standing)
        return replace(
            bridge,
            on_deck=self._expanded(bridge.on_deck),
            on_site=self._expanded(bridge.on_site),
            around=self._expanded(bridge.around),
        )

    def _expanded(self, lines: Iterable[BomLine]) -> tuple[BomLine, ...]:
        return summed(part for parts in self.products.expanded(lines) for part in parts)

    def _weighed(self, lines: Iterable[BomLine]) -> tuple[BomLine, ...]:
        """What is in the bridge, by the names of the catalogue. Paint and work have no mass."""
        found = []
        for line in lines:
            material = self.catalogue.find(line.material)
            if material and line.module in (None, PRODUCTION):
                kg = line.mass_kg
                if is_applied(material):
                    kg = None
                elif kg is None and (each := self.catalogue.kg_per(material, line.unit)):
                    kg = each * line.quantity
                found.append(replace(line, material=material.name, mass_kg=kg))
        return tuple(found)


def _piles(bridge: WholeBridge) -> list[tuple[object, ...]]:
    return [(each.layout.pile, each.layout.count) for each in bridge.supports]


def bridge_findings(
    bridges: Sequence[WholeBridge], given: Sequence[BomLine], items: Iterable[Item], sized: bool
) -> list[Finding]:
    """`given` are the user's lines as they are written, and `items` all of the first bridge."""
    if not bridges:
        return []
    found = []
    if any(support.hold_down for bridge in bridges for support in bridge.supports):
        found.append(finding("held-down"))
    found += made_twice(given, bridges[0])
    found += [] if sized else bare_deck(given, bridges[0].spans[0].brief)
    solid = (item for item in items if in_bridge(item) and not is_applied(item.material))
    unknown = tuple(dict.fromkeys(item.line.component for item in solid if item.mass_kg is None))
    return found + [finding("weight-unknown", components=unknown)] * bool(unknown and not sized)
