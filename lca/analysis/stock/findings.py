"""What a reader must know about the result for a stock: its gaps, oddities and assumptions."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from lca.analysis.stock.designs import Designs
from lca.analysis.stock.fleet import Fleet
from lca.analysis.stock.paths import Paths
from lca.analysis.stock.schedule import LEAST_LEFT, SPREAD
from lca.core.findings import Finding, finding, merged, texts
from lca.core.messages import either, joined, msg
from lca.impact.assessment import Score
from lca.impact.methods import Method
from lca.pipeline.assess import assess
from lca.readers.stock_words import title
from lca.structures.crossing.statements import SOILS
from lca.study.policy import Policy, StockSettings

Key = tuple[str, str]  # a bridge type and a use
RESTING_ON = ("proxy", "unverified")  # these name their materials, whatever the type
# These hold for the one bridge that is assessed, not for the stock.
OF_ONE = (
    "made-shallower",
    "held-down",
    "ramps-by-depth",
    "soil-assumed",
    "soil-simplified",
    "idle-pier",
)


@dataclass(frozen=True)
class Samples:
    """One design of each type and use, assessed as a study. `of_data` leaves out its sizing."""

    scores: Mapping[Key, Score]
    of_data: Mapping[Key, list[Finding]]
    general: list[Finding]

    def about(self, used: Iterable[Key]) -> list[Finding]:
        return [each.about(title(key[0])) for key in sorted(used) for each in self.of_data[key]]

    def not_ranked(self, key: Key) -> Finding | None:
        return next((f for f in self.scores[key].findings if f.kind == "not-ranked"), None)

    def never_chosen(self, method: Method) -> list[Finding]:
        found = []
        for kind, use in self.scores:
            if why := self.not_ranked((kind, use)):
                values = {"use": title(use), "method": method.name, "reason": why.text}
                found.append(finding("type-never-chosen", title(kind), why=why.script, **values))
        return found


def assess_samples(designs: Designs, method: Method) -> Samples:
    sizes = defaultdict(list)
    for sized in designs.sized:
        sizes[sized.type, sized.size.use].append(sized.size)
    scores, of_data, general = {}, {}, []
    for key, found in sizes.items():
        study = designs.study_of(key[0], sorted(found)[len(found) // 2])
        results = assess(study, designs.inputs, [method])
        scores[key] = results.score(key[0])
        of_design = results.plans[0].designs[0].warnings
        own = (each for each in scores[key].findings if each.code not in OF_ONE)
        of_data[key] = [_of_stock(each) for each in own if each.script not in of_design]
        general.append([each for each in results.general if each.code not in OF_ONE])
    # A setting for a material is idle only if it is so in every type.
    shared = [each for each in general[0] if all(each in others for others in general)]
    return Samples(scores, of_data, shared)


def _of_stock(each: Finding) -> Finding:
    """Without the CO2e of the one bridge that was assessed."""
    if each.code == "co2e-missing":
        return finding("stock-co2e-missing", components=each.values["components"])
    return each


def told(general: list[Finding], of_data: list[Finding]) -> dict[str, Any]:
    """The fields of a result, from the findings on the stock and those on its types' data."""
    kept = [f.about() if f.kind in RESTING_ON else f for f in of_data if f.code != "negative-score"]
    findings = merged([*general, *kept])
    types: dict[str, dict[str, None]] = defaultdict(dict)
    for each in of_data:
        if each.kind == "warning" or (each.kind == "gap" and not each.options):
            types[each.script] |= dict.fromkeys(each.options)
    of_types = [joined([", ".join(names), text], ": ") for text, names in types.items()]
    partial = dict.fromkeys(name for f in of_data if f.kind == "gap" for name in f.options)
    resting_on = [each.text for each in findings if each.kind in RESTING_ON]
    return {
        "findings": findings,
        "status": joined(texts(of_data, "note")),
        "warnings": (*texts(general, "warning", "gap"), *of_types),
        "gaps": {n: texts((f for f in of_data if n in f.options), "gap") for n in partial},
        "assumptions": (*texts(general, "note"), *resting_on),
    }


def assumptions(settings: StockSettings, fleet: Fleet, paths: Paths, overdue: int) -> list[Finding]:
    start, outgrown = settings.start, settings.outgrown
    found = [
        finding("stock-whole") if settings.crossing else finding("stock-scope"),
        finding("stock-life", life=settings.life),
        finding("stock-backlog", count=overdue, years=settings.backlog_years),
        finding("closing-entry", start=start, end=start + settings.years),
        finding("primary-material"),
    ]
    if crossing := settings.crossing:
        soil = SOILS.get(crossing.soil.name or "", msg("the layers in the settings"))
        found.append(finding("stock-soil", soil=soil))
    if outgrown.share:
        low, high = (outgrown.after * (1 + sign * SPREAD) for sign in (-1, 1))
        found.append(finding("sites-outgrown", share=outgrown.share, low=low, high=high))
    if fleet.grouped:
        found.append(finding("sized-in-groups", count=fleet.groups))
        found += [finding("sites-in-groups")] * bool(crossing)
    found += [each for policy in settings.played for each in _of_policy(policy)]
    for channel, (word, path) in enumerate(settings.cleaner.items(), start=1):
        names = tuple(name for name, own in paths.materials.items() if own == channel)
        found.append(finding("cleaner-path", word, materials=names, path=_points(path)))
    if settings.carbon_price:
        found.append(finding("carbon-price-path", path=_points(settings.carbon_price)))
    return found


def _points(path: Mapping[int, float]) -> str:
    return joined((msg("{value:g} in {year}", value=path[y], year=y) for y in sorted(path)), ", ")


def _of_policy(policy: Policy) -> list[Finding]:
    name, found = policy.label, [finding("policy-own-type", policy.label)]
    if policy.types:
        found = [finding("policy-lowest-type", name, types=either(map(title, policy.types)))]
    if extension := policy.extension:
        found.append(finding("policy-repair", name, extension=extension, repair=policy.repair))
    if policy.supports == "kept":
        found.append(finding("policy-supports", name, years=LEAST_LEFT))
    if bank := policy.bank:
        values = {"left": bank.min_remaining_life, "years": bank.storage_years}
        found.append(finding("policy-bank", name, loss=bank.dismantling_loss, **values))
    return found
