"""What the commands in packaging/ share. All of it runs on Python's standard library alone."""

import runpy
from pathlib import Path

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
VERSION: str = runpy.run_path(str(ROOT / "scload_core" / "version.py"))["__version__"]
