"""One voice in two languages: the terminal, the workbook and the page."""

import io
import re
from collections import defaultdict
from functools import cache

import pytest
from lxml import html
from spreadsheet import records, text, values
from support import ROOT, dataset, line, write_csv

import lca
from lca.core.findings import finding
from lca.core.language import Language, load_language
from lca.impact.methods import built_in_methods
from lca.inventory.durability import durability_data
from lca.inventory.indicators import INDICATORS, indicator_name
from lca.inventory.materials import built_in_specs
from lca.report.content.document import Picture
from lca.report.content.findings import Caveats
from lca.report.content.report import variant_report
from lca.report.content.run import Contents
from lca.report.page.layout import write_page
from lca.report.terminal.details import show_design, show_durability, show_trace
from lca.report.terminal.layout import Screen
from lca.report.terminal.run import show_results
from lca.report.workbook.sheets import write_workbook

STUDIES = [
    path.stem
    for path in sorted((ROOT / "scenarios").glob("*.yaml"))
    if "\noptions:" in path.read_text(encoding="utf-8")
]
CHARTS = defaultdict(lambda: Picture("", "<svg/>", b""))
# Codes, units and references to standards and theses read the same in both languages.
NEUTRAL = re.compile(
    r"[A-D][\d-]?|A1-A3|Pt|CTU.|.*-eq|Hz|M(Pa|J|KI)|ECI|k?N?m{0,2}\d?(/m\d?)?|kg|t?km|kWh|h"
    r"|(van )?[A-Z]\w+ \d{4}, [\d.]+|Eurocomp|PNG|HEB\d+|(\W|\d|N?EN|A\d|L|\{[^{}]*\})*"
)


@cache
def scenario(name):
    return lca.run(ROOT / "scenarios" / f"{name}.yaml")


def printed(results, language="en", width=140, details=False):
    screen = Screen(load_language(language), details, file=io.StringIO(), width=width)
    show_results(screen, Contents(results, screen.say))
    return screen.file.getvalue()


def written(results, folder, language="en"):
    """The summary sheet and the page."""
    contents = Contents(results, load_language(language))
    write_workbook(contents, folder / "results.xlsx")
    write_page(variant_report(contents, CHARTS), folder / "report.html")
    page = html.fromstring((folder / "report.html").read_text(encoding="utf-8"))
    return values(folder / "results.xlsx"), "\n".join(page.find("body").itertext())


def ids_in(words, results):
    known = {*INDICATORS, *results.catalogue.datasets, *results.catalogue.materials}
    known |= set(results.methods)
    return {word for word in re.findall(r"\w+(?:[-_]\w+)+", words) if word in known}


@pytest.mark.parametrize("width", [80, 140])
@pytest.mark.parametrize("language", ["en", "nl"])
def test_the_example_fits_a_screen_and_names_no_id(language, width):
    results = scenario("footbridge")
    shown = printed(results, language, width)
    # A screen of 30 lines holds 14 options.
    assert len(shown.splitlines()) - len(results.plans) + 14 <= 30
    assert max(map(len, shown.splitlines())) <= width
    assert ids_in(shown, results) == set()
    assert load_language(language)("superstructure only") in shown.splitlines()[0].lower()
    assert 1 <= shown.count("\n- ") <= 3
    assert all(plan.name in shown for plan in results.plans)


@cache
def whole_bridge(language):
    brief = {"use": "footbridge", "spans": [14, 14, 14], "width": 4.5}
    study = {"methods": ["nl-a2", "nl-a1"], "brief": brief, "crossing": {}, "options": "all"}
    return lca.run(study | {"language": language})


@pytest.mark.parametrize("width", [80, 140])
@pytest.mark.parametrize("language", ["en", "nl"])
def test_all_types_as_whole_bridges_fit_a_screen(language, width):
    results = whole_bridge(language)
    shown, order = printed(results, language, width), results.assessment().order
    # Two lines are left to say where the files are.
    assert len(shown.splitlines()) + 2 <= 30
    assert max(map(len, shown.splitlines())) <= width
    assert ids_in(shown, results) == set()
    ranks = [int(rank) for rank in re.findall(r"^ +(\d+)  ", shown, re.MULTILINE)]
    assert ranks == list(range(1, len(ranks) + 1)) and len(ranks) >= 6
    if rest := len(order) - len(ranks):
        assert re.search(rf"--details (gives|geeft nog) {rest} (more option|variant)", shown)
    assert "(m)" in shown


def test_the_details_of_a_whole_bridge_have_its_groups_and_supports():
    results = whole_bridge("en")
    shown = printed(results, width=2000, details=True)
    assert "By part of the bridge" in shown and "more option" not in shown
    assert len(re.findall(r" (Abutment|Pier) +\d+ piles", shown)) == 4 * len(results.plans)


def test_the_details_have_every_finding_and_method():
    results = scenario("footbridge")
    shown = printed(results, width=2000, details=True)
    assert all(Language()(each.text) in shown for each in results.findings)
    assert "Largest contributions" in shown and "\nDutch MKI, set A1\n" in shown
    assert ids_in(shown, results) == set()
    assert f"gives {len(results.findings) - len(Caveats.of(results).main())} more" in printed(
        results
    )


