"""Writes what the caller knows of vertices as tables that the command reads."""

from __future__ import annotations

import json
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from numbers import Number
from typing import Any

from ._errors import GyreError
from ._graphs import is_a
from ._job import Input
from ._names import Names, is_missing, names_of, text_of
from ._result import Result

Attributes = Mapping[Hashable, Mapping[Any, object]]

_KEYS = ("vertex", "node", "id")


def labels_file(keyword: str, labels: Any, names: Names, order: Sequence[Hashable] | None) -> Input:
    """Takes the graph's own order of vertices, if it has one, for labels that are only a list."""
    rows = _labels(keyword, labels, names, order)
    vertices = names.of([vertex for vertex, _ in rows])
    return _table(["vertex", "cluster"], zip(vertices, (label for _, label in rows)))


def attributes_file(own: Attributes, given: Any, names: Names) -> Input | None:
    """Returns a graph's own attributes with the given ones laid over them, if there are any."""
    rows = {
        vertex: {key: value for key, value in row.items() if _is_scalar(value)}
        for vertex, row in own.items()
    }
    for vertex, row in ({} if given is None else _attributes(given, names)).items():
        rows.setdefault(vertex, {}).update(row)
    keys = list(dict.fromkeys(key for row in rows.values() for key in row))
    if given is None and not keys:
        return None
    header = ["vertex", *("input_vertex" if key == "vertex" else key for key in keys)]
    vertices = names.of(list(rows), remember=True)
    cells = ([name, *map(row.get, keys)] for name, row in zip(vertices, rows.values()))
    return _table(header, cells)


def _labels(
    keyword: str, labels: Any, names: Names, order: Sequence[Hashable] | None
) -> list[tuple[Any, Any]]:
    if isinstance(labels, Result):
        labels = labels.clusters
    if is_a(labels, "pandas", "DataFrame"):
        frame = _indexed(keyword, labels, names)
        if "cluster" not in frame and frame.shape[1] != 1:
            raise GyreError(f"{keyword}: cannot tell which column holds the labels; give just that")
        labels = frame["cluster"] if "cluster" in frame else frame.iloc[:, 0]
    if isinstance(labels, Mapping) or is_a(labels, "pandas", "Series"):
        return list(labels.items())
    if not isinstance(labels, Iterable):
        raise TypeError(f"{keyword} takes a Result, a mapping, a Series, a list or a path")
    items = list(labels)
    if all(isinstance(item, Set) for item in items):
        return [(vertex, label) for label, members in enumerate(items) for vertex in members]
    if order is None or len(order) != len(items) or not all(map(_is_label, items)):
        raise GyreError(
            f"{keyword}: a list needs a set for each cluster, or a label for each vertex of a graph"
            " or a matrix; otherwise give a mapping from vertices to labels"
        )
    return list(zip(order, items))


def _attributes(given: Any, names: Names) -> Attributes:
    if is_a(given, "pandas", "Series"):
        given = given.to_frame("value" if given.name is None else given.name)
    elif is_a(given, "pandas", "DataFrame"):
        given = _indexed("vertices", given, names)
    elif isinstance(given, Mapping):
        return {v: row if isinstance(row, Mapping) else {"value": row} for v, row in given.items()}
    else:
        raise TypeError("vertices takes a DataFrame, a Series, a mapping or a path")
    if not given.index.is_unique:
        twice = given.index[given.index.duplicated()].tolist()[0]
        raise GyreError(f"vertices: {twice!r} has two rows; keep one row for it")
    return {row[0]: dict(zip(given.columns, row[1:])) for row in given.itertuples(name=None)}


def _indexed(keyword: str, frame: Any, names: Names) -> Any:
    """Returns the frame with its vertices as the index, where an index may only count the rows."""
    if frame.index.name is not None or frame.index.dtype.kind not in "iu" or frame.shape[1] < 2:
        return frame
    columns = {str(label).lower(): label for label in frame.columns}
    for key in _KEYS:
        if key in columns:
            return frame.set_index(columns[key])
    known = set(names.names)
    index_fits = not known.isdisjoint(map(text_of, frame.index))
    label = columns.get("name", frame.columns[0])
    texts = set(map(text_of, frame[label]))
    if not index_fits:
        return frame.set_index(label)
    if len(texts) < len(frame) or known.isdisjoint(texts):
        return frame
    raise GyreError(
        f"{keyword}: the vertices may be in the index or in {label!r};"
        f" say which with set_index({label!r}) or rename_axis('vertex')"
    )


def _is_scalar(value: object) -> bool:
    return isinstance(value, (str, Number)) or is_a(value, "numpy", "generic")


def _is_label(value: object) -> bool:
    return value is None or _is_scalar(value)


def _table(header: Sequence[Hashable], rows: Iterable[Iterable[object]]) -> Input:
    """Writes JSON, in which the command has no header, note or total to look for."""
    keys = names_of(header)
    records = [{key: _cell(value) for key, value in zip(keys, row)} for row in rows]
    return Input(json.dumps({"formatVersion": 1, "vertices": records}).encode())


def _cell(value: object) -> str | None:
    return None if is_missing(value) or str(value) == "" else text_of(value)
