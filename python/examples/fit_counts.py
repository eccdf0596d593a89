"""Fits a trip table to traffic counts, while keeping it near the first table.

python fit_counts.py [--net FILE --trips FILE] [--counts FILE] [--plot counts.png]

The counts have the columns init_node, term_node and count. Without them, counts are made up from a changed table.
"""

import argparse

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from scipy.optimize import minimize

import wardrop

TRUST = 0.1
"""How much a change of the table costs, against an error in the counts."""


def fit(problem: wardrop.Problem, counts: np.ndarray, steps: int = 40) -> wardrop.Result:
    """`counts` is NaN on links without one. Errors are weighed as in the statistic GEH, by the root of their size."""
    used = problem.trips > 0
    first = problem.trips[used]
    weights = np.nan_to_num(1 / np.maximum(counts, 1))
    last = wardrop.solve(problem, gap=1e-12)

    def solve(changes: np.ndarray) -> wardrop.Result:
        trips = np.zeros(used.shape)
        trips[used] = np.maximum(0, first + np.sqrt(first) * changes)
        return wardrop.solve(problem.replace(trips=trips), start=last, gap=1e-12)

    def error_and_gradient(changes: np.ndarray) -> tuple[float, np.ndarray]:
        nonlocal last
        last = solve(changes)
        misses = np.nan_to_num(last.flows - counts)
        by_trips = last.gradient(2 * weights * misses).trips[used]
        return weights @ misses**2 + TRUST * changes @ changes, np.sqrt(first) * by_trips + 2 * TRUST * changes

    bounds = [(-np.sqrt(trips), None) for trips in first]
    return solve(minimize(error_and_gradient, 0 * first, jac=True, bounds=bounds, options={"maxiter": steps}).x)


def read_counts(problem: wardrop.Problem, file: str | None) -> np.ndarray:
    if file:
        table, ends = pd.read_csv(file), ["init_node", "term_node"]
        counts = problem.links[ends].merge(table, how="left", on=ends, validate="many_to_one")["count"]
        if counts.count() != len(table):
            raise SystemExit(f"{file}: each row must have a count, and name exactly one link")
        return counts.to_numpy(dtype=float)
    random = np.random.default_rng(1)
    truth = wardrop.solve(problem.replace(trips=problem.trips * random.lognormal(0.1, 0.4, problem.trips.shape)))
    on_roads = (problem.links["b"] * problem.links["free_flow_time"] > 0) & (truth.flows > 0)
    return np.where(on_roads & (random.random(len(on_roads)) < 0.5), truth.flows, np.nan)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    for flag in ("--net", "--trips", "--counts"):
        parser.add_argument(flag)
    parser.add_argument("--plot", default="counts.png")
    given = parser.parse_args()
    problem = wardrop.load(net=given.net, trips=given.trips, zones=None if given.net else 20)
    counts = read_counts(problem, given.counts)
    counted = ~np.isnan(counts)
    figure = Figure(figsize=(9, 4.5), layout="constrained")
    results = {"before": wardrop.solve(problem), "after": fit(problem, counts)}
    for axes, (when, result) in zip(figure.subplots(1, 2, sharex=True, sharey=True), results.items(), strict=True):
        flows, seen = result.flows[counted], counts[counted]
        geh = np.sqrt(2 * (flows - seen) ** 2 / np.maximum(flows + seen, 1e-9))
        summary = f"{when}: RMSE {np.sqrt(np.mean((flows - seen) ** 2)):.1f}, GEH below 5 on {np.mean(geh < 5):.0%}"
        print(summary)
        axes.axline((0, 0), slope=1, color="grey", linewidth=1)
        axes.scatter(seen, flows, s=12)
        axes.set(title=summary, xlabel="counted", ylabel="modelled")
    figure.savefig(given.plot)
