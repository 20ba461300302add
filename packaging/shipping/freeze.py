"""Freezing scload into one folder that needs no Python."""

import shutil
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from shipping import BUILD, ROOT
from shipping.contents import LIBRARY_FOLDER
from shipping.environment import prepare
from shipping.shell import Word, output, say
from shipping.system import install_packages


def frozen_folder(system: str) -> Path:
    return BUILD / system / "scload"


def freeze(system: str, python: Sequence[Word], env: Mapping[str, str] | None = None) -> Path:
    """Freeze with this Python, which holds the system's lock. Return the program's folder."""
    say(f"Freezing scload for {system}")
    # Relative paths mean the same under Wine.
    places = f"--workpath=build/{system}/work", f"--distpath=build/{system}"
    spec = "packaging/frozen/scload.spec"
    output(*python, "-m", "PyInstaller", "--noconfirm", "--clean", *places, spec, cwd=ROOT, env=env)
    folder = frozen_folder(system)
    shutil.move(folder / LIBRARY_FOLDER / "NOTICES.txt", folder)
    return folder


def freeze_linux() -> Path:
    if sys.platform != "linux":
        sys.exit("The Linux program can be built only on Linux.")
    # Debian's own Python comes without the shared library that PyInstaller copies.
    shared = [f"libpython3.{sys.version_info.minor}"] if sys.base_prefix == "/usr" else []
    install_packages("binutils", *shared)
    return freeze("linux", [prepare(BUILD / "linux" / "venv", "linux")])
