"""What goes into the frozen program, and what stays out."""

import re
from pathlib import Path

from shipping import ROOT

LIBRARY_FOLDER = "scload-files"
UNUSED_MODULES = [
    *("PySide6.QtNetwork", "PySide6.QtTest", "PySide6.QtUiTools", "PySide6.QtDBus"),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter"),
    *("setuptools", "pkg_resources", "distutils", "tkinter", "curses", "sqlite3"),
    # Numba's threading layers: scload runs its own threads.
    *("numba.np.ufunc.tbbpool", "numba.np.ufunc.omppool"),
    "readline",  # GPL
]
# pyqtgraph imports the two OpenGL modules, though scload draws without them.
_QT_LIBRARIES = {
    *("Core", "DBus", "Gui", "OpenGL", "OpenGLWidgets", "PrintSupport", "Svg", "Widgets", "XcbQpa")
}
_QT_PLUGINS = {
    *("qxcb", "qwindows", "qoffscreen", "qxdgdesktopportal", "cupsprintersupport"),
    *("qsvg", "qsvgicon", "qjpeg"),
    *("composeplatforminputcontextplugin", "ibusplatforminputcontextplugin"),
}


def own_files() -> list[tuple[str, str]]:
    """The resources and the manual, each with its folder: the same places as in the wheel."""
    paths = (path for folder in ("resources", "docs") for path in (ROOT / folder).rglob("*"))
    return [
        (str(path), str("scload_gui/bundled" / path.parent.relative_to(ROOT)))
        for path in paths
        if path.is_file()
    ]


def hidden_modules() -> list[str]:
    """All of scload, since much of it is imported only when it is first used."""
    own = (path for path in _sources() if path.stem != "__main__")
    names = (_dotted(path.parent if path.stem == "__init__" else path) for path in own)
    return [*names, "PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"]


def kernel_sources() -> list[Path]:
    """The files that the kernel cache is keyed on."""
    return [
        path for path in _sources() if re.match(r"scload_core\.(engines|search)", _dotted(path))
    ]


def source_packages() -> set[str]:
    """Those shipped as plain source, because the kernel cache reads their files."""
    return {_dotted(path.parent) for path in kernel_sources()}


def is_used(file: str) -> bool:
    """Whether a file that PyInstaller would collect is needed. It takes far too much of Qt."""
    path = Path(file)
    if library := re.match(r"(?:lib)?Qt6(\w+)\.", path.name):
        return library[1] in _QT_LIBRARIES
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        return path.stem.removeprefix("lib") in _QT_PLUGINS
    if path.parts[0] == "PySide6" and "translations" in path.parts:
        own = ROOT / "resources" / "translations" / path.name.replace("qtbase_", "scload_")
        return own.exists()
    return path.name != "opengl32sw.dll"


def _sources() -> list[Path]:
    return sorted(ROOT.glob("scload_*/**/*.py"))


def _dotted(path: Path) -> str:
    return ".".join(path.relative_to(ROOT).with_suffix("").parts)
