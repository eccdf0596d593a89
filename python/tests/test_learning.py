import grids
import numpy as np
import pandas as pd
import pytest
from support import EXAMPLES, mirror, needs, python, two_links

import wardrop

KINDS = [
    {},
    {"with_turns": True, "objective": "system"},
    {"delay": "conical", "column": {"power": "none"}},
    {"delay": "akcelik", "column": {"b": "b", "power": "power"}},
    {"classes": True},
    {"classes": {"distance_factor": 0.4}, "with_turns": True},
    {"model": "logit", "dispersion": 0.6},
    {"model": "logit", "dispersion": 0.6, "classes": {"dispersion": 1.5, "toll_factor": 2}, "with_turns": True},
]


def exact(problem):
    return wardrop.solve(problem, gap=1e-14, max_epochs=60)


@pytest.mark.filterwarnings("ignore::wardrop.ConvergenceWarning")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("part", ["flows", "times", "costs"])
@pytest.mark.parametrize("seed", [1, 2])
def test_gradients_match_finite_differences(kind, part, seed):
    problem, random = grids.problem(seed, **kind), np.random.default_rng(seed)
    name = problem.classes[-1] if problem.classes else None
    weights = random.normal(size=(4, 4) if part == "costs" else len(problem.links))

    def value(variant):
        result = exact(variant)
        flows = result.class_flows[name] if name else result.flows
        return (
            weights * (result.skims(name).cost if part == "costs" else flows if part == "flows" else result.times)
        ).sum()

    named = {name: weights} if name and part != "times" else weights
    gradient = exact(problem).gradient(**{"weights" if part == "flows" else part: named})
    for key in ("capacity", "free_flow_time", "b", "power", "toll", "trips"):
        if key == "trips":
            present = problem.class_trips[name] if name else problem.trips
            derivative = gradient.class_trips[name] if name else gradient.trips
        else:
            present, derivative = problem.links[key].to_numpy(), getattr(gradient, key)
        step = 1e-5 * present * random.normal(size=present.shape)
        sides = [{key: {name: own} if name and key == "trips" else own} for own in (present + step, present - step)]
        change = (value(problem.replace(**sides[0])) - value(problem.replace(**sides[1]))) / 2
        assert (derivative * step).sum() == pytest.approx(change, rel=2e-4, abs=2e-8), key
    if "dispersion" in kind:
        sides = [problem.replace(dispersion={name: 1.5 + step} if name else 0.6 + step) for step in (1e-5, -1e-5)]
        derivative = gradient.class_dispersion[name] if name else gradient.dispersion
        assert derivative == pytest.approx((value(sides[0]) - value(sides[1])) / 2e-5, rel=1e-5)


def test_a_toll_that_would_part_the_classes_has_no_derivative():
    links = two_links().assign(capacity=100, free_flow_time=10, toll=1)
    classes = [{"name": name, "share": 0.5, "toll_factor": factor} for name, factor in (("a", 1), ("b", 3))]
    gradient = wardrop.solve(wardrop.Problem(links, [[0, 200], [0, 0]], classes=classes)).gradient({"a": [1, 0]})
    assert gradient.free_flow_time == pytest.approx([-5, 5])
    with pytest.raises(wardrop.InputError, match="no derivative by the tolls"):
        gradient.toll.sum()


@pytest.fixture(scope="module")
def torch():
    needs("torch")
    import torch

    return torch


@pytest.mark.filterwarnings("ignore::wardrop.ConvergenceWarning")
@pytest.mark.parametrize("kind", [KINDS[0], KINDS[5], KINDS[-1]])
def test_the_layer_passes_gradcheck(torch, kind):
    problem = grids.problem(3, **kind)
    names = ("capacity", "free_flow_time", "toll")
    values = [torch.tensor(problem.links[name].to_numpy()) for name in names]
    values += [torch.tensor([[1.3], [1.7]], dtype=torch.float64), torch.tensor(3.0, dtype=torch.float64)]
    values += [torch.tensor(problem.trip_pairs["trips"].to_numpy())]

    values += [torch.tensor(0.7, dtype=torch.float64)] if "dispersion" in kind else []

    def outputs(*given):
        inputs = dict(zip((*names, "b", "power", "pair_trips", "dispersion"), given, strict=False))
        state = wardrop.torch.equilibrium(problem, **inputs, gap=1e-14)
        costs = state.class_costs["truck"] if problem.classes else state.costs
        return state.flows, state.times, costs, state.pair_costs, *state.class_flows.values()

    inputs = [own.requires_grad_() for own in values]
    assert torch.autograd.gradcheck(outputs, inputs, eps=1e-4, atol=1e-4, fast_mode=True)


