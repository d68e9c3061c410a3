"""Gathers the arguments and the files of one call."""

from __future__ import annotations

import os
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from ._arcs import Columns
from ._errors import UsageError
from ._frames import KIND, Frame
from ._graphs import arcs_of, is_table
from ._handover import graph_file
from ._job import Input, Job, is_given, words_of
from ._names import Names
from ._result import OWN_FILES, Result
from ._vertex_tables import Attributes, attributes_file, labels_file

_READABLE = (".tsv", ".csv")


class Request:
    def __init__(self, progress: bool | None) -> None:
        self._progress = progress
        self._arguments: list[str] = []
        self._inputs: dict[str, Input] = {}
        self._names = Names()
        self._order: Sequence[Hashable] | None = None
        self._attributes: Attributes = {}
        self._notes: Sequence[str] = ()

    def add_options(self, options: Mapping[str, object]) -> None:
        self._arguments += words_of(options)

    def add_graph(self, graph: Any, columns: Columns, reading: Mapping[str, object]) -> None:
        self.add_options(columns.flags())
        if _is_path(graph):
            self._arguments.append(_absolute(graph))
            self._names = Names((), bool(columns.bipartite))
            self.add_options(reading)
            self.add_options({f"--{role}": label for role, label in columns.named().items()})
            return
        for option, value in reading.items():
            if is_given(value):
                keyword = option.removeprefix("--").removeprefix("no-")
                raise UsageError(f"{keyword} is only for a graph that is given as a path")
        if is_table(graph, columns):
            frame = Frame(graph, columns)
            self._names = frame.names
            self._set_graph(KIND, frame.file, frame.options)
            return
        arcs = arcs_of(graph, columns)
        self._names = Names(arcs.vertices(), bool(columns.bipartite))
        self._order = arcs.order()
        self._attributes = arcs.attributes
        self._notes = arcs.notes
        file = Input(graph_file(arcs, self._names.names))
        self._set_graph(arcs.kind, file, {"--type": arcs.types and arcs.types.name})

    def add_labels(self, keyword: str, labels: Any) -> None:
        if _is_path(labels):
            self.add_options({f"--{keyword}": _absolute(labels)})
        elif labels is not None:
            self._add_input(keyword, labels_file(keyword, labels, self._names, self._order))

    def add_attributes(self, table: Any) -> None:
        if _is_path(table):
            self.add_options({"--vertices": _absolute(table)})
        elif file := attributes_file(self._attributes, table, self._names):
            self._add_input("vertices", file)

    def run(self, outputs: Mapping[str, Any]) -> Result:
        """Takes for each option of output a path, or whether only the result is to hold it."""
        read = {option: OWN_FILES[option] for option, wanted in outputs.items() if wanted}
        unread = []
        for option, wanted in outputs.items():
            if _is_path(wanted) and _can_read_back(option, _absolute(wanted)):
                read[option] = _absolute(wanted)
            elif _is_path(wanted):
                unread += [option, _absolute(wanted)]
        job = Job(["cluster", *self._arguments], self._inputs, self._progress)
        if unread:
            # The command writes each result once. This run is first, as it may refuse the paths.
            job.run(unread=unread)
        return Result(job, job.run(read), self._names, self._order, self._notes)

    def _set_graph(self, name: str, file: Input, options: Mapping[str, object]) -> None:
        self._inputs[name] = file
        self._arguments += [name, *words_of(options)]

    def _add_input(self, keyword: str, file: Input) -> None:
        self._inputs[keyword] = file
        self.add_options({f"--{keyword}": keyword})


def _is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def _absolute(path: str | os.PathLike[str]) -> str:
    return os.path.join(os.getcwd(), os.path.expanduser(path))


def _can_read_back(option: str, path: str) -> bool:
    if path.lower().endswith(".gz") or (os.path.exists(path) and not os.path.isfile(path)):
        return False
    return option in ("--summary", "--report") or path.lower().endswith(_READABLE)
