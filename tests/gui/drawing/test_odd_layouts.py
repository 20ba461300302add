from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QPoint

from scload_core.model import Block, Crane, Layout, Problem, Schedule, Step, Stock, Yard, YardBay
from scload_gui.base.document import Selection
from scload_gui.views.routes import RouteView
from scload_gui.views.yard import YardEditor
from tests.gui.drawing.gestures import shown, wheel

PLACES = st.sampled_from([0, 0.001, 40, -75, 3000, 1e8, -1e8])
SHAPES = st.tuples(
    PLACES, PLACES, st.sampled_from([1, 30, 9999]), st.sampled_from([0.01, 6.5, 1000])
)


def test_any_valid_layout_is_drawn_and_zoomed(qtbot, document, fill):
    editor, routes = shown(qtbot, YardEditor(document)), shown(qtbot, RouteView(document))

    @settings(max_examples=15)
    @given(st.lists(SHAPES, min_size=1, max_size=4))
    def draw(shapes):
        blocks = tuple(Block(f"B{i}", *shape) for i, shape in enumerate(shapes))
        bays = [YardBay(block.name, block.bays) for block in blocks]
        crane = Crane("QC1", (Step("SIN20", len(bays)),), finish=YardBay("B0", 1))
        yard = Yard(tuple(Stock(bay, "SIN20", 1) for bay in bays))
        fill(Problem(Layout(blocks), yard, Schedule((crane,))), planned=True)
        document.select(Selection("QC1", 0, bay=bays[-1]))
        document.set_playhead(70.0)
        for view in (editor.map, routes.canvas):
            assert view.visible_area.contains(view.projection.cell(bays[-1]).center())
            view.grab()
            wheel(view, QPoint(300, 200), 60)
            view.grab()

    draw()
