"""A DataFrame is read as its file is."""

import json
import random
from collections import Counter

import networkx as nx
import pandas as pd
import pytest
import scipy.sparse

import gyre

HEADERS = [("source", "target"), ("from", "to"), ("sender", "receiver"), ("payer", "payee")]


def random_table(seed):
    """Returns a table with its columns in any order, and the rows of arcs that it stands for."""
    chance = random.Random(seed)
    names = [n * 7 for n in range(15)] if seed % 2 else [f"Zoë {n}" for n in range(14)] + ['a"b']
    source, target = chance.choice(HEADERS)
    rows = []
    for n in range(200):
        # Three groups in a cycle, so that the flows tell where each row went.
        u, v = chance.choice(names[n % 3 :: 3]), chance.choice(names[(n + 1) % 3 :: 3])
        weight = chance.randint(1, 900) / chance.choice([1, 8, 7]) * (-1 if n % 9 == 0 else 1)
        rows.append((u, v, weight, chance.choice(["loan", "gift", "fee"]), chance.random() < 0.1))
    columns = [source, target, "amount", "relation", "bidirectional"]
    table = pd.DataFrame(rows, columns=columns)
    table["year"] = [2000 + n % 20 for n in range(len(table))]
    table["sent"] = pd.date_range("2020-01-01", periods=len(table), freq="13min")
    table = table.astype({"relation": chance.choice([object, "category", "string"])})
    table = table[chance.sample(list(table.columns), table.shape[1])]
    arcs = [row[:4] for row in rows] + [(v, u, w, t) for u, v, w, t, both in rows if both]
    return table, arcs


@pytest.mark.parametrize("seed", range(4))
def test_a_random_table_gives_the_graph_weights_and_types_of_its_files(seed, tmp_path):
    table, arcs = random_table(seed)
    path = tmp_path / ("arcs.json" if seed >= 2 else "arcs.csv")
    if seed >= 2:
        path.write_text(json.dumps(table.astype({"sent": str}).to_dict("records")))
    else:
        table.to_csv(path, index=False)

    ours, theirs = gyre.cluster(table), gyre.cluster(path)

    assert {str(v): number for v, number in ours.clusters.items()} == theirs.clusters
    assert ours.summary["k"] == 3
    assert ours.summary["flows"] == theirs.summary["flows"]
    assert {**ours.summary["input"], "format": ""} == {**theirs.summary["input"], "format": ""}
    # What both read is also what the rows say.
    weights = Counter()
    for u, v, weight, kind in arcs:
        weights[ours.clusters[u], ours.clusters[v], kind] += weight
    flows = ours.summary["flows"]
    found = {(f["from"], f["to"], t): w for f in flows for t, w in f["typeWeights"].items()}
    assert found == pytest.approx(weights)


def arcs_read(frame, folder, **keywords):
    result = gyre.cluster(frame, 1, output=folder / "graph.graphml", **keywords)
    graph = nx.read_graphml(folder / "graph.graphml")
    name = {node: data.get("label", node) for node, data in graph.nodes(data=True)}
    return result, {(name[u], name[v]) for u, v in graph.edges()}


def test_an_index_may_be_the_source_and_a_cell_a_list_of_targets(tmp_path):
    links = {1: [2, 3], 2: [3], 3: [1, 4], 5: []}
    frame = pd.Series(links, name="link").rename_axis("page").to_frame()
    result, arcs = arcs_read(frame, tmp_path)
    assert arcs == {(str(u), str(v)) for u in links for v in links[u]}
    assert result.clusters == {1: 0, 2: 0, 3: 0, 4: 0, 5: -1}


def test_a_crosstab_is_a_matrix_even_if_some_vertices_only_send(ring, classes):
    arcs = pd.DataFrame([arc for arc in ring if arc[1] != 0], columns=["from", "to"])
    result = gyre.cluster(pd.crosstab(arcs["from"], arcs["to"]))
    assert set(map(frozenset, result.communities)) == classes
    assert result.summary["input"]["arcs"] == len(arcs)


