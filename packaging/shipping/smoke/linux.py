"""The .deb, tried in a minimal Debian that has no Python and nothing that it does not ask for."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from shipping import BUILD
from shipping.deb import DEB, DESKTOP_FILES, HOME
from shipping.screen import virtual_screen
from shipping.shell import Word, emptied, output, say, unless_done
from shipping.smoke.report import megabytes, report
from shipping.smoke.trial import Trial, require
from shipping.smoke.upgrade import require_work_kept, store_work
from shipping.system import install_packages, is_root

_PATH = "PATH=/usr/sbin:/usr/bin:/sbin:/bin"
_APT = (
    *("DEBIAN_FRONTEND=noninteractive", "apt-get", "--yes", "--no-install-recommends"),
    "--option=Dpkg::Options::=--force-unsafe-io",  # the root is thrown away, so skip the syncs
)


def smoke_linux(previous: Path | None) -> None:
    if not is_root():
        sys.exit("This makes a Debian root and enters it, so run it as root.")
    require(DEB.exists(), f"{DEB} has been built")
    with tempfile.TemporaryDirectory() as scratch, virtual_screen() as screen:
        root = Path(scratch, "root")
        output("cp", "--archive", _minimal_debian(), root)
        output(*_inside(root), *_APT, "update")
        # To this user, the install is read-only.
        output(*_inside(root), "useradd", "--create-home", "planner")
        user = "setpriv", "--reuid=planner", "--regid=planner", "--clear-groups"
        session = "--chdir=/home/planner/desk", "HOME=/home/planner", f"DISPLAY={screen.display}"
        scload = *_inside(root), *user, "env", *session, "scload"
        home = root / "home" / "planner"
        settings = home / ".local" / "share" / "scload"
        trial = Trial(scload, scload, home / "desk", home / ".cache" / "scload", {})
        trial.lay_desk()

        _install(root, previous or DEB)
        store_work(trial, settings)
        _install(root, DEB)
        require(not list(root.glob("usr/bin/python*")), "there is no Python")
        require(all((root / file).exists() for file in DESKTOP_FILES), "the desktop knows scload")
        _require_all_libraries(root)
        require_work_kept(trial, settings, screen)
        trial.everything(screen, root / HOME)
        installed_mb = megabytes(root / HOME)

        say("Uninstalling")
        output(*_inside(root), *_APT, "purge", "scload")
        require(not list(root.glob("usr/**/scload*")), "nothing of the program is left")
        require((trial.desk / "pusan.scload").exists(), "the planner's project is left")
        require((settings / "preferences.ini").exists(), "the planner's settings are left")
    report(DEB, installed_mb, trial.times)


def _install(root: Path, package: Path) -> None:
    """Libraries that only an earlier version asked for are removed."""
    say(f"Installing {package.name}")
    shutil.copy(package, root / "tmp")
    output(*_inside(root), *_APT, "install", "--reinstall", "--autoremove", f"/tmp/{package.name}")


def _inside(root: Path) -> list[Word]:
    """The start of a command that runs in the root. Its mount of /proc ends with it."""
    proxies = (f"{name}={value}" for name, value in os.environ.items() if name.endswith("_proxy"))
    enter = "unshare", f"--root={root}", "--mount-proc"
    return [*enter, "env", "--ignore-environment", _PATH, "LANG=C.UTF-8", *proxies]


def _minimal_debian() -> Path:
    """This machine's release, from this machine's own source of packages. It is kept for reuse."""
    sources = output("apt-get", "indextargets", "--format=$(CODENAME) $(REPO_URI)", "Label: Debian")
    if not sources:
        sys.exit("This needs a Debian machine on which `apt-get update` has been run.")
    release, mirror = min(line.split() for line in sources.splitlines())
    root = BUILD / "linux" / "debian"
    with unless_done(root.with_suffix(".done"), release.encode()) as due:
        if due:
            install_packages("debootstrap")
            say(f"Making a minimal Debian {release}")
            output("debootstrap", "--variant=minbase", release, emptied(root), mirror)
    return root


def _require_all_libraries(root: Path) -> None:
    """Also those of plugins that the trial never loads, such as the printers'."""
    folders = {f"/{path.parent.relative_to(root)}" for path in (root / HOME).rglob("*.so*")}
    search = f"LD_LIBRARY_PATH={':'.join(sorted(folders))}"
    each = "find", f"/{HOME}", "-type", "f", "-name", "*.so*", "-exec", "ldd", "{}", "+"
    listed = output(*_inside(root), search, *each).splitlines()
    missing = {line.split()[0] for line in listed if "not found" in line}
    require(not missing, f"the dependencies provide {', '.join(sorted(missing))}")
