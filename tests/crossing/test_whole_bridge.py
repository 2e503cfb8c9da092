"""A study with a crossing, from its input to its results."""

import random
import re

import pytest
from pytest import approx

import lca
from lca.analysis.uncertainty.variables import Variables
from lca.core.errors import InputError
from lca.structures import common, registry
from lca.structures.crossing import furniture, ramps
from lca.study.brief import Brief
from lca.study.crossing import Crossing
from tests.support import ROOT, dataset, line, write_csv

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


@pytest.fixture(scope="module")
def cycle():
    return run()


@pytest.fixture(scope="module")
def road():
    return run(ROAD, CONCRETE)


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


@pytest.mark.parametrize("option", [CONCRETE, DECK | {"name": "A", "depth": 0.5}])
def test_own_furniture_is_a_load_as_the_crossings_is(option):
    railings = line("railing-steel", 2, "m", per="span", group="furniture")
    own = record(run(CYCLE, option, crossing={"railing": "none"}, extra=[railings]))
    usual = record(run(CYCLE, option))
    assert own.get("sizes") == usual.get("sizes")
    for key in ("permanent_kn", "piles"):
        assert [s[key] for s in own["supports"]] == approx([s[key] for s in usual["supports"]])


def test_a_heavy_extra_line_is_carried_or_said_not_to_be(cycle):
    def with_screen(**more):
        results = run(extra=[line("steel", 42_000, **more)])
        return results, sum(s["permanent_kn"] for s in record(results)["supports"])

    bare = sum(s["permanent_kn"] for s in record(cycle)["supports"])
    beside, load = with_screen()
    assert load == bare and "extras-not-carried" in codes(beside)
    on_deck, load = with_screen(group="furniture")
    assert load > bare + 412 and "extras-not-carried" not in codes(on_deck)
    assert record(on_deck)["sizes"] != record(cycle)["sizes"]
    assert "extras-carried" in codes(on_deck)


def test_the_road_beside_the_bridge_is_no_load_on_it(cycle):
    results = run(extra=[line("asphalt-top", 1200, "m2")])
    assert record(results)["supports"] == record(cycle)["supports"]


def test_own_furniture_is_spread_over_a_side_span_too():
    brief, stayed = {"use": "footbridge", "span": 70, "width": 5}, {"structure": "cable-stayed"}
    results = run(brief, stayed | {"name": "A"}, extra=[line("steel", 20e3, group="furniture")])
    (span,) = results.plan("A").bridges[0].spans
    assert span.length > 70 and span.extra_kg_m * span.length == approx(20e3)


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


def test_a_bom_needs_its_depth_to_be_a_whole_bridge():
    results = run(CYCLE, TRUSS, DECK, DECK | {"name": "Deep", "depth": 0.9})
    bare, deep = record(results, 1), record(results, 2)
    assert (bare["scope"], bare["supports"]) == ("superstructure", [])
    assert results.score("List").rank is None and "depth" in results.score("List").not_ranked
    assert (deep["scope"], deep["depth_m"], len(deep["supports"])) == ("whole-bridge", 0.9, 4)
    assert deep["checks"] and results.score("Deep").rank
    alone = run(CYCLE, DECK)
    assert alone.score("List").rank == 1 and "no-supports" in codes(alone)


def test_own_railings_beside_the_crossings_get_a_finding(cycle):
    assert "maybe-twice" not in codes(cycle)
    assert "maybe-twice" in codes(run(extra=[line("railing", 84, "m")]))


@pytest.mark.parametrize(
    ("component", "material", "crossing", "twice"),
    [
        ("Railings", "steel-galvanised", {}, True),
        ("Railings", "steel-galvanised", {"railing": "none"}, False),
        ("Heipalen", "precast-concrete", {}, True),
        ("Opleggingen", "elastomer", {}, True),
        ("Part", "approach-slab", {}, True),
        ("Wegfundering", "gravel", {}, False),
        ("Trailing cable", "steel", {}, False),
        ("Lamp post foundation", "concrete", {}, False),
        ("Lantaarnpaal", "lamp-post", {}, False),
        ("Load-bearing frame, bolted joints", "steel", {}, False),
        ("Geleiderail", "steel-galvanised", {}, False),
    ],
)
def test_what_is_counted_twice_is_known_by_its_words(component, material, crossing, twice):
    results = run(extra=[line(material, 100, component=component)], crossing=crossing)
    assert ("maybe-twice" in codes(results)) == twice


def test_a_bom_is_held_to_the_briefs_depth_and_surfacing():
    deep = run(CYCLE | {"depth_limit": 0.5}, DECK | {"depth": 2})
    assert "depth limit" in deep.score("List").not_ranked
    assert "no-surfacing" not in codes(deep)
    assert "no-surfacing" in codes(run(ROAD, DECK | {"depth": 1}))
    painted = [*DECK["extra"], line("paint-system", 500, "m2", component="Epoxy primer")]
    assert "no-surfacing" in codes(run(ROAD, DECK | {"depth": 1, "extra": painted}))
    asphalt = [*DECK["extra"], line("asphalt", 90_000)]
    assert "no-surfacing" not in codes(run(ROAD, DECK | {"depth": 1, "extra": asphalt}))


