"""What the frozen programs run."""

import ctypes
import os
import sys
from importlib import import_module
from pathlib import Path

from scload_gui.cli import main

os.environ["NUMBA_CPU_NAME"] = "generic"  # as the shipped kernels are compiled
if sys.platform == "win32":
    # Child processes talk through standard streams, which only the console program has.
    sys.executable = str(Path(sys.executable).with_name("scload.exe"))
    try:
        ctypes.WinDLL("bcryptprimitives.dll")
    except OSError:  # only under an old Wine; see packaging/windows/bcryptprimitives.def
        ctypes.WinDLL(str(Path(__file__).with_name("wine") / "bcryptprimitives.dll"))
elif original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
    # Programs that scload starts, such as a browser, must not load the bundled libraries.
    os.environ["LD_LIBRARY_PATH"] = original
else:
    os.environ.pop("LD_LIBRARY_PATH", None)

if len(sys.argv) > 2 and sys.argv[1] == "-m" and sys.argv[2].startswith("scload_core."):
    # Started by scload_core/child.py.
    del sys.argv[:2]
    import_module(sys.argv[0]).serve()
else:
    sys.exit(main())
