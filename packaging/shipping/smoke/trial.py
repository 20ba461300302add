"""What every installed scload must do, however it was installed."""

import json
import shutil
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from shipping import PACKAGING, ROOT, VERSION
from shipping.screen import Screen, running, wait_until
from shipping.shell import Word, output, say

PUSAN = "--layout", "layout.csv", "--yard", "yard.csv", "--schedule", "schedule.csv"
PUSAN_OPTIMUM_M = 1361
# The window's titles.
PUSAN_SAVED, PUSAN_CHANGED = r"^pusan\.scload ", r"^pusan\.scload\*"
KOREAN_VESSEL = "부산호"  # of samples/stowage.edi


def require(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"Not so: {claim}.")


@dataclass
class Trial:
    """`command` and `window` start the program, with the options of `subprocess`.

    They work in `desk`, and keep their compiled kernels in `cache`. `times` gathers seconds.
    """

    command: Sequence[Word]
    window: Sequence[Word]
    desk: Path
    cache: Path
    options: dict[str, Any]
    times: dict[str, float] = field(default_factory=dict)

    def lay_desk(self) -> None:
        """Copy the sample files to where any user may write."""
        for samples in (ROOT / "resources" / "examples" / "pusan", PACKAGING / "samples"):
            shutil.copytree(samples, self.desk, dirs_exist_ok=True)
        self.desk.chmod(0o777)

    def scload(self, *arguments: str) -> str:
        return output(*self.command, *arguments, **self.options)

    def plan(self, *arguments: str) -> Any:
        """The plan's summary."""
        self.scload("plan", *arguments, "--summary", "summary.json")
        return json.loads((self.desk / "summary.json").read_text("utf-8"))

    def plan_pusan(self) -> None:
        say("Planning Pusan")
        require(VERSION in self.scload("--version"), f"the program is version {VERSION}")
        for label in ("Command: first plan after installing", "Command: Pusan on a later start"):
            started = time.monotonic()
            travel_m = self.plan(*PUSAN, "--save", "pusan.scload")["travel_m"]
            self.times[label] = time.monotonic() - started
            require(travel_m == PUSAN_OPTIMUM_M, f"Pusan takes {PUSAN_OPTIMUM_M} m, not {travel_m}")

    def plan_with_other_engines(self) -> None:
        say("Planning with the other engines")
        exact, paper, nearest = (
            self.plan(*PUSAN, "--engine", engine) for engine in ("exact", "paper", "nearest")
        )
        require(exact["optimal"] and exact["travel_m"] == PUSAN_OPTIMUM_M, "exact proves Pusan")
        # The lower bound can prove Pusan alone, but this takes the solver's own process.
        shutil.copytree(ROOT / "tests" / "cases" / "feeder-120", self.desk / "feeder")
        feeder = (f"feeder/{word}" if word.endswith(".csv") else word for word in PUSAN)
        require(self.plan(*feeder, "--engine", "exact")["optimal"], "exact proves feeder-120")
        require(paper["generations"] and paper["travel_m"] >= PUSAN_OPTIMUM_M, "paper searches")
        require(nearest["travel_m"] == nearest["nearest_travel_m"], "nearest is the yardstick")

    def import_and_print(self) -> None:
        say("Importing an xlsx and a BAPLIE, and writing sheets with Korean text")
        files = "--yard", "yard.xlsx", "--schedule", "stowage.edi", "--save", "call.scload"
        self.plan(*files, "--seconds", "1", "--moves", "moves.csv")
        require((self.desk / "moves.csv").read_text("utf-8").count("TSTU") == 3, "three are loaded")
        sheets = "--pdf", "sheets.pdf", "--xlsx", "sheets.xlsx"
        self.scload("plan", "call.scload", "--language", "ko", *sheets)
        pdf = (self.desk / "sheets.pdf").read_bytes()
        require(b"WenQuanYi" in pdf and b"/FontFile2" in pdf, "the PDF embeds the bundled font")
        letters = (b"<%04X>" % ord(letter) for letter in KOREAN_VESSEL)
        require(all(letter in pdf for letter in letters), "the PDF holds the Korean name as text")

    def plan_in_window(self, screen: Screen, start: str) -> None:
        """Open the saved Pusan project without its plan, plan it, save it and quit."""
        say("Planning in the window")
        file = self.desk / "pusan.scload"
        unplanned = json.loads(file.read_text("utf-8")) | {"plan": None}
        file.write_text(json.dumps(unplanned), "utf-8")
        started = time.monotonic()
        with running(*self.window, "pusan.scload", **self.options) as process:
            screen.wait_for(process, "scload$")
            self.times[f"Window: appears on {start}"] = time.monotonic() - started
            window = screen.wait_for(process, PUSAN_SAVED)
            screen.press(window, "F5")
            screen.wait_for(process, PUSAN_CHANGED)
            self.times[f"Window: Pusan planned on {start}"] = time.monotonic() - started
            screen.press(window, "ctrl+s")
            screen.wait_for(process, PUSAN_SAVED)
            screen.press(window, "ctrl+q")
            wait_until("the window has closed", lambda: process.poll() is not None)
            require(process.returncode == 0, "the window ends without a fault")
        require(json.loads(file.read_text("utf-8"))["plan"], "the window saves its plan")

    def everything(self, screen: Screen) -> None:
        self.lay_desk()
        self.plan_pusan()
        # The window must stand the first start as well.
        shutil.rmtree(self.cache)
        self.plan_in_window(screen, "the first start")
        self.plan_with_other_engines()
        self.import_and_print()
        self.plan_in_window(screen, "a later start")

    def require_no_compiling(self, frozen: Path) -> None:
        """Shipped kernels are read in place. Only one that had to be compiled is in the cache."""
        used, shipped = (
            {file.parts[-2:] for file in folder.rglob("*.nbc")} for folder in (self.cache, frozen)
        )
        require(shipped and not used, "every kernel comes compiled")
