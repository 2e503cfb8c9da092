"""The keys of a crossing: given, swept, without effect, or nonsense."""

import pytest
from pytest import approx

import lca
from lca.core.errors import InputError
from tests.crossing.studies import CONCRETE, CYCLE, DECK, ROAD, TRUSS, codes, record, run


@pytest.mark.parametrize(
    "crossing",
    [
        {"fill_km": 10},
        {"ship_protection": {"guide_works": 50, "energy": 900}},
        {"soil": [{"kind": "sand", "qc": 15, "thickness": 1}]},
    ],
)
def test_a_key_without_effect_gets_a_finding(crossing, road):
    assert "idle-in-crossing" in codes(run(ROAD, CONCRETE, crossing=crossing))
    assert "idle-in-crossing" not in codes(road)


def test_a_form_of_pier_is_idle_only_if_no_life_has_piers():
    columns, two = {"pier": "columns"}, [{"year": 50, "spans": [25, 25]}]
    assert "idle-pier" in codes(run(ROAD, CONCRETE, crossing=columns))
    assert "idle-pier" not in codes(run(ROAD, CONCRETE, crossing=columns, changes=two))


def test_own_layers_and_a_sweep_of_the_site(cycle):
    layers = [{"kind": "clay", "thickness": 9}, {"kind": "sand", "qc": 14}]
    results = run(crossing={"soil": layers, "abutment": "wall"})
    assert 11 <= record(results)["supports"][0]["pile_length_m"] <= 15
    assert {"soil-simplified", "walls-lean"} < set(codes(results))
    swept = lca.sweep(cycle, {"span": (14, 16, 2)}).table.set_index("span")["score"]
    assert swept[14] == approx(cycle.score("A").score)
    assert swept[16] == approx(run(CYCLE | {"spans": [16] * 3}).score("A").score)


def test_a_sweep_reaches_into_the_default_soil(cycle):
    key = "crossing.soil.layers.1.thickness"
    swept = lca.sweep(cycle, {key: (4, 10, 2)}).table.set_index(key)["score"]
    assert swept[4] == approx(cycle.score("A").score) and swept[10] > swept[4]


@pytest.mark.parametrize(
    ("study", "said"),
    [
        ({"crossing": {"foundation": "footing"}}, "cannot stand on clay or peat"),
        ({"crossing": {"clearance": -1}}, "clearance"),
        ({"crossing": {"soil": "rock"}}, "soft, deep-soft, clay, sand"),
        ({"crossing": {"soil": [{"kind": "peat", "thickness": 3}]}}, "last layer"),
        (
            {"crossing": {"soil": "sand", "foundation": "footing", "pier": "bent"}},
            "stands on piles",
        ),
        ({"crossing": {"ship_protection": {}}}, "guide_works"),
        ({"crossing": {"foundation": "timber-piles"}, "brief": ROAD}, "footbridge only"),
        ({"brief": None, "options": [DECK]}, "needs a brief"),
        ({"options": [TRUSS | {"depth": 1}]}, "depth_limit"),
    ],
)
def test_nonsense_gets_a_clear_message(study, said):
    with pytest.raises(InputError, match=said):
        run(**study)
