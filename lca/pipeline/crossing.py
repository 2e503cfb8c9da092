"""From an option's deck to its whole bridge, in each service life."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from lca.core.bom import BomLine, scaled, summed
from lca.core.messages import msg
from lca.core.modules import PRODUCTION
from lca.inventory.catalogue import Catalogue
from lca.inventory.trade_products import TradeProducts
from lca.lifecycle.items import is_applied
from lca.lifecycle.lots import Keep
from lca.pipeline.decks import Deck, Sizer
from lca.pipeline.depth import Trial, best_depth, freed, price
from lca.structures import search
from lca.structures.common import depth_checks
from lca.structures.crossing import WholeBridge, furniture, whole_bridge
from lca.structures.crossing.site_work import CONCRETE_KG_M3, ERECTION, PILING_RIG, TAKING_DOWN
from lca.structures.crossing.span import Span, kg
from lca.structures.crossing.supports import Support
from lca.structures.design import Design
from lca.study.crossing import Crossing
from lca.study.schema import Study

Lines = list[tuple[BomLine, Keep]]
Whole = tuple[Deck, WholeBridge | None]


class _Place(NamedTuple):
    """What one service life starts from: the supports and fill that stay, and own furniture."""

    standing: Sequence[Support]
    fill_m3: float
    extra_kg: float


class Site:
    """The crossing of a study, with the materials and products by which its lines are weighed.

    `extras` are the user's lines beside the deck, for each service life.
    """

    def __init__(
        self, crossing: Crossing, study: Study, catalogue: Catalogue, extras: Sequence[Lines]
    ) -> None:
        self.crossing, self.study, self.catalogue = crossing, study, catalogue
        self.products = TradeProducts(study, catalogue)
        self.briefs = [brief for brief in study.briefs if brief]
        self._extras = extras

    def sized(self, sizer: Sizer, demountable: bool) -> list[Whole]:
        """A demountable deck keeps sizes that still pass. One of unknown depth stays bare."""
        lives: list[Whole] = []
        for life, brief in enumerate(self.briefs):
            place = self._place(life, lives[-1][1] if lives else None)
            loaded = furniture.loaded(brief, self.crossing, place.extra_kg / brief.length)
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
                spans[span] = Span(brief.one_span(span), design, place.extra_kg / brief.length)
            bridge = self._bridge([spans[span] for span in brief.lengths], place)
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
            anew: set[str] = set()
            if life and self.briefs[life] != self.briefs[life - 1]:
                anew.add(ERECTION)
            if life and _piles(bridge) != _piles(bridges[life - 1]):
                anew.add(PILING_RIG)
            added = [(line, "never" if line.component in anew else rule) for line, rule in added]
            found.append([(self._with_removal(line), rule) for line, rule in lines + added])
        return found

    def extra_lines(self, life: int, carried: bool) -> tuple[BomLine, ...]:
        """As materials. A product is furniture wherever it lies, so the line itself must say so."""
        lines = (x for x, _ in self._extras[life] if (x.group == "furniture") == carried)
        return self._weighed(self._expanded(lines))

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
        """Unless the bridge moves, its fill stays, and under the same spans its supports."""
        extra_kg = sum(map(kg, self.extra_lines(life, carried=True)))
        if not before or self.study.changes[life - 1].relocate_km:
            return _Place((), 0.0, extra_kg)
        same = self.briefs[life].lengths == self.briefs[life - 1].lengths
        return _Place(before.supports if same else (), before.ramp_m3, extra_kg)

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
        length = sum(span + deck.spans[span].side_span for span in deck.brief.lengths)
        for span, design in deck.spans.items():
            parts = self.products.expanded(furniture.surfaced(design.bom, deck.brief))
            bom = tuple(part for some in parts for part in some)
            designs[span] = replace(design, bom=bom)
            weighed = replace(design, bom=self._weighed(bom))
            spans[span] = Span(deck.brief.one_span(span), weighed, place.extra_kg / length)
        bridge = self._bridge([spans[span] for span in deck.brief.lengths], place)
        return replace(deck, spans=designs), bridge

    def _bridge(self, spans: Sequence[Span], place: _Place) -> WholeBridge:
        bridge = whole_bridge(spans, self.crossing, place.standing, place.fill_m3)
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
