"""Builds the jar with Maven, and puts it in the wheel and in the source distribution."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

CHECKOUT = Path(__file__).resolve().parent.parent


def add_jar(package: Path) -> None:
    """Outside a checkout this is a source distribution, which has the jar already."""
    if not (CHECKOUT / "harness" / "pom.xml").is_file():
        if not Path("src/wardrop/wardrop.jar").is_file():
            raise SystemExit("The Java source is missing. Build the package inside a whole checkout of Wardrop.")
        return
    maven = CHECKOUT / ("mvnw.cmd" if os.name == "nt" else "mvnw")
    quick = ["-Dfast", "-Dmaven.test.skip", "-Dmaven.javadoc.skip", "-Dassembly.skipAssembly"]
    if subprocess.call([maven, "--batch-mode", "--quiet", *quick, "package"], cwd=CHECKOUT):
        raise SystemExit("Maven could not build the jar. It needs JDK 17 or newer and Maven 3.8.")
    package.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(CHECKOUT / "harness" / "target" / "wardrop.jar", package / "wardrop.jar")


class BuildWithJar(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        add_jar(Path(self.build_lib, "wardrop"))


class SourceWithJar(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        add_jar(Path(base_dir, "src", "wardrop"))


setup(cmdclass={"build_py": BuildWithJar, "sdist": SourceWithJar})
