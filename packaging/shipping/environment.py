"""Virtual environments that hold exactly what a lock lists."""

import importlib.util
import os
import sys
import venv
from pathlib import Path

from shipping import LOCKS, ROOT
from shipping.shell import Word, run, say, unless_done
from shipping.system import install_packages, install_qt_libraries


def program(folder: Path, name: str) -> Path:
    """One of the environment's programs."""
    return folder / "Scripts" / f"{name}.exe" if os.name == "nt" else folder / "bin" / name


def pip(folder: Path) -> list[Word]:
    return [program(folder, "python"), "-m", "pip", "--quiet", "--disable-pip-version-check"]


def locked(lock: str) -> list[Word]:
    """The arguments by which pip installs a lock, and nothing else."""
    return ["--no-deps", "--require-hashes", "--only-binary=:all:", "-r", LOCKS / f"{lock}.txt"]


def create(folder: Path) -> None:
    """Make the environment unless it is there."""
    if program(folder, "pip").exists() and program(folder, "python").exists():
        return
    if not importlib.util.find_spec("ensurepip"):  # Debian packages it apart from Python
        install_packages(f"python3.{sys.version_info.minor}-venv")
    venv.create(folder, clear=True, symlinks=os.name != "nt", with_pip=True)


def prepare(folder: Path, lock: str) -> Path:
    """Bring the environment up to the lock, with Qt's system libraries. Return its Python."""
    install_qt_libraries()
    create(folder)
    with unless_done(folder / f"{lock}.done", (LOCKS / f"{lock}.txt").read_bytes()) as due:
        if due:
            say(f"Installing the locked packages into {folder}")
            run(*pip(folder), "install", *locked(lock))
    return program(folder, "python")


def prepare_checkout(lock: str) -> Path:
    """The checkout's own .venv, with scload installed so that edits take effect. Its Python."""
    folder = ROOT / ".venv"
    python = prepare(folder, lock)
    installed = bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()
    with unless_done(folder / "scload.done", installed) as due:
        if due:
            run(*pip(folder), "install", "--no-deps", "--no-build-isolation", "--editable", ROOT)
    return python
