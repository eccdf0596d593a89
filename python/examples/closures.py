"""Ranks the links by the harm of closing each: the rise in total travel time once traffic has settled again.

python closures.py [DATASET]
"""

import sys
import warnings

import pandas as pd

import wardrop


def rank(problem: wardrop.Problem) -> pd.DataFrame:
    """The problem must drop trips that have no path. A closure that cuts off trips ranks above all others."""
    base = wardrop.solve(problem, gap=1e-10)
    links = base.links[["init_node", "term_node", "flow"]]
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "dropped", wardrop.InputWarning)  # The table shows those trips.
        variants = [problem.replace(closed=link) for link in links.index]
    results = wardrop.solve_all(variants, start=base, gap=1e-10, threads=2, progress=True)
    return links.assign(
        trips_cut_off=[variant.dropped_trips - problem.dropped_trips for variant in variants],
        added_time=[result.totals.time - base.totals.time for result in results],
    ).sort_values(["trips_cut_off", "added_time"], ascending=False)


if __name__ == "__main__":
    data = {"dataset": sys.argv[1]} if len(sys.argv) > 1 else {"zones": 20}
    print(rank(wardrop.load(**data, unreachable="drop")).head(10).round().to_string(index=False))
