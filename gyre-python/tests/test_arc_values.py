"""Weights, repeats, signs and types reach the model, and come back in the flows."""

import random
from collections import Counter

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import gyre

N = 24
PAIRS = [(u, v) for u in range(N) for v in range(N) if u != v]
HALVES = {frozenset(range(first, N, 2)) for first in range(2)}


def amount(u, v):
    """Every pair has an arc, so only the amounts show the two halves."""
    return random.Random(u * N + v).uniform(1, 2) * (50 if u % 2 == v % 2 else 1)


WEIGHTED = [(u, v, amount(u, v)) for u, v in PAIRS]
TYPED = [(u, v, "likes" if u % 2 == v % 2 else "owes") for u, v in PAIRS]


def networkx_of(rows, key, kind=nx.DiGraph):
    return kind([(u, v, {key: value}) for u, v, value in rows])


def igraph_of(rows, key):
    return igraph.Graph([row[:2] for row in rows], True, edge_attrs={key: [r[2] for r in rows]})


def matrix_of(rows):
    sources, targets, weights = zip(*rows)
    return scipy.sparse.csr_matrix((weights, (sources, targets)))


def groups(result):
    return set(map(frozenset, result.communities))


def by_clusters(result, rows):
    """Adds up the rows' third items for each pair of the result's clusters."""
    sums = Counter()
    for u, v, value in rows:
        sums[result.clusters[u], result.clusters[v]] += value
    return sums


def column(result, name):
    return result.flows.set_index(["from", "to"])[name].to_dict()


@pytest.mark.parametrize(
    "graph, keywords, unit",
    [
        (pd.DataFrame(WEIGHTED, columns=["from", "to", "dollars"]), {}, "dollars"),
        (networkx_of(WEIGHTED, "weight"), {}, "weight"),
        (igraph_of(WEIGHTED, "people"), {"weight": "people"}, "people"),
        (matrix_of(WEIGHTED), {}, "weight"),
        (list(networkx_of(WEIGHTED, "weight").edges(data=True)), {}, "weight"),
        (WEIGHTED, {"weighted": True}, "weight"),
    ],
    ids=["DataFrame", "NetworkX", "igraph", "sparse", "dictionaries", "triples"],
)
def test_weights_find_the_groups_and_add_up_in_the_flows(graph, keywords, unit):
    result = gyre.cluster(graph, **keywords)
    assert groups(result) == HALVES
    assert column(result, "weight") == pytest.approx(by_clusters(result, WEIGHTED), rel=1e-12)
    assert unit in result.summary["finding"]
    assert result.flow.to_numpy().sum() == len(PAIRS)


@pytest.mark.parametrize(
    "graph, keywords",
    [
        (WEIGHTED, {}),
        (np.array(WEIGHTED).astype(int), {}),
        (networkx_of(WEIGHTED, "weight"), {"weighted": False}),
    ],
    ids=["triples", "array", "turned off"],
)
def test_a_third_item_counts_only_on_request_and_weights_can_be_turned_off(graph, keywords):
    result = gyre.cluster(graph, **keywords)
    assert list(result.flows) == ["from", "to", "arcs", "expected"]
    assert result.summary["k"] == 1
    assert ("weighted=True" in str(result)) == (not keywords)


@pytest.mark.parametrize("kind", ["keys", "undirected"])
def test_the_parallel_edges_of_a_multigraph_count(kind):
    counts = [
        (u, v, 1 + 5 * (u % 2 == v % 2) + random.Random(u * v).randrange(2)) for u, v in PAIRS
    ]
    edges = [(u, v) for u, v, count in counts for _ in range(count)]
    if kind == "keys":
        graph = nx.MultiDiGraph(edges).edges(keys=True)
    else:
        graph = nx.MultiGraph([(u, v) for u, v in edges if u < v])
    result = gyre.cluster(graph)
    assert groups(result) == HALVES
    assert column(result, "weight") == by_clusters(result, counts)


def test_negative_weights_are_signs_and_are_summed_apart():
    rows = [(u, v, 2 if u % 2 == v % 2 else -2) for u, v in PAIRS]
    result = gyre.cluster(networkx_of(rows, "weight"))
    assert groups(result) == HALVES
    assert result.flows.positiveWeight.sum() == sum(w for _, _, w in rows if w > 0)
    assert abs(result.flows.negativeWeight.sum()) == sum(-w for _, _, w in rows if w < 0)


@pytest.mark.parametrize(
    "graph, keywords",
    [
        (pd.DataFrame(TYPED, columns=["source", "target", "relation"]), {}),
        (pd.DataFrame(TYPED), {"type": 2}),
        (networkx_of(TYPED, "tie", nx.MultiDiGraph), {"type": "tie"}),
    ],
    ids=["chosen", "by number", "NetworkX"],
)
def test_types_find_the_groups_and_are_counted_in_the_flows(graph, keywords):
    result = gyre.cluster(graph, **keywords)
    assert groups(result) == HALVES
    inside, across = {"likes": 12 * 11}, {"owes": 12 * 12}
    assert result.flows.types.tolist() == [inside, across, across, inside]


def test_types_can_be_turned_off():
    frame = pd.DataFrame(TYPED, columns=["source", "target", "relation"])
    assert gyre.cluster(frame, types=False).summary["k"] == 1


def test_a_bad_weight_is_no_error_unless_weights_were_asked_for():
    result = gyre.cluster(networkx_of([(1, 2, 5), (2, 3, "many")], "weight"), 1)
    assert "weight" not in result.flows
    assert "'many' is not a number" in " ".join(result.summary["notes"])


def test_a_graph_is_given_back_with_its_types(tmp_path):
    gyre.cluster(networkx_of(TYPED, "tie"), type="tie", output=tmp_path / "g.graphml")
    graph = nx.read_graphml(tmp_path / "g.graphml")
    assert Counter(tie for _, _, tie in graph.edges(data="tie")) == Counter(r[2] for r in TYPED)


def test_the_sparse_summary_has_no_dense_tables_and_flow_is_built_from_flows(ring):
    start = {n: (40, 5, 9)[n % 3] for n in range(60)}
    dense = gyre.cluster(ring, start=start)
    sparse = gyre.cluster(ring, start=start, sparse_summary=True)
    assert dense.summary.keys() - sparse.summary.keys() == {"flow", "expectedFlow"}
    assert column(sparse, "arcs") == Counter((start[u], start[v]) for u, v in ring)
    pd.testing.assert_frame_equal(sparse.flow, dense.flow)
