"""The supports, furniture and site work that a crossing adds to a deck."""

import random
import re

import pytest
from pytest import approx

import lca
from lca.structures import common, registry
from lca.structures.crossing import furniture
from lca.study.brief import Brief
from lca.study.crossing import Crossing
from tests.crossing.studies import CONCRETE, CYCLE, DECK, ROAD, TRUSS, codes, made, record, run
from tests.support import ROOT, dataset, line, write_csv


def test_three_spans_have_two_piers_and_four_joints(cycle):
    option = record(cycle)
    assert option["scope"] == "whole-bridge"
    assert [s["kind"] for s in option["supports"]] == ["abutment", "pier", "pier", "abutment"]
    assert made(cycle, "Expansion joints", "steel-galvanised") == {1: 4 * 4.5 * 15}
    groups = option["results"]["nl-a1"]["by_group"]
    assert list(groups) == [
        "superstructure",
        "furniture",
        "substructure",
        "foundation",
        "site-work",
    ]
    assert sum(groups.values()) == approx(cycle.score("A").score)
    assert codes(cycle).count("soil-assumed") == 1


def test_the_reactions_add_up_to_the_weight(road):
    option = record(road)
    above = [row for row in option["bom"] if row["group"] in ("superstructure", "furniture")]
    kg = sum(row["mass_kg"] or 0 for row in above if row["component"] != "Bearings")
    assert sum(s["permanent_kn"] for s in option["supports"]) == approx(kg * 9.81e-3, rel=1e-6)


def test_the_concrete_road_bridge_is_near_the_hand_estimate(road):
    """120 t CO2e in A1-A3, worked out apart from this code, without the surcharge of 30%."""
    rows = road.ledger()
    first = rows[(rows["event"] == "build") & (rows["module"] == "A1-A3")]
    assert first["co2e"].sum() / 1.3 == approx(120e3, rel=0.25)


@pytest.mark.parametrize("soil", ["soft", "sand"])
@pytest.mark.parametrize("brief", [CYCLE, ROAD])
def test_supports_are_a_believable_share_of_a_concrete_bridge(brief, soil):
    rows = run(brief, CONCRETE, crossing={"soil": soil}).ledger()
    first = rows[(rows["event"] == "build") & (rows["module"] == "A1-A3")]
    below = first["component"].str.match("Abutment|Pier")
    assert 0.15 < first["co2e"][below].sum() / first["co2e"].sum() < 0.75


def test_only_a_light_deck_is_held_down(cycle, road):
    assert record(cycle)["supports"][0]["hold_down_kn"] > 0 and "held-down" in codes(cycle)
    assert made(road, "Hold-downs", "steel-galvanised") == {}


def test_furniture_loads_the_deck_once():
    def load(brief, **crossing):
        return common.furniture_load(furniture.loaded(Brief(**brief), Crossing(**crossing)))

    assert load(CYCLE) == approx(2 * 30 * 9.81e-3 / 4.5)
    assert (
        load(CYCLE, railing="none") == load(ROAD) == load(ROAD | {"surfacing_thickness": 0.15}) == 0
    )
    assert load(ROAD | {"surfacing_thickness": 0.08}) == approx(2 * (30 + 45 + 382.5) * 9.81e-4)


def test_the_wind_meets_the_whole_height_of_a_truss():
    option = record(run({"use": "footbridge", "span": 30, "width": 3}))
    height = option["sizes"]["depth"]
    assert option["supports"][0]["wind_kn"] == approx((2.5 - 0.3 * 3 / height) * height * 15)


def test_the_top_layer_is_renewed_by_itself(road):
    rows = road.bom().set_index("component")
    top, lower = rows.loc["Surfacing"], rows.loc["Surfacing, lower layers"]
    assert (top["mass_kg"], lower["mass_kg"]) == approx((250 * 0.04 * 2400, 250 * 0.11 * 2400))
    assert (top["life"], lower["life"]) == (15, 30)


def test_work_is_done_again_at_a_replacement():
    rows = run(CYCLE, DECK | {"depth": 0.5, "lives": {"Deck": 50}}).ledger()
    for component, module in (("Erection", "A5"), ("Taking down", "C1")):
        scores = rows[rows["component"] == component].groupby("module")["score"].sum()
        assert scores["B4"] == approx(scores[module])
    assert set(rows[rows["component"] == "Abutments"]["year"]) <= {0, 50, 100}
    assert "B4" not in set(rows[rows["component"] == "Abutments"]["module"])


