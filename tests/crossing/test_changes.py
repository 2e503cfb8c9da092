"""What stays and what is built anew when a whole bridge changes."""

from pytest import approx

from tests.crossing.studies import CONCRETE, CYCLE, DECK, ROAD, made, record, run
from tests.support import line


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
