"""Stop numbers, laid out along each block so that none covers another."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF

from scload_core.model import YardBay
from scload_gui.drawing.axis import Span
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.projection import Projection
from scload_gui.drawing.tours import Tour

GAP_PX = 2
MARKER_PX = 9
MIN_ROOM_PX = 5
SIZES_PX = (12, 10, 9, 8)


@dataclass(frozen=True)
class Badge:
    """The numbers of one machine's stops in one bay, all done or all not. `stops` holds indices."""

    tour: Tour
    bay: YardBay
    stops: tuple[int, ...]
    lines: tuple[str, ...]
    pixels: int = 0
    box: QRectF = field(default_factory=QRectF)

    @property
    def done(self) -> bool:
        return self.stops[0] < self.tour.done


def stop_numbers(stops: Iterable[int]) -> list[str]:
    """The stops' numbers, with runs of three or more written as ranges."""
    texts = []
    for _, pairs in groupby(enumerate(stops), key=lambda pair: pair[1] - pair[0]):
        run = [str(stop + 1) for _, stop in pairs]
        texts += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else run
    return texts


def spread(centres: Sequence[float], widths: Sequence[float], room: Span) -> list[float]:
    """The left edges of boxes in a row, each as near to its centre as the others allow."""
    # Each cluster: its boxes, its width, and the sum of the left edges that its boxes ask of it.
    clusters: list[tuple[int, float, float]] = []

    def left_of(count: int, width: float, asked: float) -> float:
        return max(room[0], min(asked / count, room[1] - width))

    for centre, width in zip(centres, widths, strict=True):
        count, asked = 1, centre - width / 2
        while clusters and left_of(*clusters[-1]) + clusters[-1][1] > left_of(count, width, asked):
            more, before, asked_before = clusters.pop()
            asked += asked_before - count * before
            count, width = count + more, width + before
        clusters.append((count, width, asked))
    lefts: list[float] = []
    for cluster in clusters:
        left = left_of(*cluster)
        for width in widths[len(lefts) : len(lefts) + cluster[0]]:
            lefts.append(left)
            left += width
    return lefts


class BadgePlacer:
    """Places badges within each block's room. `marked` leaves space for the machine's marker.

    A crowded block gets smaller type, then a second line, then only the first numbers that fit.
    """

    def __init__(
        self, projection: Projection, rooms: Mapping[str, QRectF], ink: Ink, *, marked: bool
    ) -> None:
        self._projection, self._rooms, self._marked = projection, rooms, marked
        self._metrics = {size: QFontMetricsF(ink.font(size, bold=True)) for size in SIZES_PX}

    def badges(self, stops: Iterable[tuple[Tour, int]]) -> tuple[list[Badge], bool]:
        """The badges of these stops, and whether they show every number."""
        tours = {}
        blocks: dict[str, dict[tuple[YardBay, int, bool], list[int]]] = defaultdict(dict)
        for tour, stop in stops:
            tours[tour.index], bay = tour, tour.stops[stop].bay
            blocks[bay.block].setdefault((bay, tour.index, stop >= tour.done), []).append(stop)
        badges, complete = [], True
        for name, visits in blocks.items():
            drafts = [
                Badge(tours[index], bay, tuple(own), tuple(stop_numbers(own)))
                for (bay, index, _), own in sorted(visits.items())
            ]
            placed = self._in_full(drafts, self._rooms[name])
            complete &= bool(placed)
            badges += placed or self._cut_short(drafts, self._rooms[name])
        return badges, complete

    def _in_full(self, drafts: list[Badge], room: QRectF) -> list[Badge]:
        if room.height() < MIN_ROOM_PX:
            return []
        sizes = [size for size in SIZES_PX if size <= max(room.height() - 3, 10)]
        for size in sizes:
            rows = max(1, int((room.height() - 2) / (size + 1)))
            row = [self._sized(draft, _wrapped(draft.lines, rows), size) for draft in drafts]
            # Large badges that fill the whole block would stand far from their bays.
            if _length(row) <= room.width() * (0.6 if size > 10 else 1):
                return self._place(row, room)
        size = SIZES_PX[-1]
        row = [self._sized(draft, _wrapped(draft.lines, 1), size) for draft in drafts]
        upper, lower = row[::2], row[1::2]
        if room.height() < 2 * size + 4 or max(_length(upper), _length(lower)) > room.width():
            return []
        line = QRectF(room.left(), room.center().y(), room.width(), size + 3)
        return self._place(upper, line.translated(0, -line.height())) + self._place(lower, line)

    def _cut_short(self, drafts: list[Badge], room: QRectF) -> list[Badge]:
        if room.height() < MIN_ROOM_PX:
            return []
        kept: list[Badge] = []
        for draft in sorted(drafts, key=lambda draft: (draft.done, draft.stops)):
            text = str(draft.stops[0] + 1) + "…" * (len(draft.stops) > 1)
            kept.append(self._sized(draft, (text,), SIZES_PX[-2]))
            if _length(kept) > room.width():
                kept.pop()
                break
        return self._place(sorted(kept, key=lambda badge: badge.bay), room)

    def _sized(self, draft: Badge, lines: tuple[str, ...], size: int) -> Badge:
        text = max(map(self._metrics[size].horizontalAdvance, lines))
        width = max(text + 4, size + 2) + MARKER_PX * self._marked
        box = QRectF(0, 0, width, len(lines) * (size + 1) + 2)
        return Badge(draft.tour, draft.bay, draft.stops, lines, size, box)

    def _place(self, row: list[Badge], room: QRectF) -> list[Badge]:
        centres = [self._projection.x(self._projection.layout.point(b.bay)[0]) for b in row]
        widths = [badge.box.width() + GAP_PX for badge in row]
        for badge, left in zip(
            row, spread(centres, widths, (room.left(), room.right())), strict=True
        ):
            height = badge.box.height()
            top = min(room.center().y() - height / 2, room.bottom() - height)
            badge.box.moveTo(left + GAP_PX / 2, top)
        return row


def _length(row: Iterable[Badge]) -> float:
    return sum(badge.box.width() + GAP_PX for badge in row)


def _wrapped(numbers: Sequence[str], rows: int) -> tuple[str, ...]:
    per_row = max(2, -(-len(numbers) // rows))
    return tuple(", ".join(numbers[i : i + per_row]) for i in range(0, len(numbers), per_row))
