"""The program's icon in Windows's format. Needs Qt, so it runs inside the build's Python."""

import struct

from PySide6.QtCore import QBuffer, QIODevice, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

from shipping import ICON

_SIDES = (16, 24, 32, 48, 64, 256)
_HEADER, _ENTRY = struct.Struct("<3H"), struct.Struct("<4B2H2I")


def windows_icon() -> bytes:
    """An .ico file with one picture for each size; Qt's own writer keeps only one."""
    pictures = [_png(side) for side in _SIDES]
    index, offset = _HEADER.pack(0, 1, len(pictures)), _HEADER.size + len(pictures) * _ENTRY.size
    for side, picture in zip(_SIDES, pictures, strict=True):
        index += _ENTRY.pack(side % 256, side % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    return index + b"".join(pictures)


def _png(side: int) -> bytes:
    image = QImage(side, side, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())
