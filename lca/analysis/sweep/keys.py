"""What a sweep can vary: a few short names, or the path to any number in the study."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from lca.core.errors import fault, suggest
from lca.core.findings import Finding, finding
from lca.core.messages import msg, named
from lca.impact.methods import GWP_PARTS
from lca.inventory.indicators import INDICATORS, indicator_name
from lca.lifecycle.items import SHORTEST_LIFE, Carriers, Item
from lca.pipeline.plan import Plan
from lca.pipeline.results import Results
from lca.study.model import Model
from lca.study.schema import Study

SHORT_KEYS = ("span", "width", "period", "change_year", "carbon_price", "life.NAME", "weight.NAME")
KG_PER_TONNE = 1000
YEARS, SWEPT = msg("years"), msg("the sweep")
# Short name -> its path, its name in a sentence and over a column, its unit.
_PATHS = {
    "span": ("brief.span", msg("the span"), msg("Span"), "m"),
    "width": ("brief.width", msg("the width"), msg("Width"), "m"),
    "period": ("period", msg("the period"), msg("Period"), YEARS),
    "change_year": ("changes.1.year", msg("the time to the change"), msg("Change after"), YEARS),
}
_CLIMATE: Mapping[str, Sequence[str]] = {"a1": ("a1_gwp",), "a2": GWP_PARTS}
Chosen = Callable[[Item, Carriers], bool]
Words = tuple[str, str, str]  # label, title and unit


@dataclass(frozen=True)
class Key:
    """One input. It changes the study, or the plans that follow from the study."""

    name: str
    # Equal for two spellings of one input.
    target: object
    label: str
    title: str
    unit: str
    # The study's own value, where it has just one.
    current: float | None
    in_study: Callable[[Study, float], Study] = lambda study, _: study
    in_plan: Callable[[Plan, float], Plan] = lambda plan, _: plan
    notes: tuple[Finding, ...] = ()
    resizes: bool = False


def find_key(name: str, results: Results) -> Key:
    head, _, rest = name.partition(".")
    head = head.lower().replace("-", "_")
    if head == "life" and rest:
        return _life(name, rest, results)
    if head == "weight" and rest:
        key = rest.lower()
        unit, what = "EUR", key
        if key in INDICATORS:
            unit, what = msg("EUR per {unit}", unit=INDICATORS[key].unit), indicator_name(key)
        words = msg("the weight of {name}", name=what), msg("Weight of {name}", name=what), unit
        return _weight(name, words, GWP_PARTS if key == "a2_gwp_total" else (key,), 1, results)
    if head == "carbon_price" and not rest:
        method = results.assessment().method
        if method.standard not in _CLIMATE:
            raise fault("", "sweep-no-carbon-weight", method=method.name)
        words = msg("the carbon price"), msg("Carbon price"), msg("EUR per t CO2e")
        return _weight(name, words, _CLIMATE[method.standard], KG_PER_TONNE, results)
    if head in _PATHS and not rest:
        if head == "change_year" and len(results.study.changes) > 1:
            raise fault("", "sweep-several-changes")
        return _path(name, _PATHS[head][0], _PATHS[head][1:], results)
    if head not in Study.model_fields or not rest:
        usual = msg("Use {keys}, or a path such as transport.to_site.", keys=SHORT_KEYS)
        raise fault("", "sweep-unknown-key", remedy=suggest(name, SHORT_KEYS, usual))
    return _path(name, f"{head}.{rest}", (name, name, ""), results)


def _life(key: str, name: str, results: Results) -> Key:
    plans = results.plans
    if not _lines(plans, _named(name, results)):  # then it may start with an option
        owners = [p for p in plans if name.casefold().startswith(f"{p.name.casefold()}.")]
        if owners:
            plans = (max(owners, key=lambda plan: len(plan.name)),)
            name = name[len(plans[0].name) + 1 :]
    chosen, names = _named(name, results), {plan.name for plan in plans}
    lines = _lines(plans, chosen)
    if not lines:
        every = [item for _, item in _lines(plans, lambda *_: True)]
        known = sorted({text for i in every for text in (i.line.component, i.material.name)})
        raise fault("", "sweep-unknown-life", name=name, remedy=suggest(name, known))

    def in_plan(plan: Plan, years: float) -> Plan:
        if years < SHORTEST_LIFE:
            raise fault("", "sweep-life-too-short", shortest=SHORTEST_LIFE)
        if plan.name not in names:
            return plan

        def swept(item: Item) -> Item:
            life = years if results.catalogue.find(name) else item.line.life_within(years)
            return replace(item, life=life, life_basis=SWEPT)

        return plan.with_items(lambda item, on: swept(item) if chosen(item, on) else item)

    lives = {item.life for _, item in lines}
    where = tuple(msg("{name} ({option})", name=i.line.component, option=plan) for plan, i in lines)
    if material := results.catalogue.find(name):
        name = named(name, material.label)
    words = msg("the life of {name}", name=name), msg("Life of {name}", name=name), YEARS
    target, current = frozenset(id(i) for _, i in lines), lives.pop() if len(lives) == 1 else None
    note = finding("sweep-sets-life", key, lines=where)
    return Key(key, target, *words, current, in_plan=in_plan, notes=(note,))


def _named(name: str, results: Results) -> Chosen:
    """The lines of a component of that name, and those of a material of that name."""
    material = results.catalogue.find(name)

    def chosen(item: Item, carriers: Carriers) -> bool:
        own = item.line.component.casefold() == name.casefold() and carriers.sets_life(item)
        return own or (material is not None and item.material.name == material.name)

    return chosen


def _lines(plans: Sequence[Plan], chosen: Chosen) -> list[tuple[str, Item]]:
    builds = [(plan.name, b.items, Carriers(b.items)) for plan in plans for b in plan.builds]
    return [(name, item) for name, items, on in builds for item in items if chosen(item, on)]


def _weight(key: str, words: Words, columns: Sequence[str], per: float, results: Results) -> Key:
    def in_study(study: Study, value: float) -> Study:
        spec = _opened(study.methods[0])
        weights = dict(spec.get("weights", {}))
        if total := weights.pop("a2_gwp_total", 0):
            weights |= dict.fromkeys(GWP_PARTS, total)
        weights |= dict.fromkeys(columns, value / per)
        return study.replace(methods=[spec | {"weights": weights}])

    weight = results.assessment().method.weights.get(columns[0])
    return Key(key, columns, *words, None if weight is None else weight * per, in_study)


def _path(key: str, path: str, words: Words, results: Results) -> Key:
    study = results.study
    steps, current = _walk(study, path)
    if isinstance(current, bool) or not isinstance(current, float | int | None):
        raise fault("", "sweep-not-a-number")

    def in_study(study: Study, value: float) -> Study:
        block = str(steps[0])
        return study.replace(**{block: _with(getattr(study, block), steps[1:], value)})

    fixed = tuple(option.name for option in study.options if option.bom)
    resizes = steps[0] == "brief" or steps[-1] in ("span", "width")
    notes = (finding("sweep-fixed-bom", words[0], names=fixed),) if fixed and resizes else ()
    return Key(key, steps, *words, current, in_study, notes=notes, resizes=resizes)


def _walk(study: Study, path: str) -> tuple[list[str | int], Any]:
    """The steps to a value, and the value. A list is entered by a name or a number from 1."""
    steps: list[str | int] = []
    found: Any = study
    while path:
        children = _children(found)
        starts = [n for n in children if f"{path}.".casefold().startswith(f"{n}.".casefold())]
        word = max(starts, key=len, default=path.partition(".")[0])
        if word not in children and (isinstance(found, Model | tuple) or steps == ["brief"]):
            if not children:
                raise fault("", "sweep-no-such-block", name=str(steps[-1]))
            raise fault("", "sweep-unknown-step", name=word, remedy=suggest(word, children))
        step, found = children.get(word, (word, None))
        steps.append(step)
        path = path[len(word) + 1 :]
    return steps, found


def _children(parent: Any) -> dict[str, tuple[str | int, Any]]:
    if isinstance(parent, Model):
        return {name: (name, getattr(parent, name)) for name in type(parent).model_fields}
    if isinstance(parent, tuple):
        entries = list(enumerate(parent))
        by_name = {entry.name: (n, entry) for n, entry in entries if getattr(entry, "name", None)}
        return {**{str(n + 1): (n, entry) for n, entry in entries}, **by_name}
    return {name: (name, parent[name]) for name in parent} if isinstance(parent, Mapping) else {}


def _with(parent: Any, steps: Sequence[str | int], value: float) -> Any:
    """A copy as plain data, to be checked again as a whole."""
    if not steps:
        return value
    step, *rest = steps
    if isinstance(step, int):
        return [_with(old, rest, value) if n == step else old for n, old in enumerate(parent)]
    data = _opened(parent)
    old = getattr(parent, step) if isinstance(parent, Model) else data.get(step)
    return data | {step: _with(old, rest, value)}


def _opened(block: Any) -> dict[str, Any]:
    if isinstance(block, Model):
        return {name: getattr(block, name) for name in block.model_fields_set}
    return dict(block) if isinstance(block, Mapping) else {}
