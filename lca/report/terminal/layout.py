"""Lines, tables and notes for the terminal. A user's text is never read as markup.

A text may be a message, which is worded in the language of the screen.
"""

import re
import sys
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from textwrap import fill
from typing import Any

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from lca.core.language import Language
from lca.core.messages import plural
from lca.report.content.findings import Caveats
from lca.report.content.listing import Listing

PIPED_WIDTH = 140
GAP = 2  # between columns


class Screen(Console):
    """Standard output, with its reader's language and whether they asked for the details."""

    def __init__(self, say: Language | None = None, details: bool = False, **more: Any) -> None:
        more.setdefault("width", None if sys.stdout.isatty() else PIPED_WIDTH)
        super().__init__(markup=False, highlight=False, emoji=False, **more)
        self.say, self.details = say or Language(), details


def cell(value: Any, say: Language) -> str:
    if isinstance(value, bool):
        return say("yes") if value else ""
    if isinstance(value, float):
        return say.number(value, 1 if value.is_integer() else 3)
    if isinstance(value, tuple | list):
        return ", ".join(cell(each, say) for each in value)
    if isinstance(value, str):
        return say.text(value)
    return "-" if value is None or value is pd.NA else str(value)


def wrapped(screen: Screen, text: str, style: str = "", indent: str = "") -> Text:
    """At spaces, but never at one that does not break."""
    said = screen.say.text(text)
    return Text(fill(said, screen.width, subsequent_indent=indent, break_on_hyphens=False), style)


def line(screen: Screen, text: str, style: str = "", indent: str = "") -> None:
    screen.print(wrapped(screen, text, style, indent), soft_wrap=True)


def heading(screen: Screen, text: str) -> None:
    screen.print()
    line(screen, text, "bold")


def table(
    screen: Screen,
    headers: Sequence[str],
    rows: Iterable[Sequence[Any]],
    right: Container[int] = (),
) -> None:
    """Numbers and the columns in `right` are set to the right.

    They, and an id in the first column, are never broken.
    """
    values = list(rows)
    body = [[cell(value, screen.say) for value in row] for row in values]
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for index, header in enumerate(headers):
        numeric = any(isinstance(row[index], float) or type(row[index]) is int for row in values)
        numeric = bool(body) and (numeric or index in right)
        grid.add_column(
            Text(screen.say.text(header)),
            justify="right" if numeric else "left",
            overflow="fold",
            no_wrap=index == 0 and all(re.fullmatch(r"\S{1,36}", row[0]) for row in body),
            min_width=max(len(row[index]) for row in body) if numeric else None,
        )
    for row in body:
        grid.add_row(*map(Text, row))
    screen.print(grid, crop=False)  # a number that is cut off would mislead


def show(screen: Screen, listing: Listing, titled: bool = True) -> None:
    """Its note is one of the details."""
    if not listing.rows:
        return
    if titled:
        heading(screen, listing.title)
    styles = [column.style for column in listing.columns]
    right = [n for n, style in enumerate(styles) if "text" not in style or "right" in style]
    rows = ([text for text, _ in row] for row in listing.texts(screen.say))
    table(screen, [column.title for column in listing.columns], rows, right)
    if listing.note and screen.details and titled:
        line(screen, listing.note, "dim")


def fitted(screen: Screen, listing: Listing, lesser: Sequence[str]) -> Listing:
    """If it is too wide: its headers on two lines, and the `lesser` columns dropped in turn."""
    cells = listing.texts(screen.say)
    widest = {
        column.key: max(len(row[n].value) for row in cells)
        for n, column in enumerate(listing.columns)
    }

    def fits(found: Listing) -> bool:
        widths = (max(widest[c.key], *map(len, c.title.split("\n"))) for c in found.columns)
        return sum(width + GAP for width in widths) - GAP <= screen.width

    if not fits(listing):
        columns = [c._replace(title=_halved(c.title, widest[c.key])) for c in listing.columns]
        listing = replace(listing, columns=columns)
    for key in lesser:
        listing = listing if fits(listing) else listing.without(key)
    return listing


def _halved(title: str, room: int) -> str:
    breaks = [f"{title[:n]}\n{title[n + 1 :]}" for n, c in enumerate(title) if c == " "]
    if len(title) <= room or not breaks:
        return title
    return min(breaks, key=lambda text: max(map(len, text.split("\n"))))


def notes(screen: Screen, title: str, lines: Sequence[str], most: int | None = None) -> None:
    """A list under a heading. Past `most`, the rest is left to --details."""
    shown = lines if screen.details else lines[:most]
    if lines:
        heading(screen, title)
    for text in shown:
        line(screen, f"- {screen.say.text(text)}", indent="  ")
    _more(screen, len(lines) - len(shown))


def show_findings(screen: Screen, caveats: Caveats) -> None:
    """The few that could change the decision, or with --details all of them."""
    shown = caveats.findings if screen.details else caveats.main()
    lines = [caveats.worded(each, screen.say, brief=not screen.details) for each in shown]
    notes(screen, screen.say("Caveats"), lines)
    _more(screen, len(caveats.findings) - len(shown))


def _more(screen: Screen, count: int) -> None:
    if count > 0:
        more = plural(
            "--details gives {count} more note.", "--details gives {count} more notes.", count=count
        )
        line(screen, more, "dim")
