"""A list of bridges: a row for each, with its use, size, year and type."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import pandas as pd

from lca.core.errors import fault, suggest
from lca.core.findings import Finding, finding, merged
from lca.core.messages import msg
from lca.readers.stock_words import built_in, title, usual_type
from lca.readers.tables import Column, Table, read_table
from lca.readers.tables.header import YEARS, Vocabulary
from lca.readers.tables.remarks import garbled_numbers, hidden_rows, listing, unread_columns
from lca.readers.tables.sheet import Sheet, key
from lca.readers.takeoff import Progress
from lca.structures import registry
from lca.study.brief import MOST_SPANS as MOST_WHOLE_SPANS
from lca.study.brief import USES
from lca.study.crossing import named_soils
from lca.study.policy import FIRST_YEAR, LAST_YEAR
from lca.study.sources import Source

SHEETS = ("Stock", "Bridges", "Bruggen", "Areaal", "Kunstwerken")
COLUMNS = tuple(column for column in built_in().columns if column.name != "soil")
METRES = ("m", "m1", "meter", "meters", "metre", "metres")
MOST_SPANS = 200
# In a header, these leave no doubt.
ONE_SPAN = "spanlength|perspan|peroverspanning|overspanningslengte|veldlengte"
# The limits of a brief.
LIMITS = {"span": (1, 500), "width": (0.5, 200), "year_built": (FIRST_YEAR, LAST_YEAR)}
_suggest = cache(suggest)  # a long list repeats its words


@dataclass(frozen=True)
class BridgeList:
    """`bridges` has the columns row, name, use, span, width, year_built, type and spans.

    Whole bridges have a soil too, which is blank where the list gives none.
    """

    place: str
    bridges: pd.DataFrame
    findings: tuple[Finding, ...] = ()


def read_stock(
    source: Source | pd.DataFrame,
    words: Mapping[str, str] | None = None,
    progress: Progress | None = None,
    crossing: bool = False,
) -> BridgeList:
    """`words` are the list's own for a use, type or soil, each with ours."""
    known = built_in().columns if crossing else COLUMNS
    table = (
        read_table(source, known, SHEETS) if isinstance(source, Source) else _table(source, known)
    )
    _check_units(table)
    types: dict[str, Iterable[str]] = dict.fromkeys(registry.available(), ())
    types |= {name: family.words for name, family in built_in().materials.items()}
    uses = {use: others.split(", ") for use, others in USES.items()}
    names = {"use": _spellings(uses), "type": _spellings(types)}
    names["soil"] = _spellings({name: soil["words"] for name, soil in named_soils().items()})
    _add_words(names, words or {})
    rows, whole = list(table.rows(progress)), _is_whole_length(table.title("span"))
    most = MOST_WHOLE_SPANS if crossing else MOST_SPANS
    bridges = [_bridge(table, row, names, whole, most) for row in rows]
    soils = [_soil(table, row, names["soil"]) for row in rows if crossing]
    table.problems.raise_any()
    if not bridges:
        raise fault(table.sheet.place, "no-bridges")
    columns = ["row", "name", "use", "span", "width", "year_built", "type", "spans"]
    frame = pd.DataFrame(bridges, columns=columns).astype({"year_built": int, "spans": int})
    if crossing:
        frame["soil"] = soils
    stand_ins = _choose_types(frame, table)
    return BridgeList(table.sheet.place, frame, (*stand_ins, *_findings(table, rows, frame, known)))


def _table(frame: pd.DataFrame, columns: Sequence[Column]) -> Table:
    """Rows are numbered as they would be in a file, where the headers are row 1."""
    cells = frame.astype(object).where(frame.notna(), "").to_numpy().tolist()
    sheet = Sheet(msg("the bridge list"), [[str(name) for name in frame.columns], *cells])
    header = Vocabulary(columns, {}).find(sheet)
    return Table(sheet, header, columns, Source.model_validate(str(sheet.place)))


def _check_units(table: Table) -> None:
    for name in LIMITS:
        units, wanted = (YEARS, msg("years")) if name == "year_built" else (METRES, "m")
        if table.note(name) and key(table.note(name)) not in (*units, "yyyy", "jjjj"):
            table.refuse(table.header.row, name, "list-unit", title=table.title(name), unit=wanted)
    table.problems.raise_any()


