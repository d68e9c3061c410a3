"""Each kind of graph reaches the command whole, and its vertices come back as they went in."""

import io

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import gyre


def networkx_of(arcs):
    graph = nx.DiGraph()
    graph.add_nodes_from(np.unique(arcs[["source", "target"]]).tolist())
    graph.add_weighted_edges_from(arcs.itertuples(index=False))
    return graph


def sparse_of(arcs, path):
    shape = (1 + arcs[["source", "target"]].max().max(),) * 2
    return scipy.sparse.csr_matrix((arcs.weight, (arcs.source, arcs.target)), shape)


KINDS = {
    "DataFrame": lambda arcs, path: arcs,
    "DataFrame of words": lambda arcs, path: arcs.astype({"source": str, "target": str}),
    "NetworkX": lambda arcs, path: nx.relabel_nodes(networkx_of(arcs), str),
    "igraph": lambda arcs, path: igraph.Graph.DataFrame(arcs),
    "sparse": sparse_of,
    "array": lambda arcs, path: arcs.to_numpy(),
    "path": lambda arcs, path: path,
}

ODD = [
    7,
    "7",
    "'7'",
    (1, "a"),
    2.5,
    frozenset([1]),
    object(),
    "",
    " padded ",
    "a\tb",
    "a\nb",
    "a\r",
]
ODD += ['say "hi"', "# 1", "NULL", "\\N", "=1+1", "a\\", "&#10;", "é😀", "a\0", "\udc80", "v58;v59"]
ODD += ["a b", "a\xa0b", "a\u200b b"]
NO_NUMBER = [("a", "b", 1), ("b", "c", "many")]


@pytest.fixture(scope="module")
def florida_bay(root, command):
    path = root.parent / "shared/data/graphs/florida-bay/edges.tsv"
    if not path.exists():
        pytest.skip(f"{path} is absent")
    arcs = pd.read_csv(path, sep="\t", names=["source", "target", "weight"])
    table = command("cluster", path, "--weighted", "--runs", 1)
    return arcs, path, pd.read_csv(io.StringIO(table), sep="\t", index_col="vertex")


@pytest.mark.filterwarnings("ignore:With one run")
@pytest.mark.parametrize("kind", KINDS)
def test_florida_bay_has_the_groups_that_the_command_finds(kind, florida_bay):
    arcs, path, expected = florida_bay
    table = gyre.cluster(KINDS[kind](arcs, path), weighted=True, runs=1).table
    pd.testing.assert_frame_equal(table.rename(int).sort_index(), expected.sort_index())


@pytest.mark.parametrize("kind", ["DataFrame", "pairs", "NetworkX", "igraph"])
def test_vertices_come_back_as_the_very_objects(kind, ring, classes):
    alone = [("alone", 1)] if kind in ("NetworkX", "igraph") else []
    vertices = ODD + [f"v{n}" for n in range(len(ODD), 60)] + alone
    graph = [(vertices[u], vertices[v]) for u, v in ring]
    if kind == "DataFrame":
        graph = pd.DataFrame(graph, columns=["source", "target"])
    elif kind == "NetworkX":
        graph = nx.DiGraph(graph)
        graph.add_nodes_from(alone)
    elif kind == "igraph":
        graph = igraph.Graph(ring, True, n=61, vertex_attrs={"name": vertices})
    result = gyre.cluster(graph)
    assert sorted(map(id, result.table.index)) == sorted(map(id, vertices))
    groups = {frozenset(vertices[n] for n in group) for group in classes}
    assert set(map(frozenset, result.communities[:3])) == groups
    assert result.communities[3:] == [{vertex} for vertex in alone]
    assert [vertex for vertex, number in result.clusters.items() if number < 0] == alone


@pytest.mark.parametrize(
    "arcs",
    [
        [("NULL", "7"), ("7.0", "NA"), ("#1", "007"), ("1e3", "-"), ("é", "Total"), ("7", "7.0")],
        [("a", "b, c"), ("b", "a, c"), ("c", "a, b")],
        [
            ("a", "b"),
            ("b", "c"),
            ("c", "a"),
            ("Total", "Total"),
            ("# 1, 2", " a "),
            ("Source: a survey", "a"),
        ],
        [(3, 3), (-1, 2**70), (0, 1)],
    ],
    ids=["words", "lists", "phrases", "numbers"],
)
def test_names_are_not_interpreted_as_those_of_a_file_are(arcs):
    result = gyre.cluster(pd.DataFrame(arcs), 1)
    assert list(result.table.index) == list(dict.fromkeys(end for arc in arcs for end in arc))
    assert result.summary["input"]["arcs"] == sum(u != v for u, v in arcs)


