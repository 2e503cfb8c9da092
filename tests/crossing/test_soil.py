"""The user's own layers, as they are read from a sounding."""

import random

import pytest

import lca
from tests.support import line

ROAD = {"use": "road", "span": 25, "width": 10}
DECK = {"name": "A", "depth": 1.4, "extra": [line("steel", 100_000)]}


def layer(kind, thickness=None, qc=None):
    return {"kind": kind, "thickness": thickness, "qc": qc}


def run(soil, **crossing):
    return lca.run({"brief": ROAD, "crossing": {"soil": soil, **crossing}, "options": [DECK]})


def abutment(soil, **crossing):
    return run(soil, **crossing).plan("A").bridges[0].supports[0]


CLAY, FIRM = layer("clay", 5), layer("sand", qc=25)


@pytest.mark.parametrize(
    "below",
    [
        [layer("sand", 15, 25), FIRM],
        [layer("sand", 1, 25), layer("sand", 2, 25), FIRM],
        [layer("sand", 15, 25), layer("clay", 1), layer("sand", qc=12)],
    ],
)
def test_piles_stop_in_the_first_sand_that_bears_them(below):
    plain, found = abutment([CLAY, FIRM]), abutment([CLAY, *below])
    assert (found.layout, found.pile_length) == (plain.layout, plain.pile_length)


@pytest.mark.parametrize("upper", [layer("sand", 2.5, 25), layer("sand", 9, 1), layer("sand", 9)])
def test_piles_pass_through_sand_that_is_thin_or_loose_or_not_measured(upper):
    assert abutment([CLAY, upper, layer("clay", 1), FIRM]).pile_length > 6 + upper["thickness"]


@pytest.mark.parametrize(
    "upper",
    [
        [layer("sand", 5, 12), layer("peat", 8)],
        [layer("sand", 5, 12), layer("clay", 8)],
        [layer("clay", 2), layer("sand", 9, 12), layer("peat", 2)],
    ],
)
def test_piles_do_not_stop_on_peat_or_shallow_clay(upper):
    assert abutment([*upper, layer("sand", qc=12)]).pile_length >= 15


def test_piles_above_deep_clay_get_a_finding():
    def codes(*soil):
        return {each.code for each in run(soil).findings}

    upper = CLAY, layer("sand", 15, 25)
    assert codes(*upper, CLAY, FIRM) - codes(*upper, FIRM) == {"piles-above-clay"}


def test_no_tip_stands_within_four_diameters_of_clay():
    draw = random.Random(13)
    stopped = 0
    for _ in range(10):
        sand = layer("sand", draw.uniform(2, 8), draw.uniform(10, 25))
        found = abutment([layer("clay", 9), sand, layer("clay", 10), FIRM])
        if found.pile_length < 19:
            stopped += 1
            assert found.pile_length + 4 * 1.128 * found.layout.pile.size <= 9 + sand["thickness"]
    assert 0 < stopped < 10


def test_a_footing_needs_firm_sand_and_no_clay_below():
    assert run([layer("sand", qc=10)], foundation="footing").score("A").rank
    assert run([layer("sand", 0.3, 2), FIRM], foundation="footing").score("A").rank
    loose = [layer("sand", 3, 1), FIRM]
    assert "cone resistance" in run(loose, foundation="footing").score("A").not_ranked
    for soil in (loose, [layer("sand", 9, 25), CLAY, FIRM]):
        assert abutment(soil, abutment="wall").layout.pile


def test_the_piles_of_a_wall_reach_through_the_fill_that_it_stands_on():
    found = abutment("soft", abutment="wall", soffit_level=6, clearance=1)
    below_the_wall = 6 + 1.4 - found.task.height
    assert found.pile_length == pytest.approx(below_the_wall + 13.5 + found.layout.embedment)


def test_a_soil_may_be_named_in_dutch():
    assert abutment("Zandgrond") == abutment("sand")
    assert abutment([layer("Klei", 5), layer("zand", qc=25)]) == abutment([CLAY, FIRM])
