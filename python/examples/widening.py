"""Where to add capacity: the least total travel time + weight * sum(building_cost * added ** power).

python widening.py [--net FILE --trips FILE] [--most 10] [--weight 1] [--power 1] [--demand-scale 1]

The links with a building_cost above 0 may be widened. Without that column, the ten most loaded ones may.
"""

import argparse

import numpy as np
from scipy.optimize import minimize

import wardrop


def widen(
    problem: wardrop.Problem, prices: np.ndarray, most: float, power: float, starts: int
) -> tuple[float, np.ndarray]:
    """Return the least total and each link's added capacity. There are local optima, so it searches several times."""
    base = wardrop.solve(problem, gap=1e-12)
    chosen = np.flatnonzero(prices > 0)

    def total_and_gradient(shares: np.ndarray) -> tuple[float, np.ndarray]:
        added = most * shares
        capacity = problem.links["capacity"].to_numpy(copy=True)
        capacity[chosen] += added
        result = wardrop.solve(problem.replace(capacity=capacity), start=base, gap=1e-12)
        slopes = result.travel_time_gradient().capacity[chosen] + power * prices[chosen] * added ** (power - 1)
        return result.totals.time + prices[chosen] @ added**power, most * slopes

    random = np.random.default_rng(1)
    points = [np.zeros(len(chosen)), *(random.uniform(0, 1, (starts - 1, len(chosen))) ** 4)]
    found = [minimize(total_and_gradient, point, jac=True, bounds=[(0, 1)] * len(chosen)) for point in points]
    best = min(found, key=lambda each: each.fun)
    added = np.zeros(len(prices))
    added[chosen] = most * best.x
    return best.fun, added


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--net")
    parser.add_argument("--trips")
    parser.add_argument("--most", type=float, help="the most that a link may gain; the default is the median capacity")
    parser.add_argument("--weight", type=float, default=1)
    parser.add_argument("--power", type=float, default=1)
    parser.add_argument("--demand-scale", type=float)
    parser.add_argument("--starts", type=int, default=10)
    given = parser.parse_args()
    problem = wardrop.load(
        net=given.net, trips=given.trips, zones=None if given.net else 20, demand_scale=given.demand_scale
    )
    before = wardrop.solve(problem, gap=1e-12)
    links = before.links
    if "building_cost" not in links:
        links["building_cost"] = ((links["flow"] / links["capacity"]).rank(ascending=False) <= 10) * 1.0
    prices = given.weight * links["building_cost"].fillna(0).to_numpy()
    total, links["added"] = widen(problem, prices, given.most or links["capacity"].median(), given.power, given.starts)
    print(links.loc[links["added"] > 0, ["init_node", "term_node", "added"]].round(3).to_string(index=False))
    print(f"travel time and building cost: {before.totals.time:.4f} before, {total:.4f} after")
