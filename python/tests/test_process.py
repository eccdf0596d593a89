"""How the package behaves in a process: starting Java, Ctrl-C, fork and exit. Each test has a Python of its own."""

import os

import pytest
from support import ROOT, command, needs, python

import wardrop
from wardrop import _installation

posix = pytest.mark.skipif(os.name != "posix", reason="it needs fork and POSIX signals")


def test_importing_and_reading_results_start_no_java():
    program = "import sys, wardrop, jpype; print(len(wardrop.read_results(sys.argv[1])) > 0, jpype.isJVMStarted())"
    assert python("-c", program, ROOT / "results/reference/dual", JAVA_HOME="nowhere").stdout == "True False\n"


def test_a_missing_or_old_java_gives_one_sentence(tmp_path, monkeypatch):
    said = command("--version", status=2, JAVA_HOME=str(tmp_path)).stderr
    assert said.count("\n") == 1
    assert "holds no Java; install Java 17 or newer" in said
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_392"\n')
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(wardrop.JavaError, match="is version 8, which is too old; install Java 17"):
        _installation.java_home()


def test_the_command_has_the_packages_version():
    assert command("--version").stdout == f"wardrop {wardrop.__version__}\n"


def test_java_is_silent_and_may_start_on_any_thread():
    program = """
import concurrent.futures, wardrop
with concurrent.futures.ThreadPoolExecutor(3) as pool:
    print(len({each.objective for each in pool.map(lambda _: wardrop.solve(wardrop.load(zones=20)), range(3))}))
"""
    ended = python("-c", program)
    assert ended.stdout == "1\n"
    assert [line for line in ended.stderr.splitlines() if not line.startswith("Picked up")] == []


@posix
def test_ctrl_c_ends_a_solve_and_python_goes_on():
    program = """
import os, signal, threading, time, jpype, wardrop
signal.signal(signal.SIGINT, signal.default_int_handler)

class Endless(wardrop.Algorithm):
    def start(self, context):
        self.flows = context.oracle(context.costs([0] * context.size)).load()
    def step(self, context):
        while True:
            pass

def solving():
    stacks = jpype.JClass("java.lang.Thread").getAllStackTraces().values()
    return any("solver.Driver" in str(frame) for stack in stacks for frame in stack)

def interrupt_once_solving():
    while not solving():
        time.sleep(0.02)
    os.kill(os.getpid(), signal.SIGINT)

city = wardrop.load(zones=50)
long = {"algorithm": "msa", "max_epochs": 1e12}
for work in (
    lambda: wardrop.solve(city, **long),
    lambda: wardrop.solve(city, progress=lambda at: None, **long),
    lambda: wardrop.solve_all([city] * 9, threads=2, **long),
    lambda: wardrop.solve(city, algorithm=Endless),
):
    threading.Thread(target=interrupt_once_solving, daemon=True).start()
    try:
        work()
    except KeyboardInterrupt:
        while solving():
            time.sleep(0.02)
        print("ended")
print(wardrop.solve(city).converged)
"""
    assert python("-c", program).stdout.split() == ["ended"] * 4 + ["True"]


@posix
def test_a_fork_gives_an_error_and_no_hang():
    program = """
import gc, multiprocessing, os, sys, wardrop

def objective(problem):
    return wardrop.solve(problem or wardrop.load(zones=20)).objective

with multiprocessing.get_context("fork").Pool(1) as before:
    early = before.apply(objective, [None])
city = wardrop.load(zones=20)
print(early == objective(city))
with multiprocessing.get_context("fork").Pool(1) as after:
    try:
        after.apply(objective, [city])
    except wardrop.JavaError as error:
        print("spawn" in str(error), flush=True)
if os.fork() == 0:
    gc.collect()
    sys.exit(7)
print(os.waitstatus_to_exitcode(os.wait()[1]))
"""
    assert python("-c", program).stdout.split() == ["True", "True", "7"]


@pytest.mark.slow
def test_joblib_spreads_problems_and_returns_results():
    needs("joblib")
    program = """
import joblib, wardrop
city = wardrop.load(zones=20)
variants = [city.replace(trips=scale * city.trips) for scale in (1, 2, 3)]
results = joblib.Parallel(2)(joblib.delayed(wardrop.solve)(each) for each in variants)
print([(one.flows == other.flows).all().item() for one, other in zip(results, wardrop.solve_all(variants))])
"""
    assert python("-c", program).stdout == "[True, True, True]\n"


def test_a_java_that_cannot_start_raises_an_error():
    program = "import wardrop\ntry: wardrop.load(zones=20)\nexcept wardrop.JavaError as error: print(error)"
    assert "heap size" in python("-c", program, WARDROP_OPTS="-Xmx1g -Xms2g").stdout


@pytest.mark.parametrize("home", ["opt/openjdk@21/libexec/openjdk.jdk/Contents/Home", "opt/openjdk/libexec"])
def test_homebrews_java_is_found(tmp_path, monkeypatch, home):
    (tmp_path / home).mkdir(parents=True)
    monkeypatch.setenv("HOMEBREW_PREFIX", str(tmp_path))
    assert tmp_path / home in _installation._usual_homes()
