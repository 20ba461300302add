from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QFont

from scload_core.model import Block, Layout, Settings, YardBay
from scload_core.solve import solve
from scload_gui.drawing.axis import Axis, gaps
from scload_gui.drawing.badges import spread, stop_numbers
from scload_gui.drawing.crossings import Crossings
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.route_picture import AISLE, RoutePicture
from scload_gui.drawing.tours import bays_on, tours_of
from tests.support import load_case, needs_shared

PANE = QSizeF(820, 380)
CASES = [
    "pusan",
    "panamax-800",
    "megamax-6000",
    pytest.param("shanghai-kampala", marks=needs_shared),
]
TALL = Layout(tuple(Block(f"{n:02d}", 0, 36 * n, 100, 3.4) for n in range(60)))


def picture_of(case, cranes=slice(None)):
    result = solve(load_case(case), Settings(engine="nearest"))
    tours = tours_of(result)[cranes]
    projection = Projection(result.problem.layout, AISLE).fitted(bays_on(tours), PANE)
    return RoutePicture(tours, projection, Ink.on_paper(QFont()))


@given(st.lists(st.integers(-500, 500), min_size=1), st.floats(-900, 900))
def test_a_folded_axis_keeps_order_and_can_be_read_back(used, metres):
    axis = Axis.folded(gaps([(x, x + 10) for x in used], -600, 600), 5)
    assert axis.place(metres) < axis.place(metres + 1)
    assert axis.metres_at(axis.place(metres)) == pytest.approx(metres, abs=1e-6)
    assert axis.place(used[0] + 10) - axis.place(used[0]) == pytest.approx(10)


def test_a_few_bays_far_apart_are_drawn_large_and_can_be_pointed_at():
    bays = [YardBay("01", 2), YardBay("30", 3), YardBay("58", 95)]
    projection = Projection(TALL, AISLE).fitted(bays, PANE)
    for bay in bays:
        cell = projection.cell(bay)
        assert min(cell.width(), cell.height()) > 30
        assert projection.bay_at(cell.center()) == bay
    size = projection.frame(bays).size()
    assert size.width() < PANE.width() + 1
    assert size.height() < PANE.height() + 1


def test_a_crossing_goes_round_a_longer_block_in_between():
    layout = Layout((Block("A", 30, 0, 9, 5), Block("B", 0, 40, 20, 5), Block("C", 30, 80, 9, 5)))
    assert Crossings(layout).between(YardBay("A", 1), YardBay("C", 1)).x <= 2.5
    far = replace(layout.blocks[1], x=-2000, bays=900)
    walled = Layout((layout.blocks[0], far, layout.blocks[2]))
    assert Crossings(walled).between(YardBay("A", 1), YardBay("C", 1)).x == 30


@pytest.mark.parametrize("case", CASES)
def test_routes_are_unbroken_reach_their_bays_and_cut_no_block(qapp, case):
    picture = picture_of(case)
    projection = picture.projection
    bands = [band.adjusted(0.5, 0.5, -0.5, -0.5) for band in projection.bands.values()]
    for tour in picture.tours:
        lines = picture.lines[tour.machine]
        assert all(before[-1] == after[0] for before, after in pairwise(lines))
        for stop, line in zip(tour.stops, lines, strict=True):
            assert line[-1][0] == projection.x(projection.layout.point(stop.bay)[0])
            for a, b in pairwise(line):
                assert a[0] == b[0] or a[1] == b[1]
                stroke = QRectF(QPointF(*a), QPointF(*b)).normalized().adjusted(0, 0, 0.1, 0.1)
                assert not any(map(stroke.intersects, bands))


@pytest.mark.parametrize("case", CASES)
def test_no_stop_number_covers_another(qapp, case):
    badges = picture_of(case, slice(1)).badges
    boxes = [badge.box.adjusted(0.1, 0.1, -0.1, -0.1) for badge in badges]
    assert boxes
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_every_stop_has_its_number_at_its_own_bay(qapp):
    picture = picture_of("panamax-800", slice(1))
    numbered = {stop: badge.bay for badge in picture.badges for stop in badge.stops}
    assert picture.complete
    assert numbered == {index: stop.bay for index, stop in enumerate(picture.tours[0].stops)}


def test_runs_of_stops_are_written_as_ranges():
    assert stop_numbers([0, 1, 4, 5, 6, 9]) == ["1", "2", "5–7", "10"]


@given(st.lists(st.tuples(st.integers(0, 300), st.integers(5, 30)), min_size=1, max_size=10))
def test_spread_boxes_keep_their_order_and_their_room(boxes):
    centres, widths = zip(*sorted(boxes), strict=True)
    lefts = spread(centres, widths, (0, 300))
    rights = [left + width for left, width in zip(lefts, widths, strict=True)]
    assert all(
        right <= left + 1e-9 for right, left in zip([0, *rights], [*lefts, 300], strict=True)
    )
