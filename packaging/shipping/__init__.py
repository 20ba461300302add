"""The parts of the commands in packaging/."""

import runpy
from pathlib import Path

PACKAGING = Path(__file__).resolve().parents[1]
LOCKS, ROOT = PACKAGING / "locks", PACKAGING.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
ICON = ROOT / "resources" / "icons" / "scload.svg"
VERSION: str = runpy.run_path(str(ROOT / "scload_core" / "version.py"))["__version__"]
