"""The studies that the tests of a whole bridge share, and ways to read their results."""

import lca
from tests.support import line

CYCLE = {"use": "footbridge", "spans": [14, 14, 14], "width": 4.5}
ROAD = {"use": "road", "span": 25, "width": 10}
TRUSS = {"name": "A", "structure": "steel-truss"}
CONCRETE = {"name": "A", "structure": "concrete-girder"}
DECK = {"name": "List", "extra": [line("steel", 20_000, component="Deck")]}


def run(brief=CYCLE, *options, **study):
    return lca.run({"brief": brief, "crossing": {}, "options": list(options or [TRUSS])} | study)


def record(results, number=0):
    return results.to_dict()["options"][number]


def codes(results):
    return [each.code for each in results.findings]


def made(results, component, material):
    """The quantity that comes in with each service life."""
    lots = results.assessment().ledger.lots
    rows = lots[(lots["component"] == component) & (lots["material"] == material)]
    return rows.groupby("first_life")["quantity"].sum().to_dict()
