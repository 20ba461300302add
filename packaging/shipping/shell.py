"""Running other programs, and skipping work that is done."""

import hashlib
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

Word = str | Path


def say(text: str) -> None:
    print(f"== {text}", file=sys.stderr, flush=True)


def run(*command: Word, **options: Any) -> None:
    """Run the command with its output on standard error, and exit if it fails."""
    if status := subprocess.run(command, stdout=sys.stderr, check=False, **options).returncode:
        sys.exit(f"Failed with status {status}: {shlex.join(map(str, command))}")


def output(*command: Word, **options: Any) -> str:
    """What the command prints. If it fails, show all that it printed, and exit."""
    done = subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
        **options,
    )
    if done.returncode:
        failed = f"Failed with status {done.returncode}: {shlex.join(map(str, command))}"
        sys.exit(f"{done.stdout}{done.stderr}{failed}")
    return str(done.stdout)


def emptied(folder: Path) -> Path:
    """The folder, newly made."""
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


@contextmanager
def unless_done(stamp: Path, inputs: bytes) -> Iterator[bool]:
    """Tell whether work on these inputs is due, and note when it has succeeded."""
    digest = hashlib.sha256(inputs).hexdigest()
    due = not stamp.exists() or stamp.read_text() != digest
    if due:
        stamp.unlink(missing_ok=True)
    yield due
    if due:
        stamp.write_text(digest)
