"""Small problems, and ways to run the command and other Python processes."""

import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import wardrop

ROOT = Path(__file__).resolve().parents[2]
RESOURCES = ROOT / "harness/src/test/resources"
EXAMPLES = ROOT / "python/examples"
TOWN = ROOT / "docs/town"


def needs(module):
    """Skip without the module, unless a Python was named for the tests, which must then have it."""
    if not os.environ.get("WARDROP_PYTHON") and not importlib.util.find_spec(module):
        pytest.skip(f"{module} is not installed")


def mirror():
    if not os.environ.get("WARDROP_MIRROR"):
        pytest.skip("WARDROP_MIRROR is not set; see CONTRIBUTING.md")
    return os.environ["WARDROP_MIRROR"]


def environment(**more):
    return {**os.environ, "PYTHONPATH": str(ROOT / "python/src"), "WARDROP_PYTHON": sys.executable, **more}


def python(*arguments, status=0, cwd=None, **variables):
    command = [sys.executable, "-B", *map(str, arguments)]
    ended = subprocess.run(command, cwd=cwd, env=environment(**variables), capture_output=True, text=True, timeout=600)
    assert ended.returncode == status, ended.stdout + ended.stderr
    return ended


def command(*arguments, **options):
    return python("-m", "wardrop", *arguments, **options)


def two_links():
    """From 1 to 2, with the times 10 + x / 10 and 20 + x / 10. Of 300 trips, 200 take the first and 100 the second."""
    return pd.DataFrame(
        {"init_node": 1, "term_node": 2, "capacity": [100, 200], "free_flow_time": [10, 20], "b": 1, "power": 1}
    ).assign(toll=0, length=[3, 5])


def two_routes(**options):
    return wardrop.Problem(two_links(), [[0, 300], [0, 0]], **options)


def flows_of(problem, **options):
    return wardrop.solve(problem, gap=1e-12, **options).flows
