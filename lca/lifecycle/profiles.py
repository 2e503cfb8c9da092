"""One unit of a material from cradle to grave: what is declared, what is modelled, what is missing.

A module that the user's dataset declares is used as declared, unless the study gives the project's
own distance or loss. One that it lacks is modelled from the material's defaults, or else is a gap.
The built-in data is German, so its distances and losses always give way to the Dutch defaults.
The use stage (B) is optional in EN 15804, so an undeclared B module is no gap.
"""

from typing import NamedTuple

from lca.core.errors import fault
from lca.core.messages import msg
from lca.core.modules import PRODUCTION, USE, WHOLE_LIFE
from lca.inventory.materials import Material
from lca.inventory.products import Product, Products
from lca.lifecycle.end_of_life import STAGES, Ending
from lca.lifecycle.terms import MOVE, Basis, Profile
from lca.study.materials import EndOfLife, Route
from lca.study.method import Rules
from lca.study.schema import Study

# km to the waste processor. Recycling and landfill: NMD and Rijkswaterstaat 2021, where reuse
# goes as far as recycling. Incineration: the NL-MPG-calc calculator.
WASTE_KM: dict[Route, float] = {"landfill": 100, "incineration": 150, "recycling": 50, "reuse": 50}
LOST_WITH_IT = (PRODUCTION, "A4", "C2", "C3", "C4")


class Usage(NamedTuple):
    """All that the impacts of one unit of a BOM line depend on."""

    material: str
    unit: str
    kg_per_unit: float | None
    transport_km: float | None
    module: str | None
    reused: bool
    moved: bool
    stays: bool = False
    removal_l_kg: float | None = None


def profile(
    product: Product, usage: Usage, component: str, products: Products, study: Study, rules: Rules
) -> Profile:
    builder = _Builder(product, usage, component, products, study)
    if usage.module or product.material.spec.process or WHOLE_LIFE in product.modules:
        builder.as_it_is()
    else:
        builder.whole_life(rules)
    return builder.result


def asked_km(of_line: float | None, material: Material, study: Study) -> float | None:
    """The distance to the site, if the user gives one. The most specific statement wins."""
    given = (of_line, material.own.transport_km, study.transport.to_site)
    return next((km for km in given if km is not None), None)


