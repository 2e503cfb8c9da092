"""Groups bridges of nearly the same size, so that one of them is sized for all."""

import heapq
from collections.abc import Callable, Iterable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Array = NDArray[np.float64]
Rows = NDArray[np.int64]
# Catalogue steps make two designs differ per m2 however close their sizes are: about as much as
# this difference in size does.
STEPS = 0.05
# Per m2 of deck, quantities change faster with the span than with the width.
SCALE = np.array([1.0, 0.6])
# Assumed: another soil, or a second span, differs about as much as this difference in size does.
SITE = 0.5


def points(sizes: Array) -> Array:
    """From spans and widths, places whose distance says how much two bridges differ per m2."""
    return np.asarray(np.log(sizes) * SCALE)


def site_points(spans: "pd.Series[int]", soils: "pd.Series[str]") -> Array:
    """The same for whole bridges, whose abutments are shared by all spans."""
    return np.asarray(SITE * np.column_stack([2 / spans, pd.get_dummies(soils, dtype=float)]))


def split(classes: Iterable[Rows], points: Array, areas: Array, most: int) -> list[Rows]:
    """Halve the group that matters most until there are `most`, or each holds one size.

    No group reaches across two `classes`.
    """
    heap: list[tuple[float, int, Rows]] = []

    def add(rows: Rows) -> None:
        mixed = np.ptp(points[rows], axis=0).any()
        doubt = areas[rows].sum() * np.hypot(STEPS, np.linalg.norm(points[rows].std(axis=0)))
        heapq.heappush(heap, (-doubt if mixed else 0.0, int(rows[0]), rows))

    for rows in classes:
        add(rows)
    while len(heap) < most and heap[0][0] < 0:
        for half in _halves(heapq.heappop(heap)[2], points):
            add(half)
    return [rows for _, _, rows in heap]


def middle(rows: Rows, points: Array, weights: Array) -> int:
    """The bridge nearest to the centre of a group."""
    centre = np.average(points[rows], axis=0, weights=weights[rows])
    return int(rows[np.argmin(((points[rows] - centre) ** 2).sum(axis=1))])


def passing(rows: Rows, sizes: Array, passes: Callable[[float, float], bool]) -> Rows:
    """The bridges that pass. Where the outermost of a set and its middle agree, all do."""
    span, width = np.log(sizes[rows]).T
    sides = (span + width, span - width, span, width)
    outermost = dict.fromkeys(rows[end(side)] for side in sides for end in (np.argmin, np.argmax))
    verdicts = set()
    own, places = np.arange(len(rows)), points(sizes[rows])
    for row in (*outermost, rows[middle(own, places, sizes[rows].prod(axis=1))]):
        verdicts.add(passes(*sizes[row].tolist()))
        if len(verdicts) > 1:
            halves = _halves(own, places)
            return np.concatenate([passing(rows[half], sizes, passes) for half in halves])
    return rows if verdicts == {True} else rows[:0]


def _halves(rows: Rows, points: Array) -> tuple[Rows, Rows]:
    """Cut at the mean of the longer side. Bridges of one size stay together."""
    own = points[rows]
    values = own[:, np.argmax((own - own[0]).std(axis=0))]
    low = (values <= values.mean()) & (values < values.max()) | (values == values.min())
    return rows[low], rows[~low]
