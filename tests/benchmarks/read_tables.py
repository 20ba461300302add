"""How long 50,000 yard rows take to become a Yard, beside readers that only split them into cells.

python -m tests.benchmarks.read_tables
"""

import csv
import gc
import json
import statistics
import tempfile
import threading
import time
from pathlib import Path

from python_calamine import CalamineWorkbook

from scload_core.formats.tables import read_table
from tests.core.formats.tables.samples import csv_text, export_rows, write_xlsx

ROWS, RUNS = 50_000, 7


def scload(path):
    return len(read_table(path).yard.containers)


def dict_reader(path):
    with path.open(encoding="utf-8", newline="") as stream:
        return len(list(csv.DictReader(stream)))


def calamine(path):
    return len(CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()) - 1


def bare_json(path):
    return len(json.loads(path.read_bytes()))


def seconds(reader, path):
    began = time.perf_counter()
    assert reader(path) == ROWS
    return time.perf_counter() - began


def longest_stall_ms(path):
    """How long another thread, such as the window's, has to wait during a read."""
    thread, longest = threading.Thread(target=scload, args=[path]), 0.0
    gc.disable()  # as the window does
    thread.start()
    while thread.is_alive():
        began = time.perf_counter()
        time.sleep(0.001)
        longest = max(longest, time.perf_counter() - began)
    gc.enable()
    return longest * 1000


def write_files(folder):
    header, *rows = table = list(export_rows(ROWS))
    (folder / "yard.csv").write_text(csv_text(table), newline="")
    (folder / "yard.json").write_text(json.dumps([dict(zip(header, r, strict=True)) for r in rows]))
    write_xlsx(folder / "yard.xlsx", Yard=table)


def main():
    peers = {
        "csv": ("csv.DictReader", dict_reader),
        "xlsx": ("calamine", calamine),
        "json": ("json.loads", bare_json),
    }
    print(f"{ROWS:,} rows, median of {RUNS}, taking turns\n")
    print("| Format | scload, to a Yard (s) | Longest stall (ms) | Peer | To cells (s) | Ratio |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder))
        for suffix, (name, peer) in peers.items():
            path = Path(folder) / f"yard.{suffix}"
            turns = [(seconds(scload, path), seconds(peer, path)) for _ in range(RUNS)]
            ours, theirs = map(statistics.median, zip(*turns, strict=True))
            stall = longest_stall_ms(path)
            cells = (
                suffix,
                f"{ours:.2f}",
                f"{stall:.0f}",
                name,
                f"{theirs:.2f}",
                f"{ours / theirs:.1f}",
            )
            print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
