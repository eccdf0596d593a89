"""The examples that optimize, on the generated city and on the published problems of CONTRIBUTING.md."""

import os
import re
import runpy
import sys
from pathlib import Path

import pytest
from support import EXAMPLES, needs

import wardrop


@pytest.fixture
def study(capsys, monkeypatch, tmp_path):
    def run(example, *arguments):
        needs("scipy")
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr(sys, "argv", [example, *map(str, arguments)])
        runpy.run_path(str(EXAMPLES / f"{example}.py"), run_name="__main__")
        return capsys.readouterr().out

    return run


def before_and_after(output):
    return tuple(map(float, re.search(r"([\d.]+) before, ([\d.]+) after", output).groups()))


def published(name):
    if not os.environ.get("WARDROP_STUDIES"):
        pytest.skip("WARDROP_STUDIES is not set; see CONTRIBUTING.md")
    return {part: Path(os.environ["WARDROP_STUDIES"], name, f"{part}.csv") for part in ("net", "trips")}


def flags(name):
    return [f"--{part}={file}" for part, file in published(name).items()]


@pytest.mark.slow
@pytest.mark.parametrize("example", ["tolls", "widening --starts=2", "new_links"])
def test_a_study_improves_the_generated_city(example, study):
    before, after = before_and_after(study(*example.split()))
    assert after < before


def test_the_best_tolls_on_nine_nodes(study):
    output = study("tolls", *flags("nine-node"), "--links", "7-3", "7-4")
    assert before_and_after(output) == pytest.approx((2455.8699, 2451.0434), abs=1e-4)
    assert [float(line.split()[2]) for line in output.splitlines()[1:3]] == pytest.approx([1.1505] * 2, abs=1e-3)


@pytest.mark.parametrize(("objective", "totals"), [("user", (60.7524, 1217.2102)), ("system", (57.4114, 1005.4740))])
def test_linear_demand_on_nine_nodes(objective, totals):
    problem = wardrop.load(**published("nine-node"), demand_model="linear", sensitivity=0.5, objective=objective)
    result = wardrop.solve(problem, gap=1e-11)
    assert (result.totals.trips, result.totals.time) == pytest.approx(totals, abs=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("example", "name", "options", "best"),
    [
        ("widening", "sixteen-links", "--most=10 --starts=40", 199.6253),
        ("widening", "sixteen-links", "--most=20 --starts=40 --demand-scale=2", 522.6439),
        ("widening", "siouxfalls-widening", "--most=25 --weight=0.001 --power=2", 80.7411),  # Ours ends at 80.7407.
        ("new_links", "siouxfalls-new-links", "--budget=0.25", 6227911),
        ("new_links", "siouxfalls-new-links", "--budget=0.5", 5678135),
        ("new_links", "siouxfalls-new-links", "--budget=0.75", 5294019),
    ],
)
def test_a_study_finds_the_best_known_design(example, name, options, best, study):
    assert before_and_after(study(example, *flags(name), *options.split()))[1] == pytest.approx(
        best, rel=1e-5 if name == "siouxfalls-widening" else 2e-6
    )
