"""From a study's options to their designs, items and lots. No method comes into this."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Literal

from lca.core.bom import BomLine
from lca.core.errors import InputError, Problems, at, suggest
from lca.core.findings import Finding, finding, texts
from lca.core.messages import msg
from lca.core.units import parse_unit
from lca.inventory.catalogue import Catalogue, UnknownMaterialError
from lca.inventory.trade_products import TradeProducts
from lca.lifecycle.densities import density_findings
from lca.lifecycle.items import Item, life_findings, settle
from lca.lifecycle.lots import Keep, follow
from lca.lifecycle.parts import Parts
from lca.pipeline.crossing import Lines, Site, Whole
from lca.pipeline.crossing_findings import bridge_findings
from lca.pipeline.decks import Sizer
from lca.pipeline.inputs import Inputs
from lca.structures import registry
from lca.structures.crossing import WholeBridge
from lca.structures.crossing.statements import with_crossing
from lca.structures.design import Check, Design, Structure
from lca.study.brief import Brief
from lca.study.options import Extra, Line, Option
from lca.study.schema import Study
from lca.study.validation import Key

Scope = Literal["superstructure", "whole-bridge", "list"]


@dataclass(frozen=True)
class Build:
    """The bridge during one service life. A BOM option has no design."""

    design: Design | None
    items: tuple[Item, ...]
    bridge: WholeBridge | None = None
    # The construction depth, where it is known.
    depth: float | None = None

    @property
    def checks(self) -> tuple[Check, ...]:
        """Those of a design include those of its supports."""
        checked = self.design or self.bridge
        return checked.checks if checked else ()


@dataclass(frozen=True)
class Plan(Parts):
    """An option with its design for each service life. One from a BOM has none."""

    structure: str | None
    demountable: bool
    designs: tuple[Design, ...]
    # Without a brief, nothing says what part of a bridge the lines are: it is a list.
    scope: Scope = "superstructure"
    # Of a whole bridge: all that it has besides its deck, for each service life.
    bridges: tuple[WholeBridge, ...] = ()
    given_depth: float | None = None

    @property
    def builds(self) -> list[Build]:
        return [
            Build(design, items, bridge, design.depth if design else self.given_depth)
            for design, items, bridge in zip_longest(self.designs, self.items, self.bridges)
        ]

    @property
    def depth(self) -> float | None:
        """The construction depth as first built, where it is known."""
        return self.builds[0].depth

    @property
    def feasible(self) -> bool:
        return all(d.feasible for d in self.designs) and all(b.feasible for b in self.bridges)


def plan_options(study: Study, inputs: Inputs, catalogue: Catalogue) -> tuple[Plan, ...]:
    """Size every option and follow its parts; report the faults of all options at once."""
    problems = Problems()
    unknown: dict[str, list[str]] = {}
    plans = []
    for index in range(len(study.options)):
        try:
            plans.append(_plan(index, study, inputs, catalogue))
        except InputError as error:
            problems.absorb(error)
            unknown |= getattr(error, "unknown", {})
    try:
        problems.raise_any()
    except InputError as error:
        raise (
            UnknownMaterialError(*error.problems, unknown=unknown) if unknown else error
        ) from None
    if any(plan.bridges for plan in plans):
        apart = finding("no-supports-not-ranked")
    else:
        apart = finding("no-supports")
    return tuple(
        replace(plan, findings=(*plan.findings, apart))
        if study.crossing and not plan.bridges
        else plan
        for plan in plans
    )


def _plan(index: int, study: Study, inputs: Inputs, catalogue: Catalogue) -> Plan:
    option, place = study.options[index], study.locate("options", index)
    structure = _structure(index, study, inputs)
    bolted = bool(structure and structure.demountable)
    demountable = bolted if option.demountable is None else option.demountable
    # A BOM does not say what is bolted, nor does a welded type that the user calls demountable.
    keep: Keep = ("parts" if bolted else "always") if demountable else "never"
    own = [
        _extras(option.extra, brief, keep, inputs, study, ("options", index, "extra"))
        for brief in study.briefs
    ]
    shared = [_extras(study.extra, b, "parts", inputs, study, ("extra",)) for b in study.briefs]
    # The extra lines of an option from a BOM are part of its deck.
    beside = _joined(own, shared) if structure else shared
    site = Site(study.crossing, study, catalogue, beside) if study.crossing else None
    sized = _decks(structure, demountable, index, study, site) if structure else []
    designs = [with_crossing(d.design, whole) if whole else d.design for d, whole in sized]
    bridges = [whole for _, whole in sized if whole]
    boms: list[Sequence[BomLine]] = [deck.lines for deck, _ in sized]
    boms = boms or inputs.boms(option, study, place)
    repeated = len(boms) < len(study.briefs)
    boms = boms * len(study.briefs) if repeated else boms
    own = _joined([[(line, keep) for line in bom] for bom in boms], own)
    written = [line for line in _all(own + shared) if line.place]
    products = site.products if site else TradeProducts(study, catalogue)
    own, shared = ([_expanded(lines, products) for lines in each] for each in (own, shared))
    if site and option.depth:
        bridges = site.listed([[line for line, _ in lines] for lines in own], option.depth)
    lives = _joined(own, shared)
    if site and bridges:
        lives = site.completed(lives, bridges, keep)
    names = sorted({line.material for line in _all(lives)})
    ignored = {name: how for name in names if (how := catalogue.leaves_out(name))}
    lives = [[pair for pair in lines if pair[0].material not in ignored] for lines in lives]
    lives = _substituted(lives, index, study, catalogue)
    if site and bridges:
        lives = [site.without_declared(lines) for lines in lives]
    _check_components(option, lives, index, study)
    items = [
        settle([line for line, _ in lines], option, study, catalogue, place) for lines in lives
    ]
    keeps = [[rule for _, rule in lines] for lines in lives]
    lots = follow([list(zip(*pair, strict=True)) for pair in zip(items, keeps, strict=True)], study)
    found = _design_findings(designs, bridges)
    if site and bridges:
        found += bridge_findings(site, bridges, written, items[0], bool(designs))
    found += [each for life in items for each in life_findings(life)]
    found += [each for life in items for each in density_findings(life, catalogue)]
    for source in (*option.bom, *option.extra, *study.extra):
        if not isinstance(source, Line):
            found += inputs.gaps(source, study)
    if repeated:
        resized = any(change.span or change.spans or change.width for change in study.changes)
        found += [finding("one-bom")] + [finding("one-bom-resized")] * resized
    for how, code in (("ignore", "left-out-by-mapping"), ("no-impact", "no-impact")):
        if materials := tuple(name for name in ignored if ignored[name] == how):
            found.append(finding(code, materials=materials))
    name = structure.name if structure else None
    parts = (option.name, place, tuple(items), lots, tuple(found))
    scope: Scope = "whole-bridge" if bridges else "superstructure" if study.brief else "list"
    return Plan(*parts, name, demountable, tuple(designs), scope, tuple(bridges), option.depth)


def _structure(index: int, study: Study, inputs: Inputs) -> Structure | None:
    name = study.options[index].structure
    try:
        return registry.find(name, inputs.structures) if name else None
    except InputError as error:
        raise InputError(at(study.locate("options", index, "structure"), error.message)) from None


def _design_findings(designs: Sequence[Design], bridges: Sequence[WholeBridge]) -> list[Finding]:
    found = [each for design in designs for each in design.findings]
    said = texts(found)
    found += [finding("remark", text) for d in designs for text in d.warnings if text not in said]
    checks = (check for checked in designs or bridges for check in checked.checks)
    check = max(checks, key=lambda c: c.unity, default=None)
    if check and not check.passes:
        about = {"check": check.check, "member": check.member, "unity": check.unity}
        found.append(finding("fails-check", **about))
    return found


def _decks(
    structure: Structure, demountable: bool, index: int, study: Study, site: Site | None
) -> list[Whole]:
    locate = study.locate.within("options", index, "parameters")
    sizer = Sizer(structure, study.options[index].parameters, locate)
    if site:
        return site.sized(sizer, demountable)
    lives: list[Whole] = []
    for brief in filter(None, study.briefs):
        lives.append((sizer.deck(brief, lives[-1][0] if lives and demountable else None), None))
    return lives


def _extras(
    extra: Extra,
    brief: Brief | None,
    keep: Keep,
    inputs: Inputs,
    study: Study,
    keys: tuple[Key, ...],
) -> Lines:
    lines: list[BomLine] = []
    for index, entry in enumerate(extra):
        if isinstance(entry, Line):
            unit, factor = parse_unit(entry.unit)
            stated = {"bridge": 1.0, "deck_area": study.deck_area}
            scale = stated.get(entry.per) or getattr(brief, entry.per.replace("span", "length"))
            given = entry.model_dump(exclude={"per"})
            given |= {"quantity": entry.quantity * factor * scale, "unit": unit}
            lines.append(BomLine(**given, place=study.locate(*keys, index)))
        else:
            lines += inputs.lines(entry, study)
    return [(line, keep) for line in lines]


def _expanded(lines: Lines, products: TradeProducts) -> Lines:
    """A line that names a product in trade units gives way to the lines of its materials."""
    parts = products.expanded(line for line, _ in lines)
    return [(part, keep) for some, (_, keep) in zip(parts, lines, strict=True) for part in some]


def _substituted(lives: list[Lines], index: int, study: Study, catalogue: Catalogue) -> list[Lines]:
    """Lines with the option's substitutes in place, all of whose materials are known."""
    option = study.options[index]
    problems = Problems()
    unknown: dict[str, list[str]] = {}

    def known(name: str, place: str) -> str:
        try:
            return catalogue.get(name).name
        except UnknownMaterialError as error:
            problems.absorb(error, place)
            unknown.update(error.unknown)
            return name

    used: dict[str, str] = {}
    for line in _all(lives):
        if line.material not in used:
            used[line.material] = known(line.material, line.place or study.locate("options", index))
    swaps: dict[str, str] = {}
    for old, new in option.substitute.items():
        place = study.locate("options", index, "substitute", old)
        name, other = known(old, place), known(new, place)
        if catalogue.find(old) and catalogue.find(new):
            swaps[name] = catalogue.substitute(name, other)
        if name not in used.values():
            problems.add(
                place, "no-such-material-in-option", name=old, remedy=suggest(old, used.values())
            )
    try:
        problems.raise_any()
    except InputError as error:
        raise UnknownMaterialError(*error.problems, unknown=unknown) from None
    return [[(_swapped(line, used, swaps), keep) for line, keep in lines] for lines in lives]


def _swapped(line: BomLine, used: Mapping[str, str], swaps: Mapping[str, str]) -> BomLine:
    new = swaps.get(used[line.material])
    return replace(line, material=new) if new else line


def _check_components(option: Option, lives: list[Lines], index: int, study: Study) -> None:
    components = dict.fromkeys(line.component for line in _all(lives))
    problems = Problems()
    for block, names in (("lives", option.lives), ("details", option.details)):
        for name in names:
            if name not in components:
                problems.add(
                    study.locate("options", index, block, name),
                    "unknown-component",
                    name=name,
                    remedy=suggest(name, components, msg("`lca explain` lists its components.")),
                )
    problems.raise_any()


def _joined(first: Sequence[Lines], second: Sequence[Lines]) -> list[Lines]:
    return [some + more for some, more in zip(first, second, strict=True)]


def _all(lives: list[Lines]) -> Iterable[BomLine]:
    return (line for lines in lives for line, _ in lines)
