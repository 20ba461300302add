"""The sizes and times of a smoke run."""

from collections.abc import Mapping
from pathlib import Path

from shipping.smoke.trial import require

MAX_MEGABYTES = 130


def megabytes(path: Path) -> float:
    files = [path] if path.is_file() else path.rglob("*")
    return sum(file.lstat().st_size for file in files if file.is_file()) / 1e6


def report(installer: Path, installed_mb: float, times: Mapping[str, float]) -> None:
    """Print a Markdown table. Times depend on the machine, so only the size can fail."""
    print(f"| {installer.name} | Measured |\n|---|---|")
    print(f"| Installer | {megabytes(installer):.0f} MB |\n| Installed | {installed_mb:.0f} MB |")
    for label, seconds in times.items():
        print(f"| {label} | {seconds:.1f} s |")
    require(megabytes(installer) <= MAX_MEGABYTES, f"the installer is at most {MAX_MEGABYTES} MB")
