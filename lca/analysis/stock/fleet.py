"""From the rows of a list to the designs that stand for them."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from lca.analysis.stock import grouping
from lca.analysis.stock.designs import NONE, Designs, Size
from lca.analysis.stock.grouping import Array, Rows
from lca.core.messages import msg
from lca.pipeline.inputs import Progress
from lca.study.brief import NARROWEST_DRIVEN

# Whole bridges take longer to size, so they get only this share of the groups.
WHOLE_GROUPS = 0.75


@dataclass(frozen=True)
class Cohort:
    """Bridges of one group and one listed type, as rows of the list.

    `own` is the design of that type, or NONE if it fails. `options` are the designs that may
    replace it, by type: those intended for the size that pass, and `own`.
    """

    rows: Rows
    size: Size
    own: int
    options: Mapping[str, int]


@dataclass(frozen=True)
class Fleet:
    """`grouped` is False if every bridge was sized as it is."""

    cohorts: list[Cohort]
    groups: int
    grouped: bool


def size_fleet(
    bridges: pd.DataFrame,
    designs: Designs,
    wanted: Collection[str],
    most: int,
    progress: Progress | None = None,
) -> Fleet:
    """Size each bridge in its own type and in the `wanted` ones, in about `most` groups."""
    sizes: Array = bridges[["span", "width"]].to_numpy(dtype=float)
    types = bridges["type"].to_numpy()
    whole = designs.study.crossing is not None
    keys = bridges[list(Size._fields[: None if whole else 3])]
    exact, values = _sets(keys), keys.to_numpy()
    points = grouping.points(sizes)
    if whole:
        points = np.column_stack([points, grouping.site_points(bridges["spans"], bridges["soil"])])
    areas = sizes.prod(axis=1) * (bridges["spans"].to_numpy() if whole else 1)
    # With these weights the middle of a group has its mean area, so that what every whole bridge
    # has once, such as abutments and a piling rig, adds up right.
    weights = np.sqrt(areas) if whole else areas
    carried = None if len(exact) <= most else _carried(bridges, sizes, designs)
    groups = exact
    if carried is not None:
        count = round(most * WHOLE_GROUPS) if whole else most
        groups = grouping.split(_classes(bridges, designs, carried), points, areas, count)
    cohorts = []

    def size_of(row: int) -> Size:
        return Size(*values[row])

    for done, group in enumerate(groups):
        if progress:
            progress(msg("Sizing"), done, len(groups))
        size = size_of(grouping.middle(group, points, weights))
        for kind in np.unique(types[group]):
            rows = group[types[group] == kind]
            fits = designs.number(kind, size) != NONE
            if carried is None or (carried[rows] == fits).all():
                cohorts.append(_cohort(rows, kind, size, designs, wanted))
                continue
            for alike in _sets(keys.iloc[rows]):
                own_size = size_of(rows[alike[0]])
                cohorts.append(_cohort(rows[alike], kind, own_size, designs, wanted))
    return Fleet(cohorts, len(groups), carried is not None)


def _cohort(rows: Rows, kind: str, size: Size, designs: Designs, wanted: Collection[str]) -> Cohort:
    own = designs.number(kind, size)
    # Where its own type fails, any other may have to stand in.
    others = [name for name in designs.validated(size) if name in wanted or own == NONE]
    numbers = {name: designs.number(name, size) for name in (kind, *others)}
    return Cohort(rows, size, own, {name: n for name, n in numbers.items() if n != NONE})


def _sets(keys: pd.DataFrame) -> list[Rows]:
    """The positions of the rows that are alike."""
    found = keys.groupby(list(keys.columns)).indices
    return [np.asarray(rows, dtype=np.int64) for rows in found.values()]


def _carried(bridges: pd.DataFrame, sizes: Array, designs: Designs) -> Array:
    """1 where a bridge's own type passes, so that no group hides one that fails."""

    def passes(kind: str, use: str, span: float, width: float) -> bool:
        return designs.number(kind, Size(use, span, width)) != NONE

    carried = np.zeros(len(bridges))
    for rows in _sets(bridges[["use", "type"]]):
        first = bridges.iloc[rows[0]]
        carried[grouping.passing(rows, sizes, partial(passes, first["type"], first["use"]))] = 1
    return carried


def _classes(bridges: pd.DataFrame, designs: Designs, carried: Array) -> list[Rows]:
    """Bridges that may share a group: the same types are open to them, under the same rules."""
    keys = pd.DataFrame(dict(within_ranges(bridges, designs)))
    keys["use"] = bridges["use"]
    keys["fails"] = bridges["type"].where(carried == 0, "")
    keys["driven"] = (bridges["use"] == "footbridge") & (bridges["width"] >= NARROWEST_DRIVEN)
    return _sets(keys)


def within_ranges(
    bridges: pd.DataFrame, designs: Designs
) -> Iterator[tuple[str, "pd.Series[bool]"]]:
    """For each type, the bridges that lie in its intended range."""
    for name, kind in designs.types.items():
        fits = bridges["span"].between(*kind.spans) & bridges["width"].between(*kind.widths)
        yield name, fits & bridges["use"].isin(kind.uses)