@pytest.mark.parametrize("kind", ["float32", "bfloat16"])
def test_the_layer_keeps_the_type_and_starts_from_a_state(torch, city, kind):
    trips = torch.tensor(np.stack([city.trips, 2 * city.trips]), dtype=getattr(torch, kind), requires_grad=True)
    state = wardrop.torch.equilibrium(city, trips=trips)
    state.flows[1].sum().backward()
    assert (state.flows.dtype, trips.grad.dtype, state.costs.shape) == (trips.dtype, trips.dtype, (2, 20, 20))
    assert [bool(own.any()) for own in trips.grad] == [False, True]
    assert [each.epochs for each in wardrop.torch.equilibrium(city, trips=trips, start=state).results] == [0, 0]


def test_the_layer_matches_frames_by_their_labels(torch, city, base):
    trips = pd.DataFrame(city.trips, city.zones, city.zones).iloc[::-1, ::-1]
    state = wardrop.torch.equilibrium(city, capacity=city.links["capacity"][::-1], trips=trips)
    assert state.flows.numpy() == pytest.approx(base.flows, rel=1e-5, abs=1e-3)


def test_importing_wardrop_does_not_import_pytorch():
    python("-c", "import sys, wardrop; assert 'torch' not in sys.modules")


@pytest.mark.slow
def test_the_example_recovers_the_terms_of_anaheim(torch):
    mirror()
    b, power = (float(line.split()[-1]) for line in python(EXAMPLES / "learn_delay.py").stdout.splitlines())
    assert (b, power) == pytest.approx((0.15, 4), rel=0.01)


def test_a_fit_meets_counts_that_it_held_out(city):
    truth = city.replace(trips=city.trips * np.random.default_rng(1).lognormal(0.1, 0.4, city.trips.shape))
    counts = wardrop.solve(truth).links.query("b > 0 and flow > 0").rename(columns={"flow": "count"})
    fit = wardrop.fit_trips(city, counts[["init_node", "term_node", "count"]], steps=25)

    rmse = fit.errors["rmse"]
    assert rmse["held out", "after"] < rmse["held out", "before"] / 3
    held = fit.counts.query("held_out")
    flows = wardrop.solve(fit.problem, gap=1e-12).flows[[links[0] for links in held["links"]]]
    assert np.sqrt(np.mean((flows - held["count"]) ** 2)) == pytest.approx(rmse["held out", "after"], rel=1e-4)
    assert np.abs(fit.problem.trips - truth.trips).sum() < np.abs(city.trips - truth.trips).sum()

    counts.loc[counts.index[held.index], "count"] = 0
    again = wardrop.fit_trips(city, counts[["init_node", "term_node", "count"]], steps=25)
    assert (again.problem.trips == fit.problem.trips).all()


def test_counts_by_class_change_that_class():
    problem = grids.problem(4, classes={"distance_factor": 0.5})
    truth = wardrop.solve(problem.replace(trips={"truck": 1.5 * problem.class_trips["truck"]}), gap=1e-12)
    fit = wardrop.fit_trips(problem, dict(truth.class_flows), held_out=0, prior_weight=0.01)
    growth = fit.problem.class_table["trips"] / problem.class_table["trips"]
    assert growth.tolist() == pytest.approx([1, 1.5], abs=0.02)
    with pytest.raises(wardrop.InputError, match="no class 'bus'"):
        wardrop.fit_trips(
            problem, pd.DataFrame({"init_node": [1], "term_node": 11, "Vehicle_Class": "bus", "Count": 5})
        )
