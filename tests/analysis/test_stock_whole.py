"""A stock of whole bridges against `lca run`."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from support import ROOT

import lca
from lca.analysis.stock.designs import Designs
from lca.analysis.stock.fleet import size_fleet
from lca.pipeline.inputs import Inputs
from lca.study.policy import StockSettings

START = 2030
CALM = {"start": START, "outgrown": {"share": 0}}
COLUMNS = ["use", "span length", "width", "spans", "type", "soil", "year built"]
BEAMS = ("footbridge", 8, 3, 2, "hardwood-beam", "clay")
KEEP = {"name": "keep", "supports": "kept"}
ON_SITE = ("substructure", "foundation")


def play(bridges, policies="like-for-like", **settings):
    listed = pd.DataFrame(bridges, columns=COLUMNS)
    return lca.stock(listed, policies, **(CALM | {"crossing": {}} | settings))


@cache
def run(use, span, width, spans, kind, soil, method="nl-a1", **crossing):
    study = {
        "brief": {"use": use, "spans": [span] * spans, "width": width},
        "crossing": {"soil": soil or "soft", **crossing},
        "options": [{"name": kind, "structure": kind}],
    }
    return lca.run(study, methods=[method])


@pytest.mark.parametrize(
    ("bridge", "method", "crossing"),
    [
        (("footbridge", 14, 4.5, 3, "steel-truss", ""), "nl-a1", {}),
        (BEAMS, "eu-a2", {"railing": "timber"}),
        (("road", 12, 8, 2, "concrete-slab", "sand"), "nl-a1", {"soffit_level": 3}),
    ],
)
def test_one_new_whole_bridge_equals_lca_run_year_by_year(bridge, method, crossing):
    found = play([(*bridge, START)], method=method, crossing=crossing)
    study = run(*bridge, method, **crossing)
    expected, total = study.score(bridge[4]), found.totals.iloc[0]
    assert [total["score"], total["co2e"]] == pytest.approx([expected.score, expected.co2e])
    ledger = study.ledger().query("in_score")
    by_year = ledger.groupby((ledger["year"] + 1e-9).astype(int))["score"].sum()
    assert list(found.yearly["score"]) == pytest.approx(list(by_year.reindex(range(101)).fillna(0)))
    assert found.to_dict()["scope"] == "whole-bridge"


def test_each_row_has_its_own_soil_in_any_words_and_a_blank_takes_the_default():
    words = {"Zand": "sand", "löss": "clay", "": "deep-soft"}
    bridges = [(*BEAMS[:5], word, START) for word in words]
    found = play(bridges, crossing={"soil": "deep-soft"}, words={"löss": "klei"})
    scores = [run(*BEAMS[:5], soil).score(BEAMS[4]).score for soil in words.values()]
    assert len(set(scores)) == 3
    assert found.totals["score"].item() == pytest.approx(sum(scores))


def test_without_a_crossing_the_soil_is_not_read():
    found = play([(*BEAMS[:5], "rock", START)], crossing=None)
    assert any('"soil"' in text for text in found.warnings)
    assert found.to_dict()["scope"] == "superstructure"


def test_railings_and_joints_do_not_end_the_life_of_a_bridge():
    areaal = ROOT / "tests/cases/jobs/areaal.csv"
    bare, whole = (lca.stock(areaal, "like-for-like", crossing=c, **CALM) for c in (None, {}))
    assert list(whole.bridges["due"]) == list(bare.bridges["due"])
    assert whole.bridges["validated"].all()
    types = dict(zip(whole.bridges["row"], whole.bridges["modelled_as"], strict=True))
    assert [types[row] for row in (3, 4, 11, 12)] == [
        *("hardwood-beam", "concrete-girder", "steel-beam", "concrete-slab")
    ]


def test_kept_supports_are_not_built_again_and_the_new_deck_goes_with_them():
    found = play([(*BEAMS, START - 30)], [KEEP], method="eu-a1")
    kept = found.replacements.query("policy == 'keep'")
    assert list(kept["year"]) == [START + 10, START + 70]
    assert list(kept["supports_kept"]) == [True, False]
    bom = run(*BEAMS, "eu-a1").plans[0].items[0]
    supports = sum(item.mass_kg for item in bom if item.line.group in ON_SITE)
    spared = -found.yearly.set_index(["policy", "year"])["primary_kg_change"]["keep", START + 10]
    assert 0.9 * supports < spared <= supports  # less the recycled content of the steel


@pytest.mark.parametrize(
    ("bridge", "types"),
    [((*BEAMS, START - 30), "concrete"), ((*BEAMS[:4], "concrete-slab", "", START - 90), "timber")],
)
def test_supports_go_if_the_new_deck_is_heavier_or_they_are_worn_out(bridge, types):
    found = play([bridge], [KEEP | {"types": types}, {"name": "renew", "types": types}])
    assert found.totals["score"]["keep"] == pytest.approx(found.totals["score"]["renew"])
    assert "no-supports-kept" in [each.code for each in found.findings]


def test_supports_go_if_the_new_deck_is_lighter_but_deeper():
    bridge = (*BEAMS, START - 30)
    old, new = (run(*BEAMS[:4], kind, "clay").plans[0] for kind in (BEAMS[4], "modular-aluminium"))
    loads = [plan.bridges[0].supports[0].task.permanent for plan in (old, new)]
    assert loads[1] < loads[0] and new.depth > old.depth
    found = play([bridge], [KEEP | {"types": "modular-aluminium"}])
    assert not found.replacements["supports_kept"].any()


def test_a_successor_brings_only_the_fill_that_the_ramps_lack():
    raised, truss = {"soffit_level": 4.6}, ("footbridge", 18, 3, 1, "steel-truss", "")
    policies = [{"name": "deeper", "types": "concrete-girder"}]
    found = play([(*truss, START - 90)], policies, crossing=raised)
    primary = found.yearly.query(f"year == {START + 10}").set_index("policy")["primary_kg"]

    def built(kind, group):
        items = run(*truss[:4], kind, "", **raised).plans[0].items[0]
        return sum(i.mass_kg for i in items if (i.line.group == "earthworks") == group)

    assert primary["like-for-like"] < built("steel-truss", False) < built("steel-truss", True)
    added = built("concrete-girder", True) - built("steel-truss", True)
    assert primary["deeper"] == pytest.approx(added + built("concrete-girder", False), rel=0.01)


def test_the_lowest_score_is_chosen_with_the_ramps_that_are_there():
    bridge = ("footbridge", 10, 3, 1, "concrete-girder", "", START - 100)
    others = [{"name": kind, "types": kind} for kind in ("concrete-slab", "steel-truss")]
    scores = play([bridge], ["lowest-mki", *others], crossing={"soffit_level": 4.6}).totals["score"]
    assert scores["lowest-mki"] == pytest.approx(scores.min())


def test_a_group_is_sized_as_its_bridge_of_mean_area():
    """Small bridges on piles are mostly abutments, which do not scale with the deck."""
    sizes = np.random.default_rng(13).lognormal(np.log([7, 3]), (0.25, 0.25), (300, 2)).round(1)
    bridges = pd.DataFrame(sizes.clip((5, 2.2), (9.5, 5)), columns=["span", "width"])
    bridges = bridges.assign(use="footbridge", type="concrete-slab", spans=1, soil="soft")
    fleet = size_fleet(bridges, Designs(StockSettings(crossing={}), Inputs()), (), 1)
    counted = sum(len(cohort.rows) * cohort.size.area for cohort in fleet.cohorts)
    assert fleet.grouped
    assert counted == pytest.approx((bridges["span"] * bridges["width"]).sum(), rel=0.02)


def test_the_spread_years_add_up_to_the_totals():
    bridges = [(*BEAMS, START - 30), (*BEAMS, 1900), (*BEAMS, START + 5)]
    bridges += [("footbridge", 12, 3, 1, "modular-steel", "", 1990 + 4 * n) for n in range(8)]
    paths = {"cleaner": {"steel": {2030: 1, 2080: 0.4}}, "carbon_price": {2030: 50, 2070: 200}}
    policies = [KEEP, "life-extension", "demountable"]
    found = play(bridges, policies, years=60, outgrown={"share": 0.6}, **paths)
    assert found.bank["given_out_kg"].any()
    summed = found.spread.drop(columns="year").groupby("policy", sort=False).sum()
    assert summed.to_numpy() == pytest.approx(found.totals[summed.columns].to_numpy())


@pytest.mark.parametrize(
    ("bridge", "settings", "message"),
    [
        ((*BEAMS[:5], "rock"), {}, '"rock" is not a known soil'),
        ((*BEAMS[:3], 101, *BEAMS[4:]), {}, "from 1 to 100"),
        (BEAMS, {"crossing": {"soil": "sand", "foundation": "footing"}}, "footing"),
        (("road", *BEAMS[1:]), {"crossing": {"foundation": "timber-piles"}}, "footbridge only"),
        (BEAMS, {"crossing": None, "policies": [KEEP]}, "Add a crossing"),
    ],
)
def test_nonsense_is_refused(bridge, settings, message):
    with pytest.raises(lca.InputError, match=message):
        play([(*bridge, START)], **settings)
