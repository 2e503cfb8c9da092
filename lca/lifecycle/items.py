"""BOM lines with their material, mass and life settled."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf

from lca.core.bom import BomLine
from lca.core.errors import InputError, Problems, suggest
from lca.core.findings import Finding, finding
from lca.core.messages import joined, msg
from lca.inventory.catalogue import Catalogue
from lca.inventory.materials import Material
from lca.lifecycle.rise import DetailLife, detail_life, revised
from lca.study.options import Option
from lca.study.schema import Study

LASTS_THE_PERIOD = 999  # the Dutch database's code for it
SHORTEST_LIFE = 0.1  # years, as in a study


@dataclass(frozen=True, slots=True)
class Item:
    """`life` is the line's own (for a coating, its interval); `host_life` that of its carriers."""

    line: BomLine
    material: Material
    kg_per_unit: float | None
    life: float
    life_basis: str
    details: tuple[DetailLife, ...] = ()
    host_life: float = inf

    @property
    def mass_kg(self) -> float | None:
        return None if self.kg_per_unit is None else self.kg_per_unit * self.line.quantity

    @property
    def lasts(self) -> float:
        """Years until it is renewed, by itself or with what carries it."""
        return min(self.life, self.host_life)

    @property
    def host(self) -> str | None:
        """Paint and work that name no carrier go with the rest of their own component."""
        return self.line.carried_by or (self.line.component if is_applied(self.material) else None)


class Carriers:
    """What carries what in one BOM. `solid` has the lines that set the life of each component."""

    def __init__(self, items: Sequence[Item]) -> None:
        self.solid: dict[str, list[Item]] = {item.line.component: [] for item in items}
        self._on: dict[str, set[str]] = defaultdict(set)
        for item in items:
            if not is_applied(item.material):
                self.solid[item.line.component].append(item)
            if item.line.carried_by:
                self._on[item.line.component].add(item.line.carried_by)

    def under(self, host: str | None) -> list[tuple[Item, ...]]:
        """The lines of a component and of all that carries it, in layers from the ground up."""
        layers, seen = [], set()
        names = [host] if host else []
        while names:
            seen.update(names)
            layers.append(tuple(item for name in names for item in self.solid.get(name, ())))
            names = sorted({below for name in names for below in self._on[name]} - seen)
        return [layer for layer in reversed(layers) if layer]

    def sets_life(self, item: Item) -> bool:
        """Whether the life of its component means this line, and not just its paint."""
        return not is_applied(item.material) or not self.solid[item.line.component]


def settle(
    lines: Sequence[BomLine], option: Option, study: Study, catalogue: Catalogue, place: str
) -> tuple[Item, ...]:
    """The items of one BOM of an option, whose `place` stands in for a line that has none."""
    problems = Problems()
    timber_components = {
        line.component for line in lines if catalogue.get(line.material).spec.species
    }
    solid = {line.component for line in lines if not is_applied(catalogue.get(line.material))}
    items = []
    for line in lines:
        material = catalogue.get(line.material)
        # What the option says of a component is not about the paint or the work on it.
        meant = not (is_applied(material) and line.component in solid)
        takes_details = bool(material.spec.species) or (
            meant and line.component not in timber_components
        )
        try:
            details = _details(line, material, option, study, takes_details)
        except InputError as error:
            problems.absorb(error, place)
            continue
        stated = option.lives.get(line.component) if meant else None
        life, basis = _life(line, material, option, stated, details, study.period)
        kg_per_unit = catalogue.kg_per(material, line.unit)
        if line.mass_kg is not None and line.quantity and not material.spec.process:
            # Rounded, so that lines of one density share their impacts per unit.
            kg_per_unit = float(f"{line.mass_kg / line.quantity:.12g}")
        items.append(Item(line, material, kg_per_unit, life, basis, details))
    problems.raise_any()
    components = dict.fromkeys(line.component for line in lines)
    for line in lines:
        if (host := line.carried_by) and host not in components:
            remedy = suggest(host, components, msg("Name a component of the same option."))
            about = {"component": line.component, "host": host, "remedy": remedy}
            problems.add(line.place or place, "unknown-carrier", **about)
    problems.raise_any()
    return with_hosts(items)


def _details(
    line: BomLine, material: Material, option: Option, study: Study, takes_details: bool
) -> tuple[DetailLife, ...]:
    specs = option.details.get(line.component, ()) if takes_details else ()
    if not (specs or line.details):
        return ()
    timber = study.timber
    if option.timber:
        given = option.timber.model_dump(exclude_unset=True)
        # An option's species must not lose to a dose that the study gives for all.
        timber = timber.model_copy(
            update=({"resistance_dose": None} if "species" in given else {}) | given
        )
    return tuple(
        detail_life(line.component, detail, study.site, timber, material.spec.species)
        for detail in revised(line.details, specs)
    )


def _life(
    line: BomLine,
    material: Material,
    option: Option,
    stated: float | None,
    details: Sequence[DetailLife],
    period: float,
) -> tuple[float, str]:
    """The most specific statement wins."""
    worst = min(details, key=lambda detail: detail.life, default=None)
    rise = (worst.life, joined(["RISE", worst.detail], ", ")) if worst else (None, "")
    candidates: tuple[tuple[float | None, str], ...] = (
        (stated if stated and line.life_within(stated) == stated else None, msg("the study")),
        rise if line.component in option.details else (None, ""),
        (line.life, msg("the BOM")),
    )
    if not line.module:  # one module of a product, such as its removal, does not wear out
        candidates += (
            (material.own.life, msg("the study")),
            rise,
            (material.spec.life, msg("the material")),
        )
    for years, basis in candidates:
        if years:
            return (period if years == LASTS_THE_PERIOD else years), basis
    return period, msg("the period")


def with_hosts(items: Sequence[Item]) -> tuple[Item, ...]:
    """A component lasts as long as the shortest-lived of its lines and of all that carry it."""
    carriers = Carriers(items)
    lasts = {
        host: min((item.life for layer in carriers.under(host) for item in layer), default=inf)
        for host in {item.host for item in items}
    }
    return tuple(
        replace(i, host_life=lasts[i.host]) if i.host and i.host_life != lasts[i.host] else i
        for i in items
    )


def life_findings(items: Sequence[Item]) -> list[Finding]:
    """Where a carrier makes a life shorter than the user may expect."""
    solid = Carriers(items).solid
    mixed = {name for name, lines in solid.items() if len({item.life for item in lines}) > 1}
    notes = []
    for item in items:
        if item.life_basis == "the study" and item.host_life < item.life:
            notes.append(finding("replaced-with-carrier", item.line.component))
        if item.life_basis.startswith("RISE") and any(d.covered for d in item.line.details):
            notes.append(finding("wet-though-protected", item.line.component, life=item.life))
        if item.host and item.host in mixed:
            notes.append(finding("carrier-of-several-lives", item.host))
    return notes


def is_applied(material: Material) -> bool:
    """Paint or work: it goes with its component, and sets no life for it."""
    return material.spec.coating or material.spec.process
