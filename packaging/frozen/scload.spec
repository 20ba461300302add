"""PyInstaller's recipe, the same on Linux, on Windows and under Wine. See `packaging/build`."""

import sys
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.config import CONF

sys.path.insert(0, str(Path(CONF["specpath"]).parent))

from shipping import PACKAGING, ROOT, contents
from shipping.icon import windows_icon
from shipping.kernels import compiled_kernels
from shipping.notices import notices

work = Path(CONF["workpath"])
(work / "NOTICES.txt").write_text(notices(), "utf-8")
kernels = compiled_kernels(Path(CONF["distpath"]).resolve() / "kernels")

analysis = Analysis(
    [str(PACKAGING / "frozen" / "launch.py")],
    pathex=[str(ROOT)],
    datas=[*contents.own_files(), *kernels, (str(work / "NOTICES.txt"), ".")],
    hiddenimports=contents.hidden_modules(),
    excludes=contents.UNUSED_MODULES,
    module_collection_mode=dict.fromkeys(contents.source_packages(), "py"),
)
if sys.platform == "linux":
    analysis.exclude_system_libraries()  # the .deb depends on them instead
files = [entry for entry in analysis.binaries + analysis.datas if contents.is_used(entry[0])]

with_console, look = {"scload": True}, {}
if sys.platform == "win32":
    with_console["scload-window"] = False
    # Numba needs the C++ runtime too, and a bare Windows has none.
    runtime = next(source for name, source, _ in files if name.lower() == r"pyside6\msvcp140.dll")
    files.append(("MSVCP140.dll", runtime, "BINARY"))
    look["icon"] = str(work / "scload.ico")
    Path(look["icon"]).write_bytes(windows_icon())

modules = PYZ(analysis.pure)
programs = [
    EXE(
        modules,
        analysis.scripts,
        name=name,
        console=console,
        exclude_binaries=True,
        contents_directory=contents.LIBRARY_FOLDER,
        upx=False,
        **look,
    )
    for name, console in with_console.items()
]
COLLECT(*programs, files, name="scload", upx=False)
