"""Ramps, and the depth of deck that they ask for."""

from pytest import approx

from lca.analysis.uncertainty.variables import Variables
from lca.structures.crossing import ramps
from tests.crossing.studies import DECK, ROAD, made, record, run


def test_ramps_are_charged_by_depth_and_make_a_deck_shallower(road):
    assert "earthworks" not in road.score("A").by_group
    steel = {"name": "A", "structure": "steel-girder"}
    level, raised = run(ROAD, steel), run(ROAD, steel, crossing={"soffit_level": 4.6})
    depth = record(raised)["depth_m"]
    fill = 1.3 * (ramps.volume(4.6 + depth, 10, 0.04) - ramps.volume(4.6, 10, 0.04))
    assert made(raised, "Ramps", "sand") == {1: approx(1700 * fill)}
    assert depth < record(level)["depth_m"]
    assert "depth limit" not in set(raised.checks()["check"])
    fixed = steel | {"parameters": record(level)["sizes"]}
    assert (
        raised.score("A").score < run(ROAD, fixed, crossing={"soffit_level": 4.6}).score("A").score
    )


def test_no_rolled_beam_gives_a_better_raised_bridge():
    """A step of a fifth in depth passes over the best one."""
    brief, raised = {"use": "footbridge", "span": 20, "width": 4}, {"soffit_level": 4.6}
    beam = {"name": "A", "structure": "steel-beam"}
    found = run(brief, beam, crossing=raised).score("A").score
    for limit in (0.5, 0.55, 0.6, 0.65, 0.7):
        sizes = record(run(brief | {"depth_limit": limit}, beam))["sizes"]
        fixed = run(brief, beam | {"parameters": sizes}, crossing=raised)
        assert found <= fixed.score("A").score * (1 + 1e-9)


def test_fill_from_afar_makes_a_deck_shallower():
    def depth(**study):
        return record(run(ROAD, {"name": "A", "structure": "glulam-cable"}, **study))["depth_m"]

    raised = {"soffit_level": 4.6}
    far = depth(crossing=raised | {"fill_km": 200})
    assert far < depth(crossing=raised | {"fill_km": 5})
    assert far < depth(crossing=raised | {"fill_km": 200}, transport={"vehicle": "rail"})


def test_the_ramps_of_all_options_share_their_draw():
    options = [DECK | {"name": str(depth), "depth": depth} for depth in (1.0, 1.2)]
    results = run(ROAD, *options, crossing={"soffit_level": 4.6})
    draws = Variables(results.study, results.plans, results.catalogue)
    fill = [(i, p.name) for p in results.plans for i in p.items[0] if i.line.component == "Ramps"]
    assert len(fill) == 2 and len({draws.quantity(*each) for each in fill}) == 1
