"""The crossing: the site, and what the bridge has besides its deck. Lengths are in m."""

from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from lca.core.data import INVENTORIES
from lca.core.errors import problem
from lca.study.model import LowerCase, Model, NonNegative, Number, Positive, plain_number
from lca.study.yamlfile import read_yaml

Foundation = Literal["concrete-piles", "steel-piles", "timber-piles", "footing"]
# Assumptions, in kN/m3.
_WEIGHTS = {"clay": 16.0, "peat": 11.0, "sand": 18.0}
_DUTCH = {"klei": "clay", "veen": "peat", "zand": "sand"}


@cache
def named_soils() -> dict[str, Any]:
    return read_yaml(INVENTORIES / "soils.yaml")[0]


def _kind(word: Any) -> Any:
    return _DUTCH.get(word, word) if isinstance(word, str) else word


class Layer(Model):
    """`weight` is in kN/m3 and the cone resistance `qc` in MPa."""

    kind: Annotated[Literal["clay", "peat", "sand"], BeforeValidator(_kind), LowerCase]
    thickness: Annotated[Positive, Field(le=60)] | None = None
    weight: Annotated[Number, Field(ge=10, le=25)] | None = None
    qc: Annotated[Positive, Field(le=60)] | None = None

    @property
    def unit_weight(self) -> float:
        return self.weight or _WEIGHTS[self.kind]


class Soil(Model):
    """Layers from the surface down. The last is a sand that can bear the piles."""

    # Of a built-in profile.
    name: str | None = None
    layers: Annotated[tuple[Layer, ...], Field(min_length=1, max_length=50)]
    # Below the surface.
    groundwater: Annotated[NonNegative, Field(le=60)] = 1
    # The fill to bring for each m3 of ramp that is left after settlement.
    fill_factor: Annotated[Number, Field(ge=1, le=3)] | None = None
    # Of the sand under a footing, in degrees.
    friction_angle: Annotated[Number, Field(ge=25, le=40)] = 32.5

    @model_validator(mode="before")
    @classmethod
    def _from_name_or_layers(cls, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return {"layers": value}
        if isinstance(value, dict | Soil):
            return value
        said = " ".join(str(value).lower().replace("_", " ").replace("-", " ").split())
        for name, profile in named_soils().items():
            if said in (name.replace("-", " "), *profile["words"]):
                return {"name": name} | {key: v for key, v in profile.items() if key != "words"}
        raise ValueError(problem("unknown-soil", name=value, names=", ".join(named_soils())))

    @model_validator(mode="after")
    def _ends_in_sand(self) -> Self:
        *upper, last = self.layers
        if last.kind != "sand" or not last.qc:
            raise ValueError(problem("no-bearing-sand"))
        if not all(layer.thickness for layer in upper):
            raise ValueError(problem("layer-without-thickness"))
        return self

    @property
    def is_sand(self) -> bool:
        return all(layer.kind == "sand" for layer in self.layers)


class ShipProtection(Model):
    """Metres of guide works and a number of dolphins. The defaults are those of van Wijk 2009."""

    guide_works: Annotated[NonNegative, Field(le=5000)] = 0
    dolphins: Annotated[int, BeforeValidator(plain_number), Field(ge=0, le=200)] = 0
    # kNm on one dolphin: a convoy of class VIc that glances off at 3 degrees.
    energy: Annotated[Positive, Field(le=1e6)] = 219
    # From the bed to where a ship strikes.
    height: Annotated[Number, Field(ge=1, le=30)] = 11

    @model_validator(mode="after")
    def _something(self) -> Self:
        if not (self.guide_works or self.dolphins):
            raise ValueError(problem("no-ship-protection"))
        return self


def _level(value: Any) -> Any:
    return None if isinstance(value, str) and value.strip().lower() == "none" else value


class Crossing(Model):
    """None takes the default for the site."""

    soil: Soil = Field(default_factory=lambda: Soil.model_validate("soft"))
    # The underside of the deck above the land. None is a level crossing, which has no ramps.
    soffit_level: Annotated[
        Annotated[NonNegative, Field(le=20)] | None, BeforeValidator(_level)
    ] = None
    # From the underside of the deck to the ground or bed beneath it.
    clearance: Annotated[NonNegative, Field(le=40)] | None = None
    abutment: Annotated[Literal["bank-seat", "wall"], LowerCase] = "bank-seat"
    pier: Annotated[Literal["bent", "columns"], LowerCase] | None = None
    foundation: Annotated[Foundation, LowerCase] | None = None
    railing: Annotated[Literal["steel", "stainless", "aluminium", "timber", "none"], LowerCase] = (
        "steel"
    )
    # On a road.
    barrier: Annotated[Literal["steel", "concrete", "none"], LowerCase] = "steel"
    ramp_gradient: Annotated[Number, Field(ge=0.005, le=0.2)] = 0.04
    fill_km: Annotated[NonNegative, Field(le=2000)] | None = None
    # The peak velocity pressure in kN/m2.
    wind_pressure: Annotated[Positive, Field(le=5)] = 1.0
    ship_protection: ShipProtection | None = None

    @model_validator(mode="after")
    def _footing_fits(self) -> Self:
        if self.foundation == "footing" and not self.soil.is_sand:
            raise ValueError(problem("footing-on-soft-soil"))
        if self.foundation == "footing" and self.pier == "bent":
            raise ValueError(problem("bent-on-footing"))
        return self

    @property
    def headroom(self) -> float:
        """The clearance, given or not."""
        return (self.soffit_level or 2.0) if self.clearance is None else self.clearance

    @property
    def pier_form(self) -> Literal["bent", "columns"]:
        low = self.headroom <= 4 and self.foundation != "footing"
        return self.pier or ("bent" if low else "columns")
