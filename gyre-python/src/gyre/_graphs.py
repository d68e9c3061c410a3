"""Takes the arcs out of each kind of graph whose ends need no guessing."""

from __future__ import annotations

import sys
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import replace
from itertools import chain
from typing import Any

from ._arcs import Arcs, Columns, EdgeValues, numbered, numbered_array
from ._errors import GyreError, UsageError, unhashable
from ._names import is_missing, text_of
from ._series import scalars

_NOT_PAIRS = (str, bytes, dict, set, frozenset)
_THIRD_UNUSED = "The third item of each row went unused; weighted=True takes it as the weight."


def is_a(value: object, module: str, name: str) -> bool:
    """Imports nothing: whoever holds a library's object has imported the library."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_table(graph: Any, columns: Columns) -> bool:
    """Returns whether a graph is a DataFrame whose columns are to be read as those of a file."""
    return is_a(graph, "pandas", "DataFrame") and not (
        _is_adjacency(graph) or _is_bare_pairs(graph, columns)
    )


def _is_adjacency(frame: Any) -> bool:
    """Up to three numbered rows and columns are as likely to be arcs."""
    numbers = list(frame.columns) == list(range(frame.shape[1]))
    if frame.shape[0] != frame.shape[1] or (numbers and len(frame) <= 3):
        return False
    return bool(frame.index.is_unique and set(frame.index) == set(frame.columns))


def _is_bare_pairs(frame: Any, columns: Columns) -> bool:
    return list(frame.columns) == [0, 1] and frame.columns.name is None and not columns.named()


def arcs_of(graph: Any, columns: Columns) -> Arcs:
    if columns.source is not None or columns.target is not None:
        raise UsageError("source and target name the columns of a file or a DataFrame of arcs")
    if columns.bipartite and (is_a(graph, "networkx", "Graph") or is_a(graph, "igraph", "Graph")):
        raise UsageError(
            "bipartite is for tables, matrices and pairs; this graph has its own nodes"
        )
    if is_a(graph, "networkx", "Graph"):
        return _from_networkx(graph, columns)
    if is_a(graph, "igraph", "Graph"):
        return _from_igraph(graph, columns)
    if is_a(graph, "pandas", "DataFrame"):
        bare = _is_bare_pairs(graph, columns)
        return _from_bare_pairs(graph) if bare else _from_adjacency(graph, columns)
    if is_a(graph, "scipy.sparse", "spmatrix") or is_a(graph, "scipy.sparse", "sparray"):
        return _from_sparse(graph, columns)
    if is_a(graph, "numpy", "ndarray") and graph.dtype.names is None:
        return _from_array(graph, columns)
    # NetworkX's view of edges is a mapping, and also the set of its pairs.
    if isinstance(graph, Set) or (
        isinstance(graph, Iterable) and not isinstance(graph, (Mapping, bytes))
    ):
        return _from_pairs(graph, columns)
    raise TypeError(
        f"cannot cluster a {type(graph).__name__}; give a DataFrame of arcs, a NetworkX or igraph"
        " graph, a SciPy sparse matrix, pairs of vertices, or a path"
    )


def _from_networkx(graph: Any, columns: Columns) -> Arcs:
    # An edge may hold an equal of its node, as 1.0 is of 1.
    nodes = {node: node for node in graph}
    joined, ends = numbered(chain.from_iterable(graph.edges()))
    arcs = Arcs(
        "NetworkX graph",
        [nodes[node] for node in joined],
        ends,
        directed=graph.is_directed(),
        declared=list(nodes),
        attributes=graph.nodes,
    )
    return _with_attributes(
        arcs, columns, lambda key: [data.get(key) for _, _, data in graph.edges(data=True)]
    )


def _from_igraph(graph: Any, columns: Columns) -> Arcs:
    attributes = {key: graph.vs[key] for key in graph.vs.attributes()}
    names = attributes.get("name", ())
    named = len(set(names) - {None}) == graph.vcount() > 0
    vertices = attributes.pop("name") if named else range(graph.vcount())
    places: list[Any]
    places, ends = numbered(chain.from_iterable(graph.get_edgelist()))
    rows = (dict(zip(attributes, row)) for row in zip(*attributes.values()))
    arcs = Arcs(
        "igraph graph",
        [vertices[at] for at in places],
        ends,
        directed=graph.is_directed(),
        declared=vertices,
        attributes=dict(zip(vertices, rows)),
    )
    return _with_attributes(
        arcs, columns, lambda key: list(graph.es[key]) if key in graph.es.attributes() else []
    )


def _with_attributes(
    arcs: Arcs, columns: Columns, values_of: Callable[[Hashable], Sequence[object]]
) -> Arcs:
    def find(keyword: str, named: Hashable) -> EdgeValues | None:
        key = keyword if named is None else named
        values = values_of(key)
        if any(value is not None for value in values):
            return EdgeValues(text_of(key), values)
        # Weights that were turned off need not exist.
        if named is None or (keyword == "weight" and columns.weighted is False):
            return None
        raise GyreError(f"{arcs.kind}: no edge has the attribute {named!r}; correct {keyword}")

    types = None if columns.type is None else find("type", columns.type)
    return replace(arcs, weights=find("weight", columns.weight), types=types)


def _from_bare_pairs(frame: Any) -> Arcs:
    import pandas as pd

    cells = frame.to_numpy(None if frame.dtypes.nunique() == 1 else object).ravel()
    try:
        ends = scalars(pd.Series(cells, dtype=object if cells.dtype == object else None))
    except TypeError as error:
        raise unhashable("DataFrame", error) from None
    if (ends.codes < 0).any():
        row, side = divmod(int(ends.codes.argmin()), 2)
        raise _no_end(f"DataFrame, row {frame.index[row]}", side)
    return Arcs("DataFrame", ends.values, ends.codes)


def _from_adjacency(frame: Any, columns: Columns) -> Arcs:
    import numpy as np

    labels = frame.index.tolist()
    try:
        cells = frame.reindex(columns=frame.index).astype(float).fillna(0).to_numpy()
    except (TypeError, ValueError) as error:
        raise GyreError(f"DataFrame: an adjacency matrix must hold numbers ({error})") from None
    places: list[Any]
    places, ends = numbered_array(np.argwhere(cells))
    weights = _entries(cells[cells != 0], columns)
    sides = (labels, labels) if columns.bipartite else None
    joined = [labels[at] for at in places]
    return Arcs("DataFrame", joined, ends, weights, declared=labels, sides=sides)


def _from_sparse(matrix: Any, columns: Columns) -> Arcs:
    import numpy as np

    shape = matrix.shape
    if len(shape) != 2 or (shape[0] != shape[1] and not columns.bipartite):
        raise GyreError(
            f"an adjacency matrix must be square, but this has shape {shape};"
            " if its rows and columns are different things, give bipartite=True"
        )
    entries = matrix if matrix.format == "coo" else matrix.tocsr().tocoo()
    kept = entries.data != 0
    joined, ends = numbered_array(np.column_stack((entries.row, entries.col))[kept])
    weights = _entries(entries.data[kept], columns)
    sides = (range(shape[0]), range(shape[1])) if columns.bipartite else None
    return Arcs("sparse matrix", joined, ends, weights, declared=range(max(shape)), sides=sides)


def _entries(values: Any, columns: Columns) -> EdgeValues | None:
    """A matrix of ones only says which pairs have an arc."""
    _refuse_attributes(columns)
    return EdgeValues("", values) if columns.weighted or (values != 1).any() else None


def _from_array(array: Any, columns: Columns) -> Arcs:
    import numpy as np

    array = np.asarray(array)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise GyreError(
            f"an array of arcs needs two or three columns, but this has shape {array.shape};"
            " transpose it, or give an adjacency matrix as scipy.sparse.csr_matrix(array)"
        )
    if array.dtype.kind not in "iu":
        return _from_pairs(array.tolist(), columns)
    arcs = Arcs("pairs", *numbered_array(array[:, :2]))
    return _with_third_items(arcs, columns, array[:, 2] if array.shape[1] == 3 else None)


def _from_pairs(pairs: Iterable[Any], columns: Columns) -> Arcs:
    ends: list[Hashable] = []
    thirds = []
    for row, pair in enumerate(pairs):
        cells = pair if type(pair) is tuple else _cells(pair)
        if len(cells) not in (2, 3):
            raise GyreError(
                f"pairs, row {row}: {pair!r:.60} is not an arc;"
                " give (source, target) or (source, target, weight)"
            )
        ends += cells[:2]
        thirds.append(cells[2] if len(cells) == 3 else None)
    try:
        joined, numbers = numbered(ends)
    except TypeError as error:
        raise unhashable("pairs", error) from None
    for place, vertex in enumerate(joined):
        if is_missing(vertex):
            row, side = divmod(numbers.index(place), 2)
            raise _no_end(f"pairs, row {row}", side)
    arcs = Arcs("pairs", joined, numbers)
    kinds = set(map(type, thirds)) - {type(None)}
    if any(issubclass(kind, dict) for kind in kinds):
        # NetworkX's edges(data=True) has the attributes in a dictionary.
        bare = "weight" if columns.weighted else None
        data = [third if isinstance(third, dict) else {bare: third} for third in thirds]
        return _with_attributes(arcs, columns, lambda key: [own.get(key) for own in data])
    return _with_third_items(arcs, columns, thirds if kinds else None)


def _cells(pair: Any) -> tuple[Any, ...]:
    return tuple(pair) if isinstance(pair, Iterable) and not isinstance(pair, _NOT_PAIRS) else ()


def _with_third_items(arcs: Arcs, columns: Columns, thirds: Any) -> Arcs:
    """They count only on request, since they may be the keys of a multigraph's edges."""
    _refuse_attributes(columns)
    if thirds is None:
        return arcs
    return replace(
        arcs,
        weights=EdgeValues("", thirds),
        weights_count=bool(columns.weighted),
        notes=[_THIRD_UNUSED] if columns.weighted is None else [],
    )


def _no_end(place: str, side: int) -> GyreError:
    end = "target" if side else "source"
    return GyreError(f"{place}: the row has no {end}; fill it in or remove the row")


def _refuse_attributes(columns: Columns) -> None:
    if columns.weight is not None:
        raise UsageError("this graph has one place for weights; give weighted=True, not weight")
    if columns.type is not None:
        raise UsageError("this graph has no place for types; give its arcs as a DataFrame")
