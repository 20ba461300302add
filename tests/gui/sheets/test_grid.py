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


def test_a_table_that_runs_on_has_its_title_on_each_further_page(qapp):
    flow, table = Flow(Box(0, 0, 3000, 1000)), Table((Column("Cargo"),), (("HC",),) * 12)
    Grid(table, flow, (Typeface(88),), str, "Reefers").set()
    pages = [[mark for mark in page if isinstance(mark, Text)] for page in flow.pages]
    assert [page[0].text for page in pages] == ["Cargo", "Reefers", "Reefers"]
    assert sum(text.text == "HC" for page in pages for text in page) == 12
    assert max(text.baseline for page in pages for text in page) < 1000
