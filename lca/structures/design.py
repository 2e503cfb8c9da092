"""What a bridge type takes and gives.

Units everywhere in `structures`: kN and m, so stresses and moduli are in kN/m2 (write
`355 * MPA`, `12 * MM`). A name that holds anything else says so: `mass_kg`, `web_mm`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from lca.core.bom import BomLine
from lca.core.findings import Finding, texts
from lca.core.messages import Message, msg
from lca.study.brief import Brief, Use
from lca.study.model import Model

MM = 1e-3
MPA = 1e3
GPA = 1e6
GRAVITY = 9.81
RAILING_HEIGHT = 1.0  # assumed: a truss that stands this far above the deck serves as its railing
OPEN_RAILINGS = 0.6  # what they add to the depth that faces the wind; EN 1991-1-4 table 8.1


def weight(mass_kg: float) -> float:
    """The weight in kN of a mass; per m or per m2 if the mass is."""
    return mass_kg * GRAVITY / 1000


class Parameters(Model):
    """Base for a type's own inputs. A size left at None is searched; a given one is checked."""


@dataclass(frozen=True, slots=True)
class Check:
    """One verification. For a lower limit (a frequency) the demand is the required value."""

    member: str
    check: str
    clause: str
    demand: float
    resistance: float
    unit: str = ""

    @property
    def unity(self) -> float:
        """Demand over resistance. Capped, so that a member without resistance stays a number."""
        return min(self.demand / self.resistance, 1e6) if self.resistance > 0 else 1e6

    @property
    def passes(self) -> bool:
        return self.unity <= 1


@dataclass(frozen=True, slots=True)
class Shape:
    """A line or filled outline of a drawing, in m: x to the right, y up, deck top at y = 0."""

    view: Literal["elevation", "section"]
    points: tuple[tuple[float, float], ...]
    material: str
    filled: bool = False


def rectangle(
    view: Literal["elevation", "section"],
    left: float,
    top: float,
    width: float,
    height: float,
    material: str,
) -> Shape:
    right, bottom = left + width, top - height
    corners = ((left, top), (right, top), (right, bottom), (left, bottom))
    return Shape(view, corners, material, filled=True)


@dataclass(frozen=True)
class Design:
    """A sized bridge. Where nothing passes it is the nearest miss, and `governing` says why.

    `sizes` holds the chosen sizes under their parameter names: given back as parameters they
    yield this design again.
    """

    bom: tuple[BomLine, ...]
    checks: tuple[Check, ...]
    sizes: Mapping[str, float | int | str] = field(default_factory=dict)
    not_checked: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    # Members held at the smallest practical size, where no check comes near 1.
    minimum_sizes: tuple[str, ...] = ()
    drawing: tuple[Shape, ...] = ()
    findings: tuple[Finding, ...] = ()
    # The construction depth: from the top of the deck to the underside of the structure.
    depth: float | None = None
    # The mass that vibrates, where that is not the BOM and the furniture, spread over the span.
    deck_kg_m: float | None = None
    # What the rest of a whole bridge needs to know. docs/structures.md gives the fallbacks.
    bearings_per_end: int | None = None
    # The pieces in which the main members are lifted in; 0 for a deck that is cast on falsework.
    lifts: int | None = None
    heaviest_lift_kg: float | None = None
    wind_depth: float | None = None
    trusses_are_railing: bool = False
    # For a deck on a pylon of its own: its length behind the pylon, and the simple span that
    # would bear as much on each end.
    side_span: float = 0.0
    end_span: float | None = None

    def __post_init__(self) -> None:
        """`warnings` holds the findings in English, and then a plug-in's own sentences."""
        said = dict.fromkeys((*texts(self.findings), *self.warnings))
        object.__setattr__(self, "warnings", tuple(said))

    @property
    def feasible(self) -> bool:
        return all(check.passes for check in self.checks)

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: check.unity)


@dataclass(frozen=True)
class Variant:
    """A preset of a type's parameters that is worth comparing, with its whole name for people."""

    label: str
    parameters: Mapping[str, Any] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Structure:
    """A bridge type. `spans` and `widths` are the range for which its model is intended."""

    name: str
    summary: str
    uses: tuple[Use, ...]
    spans: tuple[float, float]
    widths: tuple[float, float]
    parameters: type[Parameters]
    size: Callable[[Brief, Any], Design]
    demountable: bool = False
    # The name for people.
    label: str = ""
    variants: tuple[Variant, ...] = ()
    # The most that this form is usually deep, in m; it holds where the brief sets no limit.
    usual_depth: Callable[[Brief], float] | None = None
    # The damping ratio. Without it, the comfort of a footbridge is not checked.
    damping: float | None = None

    @property
    def offered(self) -> tuple[Variant, ...]:
        """What a comparison of all types takes: the variants, or else the type as it is."""
        return self.variants or (Variant(self.label or self.name),)

    def unsuited(self, brief: Brief) -> Message | None:
        """Why this type is no candidate for the brief, if it is not."""
        if brief.use not in self.uses:
            uses = {"footbridge": msg("a footbridge"), "road": msg("a road bridge")}
            return msg("not meant for {use}", use=uses.get(brief.use, msg("an ecoduct")))
        for text, value, (low, high) in (
            (msg("spans"), brief.span, self.spans),
            (msg("widths"), brief.width, self.widths),
        ):
            if not low <= value <= high:
                return msg(
                    "meant for {sizes} of {low:g} to {high:g} m", sizes=text, low=low, high=high
                )
        return None
