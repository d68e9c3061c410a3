"""Hands a DataFrame to the command, which chooses its columns as it does those of a file."""

from __future__ import annotations

import json
from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from typing import Any

from ._arcs import Columns
from ._errors import GyreError, UsageError, unhashable
from ._handover import Column, table_file
from ._job import Input, Job, words_of
from ._names import Names, text_of
from ._series import coded, column_of, own_names

KIND = "DataFrame"
# More rows than the command looks at when it chooses columns.
_SAMPLE = 1000


class Frame:
    """The hand-over of a DataFrame, with the options that go with it and its vertices' names."""

    def __init__(self, frame: Any, wanted: Columns) -> None:
        self._frame = frame
        self._index = _index_columns(frame)
        self._labels = [*self._index, *frame.columns]
        if len(self._labels) < 2:
            raise GyreError(f"{KIND}: arcs need two columns, a source and a target")
        # The labels that pandas gives to columns without names are no header.
        self._headed = self._labels != list(range(len(self._labels)))
        self._header = _header_of(self._labels) if self._headed else [""] * len(self._labels)
        given = {role: self._place(role, label) for role, label in wanted.named().items()}
        if len(set(given.values())) < len(given):
            raise UsageError("the source, the target, the weight and the type need a column each")
        if self._labels == [0, 1, 2] and not given.keys() & {"source", "target"}:
            free = (place for place in range(len(self._labels)) if place not in given.values())
            given.update(zip(("source", "target", "weight")[: 3 if wanted.weighted else 2], free))
        self._weight = given.get("weight")
        self.options = {f"--{role}": self._key(place) for role, place in given.items()}

        # Only vertices must come back as objects, so the ends are needed before the run.
        ends = self._ends(given, wanted.flags())
        plain = {place: own for place in ends if (own := own_names(self._series(place)))}
        if ends and len(plain) == len(ends):
            self.names = Names((), bool(wanted.bipartite))
            self.file = self._file(len(frame), plain)
        else:
            self._name_vertices(ends, bool(wanted.bipartite))

    def _name_vertices(self, ends: list[int], bipartite: bool) -> None:
        try:
            cells = {place: coded(self._series(place)) for place in ends or [0]}
        except TypeError as error:
            raise unhashable(KIND, error) from None
        across = [] if ends else self._labels[1:]
        vertices = [vertex for column in cells.values() for vertex in column.values]
        self.names = Names(list(dict.fromkeys(vertices + across)), bipartite)
        if across:
            self._header[1:] = self.names.texts_of(across)
        # Integers are their own names, and the command reads them faster as they are.
        if ends and all(self._series(place).dtype.kind == "i" for place in ends):
            cells = {}
        named = {at: own.column(self.names.texts_of(own.values)) for at, own in cells.items()}
        self.file = self._file(len(self._frame), named)

    def _ends(self, given: Mapping[str, int], flags: Mapping[str, bool]) -> list[int]:
        """Returns the columns of vertices, or none for a matrix."""
        if "source" in given and "target" in given:
            return [given["source"], given["target"]]
        if len(self._labels) == 2 and not self._index:
            return [0, 1]
        arguments = ["info", KIND, "--json", *words_of({**self.options, **flags})]

        def ask(rows: int) -> Any:
            return json.loads(Job(arguments, {KIND: self._file(rows, {})}, False).run().out)

        # A square matrix is only recognised whole.
        sample = min(len(self._frame), max(_SAMPLE, 2 * len(self._labels)))
        try:
            chosen = ask(sample)["columns"]
        except GyreError:
            # The first rows may be refused where all are not, as with many types.
            if sample == len(self._frame):
                raise
            chosen = ask(len(self._frame))["columns"]
        keys = list(map(self._key, range(len(self._labels))))
        return [keys.index(chosen[role]) for role in ("source", "target") if chosen[role]]

    def _file(self, rows: int, ready: Mapping[int, Column]) -> Input:
        columns = [
            (name, ready.get(place) or column_of(self._series(place).iloc[:rows]))
            for place, name in enumerate(self._header)
        ]
        return Input(table_file(rows, columns), partial(_row_at, self._frame.index))

    def _series(self, place: int) -> Any:
        if place < len(self._index):
            return self._frame.index.get_level_values(place).to_series()
        series = self._frame.iloc[:, place - len(self._index)]
        # True is a weight of 1, as elsewhere in Python; in other columns it is no amount.
        if series.dtype == bool and (place == self._weight or self._header[place] == "weight"):
            return series.astype(int)
        return series

    def _key(self, place: int) -> str:
        return self._header[place] if self._headed else str(place + 1)

    def _place(self, role: str, label: Hashable) -> int:
        own = self._labels[len(self._index) :]
        if label in own:
            return len(self._index) + own.index(label)
        if label in self._index:
            return self._index.index(label)
        labels = f"{self._labels!r:.300}"
        raise UsageError(f"{role}={label!r} is not a column; the columns are {labels}")


def _index_columns(frame: Any) -> list[Hashable]:
    """Returns a label for each level of an index that holds data, and does not just name rows."""
    names = list(frame.index.names)
    if any(name is not None and name in frame.columns for name in names):
        return []
    if any(name is not None for name in names) or len(names) > 1:
        return [f"level_{at}" if name is None else name for at, name in enumerate(names)]
    numbers = all(kind.kind in "iufb" for kind in frame.dtypes)
    return ["index"] if frame.index.dtype.kind == "O" and (numbers or frame.shape[1] < 2) else []


def _header_of(labels: Sequence[Hashable]) -> list[str]:
    """Returns a different name for each column, with no space that the command would strip."""
    header: dict[str, None] = {}
    for at, label in enumerate(labels):
        name = " ".join(text_of(label).split())
        while name in header:
            name += f".{at + 1}"
        header[name] = None
    return list(header)


def _row_at(index: Sequence[Hashable], row: int) -> str:
    return f"row {index[row - 1]}" if 0 < row <= len(index) else ""
