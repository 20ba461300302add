"""The Debian package."""

import shutil
from pathlib import Path

from shipping import BUILD, DIST, ICON, PACKAGING, VERSION
from shipping.freeze import freeze_linux
from shipping.shell import emptied, output, say
from shipping.system import install_packages

DEB = DIST / f"scload_{VERSION}_amd64.deb"
HOME = "usr/lib/scload"
DESKTOP_FILES = {
    "usr/share/applications/scload.desktop": PACKAGING / "linux" / "scload.desktop",
    "usr/share/mime/packages/scload.xml": PACKAGING / "linux" / "scload.xml",
    "usr/share/icons/hicolor/scalable/apps/scload.svg": ICON,
}


def build_deb() -> Path:
    frozen = freeze_linux()
    install_packages("dpkg-dev")
    say(f"Packing {DEB.name}")
    # dpkg-shlibdeps expects the layout of a source package.
    source = emptied(BUILD / "linux" / "deb")
    tree = source / "debian" / "scload"
    _lay_out(frozen, tree)
    (source / "debian" / "control").write_text("Source: scload\n")
    files = [path for path in tree.rglob("*") if path.is_file() and not path.is_symlink()]
    fields = {
        "version": VERSION,
        "kibibytes": sum(-(-file.stat().st_size // 1024) for file in files),
        "depends": _dependencies(source, files),
    }
    control = (PACKAGING / "linux" / "control").read_text().format(**fields)
    (tree / "DEBIAN" / "control").write_text(control)
    output("chmod", "--recursive", "u=rwX,go=rX", tree)
    DIST.mkdir(exist_ok=True)
    output("dpkg-deb", "--root-owner-group", "-Zzstd", "-z9", "--build", tree, DEB)
    return DEB


def _lay_out(frozen: Path, tree: Path) -> None:
    shutil.copytree(frozen, tree / HOME, symlinks=True)
    copies = {**DESKTOP_FILES, "usr/share/doc/scload/copyright": frozen / "NOTICES.txt"}
    for place, file in copies.items():
        (tree / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, tree / place)
    for folder in ("DEBIAN", "usr/bin"):
        (tree / folder).mkdir()
    (tree / "usr/bin/scload").symlink_to("../lib/scload/scload")


def _dependencies(source: Path, files: list[Path]) -> str:
    """The packages, with versions, that hold the libraries which the program links to."""
    binaries = [file for file in files if _is_elf(file)]
    private = sorted({f"-l{binary.parent}" for binary in binaries})
    found = output("dpkg-shlibdeps", "-O", "--warnings=0", *private, *binaries, cwd=source)
    return found.strip().removeprefix("shlibs:Depends=")


def _is_elf(file: Path) -> bool:
    with file.open("rb") as stream:
        return stream.read(4) == b"\x7fELF"
