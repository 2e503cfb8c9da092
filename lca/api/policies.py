"""Playing a bridge stock forward under policies."""

import gc
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from lca.analysis.stock.play import play
from lca.analysis.stock.results import StockResults
from lca.core.errors import InputError
from lca.core.files import spare_inputs, staged
from lca.core.language import load_language
from lca.core.messages import msg
from lca.pipeline.inputs import Inputs, Progress
from lca.readers.stock import read_stock
from lca.study.policy import Policy, StockSettings, find_policy
from lca.study.sources import Source
from lca.study.validation import Locator, validate
from lca.study.yamlfile import read_yaml

RECORD, WORKBOOK, CHARTS = "stock.json", "stock.xlsx", "charts"


def stock(
    bridges: str | Path | Mapping[str, Any] | Source | pd.DataFrame,
    policies: Sequence[str | Policy | Mapping[str, Any]] = (),
    *,
    settings: str | Path | None = None,
    out: str | Path | None = None,
    progress: Progress | None = None,
    **changes: Any,
) -> StockResults:
    """Play a list of bridges forward under each policy, against replacing like for like.

    `bridges` is a file, a mapping with `file` and the hints to read it, or a DataFrame. `settings`
    is a YAML file; any other keyword replaces that key of it, as `language="nl"`. With `out`, the
    record, the workbook, the policy note and its charts are written to that folder.
    """
    chosen = _settings(Path(settings) if settings else None, policies, changes)
    source: Source | pd.DataFrame
    name: str
    if isinstance(bridges, pd.DataFrame):
        source, name, files = bridges, msg("Bridge stock"), []
    else:
        source = validate(Source, bridges, Locator(msg("the bridge list")))
        name, files = source.file.stem, [source.file]
    if out:
        spare_inputs(
            [Path(out) / WORKBOOK], [*files, *(library.file for library in chosen.libraries)]
        )
    reading = partial(progress, msg("Reading the list")) if progress else None
    with _rare_collection():
        listed = read_stock(source, chosen.words, reading, chosen.crossing is not None)
        results = play(name, listed, chosen, Inputs(progress=progress), progress)
        if out:
            _save(results, Path(out))
    return results


@contextmanager
def _rare_collection() -> Iterator[None]:
    """Thousands of designs hold little garbage, and looking for it takes a tenth of the time."""
    before = gc.get_threshold()
    gc.set_threshold(before[0] and max(before[0], 100_000))
    try:
        yield
    finally:
        gc.set_threshold(*before)


def _settings(file: Path | None, policies: Any, changes: dict[str, Any]) -> StockSettings:
    """A policy may be named if it is built in or defined in the file."""
    first = StockSettings()
    if file:
        data, locate = read_yaml(file)
        given = {key: value for key, value in data.items() if value is not None}
        first = validate(StockSettings, given, locate, file.parent)
    listed = policies if isinstance(policies, list | tuple) else [policies]
    try:
        named = [find_policy(p, first.policies) if isinstance(p, str) else p for p in listed]
    except ValueError as error:
        raise InputError(*error.args) from None
    kept = {key: getattr(first, key) for key in first.model_fields_set}
    changes = changes | ({"policies": named} if named else {})
    return validate(StockSettings, kept | changes, Locator(""))


def _save(results: StockResults, folder: Path) -> None:
    from lca.api.saving import PAGE, WORD
    from lca.report.charts.stock import charts
    from lca.report.charts.study import write_charts
    from lca.report.content.policy_note import policy_note
    from lca.report.page.layout import write_page
    from lca.report.word import write_word
    from lca.report.workbook.stock import write_workbook

    say = load_language(results.settings.language)
    pictures = charts(results, say)
    note = policy_note(results, pictures, say)
    with staged(folder) as scratch:
        text = json.dumps(results.to_dict(), indent=1, allow_nan=False)
        (scratch / RECORD).write_text(text + "\n", encoding="utf-8")
        write_charts(pictures, scratch / CHARTS)
        files = [scratch / CHARTS / f"{name}.png" for name in pictures]
        write_workbook(results, files, scratch / WORKBOOK, say)
        write_page(note, scratch / PAGE)
        write_word(note, scratch / WORD)
