"""What must be said of one option as a whole bridge, above all of the user's own lines in it."""

import re
from collections.abc import Iterable, Iterator, Sequence

from lca.core.bom import BomLine
from lca.core.findings import Finding, finding
from lca.lifecycle.items import Item, is_applied
from lca.lifecycle.lots import in_bridge
from lca.pipeline.crossing import Site
from lca.structures.crossing import WholeBridge
from lca.structures.crossing.span import kg

NEGLIGIBLE = 0.1  # assumed, as a share of the deck's weight
ON_DECK, BELOW = ("superstructure", "furniture"), ("substructure", "foundation")
# How a line may name what the crossing adds, in English and Dutch.
KNOWN_AS = {
    "Railings": r"\brailing|handrail|parapet|balustrade|leuning(en)?\b",
    "Vehicle barriers": r"(^|vehicle |crash |safety )barrier|\bbarrier-|guard ?rail|geleiderail",
    "Kerbs": r"\bkerb(?!stone)|schampkant",
    "Expansion joints": r"(^|expansion )joint|\bjoint-|voegovergang|\bvoegen\b",
    "Bearings": r"\bbearings\b|\bbearing-|rubber bearing|oplegging|oplegblok",
    # Every bridge has abutments, so these stand for all supports.
    "Abutments": r"abutment|substructure|wing wall|^(piers?|footings?|foundations?)\b"
    r"|(?<!sheet[ -])\bpiles?\b|landhoofd|onderbouw|pijler|\bfundering|\bpoer"
    r"|(hei|buis|beton|prefab)pa(al|len)\b|\bpalen\b",
}
SURFACING = r"asphalt|asfalt|surfacing|paving|wearing|slijtlaag|deklaag|verharding"


def bridge_findings(
    site: Site,
    bridges: Sequence[WholeBridge],
    written: Sequence[BomLine],
    items: Sequence[Item],
    sized: bool,
) -> Iterator[Finding]:
    """`written` are the user's lines, and `items` all of the first bridge."""
    supports = [support for bridge in bridges for support in bridge.supports]
    if any(support.hold_down for support in supports):
        yield finding("held-down")
    if any(support.soil.on_clay for support in supports):
        yield finding("piles-above-clay")
    if twice := _components(_made_twice(written, bridges[0], site)):
        yield finding("maybe-twice", components=twice)
    yield from _extras(site, bridges)
    if sized:
        return
    solid = [item for item in items if in_bridge(item) and not is_applied(item.material)]
    if unknown := _components(item.line for item in solid if item.mass_kg is None):
        yield finding("weight-unknown", components=unknown)
    covered = any(_names(item.line, SURFACING) for item in items)
    if site.briefs[0].surfacing_type in ("asphalt", "epoxy") and not covered:
        yield finding("no-surfacing")


def _made_twice(lines: Sequence[BomLine], bridge: WholeBridge, site: Site) -> Iterator[BomLine]:
    """Those that are what the crossing adds too, by their words or by their product's group."""
    added = {line.component for line in bridge.bom}
    words = "|".join(KNOWN_AS[name] for name in KNOWN_AS if name in added)
    for line, (part, *_) in zip(lines, site.products.expanded(lines), strict=True):
        if part.group in BELOW or (part.group in ON_DECK and _names(line, words)):
            yield line


def _extras(site: Site, bridges: Sequence[WholeBridge]) -> Iterator[Finding]:
    """Which extra lines are a load in the last life, and which are none though they are heavy."""

    def about(code: str, lines: Sequence[BomLine]) -> Finding:
        return finding(code, components=_components(lines), tonnes=sum(map(kg, lines)) / 1000)

    life = len(bridges) - 1
    if carried := [line for line in site.extra_lines(life, carried=True) if kg(line)]:
        yield about("extras-carried", carried)
    others = [x for x in site.extra_lines(life, carried=False) if x.group in ON_DECK and kg(x)]
    if sum(map(kg, others)) > NEGLIGIBLE * sum(span.mass_kg for span in bridges[life].spans):
        yield about("extras-not-carried", others)


def _names(line: BomLine, words: str) -> bool:
    return any(re.search(words, text, re.IGNORECASE) for text in (line.component, line.material))


def _components(lines: Iterable[BomLine]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(line.component for line in lines))