def test_taking_down_is_added_only_where_the_data_has_none(road, tmp_path):
    rows = road.ledger().query("material == 'steel-plate' and module == 'C1'")
    assert set(rows["basis"]) == {"modelled"} and rows["score"].sum() > 0
    rows = road.ledger().query("material == 'rebar' and module == 'C1'")
    assert set(rows["basis"]) == {"declared"}
    assert not any(f.code == "module-missing" and f.subject == "C1" for f in road.findings)
    own = write_csv(tmp_path / "own.csv", dataset("epd", {"A1-A3": 1, "C1": 2, "C3": 0, "D": 0}))
    deck = {"name": "A", "depth": 0.5, "extra": [line("epd", 9000)]}
    results = run(CYCLE, deck, libraries=[{"file": own}])
    assert made(results, "Erection", "diesel") and not made(results, "Taking down", "diesel")


def test_a_heavier_deck_never_takes_less_craning():
    options = [
        {"name": str(t), "depth": 1, "extra": [line("steel", 1000 * t, component="Deck")]}
        for t in (20, 50, 51, 70, 71, 100, 101, 141, 300)
    ]
    results = run(ROAD, *options)
    craning = [results.score(each["name"]).by_component["Erection"] for each in options]
    assert craning == sorted(craning)


def test_a_truss_has_half_of_the_railing_that_is_asked_for():
    results = run(CYCLE | {"spans": [21, 21]}, crossing={"railing": "aluminium"})
    assert made(results, "Railings", "aluminium-extrusion") == {1: approx(84 * 6)}


def test_typing_in_the_life_of_a_joint_leaves_its_seal_alone(road):
    typed = run(ROAD, CONCRETE | {"lives": {"Expansion joints": 40}})
    assert typed.score("A").score == approx(road.score("A").score)
    assert set(typed.bom().query("component == 'Expansion joints'")["life"]) == {15, 40}
    swept = lca.sweep(road, {"life.Expansion joints": (40, 80, 2)}).table["score"]
    assert swept[0] == approx(road.score("A").score) and swept[1] < swept[0]


@pytest.mark.parametrize("option", [TRUSS, DECK | {"name": "A", "depth": 0.5}])
def test_a_foundation_that_cannot_be_found_is_a_failed_check(option):
    results = run(CYCLE, option, crossing={"soil": "deep-soft", "foundation": "timber-piles"})
    assert not record(results)["feasible"] and "pile length" in results.score("A").not_ranked
    assert results.score("A").by_group["foundation"]


@pytest.mark.parametrize("name", sorted(registry.available()))
def test_what_is_in_is_not_said_to_be_left_out(name):
    kind = registry.find(name)
    brief = {"use": kind.uses[0], "span": sum(kind.spans) / 2, "width": sum(kind.widths) / 2}
    option = record(run(brief, {"name": "A", "structure": name}))
    assert len(option["supports"]) == 2
    said = " ".join(option["left_out"]).lower()
    assert not re.search("railing|abutment|expansion|erection|bearings|end pier", said)


def test_any_site_gives_finite_supports_and_a_drawing():
    draw = random.Random(13)
    for _ in range(12):
        crossing = {
            "soil": draw.choice(["soft", "deep-soft", "clay", "sand"]),
            "soffit_level": draw.choice([None, 0, 2.5, 7]),
            "clearance": draw.choice([None, 0, 3, 12]),
            "abutment": draw.choice(["bank-seat", "wall"]),
            "foundation": draw.choice([None, "steel-piles"]),
        }
        brief = {"use": draw.choice(["footbridge", "road", "ecoduct"]), "spans": [12, 30]}
        brief["width"] = draw.choice([0.5, 3, 12, 60])
        results = run(brief, DECK | {"depth": draw.uniform(0.2, 3)}, crossing=crossing)
        (bridge,) = results.plan("List").bridges
        assert all(0 < part.quantity < 1e9 for part in bridge.bom), crossing
        drawn = {shape.material for shape in bridge.drawing}
        assert "soil" in drawn and ("bearing sand" in drawn or crossing["soil"] == "sand")


def test_the_living_bridge():
    folder = ROOT / "scenarios" / "living-bridge"
    results = lca.run(folder / "study.yaml")
    option = record(results)
    assert option["feasible"] and [s["kind"] for s in option["supports"]] == ["abutment"] * 2
    rows = results.bom()
    assert rows[rows["component"] == "Pylon piles"]["group"].tolist() == ["foundation"]
    assert made(results, "Guide works", "steel-hollow")[1] == approx(1340 * 100, rel=0.03)
    assert made(results, "Railings", "steel-galvanised") == {1: 2 * 220 * 30}
    built_on = lca.run(results.study.replace(extra=[*results.study.extra, folder / "building.csv"]))
    assert built_on.plans[0].feasible
    assert built_on.score(option["name"]).score > results.score(option["name"]).score
