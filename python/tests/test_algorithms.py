import pickle
import shutil
import subprocess
import traceback
import warnings
from pathlib import Path
from typing import ClassVar

import numpy as np
import pytest
from support import EXAMPLES, TOWN, command, two_routes

import wardrop
from wardrop import _installation


class FrankWolfe(wardrop.Algorithm):
    randomized = False
    solves_classes = True

    def start(self, context):
        self.flows = context.oracle(context.costs(np.zeros(context.size))).load()

    def step(self, context):
        direction = context.oracle(context.costs(self.flows)).load() - self.flows
        self.flows += context.line_search(self.flows, direction) * direction


def stepping(step):
    return type("Faulty", (FrankWolfe,), {"step": step})


def test_frank_wolfe_in_python_is_the_built_in_one(city):
    for problem in (city, wardrop.load(scenario=TOWN / "model.yaml")):
        own, built_in = (wardrop.solve(problem, algorithm=each, max_epochs=5) for each in (FrankWolfe, "fw"))
        assert own.flows == pytest.approx(built_in.flows)
        assert own.trace["epochs"].tolist() == [0, 1, 2, 3, 4, 5]
    assert wardrop.solve_all([two_routes()], algorithm=FrankWolfe)[0].flows == pytest.approx([200, 100])


def test_the_context_describes_the_problem(city):
    seen = {}

    class Probe(FrankWolfe):
        parameters: ClassVar = {
            "count": wardrop.Parameter.integer(3, 1, 9),
            "rule": wardrop.Parameter.choice(["one", "two"]),
            "rate": wardrop.Parameter.positive(2),
        }

        def step(self, context):
            paths = context.oracle(context.costs(self.flows))
            added = np.zeros(context.size)
            for pair, links in paths.paths().items():
                added[links] += context.pairs["trips"][pair]
                assert context.tails[links[0]] == context.pairs["origin_node"][pair]
                assert context.heads[links[-1]] == context.pairs["destination_node"][pair]
                assert context.is_through[context.tails[links[1:]]].all()
            assert added == pytest.approx(paths.load())
            assert paths.load_each([3, 1]).sum(axis=0) == pytest.approx(paths.load([1, 3]))
            rise = context.costs(self.flows + 1e-3) - context.costs(self.flows)
            assert rise == pytest.approx(1e-3 * context.slopes(self.flows), abs=1e-7)
            context.count_searches(16)
            seen.update(context.parameters, objective=context.objective(self.flows), trips=context.origin_trips.sum())

    result = wardrop.solve(city, algorithm=Probe, max_epochs=1, rule="TWO")
    assert result.epochs == 3
    assert seen == {
        "count": 3,
        "rule": "two",
        "rate": 2.0,
        "objective": pytest.approx(result.objective),
        "trips": pytest.approx(result.totals.trips),
    }


def test_an_exception_comes_back_as_it_was_raised(city):
    def divide(self, context):
        return 1 / 0

    with pytest.raises(ZeroDivisionError) as raised:
        wardrop.solve(city, algorithm=stepping(divide))
    assert "return 1 / 0" in "".join(traceback.format_exception(raised.value))


def lose_half(self, context):
    FrankWolfe.step(self, context)
    self.flows /= 2


@pytest.mark.parametrize(
    ("step", "error", "words"),
    [
        (lose_half, wardrop.SolveError, "faulty ended on infeasible flows"),
        (lambda self, context: context.oracle(self.flows * np.nan), wardrop.SolveError, "no longer finite"),
        (lambda self, context: context.oracle(-1 - self.flows), ValueError, "has the cost -"),
        (lambda self, context: context.costs([1.0]), ValueError, "context.size"),
        (lambda self, context: context.oracle(self.flows).load([20]), ValueError, "from 0 to 19"),
        (lambda self, context: self.flows, ValueError, "return nothing"),
    ],
)
def test_a_faulty_algorithm_gives_no_result(step, error, words, city):
    with pytest.raises(error, match=words):
        wardrop.solve(city, algorithm=stepping(step), max_epochs=2)


def test_what_an_algorithm_does_not_declare_is_refused():
    with pytest.raises(wardrop.InputError, match="frankwolfe does not support stable dynamics"):
        wardrop.solve(two_routes(model="stable-dynamics"), algorithm=FrankWolfe)


BROKEN = """
import numpy as np, wardrop

class Broken(wardrop.Algorithm):
    randomized = False
    def start(self, context):
        self.flows = context.oracle(context.costs(np.zeros(context.size))).load()
    def step(self, context):
        {}["absent"]
"""

SPEC = """
version: 1
experiments:
  own:
    datasets: [{zones: 20}]
    algorithms:
      - fw
      - {name: mine, python: sofw.py, alpha: 0.5}
      - {name: broken, python: broken.py}
    seeds: [1, 2]
    budget: {epochs: 3}
    warm-up: 0
"""


def test_the_command_checks_a_file(tmp_path):
    assert "No fault was found" in command("algorithms", "--check", "--plugin", EXAMPLES / "sofw.py").stdout
    (tmp_path / "broken.py").write_text(BROKEN)
    said = command("algorithms", "--check", "--plugin=broken.py", status=1, cwd=tmp_path).stdout
    assert 'broken.py", line 9, in step' in said


