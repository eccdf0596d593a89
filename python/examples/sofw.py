"""Stochastic Origin Frank-Wolfe on Wardrop's oracle. Race it with {name: my-sofw, python: sofw.py} in a spec."""

from typing import ClassVar

import wardrop


class MySofw(wardrop.Algorithm):
    """Stochastic Origin Frank-Wolfe in NumPy."""

    name = "my-sofw"
    parameters: ClassVar = {"alpha": wardrop.Parameter.fraction(0.1, "the share of origins sampled in each step")}
    solves_classes = True

    def start(self, context: wardrop.Context) -> None:
        # Each origin's trips take their shortest paths in the empty network. A row holds one origin's link flows.
        empty = context.costs([0.0] * context.size)
        self.origin_flows = context.oracle(empty).load_each()
        self.flows = self.origin_flows.sum(axis=0)
        self.stored_bytes = self.origin_flows.nbytes

    def step(self, context: wardrop.Context) -> None:
        # Sample some origins, and route only their trips at the present costs.
        count = max(1, int(context.parameters["alpha"] * context.origin_count + 1e-9))
        sample = context.random.choice(context.origin_count, count, replace=False)
        targets = context.oracle(context.costs(self.flows)).load_each(sample)

        # Move their flows toward those routes, as far as the objective falls.
        moves = targets - self.origin_flows[sample]
        direction = moves.sum(axis=0)
        step = context.line_search(self.flows, direction)
        context.record("step", step)
        self.origin_flows[sample] += step * moves
        self.flows += step * direction


if __name__ == "__main__":
    problem = wardrop.load(zones=50)
    for algorithm in (MySofw, "sofw", "fw"):
        print(wardrop.solve(problem, algorithm=algorithm, max_epochs=20))
