"""The quick trials that CI runs: the frozen folder, the wheel, and an install from git."""

import os
import tempfile
from pathlib import Path

from shipping import ROOT
from shipping.contents import own_files
from shipping.environment import pip, prepare, program
from shipping.freeze import frozen_folder
from shipping.screen import Screen, virtual_screen
from shipping.shell import output, say
from shipping.smoke.trial import PUSAN, PUSAN_SAVED, Trial, require
from shipping.system import install_packages

_WHERE = "from scload_gui.base.resources import MANUAL; print(MANUAL.parents[2])"


def smoke_frozen() -> None:
    folder = frozen_folder("linux")
    with tempfile.TemporaryDirectory() as scratch, virtual_screen() as screen:
        _trial(folder / "scload", Path(scratch), screen).everything(screen, folder)


def smoke_wheel() -> None:
    """Git gives what is committed, and the wheel is built from the files as they stand."""
    install_packages("git")
    with tempfile.TemporaryDirectory() as scratch, virtual_screen() as screen:
        home = Path(scratch)
        python, installer = prepare(home / "venv", "run"), pip(home / "venv")
        alone = "--no-deps", "--no-build-isolation"
        output(*installer, "wheel", *alone, "--wheel-dir", home, ROOT)
        for source in (*map(str, home.glob("*.whl")), f"git+{ROOT.as_uri()}"):
            say(f"Installing {source}")
            output(*installer, "install", *alone, "--force-reinstall", source)
            output(*installer, "check")
            packages = Path(output(python, "-c", _WHERE, cwd=home).strip())
            require(packages.is_relative_to(home.resolve()), "scload runs outside the checkout")
            for file, folder in own_files():
                require((packages / folder / Path(file).name).exists(), f"{file} is installed")
            trial = _trial(program(home / "venv", "scload"), home, screen)
            trial.plan(*PUSAN, "--engine", "nearest", "--save", "pusan.scload", "--pdf", "out.pdf")
            with trial.open_window("pusan.scload") as process:
                screen.wait_for(process, PUSAN_SAVED)


def _trial(scload: Path, home: Path, screen: Screen) -> Trial:
    desk, cache = home / "desk", home / "cache"
    env = {"PATH": os.defpath, "LANG": "C.UTF-8", "HOME": str(home), "SCLOAD_CACHE": str(cache)}
    env["DISPLAY"] = screen.display
    trial = Trial([scload], [scload], desk, cache, {"cwd": desk, "env": env})
    trial.lay_desk()
    return trial