@pytest.mark.parametrize(
    ("source", "variables", "words"),
    [
        ("def f(:\n", {}, "SyntaxError"),
        ("x = 1\n", {}, "defines no subclass"),
        (BROKEN.replace("Broken", "Fw"), {}, "already an algorithm named 'fw'"),
        (BROKEN, {"WARDROP_PYTHON": "no-such-python"}, "name one with WARDROP_PYTHON"),
    ],
    ids=["syntax", "empty", "namesake", "no-python"],
)
def test_an_unusable_file_is_bad_input(source, variables, words, tmp_path):
    (tmp_path / "mine.py").write_text(source)
    said = command("algorithms", "--plugin", "mine.py", status=2, cwd=tmp_path, **variables).stderr
    assert "mine.py" in said
    assert words in said


@pytest.mark.slow
def test_the_processor_clock_counts_threads_that_python_starts(tmp_path):
    busy = """
import time
from concurrent.futures import ThreadPoolExecutor
import sofw

POOL = ThreadPoolExecutor(1)

def spin():
    while time.thread_time() < 1:
        pass

class Busy(sofw.MySofw):
    def step(self, *arguments):
        POOL.submit(spin).result()
        return super().step(*arguments)
"""
    (tmp_path / "sofw.py").write_text((EXAMPLES / "sofw.py").read_text())
    (tmp_path / "busy.py").write_text(busy)
    entry = "{datasets: [{zones: 20}], algorithms: [{name: my-sofw, python: busy.py}], seeds: [1], budget: {epochs: 1}"
    (tmp_path / "spec.yaml").write_text(f"version: 1\nexperiments:\n  own: {entry}, clock: cpu, warm-up: 0}}\n")
    command("run", "--spec", "spec.yaml", cwd=tmp_path)
    assert wardrop.read_results(tmp_path / "results/own")["seconds"].max() > 0.9


@pytest.mark.slow
def test_an_experiment_races_it_and_notices_edits(tmp_path):
    (tmp_path / "sofw.py").write_text("import shared\n" + (EXAMPLES / "sofw.py").read_text())
    (tmp_path / "shared.py").write_text("X = 1\n")
    (tmp_path / "broken.py").write_text(BROKEN)
    (tmp_path / "spec.yaml").write_text(SPEC)
    said = command("run", "--spec", "spec.yaml", "--jobs", 2, status=3, cwd=tmp_path)
    assert "KeyError: 'absent' (broken.py, line 9)" in said.stdout + said.stderr
    assert '{}["absent"]' in said.stdout + said.stderr

    def stored():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", wardrop.InputWarning)
            return wardrop.read_results(tmp_path / "results/own").groupby(["algorithm", "seed"]).last()

    first = stored()
    assert first.loc["broken", "status"].tolist() == ["failed"]
    assert first.loc["mine", ["alpha", "epochs", "iteration"]].to_numpy().tolist() == [[0.5, 3, 6]] * 2
    assert first.loc["mine", "objective"].nunique() == 2

    flags = ["--algorithm=my-sofw", "--set=alpha=0.5", "--seed=2", "--max-epochs=3", "--plugin=sofw.py"]
    (tmp_path / "city.yaml").write_text("version: 1\nzones: 20\n")
    alone = command("solve", "--scenario=city.yaml", *flags, cwd=tmp_path).stdout
    assert f"objective: {first.loc[('mine', 2), 'objective']}\n" in alone

    (tmp_path / "spec.yaml").write_text(SPEC.replace("      - {name: broken, python: broken.py}\n", ""))
    for file in ("shared.py", "sofw.py"):
        earlier = stored()["run"]
        with (tmp_path / file).open("a") as source:
            source.write("# edited\n")
        command("run", "--spec", "spec.yaml", "--jobs", 2, cwd=tmp_path)
        assert (stored()["run"] == earlier.drop("broken", errors="ignore")).tolist() == [True, False, False]

    command("archive", "results/own", "--out", "own.zip", cwd=tmp_path)
    shutil.unpack_archive(tmp_path / "own.zip", tmp_path / "copy")
    assert {"sofw.py", "shared.py"} <= {file.name for file in (tmp_path / "copy/inputs").iterdir()}


def test_a_recorded_value_is_a_column_of_the_trace_and_survives_pickling(city):
    class Recording(wardrop.Algorithm):
        parameters: ClassVar = {"shift": wardrop.Parameter.real(0, least=-1)}

        def start(self, context):
            self.flows = context.oracle(context.costs(np.zeros(context.size))).load()

        def step(self, context):
            context.count_searches(context.origin_count)
            context.record("mine", context.epochs + context.parameters["shift"])

    result = wardrop.solve(city, algorithm=Recording, shift=-0.5, max_epochs=2)
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(result)).trace["mine"], [np.nan, 0.5, 1.5])
    with pytest.raises(wardrop.InputError, match="shift must be a number from -1"):
        wardrop.solve(city, algorithm=Recording, shift=-2)


def test_solve_takes_a_jar(city, tmp_path):
    source = Path(__file__).parents[2] / "solvers/examples/MySofw.java"
    tools, jar = _installation.java_home() / "bin", tmp_path / "mine.jar"
    subprocess.run([tools / "javac", "-proc:none", "-cp", _installation.jar(), "-d", tmp_path, source], check=True)
    subprocess.run([tools / "jar", "cf", jar, "-C", tmp_path, "."], check=True)

    result = wardrop.solve(city, algorithm=jar, alpha=0.2, max_epochs=5)
    assert result.algorithm == "my-sofw"
    assert result.relative_gap == pytest.approx(
        wardrop.solve(city, algorithm="sofw", alpha=0.2, max_epochs=5).relative_gap
    )
    assert wardrop.solve(city, algorithm="my-sofw", plugin=jar, start=result, max_epochs=1).trace["step"].iloc[-1] > 0
    with pytest.raises(wardrop.InputError, match="has no algorithm 'other'; name one of my-sofw"):
        wardrop.solve(city, algorithm="other", plugin=jar)
