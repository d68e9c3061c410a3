"""A program written against release 1.1.0 keeps working, and a result that it pickled opens."""

import pickle

import pytest
from release_recorder import arcs_of, interface, result_of

pytestmark = pytest.mark.filterwarnings("ignore:With one run")


@pytest.fixture(scope="module")
def release(root):
    return root / "compatibility/1.1.0"


def test_every_name_keyword_attribute_and_column_is_still_there(release):
    recorded = set((release / "python/interface.txt").read_text("utf-8").splitlines())
    # The default now uses weights where a graph has them, as the command's does.
    recorded = recorded - {"cluster(weighted=False)"} | {"cluster(weighted=None)"}
    assert recorded - set(interface(result_of(release))) == set()


def test_a_pickled_result_has_its_tables(release):
    result = pickle.loads((release / "python/result.pickle").read_bytes())
    vertices = {vertex for arc in arcs_of(release) for vertex in arc}
    # A vertex's name starts with the two letters of its planted group.
    groups = {frozenset(v for v in vertices if v[:2] == u[:2]) for u in vertices}
    assert set(map(frozenset, result.communities)) == groups
    assert result.table.level1.nunique() == 3
    assert set(result.memberships.vertex) == vertices
    assert result.flow.to_numpy().sum() == len(arcs_of(release))
    assert "3 groups" in str(result)
