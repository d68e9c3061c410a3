"""The keywords of `gyre cluster`."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, Union

from ._arcs import Columns, either
from ._errors import GyreWarning
from ._notebook import in_notebook
from ._request import Request
from ._result import Result

if TYPE_CHECKING:
    import igraph
    import networkx as nx
    import pandas as pd
    import scipy.sparse

    File = Union[str, os.PathLike[str]]
    Graph = Union[File, pd.DataFrame, nx.Graph, igraph.Graph, scipy.sparse.spmatrix, Iterable[Any]]
    Labels = Union[File, Result, Mapping[Any, Any], pd.Series, pd.DataFrame, Iterable[Any]]

Method = Literal[
    "auto", "cnbt", "cnbt-in", "bethe", "herm", "simple-herm", "disim", "bisym", "ddsym"
]


def cluster(
    graph: Graph,
    k: int | None = None,
    *,
    max_k: int | None = None,
    method: Method | None = None,
    weighted: bool | None = None,
    types: bool = True,
    degree_correction: bool = True,
    eigenvalues: Literal["real", "abs-real"] | None = None,
    levels: bool = False,
    runs: int | None = None,
    start: Labels | None = None,
    vertices: File | pd.DataFrame | pd.Series | Mapping[Any, Any] | None = None,
    guide: str | Iterable[str] | None = None,
    truth: Labels | None = None,
    seed: int | None = None,
    threads: int | None = None,
    output: File | None = None,
    typed_ids: bool = False,
    summary: File | None = None,
    sparse_summary: bool = False,
    report: File | bool | None = None,
    memberships: File | bool = False,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    type: Hashable = None,
    bipartite: bool | None = None,
    reverse: bool = False,
    format: str | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    quotes: bool = True,
    encoding: str | None = None,
    sheet: str | int | None = None,
    progress: bool | None = None,
) -> Result:
    """Finds the groups of a graph. The keywords are the options of `gyre cluster --help`.

    Args:
        graph: A DataFrame of arcs, a NetworkX or igraph graph, a SciPy sparse matrix, rows of
            (source, target) or (source, target, weight), or the path of a file.
        k: The number of clusters. Only the default method can choose it, up to `max_k`.
        weighted: Whether to use the arcs' weights, signs and repeats. None uses them where it
            can, but takes the third item of a tuple or an array as no weight. With True, a
            missing or bad weight is an error.
        types: Whether to use the types of arcs, where a table or a file has them.
        degree_correction: False lets clusters differ by degree, as a core and its periphery do.
        levels: Whether the table has the coarser groupings, as level1, level2 and so on.
        runs: The number of runs whose consensus is the answer.
        start: Clusters to go on from: a Result, labels by vertex, a list of sets, or a path.
        vertices: Attributes by vertex, which describe the clusters, beside the graph's own.
        guide: The attributes that may also shape the clusters.
        truth: Known classes to score the result against, in any form that `start` takes.
        output: A file for the table, or as .graphml or .gexf for the graph with its clusters.
        typed_ids: Whether a Parquet output holds ids that are all integers as integers.
        summary: A file for the summary, as JSON.
        sparse_summary: Whether the summary leaves out the dense tables flow and expectedFlow.
        report: A file for the report, or whether to make it in this run, as a notebook does.
        memberships: A file for each vertex's chances, or whether to find them in this run.
        source, target, weight, type: Columns of a DataFrame or a file, where Gyre's own choice
            is wrong. `weight` and `type` may also name an attribute of edges.
        bipartite: Whether sources and targets are different things even where they are equal.
            The vertices are then ("left", source) and ("right", target).
        reverse: Whether to turn every arc round.
        format, header, delimiter, quotes, encoding, sheet: How to read a file.
        progress: Whether a long run shows progress; by default in a terminal or a notebook.

    Raises:
        GyreError: With the cause, the place and the remedy.
    """
    request = Request(progress)
    reading = {
        "--format": format,
        **either("header", header),
        "--delimiter": delimiter,
        "--no-quotes": not quotes,
        "--encoding": encoding,
        "--sheet": sheet,
    }
    weighted = None if weighted is None else bool(weighted)
    columns = Columns(source, target, weight, type, weighted, bool(types), bipartite)
    request.add_graph(graph, columns, reading)
    request.add_attributes(vertices)
    request.add_labels("start", start)
    request.add_labels("truth", truth)
    guides = [] if guide is None else [guide] if isinstance(guide, str) else guide
    request.add_options(
        {
            "-k": k,
            "--max-k": max_k,
            "--method": method,
            **either("weighted", weighted),
            "--no-degree-correction": not degree_correction,
            "--eigenvalues": eigenvalues,
            "--levels": bool(levels),
            "--runs": runs,
            "--guide": ",".join(map(str, guides)) or None,
            "--seed": seed,
            "--threads": threads,
            "--reverse": bool(reverse),
            "--typed-ids": bool(typed_ids),
            "--sparse-summary": bool(sparse_summary),
        }
    )
    result = request.run(
        {
            "--output": True if output is None else output,
            "--summary": True if summary is None else summary,
            "--report": in_notebook() if report is None else report,
            "--memberships": memberships,
        }
    )
    if weight is not None and weighted is False:
        warnings.warn(
            "The weights went unused; leave out weighted=False to use them.", GyreWarning, 2
        )
    for warning in result.summary["warnings"]:
        warnings.warn(warning, GyreWarning, 2)
    return result
