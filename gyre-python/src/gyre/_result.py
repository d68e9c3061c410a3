"""What a run found."""

from __future__ import annotations

import json
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ._errors import GyreError
from ._job import Job, Outcome
from ._names import Names
from ._notebook import framed
from ._result_files import read_columns

if TYPE_CHECKING:
    import pandas as pd

OWN_FILES = {
    "--output": "table.tsv",
    "--summary": "summary.json",
    "--report": "report.html",
    "--memberships": "memberships.tsv",
}
_FLOW_TYPES = {"from": "int64", "to": "int64", "arcs": "int64", "expected": "float64"}


class Result:
    """The clusters of a graph, from `gyre.cluster`.

    A notebook shows it as the report, and `print` as the command's summary. Only `table`, `flow`,
    `flows` and `memberships` need pandas.
    """

    def __init__(
        self,
        job: Job,
        outcome: Outcome,
        names: Names,
        order: Sequence[Hashable] | None,
        notes: Sequence[str],
    ) -> None:
        self._job = job
        self._files = dict(outcome.files)
        self._text = "\n".join([*notes, outcome.messages])
        self._notes = notes
        self._names = names
        self._order = order

    @cached_property
    def summary(self) -> dict[str, Any]:
        """The keys of the command's --summary, such as k, sizes, pattern and structured."""
        summary: dict[str, Any] = json.loads(self._files["--summary"])
        return {**summary, "notes": [*self._notes, *summary["notes"]]}

    @cached_property
    def table(self) -> pd.DataFrame:
        """Each vertex's cluster, confidence and any levels, indexed by the vertices."""
        vertices, columns = self._rows
        return _frame(columns, _index(vertices))

    @cached_property
    def clusters(self) -> dict[Any, int]:
        """Each vertex's cluster, which is -1 if it has no arc to or from another."""
        vertices, columns = self._rows
        clusters = dict(zip(vertices, map(int, columns["cluster"])))
        if len(clusters) < len(vertices):
            raise GyreError("some vertices of the file share a name; table has a row for each")
        return clusters

    @cached_property
    def communities(self) -> list[set[Any]]:
        """The clusters in order, and then each vertex of cluster -1 alone: a whole partition."""
        vertices, columns = self._rows
        groups: dict[int, set[Any]] = {number: set() for number in self._numbers}
        alone = []
        for vertex, number in zip(vertices, map(int, columns["cluster"])):
            if number < 0:
                alone.append({vertex})
            else:
                groups[number].add(vertex)
        return [*groups.values(), *alone]

    @property
    def strays(self) -> int | None:
        """The cluster that holds the small separate components, or None if there is none."""
        cluster: int | None = self.summary.get("strays")
        return cluster

    @cached_property
    def flow(self) -> pd.DataFrame:
        """The number of arcs from each row's cluster to each column's."""
        import pandas as pd

        rows, columns = (pd.Index(self._numbers, name=name) for name in ("from", "to"))
        if "flow" in self.summary:
            return pd.DataFrame(self.summary["flow"], rows, columns, dtype="int64")
        arcs = self.flows.set_index(["from", "to"])["arcs"].unstack(fill_value=0)
        return arcs.reindex(index=rows, columns=columns, fill_value=0).astype("int64")

    @cached_property
    def flows(self) -> pd.DataFrame:
        """A row for each pair of clusters that has an arc, with the keys of the summary's flows."""
        import pandas as pd

        if "flows" not in self.summary:
            raise GyreError("this result is from an earlier version; use flow, or cluster again")
        flows = self.summary["flows"]
        frame = pd.DataFrame(flows, columns=list(flows[0] if flows else _FLOW_TYPES))
        return frame.astype(_FLOW_TYPES)

    @cached_property
    def memberships(self) -> pd.DataFrame:
        """Rows of vertex, cluster and probability. Takes a second run, unless it was asked for."""
        columns = read_columns(self._file("--memberships"))
        index = _index(self._names.vertices_for(columns.pop("vertex")))
        return _frame(columns, index).reset_index()

    @property
    def report(self) -> str:
        """The report, as a page of HTML. Takes a second run, unless it was asked for."""
        return self._file("--report").decode()

    def __repr__(self) -> str:
        return f"<gyre.Result: {self.summary['finding']}>"

    def __str__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        return framed(self.report)

    @cached_property
    def _rows(self) -> tuple[list[Hashable], dict[str, list[str]]]:
        columns = read_columns(self._files["--output"])
        vertices = self._names.vertices_for(columns.pop("vertex"))
        if self._order is None:
            return vertices, columns
        rank = {vertex: at for at, vertex in enumerate(self._order)}
        rows = sorted(range(len(vertices)), key=lambda row: rank.get(vertices[row], len(rank)))
        ordered = {name: [cells[row] for row in rows] for name, cells in columns.items()}
        return [vertices[row] for row in rows], ordered

    @cached_property
    def _numbers(self) -> list[int]:
        """The clusters' numbers, which have gaps where a start's clusters have gone."""
        return list(self.summary.get("numbers", range(self.summary["k"])))

    def _file(self, option: str) -> bytes:
        if option not in self._files:
            again = self._job.run({key: OWN_FILES[key] for key in ("--output", option)}).files
            if read_columns(again["--output"]) != read_columns(self._files["--output"]):
                raise GyreError(
                    f"an input has changed since the run; cluster again with {option[2:]}=True"
                )
            self._files[option] = again[option]
        return self._files[option]


def _index(vertices: list[Hashable]) -> pd.Index:
    import pandas as pd

    # Left to itself, pandas would split tuples into levels, and make a float of 1 beside 2.5.
    alike = len(set(map(type, vertices))) == 1
    return pd.Index(vertices, dtype=None if alike else object, name="vertex", tupleize_cols=False)


def _frame(columns: dict[str, list[str]], index: pd.Index) -> pd.DataFrame:
    import numpy as np
    import pandas as pd

    def numbers(name: str, cells: list[str]) -> Any:
        if name in ("confidence", "probability"):
            return np.array([float(cell or "nan") for cell in cells], np.float64)
        return np.fromiter(map(int, cells), np.int64, len(cells))

    return pd.DataFrame({name: numbers(name, cells) for name, cells in columns.items()}, index)
