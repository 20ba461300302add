from scload_core.reports import Column, Table
from scload_gui.sheets.flow import Flow
from scload_gui.sheets.grid import Grid
from scload_gui.sheets.page import Box, Text
from scload_gui.sheets.typeface import Typeface


def test_a_smaller_face_is_better_than_wrapping_every_row(qapp):
    large, small, mark = Typeface(88), Typeface(60), "RF -21°C, HC"
    flow = Flow(Box(0, 0, small.width(mark) + 80, 5000))
    Grid(Table((Column("Cargo"),), ((mark,),) * 3), flow, (large, small), str).set()
    assert [text.text for text in flow.page if isinstance(text, Text)] == ["Cargo", *[mark] * 3]
