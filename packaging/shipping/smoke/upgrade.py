"""What a planner has stored must outlast an install over the previous release."""

import json
import shutil
from pathlib import Path

from shipping import ROOT
from shipping.screen import Screen
from shipping.shell import output, say
from shipping.smoke.trial import VOYAGE, Trial, require

_RELEASED = ROOT / "tests" / "released" / "1.0.0"
_KOREAN_UNTITLED = "^제목 없음"
_KOREAN_SAVE_DIALOG = "저장"
# The files name the default terminal's blocks, but do not say where they lie.
_CALL_WITHOUT_LAYOUT = {
    "stock.csv": "block,bay,group,quantity\n01,5,A,1\n02,9,A,1\n",
    "steps.csv": "crane,sequence,group,quantity\nQC1,1,A,2\n",
}


def store_work(trial: Trial, home: Path) -> None:
    """With the previous release installed: save a project, and fill scload's own folder."""
    say("Saving a project with the previous release")
    trial.plan(*VOYAGE, "--generations", "1", "--save", "before.scload", *_exports("before"))
    shutil.copytree(_RELEASED / "inputs", trial.desk / "inputs")
    shutil.copytree(_RELEASED / "home", home, dirs_exist_ok=True)
    owner = (trial.desk / "before.scload").stat()
    # On Linux, the folders above it may be new as well.
    top = next(folder for folder in (home, *home.parents) if _owner(folder.parent) == owner.st_uid)
    output("chown", "--recursive", f"{owner.st_uid}:{owner.st_gid}", top)


def require_work_kept(trial: Trial, home: Path, screen: Screen) -> None:
    """With the new release installed over it. This leaves the default settings behind."""
    say("Opening what the previous release stored")
    trial.scload("plan", "before.scload", *_exports("after"))
    for kind in ("routes", "moves"):
        same = trial.rows(f"before.{kind}.csv") == trial.rows(f"after.{kind}.csv")
        require(same, f"the project opens with the same {kind}")
    profile = "--profile", "Yard export v1.2"
    read = json.loads(trial.scload("inspect", "inputs/export.csv", "--json", *profile))
    require(read["groups"] == {"SGSIN20GP": 2}, "the import profile reads its table")
    _require_window_settings(trial, home, screen)
    shutil.rmtree(home / "profiles")
    for name in ("preferences.ini", "terminal.scload"):
        (home / name).unlink()


def _require_window_settings(trial: Trial, home: Path, screen: Screen) -> None:
    for name, table in _CALL_WITHOUT_LAYOUT.items():
        (trial.desk / name).write_text(table, "utf-8")
    with trial.open_window(*_CALL_WITHOUT_LAYOUT) as process:
        screen.press(screen.wait_for(process, rf"{_KOREAN_UNTITLED}\*"), "ctrl+s")
        screen.enter(screen.wait_for(process, _KOREAN_SAVE_DIALOG), "terminal-call.scload")
        trial.quit(screen, process, r"^terminal-call\.scload ")
    call, terminal = trial.desk / "terminal-call.scload", _RELEASED / "home" / "terminal.scload"
    require(_blocks(call) == _blocks(terminal), "a new call takes the default terminal")
    kept = set((home / "preferences.ini").read_text("utf-8").split())
    require({"paper=Letter", "theme=dark"} <= kept, "the window keeps the other preferences")


def _blocks(project: Path) -> list[tuple[str, float, float]]:
    blocks = json.loads(project.read_bytes())["problem"]["layout"]["blocks"]
    return [(block["name"], block["x"], block["y"]) for block in blocks]


def _exports(name: str) -> tuple[str, ...]:
    return "--routes", f"{name}.routes.csv", "--moves", f"{name}.moves.csv"


def _owner(folder: Path) -> int:
    return folder.stat().st_uid