class _Builder:
    def __init__(
        self, product: Product, usage: Usage, component: str, products: Products, study: Study
    ) -> None:
        self.product, self.usage, self.products, self.study = product, usage, products, study
        self.material = product.material
        self.component = component
        self.amount = product.amount(usage.unit, usage.kg_per_unit, component)
        self.kg = usage.kg_per_unit
        self.foreign = product.dataset is None or product.dataset.built_in
        self.result = Profile(product, missing=list(product.missing_parts), used=[product])

    def as_it_is(self) -> None:
        """A process, a line tied to one module, or a total: nothing is modelled around it."""
        module, modules = self.usage.module, self.product.modules
        own = self.material.own
        asked = [self.usage.transport_km]
        if not module and WHOLE_LIFE in modules:
            asked += [own.transport_km, own.loss, self.study.transport.to_site]
            asked += [self.study.transport.to_waste, 1 if own.end_of_life else None]
        if any(value is not None for value in asked):
            self.result.note("counted-as-it-is")
        if module is None:
            for stage in modules:
                self.declared(stage)
            if WHOLE_LIFE in modules:
                self.move()
        elif module in modules:
            self.declared(module)
        elif self.material.spec.process:
            self.result.add(
                module, self.product.service, self.amount, "project", msg("booked here by the BOM")
            )
        else:
            raise fault(
                "",
                "module-not-declared",
                component=self.component,
                module=module,
                id=self.product.id,
                names=", ".join(modules),
            )

    def whole_life(self, rules: Rules) -> None:
        if not self.declared(PRODUCTION):
            self.result.gap(PRODUCTION)
        self.to_site()
        for stage in USE:
            self.declared(stage)
        if self.products.parts(self.product):  # each ingredient has its own end, and its own gaps
            self.result.missing = [stage for stage in self.result.missing if stage not in STAGES]
        quality = self.study.reuse.quality
        ending = Ending(
            self.result, self.products, rules, quality, self.product, self.amount, self.kg
        )
        if self.usage.stays and self.kg and self.material.default.end_of_life:
            self.left_in_ground(ending)
        else:
            if not (self.declared("C1") or self.take_down()):
                self.result.gap("C1")
            self.to_waste()
            ending.book()
        self.losses()
        self.move()

    def take_down(self) -> bool:
        rate = self.usage.removal_l_kg
        if rate is None or self.kg is None or not (diesel := self.products.named("diesel")):
            return False
        rule = msg("taking down, with {litres:.2g} l of diesel per t", litres=1000 * rate)
        m3 = self.kg * rate / 1000
        self.result.add(
            "C1", diesel.service, m3 * diesel.amount("m3", None, rule), "modelled", rule
        )
        self.result.used.append(diesel)
        return True

    def left_in_ground(self, ending: Ending) -> None:
        """As landfill, with its scrap lost and its carbon released, but with no work or haul."""
        ending.book(EndOfLife(landfill=1))
        terms, rule = self.result.terms, msg("it stays in the ground")
        terms[:] = [t._replace(amount=0.0, rule=rule) if t.stage == "C4" else t for t in terms]
        self.result.missing = [stage for stage in self.result.missing if stage not in ("C1", "C2")]

    def to_site(self) -> None:
        km = asked_km(self.usage.transport_km, self.material, self.study)
        self.transport("A4", km, self.material.spec.transport_km)

    def to_waste(self) -> None:
        shares = self.material.spec.end_of_life
        usual = sum(WASTE_KM[route] * s for route, s in shares.shares.items()) if shares else None
        km = self.study.transport.to_waste
        changed = shares != self.material.default.end_of_life
        self.transport("C2", usual if km is None and changed else km, usual)

    def transport(self, stage: str, own_km: float | None, usual_km: float | None) -> None:
        if own_km is not None:
            if self.haul(stage, own_km, "project"):
                return
            why = msg("its mass is not known" if self.kg is None else "the vehicle has no data")
            self.result.note("distance-not-used", module=stage, why=why)
        by_default = usual_km is not None and (self.foreign or stage not in self.product.modules)
        if not (by_default and self.haul(stage, usual_km or 0, "modelled")) and not self.declared(
            stage
        ):
            self.result.gap(stage)

    def move(self) -> None:
        if self.usage.moved and not self.haul(MOVE, 1, "project"):
            self.result.gap(msg("relocation"))

    def haul(self, stage: str, km: float, basis: Basis) -> bool:
        carrier = self.products.named(self.study.transport.vehicle)
        if self.kg is None or not (carrier and carrier.service):
            return False
        rule = msg("{km:.4g} km by {vehicle}", km=km, vehicle=carrier.material.label)
        if stage == MOVE:
            rule = msg("relocation by {vehicle}", vehicle=carrier.material.label)
        tkm = self.kg / 1000 * km * carrier.amount("tkm", None, rule)
        self.result.add(stage, carrier.service, tkm, basis, rule)
        self.result.used.append(carrier)
        return True

    def losses(self) -> None:
        """A5 = loss x (A1-A3 + A4 + C2 + C3 + C4), on top of a declared A5 if the study asks."""
        declared, own = self.declared("A5"), self.material.own.loss
        loss = self.material.spec.loss if own is not None or self.foreign or not declared else None
        if loss is None and not declared:
            self.result.gap("A5")
        if loss:
            basis: Basis = "modelled" if own is None else "project"
            for term in [term for term in self.result.terms if term.stage in LOST_WITH_IT]:
                rule = msg("{loss:g}% lost on site: its {stage}", loss=loss * 100, stage=term.stage)
                self.result.add("A5", ((term.activity, term.amount),), loss, basis, rule)

    def declared(self, stage: str) -> bool:
        links = self.product.modules.get(stage, ())
        if self.product.dataset:
            self.result.add(stage, links, self.amount, "declared", msg("as declared"))
        else:
            self.result.add(stage, links, self.amount, "modelled", msg("by recipe"))
        return bool(links)
