import doctest
import re
import runpy

import numpy as np
import pytest
from support import EXAMPLES, ROOT, command, flows_of, mirror, needs, python

import wardrop


def test_sofw_matches_the_built_in_one_within_the_spread_of_seeds():
    own = runpy.run_path(EXAMPLES / "sofw.py")["MySofw"]
    city = wardrop.load(zones=50)

    def gaps(algorithm):
        traces = [wardrop.solve(city, algorithm=algorithm, seed=seed, max_epochs=20).trace for seed in range(9)]
        assert traces[0]["iteration"].iloc[-1] == 200
        return np.array([trace["bound_gap"].iloc[[5, 10, 20]] for trace in traces])

    theirs, ours = gaps("sofw"), np.median(gaps(own), axis=0)
    assert ((theirs.min(axis=0) <= ours) & (ours <= theirs.max(axis=0))).all()


@pytest.mark.slow
def test_the_training_set_is_the_same_on_a_dask_cluster(city, tmp_path):
    needs("distributed")
    python(EXAMPLES / "training_set.py", "--count=52", "--out=here.npz", cwd=tmp_path)
    python(EXAMPLES / "training_set.py", "--count=52", "--out=dask.npz", "--dask", cwd=tmp_path)
    with np.load(tmp_path / "here.npz") as here, np.load(tmp_path / "dask.npz") as dask:
        assert (here["flows"] == dask["flows"]).all()
        last = city.replace(trips=dask["trips"][51], capacity=dask["capacity"][51])
        assert dask["flows"][51] == pytest.approx(flows_of(last), abs=0.1)


def test_closures_are_ranked_by_their_harm():
    links = {"from": [1, 1, 2], "to": [2, 2, 3], "capacity": [100, 200, 1], "fft": [10, 20, 1], "b": [1, 1, 0]}
    trips = [[0, 290, 10], [0, 0, 0], [0, 0, 0]]
    problem = wardrop.Problem(links, trips, default={"power": 1}, unreachable="drop")
    ranking = runpy.run_path(EXAMPLES / "closures.py")["rank"](problem)
    assert ranking.index.tolist() == [2, 0, 1]
    assert ranking["trips_cut_off"].tolist() == [10, 0, 0]
    assert ranking["added_time"].tolist()[1:] == pytest.approx([300 * (50 - 30), 300 * (40 - 30)])


@pytest.mark.parametrize("name", ["python.md", "gradients.md", "demand.md", "../tutorials/new-road.md"])
def test_the_manual_shows_what_its_examples_print(name, tmp_path, monkeypatch):
    mirror()
    needs("torch")
    needs("geopandas")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "town").symlink_to(ROOT / "docs/town")
    page = (ROOT / "docs/guides" / name).read_text()
    names = {}
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    for kind, text in re.findall(r"(?s)```(\w+)\n(.*?)```", page):
        if named := re.match(r"# (\S+\.(py|yaml))\n", text):
            (tmp_path / named[1]).write_text(text.replace("    algorithms:", "    warm-up: 0\n    algorithms:"))
        elif kind == "sh" and name == "python.md":
            for line in re.findall(r"(?m)^wardrop ([^#\n]*)", text):
                command(*line.split())
        elif kind == "pycon":
            monkeypatch.syspath_prepend(tmp_path)
            test = doctest.DocTestParser().get_doctest(text, names, name, None, 0)
            assert runner.run(test, clear_globs=False).failed == 0
            names = test.globs
    assert runner.tries > 5


def test_the_docstrings_show_what_they_print():
    for holder in (wardrop, wardrop.load):
        test = doctest.DocTestParser().get_doctest(holder.__doc__, {"load": wardrop.load}, holder.__name__, None, 0)
        failed, tried = doctest.DocTestRunner().run(test)
        assert (failed, tried > 0) == (0, True)
