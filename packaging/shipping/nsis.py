"""The Windows installer, built on Windows itself or on Linux with Wine."""

import os
import shutil
import sys
from pathlib import Path

from shipping import BUILD, DIST, PACKAGING, VERSION
from shipping.contents import LIBRARY_FOLDER
from shipping.environment import prepare
from shipping.freeze import freeze
from shipping.screen import virtual_screen
from shipping.shell import emptied, output, run, say
from shipping.system import install_packages
from shipping.windows_python import windows_python
from shipping.wine import wine

SETUP = DIST / f"scload-{VERSION}-setup.exe"
_WORK = BUILD / "windows"


def build_setup(python_zip: Path | None) -> Path:
    makensis = _makensis()
    if os.name == "nt":
        # The lock's numpy has no wheel for later ones.
        if sys.version_info >= (3, 13):
            sys.exit("Build the Windows installer with Python 3.11 or 3.12.")
        frozen = freeze("windows", [prepare(_WORK / "venv", "windows")])
    else:
        python = windows_python(python_zip)
        with virtual_screen() as screen, wine(_WORK / "prefix", screen.display) as env:
            frozen = freeze("windows", ["wine", python], env)
        _add_what_wine_lacks(frozen / LIBRARY_FOLDER / "wine")
    say(f"Packing {SETUP.name}")
    names = {
        "VERSION": VERSION,
        "FROZEN": frozen,
        "LIBRARY": LIBRARY_FOLDER,
        "ICON": _WORK / "work" / "scload" / "scload.ico",
        "SETUP": SETUP,
    }
    DIST.mkdir(exist_ok=True)
    defines = (f"-D{name}={value}" for name, value in names.items())
    output(makensis, "-WX", "-INPUTCHARSET", "UTF8", *defines, PACKAGING / "windows" / "setup.nsi")
    return SETUP


def _add_what_wine_lacks(folder: Path) -> None:
    """A library without code, which forwards one call. Windows itself never loads it."""
    install_packages("binutils-mingw-w64-x86-64")
    exports, library = PACKAGING / "windows" / "bcryptprimitives.def", "bcryptprimitives.dll"
    output(
        "x86_64-w64-mingw32-ld", "--shared", "--entry=0", "-o", emptied(folder) / library, exports
    )


def _makensis() -> str:
    if os.name != "nt":
        install_packages("nsis")
        return "makensis"
    usual_folder = Path(os.environ["PROGRAMFILES(X86)"], "NSIS")
    path = f"{os.environ['PATH']}{os.pathsep}{usual_folder}"
    if not shutil.which("makensis", path=path) and shutil.which("winget"):
        run("winget", "install", "--exact", "--id", "NSIS.NSIS", "--silent")
    return shutil.which("makensis", path=path) or sys.exit("Install NSIS 3 and try again.")