@pytest.mark.parametrize("language", ["en", "nl"])
def test_all_three_give_the_same_answer_and_caveats(tmp_path, language):
    results = scenario("footbridge")
    lines = printed(results, language, width=2000).splitlines()
    scope = load_language(language)("superstructure only")
    answer = lines[0].removesuffix(f" ({scope})")
    said = [answer, scope, lines[1], *(each[2:] for each in lines if each.startswith("- "))]
    sheets, page = written(results, tmp_path, language)
    summary = text(first := next(iter(sheets.values())))
    assert len(said) > 2
    assert [each for each in said if each not in summary or each not in page] == []
    assert ids_in(summary + page, results) == set()
    for name, rows in sheets.items():
        headers = [value for value in rows[6 if rows is first else 3] if value]
        assert len(set(headers)) == len(headers), name


def test_a_tender_on_own_data_is_not_warned_of_what_it_lacks(tmp_path):
    library = write_csv(tmp_path / "library.csv", dataset("pile", {"A-D": 1}, category=1))
    terms = {"mki_upper": 9, "mki_lower": 1, "max_discount": 1}
    study = {"libraries": library, "options": [{"name": "A", "extra": [line("pile", 5)]}]}
    results = lca.run(study, tender=terms | {"bids": [{"option": "A", "price": 1}]})
    sheets, page = written(results, tmp_path)
    said = "\n".join([printed(results, details=True), page, *map(text, sheets.values())])
    assert "not validated by the NMD" in said
    assert re.findall("(?i)aluminium|concept.stage|German|built-in|kobaudat", said) == []


def test_the_three_are_chosen_by_what_they_mean_for_the_decision():
    def expired(name):
        return finding("expired", f"EPD {name}", until="2019").about(name)

    gap = finding("module-missing", "C3", materials=("steel",))
    found = [expired("D"), expired("C"), gap.about("C"), gap.about("B"), expired("A")]
    found += [finding("not-validated")]
    assert Caveats(found, "ABCD").main() == [expired("A"), expired("D"), gap.about("B")]
    assert Caveats([gap.about("C"), finding("not-validated")], "ABCD").main() == []


def test_a_finding_under_another_method_waits_for_the_details():
    reused = [line("steel-s355", 5, reused=True)]
    results = lca.run({"options": [{"name": "A", "extra": reused}]}, methods=["nl-a1", "eu-a1"])
    assert "no rule for second-hand" not in printed(results, width=2000)
    assert "products. [EN 15804+A1" in printed(results, width=2000, details=True)


@pytest.mark.parametrize("name", STUDIES)
def test_a_scenario_comes_out_in_dutch(name, tmp_path, monkeypatch):
    say, english = load_language("nl"), set()
    catalogue = say._catalogue

    class Missed:
        def gettext(self, template):
            english.add(template)
            return template

        def ngettext(self, template, *_):
            return self.gettext(template)

    monkeypatch.setattr(catalogue, "_fallback", Missed())
    results = scenario(name)
    written(results, tmp_path, "nl")
    printed(results, "nl", details=True)
    screen, contents = Screen(say, file=io.StringIO()), Contents(results, say)
    show_durability(screen, contents)
    for plan in results.plans:
        build = plan.builds[0]
        show_trace(screen, contents, plan.name, build.items[0].line.component, None)
        if build.design:
            show_design(screen, build.design, build.items)
    assert "|".join(sorted(each for each in english if not NEUTRAL.fullmatch(each))) == ""


def test_own_names_are_not_translated_and_no_two_components_merge(tmp_path):
    options = [
        {"name": "Deck", "extra": [line("a1-glulam", 1, "m3", "Deck")]},
        {"name": "Sized", "structure": "modular-steel", "extra": [line("sand", component="Dek")]},
    ]
    brief = {"use": "footbridge", "span": 12, "width": 3}
    german = {"extends": "nl-a1", "timber_energy": None}  # under which glulam nets below zero
    lca.save(lca.run({"brief": brief, "options": options}, methods=[german]), tmp_path, "NL")
    rows = records(values(tmp_path / "results.xlsx")["Hoeveelheden"])
    found = {(row["Variant"], row["Onderdeel"]) for row in rows}
    sized = {("Sized", name) for name in ("Deck", "Dek", "Trekstangen")}
    assert {("Deck", "Deck"), *sized} <= found
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert '<html lang="nl">' in page
    assert "De netto score van Deck is negatief" in page


def test_variant_names_the_options_only_in_our_own_sheet(tmp_path):
    rows = [line("steel-s355", 5, variant=name) for name in "AB"]
    results = lca.run(write_csv(tmp_path / "offer.csv", rows))
    assert [plan.name for plan in results.plans] == ["offer"]
    assert "variant" in results.warnings[0]


def test_the_built_in_data_has_its_dutch():
    say = load_language("nl")
    methods = lca.run(scenario("tender").study, methods=list(built_in_methods())).assessments
    words = [word for each in methods.values() for word in (each.method.title, each.method.source)]
    words += [spec.description for spec in built_in_specs().values()]
    words += [
        indicator_name(key)
        for key in INDICATORS
        if "EF 3.1" not in indicator_name(key).values["name"]
    ]
    datasets = scenario("tender").catalogue.datasets
    others = (name for spec in built_in_specs().values() for name in spec.alternatives)
    words += [datasets[name].stated("name") for name in others]  # the verdict may name them
    words += durability_data().species
    words += list(lca.bridge_types()["summary"])
    keys = (getattr(word, "values", {}).get("name", word) for word in words)
    assert "|".join(key for key in keys if key not in say._catalogue._catalog) == ""
