"""Times loops over variants with random trips: against one command for each solve, and against the same loop in Java.

python loops.py FOLDER COMMAND

FOLDER has SiouxFalls and Anaheim in the layout of TransportationNetworks. COMMAND is the launcher of a distribution.
"""

import multiprocessing
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jpype
import numpy as np

import wardrop
from wardrop import _jvm

GAP = 1e-8
SPREAD = 0.2


def seconds(work: Callable[[], Any]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def files(name: str) -> tuple[str, str]:
    folder = Path(sys.argv[1], name).absolute()
    return str(folder / f"{name}_net.tntp"), str(folder / f"{name}_trips.tntp")


def prepare(name: str, count: int) -> tuple[Callable[[], float], np.ndarray]:
    """Return the loop in Python, which gives the sum of all flows, and its matrices."""
    net, trips = files(name)
    problem = wardrop.load(net=net, trips=trips)
    base = wardrop.solve(problem, gap=GAP)
    matrices = problem.trips * np.random.default_rng(1).uniform(1 - SPREAD, 1 + SPREAD, (count, *problem.trips.shape))
    return lambda: sum(
        wardrop.solve(problem.replace(trips=matrix), start=base, gap=GAP).flows.sum() for matrix in matrices
    ), matrices


def first_thousand() -> float:
    """Return the seconds of one variant, in a process whose JVM has compiled nothing yet."""
    loop, matrices = prepare("SiouxFalls", 1000)
    return seconds(loop) / len(matrices)


def against_the_command() -> None:
    net, trips = files("SiouxFalls")
    command = [sys.argv[2], "solve", "--net", net, "--trips", trips, "--gap", str(GAP)]
    commands, variants = [], []
    for _ in range(5):
        commands.append(seconds(lambda: subprocess.run(command, check=True, capture_output=True)))
        with multiprocessing.get_context("spawn").Pool(1) as fresh:
            variants.append(fresh.apply(first_thousand))
    whole, own = statistics.median(commands), statistics.median(variants)
    print(f"SiouxFalls: the command takes {1e3 * whole:.0f} ms and a variant {1e3 * own:.2f} ms: 1/{whole / own:.0f}")


def against_java() -> None:
    loop, matrices = prepare("Anaheim", 25)
    java = _jvm.java_class("harness.micro.TripLoop")(*files("Anaheim"), GAP)
    copies = jpype.JArray.of(matrices)
    if not np.isclose(loop(), java.run(copies), rtol=1e-12):
        raise SystemExit("the two loops give different flows")
    # They take turns in one JVM, and the first half of the rounds is its warm-up.
    rounds = [(seconds(loop), seconds(lambda: java.run(copies))) for _ in range(160)][80:]
    python_ms, java_ms = (1e3 * statistics.median(side) / len(matrices) for side in zip(*rounds, strict=True))
    ratio = statistics.median(python / java for python, java in rounds)
    print(
        f"Anaheim: a variant takes {python_ms:.2f} ms in Python and {java_ms:.2f} ms in Java; median ratio {ratio:.2f}"
    )


if __name__ == "__main__":
    against_the_command()
    against_java()
