import numpy as np
import pytest
from pypdf import PdfReader
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter, QPdfWriter

from scload_gui.drawing.route_map import paint_route_map


def painted(result, crane):
    image = QImage(1000, 700, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        paint_route_map(painter, QRectF(100, 100, 800, 500), result, crane)
        assert painter.transform().isIdentity()
    return np.array(image.constBits()).reshape(700, 1000, 4)[..., :3].astype(int)


@pytest.mark.parametrize("case", ["pusan", "megamax-6000"])
def test_the_map_is_grey_and_stays_in_its_rectangle(fill, case):
    pixels = painted(fill(case, planned=True).result, "QC1")
    assert np.ptp(pixels, axis=2).max() == 0
    rows, columns = np.nonzero(pixels[..., 0] < 255)
    assert 99 <= rows.min() < 150 < 550 < rows.max() <= 600
    assert 99 <= columns.min() < 150 < 850 < columns.max() <= 900


def test_a_crane_without_a_route_has_no_map(fill):
    assert painted(fill(planned=True).result, "QC9").min() == 255


def test_on_half_a_page_every_stop_number_is_text(fill, tmp_path):
    result, path = fill("panamax-800", planned=True).result, tmp_path / "map.pdf"
    writer = QPdfWriter(str(path))
    with QPainter(writer) as painter:
        paint_route_map(painter, QRectF(0, 0, writer.width(), writer.height() / 2), result, "QC1")
    text = PdfReader(path).pages[0].extract_text()
    assert "Boxed numbers are stops" in " ".join(text.split())
    assert str(len(result.plan.route("QC1").stops)) in text
