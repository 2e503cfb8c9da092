"""Products in trade units, such as a metre of railing, and the lines of material that they are."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from math import isfinite

from lca.core.bom import BomLine
from lca.core.data import INVENTORIES
from lca.core.errors import Problems, fault
from lca.core.messages import msg, named
from lca.inventory.catalogue import Catalogue, name_key
from lca.study.model import THOUSANDS
from lca.study.products import ProductFile, ProductSpec
from lca.study.schema import Study
from lca.study.validation import validate
from lca.study.yamlfile import read_yaml

WORK_MODULE = "A5"
_NUMBER = r"\d+(?:[.,]\d+)?"
# "pile 320 x 320" and "bearing-rubber 250 x 300 height=63".
_SIZED = re.compile(
    rf"(?P<name>.+?)(?P<row> {_NUMBER}(?: ?[x\u00d7] ?{_NUMBER})*)?"
    rf"(?P<named>(?: \w+ ?= ?{_NUMBER})*)",
    re.IGNORECASE,
)


@cache
def built_in_products() -> dict[str, ProductSpec]:
    return validate(ProductFile, *read_yaml(INVENTORIES / "products.yaml")).products


def product_name(name: str, **sizes: float) -> str:
    """How a BOM line names a product of these sizes."""
    return " ".join([name, *(f"{size}={value:.4f}" for size, value in sizes.items())])


@dataclass(frozen=True)
class TradeProduct:
    """`sizes` are those that are given; the others take their defaults."""

    name: str
    spec: ProductSpec
    sizes: Mapping[str, float]

    @property
    def label(self) -> str:
        if built_in_products().get(self.name) is self.spec:
            return named(self.name, msg(self.spec.description))
        return self.name


class TradeProducts:
    """The products of one study. A material or dataset of the same name comes first."""

    def __init__(self, study: Study, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.specs = built_in_products() | study.products
        self._names = {
            name_key(alias): name
            for specs in (built_in_products(), study.products)
            for name, spec in specs.items()
            for alias in (name, *spec.aliases)
        }
        problems = Problems()
        for name, spec in study.products.items():
            with problems.caught(study.locate("products", name)):
                if catalogue.find(name):
                    raise fault("", "product-is-material", name=name)
                for material in spec.parts:
                    catalogue.get(material)
        problems.raise_any()

    def find(self, text: str) -> TradeProduct | None:
        if self.catalogue.find(text) or self.catalogue.leaves_out(text):
            return None
        text = " ".join(self.catalogue.mapped(text).split())
        if name := self._names.get(name_key(text)):
            return TradeProduct(name, self.specs[name], {})
        found = _SIZED.fullmatch(text) if len(text) < 200 else None
        if not (found and (name := self._names.get(name_key(found["name"])))):
            return None
        spec = self.specs[name]
        row = re.findall(_NUMBER, found["row"] or "")
        given = dict(zip(spec.sizes, row, strict=False))
        given |= dict(re.findall(rf"(\w+) ?= ?({_NUMBER})", found["named"]))
        if len(row) > len(spec.sizes) or given.keys() - spec.sizes.keys():
            sizes = ", ".join(spec.sizes) or msg("none")
            raise fault("", "product-sizes", text=text, name=name, sizes=sizes)
        values = {size: number.replace(",", ".") for size, number in given.items()}
        if any(map(THOUSANDS.fullmatch, values.values())):
            raise fault("", "product-size-ambiguous", text=text)
        return TradeProduct(name, spec, {size: float(value) for size, value in values.items()})

    def expanded(self, lines: Iterable[BomLine]) -> list[list[BomLine]]:
        """For each line the lines of its product, or else the line itself."""
        problems = Problems()
        found = []
        for line in lines:
            with problems.caught(line.place):
                product = self.find(line.material)
                found.append(self.parts(product, line) if product else [line])
        problems.raise_any()
        return found

    def parts(self, product: TradeProduct, line: BomLine) -> list[BomLine]:
        """A line that gives a mass, as its quantity or beside it, scales the product to that."""
        spec = product.spec
        parts = self.one(product, line)
        kg = self.mass(parts)
        wanted = line.quantity if line.unit == "kg" else line.mass_kg
        if kg and wanted is not None:
            times = wanted / kg
        elif line.unit == spec.unit:
            times = line.quantity
        else:
            about = {"name": product.name, "unit": line.unit, "per": spec.unit}
            raise fault("", "product-unit", **about)
        return [replace(part, quantity=part.quantity * times) for part in parts]

    def one(self, product: TradeProduct, line: BomLine) -> list[BomLine]:
        """The parts of one unit. What the line says of life, group or module holds for them."""
        spec = product.spec
        sizes = spec.sized(dict(product.sizes))
        life = line.life or spec.life
        group = spec.group if line.group == "superstructure" else line.group
        parts = []
        for material, part in spec.parts.items():
            quantity, unit = part.measured(sizes)
            if not (isfinite(quantity) and quantity >= 0):
                raise fault("", "product-impossible", name=product.name, material=material)
            work = self.catalogue.get(material).spec.process
            parts.append(
                replace(
                    line,
                    material=material,
                    quantity=quantity,
                    unit=unit,
                    mass_kg=None,
                    group=group,
                    stays=line.stays or spec.stays,
                    life=min(filter(None, [life, part.life]), default=None),
                    wears_sooner=bool(part.life),
                    module=line.module or (WORK_MODULE if work and not spec.in_shop else None),
                    transport_km=None if work else line.transport_km,
                    reused=line.reused and not work,
                )
            )
        return parts

    def mass(self, lines: Iterable[BomLine]) -> float:
        """The kg in lines of materials. Work weighs nothing."""
        catalogue = self.catalogue
        return sum(
            line.quantity * (catalogue.kg_per(catalogue.get(line.material), line.unit) or 0.0)
            for line in lines
        )


@cache
def built_in_trade() -> TradeProducts:
    """For weighing products where there is no study, as when a deck is sized for its railings."""
    study = Study.model_construct(options=())
    return TradeProducts(study, Catalogue(study, {}, {}))


def product_mass(name: str) -> float:
    """The kg in one unit of a built-in product, such as "pile 320 x 320"."""
    trade = built_in_trade()
    product = trade.find(name)
    assert product, name
    return trade.mass(trade.one(product, BomLine("", name, 1, product.spec.unit)))
