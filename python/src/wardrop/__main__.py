"""The ``wardrop`` command, which is the program in the jar."""

import os
import signal
import subprocess
import sys

from . import _installation
from ._errors import JavaError

_BAD_USAGE = 2


def main() -> int:
    """Run the command. Algorithms that are written in Python then run in this Python."""
    try:
        java = _installation.java_home() / "bin" / "java"
        command = [str(java), *_installation.user_options(), "-jar", str(_installation.jar()), *sys.argv[1:]]
    except JavaError as error:
        print(f"wardrop: {error}", file=sys.stderr)
        return _BAD_USAGE
    environment = {"WARDROP_PYTHON": sys.executable, **os.environ}
    if os.name == "posix":
        os.execve(java, command, environment)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Java gets Ctrl-C too, and ends by itself.
    return subprocess.call(command, env=environment)


if __name__ == "__main__":
    sys.exit(main())
