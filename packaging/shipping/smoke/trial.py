"""What every installed scload must do, however it was installed."""

import csv
import json
import shutil
import sys
import time
import zipfile
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from subprocess import Popen
from typing import Any

from shipping import PACKAGING, ROOT, VERSION
from shipping.screen import Screen, running, wait_until
from shipping.shell import Word, output, say

PUSAN = "--layout", "layout.csv", "--yard", "yard.csv", "--schedule", "schedule.csv"
PUSAN_OPTIMUM_M = 1361
FEEDER = tuple(f"feeder-120/{word}" if word.endswith(".csv") else word for word in PUSAN)
VOYAGE = (
    *("--layout", "made-up-voyage/layout.csv", "--yard", "made-up-voyage/containers.csv"),
    *("--schedule", "made-up-voyage/load_list.csv"),
)
# The window's titles.
PUSAN_SAVED, PUSAN_CHANGED = r"^pusan\.scload ", r"^pusan\.scload\*"
KOREAN_VESSEL = "부산호"  # of samples/stowage.edi
KOREAN_HEADING = "컨테이너"


def require(holds: object, claim: str) -> None:
    if not holds:
        sys.exit(f"Not so: {claim}.")


@dataclass
class Trial:
    """`command` and `window` start the program, with the options of `subprocess`.

    They work in `desk`, and put any kernel that they compile in `cache`. `times` gathers seconds.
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
        for case in ("feeder-120", "made-up-voyage"):
            shutil.copytree(ROOT / "tests" / "cases" / case, self.desk / case, dirs_exist_ok=True)
        self.desk.chmod(0o777)

    def scload(self, *arguments: str) -> str:
        return output(*self.command, *arguments, **self.options)

    def plan(self, *arguments: str) -> Any:
        """The plan's summary."""
        self.scload("plan", *arguments, "--summary", "summary.json")
        return json.loads((self.desk / "summary.json").read_text("utf-8"))

    def rows(self, name: str) -> list[dict[str, str]]:
        with (self.desk / name).open(encoding="utf-8-sig", newline="") as table:
            return list(csv.DictReader(table))

    def open_window(self, *files: str) -> AbstractContextManager["Popen[bytes]"]:
        return running(*self.window, *files, **self.options)

    def quit(self, screen: Screen, process: "Popen[bytes]", title: str) -> None:
        """Quit by keyboard, once the window has this title."""
        screen.press(screen.wait_for(process, title), "ctrl+q")
        wait_until("the window has closed", lambda: process.poll() is not None)
        require(process.returncode == 0, "the window ends without a fault")

    def everything(self, screen: Screen, frozen: Path) -> None:
        """All the checks, of the program in this folder."""
        self._plan_pusan()
        self._plan_in_window(screen)
        self._plan_with_other_engines()
        self._plan_cranes_and_pool()
        self._import_and_write()
        self._require_no_compiling(frozen)

    def _plan_pusan(self) -> None:
        say("Planning Pusan")
        require(VERSION in self.scload("--version"), f"the program is version {VERSION}")
        started = time.monotonic()
        travel_m = self.plan(*PUSAN, "--save", "pusan.scload")["travel_m"]
        self.times["Command: Pusan planned"] = time.monotonic() - started
        require(travel_m == PUSAN_OPTIMUM_M, f"Pusan takes {PUSAN_OPTIMUM_M} m, not {travel_m}")

    def _plan_in_window(self, screen: Screen) -> None:
        """Open the saved Pusan project without its plan, plan it, save it and quit."""
        say("Planning in the window")
        file = self.desk / "pusan.scload"
        unplanned = json.loads(file.read_text("utf-8")) | {"plan": None}
        file.write_text(json.dumps(unplanned), "utf-8")
        started = time.monotonic()
        with self.open_window("pusan.scload") as process:
            screen.wait_for(process, "scload$")
            self.times["Window: appears"] = time.monotonic() - started
            window = screen.wait_for(process, PUSAN_SAVED)
            screen.press(window, "F5")
            screen.wait_for(process, PUSAN_CHANGED)
            self.times["Window: Pusan planned"] = time.monotonic() - started
            screen.press(window, "ctrl+s")
            self.quit(screen, process, PUSAN_SAVED)
        require(json.loads(file.read_text("utf-8"))["plan"], "the window saves its plan")

    def _plan_with_other_engines(self) -> None:
        say("Planning with the other engines")
        # The lower bound can prove Pusan alone, but this takes the solver's own process.
        require(self.plan(*FEEDER, "--engine", "exact")["optimal"], "exact proves feeder-120")
        paper = self.plan(*PUSAN, "--engine", "paper", "--generations", "20")
        require(paper["generations"] and paper["travel_m"] >= PUSAN_OPTIMUM_M, "paper searches")
        own = self.plan(*VOYAGE, "--generations", "2")
        nearest = self.plan(*VOYAGE, "--engine", "nearest")
        require(own["objective_s"] < nearest["objective_s"], "a voyage's plan beats nearest-bay")

    def _plan_cranes_and_pool(self) -> None:
        say("Planning the cranes and a pool of machines")
        pool = "--machines", "4", "--operation", "direct", "--quay", "0,-60,6.5,0"
        self.plan(*VOYAGE, "--cranes", "2", *pool, "--generations", "2", "--timetable", "times.csv")
        moves, asked = self.rows("times.csv"), self.rows("made-up-voyage/load_list.csv")
        cells, wanted = (sorted(row["cell"] for row in rows) for rows in (moves, asked))
        require(cells == wanted, "the timetable fills each cell once")
        require(len({move["crane"] for move in moves}) == 2, "two cranes share the work of three")
        pairs = {(move["machine"], move["crane"]) for move in moves}
        require(len(dict(pairs)) <= 4 < len(pairs), "four machines serve the cranes as a pool")
        in_order = (float(m["start_s"]) < float(m["drop_s"]) < float(m["lift_s"]) for m in moves)
        require(all(in_order), "each container is picked, set down and then lifted")

    def _import_and_write(self) -> None:
        say("Importing an xlsx and a BAPLIE, and writing a BAPLIE and Korean sheets")
        files = "--yard", "yard.xlsx", "--schedule", "stowage.edi"
        outputs = "--moves", "moves.csv", "--save", "call.scload"
        sheets = "--language", "ko", "--pdf", "sheets.pdf", "--xlsx", "sheets.xlsx"
        self.plan(*files, "--generations", "2", *outputs, *sheets)
        loaded = [move["container"] for move in self.rows("moves.csv")]
        require(len(loaded) == 3, "three containers are loaded")
        # A BAPLIE takes only Latin letters.
        self.scload("plan", "call.scload", "--vessel", "BUSAN", "--baplie", "leaving.edi")
        baplie = (self.desk / "leaving.edi").read_bytes()
        require(all(f"EQD+CN+{n}".encode() in baplie for n in loaded), "the BAPLIE names them")
        read = json.loads(self.scload("inspect", "leaving.edi", "--json"))
        require(read["containers"] == 3, "the written BAPLIE reads back")
        pdf = (self.desk / "sheets.pdf").read_bytes()
        require(b"WenQuanYi" in pdf and b"/FontFile2" in pdf, "the PDF embeds the bundled font")
        letters = (b"<%04X>" % ord(letter) for letter in KOREAN_VESSEL + KOREAN_HEADING)
        require(all(letter in pdf for letter in letters), "the PDF holds its Korean as text")
        with zipfile.ZipFile(self.desk / "sheets.xlsx") as workbook:
            texts = b"".join(map(workbook.read, workbook.namelist()))
        require(KOREAN_HEADING.encode() in texts, "the workbook is in Korean")

    def _require_no_compiling(self, frozen: Path) -> None:
        """Shipped kernels are read in place. Only one that had to be compiled is in the cache."""
        kernels = f"kernels-{VERSION}/*/*.nbc"
        require(list(frozen.rglob(kernels)), "the program brings compiled kernels")
        compiled = sorted(file.name for file in self.cache.rglob(kernels))
        require(not compiled, f"no kernel had to be compiled: {', '.join(compiled)}")
