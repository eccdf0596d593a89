"""The best tolls on chosen links: those that give the least total travel time.

python tolls.py [--net FILE --trips FILE] [--links FROM-TO ...]
"""

import argparse
import warnings

import numpy as np
from scipy.optimize import minimize

import wardrop


def best_tolls(problem: wardrop.Problem, chosen: np.ndarray) -> wardrop.Result:
    """Search from several starts, since there may be local optima. `chosen` is a mask of the links."""
    base = wardrop.solve(problem, gap=1e-12)
    scale = base.totals.time / base.totals.trips / 10

    def solve(tolls: np.ndarray) -> wardrop.Result:
        every = problem.links["toll"].to_numpy(copy=True)
        every[chosen] = scale * tolls
        return wardrop.solve(problem.replace(toll=every), start=base, gap=1e-12)

    def time_and_gradient(tolls: np.ndarray) -> tuple[float, np.ndarray]:
        result = solve(tolls)
        return result.totals.time, scale * result.travel_time_gradient().toll[chosen]

    count = int(chosen.sum())
    starts = [np.zeros(count), *np.random.default_rng(1).uniform(0, 1, (4, count))]
    found = [minimize(time_and_gradient, start, jac=True, bounds=[(0, None)] * count) for start in starts]
    return solve(min(found, key=lambda each: each.fun).x)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--net")
    parser.add_argument("--trips")
    parser.add_argument("--links", nargs="+", help="the default is the five links with the most delay")
    given = parser.parse_args()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*toll factor 1 does nothing")  # The tolls come later.
        problem = wardrop.load(net=given.net, trips=given.trips, zones=None if given.net else 20, toll_factor=1)
    before = wardrop.solve(problem, gap=1e-12)
    links = before.links
    names = links["init_node"].astype(str) + "-" + links["term_node"].astype(str)
    delay = links["flow"] * (links["time"] - links["free_flow_time"])
    chosen = names.isin(given.links or names[delay.nlargest(5).index]).to_numpy()
    if unknown := set(given.links or ()) - set(names):
        parser.error(f"there is no link {min(unknown)}")
    after = best_tolls(problem, chosen)
    print(after.links.loc[chosen, ["init_node", "term_node", "toll"]].round(4).to_string(index=False))
    print(f"total travel time: {before.totals.time:.4f} before, {after.totals.time:.4f} after")
