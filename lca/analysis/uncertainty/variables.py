"""What is drawn in each sample, and who shares a draw."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import get_args

from lca.analysis.uncertainty.factors import Curve
from lca.core.bom import BomLine
from lca.core.errors import Problems, suggest
from lca.core.findings import Finding, finding
from lca.core.messages import either, msg
from lca.inventory.catalogue import Catalogue
from lca.inventory.durability import durability_data
from lca.lifecycle.items import Item
from lca.pipeline.plan import Plan
from lca.structures.crossing import ramps
from lca.study.schema import Study
from lca.study.uncertainty import DEFAULT, DEFAULTS, WALLS, Distribution, Kind, UncertaintySpec

KINDS: tuple[Kind, ...] = get_args(Kind)
_UNDER = ("substructure", "foundation")
# What a name under each key may be.
_COMPONENT, _MATERIAL, _DATASET = msg("component"), msg("material"), msg("dataset")
_NAMES: dict[Kind, tuple[str, ...]] = {
    "quantities": (_COMPONENT, _MATERIAL, msg("option")),
    "datasets": (_DATASET, _MATERIAL),
    "module_d": (_DATASET, _MATERIAL),
    "lives": (_COMPONENT, _MATERIAL),
    "resistance_doses": (msg("species"),),
    "distances": (_MATERIAL,),
    "reuse_shares": (_MATERIAL,),
}


@dataclass(frozen=True)
class Variable:
    """A factor on an input. All options share its draw, unless it is of one `option`.

    It is `assumed` where the study gives no distribution.
    """

    kind: Kind
    name: str
    option: str
    distribution: Distribution
    assumed: bool


class Variables:
    """Numbers the variables as the ledger asks for them. None stands for a fixed input."""

    def __init__(self, study: Study, plans: Iterable[Plan], catalogue: Catalogue) -> None:
        self.found: list[Variable] = []
        self._study = study
        self._spec = study.uncertainty or UncertaintySpec()
        self._numbers: dict[tuple[Kind, str, str], int] = {}
        self._used: set[tuple[Kind, str]] = set()
        # (kind, sort of name, name in lower case) -> the key under which the study gives it.
        self._keys: dict[tuple[Kind, str, str], str] = {}
        plans = list(plans)
        held = Counter(key for p in plans for key in {_line(i) for life in p.items for i in life})
        self._shared = {key for key, options in held.items() if options > 1}
        self._supports = {plan.name: _support_components(plan) for plan in plans}
        self._ramps = {plan.name for plan in plans if any(b.ramp_m3 for b in plan.bridges)}
        self._resolve(plans, catalogue)

    def quantity(self, item: Item, option: str) -> int | Curve | None:
        """A draw per option and material, so that splitting a BOM does not narrow its range.

        A line that is the same in several options has one draw, and so drops out of their gap.
        The supports of whole bridges have one draw, since all options stand on the same site.
        So has the fill of their ramps.
        """
        component, material = item.line.component, item.material.name
        of_ramps = option in self._ramps and ramps.holds(item.line)
        owner = "" if of_ramps or _line(item) in self._shared else option
        if key := self._key("quantities", component=component):
            return self._number("quantities", component, key, owner)
        if key := self._key("quantities", material=material):
            return self._number("quantities", material, key, owner)
        key = self._key("quantities", option=option)
        if not key and (site := self._site(item.line, option)) is not None:
            return site
        return self._number("quantities", material, key, option if key else owner)

    def dataset(self, kind: Kind, name: str) -> int | None:
        return self._number(kind, name, self._key(kind, dataset=name))

    def by_material(self, kind: Kind, material: str) -> int | None:
        return self._number(kind, material, self._key(kind, material=material))

    def single(self, kind: Kind) -> int | None:
        return self._number(kind, "", None)

    def life(self, item: Item, of_component: bool) -> tuple[int | None, int | None]:
        """The variables that multiply and divide the life of an item."""
        component, material = item.line.component, item.material.name
        if of_component and (key := self._key("lives", component=component)):
            return self._number("lives", key, key), None
        if key := self._key("lives", material=material):
            return self._number("lives", material, key), None
        if item.life_basis.startswith("RISE"):
            species = item.details[0].species
            key = self._key("resistance_doses", species=species)
            return self._number("resistance_doses", species, key), self.single("site_dose")
        # A life that reaches the period is a design requirement, not an estimate.
        if item.life >= self._study.period:
            return None, None
        return self._number("lives", material, None), None

    def unused(self) -> list[Finding]:
        """A distribution that reaches nothing would otherwise do nothing in silence."""
        return [
            finding("distribution-unused", self._study.locate("uncertainty", kind, key))
            for kind in KINDS
            for key in self._spec.given(kind)
            if key != DEFAULT and (kind, key) not in self._used
        ]

    def _site(self, line: BomLine, option: str) -> int | Curve | None:
        work = line.group == "site-work" and line.carried_by
        is_wall = self._supports[option].get(work or line.component)
        if is_wall is None or not (work or line.group in _UNDER):
            return None
        number = self.single("supports")
        if number is not None and is_wall and self.found[number].assumed:
            return Curve(number, DEFAULTS["supports"].points, WALLS.points)
        return number

    def _key(self, kind: Kind, **names: str) -> str | None:
        found = (self._keys.get((kind, sort, name.casefold())) for sort, name in names.items())
        return next(filter(None, found), None)

    def _number(self, kind: Kind, name: str, key: str | None, option: str = "") -> int | None:
        self._used.add((kind, key or DEFAULT))
        if (kind, name, option) not in self._numbers:
            given = self._spec.given(kind).get(key or DEFAULT)
            distribution = given or (DEFAULTS[kind] if self._spec.defaults else None)
            if not (distribution and distribution.varies):
                return None
            self._numbers[kind, name, option] = len(self.found)
            self.found.append(Variable(kind, name, option, distribution, assumed=not given))
        return self._numbers[kind, name, option]

    def _resolve(self, plans: list[Plan], catalogue: Catalogue) -> None:
        items = [item for plan in plans for build in plan.builds for item in build.items]
        known = {
            "component": {item.line.component for item in items},
            "option": {plan.name for plan in plans},
            "species": {d.species for i in items for d in i.details} | {*durability_data().species},
            "dataset": {dataset.id for dataset in catalogue.datasets.values()},
            "material": {item.material.name for item in items},
        }
        problems = Problems()
        for kind, sorts in _NAMES.items():
            names = {sort: known[sort] for sort in sorts}
            for key in (key for key in self._spec.given(kind) if key != DEFAULT):
                if meant := _meaning(key, names, catalogue):
                    self._remember(kind, *meant, key, catalogue)
                    continue
                every = sorted(name for each in names.values() for name in each)
                remedy = suggest(key, every, msg("`lca explain` lists what the study holds."))
                place = self._study.locate("uncertainty", kind, key)
                problems.add(
                    place, "uncertain-name-unknown", name=key, sorts=either(sorts), remedy=remedy
                )
        problems.raise_any()

    def _remember(self, kind: Kind, sort: str, name: str, key: str, catalogue: Catalogue) -> None:
        self._keys[kind, sort, name.casefold()] = key
        if sort == "material" and "dataset" in _NAMES[kind]:
            for choice in catalogue.get(name).choices:
                if isinstance(choice.data, str):
                    self._keys.setdefault((kind, "dataset", choice.data.casefold()), key)


def _support_components(plan: Plan) -> dict[str, bool]:
    """Those of a whole bridge's supports and foundations, and whether each is a wall."""
    supports = [support for bridge in plan.bridges for support in bridge.supports]
    walls = (line for each in supports if each.task.form == "wall" for line in each.bom)
    names = {line.component for line in walls if line.group == "substructure"}
    lines = (item.line for life in plan.items for item in life if supports)
    return {line.component: line.component in names for line in lines if line.group in _UNDER}


def _line(item: Item) -> tuple[str, str, str, str]:
    return item.line.component, item.material.name, f"{item.line.quantity:.9g}", item.line.unit


def _meaning(key: str, names: dict[str, set[str]], catalogue: Catalogue) -> tuple[str, str] | None:
    """A key means one thing: what is spelled just so, or else the first that it can stand for."""
    for sort, known in names.items():
        if key in known:
            return sort, key
    for sort, known in names.items():
        if sort == "material" and (material := catalogue.find(key)):
            return sort, material.name
        if key.casefold() in map(str.casefold, known):
            return sort, key
    return None
