import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QStyleFactory, QWidget

from scload_gui.base import theme
from tests.support import load_case


@pytest.fixture(autouse=True)
def _restore_palette(qapp):
    palette = qapp.palette()
    yield
    qapp.setPalette(palette)


def contrast(one, other):
    def luminance(colour):
        channels = colour.getRgbF()[:3]
        linear = [c / 12.92 if c <= 0.03928 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    low, high = sorted(map(luminance, (one, other)))
    return high / low


@pytest.mark.parametrize("name", ["light", "dark"])
def test_a_chosen_theme_is_applied_remembered_and_legible(qapp, name):
    theme.choose_theme(name)
    assert theme.is_dark() == (name == "dark")
    assert theme.chosen_theme() == name
    palette = qapp.palette()
    inks = [palette.text().color(), palette.placeholderText().color()]
    inks += [tone.colour for tone in theme.Tone] + [theme.crane_colour(i) for i in range(8)]
    assert min(contrast(ink, palette.base().color()) for ink in inks) >= 4.5


def test_an_unticked_box_shows_in_the_dark(qapp, qtbot):
    theme.choose_theme("dark")
    window = QWidget()
    qtbot.addWidget(window)
    box = QCheckBox(window)
    box.setStyle(style := QStyleFactory.create("Fusion"))
    style.setParent(box)
    image, ground = window.grab().toImage(), qapp.palette().window().color()
    across = (image.pixelColor(x, box.height() // 2) for x in range(box.width()))
    assert max(contrast(colour, ground) for colour in across) >= 3


def test_cranes_differ_by_more_than_colour():
    assert len({tuple(theme.crane_pen(index).dashPattern()) for index in range(7)}) == 7


def test_groups_have_their_own_colours_and_take_black_text():
    colours = theme.group_colours(load_case("megamax-6000")).values()
    assert len({colour.name() for colour in colours}) == len(colours) > 12
    assert min(contrast(colour, QColor("black")) for colour in colours) >= 4.5
