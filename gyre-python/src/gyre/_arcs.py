"""A graph in memory, whichever library it came from."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ._names import SIDES


class EdgeValues(NamedTuple):
    name: str
    """The attribute that held them, or nothing. Results name it as the unit of weights."""
    values: Any
    """One for each edge, or None for an edge that has none, as a list or a NumPy array."""


@dataclass
class Arcs:
    """Vertices are in order of first appearance, as the command has those of an edge list."""

    kind: str
    """What messages and the report call the graph."""
    joined: list[Hashable]
    """The vertices that have an edge."""
    ends: Any
    """Places in `joined`, a source and a target in turn, as a list or a NumPy array."""
    weights: EdgeValues | None = None
    types: EdgeValues | None = None
    weights_count: bool = True
    """False for weights that are only kept for a graph that is given back."""
    directed: bool = True
    declared: Sequence[Hashable] | None = None
    """All vertices, for a graph that has an order of its own."""
    sides: tuple[Sequence[Hashable], Sequence[Hashable]] | None = None
    """The rows and the columns of a matrix that is bipartite."""
    attributes: Mapping[Hashable, Mapping[Any, object]] = field(default_factory=dict)
    notes: Sequence[str] = ()
    """What was assumed in taking the arcs out."""

    def order(self) -> Sequence[Hashable] | None:
        """Returns the order of the result's vertices, if the graph has one."""
        if self.sides is None:
            return self.declared
        return [(side, vertex) for side, own in zip(SIDES, self.sides) for vertex in own]

    def vertices(self) -> list[Hashable]:
        if self.declared is None or len(self.declared) == len(self.joined):
            return self.joined
        joined = set(self.joined)
        return self.joined + [vertex for vertex in self.declared if vertex not in joined]


@dataclass(frozen=True)
class Columns:
    """What the caller says about the columns or attributes of arcs. None leaves it open."""

    source: Hashable
    target: Hashable
    weight: Hashable
    type: Hashable
    weighted: bool | None
    types: bool
    bipartite: bool | None

    def named(self) -> dict[str, Hashable]:
        roles = dict(source=self.source, target=self.target, weight=self.weight, type=self.type)
        return {role: label for role, label in roles.items() if label is not None}

    def flags(self) -> dict[str, bool]:
        """Returns the options that `gyre info` takes too."""
        return {"--no-types": not self.types, **either("bipartite", self.bipartite)}


def either(flag: str, wanted: object) -> dict[str, bool]:
    """Returns the two forms of a flag, of which None takes neither."""
    return {f"--{flag}": bool(wanted), f"--no-{flag}": wanted is not None and not wanted}


def numbered(ends: Iterable[Hashable]) -> tuple[list[Hashable], list[int]]:
    """Returns the distinct values in order of first appearance, and the place of each value."""
    places: dict[Hashable, int] = {}
    numbers = [places.setdefault(end, len(places)) for end in ends]
    return list(places), numbers


def numbered_array(ends: Any) -> tuple[list[Hashable], Any]:
    """As `numbered`, for an array of integers."""
    import numpy as np

    ends = ends.ravel()
    if len(ends) and 0 <= ends.min() and ends.max() < len(ends):
        # Small numbers are their own places in a table, which saves sorting all the ends.
        values, numbers = np.arange(int(ends.max()) + 1), ends
    else:
        values, numbers = np.unique(ends, return_inverse=True)
    first = np.full(len(values), len(ends))
    first[numbers[::-1]] = np.arange(len(ends))[::-1]  # The last assignment stays.
    order = np.argsort(first)
    return values[order[: (first < len(ends)).sum()]].tolist(), np.argsort(order)[numbers]
