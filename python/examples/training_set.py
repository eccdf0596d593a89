"""A training set for a model that predicts link flows: random scenarios, each with its equilibrium.

python training_set.py --dataset SiouxFalls --count 1000 --out scenarios.npz [--dask]
"""

import argparse

import numpy as np

import wardrop

CHUNK = 50


def solve_chunk(problem: wardrop.Problem, seeds: range) -> list[dict[str, np.ndarray]]:
    """Each scenario has a seed of its own, so the set is the same however the work is divided."""
    base = wardrop.solve(problem, gap=1e-10)
    capacity = problem.links["capacity"].to_numpy()
    variants = []
    for seed in seeds:
        random = np.random.default_rng(seed)
        variants.append(
            problem.replace(
                trips=problem.trips * random.uniform(0.5, 1.5, problem.trips.shape),
                capacity=capacity * random.uniform(0.8, 1.0, capacity.shape),
            )
        )
    return [
        {"trips": each.problem.trips, "capacity": each.problem.links["capacity"].to_numpy(), "flows": each.flows}
        for each in wardrop.solve_all(variants, start=base, gap=1e-10)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dataset", help="the default is a small generated city")
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--out", default="scenarios.npz")
    parser.add_argument("--dask", action="store_true", help="spread the work over a local Dask cluster")
    arguments = parser.parse_args()

    problem = wardrop.load(dataset=arguments.dataset) if arguments.dataset else wardrop.load(zones=20)
    chunks = [range(first, min(first + CHUNK, arguments.count)) for first in range(0, arguments.count, CHUNK)]
    if arguments.dask:
        from dask.distributed import Client

        # A worker is sent the problem itself, so it needs none of its files.
        with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
            solved = client.gather([client.submit(solve_chunk, problem, chunk) for chunk in chunks])
    else:
        solved = [solve_chunk(problem, chunk) for chunk in chunks]

    scenarios = [scenario for chunk in solved for scenario in chunk]
    arrays = {name: np.stack([scenario[name] for scenario in scenarios]) for name in scenarios[0]}
    np.savez_compressed(arguments.out, **arrays)
    print(f"wrote {arguments.out}:", ", ".join(f"{name} {array.shape}" for name, array in arrays.items()))


if __name__ == "__main__":
    main()
