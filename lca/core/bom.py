"""One line of a bill of materials, whether sized here or read from a file."""

from collections.abc import Iterable
from dataclasses import dataclass, field, fields, replace
from operator import attrgetter
from typing import Literal

DetailClass = Literal["excellent", "good", "medium", "fair", "poor"]
Group = Literal[
    "superstructure", "furniture", "substructure", "foundation", "earthworks", "site-work"
]


@dataclass(frozen=True, slots=True)
class Detail:
    """A place on a timber member where decay may start, in plain terms (RISE factor method).

    Lengths in m. `below_overhang` is the distance from the overhang down to the detail.
    `shielded` and `driving_rain` default to those of the site.
    """

    name: str
    detail_class: DetailClass
    overhang: float = 0.0
    below_overhang: float = 1.0
    height_above_ground: float = 1.0
    horizontal: bool = False  # a horizontal face that is open to rain
    shielded: bool | None = None
    driving_rain: bool | None = None
    covered: bool = False  # kept dry, so it counts only if a study revises it


@dataclass(frozen=True, slots=True)
class BomLine:
    """A quantity of one material, or of a product in trade units, in one component.

    `unit` is one of `core.units.UNITS`. `mass_kg` is stated where the source knows it, and
    otherwise follows from the material. `life` is in years; None takes the material's.
    """

    component: str
    material: str
    quantity: float
    unit: str
    mass_kg: float | None = None
    life: float | None = None
    reused: bool = False
    transport_km: float | None = None
    # For a process (transport, plant, energy): the module in which to book it.
    module: str | None = None
    # The component whose replacement takes this one with it: deck on girder, paint on steel.
    carried_by: str | None = None
    # What makes two pieces interchangeable, such as "M30 x 18.17 m". Only a line that has
    # one survives being taken apart.
    part: str | None = None
    details: tuple[Detail, ...] = ()
    # Where the line came from, for messages: "offer.xlsx, sheet BOM, row 7".
    place: str = field(default="", compare=False)
    group: Group = "superstructure"
    # It is left in the ground at the end of its life, as a pile is.
    stays: bool = False
    # Litres of diesel to take one kg of it down, if its data declares no module C1.
    removal_l_kg: float | None = None
    # The number of the post in a quantity list.
    ref: str = ""
    # A part such as a seal: a longer life of its component does not lengthen its own.
    wears_sooner: bool = False

    def life_within(self, years: float) -> float:
        """Its life in a component that is given these years."""
        return min(years, self.life) if self.wears_sooner and self.life else years


_AMOUNT = ("quantity", "mass_kg")
_without_amount = attrgetter(
    *(f.name for f in fields(BomLine) if f.compare and f.name not in _AMOUNT)
)


def scaled(line: BomLine, times: float) -> BomLine:
    return replace(
        line, quantity=line.quantity * times, mass_kg=line.mass_kg and line.mass_kg * times
    )


def summed(lines: Iterable[BomLine]) -> tuple[BomLine, ...]:
    """Lines that differ in nothing but their amount become one."""
    alike: dict[object, BomLine] = {}
    for line in lines:
        kind = (_without_amount(line), line.mass_kg is None)
        if old := alike.get(kind):
            mass_kg = old.mass_kg and old.mass_kg + (line.mass_kg or 0)
            alike[kind] = replace(old, quantity=old.quantity + line.quantity, mass_kg=mass_kg)
        else:
            alike[kind] = line
    return tuple(alike.values())
