"""What is wrong with, or must be said of, a study as a whole."""

from collections.abc import Collection, Iterable, Sequence

from lca.core.errors import Problems
from lca.core.findings import Finding, finding
from lca.impact.assessment import Assessment
from lca.impact.methods import Method
from lca.inventory.catalogue import Catalogue
from lca.inventory.products import Products
from lca.pipeline.plan import Plan
from lca.structures.crossing.statements import site_findings
from lca.study.schema import Study

# Assumption: edge beams and overhangs do not explain more than this factor.
AREA_TOLERANCE = 1.25


def general_findings(
    study: Study, catalogue: Catalogue, plans: Sequence[Plan], assessments: Collection[Assessment]
) -> list[Finding]:
    found = _unused_materials(study, catalogue, plans, assessments)
    found += _odd_deck_area(study)
    if study.crossing and study.brief and any(plan.bridges for plan in plans):
        found += site_findings(study.crossing, [brief for brief in study.briefs if brief])
    used = {a.dataset.casefold() for each in assessments for a in each.factors.background}
    own = {key for key, dataset in catalogue.datasets.items() if not dataset.built_in}
    applies = {
        "libraries-unused": own and not own & used,
        "built-in-data": used & catalogue.datasets.keys() - own,
        "concept-sizing": any(plan.designs or plan.bridges for plan in plans),
        "not-validated": True,
    }
    return found + [finding(code) for code in applies if applies[code]]


def refuse_mixed_standards(plans: Sequence[Plan], catalogue: Catalogue, method: Method) -> None:
    """Under the method that ranks, data that the user named must be of its standard."""
    products = Products(catalogue, method.standard)
    problems = Problems()
    for plan in plans:
        first = {item.material.name: item for life in plan.items for item in reversed(life)}
        for item in first.values():
            if reason := products.mismatch(item.material):
                problems.add(
                    item.line.place or plan.place,
                    "standards-mixed",
                    component=item.line.component,
                    method=method.name,
                    reason=reason,
                )
    problems.raise_any()


def _odd_deck_area(study: Study) -> list[Finding]:
    if not (study.deck_area and study.brief):
        return []
    areas = [brief.deck_area for brief in study.briefs if brief]
    if min(areas) / AREA_TOLERANCE <= study.deck_area <= max(areas) * AREA_TOLERANCE:
        return []
    return [finding("deck-area-differs", stated=study.deck_area, area=areas[0])]


def _unused_materials(
    study: Study, catalogue: Catalogue, plans: Sequence[Plan], assessments: Iterable[Assessment]
) -> list[Finding]:
    """A setting for a material that no option holds would otherwise do nothing in silence."""
    used = {lot.item.material.name for plan in plans for lot in plan.lots}
    used |= {p.material.name for a in assessments for made in a.ledger.profiles for p in made.used}
    for name in (waiting := list(used)):
        recipe = catalogue.get(name).spec.recipe
        parts = {catalogue.get(part).name for part in recipe.inputs} if recipe else set()
        waiting += parts - used
        used |= parts
    swaps = [pair for option in study.options for pair in option.substitute.items()]
    used |= {catalogue.get(name).name for pair in swaps for name in pair}
    used |= {catalogue.get(spec.like).name for spec in study.materials.values() if spec.like}
    return [
        finding("material-unused", study.locate("materials", name), name=catalogue.get(name).name)
        for name in study.materials
        if catalogue.get(name).name not in used
    ]
