"""Which new links to build for a budget, so that the total travel time is least.

python new_links.py [--net FILE --trips FILE] [--budget 0.5]

The links with a building_cost above 0 are the candidates. Without that column, six roads are picked at random.
"""

import argparse
import itertools

import numpy as np

import wardrop

MOST_CANDIDATES = 16


def choose(problem: wardrop.Problem, costs: np.ndarray, budget: float) -> wardrop.Result:
    """Solve every set that the budget allows. A new link can add to the travel time, so no gradient can decide this."""
    candidates = set(np.flatnonzero(costs > 0).tolist())
    if len(candidates) > MOST_CANDIDATES:
        raise SystemExit(f"{len(candidates)} candidates have too many combinations; keep at most {MOST_CANDIDATES}")
    sets = (built for count in range(len(candidates) + 1) for built in itertools.combinations(candidates, count))
    variants = [
        problem.replace(closed=list(candidates - {*built})) for built in sets if costs[[*built]].sum() <= budget
    ]
    results = wardrop.solve_all(variants, start=wardrop.solve(problem), gap=1e-11, threads=2, progress=True)
    return min(results, key=lambda result: result.totals.time)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--net")
    parser.add_argument("--trips")
    parser.add_argument("--budget", type=float, default=0.5, help="as a share of the cost of all candidates")
    given = parser.parse_args()
    problem = wardrop.load(net=given.net, trips=given.trips, zones=None if given.net else 20)
    links = problem.links
    if "building_cost" not in links:
        # Links between two junctions with many exits can be left out without cutting off any trips.
        exits = links["init_node"].value_counts()
        roads = links[(links["init_node"].map(exits) > 3) & (links["term_node"].map(exits) > 3)]
        links["building_cost"] = roads.sample(min(6, len(roads)), random_state=1)["free_flow_time"]
    costs = links["building_cost"].fillna(0).to_numpy()
    before = wardrop.solve(problem.replace(closed=costs > 0), gap=1e-11)
    after = choose(problem, costs, given.budget * costs.sum())
    built = (costs > 0) & np.isfinite(after.times)
    print(links.loc[built, ["init_node", "term_node", "building_cost"]].to_string(index=False))
    print(f"total travel time: {before.totals.time:.4f} before, {after.totals.time:.4f} after")