def test_a_row_without_an_end_gives_a_vertex_and_a_note():
    result = gyre.cluster(pd.DataFrame({"source": [1, 2, 3], "target": [2, 1, None]}), 1)
    assert result.clusters == {1: 0, 2: 0, 3: -1}
    assert "first in row 3" in " ".join(result.summary["notes"])


def test_a_number_and_its_text_in_different_columns_stay_two_vertices():
    frame = pd.DataFrame({"source": [1, 2, 3], "target": ["1", "2", "1"], "weight": [1, 2, 3]})
    assert set(gyre.cluster(frame, 1).clusters) == {1, 2, 3, "1", "2"}


def test_names_in_named_columns_are_exact():
    arcs = [("NULL", "7"), ("7.0", "NA"), ("#1", "007"), ("Total", "Total"), (" a ", "\\N")]
    result = gyre.cluster(pd.DataFrame(arcs, columns=["source", "target"]), 1)
    assert list(result.clusters) == list(dict.fromkeys(end for arc in arcs for end in arc))


def test_types_that_are_nearly_unique_in_the_first_rows_alone_are_taken():
    rows = [(n % 50, n % 47 + 50, f"type {n % 600}") for n in range(2000)]
    result = gyre.cluster(pd.DataFrame(rows, columns=["from", "to", "tie"]), 1, type="tie")
    assert len(result.flows.types[0]) == 600


RATINGS = [(u, m) for u in range(1, 21) for m in range(1, 13) if u % 2 == m % 2]


def test_two_kinds_of_id_that_overlap_need_a_choice():
    frame = pd.DataFrame(RATINGS, columns=["user_id", "movie_id"])
    with pytest.raises(gyre.GyreError, match="bipartite"):
        gyre.cluster(frame)
    assert set(gyre.cluster(frame, bipartite=False).clusters) == set(range(1, 21))


@pytest.mark.parametrize("kind", ["DataFrame", "pairs", "path"])
def test_a_bipartite_graph_has_a_left_and_a_right_vertex_for_each_id(kind, tmp_path):
    graph = RATINGS if kind == "pairs" else pd.DataFrame(RATINGS, columns=["user_id", "movie_id"])
    own = int
    if kind == "path":
        graph.to_csv(tmp_path / "ratings.csv", index=False)
        graph, own = tmp_path / "ratings.csv", str
    start = {("left", own(u)): u % 2 for u, _ in RATINGS}
    start |= {("right", own(m)): 7 + m % 2 for _, m in RATINGS}
    result = gyre.cluster(graph, bipartite=True, start=start)
    assert result.clusters == start
    assert result.summary["changes"]["kept"] == len(start)


def test_a_bipartite_matrix_need_not_be_square_and_keeps_its_empty_rows_and_columns():
    matrix = scipy.sparse.csr_matrix([[1, 1], [0, 0], [0, 1]])
    result = gyre.cluster(matrix, 1, bipartite=True)
    left = [(("left", row), number) for row, number in enumerate([0, -1, 0])]
    assert list(result.clusters.items()) == [*left, (("right", 0), 0), (("right", 1), 0)]


def test_true_is_a_weight_of_one():
    frame = pd.DataFrame({"source": [1, 2], "target": [2, 3], "weight": True})
    assert gyre.cluster(frame, 1, weighted=True).flows.weight.sum() == 2


@pytest.mark.parametrize(
    "name, keywords",
    [
        ("library_loans.csv", {"bipartite": True}),
        ("field_reports.csv", {"source": "Report ID", "target": "References"}),
        ("page_index.parquet", {}),
        ("link_crosstab.parquet", {}),
        ("street_links.parquet", {}),
    ],
)
def test_an_ordinary_table_gives_its_arcs(name, keywords, root, tmp_path):
    path = root.parent / "shared/data/ordinary/more" / name
    if not path.exists():
        pytest.skip(f"{path} is absent")
    if path.suffix == ".parquet":
        pytest.importorskip("pyarrow")
    frame = pd.read_csv(path) if path.suffix == ".csv" else pd.read_parquet(path)
    lines = path.with_name(name + ".arcs").read_text("utf-8").splitlines()
    rows = [tuple(line.split("\t")) for line in lines]
    _, arcs = arcs_read(frame, tmp_path, **keywords)
    assert arcs == {row for row in rows if len(row) == 2}