def test_an_undirected_edge_is_a_mutual_pair_and_the_communities_suit_networkx():
    graph = nx.relabel_nodes(nx.barbell_graph(12, 0), lambda n: divmod(n, 12))
    graph.add_edge("loop", "loop")
    result = gyre.cluster(graph, 2, report=True)
    assert result.summary["input"]["mutualPairs"] == graph.number_of_edges() - 1
    assert nx.community.modularity(graph, result.communities) > 0.49
    assert list(result.table.index) == list(graph)
    assert "(1, 11)" in result.report


def test_a_sparse_matrix_runs_from_row_to_column_and_a_stored_zero_is_no_arc(ring):
    rows, columns = zip(*ring, (60, 0))
    matrix = scipy.sparse.coo_matrix(([1] * len(ring) + [0], (rows, columns)), (61, 61))
    result = gyre.cluster(matrix)
    assert list(result.table.index) == list(range(61))
    assert result.clusters[60] == -1
    ends = pd.DataFrame([(result.clusters[u], result.clusters[v]) for u, v in ring])
    assert result.flow.to_numpy().tolist() == pd.crosstab(ends[0], ends[1]).to_numpy().tolist()


def test_a_square_dataframe_is_an_adjacency_matrix(ring, classes):
    matrix = nx.to_pandas_adjacency(nx.DiGraph(ring)).iloc[:, ::-1]
    result = gyre.cluster(matrix)
    assert set(map(frozenset, result.communities)) == classes
    assert result.clusters[1] == (result.clusters[0] + 1) % 3


def test_columns_are_chosen_as_in_a_file_and_the_choice_is_told(ring):
    arcs = pd.DataFrame([("x", v, u) for u, v in ring], columns=["note", "to", "from"])
    result = gyre.cluster(arcs)
    assert result.clusters[1] == (result.clusters[0] + 1) % 3
    assert "from 'from' to 'to'" in " ".join(str(result).split())
    assert "from 'from' to 'to'" in result.summary["notes"][0]


@pytest.mark.parametrize(
    "graph, keywords, message",
    [
        (pd.DataFrame([(1, 2), (2, None)], ["a", "b"]), {}, "row b.*no target"),
        (pd.DataFrame({"source": [{1: 2}], "target": [2]}), {}, "must be hashable"),
        (pd.DataFrame({"a": [1], "b": [2]}), {"source": "c"}, r"'c' is not a column.*'a', 'b'"),
        (pd.DataFrame({"a": [1, 2]}), {}, "two columns"),
        ([(1, 2), (None, 1)], {}, "row 1.*no source"),
        (["ab", "bc"], {}, "row 0: 'ab' is not an arc"),
        ([(1, 2)], {"delimiter": ";"}, "only for a graph that is given as a path"),
        (np.zeros((5, 5)), {}, "two or three columns"),
        (scipy.sparse.eye(2, 3), {}, "must be square"),
        (nx.path_graph(3), {"weight": "cost", "weighted": True}, "no edge has .*'cost'"),
        (NO_NUMBER, {"weighted": True}, "the arc from 'b' to 'c', .*'many'"),
        (pd.DataFrame(NO_NUMBER, [5, 9]), {"weighted": True}, "row 9: .*'many'"),
        (nx.path_graph(3), {"type": "kind"}, "no edge has .*'kind'"),
        (nx.path_graph(3), {"bipartite": True}, "has its own nodes"),
        ([(1, 2)], {"type": "kind"}, "no place for types"),
    ],
)
def test_a_bad_graph_is_refused_with_the_place(graph, keywords, message):
    with pytest.raises(gyre.GyreError, match=message):
        gyre.cluster(graph, **keywords)


def test_what_is_no_graph_is_a_type_error():
    with pytest.raises(TypeError, match="cannot cluster a dict"):
        gyre.cluster({1: [2]})
