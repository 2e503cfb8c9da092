"""What the words of a list of bridges stand for, from `inventories/stock.yaml`."""

from functools import cache
from math import log

from lca.core.data import INVENTORIES
from lca.core.messages import msg, named
from lca.readers.tables import Column
from lca.structures import registry
from lca.structures.design import Structure
from lca.study.model import Model
from lca.study.validation import validate
from lca.study.yamlfile import read_yaml


class Family(Model):
    words: tuple[str, ...]
    types: tuple[str, ...] = ()
    stand_ins: tuple[str, ...] = ()
    others: tuple[str, ...] = ()


class Words(Model):
    columns: tuple[Column, ...]
    materials: dict[str, Family]


@cache
def built_in() -> Words:
    return validate(Words, *read_yaml(INVENTORIES / "stock.yaml"))


def title(word: str) -> str:
    """A bridge type, a material or a use: its id to a script, and its name to a reader."""
    if structure := registry.available().get(word):
        return named(word, structure.label or word)
    return named(word, msg("Any type") if word == "any" else msg(word))


def usual_type(material: str, use: str, span: float, width: float) -> str:
    """The first type of a material that suits the bridge, or else the nearest."""

    def distance(kind: Structure) -> tuple[bool, float, float]:
        return use not in kind.uses, _outside(span, *kind.spans), _outside(width, *kind.widths)

    family, known = built_in().materials[material], registry.available()
    return min((known[n] for n in family.types + family.stand_ins if n in known), key=distance).name


def _outside(value: float, low: float, high: float) -> float:
    return max(0.0, log(low / value), log(value / high))
