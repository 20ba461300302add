"""The Windows installer, tried in a new Wine prefix."""

import shutil
import tempfile
from pathlib import Path
from typing import Any

from shipping import VERSION
from shipping.contents import LIBRARY_FOLDER
from shipping.nsis import SETUP
from shipping.screen import virtual_screen, wait_until
from shipping.shell import output, say
from shipping.smoke.report import megabytes, report
from shipping.smoke.trial import Trial, require
from shipping.smoke.upgrade import require_work_kept, store_work
from shipping.system import is_root
from shipping.wine import wine

_REGISTRY = r"HKCU\Software\Classes", r"HKCU\Software\Microsoft\Windows\CurrentVersion"


def smoke_windows(previous: Path | None) -> None:
    require(SETUP.exists(), f"{SETUP} has been built")
    # Root could write to a read-only folder.
    account: dict[str, Any] = (
        {"user": 65534, "group": 65534, "extra_groups": []} if is_root() else {}
    )
    with tempfile.TemporaryDirectory() as scratch, virtual_screen() as screen:
        home = Path(scratch)
        home.chmod(0o777)
        first, setup = (Path(shutil.copy(file, home)) for file in (previous or SETUP, SETUP))
        with wine(home / "prefix", screen.display, **account) as env:
            windows = _Windows(home / "prefix" / "drive_c", {"env": env, "cwd": home, **account})
            folder = windows.install(first)
            cache, desk = folder.parents[1] / "scload" / "Cache", windows.drive / "부산 desk"
            programs = (["wine", str(folder / exe)] for exe in ("scload.exe", "scload-window.exe"))
            trial = Trial(
                next(programs), next(programs), desk, cache, windows.options | {"cwd": desk}
            )
            trial.lay_desk()
            store_work(trial, cache.parent)
            outdated, own = folder / LIBRARY_FOLDER / "outdated.dll", folder / "own.scload"
            output("touch", outdated, own, **account)
            require(windows.install(setup) == folder, "a second install replaces the first")
            require(not outdated.exists(), "an upgrade removes the files of the old version")
            require(windows.listed_version() == VERSION, f"Windows lists version {VERSION}")

            installed = _fingerprint(folder)
            output("chmod", "--recursive", "a-w", folder)
            require_work_kept(trial, cache.parent, screen)
            trial.everything(screen, folder)
            output("chmod", "--recursive", "u+w", folder)
            require(_fingerprint(folder) == installed, "the program leaves its folder as it is")
            installed_mb = megabytes(folder)

            windows.uninstall(folder)
            require(list(folder.iterdir()) == [own], "only the planner's file is left")
            require((cache.parent / "preferences.ini").exists(), "the planner's settings are left")
    report(SETUP, installed_mb, trial.times)


def _fingerprint(folder: Path) -> dict[Path, float]:
    """When each file in the folder was last written."""
    return {path: path.stat().st_mtime for path in folder.rglob("*") if path.is_file()}


class _Windows:
    def __init__(self, drive: Path, options: dict[str, Any]) -> None:
        self.drive, self.options = drive, options

    def install(self, setup: Path) -> Path:
        """Install silently; return the program's folder."""
        say(f"Installing {setup.name}")
        output("wine", setup, "/S", **self.options)
        (folder,) = self.drive.glob("users/*/AppData/Local/Programs/scload")
        require(not list(self.drive.rglob("python*.exe")), "there is no Python")
        require((folder / "NOTICES.txt").exists(), "the licence notices are there")
        require(self._shortcuts(), "the Start menu has an entry")
        registry = self._registry()
        require('scload-window.exe" "%1"' in registry, "the window opens .scload files")
        require(r"Uninstall\scload" in registry, "Windows lists the program")
        return folder

    def uninstall(self, folder: Path) -> None:
        say("Uninstalling")
        # The uninstaller returns at once, and a copy of it does the work.
        output("wine", folder / "uninstall.exe", "/S", **self.options)
        wait_until("the registry is clean", lambda: "scload" not in self._registry())
        require(not self._shortcuts(), "the Start menu entry is gone")

    def listed_version(self) -> str:
        query = "query", rf"{_REGISTRY[1]}\Uninstall\scload", "/v", "DisplayVersion"
        return output("wine", "reg", *query, **self.options).split()[-1]

    def _shortcuts(self) -> list[Path]:
        return list(self.drive.glob("users/*/AppData/Roaming/**/Programs/scload.lnk"))

    def _registry(self) -> str:
        return "".join(output("wine", "reg", "query", k, "/s", **self.options) for k in _REGISTRY)
