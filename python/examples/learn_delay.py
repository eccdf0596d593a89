"""Recovers the b and the power of the links' delay function from observed flows, with PyTorch.

python learn_delay.py [--dataset Anaheim]

The flows are those of the dataset's own equilibrium. The search starts from other terms.
"""

import argparse

import torch

import wardrop


def learn(problem: wardrop.Problem, observed: torch.Tensor) -> list[float]:
    unknowns = torch.tensor([0.0, -2.0], dtype=torch.float64, requires_grad=True)
    search = torch.optim.LBFGS([unknowns], max_iter=80, line_search_fn="strong_wolfe")
    state = None

    def terms() -> torch.Tensor:
        """b stays between 0 and 1, and the power between 1 and 9. They start at 0.5 and about 2."""
        return torch.tensor([0, 1]) + torch.tensor([1, 8]) * unknowns.sigmoid()

    def error() -> torch.Tensor:
        nonlocal state
        search.zero_grad()
        b, power = terms()
        state = wardrop.torch.equilibrium(problem, b=b, power=power, start=state)
        loss = (state.flows - observed).square().mean()
        loss.backward()
        return loss

    search.step(error)
    return terms().tolist()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dataset", default="Anaheim")
    problem = wardrop.load(dataset=parser.parse_args().dataset)
    b, power = learn(problem, torch.tensor(wardrop.solve(problem, gap=1e-12).flows))
    print(f"b: {b:.4f}\npower: {power:.4f}")
