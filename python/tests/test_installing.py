"""Builds the package from a copy of the checkout, and installs it in new environments."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from support import EXAMPLES, ROOT

pytestmark = pytest.mark.slow


def run(*command, cwd):
    hidden = ("PYTHONPATH", "WARDROP_PYTHON")
    variables = {name: value for name, value in os.environ.items() if name not in hidden}
    ended = subprocess.run(list(map(str, command)), cwd=cwd, env=variables, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stdout + ended.stderr
    return ended.stdout


@pytest.fixture
def repository(tmp_path):
    copy = tmp_path / "repository"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "target", "__pycache__", "runs"))
    run("git", "init", "-q", cwd=copy)
    run("git", "add", ".", cwd=copy)
    run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-qm", "Copy", cwd=copy)
    return copy


def install_and_use(what, repository):
    """The new environment has this one's NumPy, pandas and JPype, so that no download is needed."""
    home = repository.parent
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "new", cwd=home)
    python, wardrop = home / "new/bin/python", home / "new/bin/wardrop"
    run(python, "-m", "pip", "install", "--no-index", "--no-build-isolation", what, cwd=home)
    shutil.rmtree(repository)
    example = re.search(r"(?s)```python\n(.*?)```", (ROOT / "README.md").read_text())[1]
    if not os.environ.get("WARDROP_MIRROR"):
        example = example.replace('dataset="SiouxFalls"', "zones=20")
    assert "gap-reached" in run(python, "-c", example, cwd=home)
    assert "my-sofw" in run(wardrop, "algorithms", "--plugin", EXAMPLES / "sofw.py", cwd=home)


def test_it_installs_from_a_wheel(repository):
    dist = repository.parent / "dist"
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", dist, "python", cwd=repository)
    (wheel,) = dist.glob("wardrop-*-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as files:
        assert {"wardrop/wardrop.jar", "wardrop/py.typed"} <= set(files.namelist())
    install_and_use(wheel, repository)


def test_it_installs_from_the_folder_as_the_readme_says(repository):
    assert "`pip install ./python`" in (ROOT / "README.md").read_text()
    install_and_use(repository / "python", repository)


def test_it_installs_from_a_git_url(repository):
    install_and_use(f"git+{repository.as_uri()}#subdirectory=python", repository)
