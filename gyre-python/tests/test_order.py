"""The order of rows or nodes changes no cluster, and strays get one of their own."""

import random

import networkx as nx
import pandas as pd
import pytest

import gyre


def faint_cycle() -> list[tuple[int, int, float, str]]:
    """Faint enough for confidence to show any difference between two searches."""
    chance = random.Random(1)
    return [
        (u, v, chance.randint(1, 40) / 10, chance.choice(["sale", "loan"]))
        for u in range(120)
        for v in range(120)
        if u != v and chance.random() < (0.1 if (v - u) % 3 == 1 else 0.01)
    ]


def from_frame(rows: list[tuple[int, int, float, str]]) -> gyre.Result:
    return gyre.cluster(pd.DataFrame(rows, columns=["source", "target", "weight", "type"]))


def from_tuples(rows: list[tuple[int, int, float, str]]) -> gyre.Result:
    return gyre.cluster([((u, "x"), (v, "x"), weight) for u, v, weight, _ in rows], weighted=True)


def from_networkx(rows: list[tuple[int, int, float, str]]) -> gyre.Result:
    graph = nx.DiGraph()
    graph.add_nodes_from((v, {"team": "abcde"[v % 5]}) for u, w, _, _ in rows for v in (w, u))
    graph.add_edges_from((u, v, {"weight": weight, "kind": kind}) for u, v, weight, kind in rows)
    return gyre.cluster(graph, type="kind", guide="team")


@pytest.mark.parametrize("cluster", [from_frame, from_tuples, from_networkx])
def test_another_order_gives_the_same_clusters_and_confidence(cluster):
    rows = faint_cycle()
    first = cluster(rows)
    second = cluster(random.Random(2).sample(rows, len(rows)))
    assert first.summary["k"] > 1
    assert first.strays is None
    assert second.table.to_dict("index") == first.table.to_dict("index")


def test_separate_pairs_are_the_strays(ring):
    result = gyre.cluster(ring + [(u, u + 1) for u in range(100, 300, 2)])
    assert result.strays == 3
    assert result.communities[3] == set(range(100, 300))
