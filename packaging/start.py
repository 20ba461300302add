"""Start scload from a checkout, on a machine that has only Python.

    python3 packaging/start.py [ARGUMENT...]         the application, as `scload ARGUMENT...`
    python3 packaging/start.py test [ARGUMENT...]    the tests, as `pytest ARGUMENT...`

The first run fills .venv from the lock and, on Linux, installs Qt's missing system libraries.
"""

import os
import subprocess
import sys

# The locked Qt has wheels for these.
OLDEST, NEWEST = (3, 11), (3, 13)


def main() -> None:
    if not OLDEST <= sys.version_info[:2] <= NEWEST:
        sys.exit(f"This needs Python 3.{OLDEST[1]} to 3.{NEWEST[1]}, not {sys.version.split()[0]}.")
    # An older Python could not even import these.
    from shipping import ROOT
    from shipping.environment import prepare_checkout, program

    arguments = sys.argv[1:]
    if arguments[:1] == ["test"]:
        command = [str(prepare_checkout("test")), "-m", "pytest", *arguments[1:]]
        os.chdir(ROOT)
    else:
        prepare_checkout("run")
        command = [str(program(ROOT / ".venv", "scload")), *arguments]
    if os.name == "nt":  # there, exec would return to the prompt at once
        sys.exit(subprocess.run(command, check=False).returncode)
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
