"""A Windows Python, filled from the lock on Linux, for PyInstaller to run in under Wine."""

import json
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

from shipping import BUILD, LOCKS, PACKAGING
from shipping.environment import create, locked, pip
from shipping.shell import emptied, run, say, unless_done

_WORK = BUILD / "windows"
_TOOLS = _WORK / "tools"
_CONDA_LOCK = PACKAGING / "windows" / "conda-lock.txt"


def windows_python(embeddable_zip: Path | None) -> Path:
    """python.exe, from python.org's embeddable zip of 3.11 or else from conda-forge."""
    create(_TOOLS)
    folder = _WORK / "python"
    inputs = (embeddable_zip or _CONDA_LOCK).read_bytes() + (LOCKS / "windows.txt").read_bytes()
    with unless_done(_WORK / "python.done", inputs) as due:
        if due:
            say("Installing Python and the locked packages for Windows")
            if embeddable_zip:
                _unpack(embeddable_zip, emptied(folder))
            else:
                _fetch_from_conda_forge(emptied(folder))
            wheels = "--platform=win_amd64", "--python-version=3.11", "--no-compile"
            target = f"--target={folder / 'Lib' / 'site-packages'}"
            run(*pip(_TOOLS), "install", *wheels, target, *locked("windows"))
    return folder / "python.exe"


def _unpack(archive: Path, folder: Path) -> None:
    with zipfile.ZipFile(archive) as files:
        for entry in files.infolist():
            if not entry.is_dir():
                (folder / Path(entry.filename).name).write_bytes(files.read(entry))
    search_path = folder / "python311._pth"
    if not search_path.exists():
        sys.exit(f"{archive} is not the embeddable zip of Python 3.11.")
    search_path.write_text("python311.zip\n.\nLib\\site-packages\nimport site\n")


def _fetch_from_conda_forge(folder: Path) -> None:
    """Lay the files out as python.org does, so that both sources freeze alike."""
    if not shutil.which("micromamba"):
        sys.exit("Install micromamba, or pass python.org's embeddable zip as --python-zip.")
    with tempfile.TemporaryDirectory() as scratch:
        prefix = Path(scratch, "python")
        source = "--override-channels", "--channel=conda-forge", "--platform=win-64"
        packages = "--no-deps", f"--file={_CONDA_LOCK}"
        run("micromamba", "create", "--yes", "--quiet", f"--prefix={prefix}", *source, *packages)
        for name in ("DLLs", "Lib"):
            shutil.copytree(prefix / name, folder / name)
        for pattern in ("python.exe", "python3*.dll", "vcruntime140*.dll", "zlib.dll"):
            for file in prefix.glob(pattern):
                shutil.copy(file, folder)
        for pattern in ("lib*.dll", "ffi*.dll"):
            for file in (prefix / "Library" / "bin").glob(pattern):
                shutil.copy(file, folder / "DLLs")
        (folder / "LICENSE.txt").write_text(_licences(prefix), "utf-8")


def _licences(prefix: Path) -> str:
    """Those of all the packages, Python's first. Conda leaves them in its cache."""
    records = (json.loads(file.read_bytes()) for file in prefix.glob("conda-meta/*.json"))
    shipped = (each for each in records if each["name"] != "pip")  # micromamba adds it unasked
    texts = []
    for package in sorted(shipped, key=lambda each: (each["name"] != "python", each["name"])):
        files = Path(package["extracted_package_dir"], "info", "licenses").iterdir()
        plain = sorted(file for file in files if file.suffix.lower() not in {".rtf", ".docx"})
        texts.append(f"--- {package['name']} {package['version']} ---")
        texts += [file.read_text("utf-8", errors="replace") for file in plain]
    return "\n\n".join(texts)