@pytest.mark.parametrize(
    ("brief", "kind"),
    [(ROAD, "concrete-girder"), (ROAD, "composite-girder"), (CYCLE, "concrete-girder")],
)
def test_a_deck_scores_about_the_same_when_it_is_given_as_a_bom(brief, kind):
    sized = run(brief, {"name": "A", "structure": kind})
    (design,) = sized.plan("A").designs
    keys = ("component", "material", "quantity", "unit", "life", "carried_by", "group")
    lines = [{key: getattr(each, key) for key in keys} for each in design.bom]
    listed = run(brief, {"name": "A", "extra": lines, "depth": design.depth})
    assert listed.score("A").score == approx(sized.score("A").score, rel=0.025)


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


@pytest.mark.parametrize("option", [TRUSS, DECK | {"name": "A", "depth": 0.5}])
def test_a_foundation_that_cannot_be_found_is_a_failed_check(option):
    results = run(CYCLE, option, crossing={"soil": "deep-soft", "foundation": "timber-piles"})
    assert not record(results)["feasible"] and "pile length" in results.score("A").not_ranked
    assert results.score("A").by_group["foundation"]


def test_at_a_widening_the_supports_grow():
    results = run(changes=[{"year": 40, "width": 8}])
    before, after = (life["supports"][1] for life in record(results)["lives"])
    assert after["piles"] > before["piles"] and after["pile_length_m"] == before["pile_length_m"]
    metres = 2 * before["pile_length_m"] * (after["piles"] - before["piles"])
    assert made(results, "Pier piles", "concrete-c50-60")[2] == approx(
        metres * (before["pile_size_mm"] / 1000) ** 2
    )
    litres = 0.9 * metres + 0.6 * 2 * (after["piles"] - before["piles"])
    assert 1000 * made(results, "Pier piles, site work", "diesel")[2] == approx(litres)
    assert made(results, "Piling rig", "truck") == {1: 6000, 2: 6000}


def test_at_a_relocation_the_piles_stay_behind():
    modular = {"name": "A", "structure": "modular-steel"}
    results = run(CYCLE, modular, changes=[{"year": 40, "relocate_km": 30}])
    piles, railings = (
        made(results, "Pier piles", "rebar"),
        made(results, "Railings", "steel-galvanised"),
    )
    assert piles[2] == approx(piles[1])
    assert railings[2] == approx(0.05 * railings[1])
    rows = results.ledger().query("component == 'Pier piles' and module in ('C1', 'C2', 'C4')")
    assert rows["score"].sum() == 0


def test_ramps_and_dolphins_stay_under_other_spans_but_not_at_a_move():
    crossing = {"soffit_level": 4.6, "ship_protection": {"dolphins": 2}}
    deck = DECK | {"depth": 1}
    respanned = run(ROAD, deck, crossing=crossing, changes=[{"year": 50, "span": 24}])
    moved = run(ROAD, deck, crossing=crossing, changes=[{"year": 50, "relocate_km": 9}])
    for lot in (("Ramps", "sand"), ("Ramps, site work", "diesel"), ("Dolphins", "steel-hollow")):
        assert list(made(respanned, *lot)) == [1]
        assert list(made(moved, *lot)) == [1, 2]
    assert list(made(respanned, "Abutment piles", "rebar")) == [1, 2]


def test_fill_is_bought_once_however_the_depth_goes_up_and_down():
    changes = [{"year": 30, "spans": [12.5, 12.5]}, {"year": 60, "spans": [25]}]
    base = line("fill-sand", 100, "m3", component="Ramps")
    results = run(ROAD, CONCRETE, crossing={"soffit_level": 4.6}, changes=changes, extra=[base])
    assert list(made(results, "Ramps", "sand")) == [1]


def test_a_change_brings_no_plant_for_work_that_is_not_done():
    slightly = run(ROAD, CONCRETE, changes=[{"year": 50, "width": 10.1}])
    assert list(made(slightly, "Piling rig", "truck")) == [1]
    modular = {"name": "A", "structure": "modular-steel"}
    rows = run(CYCLE, modular, changes=[{"year": 40, "width": 5}]).ledger()
    assert 40 in set(rows.query("component == 'Erection'")["year"])
    taking_down = rows.query("component == 'Taking down'").groupby("year")["score"].sum()
    assert taking_down.get(40, 0) < 0.1 * taking_down[100]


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


def test_the_ramps_of_all_options_share_their_draw():
    options = [DECK | {"name": str(depth), "depth": depth} for depth in (1.0, 1.2)]
    results = run(ROAD, *options, crossing={"soffit_level": 4.6})
    draws = Variables(results.study, results.plans, results.catalogue)
    fill = [(i, p.name) for p in results.plans for i in p.items[0] if i.line.component == "Ramps"]
    assert len(fill) == 2 and len({draws.quantity(*each) for each in fill}) == 1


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
