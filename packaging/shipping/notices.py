"""The licence notices of all that an installer ships. Runs inside the build's Python."""

import re
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from shipping import LOCKS, PACKAGING, ROOT, VERSION

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
# Qt's wheels hold no licence text.
_QT_PACKAGES = ("pyside6-essentials", "shiboken6")
_BUILD_TOOLS = (
    *("altgraph", "packaging", "pefile", "pywin32-ctypes", "setuptools"),
    "pyinstaller-hooks-contrib",
)


def notices() -> str:
    opening = f"scload {VERSION} includes the following software, each under its own licence.\n"
    rule = "=" * 78
    return opening + "".join(f"\n{rule}\n{name}\n{rule}\n\n{text}\n" for name, text in _parts())


def _parts() -> Iterator[tuple[str, str]]:
    yield f"Python {sys.version.split()[0]}", _python_licence()
    yield "WenQuanYi Micro Hei", _read(ROOT / "resources" / "fonts" / "LICENSE.txt")
    qt = (PACKAGING / "licences" / f"{name}.txt" for name in ("Qt", "LGPL-3", "GPL-3"))
    yield f"Qt and Qt for Python {metadata.version('shiboken6')}", "\n".join(map(_read, qt))
    lock = LOCKS / ("windows.txt" if sys.platform == "win32" else "linux.txt")
    for name in re.findall(r"^([\w.-]+)==", _read(lock), re.MULTILINE):
        if name not in _QT_PACKAGES + _BUILD_TOOLS:
            yield f"{name} {metadata.version(name)}", _package_licence(name)


def _python_licence() -> str:
    places = (
        Path(sys.base_prefix, "LICENSE.txt"),
        Path(sysconfig.get_path("stdlib"), "LICENSE.txt"),
    )
    return _read(next(place for place in places if place.exists()))


def _package_licence(name: str) -> str:
    files = [
        Path(file.locate())
        for file in metadata.files(name) or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(str(file))
    ]
    if not files:
        raise LookupError(f"{name} comes without a licence text, so it cannot be shipped")
    return "\n".join(map(_read, files))


def _read(path: Path) -> str:
    return path.read_text("utf-8", errors="replace")
