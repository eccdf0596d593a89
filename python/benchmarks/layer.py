"""Times the PyTorch layer against the same solves and gradients without it.

python layer.py [DATASET]
"""

import statistics
import sys
import time

import numpy as np
import torch

import wardrop

STEPS = 40
WARM_UP_ROUNDS = 8
ROUNDS = 9

problem = wardrop.load(dataset=sys.argv[1] if sys.argv[1:] else "Anaheim")
base = wardrop.solve(problem, gap=1e-12)
random = np.random.default_rng(1)
capacities = problem.links["capacity"].to_numpy() * random.uniform(0.95, 1.05, (STEPS, len(base.flows)))
weights = random.normal(size=len(base.flows))


def plain(capacity: np.ndarray) -> np.ndarray:
    return wardrop.solve(problem.replace(capacity=capacity), start=base, gap=1e-12).gradient(weights).capacity


def layered(capacity: np.ndarray) -> np.ndarray:
    tensor = torch.tensor(capacity, requires_grad=True)
    (wardrop.torch.equilibrium(problem, capacity=tensor, start=base).flows @ torch.from_numpy(weights)).backward()
    return tensor.grad.numpy()


def seconds() -> list[float]:
    """The two ways take turns, so that a change in the machine's speed meets them alike."""
    spent = [0.0, 0.0]
    for capacity in capacities:
        for at, way in enumerate((plain, layered)):
            start = time.perf_counter()
            way(capacity)
            spent[at] += (time.perf_counter() - start) / STEPS
    return spent


rounds = [seconds() for _ in range(WARM_UP_ROUNDS + ROUNDS)][WARM_UP_ROUNDS:]
without, own = (statistics.median(each) for each in zip(*rounds, strict=True))
print(f"{1e3 * without:.2f} ms without the layer and {1e3 * own:.2f} ms with it: {own / without:.2f} times as long")
