"""The texts that are translated: the window's own, and the messages that the core hands it."""

import ast
import tempfile
from collections.abc import Iterator
from pathlib import Path

from shipping import ROOT
from shipping.shell import run


def gather_texts(lupdate: Path, texts: Path) -> None:
    """Make the .ts file list today's texts, keeping the translations that it has."""
    window = sorted(path.relative_to(ROOT) for path in (ROOT / "scload_gui").rglob("*.py"))
    with tempfile.TemporaryDirectory() as folder:
        # lupdate knows only Qt's calls, and the core makes none.
        core = Path(folder) / "messages.py"
        calls = (f'translate("Message", {text!r})\n' for text in sorted(set(_templates())))
        core.write_text("".join(calls), encoding="utf-8")
        run(lupdate, *window, core, "-no-obsolete", "-locations", "none", "-ts", texts, cwd=ROOT)


def _templates() -> Iterator[str]:
    for path in (ROOT / "scload_core").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            match node:
                case ast.Call(ast.Name("message"), [ast.Constant(str(template))]):
                    yield template
