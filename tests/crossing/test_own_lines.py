"""The user's own lines in a whole bridge: extras, and a deck from a BOM."""

import pytest
from pytest import approx

from tests.crossing.studies import CONCRETE, CYCLE, DECK, ROAD, TRUSS, codes, record, run
from tests.support import line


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
