import pytest

from scload_gui.views.yard import YardEditor
from tests.core.editing.yard.small_yard import by_bay
from tests.gui.drawing.gestures import shown


@pytest.fixture
def editor(qtbot, fill):
    """The editor on the small yard by bay; `fill` opens another."""
    return shown(qtbot, YardEditor(fill(by_bay())))
