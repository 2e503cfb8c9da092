"""What one span hands over to the rest of the bridge, read from its design."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil

from lca.core.bom import BomLine
from lca.structures.design import OPEN_RAILINGS, Design
from lca.study.brief import Brief

# Materials that lie on a deck, and concrete that is taken to be cast on site.
COVERS = ("asphalt", "mastic-asphalt", "epoxy-surfacing", "bitumen", "soil", "sand", "gravel")
CAST = ("concrete-c20", "concrete-c25", "concrete-c30", "concrete-c35")
REINFORCEMENT = ("rebar", "prestressing-strand")
# Assumptions for a deck that does not say how it is lifted. The first is what one crane takes.
HEAVIEST_PART_KG = 70e3
SMALL_PARTS = 0.05  # of its mass; where the rest is cast, nothing is lifted
# Assumptions: mm of movement per m of span, by a word in the name of the main material.
MOVEMENTS = {
    "steel": 0.9,
    "aluminium": 1.9,
    "plastic": 5.0,
    **dict.fromkeys(("glulam", "wood", "azobe", "larch", "lvl"), 0.4),
    **dict.fromkeys(("gfrp", "glass", "polyester"), 1.2),
}


def kg(line: BomLine) -> float:
    return line.mass_kg or 0.0


@dataclass(frozen=True)
class Span:
    """The lines of its design are of materials, with their mass.

    `extra_kg_m` is the user's own furniture on it.
    """

    brief: Brief
    design: Design
    extra_kg_m: float = 0.0

    @property
    def length(self) -> float:
        """Of its deck."""
        return self.brief.span + self.design.side_span

    @property
    def reach(self) -> float:
        """Half of this length bears on each end."""
        return self.design.end_span or self.length

    @property
    def depth(self) -> float:
        """From the underside to the top of what it carries."""
        soil = self.brief.soil_depth if self.brief.use == "ecoduct" else 0.0
        return (self.design.depth or 0.0) + soil

    @property
    def wind_depth(self) -> float:
        return self.design.wind_depth or self.depth + OPEN_RAILINGS

    @cached_property
    def mass_kg(self) -> float:
        above = ("superstructure", "furniture")
        return sum(kg(line) for line in self.design.bom if line.group in above)

    @cached_property
    def structure(self) -> list[BomLine]:
        lines = (line for line in self.design.bom if line.group == "superstructure" and kg(line))
        return [line for line in lines if not line.material.startswith(COVERS)]

    @cached_property
    def main(self) -> BomLine | None:
        """The heaviest line that nothing carries."""
        return max(self.structure, key=lambda line: (not line.carried_by, kg(line)), default=None)

    @cached_property
    def _concrete_share(self) -> float:
        concrete = sum(kg(line) for line in self.structure if line.material.startswith("concrete"))
        return concrete and concrete / sum(map(kg, self.structure))

    @property
    def has_concrete_deck(self) -> bool:
        return self._concrete_share > 0.5

    @property
    def movement_mm(self) -> float:
        name = self.main.material if self.main else ""
        return self.length * next((mm for word, mm in MOVEMENTS.items() if word in name), 1.0)

    @property
    def bearings(self) -> int:
        """At each end."""
        return self.design.bearings_per_end or max(2, ceil(self.brief.width / 3))

    @cached_property
    def lifts(self) -> tuple[int, float]:
        """Their number, and the kg of the heaviest.

        Girders of concrete or under a cast slab go one by one, and any other deck whole or in
        parts. Parts are not made equal, or a heavier deck would take a smaller crane.
        """
        design, main = self.design, self.main
        if design.lifts == 0 or main is None:
            return 0, 0.0
        if design.lifts:
            own = (line for line in self.structure if line.component == main.component)
            return design.lifts, design.heaviest_lift_kg or sum(map(kg, own)) / design.lifts
        cast = CAST + REINFORCEMENT
        mass = sum(kg(line) for line in self.structure if not line.material.startswith(cast))
        if mass <= SMALL_PARTS * sum(map(kg, self.structure)):
            return 0, 0.0
        girders = self.bearings if self._concrete_share > SMALL_PARTS else 1
        heaviest = min(mass / girders, design.heaviest_lift_kg or HEAVIEST_PART_KG)
        return ceil(mass / heaviest - 1e-9), heaviest