def _spellings(words: Mapping[str, Iterable[str]]) -> dict[str, str]:
    return {key(word): name for name, others in words.items() for word in (name, *others)}


def _add_words(names: Mapping[str, dict[str, str]], words: Mapping[str, str]) -> None:
    ours_only = {column: dict(known) for column, known in names.items()}
    for theirs, ours in words.items():
        column = next((name for name, known in ours_only.items() if key(ours) in known), None)
        if column is None:
            known = dict.fromkeys(name for each in ours_only.values() for name in each.values())
            remedy = suggest(ours, known)
            raise fault(f"words.{theirs}", "list-word-target", word=ours, remedy=remedy)
        names[column][key(theirs)] = ours_only[column][key(ours)]


def _is_whole_length(header: str) -> bool:
    return bool(re.search("tota|leng", key(header)) and not re.search(ONE_SPAN, key(header)))


def _bridge(
    table: Table, row: int, names: Mapping[str, Mapping[str, str]], whole: bool, most: int
) -> tuple[object, ...]:
    use, kind = (_word(table, row, column, names[column]) for column in ("use", "type"))
    name = " ".join(filter(None, (table.peek(row, "id"), table.peek(row, "name"))))
    spans = table.number(row, "spans")
    if spans is not None and spans not in range(1, most + 1):
        table.problems.add(table.place(row, "spans"), "list-spans", value=spans, most=most)
    spans = max(1, spans or 1)
    span = _number(table, row, "span", spans if whole else 1)
    width, year = (_number(table, row, column) for column in ("width", "year_built"))
    return row + 1, name, use, span, width, year, kind, spans


def _soil(table: Table, row: int, known: Mapping[str, str]) -> str:
    return "" if table.is_blank(row, "soil") else _word(table, row, "soil", known)


def _word(table: Table, row: int, column: str, known: Mapping[str, str]) -> str:
    text = table.required_text(row, column)
    if text and key(text) not in known:
        remedy = _suggest(text, tuple(dict.fromkeys(known.values())))
        table.refuse(row, column, "list-word", text=text, what=msg(column), remedy=remedy)
    return known.get(key(text), "")


def _choose_types(bridges: pd.DataFrame, table: Table) -> list[Finding]:
    """Put a type in the place of each material, and report those that stand in for another."""
    materials, usual = built_in().materials, cache(usual_type)
    types, found = [], []
    for row, kind, *size in bridges[["row", "type", "use", "span", "width"]].to_numpy().tolist():
        types.append(usual(kind, *size) if kind in materials else kind)
        if kind in materials and types[-1] in materials[kind].stand_ins:
            word = table.peek(row - 1, "type")
            found.append(finding("type-stands-in", word, type=title(types[-1]), rows=(str(row),)))
    bridges["type"] = types
    return list(merged(found))


def _number(table: Table, row: int, column: str, parts: float = 1) -> float | None:
    is_year = column == "year_built"
    label = msg("year built" if is_year else column)
    value = table.number(row, column, () if is_year else METRES)
    low, high = LIMITS[column]
    if value is None:
        if table.is_blank(row, column):
            table.refuse(row, column, "cell-blank", name=label)
    elif is_year and not (low <= value <= high and value.is_integer()):
        table.refuse(row, column, "list-year", value=value)
    elif not low <= (value := value / parts) <= high:
        table.refuse(row, column, "list-size", what=label, value=value, low=low, high=high)
    return value


def _findings(
    table: Table, rows: list[int], bridges: pd.DataFrame, columns: Sequence[Column]
) -> tuple[Finding, ...]:
    place = table.sheet.place
    found = [*table.findings, *hidden_rows(table, rows)]
    found += unread_columns(table, [column.name for column in columns])
    found += filter(None, [garbled_numbers(table)])
    header, several = table.title("span"), tuple(map(str, bridges["row"][bridges["spans"] > 1]))
    if several and not re.search(f"tota|{ONE_SPAN}", key(header)):
        code = "length-divided" if _is_whole_length(header) else "span-repeated"
        found.append(finding(code, place, title=header, rows=several))
    if _is_whole_length(header) and any(table.is_blank(row, "spans") for row in rows):
        found.append(finding("length-as-span", place, title=header))
    again = bridges.drop(columns="row").duplicated() & (bridges["name"] != "")
    if again.any():
        repeated = listing(bridges["row"][again].tolist())
        found.append(finding("bridges-repeated", place, rows=repeated))
    return tuple(found)
