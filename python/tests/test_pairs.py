import pickle

import numpy as np
import pandas as pd
import pytest
from support import needs, two_links, two_routes

import wardrop


def cells(matrix, problem, pairs):
    at = pd.Index(problem.zones)
    return matrix[at.get_indexer(pairs["origin"]), at.get_indexer(pairs["destination"])]


def test_lists_of_pairs_have_the_cells_of_the_matrices(city, base):
    pairs = city.trip_pairs
    assert len(pairs) == np.count_nonzero(city.trips)
    assert pairs["trips"].tolist() == cells(city.trips, city, pairs).tolist()

    skims = base.pair_skims()
    for name in ("cost", "time", "distance", "toll"):
        assert skims[name].to_numpy() == pytest.approx(cells(getattr(base.skims(), name), city, skims), rel=1e-12)
    asked = base.pair_skims(pairs=zip([7, 3, 7], [2, 3, 2], strict=True))
    assert asked["time"].tolist() == pytest.approx([base.skims().time[6, 1], 0, base.skims().time[6, 1]])

    gradient = base.travel_time_gradient()
    assert gradient.trip_pairs["gradient"].to_numpy() == pytest.approx(cells(gradient.trips, city, pairs))
    selected = base.select_link(int(np.argmax(base.flows)))
    assert selected.trip_pairs["trips"].tolist() == cells(selected.trips, city, selected.trip_pairs).tolist()
    for value in (gradient, selected, base):
        pd.testing.assert_frame_equal(pickle.loads(pickle.dumps(value)).trip_pairs, value.trip_pairs)


def test_trips_that_were_dropped_are_not_among_those_of_the_result(tmp_path):
    links = pd.DataFrame({"init_node": [1, 2], "term_node": [2, 3], "free_flow_time": [2.0, 3.0]})
    trips = pd.DataFrame({"origin": [1, 3, 2], "destination": [3, 1, 2], "trips": [10.0, 4.0, 1.0]})
    with pytest.warns(wardrop.InputWarning, match="dropped 4"):
        problem = wardrop.Problem(links.assign(capacity=9, b=0.15, power=4), trips, unreachable="drop")
    result = wardrop.solve(problem)
    assert result.trips.tolist() == [[0, 0, 10], [0, 1, 0], [0, 0, 0]]
    made = result.trips > 0
    assert result.trips[made] @ result.skims().time[made] == pytest.approx(result.totals.time)
    result.write(pair_skims=tmp_path / "pairs.csv")
    pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "pairs.csv"), result.pair_skims(), check_dtype=False)


@pytest.mark.slow
def test_very_many_zones_need_no_matrix(tmp_path):
    nodes = np.arange(1, 60_001)
    links = pd.DataFrame({"init_node": nodes[:-1], "term_node": nodes[1:]})
    trips = pd.DataFrame({"origin": nodes[:-2], "destination": nodes[2:], "trips": 1.0})
    problem = wardrop.Problem(links.assign(capacity=4, free_flow_time=1, b=1, power=1), trips, zones=nodes[::-1])
    assert problem.zones[0] == 60_000
    result = wardrop.solve(problem.replace(trips=trips.assign(trips=2.0)))

    assert result.pair_skims()["time"].median() == pytest.approx(4)
    assert result.travel_time_gradient().trip_pairs["gradient"].median() == pytest.approx(6)
    assert result.select_link(100).trip_pairs["origin"].tolist() == [100, 101]
    for dense in (lambda: problem.trips, result.skims, lambda: result.write(skims=tmp_path / "all.csv")):
        with pytest.raises(wardrop.InputError, match="only the pairs that have trips"):
            dense()


@pytest.mark.parametrize("kind", ["dok_array", "csr_matrix"])
def test_a_sparse_matrix_gives_the_same_trips(kind):
    needs("scipy")
    import scipy.sparse

    table = getattr(scipy.sparse, kind)(np.array([[0, 30.0], [0, 0]]))
    for problem in (two_routes().replace(trips=table), wardrop.Problem(two_links(), table)):
        assert problem.trips.tolist() == [[0, 30], [0, 0]]


def test_three_pairs_are_not_taken_for_a_matrix(city):
    with pytest.raises(wardrop.InputError, match="give pairs as a frame"):
        wardrop.Problem(city.links, [(1, 2, 100), (5, 3, 50), (7, 8, 20)])
